#include "wear/edge_life.h"

#include "base/refusal.h"
#include "machining/cut_blocks.h"
#include "units/rounding.h"

namespace swarf {
namespace {

bool usesKnownCut(const EdgeLifeJob& job)
{
    return !job.law.data && job.law.exponent && !job.law.constant && (job.reference.speed || job.reference.life);
}

void checkCut(const EdgeLifeJob& job)
{
    if (!job.cuttingSpeed && !job.spindleSpeed && !job.toolLife)
        refuse("cutting_speed", msg("Give a cutting speed, a spindle speed or a tool life."));
    if (!job.feed && (job.law.data || job.law.feedExponent != 0))
        refuse("feed", msg("This tool life law depends on the feed, so the feed is needed."));
    if (!job.depthOfCut && (job.law.data || job.law.depthExponent != 0))
        refuse("depth_of_cut", msg("This tool life law depends on the depth of cut, so the depth is needed."));
    if (job.spindleSpeed && !job.diameter)
        refuse("diameter", msg("A spindle speed needs the diameter to give a cutting speed."));
    if (job.diameter && job.depthOfCut && !exceeds(*job.diameter, 2 * *job.depthOfCut))
        refuse("depth_of_cut", msg("A cut %1 deep reaches the axis of a bar of %2.", *job.depthOfCut, *job.diameter));
}

ExtendedTaylor lawThroughKnownCut(const EdgeLifeJob& job, Feed jobFeed, Length jobDepth, Working& work)
{
    const KnownCut& known = job.reference;
    if (!known.speed)
        refuse("reference_cutting_speed", msg("The known cut needs its cutting speed."));
    if (!known.life)
        refuse("reference_tool_life", msg("The known cut needs its tool life."));
    ExtendedTaylor law{*job.law.exponent, {}, job.law.feedExponent, job.law.depthExponent};
    const Feed feed = known.feed.value_or(jobFeed);
    const Length depth = known.depth.value_or(jobDepth);
    law.constant = *known.speed * std::pow(known.life->value(), law.exponent) * law.cutTerm(feed, depth);
    const Text name = msg("Taylor constant from the known cut");
    if (law.feedExponent == 0 && law.depthExponent == 0)
        work.step(name, "C_0 = [v_0]·[T_0]^[n]", law.constant, *known.speed, *known.life, law.exponent);
    else
        work.step(name, "C_0 = [v_0]·[T_0]^[n]·[f_0]^[y]·[t_0]^[x]", law.constant, *known.speed, *known.life,
                  law.exponent, feed, law.feedExponent, depth, law.depthExponent);
    return law;
}

void addWorkingPoint(const EdgeLifeJob& job, EdgeLife& result, Working& work)
{
    std::optional<CuttingSpeed> speed = job.cuttingSpeed;
    if (job.toolLife)
        speed = result.line.speedFor(*job.toolLife, msg("Cutting speed"), work);
    if (job.diameter) {
        const Speeds speeds = chooseSpeeds({speed, job.spindleSpeed, {}}, *job.diameter, work);
        speed = speeds.cutting;
        result.spindleSpeed = speeds.spindle;
    }
    result.cuttingSpeed = *speed;
    result.toolLife = job.toolLife ? *job.toolLife : result.line.lifeAt(*speed, msg("Tool life"), work);
}

void addWorkPerEdge(const EdgeLifeJob& job, EdgeLife& result, Working& work)
{
    const auto travel = work.step<Length>(msg("Length turned by one edge"), "L_T = [T]·[N]·[f]",
                                          result.toolLife * *result.spindleSpeed * Length(*job.feed), result.toolLife,
                                          *result.spindleSpeed, *job.feed);
    result.lengthPerEdge = travel;
    if (job.length)
        result.piecesPerEdge = work.step(msg("Pieces an edge"), "Q = ⌊[L_T]/[L]⌋",
                                         std::floor(travel / *job.length + slack), travel, *job.length);
    if (!job.depthOfCut)
        return;
    const Length depth = *job.depthOfCut;
    const auto volume = work.step<Volume>(msg("Volume removed by one edge"), "V = π·([D] − [t])·[t]·[L_T]",
                                          pi * (*job.diameter - depth) * depth * travel, *job.diameter, depth, travel);
    result.volumePerEdge = volume;
    if (job.density)
        result.massPerEdge = work.step<Mass>(msg("Mass removed by one edge"), "M = [ρ]·[V]/10^9", *job.density * volume,
                                             *job.density, volume);
}

} // namespace

EdgeLife edgeLife(const EdgeLifeJob& job, Working& work)
{
    checkCut(job);
    noteUnusedConstants(job.law, work);
    // One that is absent has the exponent 0, so any value will do.
    const Feed feed = job.feed.value_or(1_mm_rev);
    const Length depth = job.depthOfCut.value_or(1_mm);

    EdgeLife result;
    result.law =
        usesKnownCut(job) ? lawThroughKnownCut(job, feed, depth, work) : requestedTaylor(job.law, feed, depth, work);
    result.line = result.law.at(feed, depth, job.law.speedFactor, work);
    addWorkingPoint(job, result, work);
    if (usesKnownCut(job))
        result.lifeRatio = work.step(msg("Life against the known cut’s"), "k_T = [T]/[T_0]",
                                     result.toolLife / *job.reference.life, result.toolLife, *job.reference.life);
    if (result.spindleSpeed && job.feed)
        addWorkPerEdge(job, result, work);
    warnOutsideTaylorRange(result.toolLife, work);
    return result;
}

} // namespace swarf
