#include "tooling/lathe/tool_shank.h"

#include "base/refusal.h"
#include "tooling/common/design_tables.h"
#include "tooling/lathe/shank_beam.h"

namespace swarf {
namespace {

/// Mehta, Table 6.2.
struct StandardShank {
    double chipArea;
    double width;
    double height;
    double side;

    [[nodiscard]] ShankSize sizeAs(ShankShape shape) const
    {
        const bool rectangular = shape == ShankShape::Rectangular;
        return {Length(rectangular ? width : side), Length(rectangular ? height : side)};
    }
};
constexpr StandardShank standardShanks[] = {{1.5, 10, 16, 12}, {2.5, 12, 20, 16}, {4, 16, 25, 20}, {6, 20, 30, 25},
                                            {9, 25, 40, 30},   {12, 30, 45, 40},  {25, 40, 60, 50}};

/// Mehta, Table 6.3: from a centre height to a column of Table 6.2.
struct LatheShank {
    double from;
    std::size_t column;
};
constexpr LatheShank latheShanks[] = {{150, 1}, {260, 2}, {300, 3}, {350, 4}};

constexpr double toolLengths[] = {125, 150, 175, 200, 225, 250, 300, 350, 400, 450, 500, 600};
constexpr Ratio bladeHeightRatio = 6;

ShankShape shapeOf(const ShankJob& job)
{
    const ShankShape shape =
        job.shape.value_or(job.tool == ShankTool::Boring ? ShankShape::Round : ShankShape::Rectangular);
    if (job.tool == ShankTool::Parting && shape != ShankShape::Rectangular)
        refuse("section", msg("A parting tool needs a rectangular shank."));
    return shape;
}

void findLoad(const ShankJob& job, ToolShank& shank, Working& work)
{
    if (job.depthOfCut.has_value() != job.feed.has_value())
        refuse(job.feed ? "depth_of_cut" : "feed", msg("Give both the depth of cut and the feed, or neither."));
    if (job.feed) {
        shank.chipArea =
            work.step<Area>(msg("Chip area"), "A = [t]·[f]", *job.depthOfCut * *job.feed, *job.depthOfCut, *job.feed);
    } else if (!job.cuttingForce) {
        if (!job.centreHeight)
            refuse("cutting_force",
                   msg("Give the cutting force, or the depth of cut and the feed, or the lathe’s centre height."));
        shank.chipArea =
            work.step<Area>(msg("Chip area"), "A = [h]²/5600", squared(*job.centreHeight) / 5600, *job.centreHeight);
        work.warn(msg("A chip of %1 was guessed from the centre height, and that rule errs on the heavy side. Give the "
                      "real depth of cut and feed.",
                      *shank.chipArea));
    }
    if (job.cuttingForce) {
        shank.cuttingForce = *job.cuttingForce;
        return;
    }
    shank.specificForce = designCuttingPressure(job.metal, job.specificForce, work);
    shank.cuttingForce = work.step<Force>(msg("Cutting force"), "P = [k]·[A]", *shank.specificForce * *shank.chipArea,
                                          *shank.specificForce, *shank.chipArea);
}

Stress tabulatedStress(const ShankJob& job)
{
    constexpr TableKnot byEdgeAngle[] = {{30, 12}, {45, 10}, {60, 8}, {75, 6.5}, {90, 5.5}};
    const double unhardened = job.tool == ShankTool::Bent ? 13 : heldBetween(byEdgeAngle, job.cuttingEdgeAngle.value());
    return fromKilogramsPerSquareMillimetre(job.hardened ? 2 * unhardened : unhardened);
}

ShankBeam beamOf(const ShankJob& job, const ToolShank& shank)
{
    Ratio heightRatio = shank.shape == ShankShape::Rectangular ? job.heightRatio : 1;
    if (job.tool == ShankTool::Parting)
        heightRatio = bladeHeightRatio;
    return {
        shank.shape == ShankShape::Round, heightRatio, job.overhang, shank.cuttingForce, job.sideForce, job.modulus};
}

Length leastWidth(const ToolShank& shank)
{
    return std::max(shank.strengthWidth, shank.stiffness ? shank.stiffness->leastWidth : 0_mm);
}

PartingBlade bladeOf(const ShankJob& job, const ToolShank& shank, Working& work)
{
    PartingBlade blade;
    if (job.workDiameter)
        blade.leastWidth = work.step(msg("Least blade width"), "b_{min} = 0.6·√[D]",
                                     Length(0.6 * sqrt(job.workDiameter->value())), *job.workDiameter);
    const Length needed = std::max(leastWidth(shank), blade.leastWidth.value_or(0_mm));
    blade.width = givenOrEstimated(work, job.bladeWidth, msg("Blade width"), "b",
                                   std::max(roundUpTo(needed, 0.5_mm), 0.5_mm), msg("%1, rounded up", needed));
    return blade;
}

/// Stress, deflection and their checks for the size that `shank` has.
void loadShank(const ShankJob& job, ToolShank& shank, Working& work)
{
    const ShankBeam beam = beamOf(job, shank);
    const ShankSize loaded{shank.blade ? shank.blade->width : shank.size.width, shank.size.height};
    shank.bendingStress = beam.stress(loaded, work);
    shank.deflection = beam.deflection(loaded, work);
    shank.strengthCapacity = shank.cuttingForce * (shank.allowableStress / shank.bendingStress);
    const Text advice = msg("Shorten the overhang, lighten the cut or take a larger shank.");
    shank.checks.add(work, MarginKind::Strength, shank.allowableStress / shank.bendingStress - 1, "overhang", advice);
    if (shank.stiffness) {
        const Ratio reserve = shank.stiffness->allowableDeflection / shank.deflection;
        shank.stiffness->capacity = shank.cuttingForce * reserve;
        shank.checks.add(work, MarginKind::Stiffness, reserve - 1, "overhang", advice);
    }
    if (job.tool == ShankTool::Shaping)
        shank.checks.add(work, MarginKind::Impact,
                         loaded.width * loaded.height / (1.375 * beam.heightRatio * squared(leastWidth(shank))) - 1,
                         "shank_height", msg("Each stroke starts with a blow. Take a larger shank."));
}

ShankSize firstSoundSize(const ShankJob& job, const ToolShank& shank)
{
    ShankSize size;
    for (const StandardShank& standard : standardShanks) {
        ToolShank trial = shank;
        size = trial.size = standard.sizeAs(shank.shape);
        Working unrecorded = Working::silent();
        loadShank(job, trial, unrecorded);
        if (trial.checks.allPassed() && !(shank.blade && exceeds(bladeHeightRatio * shank.blade->width, size.height)))
            break;
    }
    return size;
}

ShankSize sizeOf(const ShankJob& job, const ToolShank& shank, Working& work)
{
    const bool rectangular = shank.shape == ShankShape::Rectangular;
    if (rectangular && job.height.has_value() != job.width.has_value())
        refuse(job.height ? "shank_width" : "shank_height",
               msg("To check a rectangular shank, give both its width and its height."));
    if (job.height)
        return {rectangular ? *job.width : *job.height, *job.height};
    const ShankSize size = firstSoundSize(job, shank);
    const Text origin = msg("%1, the first size that carries the cut", mehtaTable("6.2"));
    if (rectangular)
        work.chosen(msg("Shank width"), "B", size.width, origin);
    work.chosen(msg("Shank height"), "H", size.height, origin);
    return size;
}

void fitTip(const ShankJob& job, ToolShank& shank, Working& work)
{
    const Length height = shank.size.height;
    BrazedTip& tip = shank.tip;
    tip.width = givenOrEstimated(work, job.tipWidth, msg("Tip width"), "w", 0.4 * height, notation("0.4·H"));
    tip.thickness = work.step(msg("Tip thickness"), "C = 0.18·[H]", 0.18 * height, height);
    tip.seatAngle = work.step(msg("Seat angle"), "s = [γ] + 5°", job.rake + 5_deg, job.rake);
    tip.seatHeight =
        work.step(msg("Steel under the tip"), "h_s = [H] − [C]·cos[s] − [w]·max(0, sin[s])",
                  height - tip.thickness * cos(tip.seatAngle) - tip.width * std::max(0.0, sin(tip.seatAngle)), height,
                  tip.thickness, tip.seatAngle, tip.width);
    shank.checks.add(work, MarginKind::Seat, tip.seatHeight / (2 * height / 3) - 1, "tip_width",
                     msg("The seat leaves less than two thirds of the height. Use a narrower tip or less rake."));
}

void checkBlade(const ShankJob& job, ToolShank& shank, Working& work)
{
    PartingBlade& blade = *shank.blade;
    blade.lengthRange = {0.75 * shank.size.height, 0.9 * shank.size.height};
    if (exceeds(job.overhang, blade.lengthRange.back()))
        work.warn(msg("The blade is %1 long; %2 to %3 is usual on this shank.", job.overhang, blade.lengthRange.front(),
                      blade.lengthRange.back()));
    if (!job.workDiameter)
        return;
    shank.checks.add(work, MarginKind::Blade, blade.width / *blade.leastWidth - 1, "blade_width",
                     msg("Make the blade at least %1 wide.", *blade.leastWidth));
    shank.checks.add(work, MarginKind::Reach, 2 * job.overhang / *job.workDiameter - 1, "overhang",
                     msg("To reach the centre the blade must be %1 long.", *job.workDiameter / 2));
}

void compareWithTables(const ShankJob& job, ToolShank& shank, Working& work)
{
    if (shank.chipArea) {
        const auto carries = [&](const StandardShank& row) { return !exceeds(shank.chipArea->value(), row.chipArea); };
        shank.sizeByChipArea =
            std::find_if(std::begin(standardShanks), std::end(standardShanks) - 1, carries)->sizeAs(shank.shape);
    }
    if (!job.centreHeight)
        return;
    shank.sizeByLathe = standardShanks[lastRowFrom(latheShanks, *job.centreHeight).column].sizeAs(shank.shape);
    if (exceeds(shank.size.height, shank.sizeByLathe->height))
        work.warn(msg("A lathe of this centre height usually takes shanks %1 high. See that %2 fits its tool post.",
                      shank.sizeByLathe->height, shank.size.height));
}

} // namespace

ToolShank designShank(const ShankJob& job, Working& work)
{
    ToolShank shank;
    shank.shape = shapeOf(job);
    findLoad(job, shank, work);
    shank.allowableStress = givenOrChosen(work, job.allowableStress, msg("Allowable stress"), "σ_a",
                                          tabulatedStress(job), mehtaTable("6.1"));
    const ShankBeam beam = beamOf(job, shank);
    shank.strengthWidth = beam.widthForStress(shank.allowableStress, work);
    if (job.checkDeflection) {
        const Length allowable = givenOrChosen(work, job.allowableDeflection, msg("Allowable deflection"), "δ_a",
                                               job.stage == CutterDuty::Rough ? 0.1_mm : 0.05_mm, mehtaSection("6.1"));
        shank.stiffness = {allowable, beam.widthForDeflection(allowable, work)};
    }
    if (job.tool == ShankTool::Parting)
        shank.blade = bladeOf(job, shank, work);

    shank.size = sizeOf(job, shank, work);
    if (shank.blade && exceeds(shank.blade->width, shank.size.width))
        refuse("blade_width", msg("A blade of %1 is wider than its shank, which is %2. Narrow it or lighten the cut.",
                                  shank.blade->width, shank.size.width));
    loadShank(job, shank, work);
    shank.length = givenOrChosen(work, job.length, msg("Overall length"), "L",
                                 nextListedSize(toolLengths, 10 * shank.size.height).value_or(600_mm),
                                 msg("%1, the next length from 10·H", mehtaSection("6.1")));
    if (!exceeds(shank.length, job.overhang))
        work.warn(msg("With an overhang of %1, a tool %2 long leaves nothing to clamp. Give a greater length.",
                      job.overhang, shank.length));
    fitTip(job, shank, work);
    if (job.tool == ShankTool::Straight && !beam.round)
        shank.noseOffset = work.step(msg("Nose offset"), "m = 0.55·[B]", 0.55 * shank.size.width, shank.size.width);
    if (shank.blade)
        checkBlade(job, shank, work);
    compareWithTables(job, shank, work);
    return shank;
}

} // namespace swarf
