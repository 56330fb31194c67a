#include <conformance/cases.h>
#include <vdom/fixture.h>

#include <weft/builtins/keep_alive.h>

#include <map>

namespace weft::test {
namespace {

using Refs = std::map<QString, Ref<int>>;

/// The program of one case, and what its instances have done.
struct Program {
    QJsonObject components;
    Refs globals;
    std::map<QString, Ref<QList<int>>> lists;
    std::map<QString, Refs> stateById;
    QHash<QString, int> generations;
    QList<std::pair<QString, QString>> log; ///< Instance ids and events.

    void set(const QString& name, const QJsonValue& value)
    {
        if (!value.isArray()) {
            globals[name].set(value.toInt());
            return;
        }
        QList<int> items;
        for (const QJsonValue item : value.toArray())
            items << item.toInt();
        lists[name].set(items);
    }
};

struct InterpretedProps {
    Program* program = nullptr;
    QString name;
    QString path;
    QMap<QString, int> values;
    Slot<> content;
    bool operator==(const InterpretedProps&) const = default;
};

/// What the names in one place of a template stand for.
struct Frame {
    Props<InterpretedProps> props;
    Program* program;
    Refs refs;
    QMap<QString, int> variables;
    QString base;
    QString keys;

    int valueOf(const QJsonValue& expression) const
    {
        return evaluate(expression, [this](const QString& name) {
            if (name.startsWith('p'))
                return props->values.value(name);
            if (name.startsWith('v'))
                return variables.value(name);
            return (name.startsWith('g') ? program->globals : refs).at(name)();
        });
    }
};

VNode build(const QJsonValue& node, const Frame& frame);

Render Interpreted(Props<InterpretedProps> props)
{
    Program* program = props->program;
    const QString id = QString("%1#%2").arg(props->path).arg(++program->generations[props->path]);
    const auto note = [=](const char* event) { return [=] { program->log.append({id, event}); }; };
    note("setup")();

    const QJsonValue definition = std::as_const(program->components)[props->name];
    Frame frame{.props = props, .program = program, .base = props->path};
    auto provided = inject(Refs());
    for (const QString& key : definition["inject"].toObject().keys())
        frame.refs.emplace(key,
                           provided.contains(key) ? provided.at(key) : Ref(definition["inject"][key].toInt()));
    for (const QString& name : definition["state"].toObject().keys())
        frame.refs.emplace(name, frame.valueOf(definition["state"][name]));
    for (const QString& key : definition["provide"].toObject().keys())
        provided.insert_or_assign(key, frame.refs.at(definition["provide"][key].toString()));
    provide(provided);
    program->stateById[id] = frame.refs;

    onBeforeMount(note("beforeMount"));
    onMounted(note("mounted"));
    onBeforeUpdate(note("beforeUpdate"));
    onUpdated(note("updated"));
    onBeforeUnmount(note("beforeUnmount"));
    onUnmounted(note("unmounted"));
    onActivated(note("activated"));
    onDeactivated(note("deactivated"));
    return [=] {
        note("render")();
        return build(definition["template"], frame);
    };
}

VNode buildComponent(const QJsonValue& node, const Frame& frame)
{
    InterpretedProps props{.program = frame.program, .name = node["name"].toString()};
    props.path = QString("%1/%2.%3%4").arg(frame.base, props.name).arg(node["site"].toInt()).arg(frame.keys);
    for (const QString& name : node["props"].toObject().keys())
        props.values[name] = frame.valueOf(node["props"][name]);
    if (node["slot"].isObject()) {
        Frame inner = frame;
        inner.base = props.path;
        inner.keys.clear();
        props.content = [content = node["slot"], inner] { return build(content, inner); };
    }
    return use<Interpreted>(props);
}

VNode build(const QJsonValue& node, const Frame& frame)
{
    const QString type = node["type"].toString();
    if (type == "text")
        return QString("%1=%2").arg(node["label"].toString()).arg(frame.valueOf(node["value"]));
    if (type == "comp")
        return buildComponent(node, frame);
    if (type == "slot")
        return Fragment(frame.props->content());
    if (type == "if") {
        if (frame.valueOf(node["cond"]) != 0)
            return build(node["then"], frame).key(node["key"].toInt());
        return node["else"].isObject() ? build(node["else"], frame).key(node["key"].toInt() + 1) : VNode();
    }
    if (type == "for") {
        return each(frame.program->lists.at(node["list"].toString()), [&](int item) {
            Frame inner = frame;
            inner.variables[node["var"].toString()] = item;
            inner.keys += QString("[%1]").arg(item);
            return build(node["body"], inner);
        });
    }
    if (type == "keep") {
        // One function stands for all of the program's components, so a key tells them apart.
        const QJsonValue child = node[frame.valueOf(node["cond"]) != 0 ? "then" : "else"];
        return VNode(detail::make<detail::KeepAliveDescription>(build(child, frame).key(child["name"].toString()),
                                                                KeepAliveOptions()));
    }
    std::vector<VNode> children;
    for (const QJsonValue child : node["children"].toArray())
        children.push_back(build(child, frame));
    if (type != "el" && type != "frag")
        qFatal("\"%s\" is not a type of node", qPrintable(type));
    return type == "el" ? RecordingHost::element(node["tag"].toString().toUtf8(), children) : VNode(children);
}

void checkEvents(const Program& program, const QString& id, const QJsonValue& expected)
{
    QStringList hooks;
    QStringList keeping;
    for (const auto& [logged, event] : program.log) {
        if (logged == id)
            (event.endsWith("activated") ? keeping : hooks) << event;
    }
    const int fewest = expected["renders"][0].toInt();
    const int most = expected["renders"][1].toInt();
    QCOMPARE_GE(hooks.count("render"), fewest);
    QCOMPARE_LE(hooks.count("render"), most);
    if (!hooks.isEmpty() || fewest != 0 || most != 1)
        QCOMPARE(hooks.join(' '), expected["hooks"].toString());
    QString keep = expected["keep"].toString();
    if (!keeping.isEmpty() || !keep.endsWith('?'))
        QCOMPARE(keeping.join(' '), keep.remove('?'));
}

void checkOrder(const Program& program, const QJsonObject& instances)
{
    const auto precedes = [&](const QString& firstId, const char* first, const QString& thenId, const char* then) {
        const qsizetype later = program.log.indexOf(std::pair(thenId, QString(then)));
        QVERIFY2(later < 0 || program.log.indexOf(std::pair(firstId, QString(first))) < later,
                 qPrintable(QStringList({firstId, first, "must precede", thenId, then}).join(' ')));
    };
    const QStringList ids = instances.keys();
    for (const QString& id : ids) {
        precedes(id, "updated", instances[id]["propsFrom"].toString(), "updated");
        precedes(id, "mounted", id, "activated");
        precedes(id, "deactivated", id, "unmounted");
        for (const QString& below : ids) {
            if (!below.startsWith(id.section('#', 0, 0) + '/'))
                continue;
            for (const char* event : {"setup", "beforeUpdate", "beforeUnmount"})
                precedes(id, "render", below, event);
            precedes(id, "beforeUnmount", below, "beforeUnmount");
            precedes(below, "mounted", id, "mounted");
            precedes(below, "unmounted", id, "unmounted");
        }
    }
}

void perform(const QJsonValue& step, Program& program, RecordedApp& app)
{
    const QString before = app.dump();
    for (const QJsonValue set : step["sets"].toArray()) {
        if (set["instance"].isString())
            program.stateById.at(set["instance"].toString()).at(set["name"].toString()).set(set["value"].toInt());
        else
            program.set(set["name"].toString(), set["value"]);
    }
    QVERIFY(program.log.isEmpty());
    QCOMPARE(app.dump(), before);
    if (step["op"] == "mount")
        app.render(use<Interpreted>({.program = &program, .name = "App", .path = "App"}));
    else if (step["op"] == "unmount")
        app.unmount();
    else
        QCOMPARE(step["op"], "tick");
    flush();
}

class ComponentsConformanceTest : public Suite {
    Q_OBJECT

private slots:
    void matchesTheRecording_data() { addCases("components.jsonl"); }

    void matchesTheRecording()
    {
        QFETCH(QJsonObject, testCase);
        Program program{.components = testCase["components"].toObject()};
        const QJsonObject globals = testCase["globals"].toObject();
        for (const QString& name : globals.keys())
            program.set(name, globals[name]);

        RecordedApp app;
        QSet<QString> living;
        const QJsonArray steps = testCase["steps"].toArray();
        QVERIFY(!steps.isEmpty());
        for (qsizetype index = 0; index < steps.size(); ++index) {
            const QJsonValue step = steps[index];
            perform(step, program, app);
            QCOMPARE(app.dump(), step["tree"].toString());

            const QJsonObject instances = step["instances"].toObject();
            const QStringList ids = instances.keys();
            for (const auto& [id, event] : std::as_const(program.log))
                living << id;
            QCOMPARE(living, QSet(ids.begin(), ids.end()));
            for (const QString& id : ids) {
                checkEvents(program, id, instances[id]);
                QVERIFY2(!QTest::currentTestFailed(), qPrintable(QString("%1 at step %2").arg(id).arg(index)));
            }
            checkOrder(program, instances);
            for (const auto& [id, event] : std::exchange(program.log, {})) {
                if (event == "unmounted")
                    living.remove(id);
            }
        }
    }
};

const bool registered = registerSuite<ComponentsConformanceTest>(__FILE__);

} // namespace
} // namespace weft::test

#include "components_test.moc"
