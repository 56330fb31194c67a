#pragma once

#include <weft/export.h>

#include <QByteArray>
#include <QString>
#include <QStringList>

#include <exception>

class QDebug;

namespace weft {

/// An exception from the application's code, or a misuse of Weft, and where it happened.
class WEFT_EXPORT Error : public std::exception {
public:
    /// The kind of code that failed.
    enum class Origin {
        Setup,   ///< A component's setup.
        Render,  ///< A render, or a function that a view calls for its content.
        Hook,    ///< A hook, or a `nextTick` callback.
        Watcher, ///< A watcher's source or callback.
        Handler, ///< The handler of a signal or an event, or a router's guard.
        Widget,  ///< Making a widget, or writing to it.
        Load,    ///< The work of a resource.
        Usage,   ///< A misuse of Weft.
    };

    /// An application needs to give only the message: Weft adds the rest when it catches the error.
    explicit Error(QString message, Origin origin = Origin::Usage, QStringList componentPath = {},
                   std::exception_ptr exception = {});

    /// The cause: the exception's `what()`, or Weft's account of the misuse.
    const QString& message() const noexcept { return m_message; }
    /// The kind of code that failed.
    Origin origin() const noexcept { return m_origin; }
    /// The components from the root down to the one that failed; empty outside any component.
    const QStringList& componentPath() const noexcept { return m_componentPath; }
    /// What was thrown, for `std::rethrow_exception`; null if nothing was.
    std::exception_ptr exception() const noexcept { return m_exception; }
    /// The message with its origin and component path, as it is logged.
    QString toString() const { return QString::fromUtf8(m_description); }
    /// `toString()` in UTF-8.
    const char* what() const noexcept override { return m_description.constData(); }

private:
    QString m_message;
    Origin m_origin;
    QStringList m_componentPath;
    std::exception_ptr m_exception;
    QByteArray m_description;
};

/// Writes `error.toString()`.
WEFT_EXPORT QDebug operator<<(QDebug debug, const Error& error);

} // namespace weft
