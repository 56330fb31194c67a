#pragma once

#include <QRegularExpression>
#include <QTest>

namespace weft::detail {

/// Fails the running test at a warning that it has not announced. The offscreen platform's remarks on the
/// features of a desktop that it lacks do not count.
inline void failOnUnexpectedWarnings()
{
    QTest::failOnWarning(
        QRegularExpression(QStringLiteral("^(?!This plugin does not support|.*::systemTrayWindowChanged)")));
}

} // namespace weft::detail
