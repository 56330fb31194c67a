#include <weft/host/editor.h>

#include <QDateTime>
#include <QLocale>
#include <QWidget>

#include <cmath>

namespace weft::detail {
namespace {

/// An editor whose value is not its `USER` property, or is not for every type of state.
struct Exception {
    const char* className;
    QMetaType stateType;
    const char* property;
    const char* signal;
};

constexpr std::array exceptions{
    Exception{"QCalendarWidget", QMetaType::fromType<QDate>(), "selectedDate", "selectionChanged"},
    Exception{"QComboBox", QMetaType::fromType<int>(), "currentIndex", "currentIndexChanged"},
    Exception{"QDateTimeEdit", QMetaType::fromType<QDate>(), "date", "dateChanged"},
    Exception{"QDateTimeEdit", QMetaType::fromType<QTime>(), "time", "timeChanged"},
    Exception{"QFontComboBox", QMetaType::fromType<QFont>(), "currentFont", "currentFontChanged"},
    Exception{"QAction", QMetaType::fromType<bool>(), "checked", "toggled"},
    Exception{"QListWidget", QMetaType::fromType<int>(), "currentRow", "currentRowChanged"},
    Exception{"QStackedWidget", QMetaType::fromType<int>(), "currentIndex", "currentChanged"},
    Exception{"QTabBar", QMetaType::fromType<int>(), "currentIndex", "currentChanged"},
    Exception{"QTabWidget", QMetaType::fromType<int>(), "currentIndex", "currentChanged"},
    Exception{"QTextEdit", QMetaType::fromType<QString>(), "plainText", "textChanged"},
    Exception{"QToolBox", QMetaType::fromType<int>(), "currentIndex", "currentChanged"},
};

QMetaMethod findSignal(const QMetaObject& metaObject, QByteArrayView name)
{
    for (int index = metaObject.methodCount(); index-- > 0;) {
        const QMetaMethod method = metaObject.method(index);
        if (method.methodType() == QMetaMethod::Signal && method.name() == name)
            return method;
    }
    return {};
}

bool isFloatingPoint(QMetaType type)
{
    return type.id() == QMetaType::Double || type.id() == QMetaType::Float;
}

bool isNumber(QMetaType type)
{
    switch (type.id()) {
    case QMetaType::Short:
    case QMetaType::UShort:
    case QMetaType::Int:
    case QMetaType::UInt:
    case QMetaType::Long:
    case QMetaType::ULong:
    case QMetaType::LongLong:
    case QMetaType::ULongLong: return true;
    default: return isFloatingPoint(type);
    }
}

bool isNumberOrEnum(QMetaType type)
{
    return isNumber(type) || type.flags().testFlag(QMetaType::IsEnumeration);
}

QLocale numberLocale(const QObject& object)
{
    QLocale locale = object.isWidgetType() ? static_cast<const QWidget&>(object).locale() : QLocale();
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    return locale;
}

/// `value` as a `type`; invalid if that is not the same number.
QVariant converted(const QVariant& value, QMetaType type)
{
    QVariant result = value;
    if (!result.convert(type))
        return {};
    return isFloatingPoint(type) || result.toDouble() == value.toDouble() ? result : QVariant();
}

QVariant parseNumber(const QString& text, const QLocale& locale, QMetaType type)
{
    bool isValid = false;
    if (isFloatingPoint(type)) {
        const double number = locale.toDouble(text, &isValid);
        return isValid && std::isfinite(number) ? converted(number, type) : QVariant();
    }
    if (const qlonglong number = locale.toLongLong(text, &isValid); isValid)
        return converted(number, type);
    const qulonglong number = locale.toULongLong(text, &isValid);
    return isValid ? converted(number, type) : QVariant();
}

} // namespace

Editor::Editor(const QObject& object, QMetaType stateType) : m_stateType(stateType)
{
    const QMetaObject& metaObject = *object.metaObject();
    m_property = metaObject.userProperty();
    m_changeSignal = m_property.notifySignal();
    for (const Exception& exception : exceptions) {
        const bool fits = exception.stateType == stateType
                       || (exception.stateType.id() == QMetaType::Int && isNumberOrEnum(stateType));
        if (fits && object.inherits(exception.className)) {
            m_property = metaObject.property(metaObject.indexOfProperty(exception.property));
            m_changeSignal = findSignal(metaObject, exception.signal);
        }
    }
    m_finishSignal =
        findSignal(metaObject, object.inherits("QAbstractSlider") ? "sliderReleased" : "editingFinished");

    const QString className = QString::fromUtf8(metaObject.className());
    if (!m_property.isWritable() || !m_changeSignal.isValid())
        throw Error(
            QStringLiteral("bind() needs a USER property with a notify signal, and %1 has none").arg(className));
    const QMetaType held = m_property.metaType();
    if (held != stateType && !parsesText() && !(isNumberOrEnum(held) && isNumberOrEnum(stateType))) {
        throw Error(QStringLiteral("bind() was given state of type %1, but a %2 edits a %3")
                        .arg(QString::fromUtf8(stateType.name()), className, QString::fromUtf8(held.name())));
    }
}

bool Editor::parsesText() const
{
    return m_property.metaType().id() == QMetaType::QString && isNumber(m_stateType);
}

QVariant Editor::toState(const QObject& object, QVariant shown, BindOptions options) const
{
    if (parsesText())
        return parseNumber(shown.toString(), numberLocale(object), m_stateType);
    if (options.trim && shown.typeId() == QMetaType::QString)
        return shown.toString().trimmed();
    return shown.metaType() == m_stateType || shown.convert(m_stateType) ? shown : QVariant();
}

QVariant Editor::toShown(const QObject& object, QVariant state) const
{
    if (parsesText() && isFloatingPoint(m_stateType)) {
        // A float is as short as its own precision allows, and not as that of a double would.
        const int precision = m_stateType.id() == QMetaType::Float ? 7 : QLocale::FloatingPointShortest;
        return numberLocale(object).toString(state.toDouble(), 'g', precision);
    }
    if (parsesText())
        return state.toDouble() < 0 ? numberLocale(object).toString(state.toLongLong())
                                    : numberLocale(object).toString(state.toULongLong());
    state.convert(m_property.metaType());
    return state;
}

} // namespace weft::detail
