#pragma once

#include <weft/export.h>
#include <weft/host/layout/panels.h>
#include <weft/host/shell/attachment.h>

namespace weft::detail {

/// A column that floats above the content of the window that it stands in.
class WEFT_EXPORT OverlayPanel final : public Panel {
public:
    explicit OverlayPanel(QWidget* parent = nullptr);

    Qt::Alignment alignment() const noexcept { return m_alignment; }
    void setAlignment(Qt::Alignment alignment);

    /// Lifts this out of `nearestWidget` and above its window. Null if there is no widget.
    std::unique_ptr<Attachment> attachTo(QWidget* nearestWidget);

protected:
    bool event(QEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void place();

    Qt::Alignment m_alignment;
};

} // namespace weft::detail
