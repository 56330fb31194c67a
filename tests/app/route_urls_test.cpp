#include <support/suite.h>

#include <weft/app/route_urls.h>

#include <QPoint>

using namespace weft;
using namespace weft::test;

namespace {

struct Start {};
struct NewNote {};
struct Named {
    QString name;
    QString find = "all";
    std::optional<QString> tag = "new";
    bool operator==(const Named&) const = default;
};
enum class Shade : quint8 { Light, Dark };
struct Typed {
    qint8 small = 0;
    quint64 large = 0;
    double ratio = 0;
    bool flag = false;
    Shade shade = Shade::Light;
    Qt::SortOrder order = Qt::AscendingOrder;
    QUuid id;
    QDate day;
    std::optional<int> page;
    QPoint at;
    bool operator==(const Typed&) const = default;
};
using Urls = RouteUrls<Router<Start, NewNote, Named, Typed>>;

Urls makeUrls()
{
    const auto pointText = [](QPoint point) { return QString("%1,%2").arg(point.x()).arg(point.y()); };
    const auto readPoint = [](const QString& text) {
        const QStringList parts = text.split(',');
        return parts.size() == 2 ? std::optional(QPoint(parts[0].toInt(), parts[1].toInt())) : std::nullopt;
    };
    return Urls(RouteUrl<Start>("/"),
                RouteUrl<Named>("/notes/:name")
                    .field("name", &Named::name)
                    .field("find", &Named::find)
                    .field("tag", &Named::tag),
                RouteUrl<NewNote>("/notes/new"), RouteUrl<Start>("/index.html"),
                RouteUrl<Typed>("/typed/:small")
                    .field("small", &Typed::small)
                    .field("large", &Typed::large)
                    .field("ratio", &Typed::ratio)
                    .field("flag", &Typed::flag)
                    .field("shade", &Typed::shade)
                    .field("order", &Typed::order)
                    .field("id", &Typed::id)
                    .field("day", &Typed::day)
                    .field("page", &Typed::page)
                    .field("at", &Typed::at, pointText, readPoint));
}

template <class F>
QString failureOf(const F& code)
{
    try {
        code();
    } catch (const Error& error) {
        return error.message();
    }
    return "no error";
}

class RouteUrlsTest : public Suite {
    Q_OBJECT

private slots:
    void routesAreWrittenPlainly()
    {
        const Urls urls = makeUrls();
        QCOMPARE(urls.toUrl(Start{}).toEncoded(), "/");
        QCOMPARE(urls.toUrl(Named{"a b"}).toEncoded(), "/notes/a%20b");
        QCOMPARE(urls.toUrl(Named{"new", "", std::nullopt}).toEncoded(), "/notes/=new?find=&tag");
        QCOMPARE(urls.toUrl(Typed{.small = -3, .order = Qt::DescendingOrder, .page = 2}).toEncoded(),
                 "/typed/-3?order=DescendingOrder&page=2");
        QCOMPARE(urls.withBase(QUrl("https://example.org/app/")).toUrl(NewNote{}).toEncoded(),
                 "https://example.org/app/notes/new");
    }

    void whatOthersWriteIsRead()
    {
        const Urls urls = makeUrls().withBase(QUrl("notes://app"));
        QVERIFY(std::holds_alternative<Start>(urls.fromUrl(QUrl("notes://app"))));
        QVERIFY(std::holds_alternative<Start>(urls.fromUrl(QUrl("/index.html"))));
        QVERIFY(std::holds_alternative<NewNote>(urls.fromUrl(QUrl("NOTES://App/notes/new/#top"))));
        QVERIFY(std::get<Named>(urls.fromUrl(QUrl("/notes/=a+b?source=mail&find=c+d&name=x")))
                == (Named{"=a+b", "c d"}));
    }

    void anyTextComesBack()
    {
        QStringList texts{"",       ".",   "..",     "new", "=new",  "=",     "/",        "//",
                          "a/../b", "%",   "%41",    "%2F", "%25",   "a+b c", "?x=1&y#z", " ",
                          "\n",     "all", "日本語", "😀",  ":name", "~"};
        QString all;
        for (int unit = 0; unit <= 0xffff; ++unit) {
            all += QChar(unit);
            if (unit < 0x100 || unit == 0xd800 || unit == 0xdfff || unit == 0xfeff || unit >= 0xfffd)
                texts << QChar(unit);
        }
        texts << all;
        for (const Urls& urls : {makeUrls(), makeUrls().withBase(QUrl("notes://app/a%20b"))}) {
            for (const QString& text : std::as_const(texts)) {
                const Named route{text, text, text};
                const QUrl url = urls.toUrl(route);
                for (const QUrl& passed : {url, QUrl(url.toString()), QUrl::fromEncoded(url.toEncoded()),
                                           url.adjusted(QUrl::NormalizePathSegments)})
                    QVERIFY2(std::get<Named>(urls.fromUrl(passed)) == route, passed.toEncoded().left(200));
            }
        }
    }

    void everyTypeComesBack()
    {
        const Urls urls = makeUrls();
        const Typed route{-128,
                          ~0ULL,
                          1e300 / 3,
                          true,
                          Shade::Dark,
                          Qt::DescendingOrder,
                          QUuid::createUuid(),
                          QDate(2024, 2, 29),
                          0,
                          QPoint(-1, 2)};
        QVERIFY(std::get<Typed>(urls.fromUrl(urls.toUrl(route))) == route);
    }

    void aBadUrlSaysWhatIsWrong_data()
    {
        QTest::addColumn<QString>("fault");
        QTest::newRow("/nowhere") << "matches no route. There are /, /notes/:name";
        QTest::newRow("/notes/a/b") << "matches no route";
        QTest::newRow("") << "An empty URL";
        QTest::newRow("notes://[app") << "is not valid";
        QTest::newRow("other://app/") << "is not below \"notes://app\"";
        QTest::newRow("notes://elsewhere/") << "is not below";
        QTest::newRow("/notes/%FF") << "not UTF-8";
        QTest::newRow("/notes/%C0%AF") << "not UTF-8";
        QTest::newRow("/notes/a?find=1&find=2") << "gives \"find\" twice";
        QTest::newRow("/typed/128") << "has \"128\" for \"small\"";
        QTest::newRow("/typed/7x") << "has \"7x\" for \"small\"";
        for (const QString item : {"large=-1", "ratio=1,5", "flag=yes", "shade=256", "order=Up", "id=12",
                                   "day=2023-02-29", "page=", "at=1"})
            QTest::newRow(qPrintable("/typed/1?" + item)) << QString("for \"%1\"").arg(item.section('=', 0, 0));
    }

    void aBadUrlSaysWhatIsWrong()
    {
        QFETCH(QString, fault);
        const Urls urls = makeUrls().withBase(QUrl("notes://app"));
        const QUrl url(QTest::currentDataTag());
        const QString message = failureOf([&] { urls.fromUrl(url); });
        QVERIFY2(message.contains(fault), qPrintable(message));
        QVERIFY(!urls.find(url));
    }

    void aBadPathSaysWhatIsWrong()
    {
        const auto faultOf = [](const char* path) {
            return failureOf([&] {
                const RouteUrls<Router<Named>> urls(
                    RouteUrl<Named>("/a/:x").field("x", &Named::name),
                    RouteUrl<Named>(path).field("name", &Named::name).field("tag", &Named::tag));
            });
        };
        QVERIFY(faultOf("b").contains("must begin with /"));
        QVERIFY(faultOf("/b/:id").contains("no field() for :id"));
        QVERIFY(faultOf("/b/:tag").contains("belongs in the query"));
        QVERIFY(faultOf("/:name/:name").contains("twice"));
        QVERIFY(faultOf("/a/:name").contains("cannot be told from \"/a/:x\""));
        QCOMPARE(faultOf("/:name/b"), "no error");
    }
};

const bool registered = registerSuite<RouteUrlsTest>(__FILE__);

} // namespace

#include "route_urls_test.moc"
