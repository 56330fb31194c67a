#pragma once

#include <weft/kit/components/spoken.h>
#include <weft/widgets/element.h>

#include <QIcon>
#include <QWidget>

namespace weft::detail::components {

/// A row or a column that has a role and a name for a screen reader. A column keeps its children at the top.
class Region : public QWidget, public Spoken {
    Q_OBJECT

public:
    Region(QAccessible::Role role, Qt::Orientation orientation, QWidget* parent);

    void setName(const QString& name);
    /// Unless it is 0, it stands for the width that the children want, and the region can be made narrower.
    void setPreferredWidth(int width);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;
    QAccessible::Role spokenRole() const override { return m_role; }
    QString spokenName() const override { return m_name; }

Q_SIGNALS:
    /// Of one that floats: it has gone, or its time is up.
    void dismissed();

private:
    QAccessible::Role m_role;
    QString m_name;
    int m_preferredWidth = 0;
};

Element<Region> region(QAccessible::Role role, const QString& name, Qt::Orientation orientation,
                       const VNode& children);

/// The region of a section, whose first child is the button that opens it. A form opens it to show a wrong field.
class SectionFrame final : public Region {
    Q_OBJECT

public:
    explicit SectionFrame(QWidget* parent);
};

/// An icon that only decorates.
class Glyph final : public QWidget {
    Q_OBJECT

public:
    using QWidget::QWidget;

    void setIcon(const QIcon& icon);
    /// Puts it on a tinted disc, of which it takes half.
    void setOnDisc(bool isOnDisc);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QIcon m_icon;
    bool m_isOnDisc = false;
};

/// `icon` at the size of one beside text, in the middle of a place that is `height` high.
Element<Glyph> glyph(const QIcon& icon, int height);
/// A line across a column, or along a row, that looks the same in every style.
Element<QWidget> hairline(const QColor& color);

} // namespace weft::detail::components
