#pragma once

#include <QLayout>
#include <QPointer>
#include <QSet>

namespace weft::detail {

/// Keeps a layout disabled for as long as this lives.
///
/// In Qt 6.4 a disabled layout does not hear that a child is deleted, and crashes on its item later. So this
/// takes such items out.
class LayoutPause final : public QObject {
public:
    explicit LayoutPause(QLayout& layout);
    ~LayoutPause() override;
    Q_DISABLE_COPY_MOVE(LayoutPause)

    /// Null if it has been deleted.
    QLayout* layout() const { return m_layout; }
    /// Spares the search for `children`, which are about to be deleted, unless they are in the layout now.
    void expectGone(QSet<const QObject*> children);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QPointer<QLayout> m_layout;
    QSet<const QObject*> m_outside; // Compared only.
};

} // namespace weft::detail
