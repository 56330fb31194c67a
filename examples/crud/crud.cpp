#include "crud.h"

#include <weft/kit.h>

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
    const Ref<Person> draft;
    const Ref<std::optional<int>> selectedId;

    const auto isListed = [=](const Person& person) {
        return person.surname.startsWith(prefix(), Qt::CaseInsensitive);
    };
    // Nobody is updated or deleted while the filter hides them.
    const Computed selected{[=] {
        const SubRef<Person> person = people.item(&Person::id, selectedId().value_or(0));
        return person.exists() && isListed(person()) ? std::optional(person()) : std::nullopt;
    }};
    watch(selected, [=](const std::optional<Person>& person) { draft.set(person.value_or(draft())); });

    const auto create = [=] {
        lastId.set(lastId() + 1);
        people.append({lastId(), draft().name, draft().surname});
        if (!isListed(draft()))
            prefix.set({});
        selectedId.set(lastId());
    };
    const auto update = [=] { people.item(&Person::id, draft().id).set(draft()); };
    const auto remove = [=] { people.removeIf([=](const Person& it) { return it.id == draft().id; }); };
    const auto field = [=](QString Person::* part) { return LineEdit().bind(draft[part], {.trim = true}); };

    return [=] {
        const bool hasName = !draft().entry().isEmpty();
        return Column(
            Row(Column(kit::SearchField().objectName("prefix").placeholderText("Filter by surname").bind(prefix),
                       PlainList(people, &Person::id, &Person::entry)
                           .filter(stable(isListed))
                           .bindSelection(selectedId)
                           .accessibleName("People"))
                    .stretch(1),
                Form(field(&Person::name).objectName("name").label(mnemonic("&Name")),
                     field(&Person::surname).objectName("surname").label(mnemonic("&Surname")))
                    .stretch(1))
                .spacing(kit::space(4)),
            Row(kit::PrimaryButton(mnemonic("&Create")).objectName("create").enabled(hasName).onClicked(create),
                Button(mnemonic("&Update")).objectName("update").enabled(selected() && hasName).onClicked(update),
                Button(mnemonic("&Delete")).objectName("delete").enabled(selected().has_value()).onClicked(remove),
                Spacer()));
    };
}

} // namespace crud
