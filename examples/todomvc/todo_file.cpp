#include "todo_file.h"

#include <weft/reactive/error.h>

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QSaveFile>
#include <QStringDecoder>

using weft::Error;

namespace todomvc {
namespace {

constexpr int formatVersion = 1;

QJsonObject parse(const QByteArray& bytes)
{
    QStringDecoder decoder(QStringConverter::encodingForData(bytes, u'{').value_or(QStringConverter::Utf8));
    const QByteArray text = QString(decoder(bytes)).toUtf8();
    if (decoder.hasError())
        throw Error("It is not Unicode text. Save it as UTF-8.");
    QJsonParseError error;
    const QJsonDocument document = QJsonDocument::fromJson(text, &error);
    if (error.error != QJsonParseError::NoError)
        throw Error(QString("Line %1 is not JSON: %2.")
                        .arg(text.left(error.offset).count('\n') + 1)
                        .arg(error.errorString()));
    return document.object();
}

/// What would not be written back is refused, and not lost at the next save.
void checkKeys(const QJsonObject& object, const QStringList& known)
{
    for (const QString& key : object.keys()) {
        if (!known.contains(key))
            throw Error(QString("\"%1\" is not part of the format.").arg(key));
    }
}

QList<Todo> todosIn(const QJsonObject& root)
{
    if (const int version = root["format"].toInt(); version > formatVersion)
        throw Error(QString("It has format %1, and this program knows %2.").arg(version).arg(formatVersion));
    if (root["format"].toInt() != formatVersion || !root["todos"].isArray())
        throw Error(R"(It needs "format": 1 and a list of "todos".)");
    checkKeys(root, {"format", "todos"});

    QList<Todo> todos;
    for (const auto& value : root["todos"].toArray()) {
        const QJsonObject item = value.toObject();
        if (!item["title"].isString() || (item.contains("done") && !item["done"].isBool()))
            throw Error(QString(R"(Item %1 needs text as its "title", and true or false as "done".)")
                            .arg(todos.size() + 1));
        checkKeys(item, {"title", "done"});
        todos.append({.title = item["title"].toString(), .isDone = item["done"].toBool()});
    }
    return todos;
}

} // namespace

QByteArray TodoFile::content() const
{
    QFile file(m_path);
    if (!file.exists())
        return {};
    if (!file.open(QIODevice::ReadOnly))
        throw Error(file.errorString() + '.');
    const QByteArray bytes = file.readAll();
    if (file.error() != QFile::NoError)
        throw Error(file.errorString() + '.');
    return bytes;
}

QList<Todo> TodoFile::read()
{
    m_known.reset();
    const QByteArray bytes = content();
    const QList<Todo> todos = bytes.isEmpty() ? QList<Todo>() : todosIn(parse(bytes));
    m_known = bytes;
    return todos;
}

void TodoFile::write(const QList<Todo>& todos)
{
    if (!m_known || *m_known != content())
        throw Error("Another program has changed it.");
    QJsonArray items;
    for (const Todo& todo : todos)
        items.append(QJsonObject{{"title", todo.title}, {"done", todo.isDone}});
    const QByteArray bytes = QJsonDocument(QJsonObject{{"format", formatVersion}, {"todos", items}}).toJson();

    QDir().mkpath(QFileInfo(m_path).absolutePath()); // If this fails, so does the save.
    QSaveFile file(m_path);
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size() || !file.commit())
        throw Error(file.errorString() + '.');
    m_known = bytes;
}

QString TodoFile::setAside()
{
    QString kept;
    if (QFile file(m_path); file.exists()) {
        if (!QFileInfo(m_path).isFile())
            throw Error("It is not a file.");
        for (int number = 1; kept.isEmpty() || QFile::exists(kept); ++number)
            kept = m_path + ".kept" + QString::number(number);
        if (!file.rename(kept))
            throw Error(file.errorString() + '.');
    }
    m_known = QByteArray();
    return kept;
}

} // namespace todomvc
