#pragma once

#include "tooling/gear_cutter/gear_cutter_basics.h"

namespace swarf {

struct ModuleCutterJob {
    Length module;
    int gearTeeth = 0;
    Angle pressureAngle{20};
    Angle helixAngle;
    std::optional<int> cutterSet;
    std::optional<int> profileTeeth;
    ToothDuty stage = ToothDuty::Finish;
    RelievedBodyJob body;
    std::optional<Angle> rake;
    std::optional<Length> profileMargin;
    int points = 11;
};

/// A point of a tooth space: `x` from its centre line and `y` above its bottom, which is the cutter's tip.
struct ToothSpacePoint {
    Length radius;
    Length x;
    Length y;
};

[[nodiscard]] ToothSpacePoint toothSpaceAt(const InvoluteGear& gear, Length radius);
/// The lowest point of a flank that a mating rack touches.
[[nodiscard]] Length lowestContactRadius(const InvoluteGear& gear);

struct ModuleCutter {
    InvoluteGear work;    ///< the spur gear that is equivalent to the work
    InvoluteGear profile; ///< the gear whose space the cutter copies
    int cutterSet = 8;
    Ratio cutterNumber = 1;
    int inchCutterNumber = 8;
    Length blankDiameter;
    Length wholeDepth;
    Length profileMargin;
    std::vector<ToothSpacePoint> points;
    Length width;
    Angle flankAngle;
    Length tipWidth;
    ToothSpacePoint gearTip;
    Length tipError; ///< positive if each flank is cut thin at the tip
    Length profileHeight;
    RelievedBody body;
    Angle rake;
    Length toothBase;
    Ratio teethByFormula = 0;
    LimitChecks checks;
};

/// A disc cutter for full-depth teeth. Source: Mehta, §5.7 and §6.7.1, whose δ is that of the tooth, not of the space.
[[nodiscard]] ModuleCutter designModuleCutter(const ModuleCutterJob& job, Working& work);

} // namespace swarf
