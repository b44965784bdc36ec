#pragma once

#include "base/working.h"

#include <optional>

// Regenerative chatter of one mode, after Tlusty and Tobias. For milling it is an estimate by the mean force.

namespace swarf {

struct ChatterJob {
    Frequency naturalFrequency;
    Stiffness stiffness;
    Ratio damping = 0.03;
    Stress specificForce;
    Ratio orientation = 1;
    int teeth = 1;
    Ratio teethInCut = 1;
    std::optional<SpindleSpeed> spindleSpeed;
    std::optional<Length> widthOfCut;
    int lobeCount = 5;
};

/// The widest stable cut at one speed.
struct ChatterLimit {
    Length width;
    int lobe = 0;
    Frequency frequency;
};

struct StabilityLobe {
    int number = 0;
    SpindleSpeed worstSpeed;
    SpindleSpeed bestSpeed; ///< where this lobe crosses the next
    Length bestWidth;
};

struct ChatterStability {
    Length criticalWidth; ///< safe at every speed
    Frequency criticalFrequency;
    std::optional<ChatterLimit> limit;
    std::optional<bool> stable;
    std::vector<StabilityLobe> lobes;
};

[[nodiscard]] ChatterLimit chatterLimitAt(const ChatterJob& job, SpindleSpeed speed);
[[nodiscard]] ChatterStability chatterStability(const ChatterJob& job, Working& work);

} // namespace swarf
