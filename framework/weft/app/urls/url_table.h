#pragma once

#include <weft/export.h>
#include <weft/vdom/value.h>

#include <QStringList>
#include <QUrl>

#include <optional>
#include <vector>

namespace weft::detail {

/// The text of one field. Nothing stands for an empty `std::optional`.
using FieldText = std::optional<QString>;

/// How one type of route is written, whatever that type is.
struct UrlForm {
    struct Field {
        QString name;
        bool isOptional = false;
    };

    QString path;
    std::vector<Field> fields = {};
};

/// The untyped half of `RouteUrls`. Its functions throw an `Error` that says what is wrong.
class WEFT_EXPORT UrlTable {
public:
    /// What a URL says: which form it has, and the fields that it gives, by their places in that.
    struct Reading {
        std::size_t form = 0;
        std::vector<std::pair<std::size_t, FieldText>> fields = {};
    };

    void add(UrlForm form);
    void setBase(const QUrl& base);

    /// `texts` has one for each field. One in the query is left out if it is the same as in `defaults`.
    QUrl write(std::size_t form, const std::vector<FieldText>& texts,
               const std::vector<FieldText>& defaults) const;
    Reading read(const QUrl& url) const;
    [[noreturn]] void refuseField(const QUrl& url, std::size_t form, std::size_t field,
                                  const FieldText& text) const;

private:
    struct Segment {
        QString word = {};
        std::optional<std::size_t> field = {};
    };
    struct Entry {
        UrlForm form;
        std::vector<Segment> segments = {};

        bool hasInPath(std::size_t field) const;
    };

    bool needsMark(const QString& text, std::size_t position) const;
    QByteArrayList segmentsOf(const QUrl& url) const;
    void readQuery(const QUrl& url, Reading& reading) const;

    std::vector<Entry> m_entries;
    QUrl m_base;
};

} // namespace weft::detail
