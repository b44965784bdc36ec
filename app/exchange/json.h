#pragma once

#include "base/value.h"

#include <string>
#include <string_view>

namespace swarf {

inline constexpr std::size_t deepestJsonNesting = 64;

/// Reads UTF-8 JSON. Damaged or too deeply nested text is refused under `inputName`, with the line.
[[nodiscard]] Value parseJson(std::string_view text, std::string_view inputName);

enum class JsonLayout : std::uint8_t { Compact, Indented };

/// Every number reads back as the same double, in every locale.
[[nodiscard]] std::string writeJson(const Value& value, JsonLayout layout = JsonLayout::Indented);

} // namespace swarf
