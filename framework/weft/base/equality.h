#pragma once

#include <QtGlobal>

#include <cmath>
#include <concepts>
#include <tuple>
#include <type_traits>
#include <variant>

QT_BEGIN_NAMESPACE
class QBitmap;
class QIcon;
class QImage;
class QPalette;
class QPixmap;
QT_END_NAMESPACE

namespace weft::detail {

template <class T>
constexpr bool isComparable();

// Standard containers declare `==` whatever they hold, so their contents have to be asked.
template <class T>
inline constexpr bool partsAreComparable = true;
template <class First, class Second>
inline constexpr bool partsAreComparable<std::pair<First, Second>> =
    isComparable<First>() && isComparable<Second>();
template <class... Parts>
inline constexpr bool partsAreComparable<std::tuple<Parts...>> = (isComparable<Parts>() && ...);
template <class... Parts>
inline constexpr bool partsAreComparable<std::variant<Parts...>> = (isComparable<Parts>() && ...);

template <class T>
concept HasOtherValueType = !std::same_as<std::remove_cv_t<typename T::value_type>, T>;

template <class T>
constexpr bool isComparable()
{
    using Plain = std::remove_cvref_t<T>;
    if constexpr (!requires(const Plain& value) { static_cast<bool>(value == value); })
        return false;
    else if constexpr (HasOtherValueType<Plain>)
        return isComparable<typename Plain::value_type>();
    else
        return partsAreComparable<Plain>;
}

/// Standard containers also declare a copy constructor whatever they hold.
template <class T>
constexpr bool isCopyable()
{
    if constexpr (!std::copy_constructible<T>)
        return false;
    else if constexpr (requires {
                           typename T::first_type;
                           typename T::second_type;
                       })
        return isCopyable<std::remove_cv_t<typename T::first_type>>() && isCopyable<typename T::second_type>();
    else if constexpr (HasOtherValueType<T>)
        return isCopyable<std::remove_cv_t<typename T::value_type>>();
    else
        return true;
}

/// Whether `sameValue` can ever say yes.
template <class T>
inline constexpr bool isComparedByValue =
    std::same_as<T, QIcon> || std::same_as<T, QPixmap> || std::same_as<T, QBitmap> || isComparable<T>();

/// Whether replacing `a` by `b` changes nothing. What cannot be compared has always changed.
/// State, props, attributes, memos and undo all ask this.
template <class T>
bool sameValue(const T& a, const T& b)
{
    if constexpr (std::floating_point<T>)
        return a == b || (std::isnan(a) && std::isnan(b));
    else if constexpr (std::same_as<T, QIcon> || std::same_as<T, QPixmap> || std::same_as<T, QBitmap>)
        return a.cacheKey() == b.cacheKey(); // These have no `==`, and that of the next two overlooks a part.
    else if constexpr (std::same_as<T, QImage>)
        return a.devicePixelRatio() == b.devicePixelRatio() && a == b;
    else if constexpr (std::same_as<T, QPalette>)
        return a.resolveMask() == b.resolveMask() && a == b;
    else if constexpr (isComparable<T>())
        return static_cast<bool>(a == b);
    else
        return false;
}

} // namespace weft::detail
