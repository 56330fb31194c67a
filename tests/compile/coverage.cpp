// Walks the meta-objects of Qt Widgets, and writes a source file that calls a builder method for each
// writable property and each signal. That file compiles only if they all exist and take Qt's types.
// With a later Qt than the builders were written for, only the methods that exist are called.
//
// Usage: weft_coverage OUTPUT 'INCLUDE_DIR|INCLUDE_DIR|...'

#include <QtWidgets>

#include <cstdio>

namespace {

constexpr bool isKnownQt = QT_VERSION < QT_VERSION_CHECK(6, 9, 0);

template <class... W>
QList<const QMetaObject*> metaObjectsOf()
{
    return {&W::staticMetaObject...};
}

QList<const QMetaObject*> classes()
{
    return metaObjectsOf<
        QAbstractButton, QAbstractItemView, QAbstractScrollArea, QAbstractSlider, QAbstractSpinBox, QButtonGroup,
        QCalendarWidget, QCheckBox, QColumnView, QComboBox, QCommandLinkButton, QDateEdit, QDateTimeEdit, QDial,
        QDoubleSpinBox, QFocusFrame, QFontComboBox, QFrame, QGraphicsView, QGroupBox, QHeaderView,
        QKeySequenceEdit, QLCDNumber, QLabel, QLineEdit, QListView, QListWidget, QObject, QPlainTextEdit,
        QProgressBar, QPushButton, QRadioButton, QRubberBand, QScrollArea, QScrollBar, QSizeGrip, QSlider,
        QSpinBox, QSplashScreen, QSplitter, QSplitterHandle, QStackedWidget, QTabBar, QTabWidget, QTableView,
        QTableWidget, QTextBrowser, QTextEdit, QTimeEdit, QToolBox, QToolButton, QTreeView, QTreeWidget, QUndoView,
        QWidget, QAction, QActionGroup, QColorDialog, QDialog, QDialogButtonBox, QDockWidget, QErrorMessage,
        QFileDialog, QFontDialog, QInputDialog, QMainWindow, QMdiArea, QMdiSubWindow, QMenu, QMenuBar, QMessageBox,
        QProgressDialog, QStatusBar, QSystemTrayIcon, QToolBar, QWizard, QWizardPage>();
}

/// What has no method, and why.
QMap<QString, QString> exclusions()
{
    return {
        {"QObject::destroyed", "An unmounted node calls no handler; onUnmounted says the same"},
        {"QObject::objectNameChanged", "Only the view changes the name"},
        {"QWidget::windowIconText", "Obsolete in Qt"},
        {"QWidget::windowIconTextChanged", "Obsolete in Qt"},
        {"QProgressDialog::autoClose", "A dialog is open for as long as it is mounted"},
        {"QProgressDialog::autoReset", "The view gives the value"},
        {"QProgressDialog::minimumDuration", "A dialog opens when it is mounted"},
        {"QFrame::frameRect", "Follows the geometry, which the layout owns"},
    };
}

QString methodFor(const QString& property)
{
    return property == "default" ? "isDefault" : property; // A keyword.
}

QString handlerFor(const QString& signal)
{
    return "on" + signal.first(1).toUpper() + signal.sliced(1);
}

QString readAll(const QString& folder)
{
    QString text;
    for (const QFileInfo& entry : QDir(folder).entryInfoList({"*.h"})) {
        QFile file(entry.filePath());
        if (file.open(QIODevice::ReadOnly))
            text += QString::fromUtf8(file.readAll());
    }
    return text;
}

/// The widget classes that Qt's headers export and `classes` does not list.
QStringList unlistedClasses(const QString& headers)
{
    QSet<QString> listed{"QRhiWidget"}; // Draws nothing unless it is subclassed.
    QSet<QString> widgets;
    for (const QMetaObject* metaObject : classes()) {
        listed += metaObject->className();
        if (metaObject->inherits(&QWidget::staticMetaObject))
            widgets += metaObject->className();
    }
    QStringList faults;
    int found = 0;
    const QRegularExpression declaration(R"(class Q_WIDGETS_EXPORT (\w+)\s*:\s*public (\w+))");
    for (const QRegularExpressionMatch& match : declaration.globalMatch(headers)) {
        found += widgets.contains(match.captured(2)) ? 1 : 0;
        if (isKnownQt && widgets.contains(match.captured(2)) && !listed.contains(match.captured(1)))
            faults += match.captured(1) + " is a widget class that is not walked";
    }
    return found > 0 ? faults : QStringList{"The headers of Qt Widgets were not found"};
}

/// The rows of the builders' tables that reach another property or signal than they are named for.
QStringList misnamedRows(const QString& headers)
{
    QStringList faults;
    int found = 0;
    const QRegularExpression row(R"re(Self& (\w+)\([^{]*\{ return (?:property<"(\w+)"|listen<&\w+::(\w+)>))re");
    for (const QRegularExpressionMatch& match : row.globalMatch(headers)) {
        ++found;
        const QString name = match.hasCaptured(2) ? methodFor(match.captured(2)) : handlerFor(match.captured(3));
        if (match.captured(1) != name)
            faults += match.captured() + " should be called " + name;
    }
    return found > 0 ? faults : QStringList{"The headers of the builders were not found"};
}

/// The calls for what `metaObject` adds to its base class. Takes those that it leaves out off `excluded`.
QString callsFor(const QMetaObject& metaObject, QMap<QString, QString>& excluded)
{
    const QString className = metaObject.className();
    QString calls;
    const auto call = [&](const QString& member, const QString& method, const QString& type) {
        if (excluded.remove(className + "::" + member) > 0)
            return;
        if (!isKnownQt)
            calls += QString("    if constexpr (requires { &E::%1; })\n    ").arg(method);
        calls += QString("    element.%1(some<%2>()); // %3::%4\n").arg(method, type, className, member);
    };
    for (int index = metaObject.propertyOffset(); index < metaObject.propertyCount(); ++index) {
        if (const QMetaProperty property = metaObject.property(index); property.isWritable())
            call(property.name(), methodFor(property.name()), property.metaType().name());
    }
    for (int index = metaObject.methodOffset(); index < metaObject.methodCount(); ++index) {
        const QMetaMethod method = metaObject.method(index);
        if (method.methodType() != QMetaMethod::Signal || (method.attributes() & QMetaMethod::Cloned) != 0)
            continue;
        QByteArrayList types = method.parameterTypes();
        for (int parameter = 0; parameter < types.size(); ++parameter) {
            if (const QMetaType type = method.parameterMetaType(parameter); type.isValid())
                types[parameter] = type.name();
        }
        call(method.name(), handlerFor(method.name()), "void (*)(" + types.join(", ") + ')');
    }
    return QString("template <class E>\nvoid cover%1([[maybe_unused]] E& element)\n{\n%2}\n"
                   "template void cover%1(weft::Element<%1>&);\n")
        .arg(className, calls);
}

} // namespace

int main(int argc, char** argv)
{
    if (argc != 3)
        return EXIT_FAILURE;
    QString qtHeaders;
    QString weftHeaders;
    for (const QString& folder : QString::fromLocal8Bit(argv[2]).split('|')) {
        qtHeaders += folder.contains("QtWidgets") ? readAll(folder) : QString();
        weftHeaders += readAll(folder + "/weft/widgets");
    }
    QStringList faults = unlistedClasses(qtHeaders) + misnamedRows(weftHeaders);
    faults.removeDuplicates();

    QMap<QString, QString> excluded = exclusions();
    QString source = "#include <weft/weft.h>\n#include <QtWidgets>\ntemplate <class T> T some();\n";
    for (const QMetaObject* metaObject : classes())
        source += callsFor(*metaObject, excluded);
    for (const QString& name : isKnownQt ? excluded.keys() : QStringList())
        faults += name + " is excluded, but Qt has no such thing";

    QFile output(QString::fromLocal8Bit(argv[1]));
    if (!output.open(QIODevice::WriteOnly) || output.write(source.toUtf8()) < 0)
        faults += output.errorString();
    for (const QString& fault : std::as_const(faults))
        std::puts(qPrintable(fault));
    return faults.isEmpty() ? EXIT_SUCCESS : EXIT_FAILURE;
}
