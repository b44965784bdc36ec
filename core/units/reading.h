#pragma once

#include "base/text.h"
#include "units/unit_table.h"

#include <string_view>

namespace swarf {

struct Reading {
    double value = 0;       ///< in the measure's own unit
    bool ambiguous = false; ///< "1,250" was taken as 1.25, so the user must be shown how it was understood
    Text fault;             ///< empty when the text was read

    [[nodiscard]] bool ok() const { return fault.empty(); }
};

/// Reads "12,5", "1 3/8 in", "325 kgf", "31°20'" or "50 - 2 × 1.5", alike in every locale.
/// `bare` converts a number that has no unit; by default that is in the measure's own unit.
[[nodiscard]] Reading readQuantity(std::string_view text, Measure measure, Conversion bare = {});

} // namespace swarf
