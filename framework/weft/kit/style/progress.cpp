#include <weft/kit/style/parts.h>

#include <QDeadlineTimer>
#include <QProgressBar>
#include <QTimer>

#include <algorithm>

namespace weft::detail::parts {
namespace {

constexpr int barThickness = 6;

bool isLevel(const QStyleOptionProgressBar& bar)
{
    return bar.state.testFlag(QStyle::State_Horizontal);
}

bool isBusy(const QStyleOptionProgressBar& bar)
{
    return bar.minimum == 0 && bar.maximum == 0;
}

/// The room for the text beside the bar. It is 0 if there is no text, or it stands on the bar.
int labelWidthOf(const QStyleOptionProgressBar& bar)
{
    if (!bar.textVisible || !isLevel(bar) || isBusy(bar) || bar.textAlignment.testFlag(Qt::AlignHCenter))
        return 0;
    // With the digits that it may yet gain, so that the bar keeps its length.
    const auto digits = std::ranges::count_if(bar.text, [](QChar letter) { return letter.isDigit(); });
    const int width =
        std::max(bar.fontMetrics.horizontalAdvance(bar.text + QString(std::max<qsizetype>(0, 3 - digits), u'0')),
                 bar.fontMetrics.horizontalAdvance(QStringLiteral("100%")))
        + kit::space(2);
    return width <= bar.rect.width() / 2 ? width : 0;
}

bool hasTextOnBar(const QStyleOptionProgressBar& bar)
{
    return bar.textVisible && isLevel(bar) && (!isBusy(bar) || !bar.text.isEmpty()) && labelWidthOf(bar) == 0;
}

int radiusOf(const Drawing& d)
{
    const int thickness = std::min(d.option.rect.width(), d.option.rect.height());
    return thickness <= barThickness ? thickness : d.tokens.smallRadius;
}

/// The part of `groove` from one share of its length to another.
QRect runOf(const QStyleOptionProgressBar& bar, const QRect& groove, double from, double to)
{
    const bool isReversed = (isLevel(bar) ? bar.direction == Qt::RightToLeft : true) != bar.invertedAppearance;
    const int length = isLevel(bar) ? groove.width() : groove.height();
    const int first = qRound(length * std::clamp(from, 0.0, 1.0));
    const int size = qRound(length * std::clamp(to, 0.0, 1.0)) - first;
    const int start = isReversed ? length - first - size : first;
    return isLevel(bar) ? QRect(groove.x() + start, groove.y(), size, groove.height())
                        : QRect(groove.x(), groove.y() + start, groove.width(), size);
}

QRect doneOf(const QStyleOptionProgressBar& bar, const QRect& groove)
{
    const double range = static_cast<double>(bar.maximum) - bar.minimum;
    const double done = static_cast<double>(bar.progress) - bar.minimum;
    return runOf(bar, groove, 0, range > 0 ? done / range : done >= 0 && !isBusy(bar) ? 1 : 0);
}

/// Each painting asks for one more, so that a bar that is hidden, covered or done has no timer.
void paintAgainSoon(QProgressBar& bar)
{
    const QString name = QStringLiteral("weft_nextFrame");
    auto* timer = bar.findChild<QTimer*>(name, Qt::FindDirectChildrenOnly);
    if (!timer) {
        timer = new QTimer(&bar);
        timer->setObjectName(name);
        timer->setSingleShot(true);
        QObject::connect(timer, &QTimer::timeout, &bar, qOverload<>(&QWidget::update));
    }
    if (!timer->isActive())
        timer->start(16);
}

} // namespace

QRect progressGroove(const Subject& s, const QStyleOptionProgressBar& bar)
{
    const QRect rect = bar.rect.adjusted(0, 0, -labelWidthOf(bar), 0);
    if (hasTextOnBar(bar))
        return rect;
    if (isLevel(bar))
        return s.visual(centeredIn(rect, rect.width(), std::min(barThickness, rect.height())));
    return centeredIn(rect, std::min(barThickness, rect.width()), rect.height());
}

QRect progressLabel(const Subject& s, const QStyleOptionProgressBar& bar)
{
    const int width = labelWidthOf(bar);
    return width > 0 ? s.visual(bar.rect.adjusted(bar.rect.width() - width, 0, 0, 0)) : bar.rect;
}

void drawProgressGroove(const Drawing& d)
{
    const kit::Tokens& t = d.tokens;
    d.box(d.option.rect, t.isHighContrast ? t.field : t.track, t.isHighContrast ? t.outline : QColor(),
          radiusOf(d));
}

void drawProgressContents(const Drawing& d, const QStyleOptionProgressBar& bar)
{
    QRect run = doneOf(bar, bar.rect);
    if (isBusy(bar)) {
        constexpr double length = 0.35;
        constexpr int period = 1500;
        double from = (1 - length) / 2;
        auto* widget = qobject_cast<QProgressBar*>(bar.styleObject);
        if (widget && d.is(QStyle::State_Enabled) && d.tokens.slow.count() > 0) {
            const double phase = static_cast<double>(QDeadlineTimer::current().deadline() % period) / period;
            from = phase * (1 + length) - length;
            paintAgainSoon(*widget);
        }
        run = runOf(bar, bar.rect, from, from + length);
    }
    d.box(run, d.is(QStyle::State_Enabled) ? d.tokens.accent : d.tokens.disabledText, {}, radiusOf(d));
}

void drawProgressLabel(const Drawing& d, const QStyleOptionProgressBar& bar)
{
    if (!isLevel(bar))
        return;
    const QString text = QString(bar.text).replace(u'&', QStringLiteral("&&"));
    // Only the label's rectangle is known here. Beside the bar, it is what `labelWidthOf` gave.
    QStyleOptionProgressBar whole = bar;
    whole.rect.setWidth(2 * bar.rect.width());
    if (labelWidthOf(whole) == bar.rect.width()) {
        d.text(bar.rect, Qt::AlignRight | Qt::AlignVCenter, text, d.color(QPalette::WindowText));
        return;
    }
    const QRect done = doneOf(bar, bar.rect);
    const QColor onDone = d.is(QStyle::State_Enabled) ? d.tokens.onAccent : d.tokens.window;
    for (const bool isDone : {false, true}) {
        d.painter.save();
        d.painter.setClipRegion(isDone ? QRegion(done) : QRegion(bar.rect) - done, Qt::IntersectClip);
        d.text(bar.rect, Qt::AlignCenter, text, isDone ? onDone : d.color(QPalette::WindowText));
        d.painter.restore();
    }
}

} // namespace weft::detail::parts
