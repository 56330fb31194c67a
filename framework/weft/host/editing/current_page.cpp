#include <weft/host/editing/current_page.h>

#include <weft/host/commit/host_element.h>
#include <weft/host/containers/indexed_container.h>
#include <weft/host/editing/binding.h>
#include <weft/host/editing/numbers.h>
#include <weft/reactive/core/job.h>
#include <weft/vdom/node.h>

#include <QStackedWidget>
#include <QTabBar>
#include <QTabWidget>
#include <QToolBox>

namespace weft::detail {
namespace {

/// The nearest key at or above a page. One on the use of a component wins over those inside it.
Key keyOfPage(const HostElement& page)
{
    const Node* keyed = nullptr;
    for (Node* node = page.node; node && node->site().elementDepth == page.node->site().elementDepth;
         node = node->site().parent) {
        if (node->vnode().key().isNull())
            continue;
        if (!keyed || (node->site().scope != keyed->site().scope && &node->first() == &node->last()))
            keyed = node;
    }
    return keyed ? keyed->vnode().key() : Key();
}

Key keyOfState(const QVariant& state)
{
    if (!state.isValid())
        return {};
    return isNumberOrEnum(state.metaType()) ? Key(state.toLongLong()) : Key(state.toString());
}

enum class PageName { Index, Key };

/// Belongs to the widget, so that it outlives a signal during which it is dropped.
class CurrentPage final : public QObject {
public:
    CurrentPage(HostElement& element, const AttributeType& attribute, PageName name)
        : QObject(element.object()), m_element(&element), m_attribute(attribute), m_name(name)
    {
        listenTo<QStackedWidget>();
        listenTo<QTabBar>();
        listenTo<QTabWidget>();
        listenTo<QToolBox>();
    }

    void show(const QVariant& state)
    {
        const Key wanted = keyOfState(state);
        if (m_name == PageName::Key && wanted != currentKey()) {
            const auto isWanted = [&](const HostElement& page) { return keyOfPage(page) == wanted; };
            if (const HostElement* page = wanted.isNull() ? nullptr : findPage(isWanted))
                parent()->setProperty("currentIndex", indexOf(*page));
        }
        const Key before = std::exchange(m_shown, wanted == currentKey() ? wanted : Key());
        if (m_shown.isNull() && !before.isNull() && before == wanted) {
            queueCall(Queue::Followup, *m_element->scope(), Error::Origin::Handler, [self = QPointer(this)] {
                if (self)
                    self->writeState();
            });
        }
    }

    void close()
    {
        m_element = nullptr;
        deleteLater();
    }

private:
    template <class W>
    void listenTo()
    {
        const auto* widget = qobject_cast<W*>(parent());
        if (widget && m_name == PageName::Key)
            connect(widget, &W::currentChanged, this, &CurrentPage::writeState);
        if constexpr (requires { &W::tabBarClicked; }) {
            // The tab that is shown in place of the wanted one is chosen without becoming current.
            const auto clicked = [this](int index) {
                if (m_shown.isNull() && index >= 0 && index == currentIndex())
                    writeState();
            };
            if (widget)
                connect(widget, &W::tabBarClicked, this, clicked);
        }
    }

    int currentIndex() const { return parent()->property("currentIndex").toInt(); }

    const IndexedContainer* pages() const
    {
        return dynamic_cast<IndexedContainer*>(m_element->arrangement().container());
    }

    int indexOf(const HostElement& page) const { return pages() ? pages()->indexOf(page.widget()) : -1; }

    /// The first that `matches`, of the pages that can be shown.
    const HostElement* findPage(const auto& matches) const
    {
        const bool ignoresVisible = qobject_cast<QStackedWidget*>(parent()) != nullptr;
        for (HostNode* node = m_element->firstChild(); node; node = node->nextSibling()) {
            const HostElement* page = HostElement::from(node);
            if (!page || !matches(*page) || indexOf(*page) < 0)
                continue;
            if (const Value* isVisible = page->find(hints::visible);
                ignoresVisible || !isVisible || isVisible->as<bool>())
                return page;
        }
        return nullptr;
    }

    const HostElement* currentPage() const
    {
        const QWidget* current = pages() ? pages()->widgetAt(currentIndex()) : nullptr;
        return findPage([current](const HostElement& page) { return page.widget() == current; });
    }

    Key currentKey() const
    {
        if (m_name == PageName::Index)
            return currentIndex() >= 0 ? Key(currentIndex()) : Key();
        const HostElement* page = currentPage();
        return page ? keyOfPage(*page) : Key();
    }

    /// Throws an `Error` if state of `type` cannot name the current page.
    QVariant currentState(StateType type) const
    {
        const Key key = currentKey();
        if (key.isNull() && type.isOptional)
            return {};
        if (key.isNull())
            throw Error(QStringLiteral("bindCurrent() needs a key on each page of %1").arg(m_element->describe()));
        QVariant state = KeyAccess::text(key) ? QVariant(*KeyAccess::text(key)) : QVariant(KeyAccess::number(key));
        if (!state.convert(type.type) || keyOfState(state) != key) {
            throw Error(QStringLiteral("The page %1 was chosen, which bound state of type %2 cannot name")
                            .arg(key.toString(), QString::fromUtf8(type.type.name())));
        }
        return state;
    }

    void writeState()
    {
        const Value* value = m_element && m_element->callsHandlers() ? m_element->find(m_attribute) : nullptr;
        if (!value)
            return;
        const Bound bound = value->as<Bound>();
        const bool hasPage = m_name == PageName::Index ? currentIndex() >= 0 : currentPage() != nullptr;
        if (!hasPage && !bound.type.isOptional)
            return;
        m_element->reassert(m_attribute);
        if (m_element->acceptsInput())
            callGuarded(m_element->scope(), Error::Origin::Handler,
                        [&] { bound.write(currentState(bound.type)); });
    }

    HostElement* m_element;
    const AttributeType& m_attribute;
    PageName m_name;
    Key m_shown; ///< What the state named at the last commit, if that page was there.
};

class CurrentPageAttribute final : public WidgetAttribute {
public:
    constexpr explicit CurrentPageAttribute(PageName name) : m_name(name) {}

private:
    struct State final : Counted {
        QPointer<CurrentPage> page;
    };
    static CurrentPage* pageOf(const AttributeRecord& record)
    {
        return record.state ? static_cast<State&>(*record.state).page.data() : nullptr;
    }

    QByteArray name() const override { return QByteArrayLiteral("bindCurrent"); } // It follows "bind".

    void prepare(HostElement& element, AttributeRecord& record) const override
    {
        record.stage = Stage::Value;
        const auto state = make<State>();
        state->page = new CurrentPage(element, *this, m_name);
        record.state = state;
    }

    void apply(HostElement& element, AttributeRecord& record) const override
    {
        record.written = read(objectOf(element), record);
        if (CurrentPage* page = pageOf(record))
            page->show(record.value.as<Bound>().state);
    }

    void detach(HostElement& /*element*/, AttributeRecord& record) const override
    {
        if (CurrentPage* page = pageOf(record))
            page->close();
    }

    // The value never becomes the user's, so it is applied whenever the pages change.
    QVariant read(const QObject& /*object*/, const AttributeRecord& /*record*/) const override { return true; }

    PageName m_name;
};

} // namespace

const WidgetAttribute& pageKeyAttribute()
{
    static constexpr CurrentPageAttribute attribute(PageName::Key);
    return attribute;
}

const WidgetAttribute& pageIndexAttribute()
{
    static constexpr CurrentPageAttribute attribute(PageName::Index);
    return attribute;
}

} // namespace weft::detail
