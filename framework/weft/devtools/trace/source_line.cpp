#include <weft/devtools/trace/source_line.h>

#include <weft/devtools/trace/value_text.h>

#include <QCoreApplication>
#include <QDir>
#include <QRegularExpression>

namespace weft::detail {
namespace {

struct SourceFile {
    QStringList lines;
    QHash<int, SourceLine> parsed;
};

QHash<const char*, SourceFile>& sourceFiles()
{
    static auto& files = *new QHash<const char*, SourceFile>;
    return files;
}

QStringList readLines(const QString& path)
{
    // A compiler may be given a path that is relative to the build folder, which the program lies in.
    QDir folder(QCoreApplication::instance() ? QCoreApplication::applicationDirPath() : QString());
    do {
        if (QFile file(folder.filePath(path)); file.open(QFile::ReadOnly))
            return QString::fromUtf8(file.readAll()).split(u'\n');
    } while (QDir::isRelativePath(path) && folder.cdUp());
    return {};
}

/// GCC gives the last line of a declaration that has several.
int firstLineOfStatement(const QStringList& lines, int last)
{
    qsizetype unopened = 0;
    for (int line = last; line > 0; --line) {
        const QString& code = lines[line - 1];
        unopened += code.count(u'}') + code.count(u')') - code.count(u'{') - code.count(u'(');
        if (unopened <= 0)
            return line;
    }
    return last;
}

SourceLine parse(const QString& path, const QStringList& lines, int line)
{
    static const auto& declaration = *new QRegularExpression(
        QStringLiteral(R"((?:\b(?:Ref|RefList|RefMap|Computed)\b(?:<.*?>)?\s+|\bauto\s+|^\.)(\w+)\s*[{(=;])"));
    SourceLine result;
    if (line > 0 && line <= lines.size()) {
        line = firstLineOfStatement(lines, line);
        result.code = lines[line - 1].trimmed();
        // Of two declarations on a line, there is no telling which this is.
        QRegularExpressionMatchIterator matches = declaration.globalMatch(result.code);
        const QString name = matches.hasNext() ? matches.next().captured(1) : QString();
        result.name = matches.hasNext() ? QString() : name;
    }
    result.place = QStringLiteral("%1:%2").arg(QFileInfo(path).fileName(), QString::number(line));
    return result;
}

} // namespace

SourceLine sourceLineOf(const StateRecord& state)
{
    SourceLine result;
    if (state.file) {
        if (!sourceFiles().contains(state.file))
            sourceFiles()[state.file].lines = readLines(QString::fromUtf8(state.file));
        SourceFile& file = sourceFiles()[state.file];
        if (!file.parsed.contains(state.line))
            file.parsed.insert(state.line, parse(QString::fromUtf8(state.file), file.lines, state.line));
        result = file.parsed.value(state.line);
    }
    if (result.name.isEmpty()) {
        const bool isComputed = state.role == Declaration::Role::Computed;
        result.name = typeName(isComputed ? state.shape->members.front().shape() : *state.shape);
    }
    return result;
}

void forgetSourceFiles()
{
    sourceFiles().clear();
}

} // namespace weft::detail
