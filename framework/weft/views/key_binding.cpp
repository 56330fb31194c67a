#include <weft/views/key_binding.h>

#include <QUuid>

namespace weft::detail {
namespace {

[[noreturn]] void throwWrongKeyType(const Key& key)
{
    throw Error(QStringLiteral("The key %1 is not of the type that the bound state holds").arg(key.toString()));
}

} // namespace

qint64 numberIn(const Key& key)
{
    if (key.isNull() || KeyAccess::text(key))
        throwWrongKeyType(key);
    return KeyAccess::number(key);
}

QString textIn(const Key& key)
{
    const QString* text = KeyAccess::text(key);
    if (!text)
        throwWrongKeyType(key);
    return *text;
}

void readUuid(const Key& key, QUuid& id)
{
    id = QUuid::fromString(textIn(key));
    if (Key(id) != key)
        throwWrongKeyType(key);
}

} // namespace weft::detail
