#pragma once

#include "tooling/common/margin_checks.h"
#include "tooling/mill/mill_teeth.h"

namespace swarf {

struct PlainMillJob {
    Length width;
    Length depth;
    MillToothRequest request;
    std::optional<Length> diameter;
    std::optional<Length> length;
    std::optional<int> teeth;
    std::optional<Length> bore;
    std::optional<FeedPerTooth> feedPerTooth;
    std::optional<Force> cuttingForce; ///< without it the arbor is not checked
    std::optional<Force> radialForce;
    std::optional<Length> arborSpan;
    Stress allowableStress = 200_mpa;
    std::optional<Length> allowableDeflection;
    Stress modulus = toolSteelModulus;
};

/// A simply supported beam with the cutter at mid-span.
struct MillArbor {
    Length span;
    Force radialForce;
    Force load;
    Torque torque;
    Stress stress;
    Length deflection;
    Length allowableDeflection;
    Length requiredDiameter;
};

struct PlainMill {
    Length length;
    MillConstruction construction = MillConstruction::Solid;
    std::optional<int> materialTeeth;
    int formulaTeeth = 0;
    std::optional<int> mostTeeth;
    Length bore;
    Length bodyThickness;
    PlainMillTeeth teeth;
    std::optional<MillArbor> arbor;
    MarginChecks checks;
};

/// A slab mill for a surface. If its arbor is too weak and the size is open, the next size that holds is taken.
/// Source: Mehta, §6.4.1, Eqs 6.16 to 6.18, Tables 6.8 and 6.9. The arbor is plain beam theory.
[[nodiscard]] PlainMill designPlainMill(const PlainMillJob& job, Working& work);

} // namespace swarf
