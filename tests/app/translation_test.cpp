#include <support/stage.h>
#include <support/suite.h>

#include <QLibraryInfo>
#include <QProcess>
#include <QTemporaryDir>
#include <QTranslator>

using namespace weft;
using namespace weft::test;

namespace {

Render Greeting()
{
    const Ref<QString> name;
    return [=] {
        return Row(Label(translate("Greeting", "Name")), LineEdit().bind(name).use(autofocus()),
                   Button().text([] { return weft::translate("Greeting", "%n file(s)", nullptr, 2); }));
    };
}

int runTool(const QString& name, const QStringList& arguments)
{
    return QProcess::execute(QLibraryInfo::path(QLibraryInfo::BinariesPath) + '/' + name,
                             QStringList("-silent") + arguments);
}

class TranslationTest : public Suite {
    Q_OBJECT

    QString catalog() const { return m_folder.filePath("sample"); }
    QTemporaryDir m_folder;

private slots:
    /// Goes a translator's way, from the strings of this very file.
    void initTestCase()
    {
        QFile file(catalog() + "_zh_CN.ts");
        QCOMPARE(runTool("lupdate", {WEFT_SOURCE_DIR "/tests/app/translation_test.cpp", "-ts", file.fileName()}),
                 0);
        QVERIFY(file.open(QIODevice::ReadWrite));
        QByteArray text = file.readAll();
        text.replace("></translation>", ">姓名</translation>")
            .replace("></numerusform>", ">%n 个文件</numerusform>");
        QVERIFY(file.seek(0) && file.write(text) == text.size());
        file.close();
        QCOMPARE(runTool("lrelease", {file.fileName()}), 0);
    }

    void textsFollowTheLanguageAndNothingIsLost()
    {
        const auto restore = qScopeGuard([before = QLocale()] { setLanguage(before); });
        const Stage stage(h<Greeting>());
        type("Ada");
        press(Qt::Key_Left);
        QVERIFY(setLanguage(QLocale(QLocale::Chinese), {catalog()}));
        settle();
        type("-");
        QCOMPARE(stage.texts(), "姓名 Ad-a 2 个文件");
        QVERIFY(!setLanguage(QLocale(QLocale::English), {catalog()}));
        settle();
        QCOMPARE(stage.texts(), "Name Ad-a 2 file(s)");

        QTranslator own;
        QVERIFY(own.load(catalog() + "_zh_CN") && QCoreApplication::installTranslator(&own));
        settle();
        QCOMPARE(stage.find<QLabel>()->text(), "姓名");
    }

    void theFirstOfTheUsersLanguagesThatCanBeShownWins_data()
    {
        QTest::addColumn<QString>("languages");
        QTest::addColumn<QString>("file");
        QTest::addColumn<QString>("shown");
        QTest::newRow("English needs no file") << "en_US:de" << "de" << "Name";
        QTest::newRow("English comes second") << "fr:en_GB:de" << "de" << "Name";
        QTest::newRow("the first has no file") << "fr:de" << "de" << "姓名";
        QTest::newRow("a near match") << "de_AT:en" << "de" << "姓名";
        QTest::newRow("another English") << "en_GB:en_US" << "en_US" << "姓名";
    }
    void theFirstOfTheUsersLanguagesThatCanBeShownWins()
    {
        QFETCH(const QString, languages);
        QFETCH(const QString, file);
        if (qEnvironmentVariable("LANGUAGE") != languages) { // Qt reads it once.
            QCOMPARE(failureInNewProcess({{"LANGUAGE", languages}}), "");
            return;
        }
        QVERIFY(QFile::copy(catalog() + "_zh_CN.qm", catalog() + '_' + file + ".qm"));
        setLanguage(QLocale::system(), {catalog()});
        QTEST(translate("Greeting", "Name"), "shown");
    }

    void directionAndFormatsFollowTheLocale()
    {
        const auto restore = qScopeGuard([before = QLocale()] { setLanguage(before); });
        const Stage stage(Row(Label([] { return language().toString(1234.5); }), DoubleSpinBox().value(1.5)));
        setLanguage(QLocale(QLocale::Hebrew));
        settle();
        QVERIFY(stage.find<QLabel>()->x() > stage.find<QDoubleSpinBox>()->x());
        setLanguage(QLocale(QLocale::German));
        settle();
        QVERIFY(stage.find<QLabel>()->x() < stage.find<QDoubleSpinBox>()->x());
        QCOMPARE(stage.texts(), "1.234,5 1,50");
    }
};

const bool registered = registerSuite<TranslationTest>(__FILE__);

} // namespace

#include "translation_test.moc"
