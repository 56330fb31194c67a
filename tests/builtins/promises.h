#pragma once

#include <weft/reactive/flush.h>

#include <QCoreApplication>
#include <QFuture>
#include <QPromise>

#include <map>
#include <stdexcept>

namespace weft::test {

/// Loads that a test ends by hand, in any order. Each has a name; asking for it again starts another.
class Promises {
public:
    QFuture<QString> start(const QString& name)
    {
        started << name;
        QPromise<QString>& promise = m_promises[name] = QPromise<QString>();
        promise.start();
        return promise.future();
    }
    auto fetcher()
    {
        return [this](const QString& name) { return start(name); };
    }
    QPromise<QString>& operator[](const QString& name) { return m_promises.at(name); }

    /// Ends the load with its name in capitals, and lets the news arrive.
    void finish(const QString& name)
    {
        (*this)[name].addResult(name.toUpper());
        (*this)[name].finish();
        deliver();
    }
    void fail(const QString& name)
    {
        (*this)[name].setException(std::make_exception_ptr(std::runtime_error("no " + name.toStdString())));
        (*this)[name].finish();
        deliver();
    }
    static void deliver()
    {
        QCoreApplication::sendPostedEvents();
        flush();
    }

    QStringList started;

private:
    std::map<QString, QPromise<QString>> m_promises;
};

} // namespace weft::test
