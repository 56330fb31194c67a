#include <weft/devtools/reload/banner.h>

#include <weft/devtools/trace/component_tree.h>
#include <weft/weft.h>

#include <QApplication>
#include <QFontDatabase>

namespace weft::detail {
namespace {

struct BannerProps {
    Banner::Kind kind = Banner::Kind::Notice;
    QString title;
    QString details;
    Event<> onDismissed;
};

Render Message(Props<BannerProps> props)
{
    return [=] {
        const auto details = [&] {
            return PlainTextEdit()
                .plainText(props->details)
                .readOnly(true)
                .font(QFontDatabase::systemFont(QFontDatabase::FixedFont))
                .objectName(QStringLiteral("details"));
        };
        const QString look =
            QStringLiteral("#weftBanner { background: #25262b; border-top: 3px solid %1 }"
                           "QLabel { color: %1; background: transparent; font-weight: bold }"
                           "QPlainTextEdit { color: #f1f3f5; background: transparent; border: none }"
                           "QPushButton { color: #f1f3f5; background: #495057; border: none; border-radius: 3px; "
                           "padding: 4px 10px }");
        return h<QFrame>(Row(Label(props->title).wordWrap(true).objectName(QStringLiteral("title")).stretch(1),
                             Button("Dismiss").onClicked(props->onDismissed)),
                         when(!props->details.isEmpty(), details))
            .margins(10)
            .objectName(QStringLiteral("weftBanner"))
            .styleSheet(look.arg(props->kind == Banner::Kind::Error ? u"#ff8787" : u"#ffd43b"));
    };
}

/// Keeps to the bottom of its window, whose layout does not know of it.
class Layer final : public QWidget {
public:
    Layer(QWidget& window, BannerProps props) : m_isTall(!props.details.isEmpty())
    {
        props.onDismissed = [this] { deleteLater(); };
        layOver(window, *this);
        m_app = mountTool(h<Message>(std::move(props)), this);
        layout()->setContentsMargins({});
        layout()->setSizeConstraint(QLayout::SetNoConstraint);
        window.installEventFilter(this);
        place();
    }

protected:
    bool eventFilter(QObject* /*window*/, QEvent* event) override
    {
        if (event->type() == QEvent::Resize || event->type() == QEvent::LayoutRequest)
            place();
        return false;
    }

private:
    void place()
    {
        const QSize room = parentWidget()->size();
        const int wanted = m_isTall ? std::max(room.height() * 3 / 5, 200) : heightForWidth(room.width());
        const int height = std::min(wanted, room.height());
        setGeometry(0, room.height() - height, room.width(), height);
        raise();
    }

    bool m_isTall;
    App m_app;
};

QWidget* windowToCover()
{
    QList<QWidget*> windows = QApplication::topLevelWidgets();
    windows.removeIf([](const QWidget* window) { return !window->isVisible() || belongsToTool(window); });
    const auto rank = [](const QWidget* window) {
        return std::tuple(window == QApplication::activeModalWidget(), window->windowType() == Qt::Window,
                          window->width() * window->height());
    };
    return windows.isEmpty() ? nullptr : *std::ranges::max_element(windows, {}, rank);
}

} // namespace

void Banner::show(Kind kind, const QString& title, const QString& details)
{
    hide();
    if (QWidget* window = windowToCover())
        m_layer = new Layer(*window, {kind, title, details, {}});
}

} // namespace weft::detail
