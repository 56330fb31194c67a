#pragma once

#include <weft/host/editing/edited_field.h>
#include <weft/host/layout/panels.h>
#include <weft/reactive/core/scope.h>
#include <weft/reactive/ref.h>

#include <QPointer>

#include <memory>

namespace weft::detail {

/// The content of one `WhenShown`, which is not rendered until it is wanted.
class WaitingContent final : public Listed<WaitingContent> {
public:
    explicit WaitingContent(Scope& owner) : scope(&owner) {}

    /// Whether it may yet be wanted, and would then be made.
    bool isWaiting() const;

    Ref<bool> isWanted{false};
    Scope* scope; ///< Null once that has ended.
    QPointer<QWidget> holder;
};

/// Holds the place of content, and wants it on coming into sight. It leaves the margins to the content.
class WaitingPanel final : public Panel {
public:
    explicit WaitingPanel(std::shared_ptr<WaitingContent> content, QWidget* parent = nullptr);

    /// The content has come. Does for it what Qt did for the page while that was empty.
    void welcomeContent();

protected:
    void showEvent(QShowEvent* event) override;

private:
    void lookLater();
    bool needsContent() const;

    std::shared_ptr<WaitingContent> m_content;
};

/// Wants the content that would appear with `window`. True if the window should wait a commit for that, or for
/// that of a window above it. Qt sizes and places a window when it is first shown.
bool awaitContentOf(QWidget& window);

/// Makes all the content that waits below `scope`, or anywhere if that is null. Flushes if there is any.
void makeWaitingContent(const Scope* scope);

} // namespace weft::detail
