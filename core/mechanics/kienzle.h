#pragma once

#include "machining/cut_blocks.h"
#include "mechanics/cut_section.h"

namespace swarf {

/// k_c = k_c1.1 · h^(−m_c), with h in mm.
struct KienzleLaw {
    Stress unitForce;
    Ratio exponent = 0;

    [[nodiscard]] Stress at(Length thickness) const { return unitForce * std::pow(thickness.value(), -exponent); }
};

struct KienzleMaterial {
    const char* name;
    Text label;
    KienzleLaw law;
};

/// ISCAR's catalogue values for the groups of VDI 3323.
[[nodiscard]] const std::vector<KienzleMaterial>& kienzleMaterials();

/// A row of a table of materials, or the user's own constant. A given exponent overrules the row's.
struct KienzleRequest {
    std::string material;
    std::optional<Stress> unitForce;
    std::optional<Ratio> exponent;
};

[[nodiscard]] KienzleLaw chooseLaw(const KienzleRequest& request, const std::vector<KienzleMaterial>& table,
                                   const Text& origin, Working& work);

struct KienzleJob {
    EdgeCut cut;
    KienzleRequest law;
    Angle rakeAngle;
    Angle referenceRakeAngle;
    Ratio rakeSensitivity = 0.01; ///< of the force, for each degree
    Ratio wearFactor = 1;
    Ratio feedForceRatio = 0.4;
    Ratio radialForceRatio = 0.4;
    Ratio efficiency = usualEfficiency;
};

struct KienzleForces {
    CutSection section;
    KienzleLaw law; ///< corrected for rake and wear
    Ratio rakeFactor = 1;
    Stress specificForce;
    Force cuttingForce;              ///< of all edges, as a mean over time
    std::optional<Torque> torque;    ///< with a diameter
    std::optional<DrivePower> power; ///< with a speed
    std::optional<Force> feedForce;  ///< turning
    std::optional<Force> radialForce;
    std::optional<Force> thrustForce; ///< drilling, with a split point
    std::optional<Force> toothForce;  ///< milling
    std::optional<Force> peakToothForce;
};

/// Force, torque and power of a cut by the law of Kienzle and Victor. Warns outside the thicknesses it was fitted to.
[[nodiscard]] KienzleForces kienzleForces(const KienzleJob& job, Working& work);

inline constexpr Length thinnestKienzleChip = 0.05_mm;
inline constexpr Length thickestKienzleChip = 2.5_mm;
inline constexpr Ratio largestKienzleExponent = 0.6;

} // namespace swarf
