#pragma once

#include "tooling/common/margin_checks.h"
#include "tooling/common/work_metal.h"
#include "tooling/form/form_contour.h"

namespace swarf {

enum class FormToolKind : std::uint8_t { Circular, Flat };
enum class FormBoltSupport : std::uint8_t { BothEnds, Overhung };

struct FormToolJob {
    std::vector<FormCorner> contour;
    FormToolKind kind = FormToolKind::Circular;
    TurnedSide side = TurnedSide::External;
    WorkMetal metal;
    std::optional<Angle> rake;
    Angle clearance = 12_deg;
    Feed feed{0.05};
    std::optional<Stress> specificForce;
    Length tolerance = 0.1_mm;
    std::optional<int> coneDivisions;
    std::optional<Length> toolDiameter;
    std::optional<Length> centreHeight;
    std::optional<Length> bore;
    std::optional<Length> chipGap;
    FormBoltSupport boltSupport = FormBoltSupport::BothEnds;
    Stress boltStress = 200_mpa;
    Length boltTolerance = 0.021_mm;
    Stress modulus = toolSteelModulus;
};

struct FormToolPoint {
    int number = 0;
    FormStation station;
    Length faceDistance; ///< along the face, from the point at centre height
    Angle rake;
    Length depth; ///< square to the flank of a flat tool, radial on a circular one
    std::optional<Length> toolRadius;
    Angle clearance;
};

/// The stretch that starts at the point with the same number.
struct FormToolSegment {
    int number = 0;
    bool shoulder = false;
    Angle workAngle;
    Angle toolAngle;
    Angle normalClearance;
    Length formError; ///< what grinding it straight leaves at mid-length; positive is a larger radius
};

struct FormToolDisc {
    Length diameter;
    Length faceOffset;   ///< of the face from the tool's axis, kept at every regrind
    Length centreHeight; ///< of the tool's axis above the work's
};

struct FormToolBody {
    Length bore;
    Length chipGap;
    Length wall;
    Length serrationDiameter;
    Length boltForStrength;
    Length boltForStiffness;
};

struct FormTool {
    Length width;
    Length profileDepth;
    Length baseRadius; ///< of the work, at the point that is set at centre height
    Angle rake;
    Angle clearance;
    Stress specificForce;
    Force cuttingForce;
    std::optional<FormToolDisc> disc;
    std::optional<FormToolBody> body;
    int coneDivisions = 1;
    std::vector<FormToolPoint> points;
    std::vector<FormToolSegment> segments;
    Length toolDepth;
    Length formError;
    MarginChecks checks;
};

/// The corrected profile and the body of a form tool that is fed radially.
/// Source: Mehta, §5.2 and §6.2, Eqs 6.4 to 6.8.
[[nodiscard]] FormTool designFormTool(const FormToolJob& job, Working& work);

} // namespace swarf
