#pragma once

#include <weft/host/layout/list_layout.h>
#include <weft/host/layout/panels.h>

namespace weft::detail {

/// The column that a widget without a layout is given, for as long as it has a use for one.
class ImplicitLayout final : public ListLayout {
public:
    /// Null if `object` has none.
    static ImplicitLayout* of(const QObject* object);

    QMargins margins() const noexcept { return m_margins; }
    void setMargins(QMargins margins);
    void setGivenSpacing(int spacing);

    /// Brings automatic margins up to date with the widget's frame.
    void updateMargins();
    bool isUnused() const;

private:
    QMargins m_margins = Panel::automaticMargins;
    bool m_hasSpacing = false;
};

} // namespace weft::detail
