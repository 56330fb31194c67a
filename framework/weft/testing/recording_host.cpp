#include <weft/testing/recording_host.h>

#include <weft/reactive/flush.h>
#include <weft/vdom/element.h>

#include <map>

namespace weft::detail {
namespace {

template <class Base>
class Named final : public Base {
public:
    explicit Named(QByteArray name) : m_name(std::move(name)) {}
    QByteArray name() const override { return m_name; }

    static const Named& intern(const QByteArray& name)
    {
        static auto& all = *new std::map<QByteArray, Named>;
        return all.try_emplace(name, name).first->second;
    }

private:
    QByteArray m_name;
};

} // namespace

class RecordingHost::Item final : public HostNode {
public:
    Item() : HostNode(Shown()) {}

    static Item& of(HostNode& node) { return static_cast<Item&>(node); }
    /// `node`, or else the first sibling after it, that is not a marker.
    static const Item* shownFrom(const HostNode* node)
    {
        while (node && node->isMarker())
            node = node->nextSibling();
        return static_cast<const Item*>(node);
    }

    QString describePlace() const
    {
        if (parent()->isMarker())
            return QStringLiteral("%1 out of sight").arg(label);
        if (const Item* next = shownFrom(nextSibling()))
            return QStringLiteral("%1 before %2").arg(label, next->label);
        return QStringLiteral("%1 into %2").arg(label, of(*parent()).label);
    }

    QString dumpChildren() const
    {
        QStringList parts;
        for (const Item* child = shownFrom(firstChild()); child; child = shownFrom(child->nextSibling()))
            parts += child->dump();
        return parts.join(u' ');
    }

    QString dump() const
    {
        QString result = label;
        for (const auto& [name, value] : attributes)
            result += QStringLiteral("[%1=%2]").arg(name).arg(value);
        return isText ? result : result + u'(' + dumpChildren() + u')';
    }

    QString label = QStringLiteral("root");
    bool isText = false;
    int identity = 0;
    std::map<QString, int> attributes;
};

RecordingHost::RecordingHost() : m_root(std::make_unique<Item>()) {}

RecordingHost::~RecordingHost() = default;

VNode RecordingHost::element(const QByteArray& tag, std::vector<VNode> children)
{
    return VNode(describeElement(Named<ElementType>::intern(tag), std::move(children)));
}

VNode RecordingHost::withAttribute(const VNode& node, const QByteArray& name, Value value)
{
    Attributes attributes;
    attributes.set(Named<AttributeType>::intern(name), std::move(value));
    return withAttributes(node, attributes);
}

QString RecordingHost::dump() const
{
    return m_root->dumpChildren();
}

QList<int> RecordingHost::childIdentities() const
{
    QList<int> identities;
    const Item* top = Item::shownFrom(m_root->firstChild());
    for (const Item* child = Item::shownFrom(top ? top->firstChild() : nullptr); child;
         child = Item::shownFrom(child->nextSibling()))
        identities += child->identity;
    return identities;
}

void RecordingHost::clearRecords()
{
    m_counts = {};
    m_log.clear();
}

HostNode& RecordingHost::root()
{
    return *m_root;
}

void RecordingHost::beginBatch()
{
    if (std::exchange(m_isInBatch, true))
        qFatal("A batch was begun inside another");
}

void RecordingHost::endBatch()
{
    m_isInBatch = false;
    m_destroyed.clear();
    ++m_counts.batches;
}

HostNode& RecordingHost::createElement(const ElementType& type, const Value& /*arguments*/, Scope& /*scope*/)
{
    return create(QString::fromUtf8(type.name()), false);
}

HostNode& RecordingHost::createText(const QString& text, Scope& /*scope*/)
{
    return create(text, true);
}

HostNode& RecordingHost::create(const QString& label, bool isText)
{
    record(m_counts.created, QStringLiteral("create %1").arg(label));
    ++m_livingNodes;
    auto* item = new Item;
    item->label = label;
    item->isText = isText;
    item->identity = ++m_lastIdentity;
    return *item;
}

void RecordingHost::destroy(HostNode& node)
{
    record(m_counts.destroyed, QStringLiteral("destroy %1").arg(Item::of(node).label));
    --m_livingNodes;
    m_destroyed.emplace_back(&Item::of(node));
}

void RecordingHost::setText(HostNode& node, const QString& text)
{
    record(m_counts.set, QStringLiteral("set %1 to %2").arg(Item::of(node).label, text));
    Item::of(node).label = text;
}

void RecordingHost::set(HostNode& element, const AttributeType& type, const Value& value)
{
    const QString name = QString::fromUtf8(type.name());
    const int number = value.holds<int>() ? value.as<int>() : 0;
    record(m_counts.set, QStringLiteral("set %1.%2 to %3").arg(Item::of(element).label, name).arg(number));
    Item::of(element).attributes[name] = number;
}

void RecordingHost::reset(HostNode& element, const AttributeType& type)
{
    const QString name = QString::fromUtf8(type.name());
    record(m_counts.reset, QStringLiteral("reset %1.%2").arg(Item::of(element).label, name));
    Item::of(element).attributes.erase(name);
}

void RecordingHost::inserted(HostNode& node)
{
    record(m_counts.inserted, QStringLiteral("insert ") + Item::of(node).describePlace());
}

void RecordingHost::moved(HostNode& node, HostNode& /*oldParent*/)
{
    record(m_counts.moved, QStringLiteral("move ") + Item::of(node).describePlace());
}

void RecordingHost::removed(HostNode& node, HostNode& /*oldParent*/)
{
    record(m_counts.removed, QStringLiteral("remove %1").arg(Item::of(node).label));
}

void RecordingHost::record(int& count, const QString& entry)
{
    if (!m_isInBatch)
        qFatal("\"%s\" was asked for outside a batch", qUtf8Printable(entry));
    ++count;
    m_log += entry;
}

RecordedApp::RecordedApp(const VNode& view)
{
    auto host = std::make_unique<RecordingHost>();
    m_host = host.get();
    m_tree = make<Tree>(std::move(host), [this](const Error& error) { m_errors.push_back(error); });
    render(view);
}

RecordedApp::~RecordedApp()
{
    unmount();
    for (const Error& error : m_errors)
        logError(error);
}

void RecordedApp::render(const VNode& view)
{
    m_host->clearRecords();
    m_tree->render(view);
    flush();
}

void RecordedApp::unmount()
{
    m_tree->unmount();
    flush();
}

} // namespace weft::detail
