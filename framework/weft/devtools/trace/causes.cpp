#include <weft/devtools/trace/causes.h>

#include <weft/devtools/trace/source_line.h>
#include <weft/devtools/trace/value_text.h>
#include <weft/reactive/parts/part.h>

#include <QSet>

#include <algorithm>

namespace weft::detail {
namespace {

constexpr std::size_t mostCauses = 20;
constexpr qsizetype longestPath = 8;

void add(Cause cause, std::vector<Cause>& causes)
{
    const auto isSame = [&](const Cause& other) {
        return other.state == cause.state && other.place == cause.place;
    };
    if (causes.size() < mostCauses && std::ranges::none_of(causes, isSame))
        causes.push_back(std::move(cause));
}

/// `step` and then `path`. A long one keeps the steps that are nearest to the change.
QStringList joined(const QStringList& steps, const QStringList& path)
{
    const QStringList all = steps + path;
    return all.size() > longestPath ? all.first(longestPath - 1) << QStringLiteral("…") : all;
}

} // namespace

QString Cause::toString() const
{
    QString text = state;
    if (!place.isEmpty())
        text += QStringLiteral(" (%1)").arg(place);
    if (!writer.isEmpty())
        text += QStringLiteral(", written in ") + writer;
    if (!path.isEmpty())
        text += QStringLiteral(", through ") + path.join(QStringLiteral(" > "));
    return text;
}

QString UpdateRecord::reason() const
{
    if (causes.empty())
        return isFirst ? QStringLiteral("first render") : QStringLiteral("forced or resumed");
    QStringList texts;
    for (const Cause& cause : causes)
        texts += cause.toString();
    return texts.join(QStringLiteral("; "));
}

void addCauses(const Source& source, const QStringList& path, std::vector<Cause>& causes)
{
    const Recorder& recorder = Recorder::instance();
    const WriteRecord* write = recorder.lastWriteTo(source);
    Cause cause;
    cause.path = path;
    if (dynamic_cast<const PropsState*>(&source)) {
        if (!write || !write->update || write->update->causes.empty()) {
            cause.state = QStringLiteral("new props");
            add(cause, causes);
            return;
        }
        for (Cause inherited : write->update->causes) {
            inherited.path << QStringLiteral("props from ") + write->update->title;
            inherited.path = joined(inherited.path, path);
            add(std::move(inherited), causes);
        }
        return;
    }

    cause.writer = write ? write->writer : QString();
    if (const StateRecord* state =
            write && write->container ? recorder.state(write->container) : recorder.stateOf(source)) {
        const SourceLine line = sourceLineOf(*state);
        cause.state = QStringLiteral("%1 = %2").arg(line.name, valueText(*state->shape, state->value));
        cause.place = line.place;
        cause.code = line.code;
    } else {
        cause.state = QStringLiteral("state of Weft or of another library");
    }
    add(std::move(cause), causes);
}

void addCausesBehind(const Source& computed, quint64 after, quint64 before, std::vector<Cause>& causes)
{
    const Recorder& recorder = Recorder::instance();
    QSet<const Source*> seen{&computed};
    std::deque<std::pair<const Source*, QStringList>> waiting{{&computed, {}}};
    for (; !waiting.empty(); waiting.pop_front()) {
        const Source* source = waiting.front().first;
        const QStringList pathSoFar = waiting.front().second;
        const auto reach = [&](const Source& next, const QStringList& path) {
            const WriteRecord* write = recorder.lastWriteTo(next);
            if (GraphAccess::isComputed(next) && !seen.contains(&next)) {
                seen.insert(&next);
                waiting.emplace_back(&next, path);
            } else if (write && write->serial > after && write->serial < before) {
                addCauses(next, path, causes);
            }
        };
        if (const auto* part = dynamic_cast<const Part*>(source)) {
            reach(part->state(), joined({QStringLiteral("a SubRef")}, pathSoFar));
            continue;
        }
        const StateRecord* state = recorder.stateOf(*source);
        const QStringList path =
            joined({state ? sourceLineOf(*state).name : QStringLiteral("a computed")}, pathSoFar);
        for (const Link* link = GraphAccess::firstSourceOfComputed(*source); link; link = link->nextSource)
            reach(*link->source, path);
    }
}

} // namespace weft::detail
