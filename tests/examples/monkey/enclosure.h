#pragma once

#include <QDir>
#include <QMap>
#include <QTemporaryDir>
#include <QUrl>

namespace weft::test {

/// While it lives, the home folder, the working folder and all settings are in a temporary folder, and a URL
/// opens nothing.
class Enclosure : public QObject {
    Q_OBJECT

public:
    Enclosure();
    ~Enclosure() override;
    Q_DISABLE_COPY_MOVE(Enclosure)

    QDir home() const { return m_home.path(); }
    /// Those that would have been opened.
    QList<QUrl> urls() const { return m_urls; }

private slots:
    void keep(const QUrl& url) { m_urls += url; }

private:
    QTemporaryDir m_home;
    QString m_outerFolder = QDir::currentPath();
    QMap<QByteArray, QByteArray> m_outerEnvironment;
    QList<QUrl> m_urls;
};

} // namespace weft::test
