#include "tooling/thread/single_point_threading.h"

#include "base/refusal.h"

namespace swarf {
namespace {

struct PassCounts {
    int rough;
    int finishing;
};

struct MetricPasses {
    double upTo;
    PassCounts counts;
};

constexpr MetricPasses metricPasses[] = {{1, {3, 3}},   {1.5, {4, 3}}, {1.75, {5, 3}}, {3, {6, 3}},
                                         {4.5, {7, 4}}, {5.5, {8, 4}}, {6, {9, 4}}};

struct TrapezoidalPasses {
    double upTo;
    PassCounts carbonSteel;
    PassCounts alloySteel;
    PassCounts others;
};

/// The book prints the last two columns the other way round, so that brass would need more passes than alloy steel.
constexpr TrapezoidalPasses trapezoidalPasses[] = {
    {12, {14, 6}, {20, 10}, {12, 5}},  {16, {15, 8}, {20, 10}, {12, 5}},   {20, {17, 10}, {30, 15}, {13, 7}},
    {24, {21, 11}, {35, 18}, {15, 8}}, {32, {27, 13}, {40, 20}, {20, 10}}, {40, {32, 16}, {45, 20}, {25, 12}}};

PassCounts tablePasses(const ScrewThreadJob& job, Length pitch)
{
    if (job.form == ScrewForm::Metric)
        return firstRowUpTo(metricPasses, pitch).counts;
    const TrapezoidalPasses& row = firstRowUpTo(trapezoidalPasses, pitch);
    if (!isSteel(job.metal))
        return row.others;
    return job.metal == ToolingMetal::CarbonSteel ? row.carbonSteel : row.alloySteel;
}

Angle deviationAt(const ScrewThread& thread, Length diameter, Angle shim)
{
    return arcTan(tan(thread.leadAngleAt(diameter) - shim) * cos(thread.halfAngle()));
}

LimitCheck clearanceCheck(const SinglePointThread& tool, Angle shim)
{
    const ScrewThread& thread = tool.thread;
    const Angle worst = std::max(abs(deviationAt(thread, thread.crestDiameter, shim)),
                                 abs(deviationAt(thread, thread.rootDiameter, shim)));
    return LimitCheck::atLeast(LimitKind::FlankClearance, tool.flankClearance - worst, leastThreadClearance);
}

void addClearances(const SinglePointThreadJob& job, SinglePointThread& tool, Working& work)
{
    const ScrewThread& thread = tool.thread;
    const Angle flank = job.relief == ThreadToolRelief::Form ? formFlankClearance(thread, work) : thread.clearance;
    const Angle deviation =
        work.step(msg("Clearance that the helix takes"), "μ = atan(tan([θ] − [λ])·cos [ε])",
                  deviationAt(thread, thread.pitchDiameter, job.shim), thread.leadAngle, job.shim, thread.halfAngle());
    tool.flankClearance = flank;
    tool.deviation = deviation;
    tool.leadingClearance =
        work.step(msg("Working clearance, leading flank"), "α_1 = [α_f] − [μ]", flank - deviation, flank, deviation);
    tool.trailingClearance =
        work.step(msg("Working clearance, trailing flank"), "α_2 = [α_f] + [μ]", flank + deviation, flank, deviation);
}

void checkClearance(const SinglePointThreadJob& job, SinglePointThread& tool, Working& work)
{
    const ScrewThread& thread = tool.thread;
    const LimitCheck check = clearanceCheck(tool, job.shim);
    const Angle mean = (thread.leadAngleAt(thread.crestDiameter) + thread.leadAngleAt(thread.rootDiameter)) / 2;
    const Angle shim = std::min(roundTo(mean, 0.5_deg), 30_deg);
    if (check.passed() || !clearanceCheck(tool, shim).passed()) {
        tool.checks.add(work, check, "clearance_angle", msg("Grind a larger clearance angle."));
        return;
    }
    tool.suggestedShim = shim;
    tool.checks.add(work, check, "shim_angle", msg("Tilt the tool towards the helix with a shim angle of %1.", shim));
}

void addProfile(const SinglePointThreadJob& job, SinglePointThread& tool, Working& work)
{
    const ScrewThread& thread = tool.thread;
    const Length face = thread.faceDepth;
    const Angle half = thread.halfAngle();
    const Length depth = work.step(msg("Depth of the profile to grind"), "h_n = [C]·cos([α] + [γ])",
                                   face * cos(thread.clearance + thread.rake), face, thread.clearance, thread.rake);
    const Length shift = work.step(msg("Advance of the helix at the crest"), "Δ = [P_h]·asin(2·[C]·sin [γ]/[d_c])/360°",
                                   thread.lead * (arcSin(2 * face * sin(thread.rake) / thread.crestDiameter) / 360_deg),
                                   thread.lead, face, thread.rake, thread.crestDiameter);
    const Length flank = thread.depth * tan(half);
    tool.profileDepth = depth;
    tool.leadingHalfAngle = work.step(msg("Half angle, leading flank"), "ε_1 = atan(([h]·tan [ε] − [Δ])/[h_n])",
                                      arcTan((flank - shift) / depth), thread.depth, half, shift, depth);
    tool.trailingHalfAngle = work.step(msg("Half angle, trailing flank"), "ε_2 = atan(([h]·tan [ε] + [Δ])/[h_n])",
                                       arcTan((flank + shift) / depth), thread.depth, half, shift, depth);
    if (job.thread.form != ScrewForm::Metric)
        return;
    Working silent = Working::silent();
    const Length height = fundamentalHeight(thread.pitch, silent);
    tool.noseRadius = work.step(msg("Nose radius"), thread.internal ? "r = [H]/12" : "r = [H]/6",
                                height / (thread.internal ? 12 : 6), height);
}

void addPassCounts(const SinglePointThreadJob& job, SinglePointThread& tool, Working& work)
{
    const bool metric = job.thread.form == ScrewForm::Metric;
    const Length pitch = tool.thread.pitch;
    const Text table = mehtaTable(metric ? "5.4" : "5.5");
    const PassCounts counts = tablePasses(job.thread, pitch);
    const int extra = tool.thread.internal ? 1 + static_cast<int>(job.longThread) : 0;
    tool.roughPasses = givenOrChosen(work, job.roughPasses, msg("Roughing passes"), "i_r", counts.rough + extra,
                                     extra > 0 ? msg("%1, and %2 more inside a hole", table, extra) : table);
    tool.finishingPasses =
        givenOrChosen(work, job.finishingPasses, msg("Finishing passes"), "i_f", counts.finishing, table);
    const Length least = metric ? 0.75_mm : 2_mm;
    const Length most = metric ? 6_mm : 40_mm;
    if ((!job.roughPasses || !job.finishingPasses) && (exceeds(least, pitch) || exceeds(pitch, most)))
        work.warn(msg("The table of passes covers pitches of %1 to %2; its nearest row is used.", least, most));
}

Ratio depthShare(ThreadInfeed infeed, int pass, int passes)
{
    if (pass == passes)
        return 1;
    if (infeed == ThreadInfeed::ReducedFirst)
        return sqrt(std::max(pass - 1.0, 0.3) / (passes - 1));
    const Ratio share = static_cast<Ratio>(pass) / passes;
    return infeed == ThreadInfeed::ConstantArea ? sqrt(share) : share;
}

void addPassTable(const SinglePointThreadJob& job, SinglePointThread& tool, Working& work)
{
    const ScrewThread& thread = tool.thread;
    const int passes = work.step(msg("Passes for each start"), "N = [i_r] + [i_f]",
                                 tool.roughPasses + tool.finishingPasses, tool.roughPasses, tool.finishingPasses);
    Length before;
    for (int pass = 1; pass <= passes; ++pass) {
        const Length depth = thread.depth * depthShare(job.infeed, pass, passes);
        tool.passTable.push_back({pass, pass <= tool.roughPasses ? ToothDuty::Rough : ToothDuty::Finish, depth - before,
                                  depth, thread.crestDiameter + (thread.internal ? 2 : -2) * depth});
        before = depth;
    }
}

void addTime(const SinglePointThreadJob& job, SinglePointThread& tool, Working& work)
{
    if (!job.speed.cuttingSpeed && !job.speed.spindleSpeed) {
        if (job.length)
            refuse("cutting_speed", msg("The time for a length of thread needs a cutting speed or a spindle speed."));
        return;
    }
    const Speeds speeds = chooseSpeeds(job.speed, job.thread.diameter, work);
    const auto rate = work.step<FeedRate>(msg("Feed rate"), "F = [P_h]·[n]", tool.thread.lead * speeds.spindle,
                                          tool.thread.lead, speeds.spindle);
    tool.speeds = speeds;
    tool.feedRate = rate;
    if (!job.length)
        return;
    const auto [approach, overtravel] = job.overruns;
    const Length travel = work.step(msg("Travel"), "L = [l] + [l_a] + [l_o]", *job.length + approach + overtravel,
                                    *job.length, approach, overtravel);
    const int passes = tool.roughPasses + tool.finishingPasses;
    const int cuts = job.thread.starts * passes;
    const auto time = work.step<Time>(msg("Machining time"), "T_m = [z]·[N]·[L]/[F]", cuts * travel / rate,
                                      job.thread.starts, passes, travel, rate);
    tool.travel = travel;
    tool.machiningTime = time;
    tool.totalTime = totalTime(time, cuts, travel, job.idle, work);
}

} // namespace

SinglePointThread cutSinglePointThread(const SinglePointThreadJob& job, Working& work)
{
    SinglePointThread tool{.thread = resolveScrewThread(job.thread, work)};
    addClearances(job, tool, work);
    checkClearance(job, tool, work);
    addProfile(job, tool, work);
    addPassCounts(job, tool, work);
    addPassTable(job, tool, work);
    addTime(job, tool, work);
    return tool;
}

} // namespace swarf
