// The view of patch/main.cpp on Vue's production build, with a renderer that does nothing.
import { createRenderer, h, nextTick, shallowRef, triggerRef } from '@vue/runtime-core';

let texts = 0;
const nothing = () => {};
const node = () => ({});
const { render } = createRenderer({
  createElement: node, createText: node, createComment: node, insert: nothing, remove: nothing,
  patchProp: nothing, parentNode: nothing, nextSibling: nothing, setText: nothing,
  setElementText() { texts++; },
});

const [rows, steps, rounds] = process.argv.slice(2).map(Number);
const entries = shallowRef(Array.from({ length: rows }, (_, id) => ({ id, number: `${id}`, label: `label ${id}` })));
const picked = shallowRef(0);
render(h({
  setup: () => () => h('column', entries.value.map((entry) => h('row', { key: entry.id }, [
    h('label', entry.number),
    h('label', entry.label),
    h('button', { onClicked: () => { picked.value = entry.id; } }, 'Pick'),
  ]))),
}), {});

const times = [];
for (let round = -3; round < rounds; round++) { // The first three warm the compiler up.
  texts = 0;
  const start = performance.now();
  for (let step = 0; step < steps; step++) {
    entries.value[step % rows].label = `round ${round}`;
    triggerRef(entries);
    await nextTick();
  }
  if (round >= 0) times.push(performance.now() - start);
}
console.log(JSON.stringify({ times, texts }));
