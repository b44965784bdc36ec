#pragma once

#include "tooling/lathe/tool_shank.h"

namespace swarf {

/// A shank as a cantilever with both forces at its tip. Source: Mehta, Eqs 6.1 to 6.3.
/// On a round bar the two moments add as vectors; the book adds the stresses, as at the corner of a rectangle.
struct ShankBeam {
    bool round = false;
    Ratio heightRatio = 1;
    Length overhang;
    Force force;
    Force sideForce;
    Stress modulus;

    [[nodiscard]] Stress stress(ShankSize size, Working& work) const;
    [[nodiscard]] Length deflection(ShankSize size, Working& work) const;
    [[nodiscard]] Length widthForStress(Stress allowable, Working& work) const;
    [[nodiscard]] Length widthForDeflection(Length allowable, Working& work) const;
};

} // namespace swarf
