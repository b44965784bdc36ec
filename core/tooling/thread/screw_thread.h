#pragma once

#include "tooling/common/tooling_basics.h"
#include "units/angle.h"

// The thread that a single-point tool or a chaser cuts. Sources: ISO 68, 261 and 2904; Mehta, Metal Cutting and
// Design of Cutting Tools, Jigs & Fixtures, §5.6.

namespace swarf {

enum class ScrewForm : std::uint8_t { Metric, Trapezoidal };
enum class ScrewSurface : std::uint8_t { External, Internal };

struct ScrewThreadJob {
    Length diameter;
    ScrewForm form = ScrewForm::Metric;
    std::optional<Length> pitch;
    ScrewSurface surface = ScrewSurface::External;
    int starts = 1;
    std::optional<Angle> threadAngle;
    std::optional<Length> pitchDiameter;
    std::optional<Length> depth;
    ToolingMetal metal = ToolingMetal::CarbonSteel;
    Stress tensileStrength{650};
    Hardness hardness{200};
    std::optional<Angle> rake;
    std::optional<Angle> clearance;
};

struct ScrewThread {
    bool internal = false;
    Length pitch;
    Length lead;
    Angle threadAngle;
    Length pitchDiameter;
    Length depth;
    Length crestDiameter; ///< where the tool enters
    Length rootDiameter;  ///< where its tip ends
    Angle leadAngle;
    Length tipWidth;
    Angle rake;
    Angle clearance;
    Length faceDepth; ///< the thread's depth along the rake face

    [[nodiscard]] Angle halfAngle() const { return threadAngle / 2; }
    [[nodiscard]] Angle leadAngleAt(Length diameter) const { return arcTan(lead / (pi * diameter)); }
};

/// Engineering default: a flank rubs with less.
inline constexpr Angle leastThreadClearance = 2_deg;

/// The coarse pitch of ISO 261, if it lists this diameter.
[[nodiscard]] std::optional<Length> isoCoarsePitch(Length diameter);
/// The pitch given, else the coarse one. Refuses `pitch` if there is none, or above a third of the diameter.
[[nodiscard]] Length metricPitchFor(Length diameter, std::optional<Length> given, Working& work);
/// H = P √3/2.
[[nodiscard]] Length fundamentalHeight(Length pitch, Working& work);

[[nodiscard]] ScrewThread resolveScrewThread(const ScrewThreadJob& job, Working& work);

/// What a front clearance leaves on the flanks of a form-ground tool, normal to the edge.
[[nodiscard]] Angle formFlankClearance(const ScrewThread& thread, Working& work);

} // namespace swarf
