#include <weft/host/traits/class_traits.h>

#include <weft/base/type_id.h>
#include <weft/host/traits/folding.h>
#include <weft/host/traits/qt_classes.h>

#include <QMetaMethod>

#include <unordered_map>

namespace weft::detail {
namespace {

struct KnownClass {
    ClassTraits traits;
    const std::type_info* qtType = nullptr; ///< Null unless the class is Qt's.
};

void inherit(ClassTraits& traits, const ClassTraits& base)
{
    traits.flags |= base.flags;
    traits.properties.insert(traits.properties.end(), base.properties.begin(), base.properties.end());
    traits.overlaps.insert(traits.overlaps.end(), base.overlaps.begin(), base.overlaps.end());
    const auto inheritHooks = [&](auto... hook) {
        ((traits.*hook = traits.*hook ? traits.*hook : base.*hook), ...);
    };
    using T = ClassTraits;
    inheritHooks(&T::initialize, &T::createContainer, &T::content, &T::setContent, &T::attach, &T::attachMenu,
                 &T::viewport, &T::lineEdit, &T::hasEdge, &T::isDragged, &T::holdsTypedText, &T::readTypedText,
                 &T::withholds, &T::showChild, &T::scrollTo, &T::caption, &T::windowTitle, &T::setHandled,
                 &T::saveCaret, &T::suspendShortcuts, &T::cancelPress, &T::forgetSizeHints, &T::watchSections,
                 &T::holdsInput);
}

KnownClass& knownClass(const QMetaObject& metaObject)
{
    // Never destroyed, since a global App may outlive any static.
    static auto& table = *new std::vector<QtClass>(qtClasses());
    static auto& known = *new std::unordered_map<const QMetaObject*, KnownClass>;
    if (const auto found = known.find(&metaObject); found != known.end())
        return found->second;

    KnownClass added;
    if (const auto row = std::ranges::find(table, &metaObject, &QtClass::metaObject); row != table.end())
        added = {std::move(row->traits), row->type};
    if (const QMetaObject* base = metaObject.superClass())
        inherit(added.traits, knownClass(*base).traits);
    return known.emplace(&metaObject, std::move(added)).first->second;
}

} // namespace

const ClassTraits& traitsOf(const QMetaObject& metaObject)
{
    return knownClass(metaObject).traits;
}

bool isQtClass(const QMetaObject& metaObject)
{
    return knownClass(metaObject).qtType != nullptr;
}

bool isPlainQtObject(const QObject& object)
{
    const std::type_info* type = knownClass(*object.metaObject()).qtType;
    return type && isSameType(*type, typeid(object));
}

bool reportsInput(const QMetaMethod& signal)
{
    return signal.enclosingMetaObject() != &QObject::staticMetaObject && isQtClass(*signal.enclosingMetaObject());
}

void addEditor(const QMetaObject& metaObject, EditorFactory editor)
{
    std::vector<EditorFactory>& editors = knownClass(metaObject).traits.editors;
    editors.insert(editors.begin(), std::move(editor));
}

void addFoldingClass(const QMetaObject& metaObject, void (*showChild)(QObject&, QWidget& child))
{
    ClassTraits& traits = knownClass(metaObject).traits;
    traits.withholds = [](const QObject& /*parent*/, QWidget& /*child*/) { return false; };
    traits.showChild = showChild;
}

} // namespace weft::detail
