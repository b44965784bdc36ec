#pragma once

#include "base/text.h"

// A record's `source` reads "ISCAR: unit_cutting_force, thickness_exponent; engineering default". An entry without
// field names covers every field that no other entry names.

namespace swarf {

inline constexpr const char* engineeringDefault = "engineering default";
inline constexpr const char* measuredSource = "measured";

/// Empty if the record does not say.
[[nodiscard]] std::string sourceOf(std::string_view source, std::string_view field);
/// `source` with `field` credited to `origin`.
[[nodiscard]] std::string withSource(std::string_view source, std::string_view field, std::string_view origin);
/// For a person: our own marks are translated, a source's name is not.
[[nodiscard]] Text sourceText(std::string_view origin);

} // namespace swarf
