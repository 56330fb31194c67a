#include <weft/devtools/reload/modules.h>

#include <QCoreApplication>
#include <QFile>

#ifdef Q_OS_LINUX
#include <cxxabi.h>
#include <dlfcn.h>
#endif

namespace weft::detail {
namespace {

#ifdef Q_OS_LINUX

/// The exported symbol that lies exactly at `address`, or nothing.
QByteArray symbolAt(const void* address)
{
    Dl_info info{};
    return dladdr(address, &info) != 0 && info.dli_saddr == address ? QByteArray(info.dli_sname) : QByteArray();
}

AnyFunction functionIn(void* module, const QByteArray& symbol)
{
    return symbol.isEmpty() ? nullptr : reinterpret_cast<AnyFunction>(dlsym(module, symbol.constData()));
}

void* openModule(const QString& path, QString& problem)
{
    void* module = dlopen(QFile::encodeName(path).constData(), RTLD_NOW | RTLD_LOCAL);
    if (module)
        return module;
    problem = QString::fromLocal8Bit(dlerror()).remove(path + QStringLiteral(": "));
    const QString symbol = problem.section(u' ', -1);
    const std::unique_ptr<char, void (*)(void*)> readable(
        abi::__cxa_demangle(qPrintable(symbol), nullptr, nullptr, nullptr), &std::free);
    if (readable && symbol.startsWith(u"_Z"))
        problem.replace(symbol, QString::fromUtf8(readable.get()));
    return nullptr;
}

#else

QByteArray symbolAt(const void* /*address*/)
{
    return {};
}

AnyFunction functionIn(void* /*module*/, const QByteArray& /*symbol*/)
{
    return nullptr;
}

void* openModule(const QString& /*path*/, QString& problem)
{
    problem = QStringLiteral("hot reload works only on Linux");
    return nullptr;
}

#endif

} // namespace

Modules& Modules::instance()
{
    static Modules& modules = *new Modules;
    return modules;
}

void Modules::readSharedSymbols(const QString& path)
{
    if (QFile list(path); list.open(QFile::ReadOnly)) {
        for (const QByteArray& line : list.readAll().split('\n'))
            m_sharedSymbols.insert(line.left(line.indexOf(';')));
    }
}

QString Modules::load(const QString& path)
{
    // The loader knows a module by its path, so each needs a new one.
    const QString copy =
        QStringLiteral("%1.%2.%3")
            .arg(path, QString::number(QCoreApplication::applicationPid()), QString::number(++m_loads));
    QFile::remove(copy);
    if (QFile file(path); !file.copy(copy))
        return QStringLiteral("%1 cannot be copied: %2").arg(path, file.errorString());
    QString problem;
    if (void* module = openModule(copy, problem)) {
        m_newest = module;
        m_replacements.clear();
    }
    QFile::remove(copy);
    return problem;
}

AnyFunction Modules::newestVersionOf(const ComponentRecord::Setup& setup)
{
    if (!m_newest || !setup.function)
        return nullptr;
    const auto [entry, isNew] = m_replacements.try_emplace(setup.user);
    // Only props that the fixed code knows too are sure to be what the new code takes them for.
    if (isNew && (!setup.takesProps || m_sharedSymbols.contains(symbolAt(setup.user))))
        entry->second = functionIn(m_newest, symbolAt(reinterpret_cast<const void*>(setup.function)));
    return entry->second;
}

AnyFunction resolveSetup(AnyFunction setup, TypeId user, bool takesProps)
{
    Recorder* recorder = Recorder::ofThisThread();
    ComponentRecord* component = recorder ? recorder->runningComponent() : nullptr;
    if (!component)
        return setup;
    component->setup = {setup, user, takesProps};
    const AnyFunction newest = Modules::instance().newestVersionOf(component->setup);
    return newest ? newest : setup;
}

} // namespace weft::detail
