#pragma once

// Widgets as lines of text, so that two of them can be compared and the difference read.

#include <QDebug>
#include <QMetaProperty>
#include <QWidget>

namespace weft::test {

inline QString printed(const QVariant& value)
{
    if (value.typeId() == QMetaType::QPalette)
        return value.value<QPalette>().windowText().color().name();
    if (value.typeId() == QMetaType::QFont)
        return value.value<QFont>().toString();
    if (value.typeId() == QMetaType::QIcon)
        return value.value<QIcon>().isNull() ? "none" : "icon";
    if (value.metaType().flags().testFlag(QMetaType::PointerToQObject))
        return value.value<QObject*>() ? "object" : "null";
    return value.canConvert<QString>() && !value.toString().isEmpty() ? value.toString() : QDebug::toString(value);
}

/// A line for each property of `widget`, apart from those that the user owns, those that follow from
/// the geometry, and `skipped`.
inline QStringList propertiesOf(const QWidget& widget, const QByteArrayList& skipped = {})
{
    static const QByteArrayList unstable =
        QByteArray("childrenRect childrenRegion cursorPosition focus frameGeometry frameRect frameSize geometry "
                   "hasSelectedText height isActiveWindow normalGeometry pos rect selectedText size width x y")
            .split(' ');
    QStringList lines;
    const QMetaObject& metaObject = *widget.metaObject();
    for (int index = 0; index < metaObject.propertyCount(); ++index) {
        const QMetaProperty property = metaObject.property(index);
        if (!unstable.contains(property.name()) && !skipped.contains(property.name()))
            lines += widget.objectName() + '.' + property.name() + " = " + printed(property.read(&widget));
    }
    return lines;
}

/// The first few lines that only one of the two has; empty if they are the same.
inline QString difference(const QStringList& patched, const QStringList& fresh)
{
    if (patched == fresh)
        return {};
    const auto onlyIn = [](QStringList lines, const QStringList& others) {
        for (const QString& line : others)
            lines.removeOne(line);
        return lines.mid(0, 6).join("; ");
    };
    const QString ours = onlyIn(patched, fresh);
    const QString theirs = onlyIn(fresh, patched);
    // Qt Test cuts a long message short.
    const qsizetype from = std::max<qsizetype>(std::ranges::mismatch(ours, theirs).in1 - ours.begin() - 150, 0);
    return "\n  patched: " + ours.mid(from, 400) + "\n  fresh: " + theirs.mid(from, 400);
}

} // namespace weft::test
