#pragma once

#include <QString>

#include <cstdint>
#include <span>

// The entry points that libFuzzer calls, and replay.cpp in its place.
extern "C" int LLVMFuzzerInitialize(int* argc, char*** argv);
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size);

namespace weft::test {

/// A fuzzer's input as a run of choices. Once it is used up, each choice is the first.
class Choices {
public:
    explicit Choices(std::span<const std::uint8_t> bytes) : m_bytes(bytes) {}

    bool isUsedUp() const { return m_bytes.empty(); }
    /// One of `count`, which is at most 256.
    int next(qsizetype count)
    {
        if (m_bytes.empty())
            return 0;
        return static_cast<int>(std::exchange(m_bytes, m_bytes.subspan(1)).front() % count);
    }

private:
    std::span<const std::uint8_t> m_bytes;
};

/// Ends the program, which is how a fuzzer learns of a fault.
inline void require(bool holds, const char* what)
{
    if (!holds)
        qFatal("It is not true that %s", what);
}

inline void requireEqual(const QString& actual, const QString& expected, const char* what)
{
    if (actual != expected)
        qFatal("%s differs.\n  actual: %s\nexpected: %s", what, qPrintable(actual), qPrintable(expected));
}

/// Changes containers of state as `choices` say, and compares all that follows them with plain ones.
void fuzzStateChanges(Choices& choices);

} // namespace weft::test
