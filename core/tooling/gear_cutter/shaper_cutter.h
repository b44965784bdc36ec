#pragma once

#include "tooling/gear_cutter/gear_cutter_basics.h"

namespace swarf {

struct ShaperCutterJob {
    Length module;
    int gearTeeth = 0;
    Angle pressureAngle{20};
    Ratio gearShift = 0;
    std::optional<int> matingTeeth;
    ToothDuty stage = ToothDuty::Finish;
    std::optional<Length> nominalDiameter;
    std::optional<int> teeth;
    std::optional<Ratio> shift;
    Angle clearance{6};
    std::optional<Angle> rake;
    std::optional<Length> requiredLand;
};

/// Two gears in mesh without backlash.
struct TightMesh {
    Angle pressureAngle;
    Length centreDistance;

    /// Twice the line of action between the base circles.
    [[nodiscard]] Length doubleAction() const { return 2 * centreDistance * sin(pressureAngle); }
};

struct ShaperCutter {
    InvoluteGear gear;
    InvoluteGear face; ///< the section at the face of the new cutter
    int matingTeeth = 0;
    Angle rake;
    Angle sideClearance;
    Angle groundPressureAngle;
    Length pitchDiameter;
    Length baseDiameter;
    Length referenceTipDiameter;
    Length referenceRootDiameter;
    Length referenceThickness;
    Length referenceDistance;
    Length addendum;
    Length dedendum;
    Length tipDiameter;
    Length rootDiameter;
    Length toothThickness;
    Length tipLand;
    Length requiredLand;
    TightMesh mesh;
    Length gearRootDiameter;
    Length involuteStart; ///< a diameter of the gear
    Ratio wornShift = 0;
    Length regrindLength;
    LimitChecks checks;
};

/// Of a section of the cutter, whose addendum and dedendum are both 1.25 m before the shift.
[[nodiscard]] Length shaperTipDiameter(const InvoluteGear& section);
[[nodiscard]] Length shaperRootDiameter(const InvoluteGear& section);

/// A pinion-type cutter for a spur gear. Source: Mehta, Eqs. 6.24–6.32, where Eqs. 6.31 and 6.32 lack a factor of 2.
[[nodiscard]] ShaperCutter designShaperCutter(const ShaperCutterJob& job, Working& work);

} // namespace swarf
