#include "page.h"
#include "ui_order_form.h" // What uic makes of order_form.ui.

using namespace weft;

namespace {

// The form of an old application, as it has always been.
class OrderForm : public QWidget {
public:
    explicit OrderForm(QWidget* parent) : QWidget(parent)
    {
        Ui::OrderForm().setupUi(this);
    }
};

Render Order()
{
    const Ref customer{"Riverside Mill"};
    const Ref yarn{"Linen"};
    const Ref cones{4};
    const Ref<QMap<QString, int>> order{{{"Cotton", 12}, {"Wool", 6}}};

    const auto add = [=] {
        order.update([=](auto& all) { all[yarn()] += cones(); });
    };
    const auto line = [=](const QString& name) {
        return Row(QString("%1 × %2").arg(order()[name]).arg(name), Spacer(),
            Button("Remove").onClicked([=] {
                order.update([=](auto& all) { all.remove(name); });
            }));
    };

    // For a form that exists already: hydrate(form, existing<...>(...), ...)
    return [=] {
        return h<OrderForm>(
            existing<QLineEdit>("customerEdit").bind(customer),
            existing<QComboBox>("yarnBox").bind(yarn),
            existing<QSpinBox>("conesBox").bind(cones),
            existing<QPushButton>("addButton").onClicked(add),
            existing<QGroupBox>("linesBox", each(order().keys(), line))
                .title("Order for " + customer())
                .visible(!order().isEmpty()),
            existing<QPushButton>("clearButton")
                .enabled(!order().isEmpty())
                .onClicked([=] { order.set({}); }));
    };
}

const bool added = gallery::addPage<Order>({
    .group = gallery::Group::Interop,
    .order = 10,
    .icon = "pencil-square",
    .title = QT_TRANSLATE_NOOP("Pages", "Hydration"),
    .summary = QT_TRANSLATE_NOOP("Pages",
        "A form from Qt Designer gets bindings, handlers and children by "
        "object name. Its widgets stay its own."),
});

} // namespace
