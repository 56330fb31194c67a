#include <weft/component/provide.h>

#include <weft/component/instance.h>
#include <weft/reactive/core/runtime.h>

namespace weft::detail {

void provideValue(Value value)
{
    if (Instance* instance = Instance::inSetup("provide"))
        instance->provide(std::move(value));
}

const Value* findInjected(const std::type_info& type)
{
    const Instance* instance = Instance::enclosing(Runtime::current().context.scope);
    if (!instance)
        throw Error(QStringLiteral("inject() was called outside any component"));
    return instance->findProvided(type);
}

void throwNotProvided(QByteArrayView signature)
{
    constexpr QByteArrayView assignment = "Injected = ";
    const qsizetype start = signature.indexOf(assignment);
    const QByteArrayView type = start < 0 ? signature : signature.sliced(start + assignment.size()).chopped(1);
    throw Error(QStringLiteral("inject() found no ancestor that provides %1").arg(QString::fromUtf8(type)));
}

} // namespace weft::detail
