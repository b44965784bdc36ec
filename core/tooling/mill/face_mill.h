#pragma once

#include "tooling/common/margin_checks.h"
#include "tooling/mill/mill_teeth.h"

namespace swarf {

struct FaceMillJob {
    Length width;
    MillToothRequest request{.toolMaterial = EdgeMaterial::Carbide};
    std::optional<Ratio> diameterRatio;
    std::optional<Length> diameter;
    std::optional<int> teeth;
    std::optional<Length> bore;
    std::optional<Length> length;
};

struct FaceMill {
    Ratio diameterRatio = 0;
    Length requiredDiameter;
    MillConstruction construction = MillConstruction::Solid;
    MillToothCircle circle;
    Length bore;
    Length length;
    std::vector<Length> lengthRange;
    int tableTeeth = 0;
    int formulaTeeth = 0;
    Ratio teethInCut = 0; ///< with the cutter central over the work
    FaceMillTeeth teeth;
    MarginChecks checks;
};

/// The standard face mill for a width. Source: Mehta, §6.4.2, Tables 6.10 to 6.13.
[[nodiscard]] FaceMill designFaceMill(const FaceMillJob& job, Working& work);

} // namespace swarf
