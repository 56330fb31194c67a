#pragma once

#include <weft/kit/components/spoken.h>
#include <weft/kit/tokens.h>
#include <weft/widgets/buttons.h>

#include <QAbstractButton>

namespace weft::detail::components {

/// How an `ItemButton` is drawn, and what it says of itself.
struct ItemLook {
    enum class Kind {
        Square, ///< A page's number, or an icon.
        Small,  ///< An icon in a line of text.
        Crumb,  ///< A place in a breadcrumb.
        Row,    ///< An item of a sidebar.
        Header, ///< The title of a section.
        Step,   ///< A step of a stepper.
    };

    Kind kind = Kind::Square;
    bool isOn = false;   ///< Current, or for a header open.
    bool isDone = false; ///< Of a step.
    bool isPlace = true; ///< Of a row: it is no command.
    QString note = {};   ///< The badge of a row, or the number of a step.

    bool operator==(const ItemLook&) const = default;
};

/// A button with no frame, for the parts of components. It is never checked by a click, but only by its look.
class ItemButton final : public QAbstractButton, public Spoken {
    Q_OBJECT

public:
    explicit ItemButton(QWidget* parent = nullptr);

    const ItemLook& look() const { return m_look; }
    void setLook(const ItemLook& look);
    /// The width that one with `text` wants, in the font of `like`.
    static int widthFor(const ItemLook& look, const Text& text, const QWidget& like, bool hasIcon = false);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;
    QAccessible::Role spokenRole() const override;
    QString spokenName() const override;
    void amendState(QAccessible::State& state) const override;

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void nextCheckState() override {}
    void paintEvent(QPaintEvent* event) override;

private:
    QString shownText() const;
    QColor paintGround(QPainter& painter, const kit::Tokens& t) const;
    void paintMarker(QPainter& painter, const QRect& place, const kit::Tokens& t) const;

    ItemLook m_look;
};

Element<ItemButton> itemButton(const ItemLook& look, const Text& text = {});
/// A small cross that is called `name`. A click leaves the focus where it is.
Element<ItemButton> closeButton(const QString& name);

} // namespace weft::detail::components
