#pragma once

#include <QDataStream>
#include <QVariant>

#include <optional>

// What a value is stored as, wherever the settings lie.

namespace weft::detail {

/// Text that a person can read, if that gives `value` back exactly as a `type`; otherwise `value`.
QVariant encodeSetting(const QVariant& value, QMetaType type);
/// Nothing if `stored` is no `type`.
std::optional<QVariant> decodeSetting(const QVariant& stored, QMetaType type);
/// Exact, where `==` lets numbers be close, ignores a time zone, or does not exist.
bool isIdenticalSetting(const QVariant& a, const QVariant& b);

/// The bytes that `QSettings` makes of a value. It uses old versions of `QDataStream`, which drop parts of some
/// values, so these may be followed by an exact stream. Qt ignores that, and `fromQtStream` prefers it.
QByteArray toQtStream(const QVariant& value, QDataStream::Version version);
std::optional<QVariant> fromQtStream(const QByteArray& bytes, QDataStream::Version version);
bool survivesQtStream(const QVariant& value, QDataStream::Version version);
QByteArray toExactStream(const QVariant& value);
std::optional<QVariant> fromExactStream(const QByteArray& bytes);

} // namespace weft::detail
