#include "snapshot.h"

#include <support/stage.h>
#include <support/suite.h>

#include <QRandomGenerator>

using namespace weft;
using namespace weft::test;

namespace {

using Described = QMap<QByteArray, QVariant>;
using Maker = VNode (*)(const Described&);

template <class W>
VNode make(const Described& props)
{
    Element<W> element = h<W>();
    if constexpr (requires { element.items(QStringList()); } && !std::same_as<W, QFontComboBox>)
        element.items({"1", "22", "333"});
    for (auto prop = props.begin(); prop != props.end(); ++prop)
        element.property(prop.key(), prop.value());
    return element;
}

/// One of a few values for `property`; invalid for a type that has none here.
QVariant someValue(const QMetaProperty& property, QRandomGenerator& random)
{
    const int n = random.bounded(3);
    const QByteArray name = property.name();
    if (name == "currentIndex")
        return n;
    if (property.isEnumType())
        return property.enumerator().value(random.bounded(property.enumerator().keyCount()));
    switch (property.typeId()) {
    case QMetaType::Bool: return n == 0;
    case QMetaType::Int: return n < 2 ? n + 2 : property.isUser() || name.endsWith("imum") ? 150 : 30;
    case QMetaType::Double: return 0.5 + 70 * n;
    case QMetaType::QString: return QString(n + 1, QChar('1' + n));
    case QMetaType::QSize: return QSize(20 + 10 * n, 20);
    case QMetaType::QDate: return QDate(1990 + 20 * n, 2, 3);
    case QMetaType::QTime: return QTime(4 + 3 * n + (name == "maximumTime" ? 7 : 0), 5);
    case QMetaType::QDateTime: return QDateTime(QDate(1995 + 20 * n, 6, 7), QTime(8, 9));
    case QMetaType::QKeySequence: return QKeySequence(Qt::Key_A + n);
    default: return {};
    }
}

/// Properties that are left out of the comparison and of the views.
QByteArrayList skippedIn(const QByteArray& className)
{
    // The user's, once they have been written.
    QByteArray names = "currentSection currentSectionIndex cursorPosition down modified sliderDown sliderPosition";
    // Qt's classes keep the first hint that they worked out.
    names += " minimumSizeHint sizeHint";
    // These throw away, or are thrown away with, what another property holds.
    names += " documentTitle maxCount modelColumn";
    // Second names for one thing, which could contradict the first.
    names += " currentText html intValue markdown timeSpec";
    if (className != "QDateEdit" && className != "QCalendarWidget")
        names += " date maximumDate minimumDate";
    if (className != "QTimeEdit")
        names += " maximumTime minimumTime time";
    if (className != "QDateTimeEdit")
        names += " dateTime maximumDateTime minimumDateTime";
    // Qt derives the first from a label's text and never takes it back. The second only moves the
    // properties of a list that have never been written.
    names += " mouseTracking viewMode";
    return names.split(' ');
}

bool constrainsValue(const QByteArray& name)
{
    return name.startsWith("minimum") || name.startsWith("maximum") || name == "decimals";
}

/// A value that no prop describes is the user's, and stays where an earlier range has pushed it.
void copyUsersValue(const Described& props, const QWidget& patched, QWidget& fresh)
{
    const QByteArrayList names{"value", "dateTime", "date", "time", "selectedDate"};
    if (std::ranges::any_of(names, [&](const QByteArray& name) { return props.contains(name); }))
        return;
    for (const QByteArray& name : names) {
        if (const QVariant value = patched.property(name); value.isValid())
            fresh.setProperty(name, value);
    }
}

class PatchedPropertiesTest : public Suite {
    Q_OBJECT

    template <class... W>
    static void addRows()
    {
        ((QTest::newRow(W::staticMetaObject.className()) << &W::staticMetaObject << &make<W>), ...);
    }

private slots:
    void equalThoseOfAFreshMount_data()
    {
        QTest::addColumn<const QMetaObject*>("metaObject");
        QTest::addColumn<Maker>("view");
        addRows<QCalendarWidget, QCheckBox, QComboBox, QDateEdit, QDateTimeEdit, QDial, QDoubleSpinBox,
                QGraphicsView, QGroupBox, QKeySequenceEdit, QLCDNumber, QLabel, QLineEdit, QListWidget,
                QPlainTextEdit, QProgressBar, QPushButton, QRadioButton, QScrollBar, QSlider, QSpinBox, QSplitter,
                QTabBar, QTabWidget, QTableWidget, QTextEdit, QTimeEdit, QToolButton, QTreeWidget>();
    }

    /// Each class's own properties come, change and go at random. `WEFT_SEEDS` asks for a longer search.
    void equalThoseOfAFreshMount()
    {
        QFETCH(const QMetaObject*, metaObject);
        QFETCH(Maker, view);
        const int first = QWidget::staticMetaObject.propertyCount();
        const QByteArrayList skipped = skippedIn(metaObject->className());
        const int seeds = std::max(qEnvironmentVariableIntValue("WEFT_SEEDS"), 2);
        for (int seed = 0; seed < seeds; ++seed) {
            QRandomGenerator random(static_cast<quint32>(seed));
            QWidget patchedHost;
            patchedHost.setUpdatesEnabled(false);
            patchedHost.show();
            Described props;
            bool wasConstrained = false;
            App app = mount(view(props), {.into = &patchedHost});
            for (int step = 0; step < 25; ++step) {
                const Described before = props;
                for (int changes = 1 + random.bounded(4); changes > 0; --changes) {
                    const QMetaProperty property =
                        metaObject->property(random.bounded(first, metaObject->propertyCount()));
                    const QVariant value = someValue(property, random);
                    if (random.bounded(8) < props.size() - 1)
                        props.remove(props.keys()[random.bounded(props.size())]);
                    else if (property.isWritable() && value.isValid() && !skipped.contains(property.name()))
                        props[property.name()] = value;
                }
                app.render(view(props));
                QWidget freshHost;
                freshHost.setUpdatesEnabled(false);
                freshHost.show();
                const App fresh = mount(view(props), {.into = &freshHost});
                wasConstrained = wasConstrained || std::ranges::any_of(props.keys(), constrainsValue);
                if (wasConstrained)
                    copyUsersValue(props, *app.widget(), *fresh.widget());

                const QString differs =
                    difference(propertiesOf(*app.widget(), skipped), propertiesOf(*fresh.widget(), skipped));
                if (!differs.isEmpty()) {
                    const auto list = [](const Described& described) {
                        QString text;
                        for (auto prop = described.begin(); prop != described.end(); ++prop)
                            text += ' ' + prop.key() + '=' + printed(prop.value());
                        return text;
                    };
                    qInfo("From%s\n  to%s%s", qPrintable(list(before)), qPrintable(list(props)),
                          qPrintable(differs));
                    QTest::qFail(qPrintable(QString("Seed %1, step %2").arg(seed).arg(step)), __FILE__, __LINE__);
                    break;
                }
            }
        }
    }
};

const bool registered = registerSuite<PatchedPropertiesTest>(__FILE__);

} // namespace

#include "patched_properties_test.moc"
