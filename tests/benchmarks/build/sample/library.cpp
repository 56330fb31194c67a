// A lending library in one file, to be compiled and not to be admired. It uses only names of release 1.0, so that
// the headers of any release can be timed on it.

#include <weft/weft.h>

#include <QApplication>

using namespace weft;

namespace library {

enum class Shelf { All, Available, Lent };

struct Book {
    int id = 0;
    QString title;
    QString author;
    int year = 2000;
    int rating = 0;
    QString borrower;
    QDate due;

    bool isLent() const { return !borrower.isEmpty(); }
    bool operator==(const Book&) const = default;
};

struct Member {
    int id = 0;
    QString name;
    QString email;
    bool operator==(const Member&) const = default;
};

struct Store {
    RefList<Book> books;
    RefList<Member> members;
    Ref<int> lastId{100};
    Ref<int> loanDays{21};
    Ref<double> finePerDay{0.2};
    Ref<bool> showsRatings{true};
    Ref<QString> news;

    int nextId() const
    {
        lastId.set(lastId() + 1);
        return lastId();
    }
    qsizetype indexOf(int id) const { return std::ranges::find(books(), id, &Book::id) - books().begin(); }
    void save(Book book) const
    {
        news.set(QString("Saved %1").arg(book.title));
        if (book.id == 0) {
            book.id = nextId();
            books.append(book);
        } else {
            books.replace(indexOf(book.id), book);
        }
    }
    void remove(int id) const
    {
        books.remove(indexOf(id));
        news.set("Removed a book");
    }
};

struct StarsProps {
    int rating = 0;
    Event<int> onRated;
    bool operator==(const StarsProps&) const = default;
};

Render Stars(Props<StarsProps> props)
{
    return [=] {
        std::vector<VNode> stars;
        for (int star = 1; star <= 5; ++star) {
            stars.push_back(ToolButton(star <= props->rating ? "★" : "☆")
                                .autoRaise(true)
                                .accessibleName(QString("Rate %1").arg(star))
                                .onClicked([=] { props->onRated(star); })
                                .key(star));
        }
        return Row(stars).spacing(0).margins(0);
    };
}

struct BookRowProps {
    Book book;
    bool isChosen = false;
    Event<> onChosen;
    Event<> onEdited;
    bool operator==(const BookRowProps&) const = default;
};

Render BookRow(Props<BookRowProps> props)
{
    const auto store = inject<Store>();
    const Computed isLate{[=] { return props->book.isLent() && props->book.due < QDate::currentDate(); }};
    const auto rate = [=](int rating) {
        Book book = props->book;
        book.rating = rating;
        store.save(book);
    };

    return [=] {
        const Book& book = props->book;
        return Frame(
                   Row(Column(Label(book.title).wordWrap(true).styleSheet("font-weight: bold"),
                              Label(QString("%1, %2").arg(book.author).arg(book.year)))
                           .stretch(1),
                       when(book.isLent(),
                            [&] { return Label(book.borrower).toolTip(book.due.toString()).enabled(!isLate()); }),
                       when(store.showsRatings,
                            [&] { return h<Stars>({.rating = book.rating, .onRated = rate}); }),
                       Button("Edit").flat(true).onClicked([=] { props->onEdited(); }),
                       ToolButton("×").toolTip("Remove").onClicked([=] { store.remove(props->book.id); })))
            .frameShape(props->isChosen ? QFrame::Box : QFrame::NoFrame)
            .onMousePress([=] { props->onChosen(); })
            .onMouseDoubleClick([=] { props->onEdited(); });
    };
}

struct BookFormProps {
    Book book;
    Event<Book> onSaved;
    Event<> onCancelled;
    bool operator==(const BookFormProps&) const = default;
};

Render BookForm(Props<BookFormProps> props)
{
    const FormState form;
    const auto title = form.field<QString>(props->book.title).rule(rules::required("Give a title."));
    const auto author = form.field<QString>(props->book.author).rule(rules::minLength(2, "Name the author."));
    const auto year = form.field<int>(props->book.year).rule([](int given) {
        return given > QDate::currentDate().year() ? "That year has yet to come." : "";
    });
    const auto submit = [=] {
        form.submit([=] {
            Book book = props->book;
            book.title = title();
            book.author = author();
            book.year = year();
            props->onSaved(book);
        });
    };

    return [=] {
        return Column(
            Form(Validated(title, LineEdit().bind(title).use(autofocus()).onReturnPressed(submit)).label("Title"),
                 Validated(author, LineEdit().bind(author).maxLength(80)).label("Author"),
                 Validated(year, SpinBox().range(1450, 2100).bind(year)).label("Year")),
            Row(Button("Reset").enabled(form.isDirty()).onClicked([=] { form.reset(); }), Spacer(),
                Button("Cancel").onClicked([=] { props->onCancelled(); }),
                Button("Save").isDefault(true).onClicked(submit)));
    };
}

struct LoanProps {
    Book book;
    bool operator==(const LoanProps&) const = default;
};

Render Loan(Props<LoanProps> props)
{
    const auto store = inject<Store>();
    const Ref<QString> borrower;
    const Ref due{QDate::currentDate().addDays(store.loanDays())};
    const Computed names{[=] {
        QStringList result;
        for (const Member& member : store.members())
            result.append(member.name);
        return result;
    }};
    const Computed fine{[=] {
        return store.finePerDay() * double(std::max<qint64>(0, props->book.due.daysTo(QDate::currentDate())));
    }};
    const auto lendTo = [=](const QString& name) {
        Book book = props->book;
        book.borrower = name;
        book.due = due();
        store.save(book);
    };
    watch(store.loanDays, [=](int days) { due.set(QDate::currentDate().addDays(days)); });

    const auto lent = [=] {
        return Column(Label(QString("Lent to %1").arg(props->book.borrower)),
                      Label([=] { return QString("Fine: %1").arg(fine(), 0, 'f', 2); }).visible(fine() > 0),
                      Button("Take back").onClicked([=] { lendTo({}); }));
    };
    const auto available = [=] {
        return Form(ComboBox().items(names()).bind(borrower).label("Member"),
                    DateEdit().calendarPopup(true).bind(due).label("Due"),
                    Button("Lend").enabled(!borrower().isEmpty()).onClicked([=] { lendTo(borrower()); }));
    };
    return [=] { return GroupBox(props->book.title, when(props->book.isLent(), lent, available), Spacer()); };
}

Render Catalogue()
{
    const auto store = inject<Store>();
    const Ref<QString> search;
    const Ref shelf{Shelf::All};
    const Ref chosenId{0};
    const Ref<std::optional<Book>> edited;
    const WidgetRef<QLineEdit> searchField;

    const Computed shown{[=] {
        QList<Book> result;
        for (const Book& book : store.books()) {
            const bool isOnShelf = shelf() == Shelf::All || book.isLent() == (shelf() == Shelf::Lent);
            if (isOnShelf && (book.title + book.author).contains(search(), Qt::CaseInsensitive))
                result.append(book);
        }
        return result;
    }};
    const Computed chosen{[=]() -> std::optional<Book> {
        const auto book = std::ranges::find(shown(), chosenId(), &Book::id);
        return book == shown().end() ? std::nullopt : std::optional(*book);
    }};
    onMounted([=] { searchField->setFocus(); });

    const auto row = [=](const Book& book) {
        return h<BookRow>({.book = book,
                           .isChosen = book.id == chosenId(),
                           .onChosen = [=] { chosenId.set(book.id); },
                           .onEdited = [=] { edited.set(book); }});
    };
    const auto editor = [=] {
        const auto save = [=](const Book& book) {
            store.save(book);
            edited.set({});
        };
        return Dialog(h<BookForm>({.book = *edited(), .onSaved = save, .onCancelled = [=] { edited.set({}); }}))
            .windowTitle(edited()->id == 0 ? "New book" : "Edit book")
            .onRejected([=] { edited.set({}); });
    };
    const auto onKey = [=](QKeyEvent& key) {
        if (key.key() == Qt::Key_Escape)
            search.set({});
    };

    return [=] {
        return Column(
            Row(LineEdit()
                    .placeholderText("Search")
                    .clearButtonEnabled(true)
                    .ref(searchField)
                    .bind(search)
                    .onKeyPress(onKey)
                    .stretch(1),
                RadioButton("All").bind(shelf, Shelf::All), RadioButton("Available").bind(shelf, Shelf::Available),
                RadioButton("Lent").bind(shelf, Shelf::Lent),
                Button("Add").onClicked([=] { edited.set(Book{}); })),
            Splitter(ScrollArea(each(shown(), &Book::id, row),
                                when(shown().isEmpty(),
                                     [] { return Label("Nothing was found.").alignment(Qt::AlignCenter); }),
                                Spacer())
                         .stretch(2),
                     when(chosen().has_value(), [=] { return h<Loan>({.book = *chosen()}).key(chosenId()); }))
                .stretch(1),
            when(edited().has_value(), editor));
    };
}

Render Members()
{
    const auto store = inject<Store>();
    const Ref<QString> name;
    const Ref<QString> email;
    const Computed isComplete{[=] { return !name().isEmpty() && email().contains('@'); }};

    const auto add = [=] {
        if (!isComplete())
            return;
        store.members.append({store.nextId(), name(), email()});
        name.set({});
        email.set({});
    };
    const auto row = [=](const Member& member) {
        const auto loans = std::ranges::count(store.books(), member.name, &Book::borrower);
        const auto remove = [=] {
            const auto& all = store.members();
            store.members.remove(std::ranges::find(all, member.id, &Member::id) - all.begin());
        };
        return Row(Label(member.name).minimumWidth(120), Label(member.email).stretch(1),
                   ProgressBar().range(0, 5).value(int(loans)).format("%v of %m"),
                   Button("Remove").enabled(loans == 0).onClicked(remove));
    };

    return [=] {
        return Column(each(store.members(), &Member::id, row), Spacer(),
                      Row(LineEdit().placeholderText("Name").bind(name, {.trim = true}),
                          LineEdit().placeholderText("E-mail").bind(email).onReturnPressed(add),
                          Button("Join").enabled(isComplete).onClicked(add)));
    };
}

Render Preferences()
{
    const auto store = inject<Store>();
    const Ref<QString> notice{"Please bring your book back."};
    const Ref sendsNotices{false};
    watchEffect([=] {
        if (sendsNotices() && notice().isEmpty())
            store.news.set("The notice is empty");
    });

    return [=] {
        return Column(
            GroupBox("Loans",
                     Form(Slider(Qt::Horizontal).range(7, 56).pageStep(7).bind(store.loanDays).label("Length"),
                          Label([=] { return QString("%1 days").arg(store.loanDays()); }),
                          DoubleSpinBox().decimals(2).singleStep(0.1).bind(store.finePerDay).label("Daily fine"))),
            GroupBox("Notices", CheckBox("Send notices").bind(sendsNotices),
                     PlainTextEdit().enabled(sendsNotices).tabChangesFocus(true).bind(notice)),
            CheckBox("Show ratings").checked(store.showsRatings()).onToggled([=](bool isOn) {
                store.showsRatings.set(isOn);
            }),
            Spacer());
    };
}

Render Authors()
{
    const auto store = inject<Store>();
    const Ref showsAll{false};
    const Computed authors{[=] {
        QStringList result;
        for (const Book& book : store.books()) {
            if (!result.contains(book.author))
                result.append(book.author);
        }
        result.sort();
        return showsAll() ? result : result.mid(0, 10);
    }};

    const auto row = [=](const QString& author) {
        const auto count = std::ranges::count(store.books(), author, &Book::author);
        return Row(Label(author).stretch(1), Label(QString::number(count)).alignment(Qt::AlignRight));
    };
    return [=] {
        return Column(ScrollArea(each(authors, row), Spacer()).stretch(1),
                      Row(Spacer(), Button(showsAll() ? "Show fewer" : "Show all").onClicked([=] {
                          showsAll.set(!showsAll());
                      })));
    };
}

Render Library()
{
    const Store store;
    provide(store);
    const Ref page{0};
    const WidgetRef<> window;
    const Computed summary{[=] {
        const auto lent = std::ranges::count_if(store.books(), &Book::isLent);
        return QString("%1 books, %2 lent").arg(store.books().size()).arg(lent);
    }};
    const auto addSamples = [=] {
        store.save({0, "Persuasion", "Jane Austen", 1817, 4, {}, {}});
        store.save({0, "Middlemarch", "George Eliot", 1871, 5, {}, {}});
        store.members.append({store.nextId(), "Ada", "ada@example.org"});
    };
    addSamples();
    watch(page, [=] { store.news.set({}); });

    return [=] {
        return MainWindow(
                   MenuBar(
                       Menu(mnemonic("&File"), Action("Add samples").onTriggered(addSamples), Separator(),
                            Action(mnemonic("&Quit")).shortcut("Ctrl+Q").onTriggered([=] { window->close(); })),
                       Menu(mnemonic("&View"), Action("Ratings").checkable(true).bind(store.showsRatings))),
                   Tabs(h<Catalogue>().label("Books"), h<Members>().label("Members"),
                        h<Authors>().label("Authors"), h<Preferences>().label("Preferences"))
                       .bind(page),
                   StatusBar(Label(store.news).stretch(1), Label(summary)))
            .ref(window)
            .windowTitle("Library")
            .size(900, 600);
    };
}

} // namespace library

int main(int argc, char** argv)
{
    const QApplication qt(argc, argv);
    const App app = mount(h<library::Library>());
    return QApplication::exec();
}
