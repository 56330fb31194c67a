#pragma once

#include <QtGlobal>

class QObject;

namespace weft::detail {

/// While it lives, the writes that are made belong to the drag of `sender`, if that is a slider that is held.
class SliderDrag {
public:
    explicit SliderDrag(QObject* sender);
    ~SliderDrag();
    Q_DISABLE_COPY_MOVE(SliderDrag)

    /// A number that is the same from the press to the release; 0 outside a drag.
    static quint64 current() noexcept;
    /// If `editor` is a slider that is being dragged, ends the drag where it is, though the hand moves on.
    static void abandon(QObject* editor);

private:
    quint64 m_outer;
};

} // namespace weft::detail
