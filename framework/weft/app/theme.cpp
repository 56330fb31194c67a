#include <weft/app/theme.h>

#include <weft/app/builtin_themes.h>
#include <weft/reactive/error.h>

#include <QFile>
#include <QJsonDocument>
#include <QJsonObject>
#include <QMetaEnum>
#include <QStringDecoder>

namespace weft {

class Theme::Reader {
public:
    explicit Reader(QString source) : m_source(std::move(source)) {}

    enum class Kind { Builtin, Derived };
    Theme read(const QByteArray& bytes, Kind kind) const
    {
        const QJsonObject root = parse(bytes);
        if (root[u"format"].toInt() != 1)
            fail(QStringLiteral("\"format\" must be 1"));
        const QString base = root[u"base"].toString();
        if (base != u"light" && base != u"dark")
            fail(QStringLiteral("\"base\" must be \"light\" or \"dark\""));
        const ColorScheme scheme = base == u"dark" ? ColorScheme::Dark : ColorScheme::Light;
        Theme theme = kind == Kind::Builtin ? Theme(Blank()) : Theme(scheme);
        theme.m_scheme = scheme;

        for (const QString& key : root.keys()) {
            if (key != u"format" && key != u"base" && key != u"colors" && key != u"disabled")
                fail(QStringLiteral("\"%1\" is not part of a theme").arg(key));
        }
        readColors(root, QStringLiteral("colors"), QPalette::All, theme);
        readColors(root, QStringLiteral("disabled"), QPalette::Disabled, theme);
        return theme;
    }

    [[noreturn]] void fail(const QString& fault) const
    {
        throw Error(QStringLiteral("The theme %1 cannot be used: %2").arg(m_source, fault));
    }

private:
    QJsonObject parse(const QByteArray& bytes) const
    {
        QStringDecoder decoder(QStringConverter::encodingForData(bytes, u'{').value_or(QStringConverter::Utf8));
        const QByteArray text = QString(decoder(bytes)).toUtf8();
        QJsonParseError error;
        const QJsonDocument document = QJsonDocument::fromJson(text, &error);
        if (error.error != QJsonParseError::NoError)
            fail(QStringLiteral("line %1: %2")
                     .arg(text.left(error.offset).count('\n') + 1)
                     .arg(error.errorString()));
        return document.object();
    }

    void readColors(const QJsonObject& root, const QString& section, QPalette::ColorGroup group,
                    Theme& theme) const
    {
        if (root.contains(section) && !root[section].isObject())
            fail(QStringLiteral("\"%1\" must be an object").arg(section));
        const QJsonObject colors = root[section].toObject();
        for (const QString& name : colors.keys()) {
            const QColor color = QColor::fromString(colors[name].toString().trimmed());
            if (!color.isValid())
                fail(QStringLiteral("\"%1\" must be a colour, such as \"#3366cc\"").arg(name));
            if (QColor* own = group == QPalette::All ? meaningNamed(name, theme) : nullptr)
                *own = color;
            else
                setRole(theme.m_palette, group, roleNamed(name), color);
        }
    }

    /// A role that looks different when disabled goes on doing so.
    static void setRole(QPalette& palette, QPalette::ColorGroup group, QPalette::ColorRole role,
                        const QColor& color)
    {
        const bool isSet = palette.isBrushSet(QPalette::Disabled, role);
        const QColor disabled = palette.color(QPalette::Disabled, role);
        const bool keepsDisabled =
            group == QPalette::All && isSet && disabled != palette.color(QPalette::Active, role);
        palette.setColor(group, role, color);
        if (keepsDisabled)
            palette.setColor(QPalette::Disabled, role, disabled);
    }

    static QColor* meaningNamed(const QString& name, Theme& theme)
    {
        if (name == u"muted")
            return &theme.m_muted;
        if (name == u"success")
            return &theme.m_success;
        if (name == u"warning")
            return &theme.m_warning;
        return name == u"error" ? &theme.m_error : nullptr;
    }

    QPalette::ColorRole roleNamed(const QString& name) const
    {
        const QByteArray key = (name.left(1).toUpper() + name.mid(1)).toUtf8();
        const int role = QMetaEnum::fromType<QPalette::ColorRole>().keyToValue(key.constData());
        if (role < 0 || role >= QPalette::NColorRoles || role == QPalette::NoRole)
            fail(QStringLiteral("there is no colour called \"%1\"").arg(name));
        return static_cast<QPalette::ColorRole>(role);
    }

    QString m_source;
};

Theme::Theme(ColorScheme scheme)
{
    if (scheme == ColorScheme::Light || scheme == ColorScheme::Dark) {
        const char* json = scheme == ColorScheme::Dark ? detail::darkThemeJson : detail::lightThemeJson;
        *this = Reader(QStringLiteral("of Weft")).read(json, Reader::Kind::Builtin);
        return;
    }
    // The palette is the application's, and the other colours are those that suit it.
    const Theme nearest(isDark() ? ColorScheme::Dark : ColorScheme::Light);
    m_muted = nearest.m_muted;
    m_success = nearest.m_success;
    m_warning = nearest.m_warning;
    m_error = nearest.m_error;
}

Theme Theme::load(const QString& path)
{
    const Reader reader(path);
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        reader.fail(file.errorString());
    return reader.read(file.readAll(), Reader::Kind::Derived);
}

bool Theme::isDark() const
{
    return color(QPalette::WindowText).lightness() > color(QPalette::Window).lightness();
}

QPalette textPalette(const QColor& color)
{
    QPalette palette;
    for (const QPalette::ColorRole role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(QPalette::Active, role, color);
        palette.setColor(QPalette::Inactive, role, color);
    }
    return palette;
}

} // namespace weft
