// Writes pictures of every standard control in every state, and of whole windows, in each theme.
// The scale is that of the environment's QT_SCALE_FACTOR.

#include <kit/style/specimens.h>

#include <weft/builtins/transition.h>
#include <weft/kit/icons.h>

#include <QApplication>
#include <QColorDialog>
#include <QCommandLineParser>
#include <QDir>
#include <QFileDialog>
#include <QFontDialog>
#include <QLabel>
#include <QMenu>
#include <QMenuBar>
#include <QMessageBox>
#include <QPainter>
#include <QVBoxLayout>
#include <QWizard>

#include <cstdio>

using namespace weft;
using namespace weft::test;

namespace {

/// A picture in device pixels, onto which others are put unscaled.
class Board {
public:
    explicit Board(const QSize& size) : m_image(size * qApp->devicePixelRatio(), QImage::Format_RGB32)
    {
        m_image.fill(kit::tokens().window);
    }

    void put(const QPoint& at, QImage picture)
    {
        picture.setDevicePixelRatio(1);
        QPainter(&m_image).drawImage(at * qApp->devicePixelRatio(), picture);
        m_bottom = std::max(m_bottom, qRound(at.y() * qApp->devicePixelRatio()) + picture.height());
    }
    void write(const QPoint& at, const QString& text) { put(at, QLabel(text).grab().toImage()); }
    QImage image() const { return m_image.copy(0, 0, m_image.width(), std::min(m_bottom + 8, m_image.height())); }

private:
    QImage m_image;
    int m_bottom = 0;
};

QImage statesPicture()
{
    constexpr int columnWidth = 148;
    constexpr int columns = static_cast<int>(State::Invalid) + 1;
    const auto left = [](State state) { return (1 + static_cast<int>(state)) * columnWidth; };
    Board board({(columns + 1) * columnWidth, 2000});
    for (int column = 0; column < columns; ++column)
        board.write({left(State(column)) + Showcase::margin, 8}, nameOf(State(column)));
    int top = 32;
    for (const Specimen& specimen : specimens()) {
        int height = 0;
        for (const State state : specimen.states) {
            Showcase showcase(specimen, state);
            board.put({left(state), top}, showcase.picture());
            height = showcase.control().height() + 2 * Showcase::margin;
        }
        board.write({12, top + height / 2 - 8}, specimen.name);
        top += height;
    }
    return board.image();
}

QImage pictureOf(QWidget& window)
{
    window.show();
    window.activateWindow();
    for (int round = 0; round < 4; ++round)
        QApplication::processEvents();
    QImage picture = window.grab().toImage();
    window.hide();
    return picture;
}

QImage dialogsPicture()
{
    Board board({1400, 1100});
    QFileDialog files(nullptr, {}, QDir::rootPath());
    files.setOption(QFileDialog::DontUseNativeDialog);
    files.resize(660, 420);
    board.put({8, 8}, pictureOf(files));
    QColorDialog colors;
    colors.setOption(QColorDialog::DontUseNativeDialog);
    board.put({700, 8}, pictureOf(colors));
    QFontDialog fonts;
    fonts.setOption(QFontDialog::DontUseNativeDialog);
    board.put({8, 500}, pictureOf(fonts));

    QWizard wizard;
    auto* page = new QWizardPage;
    page->setTitle("Choose a folder");
    page->setSubTitle("The files will be copied there.");
    (new QVBoxLayout(page))->addWidget(specimenNamed("Line edit").make());
    wizard.addPage(page);
    wizard.addPage(new QWizardPage);
    wizard.setFixedSize(480, 220);
    board.put({600, 500}, pictureOf(wizard));
    QMessageBox question(QMessageBox::Warning, {}, "The document has been changed.",
                         QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    question.setInformativeText("Do you want to save it?");
    board.put({600, 740}, pictureOf(question));
    const std::unique_ptr<QWidget> window = makeMainWindow();
    QMenu* menu = window->findChild<QMenuBar*>()->actions().first()->menu();
    menu->setActiveAction(menu->actions().at(1));
    menu->ensurePolished();
    board.put({1120, 500}, pictureOf(*menu));
    return board.image();
}

QImage iconsPicture()
{
    const QStringList names = kit::drawnIconNames();
    QImage picture(QSize(1200, static_cast<int>(names.size() + 5) / 6 * 44) * qApp->devicePixelRatio(),
                   QImage::Format_RGB32);
    picture.setDevicePixelRatio(qApp->devicePixelRatio());
    picture.fill(kit::tokens().window);
    QPainter painter(&picture);
    painter.setPen(kit::tokens().muted);
    for (int index = 0; index < names.size(); ++index) {
        const QPoint corner(index % 6 * 200 + 8, index / 6 * 44 + 6);
        kit::icon(names.at(index)).paint(&painter, {corner, QSize(32, 32)});
        kit::icon(names.at(index)).paint(&painter, {corner + QPoint(40, 8), QSize(16, 16)});
        painter.drawText(corner + QPoint(64, 20), names.at(index));
    }
    return picture;
}

} // namespace

int main(int argc, char** argv)
{
    const QApplication application(argc, argv);
    QCommandLineParser parser;
    parser.addHelpOption();
    parser.addPositionalArgument("folder", "Where the pictures go.");
    parser.addOptions({{"rtl", "Right to left."},
                       {"compact", "The compact density."},
                       {"accent", "Another accent.", "colour"},
                       {"theme", "Only light, dark, light-contrast or dark-contrast.", "name"}});
    parser.process(application);
    const QDir folder(parser.positionalArguments().value(0, "."));
    QDir().mkpath(folder.path());

    setAnimationsEnabled(false);
    QApplication::setLayoutDirection(parser.isSet("rtl") ? Qt::RightToLeft : Qt::LeftToRight);
    kit::setDensity(parser.isSet("compact") ? kit::Density::Compact : kit::Density::Comfortable);
    kit::setAccent(QColor(parser.value("accent")));
    const QString suffix = QString("-%1%2%3.png")
                               .arg(qRound(100 * qApp->devicePixelRatio()))
                               .arg(parser.isSet("rtl") ? "-rtl" : "", parser.isSet("compact") ? "-compact" : "");
    for (const Appearance& appearance : appearances()) {
        if (parser.isSet("theme") && parser.value("theme") != appearance.name)
            continue;
        appearance.apply();
        const QMap<QString, QImage> pictures{{"states", statesPicture()},
                                             {"window", pictureOf(*makeMainWindow())},
                                             {"containers", pictureOf(*makeContainers())},
                                             {"dialogs", dialogsPicture()},
                                             {"icons", iconsPicture()}};
        for (const auto& [name, picture] : pictures.asKeyValueRange()) {
            const QString path = folder.filePath(name + '-' + appearance.name + suffix);
            if (!picture.save(path)) {
                std::fprintf(stderr, "Cannot write %s\n", qPrintable(path));
                return 1;
            }
        }
    }
    return 0;
}
