#include "wear/machinability.h"

#include "base/refusal.h"
#include "units/angle.h"
#include "units/rounding.h"

namespace swarf {
namespace {

constexpr Stress referenceSteel = 75 * oneKilogramForce / squared(1_mm);
// Further from the reference material than this, a power law is a guess. Engineering default.
constexpr Ratio leastFactor = 0.4;
constexpr Ratio greatestFactor = 2.5;

MachinabilityPair pairOf(const MachinabilityJob& job)
{
    const bool steel = job.method == MachinabilityMethod::Steel;
    const MachinabilityPair pair =
        job.pair.value_or(steel ? MachinabilityPair::CarbideSteel : MachinabilityPair::CarbideGreyIron);
    if (steel != (pair < MachinabilityPair::CarbideGreyIron))
        refuse("pair", steel ? msg("That pair is for cast iron. Pick one for steel.")
                             : msg("That pair is for steel. Pick one for cast iron."));
    return pair;
}

// Mehta's 2.2 for carbide on grey iron is doubtful: on steel, carbide is less sensitive than HSS, not more.
Ratio exponentOf(const MachinabilityJob& job, Working& work)
{
    constexpr Ratio exponents[] = {1, 1.25, 1.5, 1.75, 2.2, 1.7, 1.5, 1.7};
    const Ratio tabulated = exponents[static_cast<std::size_t>(pairOf(job))];
    return job.exponent ? *job.exponent
                        : work.chosen(msg("Exponent"), "x", tabulated, msg("Mehta, for this tool and work"));
}

template <class Property>
Machinability byPowerLaw(const char* equation, Property reference, Property property, Ratio exponent, Working& work)
{
    const Ratio factor = work.step(msg("Speed factor"), equation, std::pow(reference / property, exponent), reference,
                                   property, exponent);
    return {
        .speedFactor = factor, .property = amountOf(property), .reference = amountOf(reference), .exponent = exponent};
}

Machinability ofHeatResistantAlloy(const MachinabilityJob& job, Working& work)
{
    constexpr Ratio exponent = 1.8;
    const Ratio factor =
        work.step(msg("Speed factor"), "K = ([λ]/[λ_0])^{0.8}·([σ_0]/[σ])^{1.8}",
                  std::pow(job.conductivity / job.referenceConductivity, 0.8) *
                      std::pow(job.referenceFractureStress / job.fractureStress, exponent),
                  job.conductivity, job.referenceConductivity, job.referenceFractureStress, job.fractureStress);
    return {.speedFactor = factor,
            .property = amountOf(job.fractureStress),
            .reference = amountOf(job.referenceFractureStress),
            .exponent = exponent};
}

Machinability byForce(const MachinabilityJob& job, Working& work)
{
    const Angle sum = job.shearAngle + job.frictionAngle - job.rakeAngle;
    if (!exceeds(90_deg, sum))
        refuse("shear_angle", msg("Shear angle plus friction angle less rake must be below 90°, but it is %1.", sum));
    return {.universalIndex = work.step(msg("Universal index"), "U = cos([β] − [γ])/cos([φ] + [β] − [γ])",
                                        universalMachinabilityIndex(job.shearAngle, job.frictionAngle, job.rakeAngle),
                                        job.frictionAngle, job.rakeAngle, job.shearAngle)};
}

Machinability speedFactorOf(const MachinabilityJob& job, Working& work)
{
    if (job.method == MachinabilityMethod::HeatResistant)
        return ofHeatResistantAlloy(job, work);
    const Ratio exponent = exponentOf(job, work);
    if (job.method == MachinabilityMethod::Steel)
        return byPowerLaw("K = ([σ_0]/[σ])^[x]", referenceSteel, job.tensileStrength, exponent, work);
    const Hardness reference(pairOf(job) < MachinabilityPair::CarbideDuctileIron ? 190 : 150);
    return byPowerLaw("K = ([HB_0]/[HB])^[x]", reference, job.hardness, exponent, work);
}

} // namespace

Ratio universalMachinabilityIndex(Angle shear, Angle friction, Angle rake)
{
    return cos(friction - rake) / cos(shear + friction - rake);
}

Machinability machinability(const MachinabilityJob& job, Working& work)
{
    if (job.method == MachinabilityMethod::CuttingForce)
        return byForce(job, work);
    Machinability result = speedFactorOf(job, work);
    const Ratio factor = *result.speedFactor;
    if (job.referenceSpeed)
        result.cuttingSpeed =
            work.step(msg("Cutting speed"), "v = [K]·[v_0]", factor * *job.referenceSpeed, factor, *job.referenceSpeed);
    if (exceeds(leastFactor, factor) || exceeds(factor, greatestFactor))
        work.warn(msg("A factor of %1 is outside %2 to %3: this material is too unlike the reference. Run a test.",
                      factor, leastFactor, greatestFactor));
    return result;
}

} // namespace swarf
