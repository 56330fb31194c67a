#pragma once

#include <weft/export.h>
#include <weft/host/commit/widget_type.h>
#include <weft/host/shell/attachment.h>

// Elements for objects that exist already and stay where they are, such as those of a Designer form.

namespace weft::detail {

/// A class to look for. `matches` also knows one that has no meta-object of its own.
struct SoughtClass {
    const QMetaObject& metaObject;
    bool (*matches)(const QObject& object);
};

/// The one descendant of `within` that has `name` and is of that class. Throws an `Error` if there is none.
WEFT_EXPORT QObject* findExisting(const QString& name, const QWidget* within, const SoughtClass& sought);

/// Its arguments are a `QPointer<QObject>`, or the name of a descendant of the parent.
template <class W>
class AdoptedTypeFor final : public WidgetTypeBase<W> {
    QObject* create(const Value& arguments, QWidget* parent) const override
    {
        if (!arguments.holds<QString>())
            return borrowedObject(arguments, "hydrate");
        const auto matches = [](const QObject& object) { return dynamic_cast<const W*>(&object) != nullptr; };
        return findExisting(arguments.as<QString>(), parent, {W::staticMetaObject, matches});
    }
    Ownership ownership() const override { return Ownership::Adopted; }
};

template <class W>
inline constexpr AdoptedTypeFor<W> adoptedType{};

/// Shows or hides the object of `element` while that is described, and otherwise leaves it alone.
WEFT_EXPORT std::unique_ptr<Attachment> attachAdopted(HostElement& element);

} // namespace weft::detail
