#include <weft/host/commit/adoption.h>

#include <weft/host/commit/host_element.h>

#include <algorithm>

namespace weft::detail {
namespace {

class AdoptedAttachment final : public Attachment {
public:
    explicit AdoptedAttachment(HostElement& element) : m_element(element) {}

    void setVisible(bool visible) override
    {
        if (!m_element.find(hints::visible)) {
            detach();
            return;
        }
        if (!m_wasVisible)
            m_wasVisible = isMeantToShow();
        m_element.object()->setProperty("visible", visible);
    }

    void detach() override
    {
        if (const std::optional<bool> wasVisible = std::exchange(m_wasVisible, {}))
            m_element.object()->setProperty("visible", *wasVisible);
    }

private:
    /// A child that nobody has hidden appears with its parent.
    bool isMeantToShow() const
    {
        const QWidget* widget = m_element.widget();
        if (!widget)
            return m_element.object()->property("visible").toBool();
        return !widget->isHidden()
            || (!widget->isWindow() && !widget->testAttribute(Qt::WA_WState_ExplicitShowHide));
    }

    HostElement& m_element;
    std::optional<bool> m_wasVisible; // Set while the description decides.
};

QString classOf(const QObject& object)
{
    return QString::fromUtf8(object.metaObject()->className());
}

QString quoted(const QString& name)
{
    return u'"' + name + u'"';
}

/// What the application may have meant.
QString alternatives(const QWidget& within, const SoughtClass& sought)
{
    constexpr qsizetype mostNames = 12;
    QStringList names;
    for (const QObject* object : within.findChildren<QObject*>()) {
        const QString name = object->objectName();
        if (!name.isEmpty() && !name.startsWith(u"qt_") && sought.matches(*object))
            names += quoted(name);
    }
    if (names.isEmpty())
        return QStringLiteral("It has nothing of that class with a name");
    if (names.size() > mostNames)
        names = names.first(mostNames) << QStringLiteral("and more");
    return QStringLiteral("Of that class it has %1").arg(names.join(QStringLiteral(", ")));
}

} // namespace

QObject* findExisting(const QString& name, const QWidget* within, const SoughtClass& sought)
{
    const QString use =
        QStringLiteral("existing<%1>(%2)").arg(QString::fromUtf8(sought.metaObject.className()), quoted(name));
    if (!within)
        throw Error(QStringLiteral("%1 stands in no widget: put it inside hydrate()").arg(use));
    const QString place =
        within->objectName().isEmpty() ? classOf(*within) : classOf(*within) + u' ' + quoted(within->objectName());

    QObjectList found = name.isEmpty() ? QObjectList() : within->findChildren<QObject*>(name);
    if (found.isEmpty())
        throw Error(
            QStringLiteral("%1 found no such name in %2. %3").arg(use, place, alternatives(*within, sought)));
    const QString foundClass = classOf(*found.first());
    found.removeIf([&](const QObject* object) { return !sought.matches(*object); });
    if (found.isEmpty())
        throw Error(QStringLiteral("%1 found a %2 of that name in %3").arg(use, foundClass, place));
    if (found.size() > 1) {
        throw Error(
            QStringLiteral("%1 found %2 of that name in %3: put it inside an existing() for the parent of one")
                .arg(use, QString::number(found.size()), place));
    }
    return found.first();
}

std::unique_ptr<Attachment> attachAdopted(HostElement& element)
{
    return std::make_unique<AdoptedAttachment>(element);
}

} // namespace weft::detail
