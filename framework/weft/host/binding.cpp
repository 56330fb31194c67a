#include <weft/host/binding.h>

#include <weft/host/caret_keeper.h>
#include <weft/host/editor.h>
#include <weft/host/host_element.h>
#include <weft/host/property_rules.h>

#include <QAbstractSlider>
#include <QEvent>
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

    void listenTo(const QMetaMethod& signal)
    {
        static const QMetaMethod slot = staticMetaObject.method(staticMetaObject.indexOfSlot("map()"));
        connect(parent(), signal, this, slot);
    }
    void listenToFocusLoss() { parent()->installEventFilter(this); }
    void close()
    {
        m_function = {};
        deleteLater();
    }

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override
    {
        if (event->type() == QEvent::FocusOut)
            call();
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
    Binding(HostElement& element, const AttributeType& attribute, BindOptions options, QMetaType stateType)
        : m_element(element), m_attribute(attribute), m_editor(objectOf(element), stateType), m_options(options)
    {
        QObject& object = objectOf(element);
        m_changed = new SignalTap(object, [this] { changed(); });
        m_changed->listenTo(m_editor.changeSignal());
        if (!options.lazy && !options.trim && !m_editor.parsesText())
            return;
        m_finished = new SignalTap(object, [this] { finished(); });
        if (m_editor.finishSignal().isValid())
            m_finished->listenTo(m_editor.finishSignal());
        else
            m_finished->listenToFocusLoss();
    }
    ~Binding() override
    {
        for (SignalTap* tap : {m_changed.data(), m_finished.data()}) {
            if (tap)
                tap->close();
        }
    }
    Q_DISABLE_COPY_MOVE(Binding)

    const Editor& editor() const noexcept { return m_editor; }

    void show(Setting& setting)
    {
        QObject& object = objectOf(m_element);
        const QVariant& state = setting.value.as<Bound>().state;
        const bool hasNewState = std::exchange(m_shownState, state) != state;
        const bool isTidying = std::exchange(m_hasFinished, false);
        const QVariant held = m_editor.property().read(&object);
        const QVariant meant = m_editor.toState(object, held, m_options);

        // "1." and "Ada " are on their way somewhere, and "-" is not a number yet.
        const bool isHalfTyped = !hasNewState && (m_holdsEdit || (setting.followsEdit && !meant.isValid()));
        if (!isTidying && (isHalfTyped || meant == state))
            return;
        m_holdsEdit = false;
        if (const QVariant wanted = m_editor.toShown(object, state); wanted != held) {
            const CaretKeeper keeper(object, m_editor.property().name(), setting.followsEdit);
            writeProperty(object, m_editor.property(), wanted);
        }
    }

private:
    void changed()
    {
        if (!m_element.callsHandlers())
            return;
        // Only a drag has an end to wait for; a slider's keys and wheel do not.
        const auto* slider = qobject_cast<QAbstractSlider*>(m_element.object());
        m_holdsEdit = m_options.lazy && (!slider || slider->isSliderDown());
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
        const QObject& object = objectOf(m_element);
        const QVariant meant = m_editor.toState(object, m_editor.property().read(&object), m_options);
        const auto write = value->as<Bound>().write;
        m_element.reassert(m_attribute);
        if (meant.isValid())
            callGuarded(m_element.scope(), Error::Origin::Handler, [&] { write(meant); });
    }

    HostElement& m_element;
    const AttributeType& m_attribute;
    Editor m_editor;
    BindOptions m_options;
    QPointer<SignalTap> m_changed;
    QPointer<SignalTap> m_finished;
    QVariant m_shownState;
    bool m_holdsEdit = false; // A lazy edit that has not reached the state.
    bool m_hasFinished = false;
};

class BindingAttribute final : public WidgetAttribute {
public:
    constexpr explicit BindingAttribute(BindOptions options) : m_options(options) {}

private:
    static Binding* bindingOf(const Setting& setting) { return static_cast<Binding*>(setting.state.get()); }

    QByteArray name() const override { return QByteArrayLiteral("bind"); }

    void prepare(HostElement& element, Setting& setting) const override
    {
        setting.stage = Stage::Value;
        setting.state = make<Binding>(element, *this, m_options, setting.value.as<Bound>().state.metaType());
        setting.baseline = readBaseline(objectOf(element), bindingOf(setting)->editor().property());
    }

    void apply(HostElement& element, Setting& setting) const override
    {
        if (!bindingOf(setting)
            || bindingOf(setting)->editor().stateType() != setting.value.as<Bound>().state.metaType()) {
            reset(element, setting);
            prepare(element, setting);
        }
        if (element.postponeWhileComposing(setting))
            return;
        bindingOf(setting)->show(setting);
        setting.written = read(objectOf(element), setting);
    }

    void reset(HostElement& element, Setting& setting) const override
    {
        if (const Binding* binding = bindingOf(setting))
            writeBaseline(objectOf(element), binding->editor().property(), setting.baseline);
    }

    void detach(HostElement& /*element*/, Setting& setting) const override { setting.state = {}; }

    QVariant read(const QObject& object, const Setting& setting) const override
    {
        return bindingOf(setting) ? bindingOf(setting)->editor().property().read(&object) : QVariant();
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
