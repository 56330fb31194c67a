#include <examples/monkey/enclosure.h>

#include <QCoreApplication>
#include <QDesktopServices>
#include <QSettings>

#include <array>

namespace weft::test {
namespace {

constexpr std::array homeVariables{"HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME"};
constexpr std::array schemes{"", "file", "ftp", "http", "https", "mailto"};

} // namespace

Enclosure::Enclosure()
{
    if (!m_home.isValid() || !QDir::setCurrent(m_home.path()))
        qFatal("The enclosure has no folder: %s", qUtf8Printable(m_home.errorString()));
    for (const char* name : homeVariables) {
        m_outerEnvironment.insert(name, qgetenv(name));
        qputenv(name, QFile::encodeName(m_home.path()));
    }
    QCoreApplication::setOrganizationName("weft-tests");
    QSettings::setDefaultFormat(QSettings::IniFormat);
    // Qt's own dialogs remember things in the native format.
    for (const QSettings::Format format : {QSettings::IniFormat, QSettings::NativeFormat})
        QSettings::setPath(format, QSettings::UserScope, m_home.path());
    for (const char* scheme : schemes)
        QDesktopServices::setUrlHandler(scheme, this, "keep");
}

Enclosure::~Enclosure()
{
    for (const char* scheme : schemes)
        QDesktopServices::unsetUrlHandler(scheme);
    for (const auto& [name, value] : m_outerEnvironment.asKeyValueRange()) {
        if (value.isNull())
            qunsetenv(name.constData());
        else
            qputenv(name.constData(), value);
    }
    QDir::setCurrent(m_outerFolder);
}

} // namespace weft::test
