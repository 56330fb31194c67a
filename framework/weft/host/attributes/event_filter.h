#pragma once

#include <weft/host/attributes/close_question.h>
#include <weft/host/events.h>

#include <QPointer>
#include <QWidget>

#include <optional>

namespace weft::detail {

/// Offers the events of one element to its handlers, before the widget sees them.
class EventFilter final : public Counted {
public:
    explicit EventFilter(HostElement& element);

    void add(const EventAttribute& attribute);
    /// After the last, it does nothing more.
    void remove(const EventAttribute& attribute);
    /// The widget that the pointer meets: the viewport of a scroll area, or else the element's own.
    QWidget* surface() const { return m_surface; }

private:
    class Filter final : public QObject {
    public:
        explicit Filter(EventFilter& owner) : m_owner(owner) {}
        bool eventFilter(QObject* watched, QEvent* event) override;

    private:
        EventFilter& m_owner;
    };

    // Those that return a `bool` say whether to keep the event from the widget.
    bool dispatch(QObject& watched, QEvent& event);
    bool offerInput(QEvent& event, bool startsAccepted);
    bool offerDrag(QDropEvent& event);
    bool offerClose(QEvent& event);
    bool refusesEscape(QKeyEvent& key);
    void notify(QEvent& event);
    bool watchForDrag(const QMouseEvent& event);
    bool startDrag(QPoint hotSpot);

    void followViewport();
    const EventAttribute* attributeFor(QEvent::Type type) const;
    const Value* handlerOf(const EventAttribute* attribute) const;
    /// False if there is no handler, or if it threw.
    bool call(const EventAttribute* attribute, QEvent& event) const;

    HostElement* m_element;
    QPointer<QWidget> m_surface;
    std::vector<const EventAttribute*> m_attributes;
    std::optional<QPoint> m_pressedAt;
    std::optional<Qt::DropAction> m_claimedDrag; // Set while a drag that the handlers took is over the widget.
    bool m_keepsDropAction = false; // Whether they chose its action, which else follows the modifier keys.
    CloseQuestion m_closeQuestion;
    Filter m_filter{*this};
};

} // namespace weft::detail
