// What a program pays for Weft before it does anything: time to compile, and time to its first paint.
// With the argument "rebuild", only the time to rebuild an application after an edit.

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
    QFile file(name);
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

void raceAgainstPlainQt()
{
    write("counter.cpp", contentsOf(WEFT_SOURCE_DIR "/README.md").section("```cpp\n", 1).section("```", 0, 0));
    write("counter_by_hand.cpp", counterByHand);
    write("form.cpp", formWithWeft());
    write("form_by_hand.cpp", formByHand());
    write("exit.cpp", exitOnPaint);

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
}

/// The headers of commit 88b785a: those in WEFT_BENCH_BASELINE, or else from git. Empty if there are none.
QString baselineHeaders()
{
    if (const QString given = qEnvironmentVariable("WEFT_BENCH_BASELINE"); !given.isEmpty())
        return given + "/framework";
    const QString archive = QDir::current().filePath("baseline.tar");
    const bool isUnpacked =
        QProcess::execute("git", {"-C", WEFT_SOURCE_DIR, "archive", "-o", archive, "88b785a", "framework"}) == 0
        && QProcess::execute("tar", {"-xf", archive}) == 0;
    return isUnpacked ? QDir::current().filePath("framework") : QString();
}

/// Compiles and links the sample application, as after an edit, with `options`.
void raceRebuilds(const QString& baseline, const QStringList& options)
{
    const QStringList compiler = commandPart("compile.txt") + options;
    const QStringList sample{"-c", WEFT_SOURCE_DIR "/tests/benchmarks/build/sample/library.cpp", "-o",
                             "library.o"};
    // The old headers ask for a few symbols that are gone. That makes the same work for the linker.
    const QStringList link = compiler + QStringList{"library.o", "-Wl,--unresolved-symbols=ignore-in-object-files"}
                           + commandPart("link.txt");
    QStringList old = compiler;
    old.insert(1, "-I" + baseline);

    // What weft_precompile_headers arranges.
    const QStringList precompiling = compiler + commandPart("precompile.txt");
    write("ahead.h", "#include <weft/precompiled.h>\n");
    timeCommand(precompiling
                + QStringList{"-x", "c++-header", "ahead.h", "-o", "ahead.h.gch"}); // Clang finds it too.
    const QStringList precompiled = precompiling + QStringList{"-Werror=invalid-pch", "-include", "ahead.h"};

    Samples oldTimes;
    Samples plainTimes;
    Samples precompiledTimes;
    const auto rebuild = [&](const QStringList& command, Samples& times) {
        const double compiling = timeCommand(command + sample);
        times.add(compiling + timeCommand(link));
    };
    for (int round = 0; round < 3; ++round) {
        rebuild(old, oldTimes);
        rebuild(compiler, plainTimes);
        rebuild(precompiled, precompiledTimes);
    }
    printRow({options.join(' '), oldTimes.toString(), plainTimes.toString(),
              number(plainTimes.median() / oldTimes.median()), precompiledTimes.toString(),
              number(precompiledTimes.median() / oldTimes.median())});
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
    if (QCoreApplication::arguments().value(1) != "rebuild")
        raceAgainstPlainQt();

    if (const QString baseline = baselineHeaders(); !baseline.isEmpty()) {
        printTable("Rebuilding an application of 400 lines, in ms",
                   {"Options", "Headers of 88b785a", "Today's", "Ratio", "Precompiled", "Ratio"});
        raceRebuilds(baseline, {"-O0", "-g"});
        raceRebuilds(baseline, {"-O0", "-g", "-fsanitize=address"});
    }
    return 0;
}
