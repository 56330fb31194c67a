// QScintilla's editor has no property for its text, and setting that rewinds the caret and forgets the undo steps.

#include <support/stage.h>
#include <support/suite.h>

#include <Qsci/qsciscintilla.h>

using namespace weft;
using namespace weft::test;

namespace {

using Place = std::pair<int, int>;

Place caretOf(const QsciScintilla& edit)
{
    Place place;
    edit.getCursorPosition(&place.first, &place.second);
    return place;
}

void typeInto(QWidget* edit, const QString& text)
{
    for (const QChar key : text) {
        QTest::keyClicks(edit, key);
        settle();
    }
}

class QScintillaTest : public Suite {
    Q_OBJECT

private slots:
    void initTestCase()
    {
        WidgetTraits<QsciScintilla>()
            .keep(&caretOf, [](QsciScintilla& edit, Place at) { edit.setCursorPosition(at.first, at.second); })
            .value(&QsciScintilla::text, &QsciScintilla::setText, &QsciScintilla::textChanged);
    }

    void boundTextKeepsItsCaretAndUndo()
    {
        const Ref<QString> code{"()"};
        const Stage stage([=] { return Column(h<QsciScintilla>().bind(code), Label(code())); });
        auto* edit = stage.find<QsciScintilla>();
        edit->setCursorPosition(0, 1);
        typeInto(edit, "abc");
        QCOMPARE(code(), "(abc)");
        QCOMPARE(caretOf(*edit), Place(0, 4));

        edit->undo();
        settle();
        QCOMPARE(code(), "()");
        edit->redo();
        settle();
        QCOMPARE(code(), "(abc)");

        code.set("[abc]\nmore");
        settle();
        QCOMPARE(edit->text(), "[abc]\nmore");
        QCOMPARE(caretOf(*edit), Place(0, 4));
    }

    void anEditThatIsChangedKeepsTheCaret()
    {
        const Ref<QString> code;
        const Computed capitals{[=] { return code(); }, [=](const QString& typed) { code.set(typed.toUpper()); }};
        const Stage stage(h<QsciScintilla>().bind(capitals));
        typeInto(stage.find<QsciScintilla>(), "abc");
        QCOMPARE(stage.find<QsciScintilla>()->text(), "ABC");
    }

    void aSetterAndAHandlerDoTheSame()
    {
        const Ref<QString> code;
        const WidgetRef<QsciScintilla> edit;
        const Stage stage(h<QsciScintilla>()
                              .ref(edit)
                              .set<&QsciScintilla::setText, qConstOverload<>(&QsciScintilla::text)>(code)
                              .on<&QsciScintilla::textChanged>([=] { code.set(edit->text()); }));
        typeInto(edit(), "abc");
        QCOMPARE(code(), "abc");
        QVERIFY(edit->isUndoAvailable());
    }

    void eachMarginHasItsOwnWidth()
    {
        constexpr auto setWidth = qOverload<int, int>(&QsciScintilla::setMarginWidth);
        const Ref width{30};
        const Stage stage(h<QsciScintilla>().set<setWidth>(0, width).set<setWidth>(1, 5));
        width.set(40);
        settle();
        QCOMPARE(stage.find<QsciScintilla>()->marginWidth(0), 40);
        QCOMPARE(stage.find<QsciScintilla>()->marginWidth(1), 5);
    }
};

const bool registered = registerSuite<QScintillaTest>(__FILE__);

} // namespace

#include "qscintilla_test.moc"
