#include "specimens.h"
#include "style_scope.h"

#include <support/suite.h>

#include <weft/kit.h>

#include <QCalendarWidget>
#include <QFormLayout>
#include <QScrollBar>
#include <QStyleOption>
#include <QTableView>

#include <climits>

using namespace weft;
using namespace weft::test;

namespace {

/// The first and last row of `rect` in which something is drawn in the colour of text.
std::pair<int, int> textRows(const QImage& picture, const QRect& rect)
{
    std::pair rows{INT_MAX, -1};
    for (int y = rect.top(); y <= rect.bottom(); ++y) {
        for (int x = rect.left(); x <= rect.right(); ++x) {
            if (picture.pixelColor(x, y).lightness() < 80)
                rows = {std::min(rows.first, y), y};
        }
    }
    return rows;
}

class KitGeometryTest : public Suite {
    Q_OBJECT

    static void addLayouts()
    {
        QTest::addColumn<Qt::LayoutDirection>("direction");
        QTest::addColumn<bool>("isCompact");
        QTest::newRow("comfortable") << Qt::LeftToRight << false;
        QTest::newRow("compact") << Qt::LeftToRight << true;
        QTest::newRow("mirrored") << Qt::RightToLeft << false;
    }
    static void applyLayout()
    {
        QFETCH(const Qt::LayoutDirection, direction);
        QFETCH(const bool, isCompact);
        QApplication::setLayoutDirection(direction);
        kit::setDensity(isCompact ? kit::Density::Compact : kit::Density::Comfortable);
    }
    /// Clicks at a point that is given for left to right.
    static void clickAt(QWidget& widget, int x, int y)
    {
        QTest::mouseClick(&widget, Qt::LeftButton, {},
                          QStyle::visualPos(widget.layoutDirection(), widget.rect(), {x, y}));
    }

private slots:
    void controlsOfARowHaveOneHeight_data() { addLayouts(); }
    void controlsOfARowHaveOneHeight()
    {
        const KitStyleScope scope;
        applyLayout();
        for (const char* name : {"Button", "Default button", "Tool button", "Split button", "Line edit",
                                 "Spin box", "Date edit", "Combo box", "Editable combo"}) {
            const std::unique_ptr<QWidget> control(specimenNamed(name).make());
            QVERIFY2(control->sizeHint().height() == kit::tokens().controlHeight, name);
            QFont large = control->font();
            large.setPixelSize(40);
            control->setFont(large);
            QVERIFY2(control->sizeHint().height() > 40 || control->property("text").toString().isEmpty(), name);
        }
    }

    void clicksReachTheirParts_data() { addLayouts(); }
    void clicksReachTheirParts()
    {
        const KitStyleScope scope;
        applyLayout();
        {
            const Showcase showcase(specimenNamed("Spin box"), State::Normal);
            QWidget& spin = showcase.control();
            clickAt(spin, spin.width() - 8, 5);
            clickAt(spin, spin.width() - 8, 5);
            clickAt(spin, spin.width() - 8, spin.height() - 5);
            clickAt(spin, 8, 5);
            QCOMPARE(spin.property("value").toInt(), 43);
        }
        {
            const Showcase showcase(specimenNamed("Editable combo"), State::Normal);
            auto& combo = static_cast<QComboBox&>(showcase.control());
            clickAt(combo, 8, 12);
            QVERIFY(!combo.view()->isVisible());
            clickAt(combo, combo.width() - 8, 12);
            QVERIFY(combo.view()->isVisible());
        }
        {
            const Showcase showcase(specimenNamed("Slider"), State::Normal);
            QWidget& slider = showcase.control();
            clickAt(slider, slider.width() - 2, 8);
            QCOMPARE(slider.property("value").toInt(), 99);
            clickAt(slider, 1, 8);
            QCOMPARE(slider.property("value").toInt(), 0);
        }
        {
            const Showcase showcase(specimenNamed("Scroll bar"), State::Normal);
            QWidget& bar = showcase.control();
            clickAt(bar, 10, 6);
            QCOMPARE(bar.property("value").toInt(), 0);
            clickAt(bar, bar.width() - 2, 6);
            QCOMPARE(bar.property("value").toInt(), 60);
        }
        {
            const Showcase showcase(specimenNamed("Group box"), State::Normal);
            clickAt(showcase.control(), showcase.control().width() - 5, 10);
            QVERIFY(showcase.control().property("checked").toBool());
            clickAt(showcase.control(), 10, 10);
            QVERIFY(!showcase.control().property("checked").toBool());
        }
        const Showcase showcase(specimenNamed("List"), State::Normal);
        auto& list = static_cast<QListWidget&>(showcase.control());
        clickAt(*list.viewport(), 34, 10);
        QCOMPARE(list.item(0)->checkState(), Qt::Checked);
        clickAt(*list.viewport(), 8, 10);
        QCOMPARE(list.item(0)->checkState(), Qt::Unchecked);
    }

    void partsAreMirroredAndDoNotOverlap()
    {
        const KitStyleScope scope;
        const QStyle* style = QApplication::style();
        const auto check = [&](QStyle::ComplexControl control, QStyleOptionComplex& option,
                               std::initializer_list<QStyle::SubControl> parts) {
            option.rect = {30, 20, 140, 32}; // As a delegate has it, away from the origin.
            QRegion taken;
            for (const QStyle::SubControl part : parts) {
                option.direction = Qt::LeftToRight;
                const QRect rect = style->subControlRect(control, &option, part);
                QVERIFY(option.rect.contains(rect) && !taken.intersects(rect));
                taken += rect;
                // In all of Qt's styles, a spin box's frame is found before its field.
                const bool isInFrame = control == QStyle::CC_SpinBox && part == QStyle::SC_SpinBoxEditField;
                const QStyle::SubControl hit = isInFrame ? QStyle::SC_SpinBoxFrame : part;
                QCOMPARE(style->hitTestComplexControl(control, &option, rect.center()), hit);
                option.direction = Qt::RightToLeft;
                const QRect mirrored = style->subControlRect(control, &option, part);
                QCOMPARE(mirrored.left() - option.rect.left(), option.rect.right() - rect.right());
                QCOMPARE(style->hitTestComplexControl(control, &option, mirrored.center()), hit);
            }
        };
        QStyleOptionSpinBox spin;
        spin.frame = true;
        check(QStyle::CC_SpinBox, spin,
              {QStyle::SC_SpinBoxUp, QStyle::SC_SpinBoxDown, QStyle::SC_SpinBoxEditField});
        QStyleOptionComboBox combo;
        check(QStyle::CC_ComboBox, combo, {QStyle::SC_ComboBoxArrow, QStyle::SC_ComboBoxEditField});
        QStyleOptionSlider bar;
        bar.minimum = INT_MIN / 2;
        bar.maximum = INT_MAX / 2;
        bar.pageStep = 10;
        check(QStyle::CC_ScrollBar, bar,
              {QStyle::SC_ScrollBarSubPage, QStyle::SC_ScrollBarSlider, QStyle::SC_ScrollBarAddPage});
    }

    void aFormsLabelIsLevelWithItsField_data() { addLayouts(); }
    void aFormsLabelIsLevelWithItsField()
    {
        const KitStyleScope scope;
        applyLayout();
        QWidget window;
        auto* field = new QLineEdit("H");
        auto* label = new QLabel("H");
        (new QFormLayout(&window))->addRow(label, field);
        const QImage picture = window.grab().toImage();
        const int labelTop = textRows(picture, label->geometry()).first;
        QVERIFY(std::abs(labelTop - textRows(picture, field->geometry().adjusted(4, 4, -4, -4)).first) <= 1);
    }

    void aCalendarMarksItsDay()
    {
        const KitStyleScope scope;
        QCalendarWidget calendar;
        const QImage picture = calendar.grab().toImage();
        const auto* days = calendar.findChild<QTableView*>();
        const QRect day =
            days->visualRect(days->currentIndex()).translated(days->viewport()->mapTo(&calendar, QPoint()));
        QCOMPARE(picture.pixelColor(day.left() + 2, day.center().y()), kit::tokens().accent);
    }

    /// Delegates and other libraries call a style with no widget, and layouts squeeze widgets to nothing.
    void anyOptionOfAnySizeCanBeDrawn()
    {
        const KitStyleScope scope;
        const QStyle* style = QApplication::style();
        QImage image(60, 60, QImage::Format_ARGB32_Premultiplied);
        QPainter painter(&image);
        const auto drawAll = [&](auto option) {
            for (const QRect& rect : {QRect(), QRect(0, 0, 1, 1), QRect(3, 3, 5, 40), QRect(3, 3, 50, 30)}) {
                option.rect = rect;
                option.state = QStyle::State_Enabled | QStyle::State_Horizontal | QStyle::State_HasFocus
                             | QStyle::State_On | QStyle::State_MouseOver | QStyle::State_KeyboardFocusChange;
                for (unsigned element = 0; element <= QStyle::PE_IndicatorTabTearRight; ++element)
                    style->drawPrimitive(QStyle::PrimitiveElement(element), &option, &painter);
                for (unsigned element = 0; element <= QStyle::CE_ShapedFrame; ++element)
                    style->drawControl(QStyle::ControlElement(element), &option, &painter);
                if constexpr (std::derived_from<decltype(option), QStyleOptionComplex>) {
                    for (unsigned control = 0; control <= QStyle::CC_MdiControls; ++control)
                        style->drawComplexControl(QStyle::ComplexControl(control), &option, &painter);
                }
            }
        };
        std::apply(
            [&](auto... options) { (drawAll(options), ...); },
            std::tuple<QStyleOptionButton, QStyleOptionFrame, QStyleOptionTab, QStyleOptionHeader,
                       QStyleOptionMenuItem, QStyleOptionProgressBar, QStyleOptionViewItem, QStyleOptionToolBar,
                       QStyleOptionToolBox, QStyleOptionSlider, QStyleOptionSpinBox, QStyleOptionComboBox,
                       QStyleOptionToolButton, QStyleOptionGroupBox, QStyleOptionTitleBar>());
        QVERIFY(painter.worldTransform().isIdentity());
        QCOMPARE(painter.pen(), QPen());
    }
};

const bool registered = registerSuite<KitGeometryTest>(__FILE__);

} // namespace

#include "geometry_test.moc"
