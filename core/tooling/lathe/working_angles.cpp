#include "tooling/lathe/working_angles.h"

#include "base/refusal.h"
#include "units/angle.h"
#include "units/rounding.h"

namespace swarf {
namespace {

/// A boring tool above centre behaves as a turning tool below it.
Length effectiveHeight(const WorkingAnglesJob& job)
{
    return job.side == TurnedSide::Internal ? -job.heightOffset : job.heightOffset;
}

/// How far the velocity leans into the flank, per radian of the work's turning.
Length lean(const WorkingAnglesJob& job, Working& work)
{
    const Length height = effectiveHeight(job);
    const Angle edge = job.cuttingEdgeAngle;
    const Length byFeed = Length(job.feed) * sin(edge) / (2 * pi);
    const bool cross = job.direction == LatheFeedDirection::Cross;
    return work.step(msg("Lean of the velocity"),
                     cross ? "g = [h]·sin[κ] + [f]·sin[κ]/(2·π)" : "g = [h]·cos[κ] + [f]·sin[κ]/(2·π)",
                     height * (cross ? sin(edge) : cos(edge)) + byFeed, height, edge, job.feed);
}

Angle angleShift(const WorkingAnglesJob& job, Length diameter, const AnglesAtDiameter& angles, Working& work)
{
    const Text name = msg("Shift of both angles");
    const Angle edge = job.cuttingEdgeAngle;
    if (job.method == AngleMethod::Textbook)
        return work.step(name, "η = atan(tan[τ]·sin[κ]) + atan(tan[μ]·sin[κ])",
                         arcTan(tan(angles.heightAngle) * sin(edge)) + arcTan(tan(angles.feedAngle) * sin(edge)),
                         angles.heightAngle, edge, angles.feedAngle);
    const Length height = effectiveHeight(job);
    const Length sideways = lean(job, work);
    return work.step(name, "η = atan([g]/√([D]²/4 − [h]²))",
                     arcTan2(sideways, sqrt(squared(diameter / 2) - squared(height))), sideways, diameter, height);
}

void refuseMisses(const WorkingAnglesJob& job)
{
    const Length span = 2 * abs(job.heightOffset);
    if (!exceeds(job.diameter, span))
        refuse("height_offset", msg("A tool %1 off centre misses work of %2 diameter. Set it nearer the centre.",
                                    abs(job.heightOffset), job.diameter));
    if (job.finalDiameter && !exceeds(*job.finalDiameter, span))
        refuse("final_diameter",
               msg("A tool %1 off centre cannot cut below a diameter of %2.", abs(job.heightOffset), span));
}

void addExactResults(const WorkingAnglesJob& job, WorkingAngles& result, Working& work)
{
    Working unrecorded = Working::silent();
    const Length sideways = lean(job, unrecorded);
    const Length height = effectiveHeight(job);
    if (exceeds(sideways, 0_mm))
        result.rubbingDiameter =
            work.step(msg("Diameter at which the flank rubs"), "D_r = 2·√([h]² + ([g]/tan[α])²)",
                      2 * hypot(height, sideways / tan(job.clearance)), height, sideways, job.clearance);
    if (job.direction != LatheFeedDirection::Longitudinal)
        return;
    const Angle ground = job.endClearance.value_or(job.clearance);
    const Angle tilt = result.start.heightAngle;
    result.endFlankClearance =
        work.step(msg("Working end clearance"), "α′_e = [α′] − [τ]", ground - tilt, ground, tilt);
}

void checkClearance(const WorkingAnglesJob& job, WorkingAngles& result, Working& work)
{
    const Angle mainFlank = std::min(result.start.clearance, result.end.value_or(result.start).clearance);
    const Angle least = std::min(mainFlank, result.endFlankClearance.value_or(mainFlank));
    const char* const angleInput = least < mainFlank ? "end_clearance_angle" : "clearance_angle";
    result.checks.add(work, MarginKind::Clearance, least / leastWorkingClearance - 1,
                      effectiveHeight(job) > 0_mm ? "height_offset" : angleInput,
                      msg("Only %1 is left. Set the tool nearer centre height, or grind %2 more clearance.", least,
                          leastWorkingClearance - least));
}

} // namespace

AnglesAtDiameter anglesAtDiameter(const WorkingAnglesJob& job, Length diameter, Working& work)
{
    const Length height = effectiveHeight(job);
    AnglesAtDiameter angles;
    angles.heightAngle =
        work.step(msg("Height angle"), "τ = asin(2·[h]/[D])", arcSin(2 * height / diameter), height, diameter);
    angles.feedAngle =
        work.step(msg("Feed angle"), "μ = atan([f]/(π·[D]))", arcTan2(job.feed, pi * diameter), job.feed, diameter);
    angles.shift = angleShift(job, diameter, angles, work);
    angles.rake = work.step(msg("Working rake"), "γ_e = [γ] + [η]", job.rake + angles.shift, job.rake, angles.shift);
    angles.clearance = work.step(msg("Working clearance"), "α_e = [α] − [η]", job.clearance - angles.shift,
                                 job.clearance, angles.shift);
    return angles;
}

WorkingAngles workingAngles(const WorkingAnglesJob& job, Working& work)
{
    refuseMisses(job);
    WorkingAngles result;
    result.start = anglesAtDiameter(job, job.diameter, work);
    if (job.method == AngleMethod::Exact)
        addExactResults(job, result, work);
    if (job.finalDiameter) {
        result.end = anglesAtDiameter(job, *job.finalDiameter, work);
        if (exceeds(result.end->clearance, 0_deg))
            result.clearanceRatio = result.start.clearance / result.end->clearance;
    }
    if (exceeds(abs(job.heightOffset), 0.02 * job.diameter))
        work.warn(msg("The tool is %1 off centre. More than %2, a fiftieth of the diameter, is unusual.",
                      abs(job.heightOffset), 0.02 * job.diameter));
    checkClearance(job, result, work);
    return result;
}

} // namespace swarf
