#pragma once

#include <weft/app/theme.h>
#include <weft/builtins/transition.h>
#include <weft/kit/style.h>

#include <QApplication>

namespace weft::test {

/// Puts the kit's style on the application, and takes it and every choice off again.
class KitStyleScope {
public:
    KitStyleScope() { kit::useStyle(); }
    ~KitStyleScope()
    {
        qApp->setStyleSheet({});
        kit::restoreStyle();
        setTheme(ColorScheme::Platform);
        kit::setAccent({});
        kit::setDensity(kit::Density::Comfortable);
        kit::setContrast(kit::Contrast::Platform);
        setAnimationsEnabled(m_wasAnimated);
        QApplication::setLayoutDirection(Qt::LeftToRight);
    }
    Q_DISABLE_COPY_MOVE(KitStyleScope)

private:
    bool m_wasAnimated = animationsEnabled();
};

} // namespace weft::test
