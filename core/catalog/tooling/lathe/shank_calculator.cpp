#include "catalog/define.h"
#include "catalog/tooling/common/design_fields.h"
#include "diagram/tooling/lathe/lathe_tool_drawings.h"

namespace swarf {
namespace {

Choices shapeChoices()
{
    return {{ShankShape::Rectangular, "rectangular", msg("Rectangular")},
            {ShankShape::Square, "square", msg("Square")},
            {ShankShape::Round, "round", msg("Round")}};
}

void toolInputs(Inputs& in, ShankJob& job)
{
    in.section(msg("Tool"));
    in.choice("tool", job.tool, msg("Kind of tool"),
              {{ShankTool::Straight, "straight", msg("Straight turning")},
               {ShankTool::Bent, "bent", msg("Bent turning")},
               {ShankTool::Boring, "boring", msg("Boring")},
               {ShankTool::Facing, "facing", msg("Facing")},
               {ShankTool::Shaping, "shaping", msg("Shaping, planing or slotting")},
               {ShankTool::Parting, "parting", msg("Parting")}});
    in.required("overhang", job.overhang, msg("Overhang"), "l")
        .help(msg("From the tool post to the tip. For a parting tool, the length of the blade."));
    in.add("work_diameter", job.workDiameter, msg("Diameter to part"), "D").when("tool", {"parting"});
    in.add("cutting_edge_angle", job.cuttingEdgeAngle, msg("Cutting edge angle"), "κ").range(5, 120);
    in.add("rake_angle", job.rake, msg("Rake"), "γ").range(-45, 45);
    edgeMaterialInput(in, job.tipMaterial);
    in.rule("tool_material").help(msg("Of the tip, for the tool sheet and the library. It does not change the shank."));
    in.add("hardened", job.hardened, msg("Hardened shank")).advanced();
    in.add("height_ratio", job.heightRatio, msg("Height to width"), "n").range(1, 3).advanced();
    in.add("check_deflection", job.checkDeflection, msg("Check the deflection")).advanced();
    modulusInput(in, job.modulus);
}

void inputs(Inputs& in, ShankJob& job)
{
    in.section(msg("Cut"));
    workMetalInputs(in, job.metal);
    cutterDutyInput(in, job.stage);
    in.add("depth_of_cut", job.depthOfCut, msg("Depth of cut"), "t");
    in.add("feed", job.feed, msg("Feed"), "f");
    in.add("cutting_force", job.cuttingForce, msg("Cutting force"), "P")
        .help(msg("Left empty, it is worked out from the chip’s area."));
    in.add("side_force", job.sideForce, msg("Force across the shank"), "Q")
        .help(msg("The feed force when turning, about a third of the cutting force; the radial force when boring."));
    in.add("centre_height", job.centreHeight, msg("Centre height of the lathe"), "h").advanced();
    toolInputs(in, job);

    in.section(chosenValuesHeading());
    in.choice("section", job.shape, msg("Section"), shapeChoices())
        .help(msg("Rectangular suits a lathe, square a turret, and round a tip that is turned to height."));
    in.add("shank_width", job.width, msg("Shank width"), "B").help(msg("Give the size of a shank to check that one."));
    in.add("shank_height", job.height, msg("Shank height or diameter"), "H");
    in.add("length", job.length, msg("Overall length"), "L");
    in.add("blade_width", job.bladeWidth, msg("Blade width"), "b").when("tool", {"parting"});
    in.add("tip_width", job.tipWidth, msg("Tip width"), "w");
    cuttingPressureInput(in, job.specificForce);
    in.add("allowable_stress", job.allowableStress, msg("Allowable stress"), "σ_a");
    in.add("allowable_deflection", job.allowableDeflection, msg("Allowable deflection"), "δ_a")
        .when("check_deflection", {"true"});
}

void stiffnessOutputs(Outputs& out, const ShankStiffness& stiffness)
{
    out.add("allowable_deflection", stiffness.allowableDeflection, msg("Allowable deflection"), "δ_a");
    out.add("stiffness_width", stiffness.leastWidth, msg("Width needed for stiffness"), "B_δ");
    out.add("stiffness_capacity", stiffness.capacity, msg("Force that its stiffness allows"));
}

void bladeOutputs(Outputs& out, const PartingBlade& blade)
{
    out.add("blade_width", blade.width, msg("Blade width"), "b").headline();
    out.add("minimum_blade_width", blade.leastWidth, msg("Least blade width"), "b_{min}");
    out.add("blade_length_range", blade.lengthRange, msg("Usual range of the blade’s length"));
}

std::optional<std::vector<Length>> widthAndHeight(const std::optional<ShankSize>& size)
{
    return size ? std::optional(std::vector{size->width, size->height}) : std::nullopt;
}

void outputs(Outputs& out, const ToolShank& shank)
{
    out.choice("section", shank.shape, msg("Section"), shapeChoices());
    out.add("shank_width", shank.size.width, msg("Shank width"), "B").headline();
    out.add("shank_height", shank.size.height, msg("Shank height"), "H").headline();
    out.add("length", shank.length, msg("Overall length"), "L").headline();
    out.group<bladeOutputs>(shank.blade);
    out.add("nose_offset", shank.noseOffset, msg("Nose offset"), "m");
    out.add("tip_width", shank.tip.width, msg("Tip width"), "w");
    out.add("tip_thickness", shank.tip.thickness, msg("Tip thickness"), "C");
    out.add("seat_angle", shank.tip.seatAngle, msg("Seat angle"), "s");
    out.add("seat_height", shank.tip.seatHeight, msg("Steel under the tip"), "h_s");
    out.add("chip_area", shank.chipArea, msg("Chip area"), "A");
    out.add("specific_cutting_force", shank.specificForce, msg("Specific cutting force"), "k");
    out.add("cutting_force", shank.cuttingForce, msg("Cutting force"), "P");
    out.add("bending_stress", shank.bendingStress, msg("Bending stress"), "σ");
    out.add("allowable_stress", shank.allowableStress, msg("Allowable stress"), "σ_a");
    out.add("strength_width", shank.strengthWidth, msg("Width needed for strength"), "B_σ");
    out.add("strength_capacity", shank.strengthCapacity, msg("Force that its strength allows"));
    out.add("deflection", shank.deflection, msg("Deflection of the tip"), "δ").headline();
    out.group<stiffnessOutputs>(shank.stiffness);
    out.add("chip_area_section", widthAndHeight(shank.sizeByChipArea), msg("Usual shank for this chip"));
    out.add("lathe_section", widthAndHeight(shank.sizeByLathe), msg("Usual shank for this lathe"));
    marginOutputs(out, shank.checks,
                  {MarginKind::Strength, MarginKind::Stiffness, MarginKind::Impact, MarginKind::Seat, MarginKind::Blade,
                   MarginKind::Reach});
}

Text answer(const ShankJob& /*job*/, const ToolShank& shank)
{
    const Text size = shank.shape == ShankShape::Round ? notation("⌀%1", shank.size.height)
                                                       : notation("%1 × %2", bare(shank.size.width), shank.size.height);
    return msg("A shank of %1, %2 long, under a cutting force of %3. %4", size, shank.length, shank.cuttingForce,
               shank.checks.verdict());
}

} // namespace

Calculator toolShankCalculator()
{
    return define<inputs, designShank, outputs, answer, drawToolShank>({
        .id = "design.single_point",
        .title = msg("Lathe tool and its shank"),
        .question = msg("Which standard shank carries this cut, or will the one I have do?"),
        .source = mehtaSections("§6.1"),
        .keywords = msg("shank holder boring bar parting blade overhang deflection brazed tip single point"),
        .guidance = msg("Deflection goes with the cube of the overhang, so clamp short before you reach for a larger "
                        "shank. Seat a brazed tip so that the cut presses it home."),
        .example = {{"depth_of_cut", 4}, {"feed", 0.5}, {"side_force", 1200}, {"overhang", 45}},
    });
}

} // namespace swarf
