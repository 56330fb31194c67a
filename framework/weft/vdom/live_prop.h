#pragma once

#include <weft/reactive/core/job.h>
#include <weft/vdom/node.h>

namespace weft::detail {

/// Keeps one attribute of one element equal to a source, with no render and no diff.
class LiveProp final : public Effect {
public:
    /// `shown` is the value that the element has so far.
    LiveProp(const Site& site, HostNode& element, const AttributeType& type, Value shown);

    /// Reads `source` from now on, starting in this flush.
    void follow(const LiveSource& source);
    /// While paused, it reads nothing and sets nothing. Afterwards it catches up.
    void setPaused(bool isPaused) override;

    const AttributeType& type() const noexcept { return m_type; }
    const Value& shown() const noexcept { return m_shown; }

private:
    void react() override;
    void dispose() override;
    Role role() const noexcept override { return Role::LiveProp; }
    QString description() const override;

    Tree& m_tree;
    HostNode& m_element;
    const AttributeType& m_type;
    Function<Value()> m_read;
    Value m_shown;
    bool m_isPaused = false;
    bool m_isOverdue = false;
};

} // namespace weft::detail
