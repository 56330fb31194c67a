#pragma once

#include "formula.h"

#include <memory>

namespace cells {

/// A handle to the cells. Each has a `Computed` for its result, so Weft finds what a change affects.
class Sheet {
public:
    Sheet();

    /// What was typed into the cell, and what that comes to. Both subscribe.
    QString input(Address address) const;
    Result result(Address address) const;
    void setInput(Address address, const QString& text) const;

    /// How often any cell has been worked out.
    int evaluationCount() const;

private:
    struct Data;
    std::shared_ptr<Data> m_data;
};

} // namespace cells
