#include "mechanics/merchant.h"

#include "base/refusal.h"
#include "units/angle.h"
#include "units/rounding.h"

namespace swarf {
namespace {

constexpr Angle squarestEdgeWithRadialForce = 85_deg;
constexpr Angle largestSkew = 15_deg;
constexpr Ratio largestLikelyFriction = 2;

struct MeasuredPair {
    Force cutting;
    Force thrust;
};

/// The public name of the quantity that goes with the cutting or normal force.
const char* secondQuantity(const MerchantJob& job)
{
    if (job.radialForce && (job.thrustForce || job.frictionForce || job.friction.given()))
        refuse("radial_force",
               msg("The radial force goes alone or with the feed force. Leave out the thrust or friction."));
    if (job.thrustForce)
        return "thrust_force";
    if (job.feedForce)
        return "feed_force";
    if (job.radialForce)
        return "radial_force";
    if (job.frictionForce)
        return "friction_force";
    if (!job.friction.given())
        refuse("thrust_force", msg("A second quantity is needed: the thrust, feed, radial or friction force, or the "
                                   "friction’s coefficient or angle."));
    return job.friction.inputName();
}

Force thrustOfBoth(Force feed, Force radial, Angle edge, Working& work)
{
    const Force square = feed * sin(edge) + radial * cos(edge);
    const Angle skew = arcTan2(abs(radial * sin(edge) - feed * cos(edge)), abs(square));
    if (exceeds(skew, largestSkew))
        work.warn(msg(
            "The feed and radial forces add up to a force %1 off square to the edge, so this cut is not orthogonal.",
            skew));
    const Force size = hypot(feed, radial);
    if (square < 0_newton)
        return work.step(msg("Thrust"), "F_t = −√([F_f]² + [F_r]²)", -size, feed, radial);
    return work.step(msg("Thrust"), "F_t = √([F_f]² + [F_r]²)", size, feed, radial);
}

Force thrustOf(const MerchantJob& job, Force cutting, Working& work)
{
    const Angle rake = job.chip.rakeAngle;
    const Angle edge = job.chip.cuttingEdgeAngle;
    if (job.thrustForce)
        return *job.thrustForce;
    if (job.feedForce && job.radialForce)
        return thrustOfBoth(*job.feedForce, *job.radialForce, edge, work);
    if (const auto feed = job.feedForce)
        return work.step(msg("Thrust"), "F_t = [F_f]/sin [κ]", *feed / sin(edge), *feed, edge);
    if (const auto radial = job.radialForce) {
        if (exceeds(edge, squarestEdgeWithRadialForce))
            refuse("radial_force",
                   msg("At an edge angle of %1 the radial force says too little about the thrust. Give the feed force.",
                       edge));
        return work.step(msg("Thrust"), "F_t = [F_r]/cos [κ]", *radial / cos(edge), *radial, edge);
    }
    if (const auto friction = job.frictionForce)
        return work.step(msg("Thrust"), "F_t = ([F] − [F_c]·sin [γ])/cos [γ]",
                         (*friction - cutting * sin(rake)) / cos(rake), *friction, cutting, rake);
    const Angle angle = frictionAngleOf(job.friction, work);
    if (!exceeds(90_deg, angle - rake))
        refuse(job.friction.inputName(),
               msg("A friction angle of %1 at a rake of %2 leaves no force along the cut.", angle, rake));
    return work.step(msg("Thrust"), "F_t = [F_c]·tan([θ] − [γ])", cutting * tan(angle - rake), cutting, angle, rake);
}

MeasuredPair pairOnTheFace(const MerchantJob& job, Force normal, const char* second, Working& work)
{
    if (!job.frictionForce && !job.friction.given())
        refuse(second, msg("The normal force goes only with the friction force, coefficient or angle."));
    Force friction = job.frictionForce.value_or(0_newton);
    if (!job.frictionForce) {
        const Angle angle = frictionAngleOf(job.friction, work);
        friction = work.step(msg("Friction force"), "F = [N]·tan [θ]", normal * tan(angle), normal, angle);
    }
    const Angle rake = job.chip.rakeAngle;
    return {work.step(msg("Cutting force"), "F_c = [N]·cos [γ] + [F]·sin [γ]",
                      normal * cos(rake) + friction * sin(rake), normal, rake, friction),
            work.step(msg("Thrust"), "F_t = [F]·cos [γ] − [N]·sin [γ]", friction * cos(rake) - normal * sin(rake),
                      friction, rake, normal)};
}

void refuseImpossible(MeasuredPair pair, const ChipState& chip, const char* second, std::string_view measure)
{
    const Angle direction = arcTan2(pair.thrust, pair.cutting);
    const Angle frictionAngle = direction + chip.rake;
    if (!exceeds(90_deg, abs(direction)))
        refuse(second, msg("These forces leave no force along the cut at a rake of %1.", chip.rake));
    if (exceeds(0_deg, frictionAngle))
        refuse(second, msg("At a rake of %1 these forces mean that friction drives the chip up the face. The thrust "
                           "must be at least %2.",
                           chip.rake, -pair.cutting * tan(chip.rake)));
    if (!exceeds(90_deg, frictionAngle))
        refuse(second,
               msg("At a rake of %1 these forces mean that the face pulls on the chip. The thrust must be less.",
                   chip.rake));
    if (chip.shear && !exceeds(90_deg, direction + chip.shear->angle))
        refuse(measure, msg("These forces would not shear the work on a plane at %1. They need a thicker chip, with a "
                            "shear angle below %2.",
                            chip.shear->angle, 90_deg - direction));
}

void addFaceForces(MerchantCircle& circle, Working& work)
{
    const Force cutting = circle.cutting;
    const Force thrust = circle.thrust;
    const Angle rake = circle.chip.rake;
    const Force friction = std::max(0_newton, cutting * sin(rake) + thrust * cos(rake));
    circle.friction =
        work.step(msg("Friction force"), "F = [F_c]·sin [γ] + [F_t]·cos [γ]", friction, cutting, rake, thrust);
    circle.normal = work.step(msg("Normal force on the face"), "N = [F_c]·cos [γ] − [F_t]·sin [γ]",
                              cutting * cos(rake) - thrust * sin(rake), cutting, rake, thrust);
    circle.frictionCoefficient =
        work.step(msg("Friction coefficient"), "μ = [F]/[N]", friction / circle.normal, friction, circle.normal);
    circle.frictionAngle = frictionAngleOf({circle.frictionCoefficient}, work);
    circle.resultantAngle = circle.frictionAngle - rake;
}

void addStresses(const MerchantCircle& circle, Area plane, ShearPlaneForces& forces, Working& work)
{
    const ChipState& chip = circle.chip;
    const ChipShear& shear = *chip.shear;
    const auto stress =
        work.step<Stress>(msg("Shear stress"), "τ = [F_s]/[A_s]", forces.along / plane, forces.along, plane);
    forces.shearStress = stress;
    forces.normalStress = work.step<Stress>(msg("Normal stress on the shear plane"), "σ = [F_n]/[A_s]",
                                            forces.normal / plane, forces.normal, plane);
    forces.shearEnergy = work.step(msg("Specific energy of shear"), "u_s = [τ]·[ε]/1000",
                                   SpecificEnergy(stress * shear.strain), stress, shear.strain);
    forces.frictionEnergy =
        work.step<SpecificEnergy>(msg("Specific energy of friction"), "u_f = [F]/(1000·[ξ]·[h]·[b])",
                                  circle.friction / (shear.reduction * *chip.thickness * *chip.width), circle.friction,
                                  shear.reduction, *chip.thickness, *chip.width);
}

ShearPlaneForces shearPlaneForces(const MerchantCircle& circle, const ChipShear& shear, Working& work)
{
    const Force cutting = circle.cutting;
    const Force thrust = circle.thrust;
    const Angle angle = shear.angle;
    ShearPlaneForces forces;
    forces.along = work.step(msg("Shear force"), "F_s = [F_c]·cos [φ] − [F_t]·sin [φ]",
                             cutting * cos(angle) - thrust * sin(angle), cutting, angle, thrust);
    forces.normal = work.step(msg("Normal force on the shear plane"), "F_n = [F_c]·sin [φ] + [F_t]·cos [φ]",
                              cutting * sin(angle) + thrust * cos(angle), cutting, angle, thrust);
    forces.resultantAngle = angle + circle.resultantAngle;
    forces.machiningConstant = work.step(msg("Machining constant"), "C = 2·[φ] + [θ] − [γ]",
                                         angle + forces.resultantAngle, angle, circle.frictionAngle, circle.chip.rake);
    forces.frictionShare =
        work.step(msg("Friction’s share of the energy"), "s_f = [F]/([ξ]·[F_c])",
                  circle.friction / (shear.reduction * cutting), circle.friction, shear.reduction, cutting);
    if (shear.area)
        addStresses(circle, *shear.area, forces, work);
    if (shear.shearSpeed && shear.chipSpeed) {
        forces.shearPower = work.step<Power>(msg("Power of shear"), "P_s = [F_s]·[v_s]/60000",
                                             forces.along * *shear.shearSpeed, forces.along, *shear.shearSpeed);
        forces.frictionPower = work.step<Power>(msg("Power of friction"), "P_f = [F]·[v_c]/60000",
                                                circle.friction * *shear.chipSpeed, circle.friction, *shear.chipSpeed);
    }
    return forces;
}

std::vector<CirclePoint> pointsOf(const MerchantCircle& circle)
{
    // Subtracting from zero, unlike negating, never leaves a −0 in a table.
    const Force origin;
    const Angle rake = circle.chip.rake;
    std::vector<CirclePoint> points{
        {"cutting", origin - circle.cutting, origin},
        {"resultant", origin - circle.cutting, origin - circle.thrust},
        {"friction", origin - circle.friction * sin(rake), origin - circle.friction * cos(rake)}};
    if (circle.shear) {
        const Angle angle = circle.chip.shear->angle;
        points.push_back({"shear", origin - circle.shear->along * cos(angle), circle.shear->along * sin(angle)});
    }
    return points;
}

} // namespace

Angle frictionAngleOf(const FaceFriction& friction, Working& work)
{
    if (friction.angle)
        return *friction.angle;
    const Ratio coefficient = friction.coefficient.value_or(0);
    return work.step(msg("Friction angle"), "θ = atan [μ]", arcTan(coefficient), coefficient);
}

void warnOfHighFriction(Ratio coefficient, Working& work)
{
    if (exceeds(coefficient, largestLikelyFriction))
        work.warn(msg("A friction coefficient of %1 is more than a tool face shows. Check the data.", coefficient));
}

MerchantCircle merchantCircleOf(const ChipState& chip, Force cutting, Force thrust, Working& work)
{
    MerchantCircle circle{chip, cutting, thrust, thrust * sin(chip.edgeAngle), thrust * cos(chip.edgeAngle)};
    circle.resultant =
        work.step<Force>(msg("Resultant"), "R = √([F_c]² + [F_t]²)", hypot(cutting, thrust), cutting, thrust);
    addFaceForces(circle, work);
    if (chip.shear)
        circle.shear = shearPlaneForces(circle, *chip.shear, work);
    if (chip.speed)
        circle.power = powerOfForce(cutting, *chip.speed, work);
    if (chip.thickness && chip.width) {
        const Length thickness = *chip.thickness;
        const Length width = *chip.width;
        circle.specificForce = work.step<Stress>(msg("Specific cutting force"), "k_c = [F_c]/([h]·[b])",
                                                 cutting / (thickness * width), cutting, thickness, width);
        if (chip.speed)
            circle.removalRate = work.step<RemovalRate>(msg("Removal rate"), "Q = 1000·[v]·[h]·[b]",
                                                        *chip.speed * thickness * width, *chip.speed, thickness, width);
    }
    circle.points = pointsOf(circle);
    return circle;
}

MerchantCircle resolveMerchant(const MerchantJob& job, Working& work)
{
    if (!job.cuttingForce && !job.normalForce)
        refuse("cutting_force", msg("The cutting force or the normal force on the face is needed."));
    const char* second = secondQuantity(job);
    const ChipState chip = chipStateOf(job.chip, work);
    const MeasuredPair pair = job.cuttingForce ? MeasuredPair{*job.cuttingForce, thrustOf(job, *job.cuttingForce, work)}
                                               : pairOnTheFace(job, *job.normalForce, second, work);
    refuseImpossible(pair, chip, second, job.chip.measureName());
    MerchantCircle circle = merchantCircleOf(chip, pair.cutting, pair.thrust, work);
    circle.feed = job.feedForce.value_or(circle.feed);
    circle.radial = job.radialForce.value_or(circle.radial);
    warnOfHighFriction(circle.frictionCoefficient, work);
    return circle;
}

} // namespace swarf
