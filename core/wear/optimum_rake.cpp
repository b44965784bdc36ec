#include "wear/optimum_rake.h"

#include "units/rounding.h"

namespace swarf {
namespace {

// Eq. 4.22 prints 25·10⁴, which gives 0° for every steel.
Angle rakeByFormula(const OptimumRakeJob& job, Working& work)
{
    const Text name = msg("Rake for the longest life");
    if (job.pair == RakePair::Hss)
        return work.step(name, "γ = 42 − 55·[r]", Angle(42 - 55 * job.chipRatio), job.chipRatio);
    if (job.pair == RakePair::CarbideCastIron)
        return work.step(name, "γ = 17.2 − 0.066·[HB]", Angle(17.2 - 0.066 * job.hardness.value()), job.hardness);
    const Ratio strength = work.step(msg("Strength in kgf/mm²"), "σ = [R_m]/9.80665",
                                     job.tensileStrength * squared(1_mm) / oneKilogramForce, job.tensileStrength);
    if (job.interrupted || !exceeds(80, strength))
        return work.step(name, "γ = −5·10^{−16}·[σ]^8", Angle(-5e-16 * std::pow(strength, 8)), strength);
    return work.step(name, "γ = 25·10^{14}/[σ]^8", Angle(25e14 / std::pow(strength, 8)), strength);
}

} // namespace

OptimumRake optimumRake(const OptimumRakeJob& job, Working& work)
{
    const Angle least = job.pair == RakePair::Hss ? 0_deg : -15_deg;
    const Angle most = job.pair == RakePair::Hss ? 35_deg : 20_deg;
    const Angle rake = rakeByFormula(job, work);
    const Angle held = std::clamp(rake, least, most);
    if (!nearlyEqual(rake, held)) {
        work.estimated(msg("Rake to grind"), "γ", held, msg("held between %1 and %2", least, most));
        work.warn(msg("The formula gives %1, which is not practical; it is held to %2.", rake, held));
    }
    return {held};
}

} // namespace swarf
