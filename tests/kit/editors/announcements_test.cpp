#include <kit/editors/fixture.h>

using namespace weft;
using namespace weft::test;
using namespace weft::testing;

namespace {

/// Notes what screen readers are told, as "event name".
class Announcements {
public:
    Announcements() : m_previous(QAccessible::installUpdateHandler(&note)) { heard().clear(); }
    ~Announcements() { QAccessible::installUpdateHandler(m_previous); }
    Q_DISABLE_COPY_MOVE(Announcements)

    bool has(QAccessible::Event type, const QString& name) const
    {
        return heard().contains(std::pair(type, name));
    }

private:
    static QList<std::pair<QAccessible::Event, QString>>& heard()
    {
        static QList<std::pair<QAccessible::Event, QString>> events;
        return events;
    }
    static void note(QAccessibleEvent* event)
    {
        const QAccessible::Event type = event->type();
        const bool isOfInterest =
            type == QAccessible::Focus || type == QAccessible::ValueChanged || type == QAccessible::StateChanged;
        if (const QAccessibleInterface* source = isOfInterest ? event->accessibleInterface() : nullptr)
            heard() += {type, source->text(QAccessible::Name)};
    }

    QAccessible::UpdateHandler m_previous;
};

class KitAnnouncementsTest : public Suite {
    Q_OBJECT

private slots:
    void screenReaderHearsOfChanges()
    {
        const Harness ui(Column(kit::Switch("Wi-Fi"),
                                kit::SegmentedControl().items({"Day", "Week"}).currentIndex(0),
                                kit::RangeSlider().accessibleName("Price"), kit::TagField().tags({"urgent"}),
                                kit::Select().items({"Chad", "Peru"})));
        if (!QTest::qWaitFor(&QAccessible::isActive, QGuiApplication::platformName() == "offscreen" ? 0 : 3000))
            QSKIP("Qt sends these events only to an AT-SPI bus: set WEFT_TEST_PLATFORM=xcb and "
                  "QT_LINUX_ACCESSIBILITY_ALWAYS_ON=1");
        const Announcements heard;
        ui.type("Wi-Fi", " \t");
        QVERIFY(heard.has(QAccessible::StateChanged, "Wi-Fi"));
        QVERIFY(heard.has(QAccessible::Focus, "Day"));
        press(Qt::Key_Right);
        QVERIFY(heard.has(QAccessible::Focus, "Week"));
        type("\t");
        press(Qt::Key_Right);
        QVERIFY(heard.has(QAccessible::ValueChanged, "Price, minimum"));
        type("\t");
        QVERIFY(heard.has(QAccessible::Focus, "Price, maximum"));
        type("\t");
        press(Qt::Key_Left);
        QVERIFY(heard.has(QAccessible::Focus, "urgent"));
        type("\t ");
        press(Qt::Key_Down);
        QVERIFY(heard.has(QAccessible::Focus, "Peru"));
        press(Qt::Key_Escape);
    }
};

const bool registered = registerSuite<KitAnnouncementsTest>(__FILE__);

} // namespace

#include "announcements_test.moc"
