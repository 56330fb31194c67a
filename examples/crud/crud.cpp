#include "crud.h"

using namespace weft;

namespace crud {
namespace {

struct Person {
    int id = 0;
    QString name;
    QString surname;

    QString entry() const { return name.isEmpty() || surname.isEmpty() ? surname + name : surname + ", " + name; }
    bool operator==(const Person&) const = default;
};

} // namespace

Render People()
{
    const RefList<Person> people{{1, "Hans", "Emil"}, {2, "Max", "Mustermann"}, {3, "Roman", "Tisch"}};
    const Ref lastId{3};
    const Ref<QString> prefix;
    const Ref<QString> name;
    const Ref<QString> surname;
    const Ref<std::optional<int>> selectedId;

    const auto isListed = [=](const Person& person) {
        return person.surname.startsWith(prefix(), Qt::CaseInsensitive);
    };
    // Nobody is updated or deleted while the filter hides them.
    const Computed selected{[=]() -> std::optional<Person> {
        const auto person = std::ranges::find(people(), selectedId(), &Person::id);
        return person != people().end() && isListed(*person) ? std::optional(*person) : std::nullopt;
    }};
    watch(selected, [=](const std::optional<Person>& person) {
        if (person) {
            name.set(person->name);
            surname.set(person->surname);
        }
    });

    const auto selectedIndex = [=] { return std::ranges::find(people(), *selected()) - people().begin(); };
    const auto create = [=] {
        lastId.set(lastId() + 1);
        people.append({lastId(), name(), surname()});
        if (!isListed(people().back()))
            prefix.set({});
        selectedId.set(lastId());
    };
    const auto update = [=] {
        if (selected())
            people.replace(selectedIndex(), {selected()->id, name(), surname()});
    };
    const auto remove = [=] {
        if (selected())
            people.remove(selectedIndex());
        selectedId.set({});
    };

    return [=] {
        const bool hasName = !(name() + surname()).isEmpty();
        return Column(
            Row(Column(LineEdit()
                           .objectName("prefix")
                           .placeholderText("Filter by surname")
                           .clearButtonEnabled(true)
                           .bind(prefix),
                       PlainList(people, &Person::id, &Person::entry)
                           .filter(stable(isListed))
                           .bindSelection(selectedId)
                           .accessibleName("People"))
                    .stretch(1),
                Form(LineEdit().objectName("name").bind(name, {.trim = true}).label(mnemonic("&Name")),
                     LineEdit().objectName("surname").bind(surname, {.trim = true}).label(mnemonic("&Surname")))
                    .stretch(1))
                .spacing(16),
            Row(Button(mnemonic("&Create")).objectName("create").enabled(hasName).onClicked(create),
                Button(mnemonic("&Update")).objectName("update").enabled(selected() && hasName).onClicked(update),
                Button(mnemonic("&Delete")).objectName("delete").enabled(selected().has_value()).onClicked(remove),
                Spacer()));
    };
}

} // namespace crud
