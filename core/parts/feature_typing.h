#pragma once

#include "parts/feature.h"
#include "units/unit_table.h"

// Features in the words of a drawing. A bare number is in the unit that `units` shows. What cannot be read is refused.
namespace swarf {

/// One line: "30k6 x 25 Ra 0.8", "M24x2 x 22", "groove 20 x 3 at 160". Without "at" it follows on from `earlier`.
[[nodiscard]] Record typedFeature(std::string_view line, const List& earlier, UnitSystem units);

/// The field that holds the feature's main size; null for a face, or a type that is not known.
[[nodiscard]] const char* mainSizeField(const Record& feature);

/// The main size with its fit, deviations or pitch, as `withSizeText` reads it.
[[nodiscard]] std::string sizeText(const Record& feature, UnitSystem units);
[[nodiscard]] Record withSizeText(Record feature, std::string_view text, UnitSystem units);

/// "0.8" or "Ra 0.8"; null for no text.
[[nodiscard]] Value typedRoughness(std::string_view text, UnitSystem units);

} // namespace swarf
