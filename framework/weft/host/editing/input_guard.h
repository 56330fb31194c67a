#pragma once

#include <QHash>
#include <QObject>

namespace weft::detail {

class HostElement;

/// Watches the editors that are given a value, so that writing it never gets in the way of input.
class InputGuard final : public QObject {
public:
    /// Watches the element's widget from now on, if it takes text. Says whether an input method is
    /// composing in it; the element is then committed again when that is over.
    bool guard(HostElement& element);
    /// Puts the guard back ahead of a newer event filter, which might keep a key from it.
    void goFirst(const HostElement& element);
    void forget(const HostElement& element);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Editor {
        HostElement* element = nullptr;
        bool isComposing = false;
        bool hasPostponed = false;
        bool hasJustEntered = false;
    };
    static void endComposition(Editor& editor);

    QHash<const QObject*, Editor> m_editors;
    QHash<const HostElement*, QObject*> m_objects; // An element may outlive its object.
};

} // namespace weft::detail
