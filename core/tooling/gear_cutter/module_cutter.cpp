#include "tooling/gear_cutter/module_cutter.h"

#include "base/refusal.h"

namespace swarf {
namespace {

struct SetCutter {
    int firstTeeth;
    Ratio number;
};

constexpr SetCutter setOf8[] = {{12, 1}, {14, 2}, {17, 3}, {21, 4}, {26, 5}, {35, 6}, {55, 7}, {135, 8}};
constexpr SetCutter setOf15[] = {{12, 1}, {13, 1.5}, {14, 2}, {15, 2.5}, {17, 3}, {19, 3.5}, {21, 4}, {23, 4.5},
                                 {26, 5}, {30, 5.5}, {35, 6}, {42, 6.5}, {55, 7}, {80, 7.5}, {135, 8}};
constexpr SetCutter setOf26[] = {{12, 1},    {13, 1.5},  {14, 2},    {15, 2.25},  {16, 2.5},  {17, 3},    {18, 3.25},
                                 {19, 3.5},  {20, 3.75}, {21, 4},    {22, 4.25},  {23, 4.5},  {24, 4.75}, {26, 5},
                                 {28, 5.25}, {30, 5.5},  {32, 5.75}, {35, 6},     {38, 6.25}, {42, 6.5},  {47, 6.75},
                                 {55, 7},    {66, 7.25}, {80, 7.5},  {103, 7.75}, {135, 8}};

constexpr RelievedBodyRow discBodies[] = {{1, 50_mm, 16_mm, 14},   {1.5, 55_mm, 22_mm, 14}, {2, 60_mm, 22_mm, 14},
                                          {2.5, 65_mm, 22_mm, 12}, {3, 70_mm, 27_mm, 12},   {4, 80_mm, 27_mm, 12},
                                          {5, 90_mm, 27_mm, 11},   {6, 100_mm, 32_mm, 11},  {7, 105_mm, 32_mm, 11},
                                          {8, 110_mm, 32_mm, 11},  {9, 115_mm, 32_mm, 10},  {10, 120_mm, 32_mm, 10}};

constexpr Angle wantedSideClearance = 2_deg;
constexpr Angle largestUsualClearance = 17_deg;

SetCutter cutterFor(int setSize, int teeth)
{
    const std::span<const SetCutter> sets[] = {setOf8, setOf15, setOf26};
    for (const std::span<const SetCutter> set : sets) {
        if (std::ssize(set) == setSize)
            return *std::prev(std::ranges::upper_bound(set, teeth, {}, &SetCutter::firstTeeth));
    }
    refuse("cutter_set", msg("A set has 8, 15 or 26 cutters, not %1.", setSize));
}

void chooseCutter(const ModuleCutterJob& job, ModuleCutter& cutter, Working& work)
{
    const Length m = job.module;
    const Ratio equivalent = work.step(msg("Equivalent teeth"), "z_v = [z_g]/cos³ [β]",
                                       job.gearTeeth / cubed(cos(job.helixAngle)), job.gearTeeth, job.helixAngle);
    const int nearest = roundNearest(equivalent);
    if (nearest < setOf8[0].firstTeeth)
        refuse("gear_teeth",
               msg("Disc cutters begin at 12 teeth, and this gear counts as %1. Generate it with a profile shift.",
                   nearest));
    cutter.cutterSet = givenOrChosen(work, job.cutterSet, msg("Cutters in the set"), "i", exceeds(m, 8_mm) ? 15 : 8,
                                     msg("Mehta, §6.7.1"));
    const SetCutter found = cutterFor(cutter.cutterSet, nearest);
    cutter.cutterNumber = work.chosen(msg("Cutter number"), "No", found.number, msg("the set of %1", cutter.cutterSet));
    cutter.inchCutterNumber = 9 - roundNearest(cutterFor(8, nearest).number);
    const int teeth = givenOrChosen(work, job.profileTeeth, msg("Teeth of the profile"), "z", found.firstTeeth,
                                    msg("the fewest that this cutter serves"));
    cutter.work = {m, equivalent, job.pressureAngle};
    cutter.profile = {m, static_cast<Ratio>(teeth), job.pressureAngle};
    cutter.blankDiameter = work.step(msg("Diameter of the blank"), "d_a = [m]·([z_g]/cos [β] + 2)",
                                     m * (job.gearTeeth / cos(job.helixAngle) + 2), m, job.gearTeeth, job.helixAngle);
    cutter.wholeDepth = work.step(msg("Whole depth"), "h = 2.25·[m]", 2.25 * m, m);
}

void addProfile(const ModuleCutterJob& job, ModuleCutter& cutter, Working& work)
{
    const InvoluteGear& gear = cutter.profile;
    const Length m = job.module;
    const Angle theta = job.pressureAngle;
    if (job.profileMargin && exceeds(*job.profileMargin, m))
        refuse("profile_margin", msg("The margin, %1, may be one module, %2, at most.", *job.profileMargin, m));
    cutter.profileMargin = givenOrChosen(work, job.profileMargin, msg("Profile beyond the gear’s tip"), "Δh",
                                         std::min(m, std::clamp(m / 4, 1_mm, 5_mm)), msg("Mehta, §6.7.1"));
    const Length r = work.step(msg("Pitch radius"), "r = [m]·[z]/2", gear.pitchRadius(), m, gear.teeth);
    const Length lowest =
        work.step(msg("Start of the involute"), "q_0 = √(([r]·cos [θ])² + max(0, [r]·sin [θ] − [m]/sin [θ])²)",
                  lowestContactRadius(gear), r, theta, m);
    const Length highest = r + m + cutter.profileMargin;
    for (int index = 0; index < job.points; ++index)
        cutter.points.push_back(toothSpaceAt(gear, lowest + (highest - lowest) * index / (job.points - 1)));

    const Angle pressure = work.step(msg("Pressure angle there"), "θ_0 = acos([r]·cos [θ]/[q_0])",
                                     gear.pressureAngleAt(lowest), r, theta, lowest);
    const Angle space = work.step(msg("Half angle of the space there"), "δ_0 = 90°/[z] + (inv [θ_0] − inv [θ])·180°/π",
                                  gear.halfSpaceAt(lowest), gear.teeth, pressure, theta);
    const ToothSpacePoint first = cutter.points.front();
    work.step(msg("First point, across"), "x_0 = [q_0]·sin [δ_0]", first.x, lowest, space);
    work.step(msg("First point, height"), "y_0 = [q_0]·cos [δ_0] − ([r] − 1.25·[m])", first.y, lowest, space, r, m);
    cutter.flankAngle = work.step(msg("Angle of the straight flank"), "φ = max(5°, [δ_0] + [θ_0])",
                                  std::max(5_deg, space + pressure), space, pressure);
    cutter.tipWidth = work.step(msg("Width of the tip"), "b = 2·([x_0] − [y_0]·tan [φ])",
                                2 * (first.x - first.y * tan(cutter.flankAngle)), first.x, first.y, cutter.flankAngle);
    cutter.width = work.step(msg("Width"), "B = 2·[x_n]", 2 * cutter.points.back().x, cutter.points.back().x);
    cutter.profileHeight = work.step(msg("Height of the profile"), "h_p = [h] + [Δh]",
                                     cutter.wholeDepth + cutter.profileMargin, cutter.wholeDepth, cutter.profileMargin);
}

void addTipError(ModuleCutter& cutter, Working& work)
{
    constexpr int halvings = 60;
    const InvoluteGear& gear = cutter.profile;
    cutter.gearTip = toothSpaceAt(cutter.work, cutter.work.pitchRadius() + gear.module);
    Length low = gear.pitchRadius();
    Length high = low + 2.5 * gear.module;
    for (int round = 0; round < halvings; ++round) {
        const Length middle = (low + high) / 2;
        (toothSpaceAt(gear, middle).y < cutter.gearTip.y ? low : high) = middle;
    }
    const Length across = toothSpaceAt(gear, low).x;
    cutter.tipError = work.step(msg("Error at the gear’s tip"), "f = [x] − [x_a]",
                                roundTo(across - cutter.gearTip.x, 1e-10_mm), across, cutter.gearTip.x);
}

Angle sideClearanceOf(const ModuleCutter& cutter, Length diameter, Angle clearance)
{
    return arcTan(diameter / (diameter - 2 * cutter.points.front().y) * tan(clearance) * sin(cutter.flankAngle));
}

void completeBody(const ModuleCutterJob& job, const ModuleCutter& cutter, RelievedBody& body, Working& work)
{
    Angle least = 10_deg;
    while (least < largestUsualClearance && exceeds(wantedSideClearance, sideClearanceOf(cutter, body.diameter, least)))
        least += 1_deg;
    body.clearance = givenOrChosen(work, job.body.clearance, msg("Clearance angle"), "α", least,
                                   msg("the least of 10–17° that leaves 2° at the side"));
    body.sideClearance = work.step(msg("Side clearance"), "α_s = atan([D]/([D] − 2·[y_0])·tan [α]·sin [φ])",
                                   sideClearanceOf(cutter, body.diameter, body.clearance), body.diameter,
                                   cutter.points.front().y, body.clearance, cutter.flankAngle);
    body.relief = reliefOf(body, work);
    body.fluteRadius = work.estimated(msg("Flute radius"), "r_f", std::clamp(body.diameter / 50, 1_mm, 5_mm),
                                      msg("a fiftieth of the diameter, within 1–5 mm"));
    body.fluteDepth =
        work.step(msg("Flute depth"), "H = [h_p] + [K] + [r_f]", cutter.profileHeight + body.relief + body.fluteRadius,
                  cutter.profileHeight, body.relief, body.fluteRadius);
}

void addBody(const ModuleCutterJob& job, ModuleCutter& cutter, Working& work)
{
    const RelievedBodyRow& row = firstRowUpTo(discBodies, job.module);
    const Length least = job.body.bore.value_or(row.bore) + 2 * cutter.profileHeight;
    if (job.body.diameter && !exceeds(*job.body.diameter, least))
        refuse("diameter", msg("The profile would reach the bore. The cutter must be over %1 across.", least));
    const auto complete = [&](RelievedBody& body, Working& record) { completeBody(job, cutter, body, record); };
    cutter.body = soundBody(job.body, row, mehtaTable("6.24"), complete, work);

    const bool rough = job.stage == ToothDuty::Rough;
    const Length depth = cutter.body.fluteDepth;
    cutter.rake = givenOrChosen(work, job.rake, msg("Rake angle"), "γ", rough ? 9_deg : 0_deg, msg("Mehta, §6.7.1"));
    cutter.toothBase = work.step(msg("Base of a tooth"), "c = 0.9·[H]", 0.9 * depth, depth);
    const Ratio spacing = rough ? 2.15 : 1.55;
    cutter.teethByFormula =
        work.step(msg("Teeth by formula"), "Z_f = π·[D]/([k]·[H])", pi * cutter.body.diameter / (spacing * depth),
                  cutter.body.diameter, spacing, depth);
    if (cutter.rake > 0_deg)
        work.note(msg("The profile is not corrected for the rake, so this cutter is for roughing only."));
}

void addChecks(ModuleCutter& cutter, Working& work)
{
    // The profiles for about 13 to 19 teeth are nearly parallel at the tip, yet every standard set has them.
    const bool steep =
        exceeds(wantedSideClearance, sideClearanceOf(cutter, cutter.body.diameter, largestUsualClearance));
    if (steep)
        work.warn(msg("This profile has little side clearance near its tip, and the cutter will wear there first."));
    cutter.checks.add(
        work,
        LimitCheck::atLeast(LimitKind::SideClearance, cutter.body.sideClearance, steep ? 1.5_deg : wantedSideClearance),
        "clearance_angle", msg("Use a larger clearance angle."));
    addBodyCheck(cutter.body, cutter.checks, work);
}

} // namespace

ToothSpacePoint toothSpaceAt(const InvoluteGear& gear, Length radius)
{
    const Angle half = gear.halfSpaceAt(radius);
    return {radius, radius * sin(half), radius * cos(half) - (gear.pitchRadius() - 1.25 * gear.module)};
}

Length lowestContactRadius(const InvoluteGear& gear)
{
    const Ratio sine = sin(gear.pressureAngle);
    return hypot(gear.baseRadius(), std::max(0_mm, gear.pitchRadius() * sine - gear.module / sine));
}

ModuleCutter designModuleCutter(const ModuleCutterJob& job, Working& work)
{
    ModuleCutter cutter;
    chooseCutter(job, cutter, work);
    addProfile(job, cutter, work);
    addTipError(cutter, work);
    addBody(job, cutter, work);
    addChecks(cutter, work);
    if (exceeds(1_mm, job.module) || exceeds(job.module, 10_mm))
        work.warn(msg("The table of disc cutters covers modules of 1 to 10; its nearest row is used."));
    return cutter;
}

} // namespace swarf
