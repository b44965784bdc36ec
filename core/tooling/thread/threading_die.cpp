#include "tooling/thread/threading_die.h"

#include "base/refusal.h"

namespace swarf {
namespace {

struct DieSize {
    double upTo;
    Length outside;
};

constexpr DieSize dieSizes[] = {{2, 12_mm},   {3, 16_mm},   {6, 20_mm},    {9, 25_mm},    {12, 30_mm},  {15, 38_mm},
                                {22, 45_mm},  {27, 55_mm},  {39, 65_mm},   {45, 75_mm},   {52, 90_mm},  {60, 105_mm},
                                {76, 120_mm}, {90, 135_mm}, {100, 150_mm}, {120, 170_mm}, {135, 200_mm}};

struct HoleCount {
    double upTo;
    int holes;
};

constexpr HoleCount holeCounts[] = {{5, 3}, {16, 4}, {27, 5}, {33, 6}, {48, 7}, {64, 8}};

Angle usualRake(ToolingMetal metal)
{
    if (metal == ToolingMetal::CarbonSteel)
        return 18_deg;
    return isSoft(metal) ? 22_deg : 11_deg;
}

Angle usualChamfer(Length pitch)
{
    if (exceeds(pitch, 3_mm))
        return 15_deg;
    return exceeds(pitch, 2_mm) ? 20_deg : 25_deg;
}

void addEdges(const ThreadingDieJob& job, ThreadingDie& die, Working& work)
{
    die.holes = givenOrChosen(work, job.holes, msg("Chip holes"), "Z", firstRowUpTo(holeCounts, job.diameter).holes,
                              mehtaTable("6.23"));
    if (!job.holes && exceeds(job.diameter, 64_mm))
        work.warn(msg("The table of chip holes ends at a thread of %1; its last row is used.", 64_mm));
    die.rake = givenOrEstimated(work, job.rake, msg("Rake angle"), "γ", usualRake(job.metal),
                                msg("within the ranges for hard, medium and soft work of Mehta, §5.6.4"));
    const Angle chamfer =
        givenOrChosen(work, job.chamferAngle, msg("Chamfer angle"), "φ", usualChamfer(die.pitch), msg("Mehta, §6.6.2"));
    die.chamferAngle = chamfer;
    die.normalRake = work.step(msg("Normal rake"), "γ_n = atan(tan [γ]·cos [φ])", arcTan(tan(die.rake) * cos(chamfer)),
                               die.rake, chamfer);
    die.uncutThickness = work.step(msg("Rise per tooth"), "a = [P]·tan [φ]/[Z]", die.pitch * tan(chamfer) / die.holes,
                                   die.pitch, chamfer, die.holes);
    die.relief =
        work.step(msg("Relief"), "K = π·[d_m]·tan [α]/[Z]", pi * die.minorDiameter * tan(job.clearance) / die.holes,
                  die.minorDiameter, job.clearance, die.holes);
}

void addHoles(const ThreadingDieJob& job, ThreadingDie& die, Working& work)
{
    const Length minor = die.minorDiameter;
    const Ratio gaps = die.holes * (1 + job.landRatio);
    die.gapWidth =
        work.step(msg("Gap"), "c = π·[d_m]/([Z]·(1 + [k]))", pi * minor / gaps, minor, die.holes, job.landRatio);
    die.landWidth = work.step(msg("Land"), "b = [k]·[c]", job.landRatio * die.gapWidth, job.landRatio, die.gapWidth);
    const Angle half =
        work.step(msg("Half angle of the gap"), "ω = 180°/([Z]·(1 + [k]))", 180_deg / gaps, die.holes, job.landRatio);
    const Length face = work.step(msg("Straight face"), "x = [k_x]·[P]", job.faceLengthRatio * die.pitch,
                                  job.faceLengthRatio, die.pitch);
    const Angle slope = half + die.rake;
    const Length hole =
        work.step(msg("Diameter of the holes"), "d_h = ([d_m]·sin [ω] + 2·[x]·sin([ω] + [γ]))/cos([ω] + [γ])",
                  (minor * sin(half) + 2 * face * sin(slope)) / cos(slope), minor, half, face, die.rake);
    die.holeCircle =
        work.step(msg("Circle of the holes"), "D_1 = [d_m]·cos [ω] + 2·[x]·cos([ω] + [γ]) + [d_h]·sin([ω] + [γ])",
                  minor * cos(half) + 2 * face * cos(slope) + hole * sin(slope), minor, half, face, die.rake, hole);
    die.web = work.step(msg("Web between the holes"), "w = [D_1]·sin(180°/[Z]) − [d_h]",
                        die.holeCircle * sin(180_deg / die.holes) - hole, die.holeCircle, die.holes, hole);
    die.halfGap = half;
    die.faceLength = face;
    die.holeDiameter = hole;
}

Length wallAt(const ThreadingDie& die, Length outside)
{
    return (outside - die.holeCircle - die.holeDiameter) / 2;
}

LimitCheck wallCheck(const ThreadingDieJob& job, const ThreadingDie& die, Length outside)
{
    const Length proportional = (die.holes <= 5 ? 0.12 : 0.09) * outside;
    const Length least = job.wallRule == DieWallRule::SquareRoot ? Length(0.6 * sqrt(outside.value())) : proportional;
    return LimitCheck::atLeast(LimitKind::Wall, wallAt(die, outside), least);
}

Length smallestSoundSize(const ThreadingDieJob& job, const ThreadingDie& die)
{
    for (const DieSize& size : dieSizes) {
        if (size.outside >= die.tableDiameter && wallCheck(job, die, size.outside).passed())
            return size.outside;
    }
    return std::rbegin(dieSizes)->outside;
}

void addBody(const ThreadingDieJob& job, ThreadingDie& die, Working& work)
{
    die.tableDiameter =
        work.chosen(msg("Usual die size"), "D_t", firstRowUpTo(dieSizes, job.diameter).outside, mehtaTable("6.22"));
    die.outsideDiameter =
        givenOrChosen(work, job.outsideDiameter, msg("Outside diameter"), "D", smallestSoundSize(job, die),
                      msg("the smallest size in Mehta, Table 6.22 with enough wall"));
    if (!job.outsideDiameter && die.outsideDiameter > die.tableDiameter)
        work.note(msg("The usual die size, %1, leaves too thin a wall. Enter your holder’s size to see its margin.",
                      die.tableDiameter));
    die.wall = work.step(msg("Wall outside the holes"), "e = ([D] − [D_1] − [d_h])/2", wallAt(die, die.outsideDiameter),
                         die.outsideDiameter, die.holeCircle, die.holeDiameter);
    die.chamferLength = work.step(msg("Chamfer length"), "l_1 = ([h] + [a_1])/tan [φ]",
                                  (die.depth + job.chamferMargin) / tan(die.chamferAngle), die.depth, job.chamferMargin,
                                  die.chamferAngle);
    die.sizingLength =
        work.step(msg("Sizing part"), "l_2 = [z_s]·[P]", job.sizingThreads * die.pitch, job.sizingThreads, die.pitch);
    die.height = work.step(msg("Height"), "B = 2·[l_1] + [l_2]", 2 * die.chamferLength + die.sizingLength,
                           die.chamferLength, die.sizingLength);
}

void addChecks(const ThreadingDieJob& job, ThreadingDie& die, Working& work)
{
    die.checks.add(work, wallCheck(job, die, die.outsideDiameter), "outside_diameter",
                   msg("Take a larger outside diameter, or more and so smaller holes."));
    die.checks.add(work, LimitCheck::atLeast(LimitKind::Web, die.web, die.landWidth / 2), "holes",
                   msg("Use fewer holes, less rake or wider lands."));
    const Length thickest = job.metal == ToolingMetal::CastIron ? 0.7_mm : 0.5_mm;
    die.checks.add(work, LimitCheck::atMost(LimitKind::ThickestChip, die.uncutThickness, thickest), "chamfer_angle",
                   msg("Use a smaller chamfer angle."));
}

} // namespace

ThreadingDie designThreadingDie(const ThreadingDieJob& job, Working& work)
{
    if (job.outsideDiameter && !exceeds(*job.outsideDiameter, job.diameter))
        refuse("outside_diameter",
               msg("The die, %1, must be larger than its thread, %2.", *job.outsideDiameter, job.diameter));
    ThreadingDie die{.pitch = metricPitchFor(job.diameter, job.pitch, work)};
    const Length height = fundamentalHeight(die.pitch, work);
    die.depth = work.step(msg("Thread depth"), "h = 5·[H]/8", 5 * height / 8, height);
    die.minorDiameter =
        work.step(msg("Minor diameter"), "d_m = [d] − 2·[h]", job.diameter - 2 * die.depth, job.diameter, die.depth);
    addEdges(job, die, work);
    addHoles(job, die, work);
    addBody(job, die, work);
    addChecks(job, die, work);
    return die;
}

} // namespace swarf
