#pragma once

#include <QByteArray>

#include <span>

namespace swarf::test {

/// One of the program's parsers, with what is done next with whatever it accepts.
struct Reader {
    const char* name; ///< also its folder in tests/data/fuzz
    void (*read)(const QByteArray& bytes);

    /// True if the bytes were read, false if they were refused. Anything else that happens is a fault.
    bool accepts(const QByteArray& bytes) const;
};

[[nodiscard]] std::span<const Reader> readers();

} // namespace swarf::test
