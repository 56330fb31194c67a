#include "api.h"

namespace api {

struct Home {};
struct Detail {
    int id = 0;
    bool operator==(const Detail&) const = default;
};

void navigation()
{
    using Pages = Router<Home, Detail>;
    const Pages router(Home{});
    is<Pages::Route>(router());
    is<bool>(router.is<Home>() && router.canGoBack() && router.canGoForward() && router.isWaiting());
    router.push(Detail{1});
    router.replace(Home{});
    router.go(-2);
    router.back();
    router.forward();
    is<WatchHandle>(
        router.guard([](const Pages::Route&, const Pages::Route&) -> Pages::Verdict { return Home{}; }));
    router.guard([] { return true; });
    is<WatchHandle>(router.onBeforeLeave(later<bool>));
    is<VNode>(RouterView(router, [](Home) { return "Home"; }, [](const Detail&) { return Label(); }));
}

void settings()
{
    is<Ref<int>>(setting("size", 1, SettingOptions<int>{.accepts = [](int) { return true; }, .file = "a.ini"}));
    is<Ref<QString>>(setting("name", ""));
    Window().use(rememberLayout("window")).use(rememberLayout("window", RememberLayoutOptions{.file = "a.ini"}));
}

void undoing(const Ref<int>& count)
{
    const UndoStack history(100);
    history.set(count, 1, UndoStep{.text = "Set", .mergeWithin = 1s});
    history.update(count, [](int& value) { ++value; });
    is<Computed<int>>(history.recorded(count, "Typing", 1s));
    history.push("Step", [] {}, [] {});
    history.group("Steps", [] {});
    history.seal();
    history.undo();
    history.redo();
    history.clear();
    history.setClean();
    is<bool>(history.canUndo() && history.canRedo() && history.isClean() && history == UndoStack());
    is<QString>(history.undoText());
    is<QString>(history.redoText());
    is<QUndoStack*>(history.stack());
    LineEdit().use(undoKeys(history));
}

void forms(const Ref<int>& age)
{
    const FormState form;
    const FormField<QString> name = form.field<QString>()
                                        .rule(rules::required("Needed"))
                                        .rule(rules::minLength(1, QString("Short")))
                                        .rule(rules::maxLength(9, [] { return QString("Long"); }))
                                        .rule(rules::matches(QRegularExpression(), RuleMessage("Odd")))
                                        .asyncRule([](const QString&) { return later<QString>(); }, 1s);
    form.field(age).rule(rules::between(0, 150, "Unlikely")).set(form.field(18)());
    is<QString>(RuleMessage("").text());
    is<FormField<QString>>(form.field(""));
    is<Component>(Validated(name, LineEdit().bind(name)));

    const FieldStatus& status = name;
    is<bool>(status.isValid() && status.isChecking() && status.isTouched() && status.isDirty());
    is<bool>(status.error() == status.message() && form.error() == form.message());
    status.touch();
    status.setError("Taken");
    form.rule([] { return QString(); });
    is<bool>(form.isValid() && form.isDirty() && form.isSubmitting());
    form.submit([] {});
    form.reset();
    form.setClean();
}

void looks()
{
    for (const auto scheme : {ColorScheme::Platform, ColorScheme::Light, ColorScheme::Dark})
        setTheme(scheme);
    const Theme own = Theme::load("theme.json");
    is<bool>(own.isDark() && own == theme() && own.scheme() == ColorScheme::Dark);
    for (const QColor& color : {own.color(QPalette::Text), own.muted(), own.success(), own.warning(), own.error()})
        is<bool>(textPalette(color) == own.palette());
    is<QString>(translate("Context", "Text", "Comment", 1));
    is<bool>(setLanguage(language(), {":/catalog"}));
}

} // namespace api
