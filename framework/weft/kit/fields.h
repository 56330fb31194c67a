#pragma once

#include <weft/kit/export.h>
#include <weft/widgets/text_editors.h>

#include <QFuture>

#include <memory>

class QAbstractButton;

namespace weft::detail {

/// A line edit with a part at either end, such as an icon or a button.
class WEFT_KIT_EXPORT AdornedEdit : public QLineEdit {
    Q_OBJECT

public:
    /// Closes the dialog that it has opened, whose answer would be for other state.
    void closeDialog();

protected:
    explicit AdornedEdit(QWidget* parent);
    ~AdornedEdit() override;

    void setParts(QWidget* leading, QWidget* trailing);
    /// Sets the texts and the states of the parts.
    virtual void updateParts() = 0;
    /// Opens the dialog, if it has one.
    virtual QFuture<void> ask() { return {}; }
    void openDialog();
    /// Takes the answer of the dialog as a whole edit.
    void enter(const QString& text);
    /// The window for the dialog to stand over, which is no popup.
    QWidget* dialogParent() const;
    bool event(QEvent* event) override;

    QWidget* leadingPart() const { return m_leading; }
    QWidget* trailingPart() const { return m_trailing; }
    /// Calls `take` with the answer of the next dialog, unless that has been closed.
    template <class T, class F>
    std::function<void(const T&)> answerTo(F take)
    {
        m_question = std::make_shared<bool>();
        return [take, question = std::weak_ptr(m_question)](const T& answer) {
            if (!question.expired())
                take(answer);
        };
    }

private:
    void arrange();

    QWidget* m_leading = nullptr;
    QWidget* m_trailing = nullptr;
    QFuture<void> m_dialog;
    std::shared_ptr<bool> m_question;
};

} // namespace weft::detail

namespace weft::kit {

/// The widget of a `SearchField`. Escape and its button empty it.
class WEFT_KIT_EXPORT SearchEdit : public detail::AdornedEdit {
    Q_OBJECT

public:
    explicit SearchEdit(QWidget* parent = nullptr);

protected:
    bool event(QEvent* event) override;
    void updateParts() override;

private:
    void empty();
    void nameIfUnnamed();

    QString m_defaultPlaceholder;
    QString m_defaultName;
};

/// The widget of a `ColorField`: a colour as text, after a swatch that opens the colour dialog.
class WEFT_KIT_EXPORT ColorEdit : public detail::AdornedEdit {
    Q_OBJECT
    Q_PROPERTY(QColor color READ color WRITE setColor NOTIFY colorChanged)

public:
    explicit ColorEdit(QWidget* parent = nullptr);

    /// The last colour that the text has stood for.
    QColor color() const { return m_color; }
    void setColor(const QColor& color);
    /// Whether the user may choose a colour that is not opaque.
    bool isAlphaEnabled() const { return m_isAlphaEnabled; }
    void setAlphaEnabled(bool isEnabled) { m_isAlphaEnabled = isEnabled; }

Q_SIGNALS:
    void colorChanged(const QColor& color);

protected:
    QFuture<void> ask() override;
    void updateParts() override;

private:
    QColor m_color;
    bool m_isAlphaEnabled = false;
};

/// What a `FileField` asks for.
enum class FileKind { Open, Save, Folder };

/// The widget of a `FileField`: a path as text, and a button that opens the file dialog.
class WEFT_KIT_EXPORT FileEdit : public detail::AdornedEdit {
    Q_OBJECT

public:
    explicit FileEdit(QWidget* parent = nullptr);

    /// The text with Qt's separators, with a leading `~` as the home folder and a file URL as its path.
    QString path() const;

    FileKind kind() const { return m_kind; }
    void setKind(FileKind kind);
    /// These three are for the dialog, as in `FileOptions`.
    QStringList nameFilters() const { return m_nameFilters; }
    void setNameFilters(const QStringList& filters) { m_nameFilters = filters; }
    QString defaultSuffix() const { return m_defaultSuffix; }
    void setDefaultSuffix(const QString& suffix) { m_defaultSuffix = suffix; }
    QString dialogTitle() const { return m_dialogTitle; }
    void setDialogTitle(const QString& title) { m_dialogTitle = title; }

protected:
    QFuture<void> ask() override;
    bool event(QEvent* event) override;
    void updateParts() override;

private:
    QStringList m_nameFilters;
    QString m_defaultSuffix;
    QString m_dialogTitle;
    FileKind m_kind = FileKind::Open;
};

/// The widget of a `TagField`. Its `text` is the tag that is being typed.
class WEFT_KIT_EXPORT TagEdit : public QLineEdit {
    Q_OBJECT
    Q_PROPERTY(QStringList tags READ tags WRITE setTags NOTIFY tagsChanged USER true)

public:
    explicit TagEdit(QWidget* parent = nullptr);
    ~TagEdit() override;

    QStringList tags() const { return m_tags; }
    void setTags(const QStringList& tags);
    /// The tags as they will be once the typed text is one.
    QStringList tagsWithText() const;
    /// The characters that end a tag, besides a line break. By default, the commas of several scripts.
    QString separators() const { return m_separators; }
    void setSeparators(const QString& separators) { m_separators = separators; }

    /// The tag that Delete would remove, or -1 while the caret has the keys.
    int currentTag() const { return m_current; }
    void setCurrentTag(int index);
    /// Does what the user would.
    void removeTag(int index);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

Q_SIGNALS:
    void tagsChanged(const QStringList& tags);
    /// The user has added or removed a tag. This ends an edit, as the signal of that name in a combo box does.
    void textActivated(const QString& tag);

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    class Typing;

    void showTags(const QStringList& tags);
    void splitText();
    void addCompletion(const QString& completion);
    void cancelText();
    void addText(const QString& whole);
    bool moveAmongTags(const QKeyEvent& event);
    void arrange();
    QSize lineSize() const;

    QStringList m_tags;
    QString m_separators;
    QList<QAbstractButton*> m_chips; // Spare ones are hidden, since one may be under a running click.
    std::unique_ptr<Typing> m_typing;
    int m_current = -1;
    int m_extraHeight = 0; // Of the rows above the last.
};

} // namespace weft::kit

namespace weft::detail {

template <class Self>
class ColorFieldMethods : public LineEditMethods<Self> {
    using W = kit::ColorEdit;

public:
    using LineEditMethods<Self>::LineEditMethods;
    // clang-format off
    Self& alphaEnabled(Prop<bool> v) { return with(this, setterProperty<&W::setAlphaEnabled, &W::isAlphaEnabled>, v); }
    Self& color(Prop<QColor> v) { return this->template set<&W::setColor>(std::move(v)); }

    Self& onColorChanged(On<QColor> f) { return listen<&W::colorChanged>(this, f); }
    // clang-format on
};
template <class Self>
ColorFieldMethods<Self> methodsFor(kit::ColorEdit*, For<Self>);

template <class Self>
class FileFieldMethods : public LineEditMethods<Self> {
    using W = kit::FileEdit;

public:
    using LineEditMethods<Self>::LineEditMethods;
    // clang-format off
    Self& defaultSuffix(Prop<QString> v) { return with(this, setterProperty<&W::setDefaultSuffix, &W::defaultSuffix>, v); }
    Self& dialogTitle(Prop<QString> v) { return with(this, setterProperty<&W::setDialogTitle, &W::dialogTitle>, v); }
    Self& kind(Prop<kit::FileKind> v) { return with(this, setterProperty<&W::setKind, &W::kind>, v); }
    Self& nameFilters(Prop<QStringList> v) { return with(this, setterProperty<&W::setNameFilters, &W::nameFilters>, v); }
    // clang-format on
};
template <class Self>
FileFieldMethods<Self> methodsFor(kit::FileEdit*, For<Self>);

template <class Self>
class TagFieldMethods : public LineEditMethods<Self> {
    using W = kit::TagEdit;

public:
    using LineEditMethods<Self>::LineEditMethods;

    /// Binds to a `QStringList`, which gets each tag when that is whole. So it is always lazy and trimmed.
    template <class S>
    Self& bind(S state, BindOptions /*options*/ = {})
    {
        return LineEditMethods<Self>::bind(std::move(state), {.lazy = true});
    }
    // clang-format off
    Self& separators(Prop<QString> v) { return with(this, setterProperty<&W::setSeparators, &W::separators>, v); }
    Self& tags(Prop<QStringList> v) { return this->template set<&W::setTags>(std::move(v)); }

    Self& onTagsChanged(On<QStringList> f) { return listen<&W::tagsChanged>(this, f); }
    // clang-format on
};
template <class Self>
TagFieldMethods<Self> methodsFor(kit::TagEdit*, For<Self>);

} // namespace weft::detail

namespace weft::kit {

/// A line edit for what to look for: `kit::SearchField().bind(query)`.
inline constexpr ShortName<SearchEdit> SearchField;
/// A colour, typed or chosen: `kit::ColorField().bind(accent)`.
inline constexpr ShortName<ColorEdit> ColorField;
/// A path, typed, dropped or chosen: `kit::FileField().nameFilters({"Images (*.png)"}).bind(path)`.
inline constexpr ShortName<FileEdit> FileField;
/// A list of short texts: `kit::TagField().bind(labels)`.
inline constexpr ShortName<TagEdit> TagField;

} // namespace weft::kit
