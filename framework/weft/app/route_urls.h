#pragma once

#include <weft/app/router.h>
#include <weft/app/urls/field_text.h>
#include <weft/app/urls/url_table.h>
#include <weft/base/optional.h>

namespace weft {

template <class AnyRouter>
class RouteUrls;

/// How routes of type `R` are written: `RouteUrl<Letter>("/letters/:id").field("id", &Letter::id)`.
template <std::default_initializable R>
class RouteUrl {
public:
    /// A segment `:name` of `path` stands for the field of that name.
    explicit RouteUrl(QString path) : m_form{.path = std::move(path)} {}

    /// Puts `member` into the URL: where the path names it, or else into the query. It is a `QString`, a number, a
    /// `bool`, an enum, a `QUuid` or a `QDate`, or for the query a `std::optional` of one.
    template <class T, class Owner>
        requires std::derived_from<R, Owner>
    RouteUrl& field(QString name, T Owner::* member)
    {
        if constexpr (detail::isOptional<T>)
            return plainField<typename T::value_type>(std::move(name), member);
        else
            return plainField<T>(std::move(name), member);
    }
    /// The same for any type. `toText` gives a `QString`, and `fromText` a `std::optional` that is empty for a
    /// text that it refuses. For an optional member, both deal with what that holds.
    template <class T, class Owner, std::copy_constructible ToText, std::invocable<const QString&> FromText>
        requires std::derived_from<R, Owner>
    RouteUrl& field(QString name, T Owner::* member, ToText toText, FromText fromText)
    {
        constexpr bool mayBeAbsent = detail::isOptional<T>;
        const auto write = [=](const R& route) -> detail::FieldText {
            if constexpr (mayBeAbsent)
                return route.*member ? detail::FieldText(toText(*(route.*member))) : std::nullopt;
            else
                return toText(route.*member);
        };
        const auto read = [=](R& route, const detail::FieldText& text) {
            if constexpr (mayBeAbsent) {
                route.*member = text ? fromText(*text) : std::nullopt;
                return !text || route.*member;
            } else {
                auto value = fromText(text.value_or(QString()));
                if (value)
                    route.*member = std::move(*value);
                return value.has_value();
            }
        };
        m_form.fields.push_back({std::move(name), mayBeAbsent});
        m_fields.push_back({write, read});
        return *this;
    }

private:
    template <class AnyRouter>
    friend class RouteUrls;

    struct Field {
        detail::Function<detail::FieldText(const R&)> write;
        detail::Function<bool(R&, const detail::FieldText&)> read;
    };

    template <class T, class Member>
    RouteUrl& plainField(QString name, Member member)
    {
        static_assert(detail::UrlField<T>,
                      "weft: a field of this type needs two functions: field(name, member, toText, fromText)");
        if constexpr (detail::UrlField<T>)
            field(std::move(name), member, &detail::fieldToText<T>, &detail::fieldFromText<T>);
        return *this;
    }

    std::vector<detail::FieldText> textsOf(const R& route) const
    {
        std::vector<detail::FieldText> texts;
        texts.reserve(m_fields.size());
        for (const Field& one : m_fields)
            texts.push_back(one.write(route));
        return texts;
    }

    detail::UrlForm m_form;
    std::vector<Field> m_fields;
};

/// Turns the routes of a type of `Router` into URLs and back. Any text in a field comes back as it was.
template <class... Routes>
class RouteUrls<Router<Routes...>> {
public:
    /// Any of the routes.
    using Route = std::variant<Routes...>;

    /// Takes a form for each type of route. A further one for a type is only read, as for an old link. Throws an
    /// `Error` if a path is malformed, or cannot be told from another.
    template <class... Given>
    explicit RouteUrls(const RouteUrl<Given>&... forms) : m_forms{Form(forms)...}
    {
        static_assert((isAmong<Routes, Given...> && ...), "weft: RouteUrls needs a RouteUrl for each route");
        (m_table.add(forms.m_form), ...);
    }

    /// A copy whose URLs begin with `base`, such as `mail://app` or `https://example.org/mail`. Without one they
    /// are paths.
    [[nodiscard]] RouteUrls withBase(const QUrl& base) const
    {
        RouteUrls based = *this;
        based.m_table.setBase(base);
        return based;
    }

    /// The URL of `route`. A field in the query is left out while it has its default value.
    QUrl toUrl(const Route& route) const
    {
        std::size_t index = 0;
        while (m_forms[index].index() != route.index())
            ++index;
        const auto write = [&]<class R>(const R& one) {
            const auto& form = std::get<RouteUrl<R>>(m_forms[index]);
            return m_table.write(index, form.textsOf(one), form.textsOf(R()));
        };
        return std::visit(write, route);
    }

    /// The route that `url` names. If there is none, throws an `Error` that says why.
    Route fromUrl(const QUrl& url) const
    {
        const detail::UrlTable::Reading reading = m_table.read(url);
        const auto read = [&]<class R>(const RouteUrl<R>& form) -> Route {
            R route{};
            for (const auto& [field, text] : reading.fields) {
                if (!form.m_fields[field].read(route, text))
                    m_table.refuseField(url, reading.form, field, text);
            }
            return route;
        };
        return std::visit(read, m_forms[reading.form]);
    }
    /// The same, but gives nothing in place of an error.
    std::optional<Route> find(const QUrl& url) const
    {
        try {
            return fromUrl(url);
        } catch (const Error&) {
            return std::nullopt;
        }
    }

private:
    using Form = std::variant<RouteUrl<Routes>...>;
    template <class R, class... Given>
    static constexpr bool isAmong = (std::same_as<R, Given> || ...);

    std::vector<Form> m_forms;
    detail::UrlTable m_table;
};

} // namespace weft
