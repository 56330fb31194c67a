#include <weft/host/editors/button_group.h>

#include <weft/host/commit/host_element.h>
#include <weft/host/editing/binding.h>
#include <weft/host/shell/actions.h>

#include <QCheckBox>
#include <QHash>

namespace weft::detail {
namespace {

constexpr const char* wantedIdProperty = "weftCheckedId";

/// A group that Weft makes, for as long as a button is in it. Without one, Qt would make a button
/// exclusive with all its siblings.
class ImplicitGroup final : public QButtonGroup {
public:
    ImplicitGroup(QObject* parent, const Source* state) : QButtonGroup(parent), m_key(parent, state)
    {
        newest().insert(m_key, this);
    }
    ~ImplicitGroup() override
    {
        if (newest().value(m_key) == this)
            newest().remove(m_key);
    }
    Q_DISABLE_COPY_MOVE(ImplicitGroup)

    static void join(QAbstractButton& button, const Source* state)
    {
        QObject* parent = state && button.parent() ? button.parent() : &button;
        ImplicitGroup* group = newest().value({parent, state});
        if (!group || group->buttons().isEmpty())
            group = new ImplicitGroup(parent, state);
        // Qt would find the next id by looking at all that are given.
        group->addButton(&button, --group->m_lastId);
    }

private:
    using Key = std::pair<const QObject*, const Source*>;

    /// For each parent and state. An older group is empty, and about to be deleted.
    static QHash<Key, ImplicitGroup*>& newest()
    {
        // Never destroyed, since a global App may outlive any static.
        static auto& groups = *new QHash<Key, ImplicitGroup*>;
        return groups;
    }

    Key m_key;
    int m_lastId = -1;
};

void leaveGroup(QAbstractButton& button)
{
    QButtonGroup* group = button.group();
    if (!group)
        return;
    group->removeButton(&button);
    if (dynamic_cast<ImplicitGroup*>(group) && group->buttons().isEmpty())
        group->deleteLater();
}

struct OwnersGroup final : Counted {
    Membership membership;
};

/// Puts a button in the group that it names, or else leaves it in its owner's, or else puts it in that of its
/// state.
class GroupAttribute final : public WidgetAttribute {
public:
    constexpr explicit GroupAttribute(const char* name) : m_name(name) {}

private:
    QByteArray name() const override { return m_name; }
    void prepare(HostElement& element, AttributeRecord& record) const override
    {
        record.stage = Stage::Mode;
        // The button's two attributes share what it had before either.
        if (auto* shared = element.attributes().findState<OwnersGroup>()) {
            record.state = Ptr<OwnersGroup>::share(shared);
            return;
        }
        const auto owners = make<OwnersGroup>();
        if (auto* button = qobject_cast<QAbstractButton*>(element.object()); button && button->group())
            owners->membership = {button->group(), button->group()->id(button)};
        record.state = owners;
    }

    void apply(HostElement& element, AttributeRecord& record) const override { regroup(element, record); }
    void reset(HostElement& element, AttributeRecord& record) const override { regroup(element, record); }

    void detach(HostElement& element, AttributeRecord& /*record*/) const override
    {
        auto* button = qobject_cast<QAbstractButton*>(element.object());
        if (button && element.isDead() && element.isOwned())
            leaveGroup(*button);
    }

    static void regroup(const HostElement& element, const AttributeRecord& record)
    {
        if (auto* action = qobject_cast<QAction*>(element.object()))
            setIsOption(*action, element.find(optionGroupAttribute()) != nullptr);
        auto* button = qobject_cast<QAbstractButton*>(element.object());
        if (!button || !record.state)
            return;
        const Membership& owners = static_cast<OwnersGroup&>(*record.state).membership;
        if (owners.group && !element.find(membershipAttribute())) {
            if (button->group() != owners.group) {
                leaveGroup(*button);
                owners.group->addButton(button, owners.id);
            }
            return;
        }
        leaveGroup(*button);
        if (const Value* value = element.find(membershipAttribute())) {
            const auto& [group, id] = value->as<Membership>();
            if (!group) {
                ImplicitGroup::join(*button, nullptr);
                return;
            }
            group->addButton(button, id);
            if (const QVariant wanted = group->property(wantedIdProperty); wanted.isValid())
                setCheckedId(*group, wanted.toInt());
        } else if (const Value* state = element.find(optionGroupAttribute())) {
            ImplicitGroup::join(*button, state->as<const Source*>());
        }
    }

    const char* m_name;
};

} // namespace

const WidgetAttribute& membershipAttribute()
{
    static constexpr GroupAttribute attribute("group");
    return attribute;
}

const WidgetAttribute& optionGroupAttribute()
{
    static constexpr GroupAttribute attribute("option");
    return attribute;
}

void setCheckedId(QButtonGroup& group, int id)
{
    group.setProperty(wantedIdProperty, id);
    if (QAbstractButton* wanted = group.button(id)) {
        wanted->setCheckable(true);
        wanted->setChecked(true);
    } else if (QAbstractButton* checked = group.checkedButton()) {
        uncheck(*checked);
    }
}

void releaseCheckedId(QButtonGroup& group, int id)
{
    setCheckedId(group, id);
    group.setProperty(wantedIdProperty, {});
}

void setCheckState(QCheckBox& box, Qt::CheckState state)
{
    // Qt turns `tristate` on for the partial state, and leaves it on.
    constexpr const char* borrowed = "weftBorrowedTristate";
    if (state == Qt::PartiallyChecked && !box.isTristate()) {
        box.setProperty(borrowed, true);
    } else if (state != Qt::PartiallyChecked && box.property(borrowed).toBool()) {
        box.setProperty(borrowed, {});
        box.setTristate(false);
    }
    box.setCheckState(state);
}

void uncheck(QAbstractButton& button)
{
    QButtonGroup* group = button.group();
    const bool wasExclusive = group ? group->exclusive() : button.autoExclusive();
    const auto setExclusive = [&](bool on) { group ? group->setExclusive(on) : button.setAutoExclusive(on); };
    setExclusive(false);
    button.setChecked(false);
    setExclusive(wasExclusive);
}

} // namespace weft::detail
