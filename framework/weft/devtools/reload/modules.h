#pragma once

#include <weft/devtools/trace/recorder.h>

#include <QSet>

namespace weft::detail {

/// The versions of the reloadable code. None is ever unloaded: closures, strings and virtual tables of each
/// may be held anywhere.
class Modules {
public:
    static Modules& instance();

    /// Reads the list of the symbols that modules share with the fixed code.
    void readSharedSymbols(const QString& path);
    /// Loads a copy of `path` as the newest version. Returns what went wrong, or nothing.
    QString load(const QString& path);

    /// The function of the newest module that can stand in for `setup`, or null.
    AnyFunction newestVersionOf(const ComponentRecord::Setup& setup);

private:
    void* m_newest = nullptr;
    int m_loads = 0;
    QSet<QByteArray> m_sharedSymbols;
    std::map<TypeId, AnyFunction> m_replacements;
};

} // namespace weft::detail
