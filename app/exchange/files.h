#pragma once

#include <QByteArray>
#include <QString>

#include <string>

namespace swarf {

inline constexpr qint64 largestFileBytes = qint64{256} * 1024 * 1024;

/// The whole file; "-" is standard input. A missing, unreadable or oversized file is refused under "file".
[[nodiscard]] QByteArray readFile(const QString& path);

/// Text in UTF-8, or in the UTF-16 or UTF-32 that a byte-order mark or its zero bytes show, as UTF-8 without a mark.
/// Anything else is refused under "file": guessing a code page would garble names silently.
[[nodiscard]] std::string unicodeText(const QByteArray& bytes);

/// Replaces the file in one step, or leaves it as it was and refuses under "output".
void writeFile(const QString& path, const QByteArray& bytes);

} // namespace swarf
