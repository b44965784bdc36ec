#pragma once

#include "mechanics/kienzle.h"

namespace swarf {

enum class ThicknessAverage : std::uint8_t { Mean, MidArc };
enum class MillingSense : std::uint8_t { Up, Down };

/// Source: Mehta, Table 3.3.
[[nodiscard]] const std::vector<KienzleMaterial>& vulfMaterials();

struct MillingForcesJob {
    EdgeCut cut;
    KienzleRequest law;
    ThicknessAverage average = ThicknessAverage::Mean;
    Ratio radialForceRatio = 0.5;
    Ratio axialForceRatio = 0.3;
    MillingSense direction = MillingSense::Up;
    Ratio efficiency = usualEfficiency;
};

struct PlainMillingLoads {
    Force axial;
    Force arbor;
    Force feed;    ///< positive opposes the feed; negative drags the table into its backlash
    Force lifting; ///< positive lifts the work
};

/// Every force is a mean over time.
struct MillingForces {
    CutSection section;
    Length thickness;
    Stress specificForce;
    Force cutting;
    Force radial;
    Torque torque;
    std::optional<DrivePower> power;
    std::optional<PlainMillingLoads> loads;
};

/// Vulf's formula. Source: Mehta, §3.3.4, Eq. 3.53 to 3.58.
[[nodiscard]] MillingForces meanMillingForces(const MillingForcesJob& job, Working& work);

} // namespace swarf
