#pragma once

#include <weft/host/editors/value_editor.h>
#include <weft/reactive/error.h>

#include <QMetaMethod>

#include <functional>

namespace weft {

/// Tells Weft what the meta-object of `W` does not. It holds for subclasses too, and from then on:
///
///     WidgetTraits<CodeEdit>().keep(&CodeEdit::caret, &CodeEdit::setCaret)
///         .value(&CodeEdit::code, &CodeEdit::setCode, &CodeEdit::codeChanged);
///
/// A getter is a member function or a function of the widget. A setter is one that also takes the value.
template <std::derived_from<QObject> W>
class WidgetTraits {
    static_assert(std::same_as<decltype(&W::metaObject), const QMetaObject* (W::*)() const>,
                  "weft: WidgetTraits needs a class with Q_OBJECT");

public:
    /// Lets `bind` edit the value that `getter` gives, and whose changes `changed` announces. A class may have one
    /// of each type.
    template <std::invocable<const W&> Getter, class Setter, class Class, class... Args>
        requires std::derived_from<W, Class>
    WidgetTraits& value(Getter getter, Setter setter, void (Class::*changed)(Args...))
    {
        using T = std::remove_cvref_t<std::invoke_result_t<Getter&, const W&>>;
        static_assert(std::invocable<Setter&, W&, const T&>, "weft: the setter must take what the getter gives");
        const QMetaMethod signal = QMetaMethod::fromSignal(changed);
        if (!signal.isValid())
            throw Error(QStringLiteral("WidgetTraits was given a member function that is not a signal"));

        const auto read = [getter](const QObject& object) {
            return QVariant::fromValue<T>(std::invoke(getter, static_cast<const W&>(object)));
        };
        const auto write = [setter, kept = m_kept](QObject& object, const QVariant& next, bool /*followsEdit*/) {
            std::vector<detail::Restore> restorers;
            for (const Save& save : *kept)
                restorers.push_back(save(static_cast<W&>(object)));
            std::invoke(setter, static_cast<W&>(object), detail::StateTraits<T>::unpack(next));
            for (const detail::Restore& restore : restorers)
                restore(object);
        };
        const detail::ValueAccess access{QMetaType::fromType<T>(), signal.name(), read, write};
        detail::addEditor(W::staticMetaObject, [access](detail::HostElement& element, detail::StateType type) {
            return detail::createValueEditor(element, type, access);
        });
        return *this;
    }
    /// The same for a getter that is overloaded.
    template <class T, class GetterClass, class Setter, class Class, class... Args>
    WidgetTraits& value(T (GetterClass::*getter)() const, Setter setter, void (Class::*changed)(Args...))
    {
        return value([getter](const W& widget) -> T { return (widget.*getter)(); }, std::move(setter), changed);
    }

    /// Names something of the user's that writing a `value` disturbs, such as the caret. It is read before each
    /// write, and set again afterwards.
    template <std::invocable<const W&> Getter, class Setter>
    WidgetTraits& keep(Getter getter, Setter setter)
    {
        m_kept->emplace_back([getter, setter](const W& widget) -> detail::Restore {
            return [setter, saved = std::invoke(getter, widget)](QObject& object) {
                std::invoke(setter, static_cast<W&>(object), saved);
            };
        });
        return *this;
    }

private:
    using Save = detail::Function<detail::Restore(const W&)>;

    std::shared_ptr<std::vector<Save>> m_kept = std::make_shared<std::vector<Save>>();
};

} // namespace weft
