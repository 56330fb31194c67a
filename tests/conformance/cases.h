#pragma once

// Reads the conformance data, which FORMAT.md describes.

#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTest>

#include <functional>

namespace weft::test {

/// The folder that WEFT_CONFORMANCE_DIR names, or else the one in the source tree.
inline QString conformanceFolder()
{
    const QString chosen = qEnvironmentVariable("WEFT_CONFORMANCE_DIR");
    return chosen.isEmpty() ? QStringLiteral(WEFT_SOURCE_DIR "/tests/conformance") : chosen;
}

/// For a `_data` function: adds a row for each case in `fileName`, which the test gets with
/// `QFETCH(QJsonObject, testCase)`. Data that is missing, empty or malformed ends the run as a failure.
inline void addCases(const QString& fileName)
{
    QFile file(conformanceFolder() + '/' + fileName);
    if (!file.open(QIODevice::ReadOnly))
        qFatal("Cannot read %s: %s", qPrintable(file.fileName()), qPrintable(file.errorString()));

    QTest::addColumn<QJsonObject>("testCase");
    int cases = 0;
    for (int lineNumber = 1; !file.atEnd(); ++lineNumber) {
        const QByteArray line = file.readLine().trimmed();
        if (line.isEmpty())
            continue;
        const QJsonObject testCase = QJsonDocument::fromJson(line).object();
        if (!testCase["id"].isString())
            qFatal("Line %d of %s is not a case", lineNumber, qPrintable(file.fileName()));
        QTest::newRow(qPrintable(testCase["id"].toString())) << testCase;
        ++cases;
    }
    if (cases == 0)
        qFatal("%s holds no cases", qPrintable(file.fileName()));
}

/// The value of `expression`, whose operands are read from left to right. `read` gives the value of a name.
inline int evaluate(const QJsonValue& expression, const std::function<int(const QString&)>& read)
{
    if (expression.isDouble())
        return expression.toInt();
    if (expression.isString())
        return read(expression.toString());

    const QString operation = expression[0].toString();
    if (operation != "add" && operation != "mod" && operation != "pick")
        qFatal("\"%s\" is not an operation", qPrintable(operation));
    const int first = evaluate(expression[1], read);
    if (operation == "pick")
        return evaluate(expression[first != 0 ? 2 : 3], read);
    const int second = evaluate(expression[2], read);
    return operation == "add" ? first + second : first % second;
}

} // namespace weft::test
