#pragma once

#include <support/invariants.h>
#include <support/stage.h>
#include <support/suite.h>

#include <weft/kit.h>

#include <QAccessible>
#include <QTranslator>

namespace weft::test {

inline QAccessibleInterface& spoken(QWidget& widget)
{
    return *QAccessible::queryAccessibleInterface(&widget);
}

/// While it lives, Weft's own texts are in capitals.
class Capitals final : public QTranslator {
public:
    Capitals() { QCoreApplication::installTranslator(this); }
    bool isEmpty() const override { return false; }
    QString translate(const char* context, const char* text, const char* /*disambiguation*/,
                      int /*n*/) const override
    {
        return qstrcmp(context, "weft") == 0 ? QString::fromUtf8(text).toUpper() : QString();
    }
};

/// State that takes no write.
template <class T>
Computed<T> stubborn(T value)
{
    return {[=] { return value; }, [](const T& /*ignored*/) {}};
}

} // namespace weft::test
