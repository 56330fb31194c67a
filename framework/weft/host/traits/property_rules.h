#pragma once

#include <weft/host/traits/class_traits.h>

#include <QMetaProperty>

namespace weft::detail {

/// How an attribute names a property.
struct PropertyKey {
    enum class Origin {
        Builder, ///< A method of a builder, which means the property of Qt's class.
        Name,    ///< `.property(name)`, which means that of the most derived class that has one.
        Setter,  ///< `.set<>()`, which means the one that has the setter's name and type.
    };

    const char* name; ///< It lives for ever, and its address stands for the whole key.
    Origin origin = Origin::Builder;
    const QMetaObject* setterClass = nullptr; ///< Null unless the setter is a member of a class with `Q_OBJECT`.
    QMetaType setterType = {};
};

/// One property of one class, with what the table says of it.
class WEFT_EXPORT PropertyRule {
public:
    PropertyRule(const QMetaObject& metaObject, const PropertyKey& key);

    /// Invalid if there is no such `Q_PROPERTY`.
    QVariant read(const QObject& object) const;
    bool write(QObject& object, const QVariant& value) const;
    /// What `restore` needs to put the property back as it is now.
    QVariant save(QObject& object, bool isBorrowed) const;
    void restore(QObject& object, const QVariant& baseline) const;

    QMetaProperty property;
    PropertyTraits traits;
    Overlaps overlaps = 0;
    QByteArrayList changeSignals; ///< Those by which the user's changes to it are heard.
    bool isQtCode = true;         ///< Otherwise no hook applies, and nothing is assumed of what a write does.

private:
    void findProperty(const QMetaObject& metaObject, const PropertyKey& key);
};

WEFT_EXPORT const PropertyRule& ruleFor(const QMetaObject& metaObject, const PropertyKey& key);

/// The values of all the properties of one stage, as they were at one moment.
class StageSnapshot {
public:
    StageSnapshot(const QObject& object, Stage stage);

    /// Setting a minimum can move the maximum and the other way round, so a bound that is not described has to be
    /// put back whenever its partner changes.
    void restoreExcept(QObject& object, const QByteArrayList& described) const;
    /// Undoes what has changed between this and `later`, where the object is still as it was then.
    void undoUpTo(QObject& object, const StageSnapshot& later) const;

private:
    std::vector<std::pair<const PropertyRule*, QVariant>> m_values;
};

} // namespace weft::detail
