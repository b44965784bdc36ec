#include "mechanics/oblique.h"

#include "base/refusal.h"
#include "units/angle.h"
#include "units/rounding.h"

namespace swarf {
namespace {

constexpr Angle furthestFromStabler = 15_deg;

ObliqueForces forcesAtEdge(const ObliqueCutJob& job, Working& work)
{
    const Force cutting = job.cuttingForce;
    const Force feed = job.feedForce;
    const Force radial = job.radialForce;
    const Angle edge = job.cuttingEdgeAngle;
    const Angle tilt = job.inclinationAngle;
    ObliqueForces forces;
    forces.resultant = work.step<Force>(msg("Resultant"), "R = √([F_x]² + [F_y]² + [F_z]²)",
                                        hypot(hypot(feed, radial), cutting), feed, radial, cutting);
    forces.thrust = work.step(msg("Thrust, square to the edge"), "P_m = [F_x]·sin [κ] + [F_y]·cos [κ]",
                              feed * sin(edge) + radial * cos(edge), feed, edge, radial);
    const Force inPlan = work.step(msg("Force along the edge, in plan"), "P_h = [F_y]·sin [κ] − [F_x]·cos [κ]",
                                   radial * sin(edge) - feed * cos(edge), radial, edge, feed);
    forces.alongEdgeInPlan = inPlan;
    forces.alongEdge = work.step(msg("Force along the edge"), "P_l = [P_h]·cos [λ] + [F_z]·sin [λ]",
                                 inPlan * cos(tilt) + cutting * sin(tilt), inPlan, tilt, cutting);
    forces.normalCutting = work.step(msg("Cutting force, square to the edge"), "P_n = [F_z]·cos [λ] − [P_h]·sin [λ]",
                                     cutting * cos(tilt) - inPlan * sin(tilt), cutting, tilt, inPlan);
    return forces;
}

} // namespace

ObliqueForces resolveOblique(const ObliqueCutJob& job, Working& work)
{
    ObliqueForces forces = forcesAtEdge(job, work);
    const Angle tilt = job.inclinationAngle;
    const Angle rake = job.normalRakeAngle ? *job.normalRakeAngle
                                           : work.step(msg("Normal rake"), "γ_n = atan(tan [γ]·cos [λ])",
                                                       arcTan(tan(job.rakeAngle) * cos(tilt)), job.rakeAngle, tilt);
    const Force cutting = forces.normalCutting;
    const Force thrust = forces.thrust;
    const Force normal = work.step(msg("Normal force on the face"), "N = [P_n]·cos [γ_n] − [P_m]·sin [γ_n]",
                                   cutting * cos(rake) - thrust * sin(rake), cutting, rake, thrust);
    const Force upFace = work.step(msg("Friction, square to the edge"), "F′ = [P_n]·sin [γ_n] + [P_m]·cos [γ_n]",
                                   cutting * sin(rake) + thrust * cos(rake), cutting, rake, thrust);
    if (!exceeds(normal, 0_newton) || !exceeds(upFace, 0_newton))
        refuse("feed_force", msg("No chip sliding up the face gives these forces: they mean a normal force of %1 and a "
                                 "friction of %2. Check their signs.",
                                 normal, upFace));

    forces.normalRake = rake;
    forces.normal = normal;
    forces.friction = work.step<Force>(msg("Friction force"), "F = √([F′]² + [P_l]²)", hypot(upFace, forces.alongEdge),
                                       upFace, forces.alongEdge);
    forces.frictionCoefficient =
        work.step(msg("Friction coefficient"), "μ = [F]/[N]", forces.friction / normal, forces.friction, normal);
    const Angle flow = work.step(msg("Chip flow angle"), "η = atan([P_l]/[F′])", arcTan2(forces.alongEdge, upFace),
                                 forces.alongEdge, upFace);
    forces.chipFlow = flow;
    forces.stablerFriction = work.step(msg("Friction coefficient by Stabler’s rule"), "μ_S = [F′]/([N]·cos [λ])",
                                       upFace / (normal * cos(tilt)), upFace, normal, tilt);
    forces.effectiveRake =
        work.step(msg("Effective rake"), "γ_e = asin(sin [λ]·sin [η] + cos [λ]·cos [η]·sin [γ_n])",
                  arcSin(sin(tilt) * sin(flow) + cos(tilt) * cos(flow) * sin(rake)), tilt, flow, rake);
    if (exceeds(abs(flow - tilt), furthestFromStabler))
        work.warn(msg(
            "The chip flows at %1, far from the %2 of Stabler’s rule. The nose or the minor edge may be cutting too.",
            flow, tilt));
    return forces;
}

} // namespace swarf
