// A preferences window with 20 pages of 50 fields, from nothing until it is painted.

#include "parts.h"

#include <measure.h>

#include <weft/weft.h>

#include <QFormLayout>

#include <memory>

namespace weft::bench {
namespace {

constexpr int pageCount = 20;
constexpr int fieldCount = 50;
constexpr QSize windowSize(800, 600);

QString nameOf(const char* what, int number)
{
    return QString("%1 %2").arg(what).arg(number);
}

QStringList choices()
{
    return {"Never", "Sometimes", "Always"};
}

Render PreferencesPage(Props<int> /*number*/)
{
    std::vector<VNode> fields;
    for (int field = 0; field < fieldCount; ++field) {
        const QString name = nameOf("Setting", field);
        switch (field % 4) {
        case 0: fields.push_back(LineEdit().bind(Ref<QString>("Text")).label(name)); break;
        case 1: fields.push_back(SpinBox().bind(Ref(field)).label(name)); break;
        case 2: fields.push_back(CheckBox("Enabled").bind(Ref(true)).label(name)); break;
        default: fields.push_back(ComboBox().items(choices()).bind(Ref(1)).label(name));
        }
    }
    return [fields] { return ScrollArea(Form(fields)); };
}

App openWeft(bool isLazy)
{
    std::vector<VNode> pages;
    for (int number = 0; number < pageCount; ++number) {
        Component page = h<PreferencesPage>(number);
        pages.push_back((isLazy ? WhenShown(page) : page).label(nameOf("Page", number)));
    }
    return mount(Window(Tabs(pages)).size(windowSize));
}

QWidget* createField(int field, QWidget* parent)
{
    if (field % 4 == 0)
        return new QLineEdit("Text", parent);
    if (field % 4 == 1) {
        auto* number = new QSpinBox(parent);
        number->setValue(field);
        return number;
    }
    if (field % 4 == 2) {
        auto* check = new QCheckBox("Enabled", parent);
        check->setChecked(true);
        return check;
    }
    auto* combo = new QComboBox(parent);
    combo->addItems(choices());
    combo->setCurrentIndex(1);
    return combo;
}

std::unique_ptr<QWidget> openPlain()
{
    auto window = std::make_unique<QWidget>();
    auto* tabs = new QTabWidget(window.get());
    (new QVBoxLayout(window.get()))->addWidget(tabs);
    for (int number = 0; number < pageCount; ++number) {
        auto* area = new QScrollArea;
        tabs->addTab(area, nameOf("Page", number));
        auto* page = new QWidget(area->viewport());
        auto* form = new QFormLayout(page);
        for (int field = 0; field < fieldCount; ++field)
            form->addRow(nameOf("Setting", field), createField(field, page));
        area->setWidgetResizable(true);
        area->setWidget(page);
    }
    window->resize(windowSize);
    window->show();
    return window;
}

template <class Open>
auto timeOpening(Samples& times, const Open& open)
{
    decltype(open()) opened;
    times.add(millisecondsFor([&] {
        opened = open();
        runUntilPainted();
    }));
    return opened;
}

} // namespace

void reportStartUp()
{
    Samples plain;
    Samples eager;
    Samples lazy;
    Samples turn;
    for (int round = 0; round < 11; ++round) {
        timeOpening(plain, &openPlain);
        timeOpening(eager, [] { return openWeft(false); }).unmount();
        runUntilPainted();
        const App app = timeOpening(lazy, [] { return openWeft(true); });
        const auto spinBoxes = [&] { return app.widget()->findChildren<QSpinBox*>().size(); };
        const qsizetype onOnePage = spinBoxes();
        turn.add(millisecondsFor([&] {
            app.widget()->findChild<QTabWidget*>()->setCurrentIndex(1);
            runUntilPainted();
        }));
        require(onOnePage > 0 && spinBoxes() == 2 * onOnePage, "each page that was shown has its fields");
    }
    printTable("A window with 20 pages of 50 fields, in ms", {"Step", "Weft", "Plain Qt", "Times faster"});
    printRow({"Start-up, with all pages made", eager.toString(), plain.toString(),
              number(plain.median() / eager.median())});
    printRow({"Start-up, with `WhenShown`", lazy.toString(), plain.toString(),
              atLeast(plain.median() / lazy.median(), 5)});
    printRow({"The first turn to another page", turn.toString(), "-", "-"});
}

} // namespace weft::bench
