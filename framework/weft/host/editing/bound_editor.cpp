#include <weft/host/editing/bound_editor.h>

#include <weft/host/commit/host_element.h>
#include <weft/host/commit/object_tree.h>
#include <weft/host/editing/slider_drag.h>
#include <weft/host/editing/typed_text.h>
#include <weft/reactive/core/runtime.h>

#include <QApplication>
#include <QKeyEvent>
#include <QScopedValueRollback>
#include <QToolTip>

namespace weft::detail {
namespace {

bool isInPatch()
{
    return Runtime::current().scheduler.isPatching();
}

void queueInFlush(Queue queue, Function<void()> code)
{
    queueCall(queue, Runtime::current().rootScope(), Error::Origin::Handler, std::move(code));
}

bool areSameStates(const std::optional<QVariant>& a, const std::optional<QVariant>& b)
{
    return a && b && isSameState(*a, *b);
}

bool holdsTypedText(const QWidget* widget)
{
    const auto holds = widget ? traitsOf(*widget).holdsTypedText : nullptr;
    return holds && holds(*widget);
}

} // namespace

BoundEditor::BoundEditor(HostElement& element, const AttributeType& attribute, BindOptions options, StateType type)
    : m_element(&element)
    , m_attribute(attribute)
    , m_options(options)
    , m_scope(element.scope())
    , m_editor(createEditor(element, type))
    , m_widget(element.widget())
    , m_changed(new SignalTap(objectOf(element), m_editor->changeSignals(), [this] { changed(); }))
{
    m_editor->setOnDisturbed([this] {
        if (m_element->callsHandlers())
            showLater();
    });
    if (m_widget)
        m_changed->watch(keyboardPartOf(*m_widget), [this](QEvent& event) { return filter(event); });
    if (options.lazy || options.trim || m_editor->needsTidying()) {
        // Qt emits `returnPressed` first, and its handlers must find the state written.
        m_finished = new SignalTap(objectOf(element),
                                   {"editingFinished", "returnPressed", "sliderReleased", "textActivated"},
                                   [this] { finished(); });
    }
}

BoundEditor::~BoundEditor()
{
    closeTaps();
}

void BoundEditor::closeTaps()
{
    for (SignalTap* tap : {m_changed.data(), m_finished.data()}) {
        if (tap)
            tap->close();
    }
}

void BoundEditor::detach()
{
    closeTaps();
    m_editor.reset();
    m_element = nullptr;
    if (isPending() || m_field)
        afterPatch();
}

bool BoundEditor::edits(const EditedField& field) const
{
    return m_widget && described() && field.isEditedBy(m_owner.source, m_widget);
}

void BoundEditor::show(const AttributeRecord& record)
{
    const auto& bound = record.value.as<Bound>();
    const bool isFirst = !m_owner.write;
    m_isPostponed = false;
    if (isRebound())
        readTypedText();
    if (!isFirst && isOtherOwner(bound))
        m_editor->letGo();
    if (isPending() && isRebound()) {
        if (!keepsOwner()) {
            discard();
        } else if (isRebound() && (m_holdsEdit || (m_stateBefore && !m_meant))) {
            afterPatch(); // The old owner gets its due first.
            return;
        }
        watchOwnerLater();
    }
    if (m_field && m_field->isEditedBy(m_owner.source, nullptr) && !m_field->isEditedBy(bound.source, nullptr))
        discard(); // The refused text was meant for another field.
    if (!isSameState(std::exchange(m_owner, bound).state, bound.state))
        discard(); // The program has changed the state, and that wins.
    followDrag();

    const QScopedValueRollback showing(m_isShowing, true);
    const bool mustTidy = std::exchange(m_mustTidy, false);
    if (m_holdsEdit || !m_refusal.isEmpty()) {
        // The locale may have changed. An edit keeps its value, and refused text is read again.
        if (mustTidy && m_meant) {
            m_editor->show(*m_meant, record.followsEdit);
        } else if (mustTidy) {
            m_refusal = m_editor->refusal();
            if (meant())
                noteChange();
            afterPatch();
        }
        return;
    }
    m_meant = meant();
    // "1." and "Ada " stand for the state, and are on their way somewhere.
    if (isFirst || mustTidy || !areSameStates(m_meant, bound.state) || !m_editor->editsInSteps()) {
        m_editor->show(bound.state, record.followsEdit);
        m_meant = meant();
    }
}

void BoundEditor::showPostponed()
{
    m_isPostponed = true;
    if (m_owner.write && described() && isOtherOwner(*described())) {
        // The composition is the old owner's, and must not outlast it. This is how Qt has one handed over.
        queueInFlush(Queue::Followup, [widget = m_widget] {
            if (widget && widget->hasFocus())
                QGuiApplication::inputMethod()->commit();
            if (QFocusEvent notice(QEvent::FocusAboutToChange); widget && widget->hasFocus())
                QCoreApplication::sendEvent(widget, &notice);
        });
    }
    if (m_holdsEdit && isPending() && isRebound() && keepsOwner() && isRebound())
        afterPatch();
}

void BoundEditor::changed()
{
    if (!m_owner.write || m_isShowing || m_editor->isDisturbed())
        return;
    const auto alive = keptAlive();
    if (isInPatch()) {
        if (std::exchange(m_isTypingInPatch, false))
            noteChange();
        afterPatch();
        return;
    }
    if (!isPending() && !acceptsChange()) {
        showLater();
        return;
    }
    if (!(m_element->callsHandlers() || isPending()) || !noteChange())
        return;
    if (!m_editor->editsInSteps()) {
        // This may choose another record or page for the user, as a command does.
        commitAll(m_element->object());
        finish();
        return;
    }
    if (!m_options.lazy && m_meant) {
        showLater();
        writeEdit();
    }
    tellField();
}

bool BoundEditor::acceptsChange() const
{
    // An adopted editor stays in sight while it is parked. Nobody can type in any other, so there it was code.
    const bool isTextOfCode = m_element->presence() == Presence::Parked && m_editor->editsInSteps();
    return m_element->acceptsInput() || !m_changed->hearsInput() || m_element->isAdopted() || isTextOfCode;
}

void BoundEditor::finished()
{
    if (isInPatch()) {
        m_finishedInPatch = true;
        afterPatch();
    } else if (m_element->callsHandlers() || isPending()) {
        finish();
    }
}

bool BoundEditor::filter(QEvent& event)
{
    switch (event.type()) {
    case QEvent::ShortcutOverride:
    case QEvent::KeyPress: return !isInPatch() && filterKey(static_cast<QKeyEvent&>(event).key(), event.type());
    case QEvent::InputMethod:
        // An input method commits its text when a patch moves the focus.
        m_isTypingInPatch = isInPatch() && !static_cast<QInputMethodEvent&>(event).commitString().isEmpty();
        beginEdit();
        break;
    case QEvent::MouseButtonPress:
        if (traitsOf(*m_widget).isDragged)
            beginEdit();
        break;
    case QEvent::Hide: readTypedText(); break;
    case QEvent::FocusOut:
        if (isInPatch())
            readTypedText();
        if ((m_finished || isPending()) && static_cast<QFocusEvent&>(event).reason() != Qt::PopupFocusReason)
            finished();
        break;
    case QEvent::LocaleChange:
        readTypedText(); // Before Qt replaces it.
        m_mustTidy = m_mustTidy || (m_owner.write && m_editor->needsTidying());
        [[fallthrough]];
    case QEvent::Show:
        if (m_mustTidy)
            showLater();
        break;
    default: break;
    }
    return false;
}

bool BoundEditor::filterKey(int key, QEvent::Type type)
{
    if (key == Qt::Key_Escape) {
        // Before any shortcut or handler that closes the editor. In a list of completions, it closes the list.
        const QWidget* popup = QApplication::activePopupWidget();
        if ((m_holdsEdit || !m_refusal.isEmpty()) && (!popup || popup == m_widget->window()))
            cancel();
        return false;
    }
    if (type != QEvent::KeyPress)
        return false;
    if (key != Qt::Key_Return && key != Qt::Key_Enter) {
        if (holdsTypedText(m_widget))
            beginEdit();
        return false;
    }
    // Return on refused text reaches no handler and no default button.
    const bool isRefused = !m_refusal.isEmpty();
    if (isRefused || (m_finished && traitsOf(*m_widget).is(ClassTraits::IgnoresReturn)))
        finished();
    return isRefused;
}

void BoundEditor::beginEdit()
{
    if (isPending() || !m_widget || !m_owner.write)
        return;
    begin(*m_widget);
    m_localeOfEdit = m_widget->locale();
    if (!isInPatch() && !isRebound())
        m_watch.read();
}

/// Makes an editor that keeps what is typed to itself give that up, as the user's edit even in a patch.
void BoundEditor::readTypedText()
{
    if (!m_widget || !m_localeOfEdit)
        return;
    const QLocale locale = *std::exchange(m_localeOfEdit, m_widget->locale());
    // The user types on after an edit has been committed for a command.
    const bool mustRespell =
        locale != m_widget->locale() && m_widget->hasFocus() && traitsOf(*m_widget).readTypedText;
    if (!mustRespell && !(isPending() && holdsTypedText(m_widget)))
        return;
    const auto alive = keptAlive();
    m_isTypingInPatch = isInPatch();
    readAsTyped(*m_widget, locale);
    m_isTypingInPatch = false;
}

/// A drag stays pending for as long as it lasts, so that it ends when its editor goes.
void BoundEditor::followDrag()
{
    if (isPending() || !described() || !m_widget || !traitsOf(*m_widget).isDragged || !m_editor->editsInSteps())
        return;
    if (!m_widget->isVisible()) {
        m_editor->letGo();
        return;
    }
    beginEdit();
    watchOwnerLater();
}

/// False if the editor stands for what it did: a spin box announces its value on Return, rounded and clamped.
bool BoundEditor::noteChange()
{
    const std::optional<QVariant> before = std::exchange(m_meant, meant());
    if (areSameStates(before, m_meant))
        return false;
    const bool isStep = m_editor->editsInSteps();
    if (isStep)
        beginEdit();
    m_holdsEdit = m_meant.has_value();
    m_refusal = m_meant || !isStep ? QString() : m_editor->refusal();
    m_mustTidy = false;
    return true;
}

bool BoundEditor::commit(Occasion occasion)
{
    const auto alive = keptAlive();
    readTypedText();
    if (occasion == Occasion::EditorGoes) {
        if (m_editor)
            m_editor->letGo();
        finish();
        return true;
    }
    showLater();
    if (!writeEdit()) {
        announceRefusal();
        return false;
    }
    endEdit();
    followDrag();
    tellField();
    return true;
}

/// Gives the owner what the editor stands for. If that is refused, gives it back what it had, and is false.
bool BoundEditor::writeEdit()
{
    if (isPending() && !keepsOwner()) {
        discard();
        if (!described())
            m_owner.write = {}; // Nor does it get what an input method has yet to hand over.
    }
    // The program may have written the state since the last flush.
    const bool isLate = m_options.lazy || !m_meant;
    if (isPending() && isLate && !areSameStates(m_watch.read(), m_owner.state))
        discard();

    if (std::exchange(m_holdsEdit, false) && m_meant) {
        if (!m_stateBefore)
            m_stateBefore = m_owner.state;
        write(QVariant(*m_meant));
    } else if (m_stateBefore && !m_refusal.isEmpty()) {
        write(std::exchange(m_stateBefore, std::nullopt).value_or(QVariant()));
    }
    return m_refusal.isEmpty();
}

void BoundEditor::write(const QVariant& state)
{
    {
        const SliderDrag drag(m_widget);
        // An item may be removed while its row is being edited, and that is nobody's mistake.
        const QScopedValueRollback quiet(Runtime::current().dropsLostWrites,
                                         isRebound() || m_element->presence() != Presence::Shown);
        callGuarded(m_scope.get(), Error::Origin::Handler, [&, setter = m_owner.write] { setter(state); });
    }
    // The setter may have changed the value, or unmounted the editor.
    if (isPending())
        m_owner.state = described() ? m_watch.read().value_or(state) : state;
}

void BoundEditor::finish()
{
    const auto alive = keptAlive();
    // A parked editor's state is out of date until it is shown again.
    const bool showsNow = !isPending() || (m_widget && m_widget->isVisible());
    if (!writeEdit()) {
        announceRefusal();
        if (!m_field || !described())
            m_refusal.clear();
    }
    endEdit();
    followDrag();
    tellField();
    m_mustTidy = true;
    if (showsNow)
        showLater();
}

void BoundEditor::cancel()
{
    const auto alive = keptAlive();
    m_holdsEdit = false;
    writeEdit();
    discard();
    showLater();
}

void BoundEditor::endEdit() noexcept
{
    end();
    m_watch.stop();
    m_stateBefore.reset();
}

void BoundEditor::discard()
{
    endEdit();
    m_holdsEdit = false;
    m_refusal.clear();
    tellField();
}

void BoundEditor::afterPatch()
{
    if (!std::exchange(m_isCatchingUp, true))
        queueInFlush(Queue::Followup, [self = keptAlive()] { self->catchUp(); });
}

void BoundEditor::catchUp()
{
    m_isCatchingUp = m_isTypingInPatch = false;
    // A widget that was only moved has the focus again.
    const bool hasLostFocus = std::exchange(m_finishedInPatch, false) && m_widget && !m_widget->hasFocus();
    if (!described() || !m_element->object() || hasLostFocus) {
        finish();
    } else if (isPending() && (isRebound() || (m_holdsEdit && !m_options.lazy))) {
        showLater();
        writeEdit();
    } else if (!m_holdsEdit && m_refusal.isEmpty() && !areSameStates(meant(), m_meant)) {
        answerDisturbance();
    }
    tellField();
}

/// A patch has changed the editor through a connection between widgets, so it is put back. If that comes round
/// again, two editors insist on different values, and this one's state gives way.
void BoundEditor::answerDisturbance()
{
    if (!meant() && !m_meant)
        return;
    if (m_disturbances++ == 0)
        queueInFlush(Queue::Tick, [self = keptAlive()] { self->m_disturbances = 0; });
    if (m_disturbances == 1 || areSameStates(meant(), m_owner.state))
        showLater();
    else if (m_disturbances == 2 && noteChange())
        finish();
}

void BoundEditor::showLater()
{
    if (described())
        m_element->reassert(m_attribute);
}

void BoundEditor::tellField()
{
    if (!m_field && m_refusal.isEmpty())
        return;
    if (isInPatch()) {
        afterPatch();
        return;
    }
    if (!m_field)
        m_field = EditedField::allThat([this](const EditedField& field) { return edits(field); }).value(0);
    if (const Pin<EditedField> field = m_refusal.isEmpty() ? std::exchange(m_field, {}) : m_field)
        field->setRefusal(m_refusal);
}

void BoundEditor::announceRefusal()
{
    tellField();
    if (!described() || (m_field && m_field->showRefusal()))
        return;
    // A tool tip goes with any change of the focus, and one may be under way.
    queueInFlush(Queue::Tick, [widget = m_widget, refusal = m_refusal] {
        if (widget && widget->isVisible())
            QToolTip::showText(widget->mapToGlobal(QPoint(0, widget->height() / 2)), refusal, widget);
    });
}

std::optional<QVariant> BoundEditor::meant() const
{
    std::optional<QVariant> state = m_editor->meant();
    if (state && m_options.trim && state->typeId() == QMetaType::QString)
        state = state->toString().trimmed();
    return state;
}

} // namespace weft::detail
