#pragma once

#include <weft/kit/export.h>
#include <weft/widgets/menus.h>

#include <QPointer>

namespace weft::detail {
class Finder;
} // namespace weft::detail

namespace weft::kit {

/// The action of a `CommandPalette`. It opens a list of the other actions of its window, with a search field.
class WEFT_KIT_EXPORT CommandPaletteAction : public QAction {
    Q_OBJECT
    Q_PROPERTY(bool open READ isOpen WRITE setOpen NOTIFY openChanged USER true)

public:
    explicit CommandPaletteAction(QObject* parent = nullptr);
    ~CommandPaletteAction() override;

    bool isOpen() const { return m_isOpen; }
    void setOpen(bool isOpen);
    /// What the empty search field says, in place of the kit's words.
    QString placeholderText() const { return m_placeholderText; }
    void setPlaceholderText(const QString& text) { m_placeholderText = text; }

Q_SIGNALS:
    void openChanged(bool isOpen);

private:
    void showList();
    void dropList();
    void listCommands();

    QPointer<detail::Finder> m_finder;
    QString m_placeholderText;
    QStringList m_recent; // The commands that were run from here, the last first.
    bool m_isOpen = false;
};

} // namespace weft::kit

namespace weft::detail {

template <class Self>
class CommandPaletteMethods : public ActionMethods<Self> {
    using W = kit::CommandPaletteAction;

public:
    using ActionMethods<Self>::ActionMethods;
    // clang-format off
    Self& placeholderText(Prop<QString> v) { return with(this, setterProperty<&W::setPlaceholderText, &W::placeholderText>, v); }

    Self& onOpenChanged(On<bool> f) { return listen<&W::openChanged>(this, f); }
    // clang-format on
};
template <class Self>
CommandPaletteMethods<Self> methodsFor(kit::CommandPaletteAction*, For<Self>);

} // namespace weft::detail

namespace weft::kit {

/// Lets the user find and run any action of the window by typing. It is an action itself, with the shortcut
/// Ctrl+K, and stands wherever one can: in a menu, a tool bar or any widget. `.bind(isOpen)` opens it from code.
WEFT_KIT_EXPORT Element<CommandPaletteAction> CommandPalette();

} // namespace weft::kit
