#pragma once

#include "units/quantity.h"

#include <optional>
#include <string_view>

namespace swarf {

struct NamedTaper {
    Ratio taper = 0;
    // Of a Morse taper: at the gauge line, and the depth of the plug.
    std::optional<Length> largeDiameter;
    std::optional<Length> length;
};

/// Reads "MT3", "Morse 3", "1:20", "7:24" and "0.75 in/ft". Refuses `designation`.
[[nodiscard]] NamedTaper readTaperDesignation(std::string_view typed);

} // namespace swarf
