#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace swarf {

/// Only A to Z change, whatever the locale.
[[nodiscard]] std::string lowerCase(std::string_view text);
[[nodiscard]] std::string trimmed(std::string_view text);
[[nodiscard]] std::string replaced(std::string_view text, std::string_view from, std::string_view to);
/// Keeps empty pieces, so there is always at least one.
[[nodiscard]] std::vector<std::string> split(std::string_view text, char separator);
[[nodiscard]] std::string joined(const std::vector<std::string>& pieces, std::string_view separator);
/// Characters, not bytes, of UTF-8 text.
[[nodiscard]] std::size_t characterCount(std::string_view text);
/// At most `characters` long, ending in an ellipsis if it was cut.
[[nodiscard]] std::string shortened(std::string_view text, std::size_t characters);
/// The candidate that takes the fewest edits to reach from `name`; empty if there are no candidates.
[[nodiscard]] std::string nearestName(std::string_view name, const std::vector<std::string>& candidates);

} // namespace swarf
