#include <support/suite.h>

#include <weft/weft.h>

#include <QJsonObject>
#include <QRandomGenerator>
#include <QSettings>
#include <QStringEncoder>
#include <QTemporaryDir>
#include <QTimeZone>

using namespace weft;
using namespace weft::test;

namespace {

/// A type that has no `==`.
struct Marker {
    QDateTime time;

    friend QDataStream& operator<<(QDataStream& out, const Marker& marker) { return out << marker.time; }
    friend QDataStream& operator>>(QDataStream& in, Marker& marker) { return in >> marker.time; }
};

/// Calls `visit(key, value)` for values that are easily lost.
template <class Visitor>
void forEachAwkwardValue(const Visitor& visit)
{
    const QDateTime inTokyo(QDate(2024, 7, 1), QTime(12, 30), QTimeZone("Asia/Tokyo"));
    QFont font(QStringList{"Inter", "DejaVu Sans"}, 11, QFont::Medium);
    font.setLetterSpacing(QFont::AbsoluteSpacing, 1.5);
    visit("numbers/largest", std::numeric_limits<float>::max());
    visit("numbers/smallest", std::numeric_limits<float>::denorm_min());
    visit("numbers/infinite", -std::numeric_limits<double>::infinity());
    visit("numbers/character", u'é');
    visit("lists/shorts", QList<short>{3, 4});
    visit("lists/map", QMap<QString, double>{{"a", 0.1}});
    visit("lists/variants", QVariantList{1, true, 2.5});
    visit("lists/ofOne", QVariantList{QString("a")});
    visit("lists/times", QList{inTokyo});
    visit("lists/blanks", QStringList{"", " ", ""});
    visit("lists/json", QJsonObject{{"a", 1}});
    visit("times/zoned", inTokyo);
    visit("times/ancient", QDate(-44, 3, 15));
    visit("look/hsv", QColor::fromHsv(200, 100, 50));
    visit("look/font", font);
    visit("keys/chord", QKeySequence("Ctrl+K, Ctrl+Shift+C"));
    visit("text/tabbed", QString("C:\temp"));
    visit("text/odd", QString::fromUtf16(u"\xFEFF\0001\xD800 \"\\", 7));
    visit("general/a b/张=[c]", QString("@x; y"));
    visit("own/marker", Marker{inTokyo});
    visit("any", QVariant(5));
}

template <class T>
QByteArray bytesOf(const T& value)
{
    QByteArray bytes;
    QDataStream out(&bytes, QIODevice::WriteOnly);
    out << value;
    return bytes;
}

void expectWarning(const QString& pattern)
{
    QTest::ignoreMessage(QtWarningMsg, QRegularExpression(pattern));
}

void writeFile(const QString& path, const QByteArray& content)
{
    QFile file(path);
    QVERIFY(file.open(QIODevice::WriteOnly) && file.write(content) == content.size());
}

QByteArray contentOf(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

template <class T>
T load(const QString& file, const QString& key)
{
    return EffectScope().run([&] { return setting<T>(key, T(), {.file = file})(); });
}

template <class T>
void store(const QString& file, const QString& key, const T& value)
{
    EffectScope().run([&] { setting<T>(key, T(), {.file = file}).set(value); });
}

// A format that only QSettings can read, as the registry is. Like that, it streams in an old version.
int opaqueWrites = 0;

QSettings::Format opaqueFormat()
{
    const auto read = [](QIODevice& device, QSettings::SettingsMap& map) {
        QDataStream in(&device);
        in.setVersion(QDataStream::Qt_4_0);
        return (in >> map).status() == QDataStream::Ok;
    };
    const auto write = [](QIODevice& device, const QSettings::SettingsMap& map) {
        ++opaqueWrites;
        QDataStream out(&device);
        out.setVersion(QDataStream::Qt_4_0);
        return (out << map).status() == QDataStream::Ok;
    };
    static const QSettings::Format format = QSettings::registerFormat("opaque", read, write);
    return format;
}

/// Makes the application's settings lie in `folder`, until the result ends.
auto useApplicationSettings(QSettings::Format format, const QString& folder)
{
    QCoreApplication::setOrganizationName("WeftTests");
    QSettings::setDefaultFormat(format);
    QSettings::setPath(format, QSettings::UserScope, folder + "/user");
    QSettings::setPath(format, QSettings::SystemScope, folder + "/system");
    return qScopeGuard([] {
        QCoreApplication::setOrganizationName({});
        QSettings::setDefaultFormat(QSettings::NativeFormat);
    });
}

class SettingFileTest : public Suite {
    Q_OBJECT

    QString newPath() { return m_folder.filePath(QString::number(++m_fileCount)); }
    QString newFile(const QByteArray& content)
    {
        QString path = newPath();
        writeFile(path, content);
        return path;
    }

    QTemporaryDir m_folder;
    int m_fileCount = 0;

private slots:
    void everyValueComesBackInANewProcess_data()
    {
        QTest::addColumn<bool>("isIni");
        QTest::newRow("INI") << true;
        QTest::newRow("another format") << false;
    }
    /// One process writes, the next saves another key while it knows none of the types, and the last reads.
    void everyValueComesBackInANewProcess()
    {
        QFETCH(const bool, isIni);
        const QString role = qEnvironmentVariable("WEFT_TEST_ROLE");
        if (role.isEmpty()) {
            const QString folder = newPath();
            for (const QString& next : isIni ? QStringList{"write", "add", "read"} : QStringList{"write", "read"})
                QCOMPARE(failureInNewProcess({{"WEFT_TEST_ROLE", next}, {"WEFT_TEST_FOLDER", folder}}), "");
            return;
        }
        const auto restore = useApplicationSettings(isIni ? QSettings::IniFormat : opaqueFormat(),
                                                    qEnvironmentVariable("WEFT_TEST_FOLDER"));
        if (role == "add") {
            store({}, "lists/added", 1);
            return;
        }
        if (!isIni) // Unlike the registry, this format decodes all values at once.
            forEachAwkwardValue([]<class T>(const char* /*key*/, const T& /*value*/) { qRegisterMetaType<T>(); });
        QStringList lost;
        const EffectScope scope;
        forEachAwkwardValue([&]<class T>(const char* key, const T& value) {
            const Ref<T> state = scope.run([&] { return setting<T>(key, T()); });
            if (role == "write")
                state.set(value);
            if (bytesOf(state()) != bytesOf(value))
                lost += key;
        });
        QCOMPARE(lost.join(' '), "");
    }

    void qSettingsAndWeftReadEachOther()
    {
        const QString ours = newPath();
        const QString theirs = newPath();
        const QString alphabet = QString::fromUtf16(u"a1 \t\n\r\\\",;=@#%[(é张\0:", 20);
        QRandomGenerator random(1);
        QMap<QString, QStringList> values;
        for (int index = 0; index < 500; ++index) {
            QStringList words(1 + random.bounded(4));
            for (QString& word : words) {
                for (int length = random.bounded(6); length > 0; --length)
                    word += alphabet[random.bounded(20)];
            }
            values[QString("g%1/k%2%3").arg(index % 7).arg(words.takeFirst()).arg(index)] = words;
        }
        const auto forEachValue = [&](const auto& visit) {
            const EffectScope scope;
            for (const auto& [key, words] : values.asKeyValueRange())
                scope.run([&] { visit(key, words); });
        };
        {
            QSettings settings(theirs, QSettings::IniFormat);
            forEachValue([&](const QString& key, const QStringList& words) {
                settings.setValue(key, words);
                setting<QStringList>(key, {"unset"}, {.file = ours}).set(words);
            });
        }
        const QSettings settings(newFile(contentOf(ours)), QSettings::IniFormat);
        QCOMPARE(settings.status(), QSettings::NoError);
        forEachValue([&](const QString& key, const QStringList& words) {
            QCOMPARE(settings.value(key, "unset").toStringList(), words);
            QCOMPARE(setting<QStringList>(key, {"unset"}, {.file = theirs})(), words);
        });

        QFont font("Inter", 11);
        font.setWordSpacing(2);
        store(ours, "font", font);
        QCOMPARE(QSettings(ours, QSettings::IniFormat).value("font").value<QFont>().family(), "Inter");
    }

    void aTypedValueIsReadAndKept_data()
    {
        QTest::addColumn<QByteArray>("typed");
        QTest::addColumn<QString>("value");
        QTest::addColumn<QString>("warning");
        const auto row = [](const char* name, const QByteArray& typed, const QString& value,
                            const QString& warning = {}) { QTest::newRow(name) << typed << value << warning; };
        row("folder", R"(D:\Work\)", R"(D:\Work\)");
        row("drive", R"(D:\)", R"(D:\)");
        row("share", R"(\\server\share ; note)", R"(\\server\share)");
        row("quoted folder", R"("C:\Program Files\")", R"(C:\Program Files\)");
        row("inches", "24\" screen", "24\" screen");
        row("two inches", R"(24" x 36")", R"(24" x 36")");
        row("commas", "a,b,  c", "a,b,  c");
        row("continued", "one \\\r\ntwo", "one two");
        row("two lines", "\"one\r\ntwo\"", "one\r\ntwo");
        row("escapes or a path", R"(C:\temp)", "C:\temp", "looks like a path");
        row("semicolon", "a;b", "a", "ends at its semicolon");
        row("unknown type", R"(@Variant(\0\0))", "", "is damaged");
#ifndef Q_OS_WIN
        row("ANSI", "Caf\xE9 \x80", "Café €", "not in UTF-8");
#endif
    }
    void aTypedValueIsReadAndKept()
    {
        QFETCH(const QByteArray, typed);
        QFETCH(const QString, warning);
        const QByteArray start = "; Mine\r\n# too\r\n[editor]\r\nplace = " + typed + "\r\nsize = ";
        const QString file = newFile(start + "12 ; points");
        if (!warning.isEmpty())
            expectWarning(warning);
        QTEST(load<QString>(file, "editor/place"), "value");
        QCOMPARE(load<int>(file, "editor/size"), 12);
        store(file, "editor/size", 13);
        QCOMPARE(contentOf(file), start + "13 ; points\r\n\r\n[weft]\r\nformat=1\r\n");
    }

#ifndef Q_OS_WIN
    void aKeyInAnotherCaseIsPointedOut()
    {
        expectWarning("\"Editor/Size\" differs only in case");
        QCOMPARE(load<int>(newFile("[Editor]\nSize=12\n"), "editor/size"), 0);
    }
#endif

    void newKeysFindTheirPlaces()
    {
        const QString file = newFile("top=1\n[b]\nk=\nx=Caf\xE9\n[a]\nm=D:\\\n");
        EffectScope().run([&] {
            for (const char* key : {"b/k", "b/l", "b/a", "/a//n/o", "added", "c/d"})
                setting(key, "", {.file = file}).set("é");
        });
        QCOMPARE(contentOf(file),
                 "top=1\nadded=\\xe9\n[b]\na=\\xe9\nk=\\xe9\nl=\\xe9\nx=Caf\xE9\n[a]\nm=D:\\\n\nn\\o=\\xe9\n\n"
                 "[weft]\nformat=1\n\n[c]\nd=\\xe9\n");
        QCOMPARE(QSettings(file, QSettings::IniFormat).value("a/n/o").toString(), "é");
    }

    void wideEncodingsAreReadAndBecomeUtf8()
    {
        using enum QStringConverter::Encoding;
        using Flag = QStringConverter::Flag;
        const QString text = "[shop]\r\nname=Café 😀\r\n";
        for (const auto& [encoding, flag] :
             {std::pair(Utf16LE, Flag::WriteBom), std::pair(Utf16BE, Flag::WriteBom),
              std::pair(Utf16LE, Flag::Default), std::pair(Utf32LE, Flag::WriteBom)}) {
            const QByteArray bytes = QStringEncoder(encoding, flag)(text);
            const QString file = newFile(bytes);
            QCOMPARE(load<QString>(file, "shop/name"), "Café 😀");
            QCOMPARE(contentOf(file), bytes);
            store(file, "shop/size", 1);
            QVERIFY(contentOf(file).startsWith(text.toUtf8() + "size=1\r\n"));
        }
    }

    void aFileThatIsNoTextIsLeftAlone()
    {
        for (const auto& [bytes, cause] : {std::pair(QByteArray("\xFF\xFE"
                                                                "a\0=\0"
                                                                "1",
                                                                7),
                                                     "UTF-16LE but is damaged"),
                                           std::pair(QByteArray("a=1\n\0\0\0", 7), "zero bytes")}) {
            const QString file = newFile(bytes);
            expectWarning(QString("cannot be read.*") + cause);
            expectWarning(QString("could not be saved.*") + cause);
            store(file, "b", 2);
            QCOMPARE(contentOf(file), bytes);
        }
    }

    void eachFailedSaveIsReportedAndMadeUpFor()
    {
        const QString folder = newPath();
        const QString file = folder + "/a.ini";
        writeFile(folder, "in the way");
        const EffectScope scope;
        for (const char* key : {"a", "b"}) {
            expectWarning("could not be saved.*folder");
            scope.run([&] { setting(key, 0, {.file = file}).set(1); });
            QCoreApplication::processEvents();
        }
        QFile::remove(folder);
        scope.run([&] { setting("c", 0, {.file = file}).set(1); });
        QVERIFY(contentOf(file).contains("a=1\nb=1\nc=1\n"));
    }

    void whatOthersWriteMeanwhileIsKept()
    {
        const QString file = newFile("size=12\n");
        const EffectScope scope;
        const Ref size = scope.run([&] { return setting("size", 0, {.file = file}); });
        writeFile(file, "size=12\nname=Ada\n");
        size.set(13);
        QVERIFY(contentOf(file).startsWith("size=13\nname=Ada\n"));

        const QByteArray later = "size=12 points\n[weft]\nformat=2\n";
        writeFile(file, later);
        expectWarning("has format 2");
        size.set(14);
        QCOMPARE(contentOf(file), later);
    }

    void theSmallestChangeIsStored()
    {
        const QString file = newFile("ratio=1\n");
        store(file, "ratio", 1 + 1e-15);
        QVERIFY(load<double>(file, "ratio") > 1);
    }

    void theApplicationsOwnQSettingsKeepInStep()
    {
#if defined(Q_OS_WIN) || defined(Q_OS_DARWIN)
        const QSettings::Format native = QSettings::IniFormat; // The true one cannot be sent to a folder.
#else
        const QSettings::Format native = QSettings::NativeFormat;
#endif
        for (const QSettings::Format format : {native, opaqueFormat()}) {
            const auto restore = useApplicationSettings(format, newPath());
            QSettings(format, QSettings::SystemScope, "WeftTests").setValue("shared", 4);
            QSettings own;
            own.setValue("size", 10);
            EffectScope().run([&] {
                QCOMPARE(setting("shared", 0)(), 4);
                const Ref size = setting("size", 0);
                QCOMPARE(size(), 10);
                for (int next = 11; next < 15; ++next) {
                    size.set(next);
                    QCOMPARE(own.value("size").toInt(), next);
                }
            });
        }
    }

    void manyKeysCostAFewSaves()
    {
        const auto restore = useApplicationSettings(opaqueFormat(), newPath());
        const EffectScope scope;
        opaqueWrites = 0;
        for (int index = 0; index < 2000; ++index)
            scope.run([&] { setting(QString::number(index), -1).set(index); });
        QCoreApplication::processEvents();
        QCOMPARE(opaqueWrites, 9);
        QCOMPARE(QSettings().value("1999").toInt(), 1999);
    }
};

const bool registered = registerSuite<SettingFileTest>(__FILE__);

} // namespace

#include "setting_file_test.moc"
