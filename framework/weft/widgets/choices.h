#pragma once

#include <weft/host/editors/items.h>
#include <weft/widgets/builder.h>

#include <functional>

namespace weft::detail {

template <class Range, class GetValue, class GetText>
Choices choicesOf(const Range& range, const GetValue& value, const GetText& text)
{
    using T = std::remove_cvref_t<std::invoke_result_t<const GetValue&, decltype(*std::begin(range))>>;
    static_assert(std::equality_comparable<T>, "weft: the value of an item needs an operator==");
    Choices choices{.texts = {}, .values = {}, .valueType = QMetaType::fromType<T>()};
    for (const auto& item : range) {
        choices.texts += QString(std::invoke(text, item));
        choices.values += QVariant::fromValue<T>(std::invoke(value, item));
    }
    return choices;
}

/// Adds `items` to the methods `Base` of a combo box or a list widget.
template <class Self, class Base>
class ChoiceMethods : public Base {
public:
    using Base::Base;

    /// The entries. A selected one stays selected for as long as it is among them.
    Self& items(Prop<QStringList> texts) { return with(this, itemsAttribute(), texts); }

    /// Entries that stand for values, which is what `bind` then gives:
    /// `.items<Size>({{Size::Small, "Small"}, {Size::Large, "Large"}})`.
    template <class T>
    Self& items(std::initializer_list<std::pair<T, QString>> entries)
    {
        return items(entries, &std::pair<T, QString>::first, &std::pair<T, QString>::second);
    }

    /// An entry for each item of a range, or of a source of one: `.items(users, &User::id, &User::name)`.
    template <class Items, class GetValue, class GetText>
    Self& items(const Items& range, GetValue value, GetText text)
    {
        if constexpr (Readable<const Items>) {
            return with(this, itemsAttribute(),
                        liveValue<Choices>([=] { return choicesOf(range(), value, text); }));
        } else {
            return with(this, itemsAttribute(), Value::of(choicesOf(range, value, text)));
        }
    }
};

} // namespace weft::detail
