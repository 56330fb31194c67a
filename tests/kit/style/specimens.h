#pragma once

#include <weft/app/theme.h>
#include <weft/kit/style.h>

#include <QImage>
#include <QWidget>

#include <functional>
#include <memory>
#include <vector>

// Qt's standard controls, made as an application that knows nothing of Weft makes them. The tests, the sheet of
// pictures and the benchmark share them.

namespace weft::test {

enum class State { Normal, Hovered, Pressed, Focused, Disabled, ReadOnly, Invalid };
const char* nameOf(State state);

struct Specimen {
    QString name;
    std::function<QWidget*()> make;
    std::vector<State> states;
    /// Where the mouse goes, from the leading top corner. A negative x counts from the trailing edge.
    QPoint spot = {10, 10};
};
const std::vector<Specimen>& specimens();
const Specimen& specimenNamed(const QString& name);

/// A window with one control in it, which real events have brought into `state`.
class Showcase {
public:
    Showcase(const Specimen& specimen, State state);

    static constexpr int margin = 4;
    QWidget& control() const { return *m_control; }
    /// The control, and `margin` pixels of the window around it.
    QImage picture() { return m_window.grab().toImage(); }

private:
    QWidget m_window;
    QWidget* m_control;
};

struct Appearance {
    const char* name;
    ColorScheme scheme;
    kit::Contrast contrast;

    void apply() const;
};
/// Light and dark, in normal and high contrast.
const std::vector<Appearance>& appearances();

/// A main window with bars, docks, views and a form.
std::unique_ptr<QWidget> makeMainWindow();
/// The containers that it has no room for.
std::unique_ptr<QWidget> makeContainers();

} // namespace weft::test
