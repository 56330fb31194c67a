#pragma once

#include <weft/kit/export.h>
#include <weft/widgets/combo_boxes.h>

class QAbstractButton;

namespace weft::detail {
class Finder;
} // namespace weft::detail

namespace weft::kit {

/// The widget of a `SegmentedControl`. It has the focus for all its segments.
class WEFT_KIT_EXPORT SegmentedBar : public QWidget {
    Q_OBJECT
    Q_PROPERTY(int currentIndex READ currentIndex WRITE setCurrentIndex NOTIFY currentIndexChanged)
    Q_PROPERTY(QString currentText READ currentText)
    Q_PROPERTY(bool readOnly READ isReadOnly WRITE setReadOnly)

public:
    explicit SegmentedBar(QWidget* parent = nullptr);

    /// The segments. The chosen one stays chosen for as long as its value, or else its text, is among them.
    QStringList texts() const { return m_choices.texts; }
    void setTexts(const QStringList& texts) { setChoices({texts, {}, {}}); }
    detail::Choices choices() const { return m_choices; }
    void setChoices(const detail::Choices& choices);
    /// In the order of the segments.
    QList<QIcon> icons() const { return m_icons; }
    void setIcons(const QList<QIcon>& icons);
    /// If not, a segment that has an icon shows only that, and has its text as a tool tip.
    bool isTextVisible() const { return m_isTextVisible; }
    void setTextVisible(bool isVisible);

    /// -1 while none is chosen.
    int currentIndex() const { return m_current < m_choices.texts.size() ? m_current : -1; }
    void setCurrentIndex(int index);
    QString currentText() const { return m_choices.texts.value(m_current); }
    /// If so, it takes the focus and the user cannot change it.
    bool isReadOnly() const { return m_isReadOnly; }
    void setReadOnly(bool isReadOnly);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

Q_SIGNALS:
    void currentIndexChanged(int index);
    /// The user has chosen a segment, be it the current one.
    void activated(int index);

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void choose(int index);
    void updateSegments();
    void arrange();

    detail::Choices m_choices;
    QList<QIcon> m_icons;
    QList<QAbstractButton*> m_segments; // Spare ones are hidden, since one may be under a running click.
    int m_current = -1;
    bool m_isTextVisible = true;
    bool m_isReadOnly = false;
};

/// The widget of a `Select`: a combo box whose list has a search field.
class WEFT_KIT_EXPORT SelectBox : public QComboBox {
    Q_OBJECT
    Q_PROPERTY(bool readOnly READ isReadOnly WRITE setReadOnly)

public:
    explicit SelectBox(QWidget* parent = nullptr);
    ~SelectBox() override;

    /// If so, it takes the focus and the user cannot change it.
    bool isReadOnly() const { return m_isReadOnly; }
    void setReadOnly(bool isReadOnly);

    void showPopup() override;
    void hidePopup() override;

protected:
    void initStyleOption(QStyleOptionComboBox* option) const override;
    void keyPressEvent(QKeyEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    void search(const QString& text);
    void listItems();

    detail::Finder* m_finder = nullptr;
    int m_fullHeight = 0; // Of the popup, before a search.
    bool m_isReadOnly = false;
};

} // namespace weft::kit

namespace weft::detail {

template <class Self>
class SegmentedMethods : public WidgetMethods<Self> {
    using W = kit::SegmentedBar;

public:
    using WidgetMethods<Self>::WidgetMethods;

    /// The segments, in the three forms that a `ComboBox` takes.
    Self& items(Prop<QStringList> texts) { return with(this, setterProperty<&W::setTexts, &W::texts>, texts); }
    template <class T>
    Self& items(std::initializer_list<std::pair<T, QString>> entries)
    {
        return items(entries, &std::pair<T, QString>::first, &std::pair<T, QString>::second);
    }
    template <class Items, class GetValue, class GetText>
    Self& items(const Items& range, GetValue value, GetText text)
    {
        const auto& attribute = setterProperty<&W::setChoices, &W::choices>;
        if constexpr (Readable<const Items>)
            return with(this, attribute, liveValue<Choices>([=] { return choicesOf(range(), value, text); }));
        else
            return with(this, attribute, Value::of(choicesOf(range, value, text)));
    }

    // clang-format off
    Self& currentIndex(Prop<int> v) { return this->template set<&W::setCurrentIndex>(std::move(v)); }
    Self& icons(Prop<QList<QIcon>> v) { return with(this, setterProperty<&W::setIcons, &W::icons>, v); }
    Self& readOnly(Prop<bool> v) { return with(this, setterProperty<&W::setReadOnly, &W::isReadOnly>, v); }
    Self& textVisible(Prop<bool> v) { return with(this, setterProperty<&W::setTextVisible, &W::isTextVisible>, v); }

    Self& onActivated(On<int> f) { return listen<&W::activated>(this, f); }
    Self& onCurrentIndexChanged(On<int> f) { return listen<&W::currentIndexChanged>(this, f); }
    // clang-format on
};
template <class Self>
SegmentedMethods<Self> methodsFor(kit::SegmentedBar*, For<Self>);

template <class Self>
class SelectMethods : public ComboBoxMethods<Self> {
    using W = kit::SelectBox;

public:
    using ComboBoxMethods<Self>::ComboBoxMethods;
    // clang-format off
    Self& readOnly(Prop<bool> v) { return with(this, setterProperty<&W::setReadOnly, &W::isReadOnly>, v); }
    // clang-format on
    /// What is typed is a search. For a value of the user's own, there is `ComboBox().editable(true)`.
    void editable(Prop<bool>) = delete;
};
template <class Self>
SelectMethods<Self> methodsFor(kit::SelectBox*, For<Self>);

} // namespace weft::detail

namespace weft::kit {

/// One of a few choices, all in sight: `kit::SegmentedControl().items({"Day", "Week"}).bind(period)`.
inline constexpr ShortName<SegmentedBar> SegmentedControl;
/// One of many choices, found by typing: `kit::Select().items(users, &User::id, &User::name).bind(owner)`.
inline constexpr ShortName<SelectBox> Select;

} // namespace weft::kit
