#pragma once

#include "mechanics/turning_forces.h"

namespace swarf {

enum class DrillForceMethod : std::uint8_t { Handbook, ShawOxford, PowerLaw };
enum class DrilledMetal : std::uint8_t { Steel, Stainless, HeatResistant, CastIron };
enum class DrillEdge : std::uint8_t { Lips, Margins, Chisel };

/// constant · D^diameterExponent · f^feedExponent, with D and f in mm.
struct DrillLaw {
    double constant = 0;
    Ratio diameterExponent = 1;
    Ratio feedExponent = 0.8;
};

struct DrillForcesJob {
    DrillForceMethod method = DrillForceMethod::Handbook;
    KnownSpeeds speeds; ///< with the drill's diameter
    Feed feed;
    DrilledMetal metal = DrilledMetal::Steel;
    ForceLawTool tool = ForceLawTool::Hss;
    std::optional<Stress> tensileStrength;
    std::optional<Hardness> hardness;
    DrillLaw torqueLaw{0, 2, 0.8}; ///< in N·m
    DrillLaw thrustLaw;            ///< in N
    Ratio efficiency = usualEfficiency;
};

struct DrillEdgeShare {
    DrillEdge edge = DrillEdge::Lips;
    Force thrust;
    Torque torque;
};

struct DrillForces {
    KnownSpeeds speeds;
    Torque torque;
    Force thrust;
    std::optional<DrivePower> power;
    std::vector<DrillEdgeShare> edges;
};

[[nodiscard]] Text nameOf(DrillEdge edge);

/// A twist drill in solid metal. Source: Mehta, §3.3.3 and Table 3.2; Shaw and Oxford's formulas for steel.
[[nodiscard]] DrillForces twistDrillForces(const DrillForcesJob& job, Working& work);

} // namespace swarf
