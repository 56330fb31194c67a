#include <weft/kit/components/spoken.h>

#include <QAbstractButton>
#include <QAccessibleWidget>

namespace weft::detail::components {
namespace {

class SpokenInterface final : public QAccessibleWidget {
public:
    using QAccessibleWidget::QAccessibleWidget;

    QAccessible::Role role() const override { return spoken() ? spoken()->spokenRole() : QAccessible::NoRole; }

    QString text(QAccessible::Text kind) const override
    {
        const QString given = QAccessibleWidget::text(kind);
        return kind == QAccessible::Name && given.isEmpty() && spoken() ? spoken()->spokenName() : given;
    }

    QAccessible::State state() const override
    {
        QAccessible::State state = QAccessibleWidget::state();
        if (spoken())
            spoken()->amendState(state);
        return state;
    }

    QStringList actionNames() const override
    {
        QStringList names = QAccessibleWidget::actionNames();
        if (button() && button()->isEnabled())
            names.prepend(pressAction());
        return names;
    }

    void doAction(const QString& name) override
    {
        if (name == pressAction() && button())
            button()->click();
        else
            QAccessibleWidget::doAction(name);
    }

private:
    /// Null while the widget is being destroyed.
    const Spoken* spoken() const { return dynamic_cast<const Spoken*>(object()); }
    QAbstractButton* button() const { return qobject_cast<QAbstractButton*>(object()); }
};

QAccessibleInterface* createSpokenInterface(const QString& /*className*/, QObject* object)
{
    return dynamic_cast<Spoken*>(object) ? new SpokenInterface(static_cast<QWidget*>(object)) : nullptr;
}

} // namespace

Spoken::Spoken()
{
    // Qt forgets its factories with each application, and ignores one that it has.
    QAccessible::installFactory(&createSpokenInterface);
}

void announce(QWidget& widget)
{
    QAccessibleEvent alert(&widget, QAccessible::Alert);
    QAccessible::updateAccessibility(&alert);
#if QT_VERSION >= QT_VERSION_CHECK(6, 8, 0)
    if (QAccessible::isActive()) {
        QAccessibleAnnouncementEvent words(
            &widget, QAccessible::queryAccessibleInterface(&widget)->text(QAccessible::Name));
        QAccessible::updateAccessibility(&words);
    }
#endif
}

void announceNewName(QWidget& widget)
{
    QAccessibleEvent change(&widget, QAccessible::NameChanged);
    QAccessible::updateAccessibility(&change);
}

} // namespace weft::detail::components
