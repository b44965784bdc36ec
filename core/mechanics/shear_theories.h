#pragma once

#include "mechanics/merchant.h"

// Theories that tie the shear angle to the friction on the face. Source: Mehta, §3.3, Eq. 3.24 to 3.50 and Table 3.1.

namespace swarf {

enum class ShearTheory : std::uint8_t {
    ErnstMerchant,
    Merchant,
    LeeShaffer,
    Stabler,
    Zorev,
    ZorevConstant,
    Kronenberg,
    Linear
};
enum class ZorevSteel : std::uint8_t { LowCarbon, MediumCarbon, HighAlloy };

struct TheoryConstants {
    Angle machiningConstant = 75_deg;
    Angle surfaceAngle = 10_deg;
    ZorevSteel steel = ZorevSteel::MediumCarbon;
    std::optional<Angle> intercept; ///< of the user's own line
    std::optional<Ratio> slope;
};

[[nodiscard]] Text nameOf(ShearTheory theory);

/// Not limited to what is possible.
[[nodiscard]] Angle shearAngleBy(ShearTheory theory, const TheoryConstants& constants, Angle friction, Angle rake,
                                 Working& work);

struct ForcePredictionJob {
    ChipData chip;
    FaceFriction friction;
    std::optional<Stress> shearStress;
    ShearTheory theory = ShearTheory::ErnstMerchant;
    TheoryConstants constants;
};

/// A shear angle and a friction angle that can cut together.
struct TheoryOutcome {
    Angle shearAngle;
    Angle frictionAngle;
    Ratio chipReduction = 1;
    std::optional<Force> cutting; ///< with a shear stress
    std::optional<Force> thrust;
};

struct TheoryRow {
    ShearTheory theory = ShearTheory::ErnstMerchant;
    std::optional<TheoryOutcome> outcome;
};

struct ForcePrediction {
    ChipState chip;
    Angle frictionAngle;
    Angle machiningConstant;
    bool measured = false;                ///< friction and chip were both given, so no theory was needed
    std::optional<MerchantCircle> circle; ///< with a shear stress
    std::vector<TheoryRow> theories;
};

[[nodiscard]] ForcePrediction predictForces(const ForcePredictionJob& job, Working& work);

} // namespace swarf
