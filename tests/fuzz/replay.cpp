// Runs each file of a folder through a fuzzer, with any compiler.

#include "fuzzer.h"

#include <QDir>

int main(int argc, char** argv)
{
    weft::test::require(argc == 2, "the one argument is a folder of inputs");
    const QFileInfoList inputs = QDir(QString::fromLocal8Bit(argv[1])).entryInfoList(QDir::Files, QDir::Name);
    weft::test::require(!inputs.isEmpty(), "the folder has inputs");
    LLVMFuzzerInitialize(&argc, &argv);
    for (const QFileInfo& input : inputs) {
        qInfo("%s", qPrintable(input.fileName()));
        QFile file(input.filePath());
        weft::test::require(file.open(QFile::ReadOnly), "the input can be read");
        const QByteArray bytes = file.readAll();
        LLVMFuzzerTestOneInput(reinterpret_cast<const std::uint8_t*>(bytes.constData()),
                               static_cast<std::size_t>(bytes.size()));
    }
    return EXIT_SUCCESS;
}
