#include <weft/app/translation.h>

#include <weft/host/application_state.h>
#include <weft/host/language_revision.h>

#include <QFileInfo>
#include <QLibraryInfo>
#include <QTranslator>
#include <QWidget>

namespace weft {
namespace {

/// Loads the catalog in the first of the user's languages that it can be had in. Qt alone would pass over
/// English, which needs no file, and would prefer a later language's exact match to an earlier one's near one.
bool loadBest(QTranslator& translator, const QLocale& locale, const QFileInfo& catalog)
{
    const auto load = [&](const QLocale& one) {
        return translator.load(one, catalog.fileName(), QStringLiteral("_"), catalog.path());
    };
    bool readsEnglish = false;
    for (const QString& name : locale.uiLanguages()) {
        const QLocale one(name);
        if (readsEnglish && one.language() != QLocale::English)
            break;
        readsEnglish = one.language() == QLocale::English;
        if (load(one) && QFileInfo(translator.filePath()).fileName().startsWith(catalog.fileName() + u'_'))
            return true;
    }
    return load(QLocale::c()); // The file that is named after no language.
}

class LanguageSwitch final : public QObject {
public:
    explicit LanguageSwitch(QObject* application) : QObject(application) { application->installEventFilter(this); }

    bool apply(const QLocale& next, const QStringList& catalogs)
    {
        qDeleteAll(std::exchange(m_translators, {})); // A translator uninstalls itself.
        install(next, QLibraryInfo::path(QLibraryInfo::TranslationsPath) + QLatin1String("/qtbase"));
        bool hasAll = true;
        for (const QString& catalog : catalogs)
            hasAll = install(next, catalog) && hasAll;

        QLocale::setDefault(next);
        QApplication::setLayoutDirection(next.textDirection());
        // A window reads the default locale when it is made, or when it is told to forget its own.
        for (QWidget* window : QApplication::topLevelWidgets()) {
            if (!window->testAttribute(Qt::WA_SetLocale))
                window->unsetLocale();
        }
        detail::announceLanguage();
        return hasAll;
    }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override
    {
        if (event->type() == QEvent::LanguageChange && watched == parent())
            detail::announceLanguage();
        return false;
    }

private:
    bool install(const QLocale& locale, const QString& catalog)
    {
        auto translator = std::make_unique<QTranslator>(this);
        if (!loadBest(*translator, locale, QFileInfo(catalog)))
            return false;
        QCoreApplication::installTranslator(translator.get());
        m_translators.append(translator.release());
        return true;
    }

    QList<QTranslator*> m_translators;
};

/// On other threads there is nothing to subscribe, and the plain answer is right.
void subscribe()
{
    if (detail::applicationState<LanguageSwitch>())
        detail::languageRevision();
}

} // namespace

QString translate(const char* context, const char* sourceText, const char* disambiguation, int n)
{
    subscribe();
    return QCoreApplication::translate(context, sourceText, disambiguation, n);
}

QLocale language()
{
    subscribe();
    return {};
}

bool setLanguage(const QLocale& locale, const QStringList& catalogs)
{
    return detail::applicationState<LanguageSwitch>("setLanguage").apply(locale, catalogs);
}

} // namespace weft
