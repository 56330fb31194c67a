#include <weft/host/editing/binding.h>

#include <weft/host/commit/host_element.h>
#include <weft/host/editing/editor.h>

#include <QKeyEvent>
#include <QMetaMethod>
#include <QSignalMapper>

namespace weft::detail {
namespace {

/// Calls a function on a signal that is known only at run time. It belongs to the sender, so that
/// it outlives any emission during which it is dropped.
class SignalTap final : public QSignalMapper {
public:
    SignalTap(QObject& sender, Function<void()> function) : QSignalMapper(&sender), m_function(std::move(function))
    {
        setMapping(&sender, 0);
        connect(this, &QSignalMapper::mappedInt, this, [this] { call(); });
    }

    /// Listens to those of `names` that the sender has.
    void listenTo(const QByteArrayList& names)
    {
        static const QMetaMethod slot = staticMetaObject.method(staticMetaObject.indexOfSlot("map()"));
        const QMetaObject& metaObject = *parent()->metaObject();
        for (int index = 0; index < metaObject.methodCount(); ++index) {
            const QMetaMethod method = metaObject.method(index);
            const bool isOriginal = (method.attributes() & QMetaMethod::Cloned) == 0;
            if (method.methodType() == QMetaMethod::Signal && isOriginal && names.contains(method.name()))
                connect(parent(), method, this, slot);
        }
    }
    /// Listens to the loss of the focus too, and to Return in a combo box, which has no signal for it.
    void listenToEndOfTyping()
    {
        auto* widget = qobject_cast<QWidget*>(parent());
        while (widget && widget->focusProxy() && widget->isAncestorOf(widget->focusProxy()))
            widget = widget->focusProxy();
        if (widget)
            widget->installEventFilter(this);
    }
    void close()
    {
        m_function = {};
        deleteLater();
    }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override
    {
        if (event->type() == QEvent::FocusOut) {
            if (static_cast<QFocusEvent*>(event)->reason() != Qt::PopupFocusReason)
                call();
        } else if (event->type() == QEvent::KeyPress && watched->inherits("QComboBox")) {
            const int key = static_cast<QKeyEvent*>(event)->key();
            if (key == Qt::Key_Return || key == Qt::Key_Enter)
                call();
        }
        return false;
    }

private:
    void call() const
    {
        if (const auto function = m_function)
            function();
    }

    Function<void()> m_function;
};

/// The two-way link between one editor and its state.
class Binding final : public Counted {
public:
    Binding(HostElement& element, const AttributeType& attribute, BindOptions options, StateType type)
        : m_element(element), m_attribute(attribute), m_editor(createEditor(element, type)), m_options(options)
    {
        QObject& object = objectOf(element);
        m_changed = new SignalTap(object, [this] { changed(); });
        m_changed->listenTo(m_editor->changeSignals());
        m_editor->setOnDisturbed([this] {
            if (m_element.callsHandlers())
                m_element.reassert(m_attribute);
        });
        if (!options.lazy && !options.trim && !m_editor->needsTidying())
            return;
        m_finished = new SignalTap(object, [this] { finished(); });
        // Qt emits `returnPressed` first, and its handlers must find the state written.
        m_finished->listenTo({"editingFinished", "returnPressed", "sliderReleased", "textActivated"});
        m_finished->listenToEndOfTyping();
    }
    ~Binding() override
    {
        for (SignalTap* tap : {m_changed.data(), m_finished.data()}) {
            if (tap)
                tap->close();
        }
    }
    Q_DISABLE_COPY_MOVE(Binding)

    Editor& editor() const noexcept { return *m_editor; }

    void show(AttributeRecord& record)
    {
        const QVariant& state = record.value.as<Bound>().state;
        m_written.reset();
        const bool hasNewState = std::exchange(m_shownState, state) != state;
        const bool isTidying = std::exchange(m_hasFinished, false);
        if (!hasNewState && !isTidying && (m_holdsEdit || m_isHalfTyped))
            return;
        m_holdsEdit = m_isHalfTyped = false;
        // "1." and "Ada " stand for the state, and are on their way somewhere.
        const bool showsState = record.written.isValid() && meant() == state;
        if (!showsState || isTidying || !m_editor->editsInSteps())
            m_editor->show(state, record.followsEdit);
    }

private:
    std::optional<QVariant> meant() const
    {
        std::optional<QVariant> state = m_editor->meant();
        if (state && m_options.trim && state->typeId() == QMetaType::QString)
            state = state->toString().trimmed();
        return state;
    }

    void changed()
    {
        if (!m_element.callsHandlers() || m_editor->isDisturbed())
            return;
        m_hasFinished = false;
        m_holdsEdit = m_options.lazy && m_editor->editsInSteps();
        if (!m_holdsEdit)
            writeState();
    }

    void finished()
    {
        if (!m_element.callsHandlers())
            return;
        m_hasFinished = true;
        if (std::exchange(m_holdsEdit, false))
            writeState();
        else
            m_element.reassert(m_attribute);
    }

    /// The write may unmount the element and destroy this, so it comes last.
    void writeState()
    {
        const Value* value = m_element.find(m_attribute);
        if (!value)
            return;
        const std::optional<QVariant> state = meant();
        const Bound bound = value->as<Bound>();
        // "-" is not a number yet.
        m_isHalfTyped = !state && m_editor->editsInSteps();
        m_element.reassert(m_attribute);
        // Some editors announce one edit twice. The state may have gone on since the first.
        if (state && std::exchange(m_written, state) != state)
            callGuarded(m_element.scope(), Error::Origin::Handler, [&] { bound.write(*state); });
    }

    HostElement& m_element;
    const AttributeType& m_attribute;
    std::unique_ptr<Editor> m_editor;
    BindOptions m_options;
    QPointer<SignalTap> m_changed;
    QPointer<SignalTap> m_finished;
    std::optional<QVariant> m_shownState;
    std::optional<QVariant> m_written; // The last edit since the widget was shown the state.
    bool m_isHalfTyped = false;
    bool m_holdsEdit = false; // A lazy edit that has not reached the state.
    bool m_hasFinished = false;
};

class BindingAttribute final : public WidgetAttribute {
public:
    constexpr explicit BindingAttribute(BindOptions options) : m_options(options) {}

private:
    static Binding* bindingOf(const AttributeRecord& record) { return static_cast<Binding*>(record.state.get()); }

    QByteArray name() const override { return QByteArrayLiteral("bind"); }

    void prepare(HostElement& element, AttributeRecord& record) const override
    {
        record.stage = Stage::Value;
        record.state = make<Binding>(element, *this, m_options, record.value.as<Bound>().type);
    }

    void apply(HostElement& element, AttributeRecord& record) const override
    {
        if (!bindingOf(record) || bindingOf(record)->editor().stateType() != record.value.as<Bound>().type) {
            reset(element, record);
            prepare(element, record);
        }
        if (element.postponeWhileComposing(record))
            return;
        bindingOf(record)->show(record);
        record.written = read(objectOf(element), record);
    }

    void reset(HostElement& /*element*/, AttributeRecord& record) const override
    {
        if (const Binding* binding = bindingOf(record))
            binding->editor().reset();
    }

    void detach(HostElement& /*element*/, AttributeRecord& record) const override { record.state = {}; }

    QVariant read(const QObject& /*object*/, const AttributeRecord& record) const override
    {
        return bindingOf(record) ? bindingOf(record)->editor().held() : QVariant();
    }

    BindOptions m_options;
};

} // namespace

const WidgetAttribute& bindingAttribute(BindOptions options)
{
    static constexpr std::array attributes{BindingAttribute({}), BindingAttribute({.lazy = true}),
                                           BindingAttribute({.trim = true}),
                                           BindingAttribute({.lazy = true, .trim = true})};
    return attributes[(options.lazy ? 1U : 0U) + (options.trim ? 2U : 0U)];
}

} // namespace weft::detail
