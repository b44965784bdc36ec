#pragma once

#include "diagram/drawing.h"
#include "mechanics/chip.h"

// The orthogonal cut that several drawings share. The tool's tip is the origin and the work moves towards +x.
// Angles and the ratio of the thicknesses are true; the size is that of `cutSketchFrame`.

namespace swarf {

inline constexpr Box cutSketchFrame{{-1.35, -0.92}, {0.68, 0.66}};

struct CutSketch {
    Angle rake;
    Angle shearAngle;

    /// Up the tool's face, of length 1.
    [[nodiscard]] Point face() const { return {sin(rake), cos(rake)}; }
    /// Where the shear plane meets the surface of the work.
    [[nodiscard]] Point shearEnd() const;
    /// From the shear plane to the end of the chip.
    [[nodiscard]] Point chipRun() const { return face() * 0.4; }
};

/// A chip that was not measured is only outlined.
void addOrthogonalCut(Scene& scene, const CutSketch& sketch, bool chipIsKnown = true);

/// A bold arrow with its text beside it, `along` of the way to the tip, on the side away from `inside`.
void addVector(Scene& scene, Point from, Point to, const Text& text, Ink ink, Point inside, std::string_view key = {},
               Ratio along = 0.5);

/// The square in the corner between two directions.
void addRightAngle(Scene& scene, Point corner, Point first, Point second, Ink ink);

/// Work speed plus shear speed equals chip speed; in parts of the work speed if that is not known.
[[nodiscard]] Scene velocityTriangle(const ChipState& chip);

} // namespace swarf
