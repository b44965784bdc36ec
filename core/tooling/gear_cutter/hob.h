#pragma once

#include "tooling/gear_cutter/gear_cutter_basics.h"

namespace swarf {

enum class HobGrade : std::uint8_t { Normal, Precision };

struct HobJob {
    Length module;
    Angle pressureAngle{20};
    HobGrade grade = HobGrade::Normal;
    std::optional<bool> ground;
    int starts = 1;
    WindingHand hand = WindingHand::Right;
    RelievedBodyJob body;
    std::optional<Length> relief;
    std::optional<Angle> fluteAngle;
    Angle helixAngle;
    WindingHand gearHand = WindingHand::Right;
};

/// In the normal section.
struct HobRack {
    Length pitch;
    Length toothThickness;
    Length addendum;
    Length height;
    Length tipRadius;
    Length rootRadius;
};

struct Hob {
    HobRack rack;
    bool ground = false;
    RelievedBody body;
    std::optional<Length> secondRelief;
    Ratio teethByFormula = 0;
    Length pitchDiameter;
    Angle leadAngle;
    Length axialPitch;
    Length lead;
    Length fluteLead;
    WindingHand fluteHand = WindingHand::Left;
    bool straightFlutesAllowed = false;
    Angle fluteAngle;
    Length leastCuttingLength;
    Length collarLength;
    Length leastLength;
    Length length;
    Length collarDiameter;
    Length boreReliefDiameter;
    Angle settingAngle; ///< of its axis from the gear's face
    LimitChecks checks;
};

/// Source: Mehta, §6.7.3, Eqs. 6.33–6.36. The book adds the lead angle for like hands, where it must be taken off.
[[nodiscard]] Hob designHob(const HobJob& job, Working& work);

} // namespace swarf
