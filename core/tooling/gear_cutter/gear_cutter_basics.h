#pragma once

#include "tooling/common/limit_checks.h"
#include "tooling/common/tooling_basics.h"
#include "units/angle.h"

#include <functional>

// What disc cutters, shaper cutters and hobs share.

namespace swarf {

/// inv a = tan a − a.
[[nodiscard]] Ratio involuteOf(Angle angle);
/// The inverse, for a value above 0.
[[nodiscard]] Angle angleOfInvolute(Ratio involute);

/// An involute spur gear, or a section of a cutter that is one.
struct InvoluteGear {
    Length module;
    Ratio teeth = 0; ///< not whole for the equivalent of a helical gear
    Angle pressureAngle;
    Ratio shift = 0;

    [[nodiscard]] Length pitchRadius() const { return module * teeth / 2; }
    [[nodiscard]] Length baseRadius() const { return pitchRadius() * cos(pressureAngle); }
    /// 0 inside the base circle.
    [[nodiscard]] Angle pressureAngleAt(Length radius) const;
    /// From the middle of a tooth to its flank.
    [[nodiscard]] Angle halfToothAt(Length radius) const;
    [[nodiscard]] Angle halfSpaceAt(Length radius) const { return 180_deg / teeth - halfToothAt(radius); }
};

/// What the user fixes of a form-relieved body; the rest comes from a table.
struct RelievedBodyJob {
    std::optional<Length> diameter;
    std::optional<Length> bore;
    std::optional<int> teeth;
    std::optional<Angle> clearance;
};

/// The disc of a form-relieved cutter or hob.
struct RelievedBody {
    Length diameter;
    Length bore;
    int teeth = 1;
    Angle clearance;
    Angle sideClearance;
    Length relief;
    Length fluteDepth;
    Length fluteRadius;
    Length thickness; ///< between the flutes and the bore

    [[nodiscard]] LimitCheck thicknessCheck() const;
};

struct RelievedBodyRow {
    double upTo; ///< module
    Length diameter;
    Length bore;
    int teeth;
};

/// Fills in the rest of a body from its diameter, bore and teeth.
using BodyCompletion = std::function<void(RelievedBody&, Working&)>;

/// The body given or tabulated. A tabulated diameter grows in steps of 5 mm until the body is thick enough.
[[nodiscard]] RelievedBody soundBody(const RelievedBodyJob& job, const RelievedBodyRow& row, const Text& table,
                                     const BodyCompletion& complete, Working& work);

/// K = π D tan α/Z.
[[nodiscard]] Length reliefOf(const RelievedBody& body, Working& work);
void addBodyCheck(const RelievedBody& body, LimitChecks& checks, Working& work);

} // namespace swarf
