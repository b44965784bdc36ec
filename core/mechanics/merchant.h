#pragma once

#include "mechanics/chip.h"

// Merchant's circle: one resultant, split three ways. The forces are those of the tool on the chip, and every formula
// holds for either sign of rake and thrust. Source: Mehta, §3.2, Eq. 3.1 to 3.21.

namespace swarf {

/// At most one of the two.
struct FaceFriction {
    std::optional<Ratio> coefficient;
    std::optional<Angle> angle;

    [[nodiscard]] bool given() const { return coefficient || angle; }
    [[nodiscard]] const char* inputName() const { return angle ? "friction_angle" : "friction_coefficient"; }
};

[[nodiscard]] Angle frictionAngleOf(const FaceFriction& friction, Working& work);

/// The cutting or the normal force, and one other quantity; the feed and radial forces may count as one.
struct MerchantJob {
    ChipData chip;
    std::optional<Force> cuttingForce;
    std::optional<Force> normalForce;
    std::optional<Force> thrustForce;
    std::optional<Force> feedForce;
    std::optional<Force> radialForce;
    std::optional<Force> frictionForce;
    FaceFriction friction;
};

struct ShearPlaneForces {
    Force along;
    Force normal;
    Angle resultantAngle; ///< between the resultant and the shear plane
    Angle machiningConstant;
    Ratio frictionShare = 0; ///< of the energy; shear takes the rest
    std::optional<Stress> shearStress;
    std::optional<Stress> normalStress;
    std::optional<SpecificEnergy> shearEnergy;
    std::optional<SpecificEnergy> frictionEnergy;
    std::optional<Power> shearPower;
    std::optional<Power> frictionPower;
};

/// The tool tip is the origin, the work moves towards +x, and y is upwards.
struct CirclePoint {
    std::string name;
    Force x;
    Force y;
};

struct MerchantCircle {
    ChipState chip;
    Force cutting;
    Force thrust;
    Force feed;
    Force radial;
    Force resultant;
    Force friction;
    Force normal;
    Ratio frictionCoefficient = 0;
    Angle frictionAngle;
    Angle resultantAngle; ///< below the cutting direction: θ − γ
    std::optional<ShearPlaneForces> shear;
    std::optional<Stress> specificForce;
    std::optional<Power> power;
    std::optional<RemovalRate> removalRate;
    std::vector<CirclePoint> points;
};

/// Refuses forces that would pull on the face or drive the chip, and a chip that they could not shear.
[[nodiscard]] MerchantCircle resolveMerchant(const MerchantJob& job, Working& work);

/// Everything that follows from two forces that are known to be possible.
[[nodiscard]] MerchantCircle merchantCircleOf(const ChipState& chip, Force cutting, Force thrust, Working& work);

void warnOfHighFriction(Ratio coefficient, Working& work);

} // namespace swarf
