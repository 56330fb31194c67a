// The shapes of graph/main.cpp on alien-signals. Arguments: the shape, the steps and the rounds.
import { computed, effect, signal } from 'alien-signals';

// Each returns the function that makes one step. Effects add what they see to `total`.
let total = 0;
const observe = (source) => effect(() => { total += source(); });

const shapes = {
  'two computeds': () => chain(2),
  'chain': () => chain(100),
  'fan-out'() {
    const head = signal(0);
    for (let i = 0; i < 100; i++) observe(computed(() => head() + i));
    return head;
  },
  'diamond'() {
    const head = signal(0);
    const sides = Array.from({ length: 20 }, (_, i) => computed(() => head() + i));
    observe(computed(() => {
      let sum = 0;
      for (const side of sides) sum += side();
      return sum;
    }));
    return head;
  },
  'layered grid'() {
    const heads = Array.from({ length: 10 }, () => signal(0));
    let layer = heads;
    for (let depth = 0; depth < 10; depth++) {
      const above = layer;
      layer = above.map((left, i) => {
        const right = above[(i + 1) % 10];
        return computed(() => (left() + right()) % 1000003);
      });
    }
    layer.forEach(observe);
    return (step) => heads[step % 10](step);
  },
  'changing dependencies'() {
    const head = signal(0), odd = signal(1), even = signal(2);
    for (let i = 0; i < 50; i++) observe(computed(() => head() + (head() % 2 ? odd() : even())));
    return head;
  },
  'creation and disposal': () => (step) => {
    const head = signal(step);
    observe(computed(() => head() + 1))();
  },
};

function chain(length) {
  const head = signal(0);
  let last = head;
  for (let i = 0; i < length; i++) {
    const previous = last;
    last = computed(() => previous() + 1);
  }
  observe(last);
  return head;
}

const [name, steps, rounds] = [process.argv[2], Number(process.argv[3]), Number(process.argv[4])];
const times = [];
for (let round = -3; round < rounds; round++) { // The first three warm the compiler up.
  total = 0;
  const makeStep = shapes[name]();
  const start = performance.now();
  for (let step = 1; step <= steps; step++) makeStep(step);
  if (round >= 0) times.push(performance.now() - start);
}
console.log(JSON.stringify({ times, total }));
