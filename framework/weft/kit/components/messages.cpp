#include <weft/kit/feedback.h>
#include <weft/kit/toasts.h>

#include <weft/app/translation.h>
#include <weft/kit/buttons.h>
#include <weft/kit/components/item_button.h>
#include <weft/kit/components/notice.h>
#include <weft/kit/icons.h>
#include <weft/kit/text.h>
#include <weft/vdom/control_flow.h>
#include <weft/widgets/layouts.h>
#include <weft/widgets/menus.h>
#include <weft/widgets/teleport.h>
#include <weft/widgets/transition.h>

#include <QApplication>

#include <algorithm>

namespace weft {
namespace detail::components {

struct ToastAccess {
    static const RefList<ToastEntry>& entries(const kit::ToastQueue& queue) { return queue.m_entries; }
};

namespace {

using namespace std::chrono_literals;

/// A handler of keys that answers Escape with `close`.
auto closingOnEscape(const auto& close)
{
    return [close](const QKeyEvent& key) { return key.matches(QKeySequence::Cancel) && close(); };
}

Render EmptyState(Props<EmptyStateProps> props)
{
    return [=] {
        const kit::Tokens t = kit::tokens();
        const Text title = props->title();
        const Text description = props->description();
        const auto picture = [&] {
            return glyph(props->icon(), 0)
                .set<&Glyph::setOnDisc>(true)
                .fixedSize(kit::space(14), kit::space(14))
                .align(Qt::AlignHCenter);
        };
        const auto explanation = [&] {
            return kit::Muted(description).wordWrap(true).alignment(Qt::AlignHCenter);
        };
        const auto actions = [&] { return Row(props->actions).margins({0, t.gap, 0, 0}).align(Qt::AlignHCenter); };
        const VNode words = Column(kit::Heading(title).wordWrap(true).alignment(Qt::AlignHCenter),
                                   when(!description.string().isEmpty(), explanation))
                                .spacing(kit::space(1));
        return region(QAccessible::Grouping, wordsOf(title), Qt::Vertical,
                      Fragment(Spacer(), when(!props->icon().isNull(), picture), words,
                               when(!props->actions.isNull(), actions), Spacer()))
            .spacing(t.gap)
            .margins(t.padding);
    };
}

Render Alert(Props<AlertProps> props)
{
    const Computed isShown = held(props, &AlertProps::shown, true);
    const auto isClosable = [=] { return props->isClosable(props->shown.write || props->onClosed); };
    const auto close = [=] {
        if (!isClosable())
            return false;
        if (props->shown.write || !props->onClosed)
            isShown.set(false);
        props->onClosed();
        return true;
    };

    return [=] {
        language(); // For the word that names the status.
        const kit::Tokens t = kit::tokens();
        const kit::Status status = props->status(kit::Status::Info);
        const Text title = props->title();
        const Text text = props->text();
        const bool hasTitle = !title.string().isEmpty();
        const bool hasActions = !props->actions.isNull();
        // One line of text is level with the icon and with any button beside it.
        const int line = hasActions && !hasTitle ? t.controlHeight : kit::space(6);
        const int inset = kit::space(1);

        const VNode words = Column(when(hasTitle,
                                        [&] {
                                            return leading(kit::Body(title))
                                                .use(kit::textRole(kit::TextRole::Strong))
                                                .minimumHeight(line - 2 * inset);
                                        }),
                                   leading(kit::Body(text))
                                       .minimumHeight(hasTitle ? 0 : line - 2 * inset)
                                       .visible(!text.string().isEmpty()),
                                   when(hasActions && hasTitle,
                                        [&] { return Row(props->actions, Spacer()).margins({0, inset, 0, 0}); }))
                                .spacing(inset)
                                .margins({0, inset, 0, inset})
                                .stretch(1);
        const auto cross = [&] {
            return Row(closeButton(translate("weft", "Close")).onClicked(close))
                .fixedHeight(line)
                .align(Qt::AlignTop);
        };
        return h<NoticeFrame>(glyph(kit::statusIcon(status), line).align(Qt::AlignTop), words,
                              when(hasActions && !hasTitle,
                                   [&] { return Row(props->actions).minimumHeight(line).align(Qt::AlignTop); }),
                              when(isClosable(), cross))
            .set<&NoticeFrame::setMessage>(status, (wordsOf(title) + u'\n' + wordsOf(text)).trimmed())
            .margins({kit::space(3), t.gap, kit::space(3), t.gap})
            .spacing(kit::space(2))
            .align(Qt::AlignTop)
            .onKeyPress(closingOnEscape(close))
            .visible(isShown(), TransitionEffect::collapse());
    };
}

struct ToastProps {
    ToastEntry entry;
    kit::ToastQueue queue;
    bool isLast = false;

    bool operator==(const ToastProps&) const = default;
};

Render Toast(Props<ToastProps> props)
{
    const WidgetRef<ToastFrame> frame;
    const auto dismiss = [=] {
        frame->giveFocusBack();
        props->queue.dismiss(props->entry.id);
        return true;
    };
    const auto act = [=] {
        dismiss();
        props->entry.options.onAction();
    };

    return [=] {
        const kit::Tokens t = kit::tokens();
        const auto& [id, text, options] = props->entry;
        const bool hasAction = !options.action.string().isEmpty();
        const std::chrono::milliseconds usual = options.status == kit::Status::Error ? 0s : hasAction ? 10s : 5s;
        const Text action = options.action;
        const QIcon sign = options.status == kit::Status::Neutral ? QIcon() : kit::statusIcon(options.status);
        return h<ToastFrame>(
                   when(!sign.isNull(), [&] { return glyph(sign, t.iconSize); }),
                   leading(kit::Body(text)).minimumHeight(t.controlHeight).stretch(1),
                   when(hasAction, [&] { return Button(action).focusPolicy(Qt::TabFocus).onClicked(act); }),
                   closeButton(translate("weft", "Dismiss")).onClicked(dismiss),
                   when(props->isLast,
                        [&] {
                            return Action().shortcut(QKeySequence(Qt::Key_F8)).onTriggered([=] {
                                frame->takeFocus();
                            });
                        }))
            .set<&NoticeFrame::setMessage>(options.status, wordsOf(text))
            .set<&ToastFrame::setDuration>(options.duration.value_or(usual))
            .set<&Region::setPreferredWidth>(22 * QFontMetrics(QApplication::font()).height())
            .margins({kit::space(3), t.gap, kit::space(3), t.gap})
            .spacing(kit::space(2))
            .ref(frame)
            .on<&Region::dismissed>(dismiss)
            .onKeyPress(closingOnEscape(dismiss));
    };
}

struct ToastsProps {
    kit::ToastQueue queue;
    Qt::Alignment alignment;

    bool operator==(const ToastsProps&) const = default;
};

Render Toasts(Props<ToastsProps> props)
{
    return [=] {
        constexpr qsizetype mostShown = 3;
        const std::vector<ToastEntry>& all = ToastAccess::entries(props->queue)();
        const std::vector shown(all.begin(), all.begin() + std::min<qsizetype>(std::ssize(all), mostShown));
        const auto toast = [&](const ToastEntry& entry) {
            return h<Toast>({entry, props->queue, entry.id == shown.back().id});
        };
        const Qt::Edge from = props->alignment.testFlag(Qt::AlignTop) ? Qt::TopEdge : Qt::BottomEdge;
        return Overlay(
                   TransitionGroup(each(shown, &ToastEntry::id, toast), {.effect = TransitionEffect::slide(from)}))
            .alignment(props->alignment)
            .spacing(0);
    };
}

} // namespace

VNode describe(const EmptyStateProps& props, const VNode& blank)
{
    return describeAs<EmptyState>(props, blank);
}

VNode describe(const AlertProps& props, const VNode& blank)
{
    return describeAs<Alert>(props, blank);
}

} // namespace detail::components

int kit::ToastQueue::show(const Text& text, const ToastOptions& options) const
{
    for (const detail::components::ToastEntry& entry : m_entries.peek()) {
        if (entry.text == text && entry.options == options && options.action.string().isEmpty())
            return entry.id;
    }
    const int id = m_lastId.peek() + 1;
    m_lastId.set(id);
    m_entries.append({id, text, options});
    return id;
}

void kit::ToastQueue::dismiss(int id) const
{
    m_entries.removeIf([id](const detail::components::ToastEntry& entry) { return entry.id == id; });
}

Component kit::Toasts(const ToastQueue& queue, Qt::Alignment alignment)
{
    // Along an axis with no alignment, an overlay would cover the window.
    if (!alignment.testAnyFlags(Qt::AlignLeft | Qt::AlignRight))
        alignment |= Qt::AlignHCenter;
    if (!alignment.testAnyFlags(Qt::AlignVertical_Mask))
        alignment |= Qt::AlignBottom;
    return h<detail::components::Toasts>({queue, alignment});
}

} // namespace weft
