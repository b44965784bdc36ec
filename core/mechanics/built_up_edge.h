#pragma once

#include "base/working.h"

namespace swarf {

enum class BuildUpZone : std::uint8_t { None, TooSlow, Growing, Shrinking, TooFast };

struct BuiltUpEdgeJob {
    CuttingSpeed speed;
    bool brittle = false;
    bool interrupted = false;
    CuttingSpeed onset = 2_m_min;
    CuttingSpeed peak = 20_m_min;
    CuttingSpeed vanishing = 100_m_min;
};

struct BuiltUpEdge {
    BuildUpZone zone = BuildUpZone::None;
    Ratio relativeHeight = 0;
};

/// The three speeds are from Mehta, §3.4; the straight lines between them are an engineering default.
[[nodiscard]] BuiltUpEdge builtUpEdgeAt(const BuiltUpEdgeJob& job, Working& work);

} // namespace swarf
