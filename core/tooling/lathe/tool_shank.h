#pragma once

#include "tooling/common/margin_checks.h"
#include "tooling/common/work_metal.h"

namespace swarf {

enum class ShankTool : std::uint8_t { Straight, Bent, Boring, Facing, Shaping, Parting };
enum class ShankShape : std::uint8_t { Rectangular, Square, Round };

struct ShankJob {
    ShankTool tool = ShankTool::Straight;
    std::optional<ShankShape> shape;
    Length overhang; ///< of a parting tool, the length of its blade
    std::optional<Force> cuttingForce;
    Force sideForce;
    std::optional<Length> depthOfCut;
    std::optional<Feed> feed;
    std::optional<Length> centreHeight;
    WorkMetal metal;
    std::optional<Stress> specificForce;
    CutterDuty stage = CutterDuty::Rough;
    std::optional<Stress> allowableStress;
    bool hardened = true;
    Angle cuttingEdgeAngle = 45_deg;
    Stress modulus = toolSteelModulus;
    std::optional<Length> allowableDeflection;
    bool checkDeflection = true;
    Ratio heightRatio = 1.6;
    Angle rake = 7_deg;
    EdgeMaterial tipMaterial = EdgeMaterial::Carbide;
    std::optional<Length> tipWidth;
    std::optional<Length> height;
    std::optional<Length> width;
    std::optional<Length> length;
    std::optional<Length> workDiameter;
    std::optional<Length> bladeWidth;
};

/// A round shank has its diameter for both.
struct ShankSize {
    Length width;
    Length height;
};

struct ShankStiffness {
    Length allowableDeflection;
    Length leastWidth;
    Force capacity;
};

struct BrazedTip {
    Length width;
    Length thickness;
    Angle seatAngle;
    Length seatHeight;
};

struct PartingBlade {
    Length width; ///< of the neck; the edge is ground a little wider
    std::optional<Length> leastWidth;
    std::vector<Length> lengthRange;
};

struct ToolShank {
    ShankShape shape = ShankShape::Rectangular;
    std::optional<Area> chipArea;
    std::optional<Stress> specificForce;
    Force cuttingForce;
    Stress allowableStress;
    Length strengthWidth;
    std::optional<ShankStiffness> stiffness;
    std::optional<PartingBlade> blade;
    ShankSize size;
    Length length;
    Stress bendingStress;
    Length deflection;
    Force strengthCapacity;
    BrazedTip tip;
    std::optional<Length> noseOffset;
    std::optional<ShankSize> sizeByChipArea;
    std::optional<ShankSize> sizeByLathe;
    MarginChecks checks;
};

/// Picks the smallest standard shank that carries the cut as a cantilever, or checks a given one.
/// Source: Mehta, §6.1, Eqs 6.1 to 6.3 and Tables 6.1 to 6.4.
[[nodiscard]] ToolShank designShank(const ShankJob& job, Working& work);

} // namespace swarf
