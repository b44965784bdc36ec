#pragma once

#include "machining/cut_blocks.h"
#include "mechanics/known_speeds.h"

namespace swarf {

/// The handbook states each material twice, and the two disagree by up to 57 %.
enum class EnergyColumn : std::uint8_t { Larger, UnitPower, SpecificEnergy };

/// A row as printed; 0 is a blank.
struct UnitPowerMaterial {
    const char* name;
    Text label;
    double unitPower;      ///< hp·min/in³
    double specificEnergy; ///< 1000 in·lbf/in³
};

/// Source: Fundamentals of Machining, Table 20-3.
[[nodiscard]] const std::vector<UnitPowerMaterial>& unitPowerMaterials();

struct MotorPowerJob {
    KnownSpeeds speeds;
    std::optional<Force> cuttingForce; ///< one of this and the next three
    std::optional<Torque> torque;
    std::optional<SpecificEnergy> specificEnergy;
    std::string material;
    EnergyColumn column = EnergyColumn::Larger;
    std::optional<RemovalRate> removalRate;
    bool dull = false;
    std::optional<Force> feedForce;
    std::optional<Feed> feed;
    Ratio efficiency = usualEfficiency;
    std::optional<Power> availablePower;
};

struct MotorPowerNeed {
    KnownSpeeds speeds;
    Power atCut;
    std::optional<Power> feedPower;
    Power motor;
    std::optional<Force> cuttingForce;
    std::optional<Torque> torque;
    std::optional<SpecificEnergy> specificEnergy;
    std::optional<Power> rating; ///< the next IEC size, if there is one
    std::optional<Ratio> load;
    std::optional<RemovalRate> maxRemovalRate;
};

/// The motor that a cut needs. The radial force does no work. Source: Fundamentals of Machining, Table 20-1.
[[nodiscard]] MotorPowerNeed motorPowerNeed(const MotorPowerJob& job, Working& work);

} // namespace swarf
