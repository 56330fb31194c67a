// clang-format off
#include <weft/weft.h>

#include <QApplication>

using namespace weft;

struct CounterProps {
    int step = 1;
    Event<int> onChanged;
    bool operator==(const CounterProps&) const = default;
};

// The function body is the setup and runs once. The lambda is the render function.
Render Counter(Props<CounterProps> props)
{
    Ref count{0};
    Computed doubled{[=] { return count() * 2; }};
    watch(count, [=](int now) { props->onChanged(now); });

    return [=] {
        return Row(
            Label(QString("%1 doubled is %2").arg(count()).arg(doubled())),
            Button("Add").onClicked([=] { count.set(count() + props->step); }));
    };
}

int main(int argc, char** argv)
{
    QApplication qt(argc, argv);
    App app = mount(Window(h<Counter>({.step = 2})).windowTitle("Counter"));
    return QApplication::exec();
}
