#include <weft/kit/feedback.h>

#include <weft/kit/components/spoken.h>
#include <weft/kit/components/support.h>
#include <weft/kit/icons.h>
#include <weft/kit/painting.h>
#include <weft/widgets/label.h>

#include <QPainter>
#include <QTextBoundaryFinder>

#include <algorithm>

// Badges and avatars.

namespace weft {
namespace detail::components {
namespace {

class BadgeLabel final : public QLabel {
public:
    explicit BadgeLabel(QWidget* parent) : QLabel(parent)
    {
        setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    }

    void setLook(kit::Status status, bool isSolid)
    {
        m_status = status;
        m_isSolid = isSolid;
        update();
    }

    QSize sizeHint() const override
    {
        if (text().isEmpty())
            return {kit::space(2), kit::space(2)};
        const QFontMetrics metrics(smallFont(), this);
        const int height = std::max(kit::space(5), metrics.height() + 2);
        const int width = metrics.horizontalAdvance(text());
        return {text().size() == 1 ? std::max(height, width + kit::space(1)) : width + kit::space(4), height};
    }
    QSize minimumSizeHint() const override { return sizeHint(); }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        const kit::Tokens t = kit::tokens(*this);
        const kit::StatusColors& colors = t.status(m_status);
        const bool isNeutral = m_status == kit::Status::Neutral;
        kit::Box box{colors.surface, colors.border, height() / 2.0};
        QColor ink = isNeutral ? t.text : colors.text;
        if (!isEnabled()) {
            box = {t.disabledFill, t.disabledOutline, box.radius};
            ink = t.disabledText;
        } else if (m_isSolid || text().isEmpty()) {
            box = {isNeutral && m_isSolid ? t.accent : colors.fill, {}, box.radius};
            ink = isNeutral ? t.onAccent : colors.onFill;
        }
        QPainter painter(this);
        kit::drawBox(painter, rect(), box);
        painter.setFont(smallFont());
        painter.setPen(ink);
        drawWords(painter, rect(), Qt::AlignCenter, text());
    }

private:
    QFont smallFont() const { return kit::font(kit::TextRole::Caption, font()); }

    kit::Status m_status = kit::Status::Neutral;
    bool m_isSolid = false;
};

/// Of the first and the last word. One of a script that has no capitals has only the first.
QString initialsOf(const QString& name)
{
    QStringList letters;
    for (const QString& word : name.simplified().split(u' ', Qt::SkipEmptyParts)) {
        const QString first = word.left(QTextBoundaryFinder(QTextBoundaryFinder::Grapheme, word).toNextBoundary());
        if (!first.front().isPunct())
            letters += first.toUpper();
    }
    const bool hasTwo = letters.size() > 1 && letters.first() != letters.first().toLower();
    return hasTwo ? letters.first() + letters.last() : letters.value(0);
}

class AvatarView final : public QWidget, public Spoken {
public:
    using QWidget::QWidget;

    void setContent(const QString& name, const QPixmap& pixmap)
    {
        if (std::exchange(m_name, name) != name && isVisible())
            announceNewName(*this);
        m_pixmap = pixmap;
        m_scaled = {};
        update();
    }

    QAccessible::Role spokenRole() const override { return QAccessible::Graphic; }
    QString spokenName() const override { return m_name; }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        QPainter painter(this);
        painter.setOpacity(isEnabled() ? 1 : 0.45);
        if (m_pixmap.isNull())
            paintInitials(painter);
        else
            paintPicture(painter);
    }

private:
    void paintInitials(QPainter& painter) const
    {
        const kit::Tokens t = kit::tokens(*this);
        const QString initials = initialsOf(m_name);
        // Unlike `qHash`, the checksum is the same in every process.
        const QColor hue =
            initials.isEmpty() ? t.muted : QColor::fromHsl(qChecksum(m_name.toUtf8()) % 12 * 30, 170, 125);
        const QColor ground = kit::mix(t.surface, hue, t.isDark ? 0.3 : 0.2);
        const QColor ink = kit::withContrast(hue, ground, t.isHighContrast ? 7 : 5.5);
        kit::drawBox(painter, rect(), {ground, t.isHighContrast ? ink : QColor(), width() / 2.0});
        if (initials.isEmpty()) {
            const int inset = width() / 4;
            kit::drawIcon(painter, rect().adjusted(inset, inset, -inset, -inset),
                          kit::icon(QStringLiteral("user")), ink);
            return;
        }
        QFont letters = font();
        letters.setPixelSize(std::max(qRound(height() * 0.38), 1));
        letters.setWeight(QFont::DemiBold);
        painter.setFont(letters);
        painter.setPen(ink);
        painter.drawText(rect(), Qt::AlignCenter, initials);
    }

    void paintPicture(QPainter& painter)
    {
        const double ratio = painter.device()->devicePixelRatioF();
        const QSize pixels = size() * ratio;
        if (m_scaled.size() != pixels) {
            const int side = std::min(m_pixmap.width(), m_pixmap.height());
            m_scaled = m_pixmap.copy((m_pixmap.width() - side) / 2, (m_pixmap.height() - side) / 2, side, side)
                           .scaled(pixels, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
            m_scaled.setDevicePixelRatio(1);
        }
        painter.setRenderHint(QPainter::Antialiasing);
        painter.scale(1 / ratio, 1 / ratio);
        painter.setPen(Qt::NoPen);
        painter.setBrush(m_scaled);
        painter.drawEllipse(QRectF({}, pixels));
    }

    QString m_name;
    QPixmap m_pixmap;
    QPixmap m_scaled;
};

Render Badge(Props<BadgeProps> props)
{
    return [=] {
        return h<BadgeLabel>(wordsOf(props->text())).set<&BadgeLabel::setLook>(props->status(), props->isSolid());
    };
}

Render Avatar(Props<AvatarProps> props)
{
    return [=] {
        const int diameter = std::max(props->diameter(kit::tokens().controlHeight), 1);
        return h<AvatarView>()
            .set<&AvatarView::setContent>(props->name(), props->pixmap())
            .fixedSize(diameter, diameter);
    };
}

} // namespace

VNode describe(const BadgeProps& props, const VNode& blank)
{
    return describeAs<Badge>(props, blank);
}

VNode describe(const AvatarProps& props, const VNode& blank)
{
    return describeAs<Avatar>(props, blank);
}

} // namespace detail::components

detail::components::BadgeBuilder kit::Badge(Prop<Text> text)
{
    return detail::components::BadgeBuilder({std::move(text)});
}

detail::components::AvatarBuilder kit::Avatar(Prop<QString> name)
{
    return detail::components::AvatarBuilder({std::move(name)});
}

} // namespace weft
