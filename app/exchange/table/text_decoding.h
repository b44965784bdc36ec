#pragma once

#include "base/text.h"

#include <QByteArray>

namespace swarf {

/// The text as UTF-8. Without an `encoding`, what is not Unicode is read as Windows-1252 and `remarks` says so.
/// Refuses what is no text at all.
[[nodiscard]] QByteArray decodedText(const QByteArray& bytes, const std::string& encoding, std::vector<Text>& remarks);

} // namespace swarf
