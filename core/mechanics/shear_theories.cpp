#include "mechanics/shear_theories.h"

#include "base/refusal.h"
#include "units/angle.h"
#include "units/rounding.h"

namespace swarf {
namespace {

/// φ = C1 − C2 (θ − γ).
struct TheoryLine {
    Angle intercept;
    Ratio slope;
};

struct AnglePair {
    Angle shear;
    Angle friction;
};

Angle zorevConstant(ZorevSteel steel, Angle rake)
{
    constexpr Angle bySteel[] = {40_deg, 46_deg, 50_deg};
    return bySteel[static_cast<std::size_t>(steel)] - (exceeds(rake, 20_deg) ? 4_deg : 0_deg);
}

TheoryLine lineOf(ShearTheory theory, const TheoryConstants& constants, Angle rake)
{
    switch (theory) {
    case ShearTheory::Merchant:
        return {constants.machiningConstant / 2, 0.5};
    case ShearTheory::LeeShaffer:
        return {45_deg, 1};
    case ShearTheory::Stabler:
        return {45_deg - rake / 2, 1};
    case ShearTheory::Zorev:
        return {45_deg - constants.surfaceAngle / 2, 0.5};
    case ShearTheory::ZorevConstant:
        return {zorevConstant(constants.steel, rake), 1};
    case ShearTheory::Linear:
        return {constants.intercept.value_or(45_deg), constants.slope.value_or(1)};
    default:
        return {45_deg, 0.5};
    }
}

Angle frictionAngleBy(ShearTheory theory, const TheoryConstants& constants, const ChipShear& shear, Angle rake,
                      Working& work)
{
    const Text name = msg("Friction angle by %1", nameOf(theory));
    if (theory == ShearTheory::Kronenberg)
        return work.step(name, "θ = atan(ln [ξ]/(π·(90° − [γ])/180°))",
                         arcTan(std::log(shear.reduction) / radians(90_deg - rake)), shear.reduction, rake);
    const auto [intercept, slope] = lineOf(theory, constants, rake);
    return work.step(name, "θ = [γ] + ([C_1] − [φ])/[C_2]", rake + (intercept - shear.angle) / slope, rake, intercept,
                     shear.angle, slope);
}

bool canCut(AnglePair pair, Angle rake)
{
    return !exceeds(1_deg, pair.shear) && exceeds(90_deg, pair.shear) && !exceeds(0_deg, pair.friction) &&
           exceeds(90_deg, pair.friction) && exceeds(89_deg, pair.shear + pair.friction - rake);
}

AnglePair pairBy(ShearTheory theory, const ForcePredictionJob& job, const ChipState& chip,
                 std::optional<Angle> friction, Working& work)
{
    if (friction)
        return {shearAngleBy(theory, job.constants, *friction, chip.rake, work), *friction};
    return {chip.shear->angle, frictionAngleBy(theory, job.constants, *chip.shear, chip.rake, work)};
}

TheoryOutcome outcomeOf(AnglePair pair, const ChipState& chip, std::optional<Stress> stress, Working& work)
{
    const Angle rake = chip.rake;
    const Angle friction = std::max(0_deg, pair.friction);
    TheoryOutcome outcome{pair.shear, friction, chipReductionAt(pair.shear, rake)};
    if (!stress)
        return outcome;
    const auto resultant = work.step<Force>(
        msg("Force to shear the layer"), "R = [τ]·[h]·[b]/(sin [φ]·cos([φ] + [θ] − [γ]))",
        *stress * *chip.thickness * *chip.width / (sin(pair.shear) * cos(pair.shear + friction - rake)), *stress,
        *chip.thickness, *chip.width, pair.shear, friction, rake);
    outcome.cutting = work.step(msg("Cutting force"), "F_c = [R]·cos([θ] − [γ])", resultant * cos(friction - rake),
                                resultant, friction, rake);
    outcome.thrust = work.step(msg("Thrust"), "F_t = [R]·sin([θ] − [γ])", resultant * sin(friction - rake), resultant,
                               friction, rake);
    return outcome;
}

bool hasOwnLine(const ForcePredictionJob& job)
{
    return job.theory == ShearTheory::Linear || job.constants.intercept || job.constants.slope;
}

void refuseIncomplete(const ForcePredictionJob& job, const ChipState& chip)
{
    if (!job.friction.given() && !chip.shear)
        refuse("friction_coefficient", msg("The friction on the face, or a measure of the chip, is needed."));
    if (job.shearStress && !chip.thickness)
        refuse("uncut_thickness", msg("A shear stress gives forces only with the uncut thickness or the feed."));
    if (job.shearStress && !chip.width)
        refuse("width_of_cut", msg("A shear stress gives forces only with the width or the depth of cut."));
    if (hasOwnLine(job) && !(job.constants.intercept && job.constants.slope))
        refuse(job.constants.intercept ? "slope" : "intercept",
               msg("Your own line needs both its intercept and its slope."));
}

std::vector<TheoryRow> compareTheories(const ForcePredictionJob& job, const ChipState& chip,
                                       std::optional<Angle> friction)
{
    Working silent = Working::silent();
    const auto last = static_cast<int>(hasOwnLine(job) ? ShearTheory::Linear : ShearTheory::Kronenberg);
    std::vector<TheoryRow> rows;
    for (int index = 0; index <= last; ++index) {
        TheoryRow& row = rows.emplace_back(TheoryRow{static_cast<ShearTheory>(index)});
        const AnglePair pair = pairBy(row.theory, job, chip, friction, silent);
        if (canCut(pair, chip.rake))
            row.outcome = outcomeOf(pair, chip, job.shearStress, silent);
    }
    return rows;
}

} // namespace

Text nameOf(ShearTheory theory)
{
    const Text names[] = {msg("Ernst–Merchant"), msg("Merchant"),         msg("Lee–Shaffer"), msg("Stabler"),
                          msg("Zorev"),          msg("Zorev’s constant"), msg("Kronenberg"),  msg("Own line")};
    return names[static_cast<std::size_t>(theory)];
}

Angle shearAngleBy(ShearTheory theory, const TheoryConstants& constants, Angle friction, Angle rake, Working& work)
{
    const Text name = msg("Shear angle by %1", nameOf(theory));
    if (theory == ShearTheory::Kronenberg)
        return work.step(name, "φ = atan(cos [γ]/(exp(tan [θ]·π·(90° − [γ])/180°) − sin [γ]))",
                         shearAngleOf(std::exp(tan(friction) * radians(90_deg - rake)), rake), rake, friction);
    const auto [intercept, slope] = lineOf(theory, constants, rake);
    return work.step(name, "φ = [C_1] − [C_2]·([θ] − [γ])", intercept - slope * (friction - rake), intercept, slope,
                     friction, rake);
}

ForcePrediction predictForces(const ForcePredictionJob& job, Working& work)
{
    ForcePrediction result{.chip = chipStateOf(job.chip, work)};
    ChipState& chip = result.chip;
    refuseIncomplete(job, chip);
    const std::optional<Angle> friction =
        job.friction.given() ? std::optional(frictionAngleOf(job.friction, work)) : std::nullopt;
    result.theories = compareTheories(job, chip, friction);
    result.measured = friction && chip.shear;

    const AnglePair pair =
        result.measured ? AnglePair{chip.shear->angle, *friction} : pairBy(job.theory, job, chip, friction, work);
    if (!canCut(pair, chip.rake))
        refuse(friction ? job.friction.inputName() : job.chip.measureName(),
               msg("No chip forms with a shear angle of %1 and a friction angle of %2 at a rake of %3. Check the data, "
                   "or try another theory.",
                   pair.shear, pair.friction, chip.rake));
    if (!chip.shear)
        shearChipAt(chip, pair.shear, work);
    const TheoryOutcome outcome = outcomeOf(pair, chip, job.shearStress, work);
    result.frictionAngle = outcome.frictionAngle;
    result.machiningConstant = 2 * pair.shear + result.frictionAngle - chip.rake;
    if (outcome.cutting && outcome.thrust)
        result.circle = merchantCircleOf(chip, *outcome.cutting, *outcome.thrust, work);
    else
        work.step(msg("Machining constant"), "C = 2·[φ] + [θ] − [γ]", result.machiningConstant, pair.shear,
                  result.frictionAngle, chip.rake);
    warnOfHighFriction(tan(result.frictionAngle), work);
    return result;
}

} // namespace swarf
