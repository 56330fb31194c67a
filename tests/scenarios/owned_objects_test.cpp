#include <support/stage.h>
#include <support/suite.h>

#include <QCompleter>
#include <QGraphicsScene>
#include <QGraphicsTextItem>
#include <QPlainTextDocumentLayout>
#include <QStringListModel>
#include <QStyledItemDelegate>

using namespace weft;
using namespace weft::test;

namespace {

const QStringList words{"warp", "weft"};

struct OwnerProps {
    const std::function<Render()>* setup = nullptr;
    bool operator==(const OwnerProps&) const = default;
};

Render Owner(Props<OwnerProps> props)
{
    return (*props->setup)();
}

/// Mounts a component that alone holds `object` and renders `view` of it, and unmounts it after `use`.
template <class T>
void unmountInUse(T* object, const auto& view, const std::function<void()>& use)
{
    const QPointer<T> living = object;
    const std::function<Render()> setup = [&]() -> Render {
        return [view, owned = std::shared_ptr<T>(object)] {
            return view(owned.get()).objectName("user").use(autofocus());
        };
    };
    Stage stage(Column(LineEdit(), h<Owner>({.setup = &setup})));
    settle();
    use();
    stage.render(Column(LineEdit()));
    settle();
    QVERIFY(!living);
    QVERIFY(!stage.find("user"));
    QVERIFY(!QApplication::activePopupWidget());
}

void editFirstRow()
{
    press(Qt::Key_Home);
    press(Qt::Key_F2);
    type("x");
    QCOMPARE(QApplication::focusWidget()->property("text"), "x");
}

void typeInDocument()
{
    type("xy");
    press(Qt::Key_Left, Qt::ShiftModifier);
    compose("ni");
    QVERIFY(QApplication::focusWidget()->property("plainText").toString().contains('x'));
}

/// A component holds the model, the document or the like of its widget, and goes while the user is at work.
/// The object then ends before the widget does.
class OwnedObjectsTest : public Suite {
    Q_OBJECT

private slots:
    void theModelOfAViewThatIsEditing()
    {
        unmountInUse(
            new QStringListModel(words), [](auto* model) { return ListView().model(model); }, editFirstRow);
        unmountInUse(
            new QStringListModel(words), [](auto* model) { return TreeView().model(model); }, editFirstRow);
    }

    void widgetsOutliveTheirModelAndTakeAnother()
    {
        auto first = std::make_unique<QStringListModel>(words);
        QStringListModel second({"wool", "silk"});
        const Ref<QString> current;
        const auto view = [=](QAbstractItemModel* model) {
            return Column(
                ComboBox().model(model),
                TableView().model(model).use(autofocus()).onCurrentChanged([=](const QModelIndex& index) {
                    current.set(index.data().toString());
                }));
        };
        Stage stage(view(first.get()));
        press(Qt::Key_Down);
        editFirstRow();
        first.reset();
        settle();
        QCOMPARE(stage.find<QComboBox>()->count(), 0);

        stage.render(view(&second));
        stage.find<QTableView>()->setCurrentIndex(second.index(1));
        QCOMPARE(current(), "silk");
        QCOMPARE(stage.find<QComboBox>()->count(), 2);
    }

    void aModelMayBeAChildOfItsWidget()
    {
        auto* model = new QStringListModel(words);
        const QPointer living = model;
        Stage stage(Column(TreeView().model(model), ComboBox().model(model)));
        model->setParent(stage.find<QTreeView>());
        stage.render(Column());
        settle();
        QVERIFY(!living);
    }

    void theDelegateOfAViewThatIsEditing()
    {
        QStringListModel model(words);
        const auto view = [&](auto* delegate) { return ListView().model(&model).itemDelegate(delegate); };
        unmountInUse(new QStyledItemDelegate, view, editFirstRow);
    }

    void theModelOfAnOpenComboBox()
    {
        unmountInUse(
            new QStringListModel(words), [](auto* model) { return ComboBox().model(model); },
            [] {
                press(Qt::Key_F4);
                QVERIFY(QApplication::activePopupWidget());
            });
    }

    void theDelegateOfAnOpenComboBox()
    {
        const auto view = [](auto* delegate) { return ComboBox().items(words).itemDelegate(delegate); };
        unmountInUse(new QStyledItemDelegate, view, [] {
            press(Qt::Key_F4);
            QVERIFY(QApplication::activePopupWidget());
        });
    }

    void aCompleterThatIsOffering()
    {
        unmountInUse(
            new QCompleter(words), [](auto* completer) { return LineEdit().completer(completer); },
            [] {
                type("w");
                QVERIFY(QApplication::activePopupWidget());
            });
    }

    void theDocumentOfATextEdit()
    {
        unmountInUse(
            new QTextDocument, [](auto* document) { return TextEdit().document(document); },
            [] {
                type("xy");
                press(Qt::Key_Left, Qt::ShiftModifier);
                QCOMPARE(qobject_cast<QTextEdit*>(QApplication::focusWidget())->toPlainText(), "xy");
            });
    }

    void theDocumentOfAPlainTextEdit()
    {
        auto* plain = new QTextDocument;
        plain->setDocumentLayout(new QPlainTextDocumentLayout(plain));
        unmountInUse(plain, [](auto* document) { return PlainTextEdit().document(document); }, typeInDocument);
    }

    void aSceneWhoseItemHasTheFocus()
    {
        auto* scene = new QGraphicsScene;
        QGraphicsTextItem* item = scene->addText({});
        item->setTextInteractionFlags(Qt::TextEditorInteraction);
        unmountInUse(
            scene, [](auto* shown) { return GraphicsView().scene(shown); },
            [=] {
                item->setFocus();
                type("x");
                QCOMPARE(item->toPlainText(), "x");
            });
    }
};

const bool registered = registerSuite<OwnedObjectsTest>(__FILE__);

} // namespace

#include "owned_objects_test.moc"
