#pragma once

#include <weft/reactive/error.h>

#include <QApplication>
#include <QPointer>
#include <QThread>

namespace weft::detail {

/// The one `State` of the running application, a `QObject` that ends with it. Null if there is no
/// `QApplication`, or on another thread than that one's.
template <std::derived_from<QObject> State>
State* applicationState()
{
    auto* application = qobject_cast<QApplication*>(QCoreApplication::instance());
    if (!application || application->thread() != QThread::currentThread())
        return nullptr;
    static QPointer<State> state;
    if (!state)
        state = new State(application);
    return state;
}

/// The same for the public `function`, which cannot do without it.
template <std::derived_from<QObject> State>
State& applicationState(const char* function)
{
    State* state = applicationState<State>();
    if (!state)
        throw Error(QStringLiteral("%1() needs a QApplication, and its thread").arg(QLatin1String(function)));
    return *state;
}

} // namespace weft::detail
