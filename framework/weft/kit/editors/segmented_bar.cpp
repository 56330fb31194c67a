#include <weft/kit/choices.h>

#include <weft/host/editing/numbers.h>
#include <weft/kit/editors/support.h>
#include <weft/kit/icons.h>
#include <weft/kit/look/boxes.h>
#include <weft/kit/painting.h>

#include <QAbstractButton>
#include <QKeyEvent>
#include <QPainter>
#include <QStyleOptionFrame>

#include <numeric>

namespace weft::kit {
namespace {

constexpr int segmentInset = 2;

class Segment final : public QAbstractButton {
public:
    explicit Segment(SegmentedBar& bar) : QAbstractButton(&bar)
    {
        setCheckable(true);
        setFocusPolicy(Qt::NoFocus);
        setAttribute(Qt::WA_Hover);
    }

    const SegmentedBar& bar() const { return static_cast<SegmentedBar&>(*parentWidget()); }
    bool showsText() const { return !text().isEmpty() && (icon().isNull() || bar().isTextVisible()); }

    QSize sizeHint() const override
    {
        const Tokens look = tokens(bar());
        const int padding = showsText() ? look.controlPadding : look.fieldPadding;
        return {contentWidth(look) + 2 * padding, look.controlHeight - 2 * segmentInset};
    }

protected:
    bool hitButton(const QPoint& position) const override
    {
        return !bar().isReadOnly() && rect().contains(position);
    }
    void nextCheckState() override {} // The bar does that.

    void paintEvent(QPaintEvent* /*event*/) override
    {
        const Tokens look = tokens(bar());
        const bool isLive = isEnabled() && !bar().isReadOnly();
        const bool isHovered = isLive && underMouse();
        Box box{.radius = static_cast<double>(look.radius - segmentInset)};
        QColor ink = isChecked() || isHovered ? look.text : look.muted;
        if (isChecked() && isLive && look.isHighContrast) {
            box.fill = look.accent;
            ink = look.onAccent;
        } else if (isChecked()) {
            box.fill = !isEnabled() ? look.disabledFill
                     : !isLive      ? QColor()
                     : look.isDark  ? look.controlHover
                                    : look.field;
            box.border = isEnabled() ? look.outline : look.disabledOutline;
        } else if (isHovered || isDown()) {
            box.fill = isDown() ? look.pressed : look.hover;
            box.border = look.isHighContrast ? look.outline : QColor();
        }
        ink = isEnabled() ? ink : look.disabledText;

        QPainter painter(this);
        drawBox(painter, rect(), box);
        const int width = std::min(contentWidth(look), this->width() - 2 * space(1));
        QRect content((this->width() - width) / 2, 0, width, height());
        if (!icon().isNull()) {
            const QRect picture(content.left(), (height() - look.iconSize) / 2, look.iconSize, look.iconSize);
            drawIcon(painter, QStyle::visualRect(layoutDirection(), rect(), picture), icon(), ink,
                     isEnabled() ? QIcon::Normal : QIcon::Disabled);
            content.setLeft(picture.right() + 1 + iconGap);
        }
        if (!showsText())
            return;
        painter.setPen(ink);
        painter.drawText(
            QStyle::visualRect(layoutDirection(), rect(), content),
            detail::textFlags(text(), *this, Qt::AlignHCenter) | Qt::TextSingleLine,
            fontMetrics().elidedText(detail::withoutMnemonic(text()), Qt::ElideRight, content.width()));
    }

private:
    static constexpr int iconGap = 6;

    int contentWidth(const Tokens& look) const
    {
        const int words = showsText() ? fontMetrics().horizontalAdvance(detail::withoutMnemonic(text())) + 1 : 0;
        return icon().isNull() ? words : look.iconSize + (showsText() ? iconGap + words : 0);
    }
};

class AccessibleSegment final : public detail::AccessibleButton {
public:
    explicit AccessibleSegment(Segment* segment) : AccessibleButton(segment, QAccessible::RadioButton) {}

    QAccessible::State state() const override
    {
        const SegmentedBar& bar = static_cast<Segment&>(button()).bar();
        QAccessible::State state = AccessibleButton::state();
        state.focusable = true;
        state.focused = bar.hasFocus() && button().isChecked();
        state.readOnly = bar.isReadOnly();
        return state;
    }
};

class AccessibleSegments final : public QAccessibleWidget {
public:
    explicit AccessibleSegments(SegmentedBar* bar) : QAccessibleWidget(bar, QAccessible::Grouping) {}

    int childCount() const override { return static_cast<int>(bar().texts().size()); }
    QAccessibleInterface* focusChild() const override
    {
        return bar().hasFocus() ? child(bar().currentIndex()) : nullptr;
    }
    QString text(QAccessible::Text kind) const override
    {
        return kind == QAccessible::Value ? bar().currentText() : QAccessibleWidget::text(kind);
    }
    QAccessible::State state() const override
    {
        QAccessible::State state = QAccessibleWidget::state();
        state.readOnly = bar().isReadOnly();
        return state;
    }

private:
    const SegmentedBar& bar() const { return static_cast<SegmentedBar&>(*widget()); }
};

/// As in a combo box, the state is the value of a segment that has one, and else its text or its index.
class SegmentEditor final : public detail::KitEditor {
public:
    using KitEditor::KitEditor;

    QByteArrayList changeSignals() const override { return {"currentIndexChanged"}; }
    /// With the items, so that new ones have the state shown again.
    QVariant held() const override
    {
        return QVariantList{bar().currentIndex(), bar().texts(), bar().choices().values};
    }

    std::optional<QVariant> meant() const override
    {
        const QVariant state = bar().currentIndex() < 0 ? QVariant() : stateAt(bar().currentIndex());
        return state.isValid() ? std::optional(state) : emptyState();
    }

    void show(const QVariant& state, bool /*followsEdit*/) override
    {
        checkType();
        const auto count = static_cast<int>(bar().texts().size());
        if (bar().currentIndex() >= 0 && stateAt(bar().currentIndex()) == state)
            return;
        int index = state.isValid() ? 0 : count;
        while (index < count && stateAt(index) != state)
            ++index;
        bar().setCurrentIndex(index < count ? index : -1);
    }

    void letGo() override { detail::releaseButtonsIn(bar()); }

private:
    SegmentedBar& bar() const { return static_cast<SegmentedBar&>(object()); }
    void clear() override { bar().setCurrentIndex(-1); }

    void checkType() const
    {
        const QMetaType type = stateType().type;
        const QMetaType values = bar().choices().valueType;
        if (values.isValid() && values != type && !(detail::isNumber(values) && detail::isNumber(type)))
            refuseState("SegmentedControl", QString::fromUtf8(values.name()));
        if (!values.isValid() && !bar().texts().isEmpty() && !stateAt(0).isValid())
            refuseState("SegmentedControl", QStringLiteral("an index or a text, since its items have no values"));
    }

    QVariant stateAt(int index) const
    {
        const detail::Choices choices = bar().choices();
        const QMetaType type = stateType().type;
        if (choices.valueType == type)
            return choices.values.value(index);
        if (!choices.valueType.isValid() && type.id() == QMetaType::QString)
            return choices.texts.value(index);
        if (!detail::isNumber(type) && !type.flags().testFlag(QMetaType::IsEnumeration))
            return {};
        if (!choices.valueType.isValid())
            return detail::convertNumber(index, type);
        return detail::isNumber(choices.valueType) ? detail::convertNumber(choices.values.value(index), type)
                                                   : QVariant();
    }
};

} // namespace

SegmentedBar::SegmentedBar(QWidget* parent) : QWidget(parent)
{
    detail::bindWith<SegmentedBar, SegmentEditor>();
    detail::presentWith<SegmentedBar, AccessibleSegments>();
    detail::presentWith<Segment, AccessibleSegment>();
    setFocusPolicy(Qt::StrongFocus);
    setSizePolicy({QSizePolicy::Maximum, QSizePolicy::Fixed, QSizePolicy::ButtonBox});
}

void SegmentedBar::setChoices(const detail::Choices& choices)
{
    if (choices == m_choices)
        return;
    const int before = currentIndex();
    if (before >= 0 && choices.valueType.isValid() && choices.valueType == m_choices.valueType)
        m_current = static_cast<int>(choices.values.indexOf(m_choices.values[before]));
    else if (before >= 0 && choices.texts.value(before) != currentText())
        m_current = static_cast<int>(choices.texts.indexOf(currentText()));
    m_choices = choices;
    updateSegments();
    QAccessibleEvent reordered(this, QAccessible::ObjectReorder);
    QAccessible::updateAccessibility(&reordered);
    if (currentIndex() != before)
        Q_EMIT currentIndexChanged(currentIndex());
}

void SegmentedBar::setIcons(const QList<QIcon>& icons)
{
    m_icons = icons;
    updateSegments();
}

void SegmentedBar::setTextVisible(bool isVisible)
{
    m_isTextVisible = isVisible;
    updateSegments();
}

void SegmentedBar::setReadOnly(bool isReadOnly)
{
    if (std::exchange(m_isReadOnly, isReadOnly) == isReadOnly)
        return;
    detail::announceReadOnly(*this);
    update();
}

void SegmentedBar::setCurrentIndex(int index)
{
    const int before = currentIndex();
    m_current = std::max(index, -1);
    if (currentIndex() == before)
        return;
    for (int each = 0; each < m_segments.size(); ++each)
        m_segments[each]->setChecked(each == currentIndex());
    if (hasFocus() && currentIndex() >= 0)
        detail::announceFocus(*m_segments[m_current]);
    update();
    Q_EMIT currentIndexChanged(currentIndex());
}

void SegmentedBar::choose(int index)
{
    if (m_isReadOnly || index < 0 || index >= m_choices.texts.size())
        return;
    const QPointer<QObject> alive(this);
    setCurrentIndex(index);
    if (alive)
        Q_EMIT activated(index);
}

void SegmentedBar::updateSegments()
{
    while (m_segments.size() < m_choices.texts.size()) {
        auto* segment = new Segment(*this);
        connect(segment, &QAbstractButton::clicked, this,
                [this, index = static_cast<int>(m_segments.size())] { choose(index); });
        m_segments += segment;
    }
    for (int index = 0; index < m_segments.size(); ++index) {
        auto& segment = static_cast<Segment&>(*m_segments[index]);
        const QString text = m_choices.texts.value(index);
        if (detail::withoutMnemonic(segment.text()) != text)
            segment.setDown(false); // The press was on another item.
        segment.setText(detail::encode(text, detail::TextSyntax::Mnemonic));
        segment.setIcon(m_icons.value(index));
        segment.setChecked(index == currentIndex());
        segment.setVisible(index < m_choices.texts.size());
    }
    arrange();
    updateGeometry();
    update();
}

QSize SegmentedBar::sizeHint() const
{
    ensurePolished();
    int width = 2 * segmentInset;
    for (const QAbstractButton* segment : m_segments.first(m_choices.texts.size()))
        width += segment->sizeHint().width();
    // As high as the fields beside it, under any style.
    QStyleOptionFrame field;
    field.initFrom(this);
    field.lineWidth = style()->pixelMetric(QStyle::PM_DefaultFrameWidth, &field, this);
    const int line = fontMetrics().height();
    const int height = style()->sizeFromContents(QStyle::CT_LineEdit, &field, {line, line + 2}, nullptr).height();
    return {width, std::max(height, line + space(2))};
}

QSize SegmentedBar::minimumSizeHint() const
{
    const QSize wanted = sizeHint();
    const auto count = static_cast<int>(m_choices.texts.size());
    return {std::min(wanted.width(), 2 * wanted.height() * count), wanted.height()};
}

/// Spare room is shared evenly. Where room is short, each gives up the same share of its width.
void SegmentedBar::arrange()
{
    const QRect room = rect().adjusted(segmentInset, segmentInset, -segmentInset, -segmentInset);
    const qsizetype count = m_choices.texts.size();
    QList<double> widths;
    for (const QAbstractButton* segment : m_segments.first(count))
        widths += segment->sizeHint().width();
    const double wanted = std::accumulate(widths.cbegin(), widths.cend(), 0.0);
    double edge = room.left();
    for (qsizetype index = 0; index < count; ++index) {
        const int left = qRound(edge);
        edge += wanted > room.width() ? widths[index] * room.width() / wanted
                                      : widths[index] + (room.width() - wanted) / static_cast<double>(count);
        auto& segment = static_cast<Segment&>(*m_segments[index]);
        const QRect place(left, room.top(), qRound(edge) - left, room.height());
        segment.setGeometry(QStyle::visualRect(layoutDirection(), rect(), place));
        const bool needsTip = !segment.showsText() || wanted > room.width();
        segment.setToolTip(needsTip ? detail::encode(m_choices.texts[index], detail::TextSyntax::GuessedHtml)
                                    : QString());
    }
}

bool SegmentedBar::event(QEvent* event)
{
    switch (event->type()) {
    case QEvent::FontChange:
    case QEvent::StyleChange:
    case QEvent::LayoutDirectionChange:
    case QEvent::Resize: arrange(); break;
    case QEvent::DynamicPropertyChange: update(); break;
    case QEvent::FocusOut: detail::releaseButtonsIn(*this); break;
    case QEvent::FocusIn:
        if (currentIndex() >= 0)
            detail::announceFocus(*m_segments[m_current]);
        break;
    default: break;
    }
    return QWidget::event(event);
}

void SegmentedBar::keyPressEvent(QKeyEvent* event)
{
    const auto count = static_cast<int>(m_choices.texts.size());
    const int current = currentIndex();
    const bool isPlain = (event->modifiers() & ~Qt::KeypadModifier) == Qt::NoModifier;
    switch (count > 0 && isPlain ? detail::unmirroredKey(event->key(), *this) : 0) {
    case Qt::Key_Left:
    case Qt::Key_Up: choose(current > 0 ? current - 1 : count - 1); break;
    case Qt::Key_Right:
    case Qt::Key_Down: choose((current + 1) % count); break;
    case Qt::Key_Home: choose(0); break;
    case Qt::Key_End: choose(count - 1); break;
    case Qt::Key_Space: choose(std::max(current, 0)); break;
    default: QWidget::keyPressEvent(event);
    }
}

void SegmentedBar::paintEvent(QPaintEvent* /*event*/)
{
    const Tokens look = tokens(*this);
    const ControlState state = stateOf(*this);
    Box ground{.fill = look.sunken, .border = look.border, .radius = static_cast<double>(look.radius)};
    if (!state.isEnabled || m_isReadOnly)
        ground.fill = QColor();
    if (state.isEnabled && state.isInvalid) {
        const Box field = detail::fieldBox(look, {.isInvalid = true});
        ground.border = field.border;
        ground.borderWidth = field.borderWidth;
    } else if (state.isEnabled && currentIndex() < 0) { // No segment tells where the control is.
        ground.border = look.outline;
    }
    QPainter painter(this);
    drawBox(painter, rect(), ground);
    if (state.hasFocusRing)
        drawFocusRing(painter, rect(), look, look.radius);
}

} // namespace weft::kit
