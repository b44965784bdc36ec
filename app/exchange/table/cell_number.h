#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace swarf {

/// Settles only what "1,250" and "1.250" mean: "12,5" and "12.5" are the same under any of these.
enum class DecimalMark : std::uint8_t { Either, Point, Comma };

/// A blank, or a word for one, as "n/a" and "NaN".
[[nodiscard]] bool isMissing(std::string_view cell);

/// A finite number in any locale's spelling, with or without an exponent and groups of thousands.
[[nodiscard]] std::optional<double> cellNumber(std::string_view cell, DecimalMark mark = DecimalMark::Either);

/// True for "12", but also for "3/8 in", "> 6" and a date.
[[nodiscard]] bool startsLikeNumber(std::string_view cell);

/// Whether its one mark could as well group thousands, as in "1,250".
[[nodiscard]] bool isAmbiguousNumber(std::string_view cell);

} // namespace swarf
