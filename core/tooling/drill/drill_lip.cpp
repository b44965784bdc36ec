#include "tooling/drill/drill_lip.h"

#include "base/refusal.h"
#include "tooling/common/design_tables.h"

namespace swarf {
namespace {

/// The formulas take the inclination without its sign: along a lip it is always negative.
Angle slantOf(const DrillLipPoint& point)
{
    return -point.inclination;
}

Angle orthogonalRake(Angle sideRake, const DrillLipPoint& point)
{
    return arcTan2(tan(sideRake) - tan(slantOf(point)) * cos(point.cuttingEdgeAngle), sin(point.cuttingEdgeAngle));
}

/// All that does not depend on the flank.
DrillLipPoint edgeAt(const DrillLipJob& job, Length core, Length diameter, Working& work)
{
    const Angle half = job.pointAngle / 2;
    DrillLipPoint point{.diameter = diameter, .cuttingEdgeAngle = half};
    point.inclination = work.step(msg("Inclination at %1", diameter), "λ = −asin([w]·sin[φ]/[d])",
                                  -arcSin(core / diameter * sin(half)), core, half, diameter);
    if (job.method == AngleMethod::Exact)
        point.cuttingEdgeAngle =
            work.step(msg("Cutting edge angle there"), "κ = atan(tan[φ]·√(1 − ([w]/[d])²))",
                      arcTan(tan(half) * sqrt(1 - squared(core / diameter))), half, core, diameter);
    point.sideRake = work.step(msg("Side rake there"), "γ_s = atan([d]·tan[θ]/[D])",
                               arcTan(diameter / job.diameter * tan(job.helix)), diameter, job.helix, job.diameter);
    point.rake =
        work.step(msg("Rake there"), "γ = atan((tan[γ_s] + tan[λ]·cos[κ])/sin[κ])",
                  orthogonalRake(point.sideRake, point), point.sideRake, point.inclination, point.cuttingEdgeAngle);
    point.normalRake = work.step(msg("Normal rake there"), "γ_n = atan(tan[γ]·cos[λ])",
                                 arcTan(tan(point.rake) * cos(point.inclination)), point.rake, point.inclination);
    return point;
}

/// The feed turns the velocity about the edge, and also changes the edge's inclination to it.
Angle exactWorkingRake(const DrillLipPoint& point, Angle halfPoint)
{
    const Angle slant = slantOf(point);
    const Ratio lead = tan(point.feedAngle);
    const Angle turn = arcTan2(lead * sin(point.cuttingEdgeAngle), cos(slant) - lead * tan(slant) * cos(halfPoint));
    const Angle workingSlant = arcSin(sin(slant) * cos(point.feedAngle) + cos(halfPoint) * sin(point.feedAngle));
    return arcTan2(tan(point.normalRake + turn), cos(workingSlant));
}

DrillLipPoint withFlank(const DrillLipJob& job, DrillLipPoint point, Angle clearance, Working& work)
{
    const Angle half = job.pointAngle / 2;
    const Angle slant = slantOf(point);
    const Angle edge = point.cuttingEdgeAngle;
    const bool exact = job.method == AngleMethod::Exact;
    point.clearance = clearance;
    point.normalClearance = exact ? arcTan2(sin(edge), (cot(clearance) - tan(slant) * cos(edge)) * cos(slant))
                                  : arcTan(tan(clearance) * sin(half));
    point.feedAngle = work.step(msg("Feed angle there"), "μ = atan([f]/(π·[d]))",
                                arcTan2(job.feed, pi * point.diameter), job.feed, point.diameter);
    point.workingClearance = work.step(msg("Working clearance there"), "α_e = [α_s] − [μ]", clearance - point.feedAngle,
                                       clearance, point.feedAngle);
    point.workingSideRake = point.sideRake + point.feedAngle;
    point.workingRake = exact ? exactWorkingRake(point, half) : orthogonalRake(point.workingSideRake, point);
    return point;
}

Angle innerSideClearance(const DrillLipJob& job, const DrillLipPoint& point, Working& work)
{
    if (!job.innerNormalClearance)
        return job.innerClearance;
    const Text name = msg("Side clearance there");
    const Angle normal = *job.innerNormalClearance;
    const Angle edge = point.cuttingEdgeAngle;
    if (job.method == AngleMethod::Textbook)
        return work.step(name, "α_s = atan(tan[α_n]/sin[φ])", arcTan(tan(normal) / sin(edge)), normal, edge);
    return work.step(name, "α_s = acot(cot[α_n]·sin[κ]/cos[λ] − tan[λ]·cos[κ])",
                     arcTan2(1, cot(normal) * sin(edge) / cos(point.inclination) + tan(slantOf(point)) * cos(edge)),
                     normal, edge, point.inclination);
}

Length innerDiameter(const DrillLipJob& job, Length core, Working& work)
{
    if (exceeds(core, job.diameter / 2))
        refuse("core_diameter",
               msg("A web of %1 leaves no flutes. It can be at most half the diameter, %2.", core, job.diameter / 2));
    const Length inner = job.method == AngleMethod::Textbook
                             ? core
                             : work.step(msg("Diameter where the lip starts"), "d_0 = [w]/sin[ψ]",
                                         core / sin(job.chiselEdgeAngle), core, job.chiselEdgeAngle);
    if (exceeds(job.feed, inner))
        refuse("feed",
               msg("No drill feeds more in a turn than its chisel edge is long. Give at most %1.", Feed(inner)));
    return inner;
}

} // namespace

DrillLip drillLipAngles(const DrillLipJob& job, Working& work)
{
    DrillLip lip;
    lip.core = givenOrEstimated(work, job.core, msg("Web thickness"), "w", 0.15 * job.diameter, notation("0.15·D"));
    lip.fluteLead = work.step(msg("Lead of the flutes"), "P_z = π·[D]/tan[θ]", pi * job.diameter / tan(job.helix),
                              job.diameter, job.helix);
    const DrillLipPoint innerEdge = edgeAt(job, lip.core, innerDiameter(job, lip.core, work), work);
    lip.inner = withFlank(job, innerEdge, innerSideClearance(job, innerEdge, work), work);
    lip.outer = withFlank(job, edgeAt(job, lip.core, job.diameter, work), job.clearance, work);

    Working unrecorded = Working::silent();
    const auto pointAt = [&](Ratio share) {
        const Length diameter = lip.inner.diameter + share * (job.diameter - lip.inner.diameter);
        const Angle clearance = lip.inner.clearance + share * (job.clearance - lip.inner.clearance);
        return withFlank(job, edgeAt(job, lip.core, diameter, unrecorded), clearance, unrecorded);
    };
    lip.section = pointAt(job.sectionPosition);
    for (int index = 0; index < job.points; ++index)
        lip.points.push_back(pointAt(static_cast<Ratio>(index) / (job.points - 1)));

    const auto flankLead = [](const DrillLipPoint& point) { return Feed(pi * point.diameter * tan(point.clearance)); };
    const DrillLipPoint firstToRub = std::ranges::min(lip.points, {}, flankLead);
    lip.rubbingFeed = work.step(msg("Feed at which the flank rubs"), "f_r = π·[d]·tan[α_s]", flankLead(firstToRub),
                                firstToRub.diameter, firstToRub.clearance);
    const DrillLipPoint tightest = std::ranges::min(lip.points, {}, &DrillLipPoint::workingClearance);
    lip.checks.add(work, MarginKind::Clearance, tightest.workingClearance / leastWorkingClearance - 1,
                   job.feed > Feed() ? "feed" : "clearance_angle",
                   msg("Only %1 is left at a diameter of %2. Feed less, or grind more clearance there.",
                       tightest.workingClearance, tightest.diameter));
    return lip;
}

} // namespace swarf
