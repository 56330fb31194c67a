#pragma once

#include <weft/host/attributes/widget_attribute.h>

#include <QByteArrayList>
#include <QMetaProperty>

// What Qt's properties need beyond what their meta-objects say.

namespace weft::detail {

struct PropertyRule {
    QMetaProperty property; ///< Invalid if the class has none of that name.
    Stage stage = Stage::Plain;
    Overlaps overlaps = 0;
    QByteArrayList changeSignals; ///< Those by which the user's changes to it are heard.
};

/// Whether a class is named as Qt names its own.
bool isQtClass(const QMetaObject& metaObject);

/// The rule for a property of `object`, cached by the address of `name`, which must live for ever.
const PropertyRule& ruleFor(const QObject& object, const char* name);

/// What `writeBaseline` needs to put `property` back as it is now, inheritance included.
QVariant readBaseline(const QObject& object, const QMetaProperty& property);
void writeBaseline(QObject& object, const QMetaProperty& property, const QVariant& baseline);
/// `property.write()`, also where the widget would ignore it.
bool writeProperty(QObject& object, const QMetaProperty& property, const QVariant& value);

/// The bounds of one object as it was made. Setting a minimum can move the maximum and the other way
/// round, so a bound that is not described has to be put back whenever its partner changes.
class RangeBaseline {
public:
    explicit RangeBaseline(const QObject& object);
    void restoreExcept(QObject& object, const QByteArrayList& described) const;

private:
    std::vector<std::pair<QMetaProperty, QVariant>> m_bounds;
};

} // namespace weft::detail
