// What a program pays for Weft before it does anything: time to compile, and time to its first paint.

#include <measure.h>

#include <QCoreApplication>
#include <QDir>
#include <QProcess>
#include <QTemporaryDir>

using namespace weft::bench;

namespace {

constexpr const char* counterByHand = R"(#include <QtWidgets>
class Counter : public QWidget {
public:
    explicit Counter(int step)
    {
        auto* row = new QHBoxLayout(this);
        auto* button = new QPushButton("Add");
        row->addWidget(m_label);
        row->addWidget(button);
        connect(button, &QPushButton::clicked, this, [this, step] { setCount(m_count + step); });
        setCount(0);
    }
    std::function<void(int)> onChanged;
private:
    void setCount(int count)
    {
        m_count = count;
        m_label->setText(QString("%1 doubled is %2").arg(count).arg(count * 2));
        if (onChanged)
            onChanged(count);
    }
    QLabel* m_label = new QLabel;
    int m_count = 0;
};
int main(int argc, char** argv)
{
    QApplication qt(argc, argv);
    Counter counter(2);
    counter.setWindowTitle("Counter");
    counter.show();
    return QApplication::exec();
})";

/// Linked into both counters, to end them as soon as the button has been painted.
constexpr const char* exitOnPaint = R"(#include <QApplication>
#include <cstdlib>
struct Spy : QObject {
    bool eventFilter(QObject* watched, QEvent* event) override
    {
        if (event->type() == QEvent::Paint && watched->inherits("QPushButton"))
            QMetaObject::invokeMethod(this, [] { std::_Exit(0); }, Qt::QueuedConnection);
        return false;
    }
};
static void install() { QCoreApplication::instance()->installEventFilter(new Spy); }
Q_COREAPP_STARTUP_FUNCTION(install))";

QString repeated(const QString& pattern)
{
    QString result;
    for (int row = 0; row < 40; ++row) // Of five elements each.
        result += QString(pattern).replace('#', QString::number(row));
    return result;
}

QString formWithWeft()
{
    return "#include <weft/weft.h>\nusing namespace weft;\nvoid submit(int);\nRender Fields() {\n"
         + repeated("Ref<QString> text#; Ref<bool> flag#;\n") + "return [=] { return Column(\n"
         + repeated("Row(Label(\"Field #\"), LineEdit().placeholderText(\"Value #\").bind(text#), "
                    "CheckBox(\"On\").bind(flag#),"
                    " Button(\"Send\").enabled(flag#()).onClicked([] { submit(#); })),\n")
         + "VNode()); }; }\nVNode view() { return h<Fields>(); }";
}

QString formByHand()
{
    return "#include <QtWidgets>\nvoid submit(int);\nstruct Fields : QWidget { Fields();\n"
         + repeated("QString text#; bool flag# = false;\n")
         + "};\nFields::Fields() { auto* column = new QVBoxLayout(this);\n"
         + repeated(
               "{ auto* row = new QHBoxLayout; column->addLayout(row); row->addWidget(new QLabel(\"Field #\"));"
               " auto* edit = new QLineEdit(text#); edit->setPlaceholderText(\"Value #\"); row->addWidget(edit);"
               " connect(edit, &QLineEdit::textChanged, this, [this](const QString& text) { text# = text; });"
               " auto* box = new QCheckBox(\"On\"); row->addWidget(box);"
               " auto* button = new QPushButton(\"Send\"); button->setEnabled(flag#); row->addWidget(button);"
               " connect(box, &QCheckBox::toggled, this, [this, button](bool on) { flag# = on; "
               "button->setEnabled(on); });"
               " connect(button, &QPushButton::clicked, this, [] { submit(#); }); }\n")
         + "}";
}

QString contentsOf(const QString& path)
{
    QFile file(path);
    require(file.open(QIODevice::ReadOnly), path + " can be read");
    return QString::fromUtf8(file.readAll());
}

void write(const QString& name, const QString& contents)
{
    QFile file(name + ".cpp");
    require(file.open(QIODevice::WriteOnly) && file.write(contents.toUtf8()) > 0, name + " can be written");
}

/// The lines of a file that CMake has left beside this program.
QStringList commandPart(const QString& name)
{
    return contentsOf(QCoreApplication::applicationDirPath() + '/' + name).split('\n', Qt::SkipEmptyParts);
}

double timeCommand(const QStringList& command)
{
    return millisecondsFor(
        [&] { require(QProcess::execute(command.first(), command.mid(1)) == 0, command.join(' ') + " works"); });
}

void race(const QString& label, const QStringList& own, const QStringList& byHand, int rounds, double target)
{
    Samples ownTimes;
    Samples handTimes;
    for (int round = 0; round < rounds; ++round) {
        ownTimes.add(timeCommand(own));
        handTimes.add(timeCommand(byHand));
    }
    printRow({label, ownTimes.toString(), handTimes.toString(),
              atMost(ownTimes.median() / handTimes.median(), target)});
}

} // namespace

int main(int argc, char** argv)
{
    useOffscreenPlatform();
    qunsetenv("WEFT_BENCH_CLOCK"); // The work is done by other processes.
    qputenv("QT_LOGGING_RULES", "*.warning=false");
    const QCoreApplication application(argc, argv);
    const QTemporaryDir folder;
    require(QDir::setCurrent(folder.path()), "there is a temporary folder");
    write("counter", contentsOf(WEFT_SOURCE_DIR "/tests/package/consumer/main.cpp"));
    write("counter_by_hand", counterByHand);
    write("form", formWithWeft());
    write("form_by_hand", formByHand());
    write("exit", exitOnPaint);

    const QStringList compiler = commandPart("compile.txt");
    const auto compile = [&](const QString& name, const QString& level) {
        return compiler + QStringList{level, "-c", name + ".cpp"};
    };
    printTable("Building and starting, in ms", {"Step", "Weft", "By hand", "Ratio"});
    for (const QString level : {"-O0", "-O2"}) {
        race("compile the counter, " + level, compile("counter", level), compile("counter_by_hand", level), 3,
             1.5);
        race("compile a form of 200, " + level, compile("form", level), compile("form_by_hand", level), 3, 2);
    }
    timeCommand(compile("exit", "-O2"));
    for (const QString name : {"counter", "counter_by_hand"})
        timeCommand(compiler + QStringList{"-o", name, name + ".o", "exit.o"} + commandPart("link.txt"));
    race("start until the first paint", {"./counter"}, {"./counter_by_hand"}, 101, 1.05);
    return 0;
}
