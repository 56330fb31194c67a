#include <compatibility/stored_data.h>
#include <support/stage.h>
#include <support/suite.h>

#include <QTemporaryDir>

using namespace weft;
using namespace weft::test;

namespace {

const QDir fixtures(WEFT_SOURCE_DIR "/tests/compatibility");

/// Opens the files that each release has written, one folder a release.
class StoredTest : public Suite {
    Q_OBJECT

    /// A copy that the test may change.
    QString copyOf(const QString& name)
    {
        QFETCH_GLOBAL(const QString, release);
        const QString copy = m_folder.filePath(QString::number(++m_copies) + name);
        if (!QFile::copy(fixtures.filePath(release + '/' + name), copy))
            qWarning("Cannot copy %s", qPrintable(name));
        QFile::setPermissions(copy, QFile::ReadOwner | QFile::WriteOwner);
        return copy;
    }

    /// The keys of the settings that `file` does not give as they were stored.
    QStringList misread(const QString& file)
    {
        QStringList keys;
        const EffectScope scope;
        stored::forEachSetting([&]<class T>(const char* key, const T& value) {
            if (scope.run([&] { return setting<T>(key, T(), {.file = file})(); }) != value)
                keys += key;
        });
        return keys;
    }

    QTemporaryDir m_folder;
    int m_copies = 0;

private slots:
    void initTestCase_data()
    {
        QTest::addColumn<QString>("release");
        for (const QString& release : fixtures.entryList(QDir::Dirs | QDir::NoDotAndDotDot))
            QTest::newRow(qPrintable(release)) << release;
    }

    void settingsOpenWhole() { QCOMPARE(misread(copyOf("settings.ini")), QStringList()); }

    void settingsSurviveASaveOfAnother()
    {
        const QString file = copyOf("settings.ini");
        EffectScope().run([&] { setting("added", 0, {.file = file}).set(1); });
        QCOMPARE(misread(file), QStringList());
    }

    void layoutsOpenWhole()
    {
        const Stage stage(stored::workbench(copyOf("layouts.ini")));
        const auto& window = *stage.find<QMainWindow>();
        QCOMPARE(window.size(), QSize(720, 410));
        QCOMPARE(window.toolBarArea(stage.find<QToolBar>("tools")), Qt::BottomToolBarArea);
        QCOMPARE(window.dockWidgetArea(stage.find<QDockWidget>("files")), Qt::LeftDockWidgetArea);
        QCOMPARE(window.dockWidgetArea(stage.find<QDockWidget>("marks")), Qt::RightDockWidgetArea);
        QCOMPARE(stage.find<QSplitter>()->sizes().first(), 150);

        const auto& table = *stage.find<QTableView>();
        QCOMPARE(table.columnWidth(0), 77);
        QCOMPARE(table.horizontalHeader()->visualIndex(1), 0);
        QCOMPARE(table.horizontalHeader()->sortIndicatorSection(), 2);
        QCOMPARE(table.model()->index(1, 0).data().toString(), "Pin");
    }

    void aThemeOpensWhole()
    {
        const Theme ocean = Theme::load(copyOf("theme.json"));
        QCOMPARE(ocean.scheme(), ColorScheme::Dark);
        QCOMPARE(ocean.color(QPalette::Window), QColor("#12303d"));
        QCOMPARE(ocean.color(QPalette::Highlight), QColor("teal"));
        QCOMPARE(ocean.color(QPalette::Base), Theme(ColorScheme::Dark).color(QPalette::Base));
        QCOMPARE(ocean.palette().color(QPalette::Disabled, QPalette::Text), QColor("#5c7a86"));
        QCOMPARE((QList{ocean.muted(), ocean.success(), ocean.warning(), ocean.error()}),
                 (QList<QColor>{"#9fb8c2", "#7fe0a8", "#f0c060", "#ff9c8a"}));
    }

    void todosOpenWhole() { QCOMPARE(todomvc::TodoFile(copyOf("todos.json")).read(), stored::todos()); }
};

const bool registered = registerSuite<StoredTest>(__FILE__);

} // namespace

#include "stored_test.moc"
