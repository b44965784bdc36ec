#include "mechanics/shear_stress.h"

#include "base/refusal.h"
#include "mechanics/log_fit.h"
#include "units/rounding.h"

namespace swarf {
namespace {

/// Estimates further apart than this need a second look. Engineering default.
constexpr Ratio widestSpread = 1.5;

void fitCurve(FlowCurve& curve)
{
    std::vector<double> stresses;
    for (const Stress stress : curve.stresses)
        stresses.push_back(stress.value());
    const std::optional<LogLogLine> line = fitLogLog(curve.strains, stresses);
    if (!line || nearlyEqual(std::ranges::min(curve.strains), std::ranges::max(curve.strains)))
        refuse("test_points", msg("A curve needs readings at two different strains at least."));
    curve.coefficient = Stress(line->coefficient);
    curve.exponent = line->exponent;
}

/// Bridgman's. Mehta prints the 1 outside the bracket, which does not tend to 1 as the neck vanishes.
Ratio neckFactor(const SpecimenReading& reading)
{
    if (!reading.profileRadius)
        return 1;
    const Ratio sharpness = reading.diameter / (4 * *reading.profileRadius);
    return (1 + 1 / sharpness) * std::log1p(sharpness);
}

void addTestEstimates(const ShearStressJob& job, ShearStressEstimates& result, Working& work)
{
    if (!job.specimenDiameter)
        refuse("specimen_diameter", msg("The test readings need the specimen’s diameter before the test."));
    FlowCurve shear;
    FlowCurve flow;
    for (const SpecimenReading& reading : job.readings) {
        if (nearlyEqual(reading.diameter, *job.specimenDiameter))
            refuse("test_points", msg("Reading %1 has the specimen’s first diameter, so it shows no plastic strain.",
                                      flow.strains.size() + 1));
        const Stress stress = 4 * reading.load / (pi * squared(reading.diameter));
        const Ratio strain = abs(2 * std::log(*job.specimenDiameter / reading.diameter));
        shear.strains.push_back(1.5 * strain);
        shear.stresses.push_back(stress / 2);
        flow.strains.push_back(strain);
        flow.stresses.push_back(stress / neckFactor(reading));
    }

    fitCurve(shear);
    fitCurve(flow);

    const Text origin = msg("least squares on the logarithms of the readings");
    work.chosen(msg("Coefficient of the shear curve"), "K", shear.coefficient, origin);
    work.chosen(msg("Exponent of the shear curve"), "m", shear.exponent, origin);
    result.all.push_back(
        {ShearStressMethod::ZorevFit, work.step(nameOf(ShearStressMethod::ZorevFit), "τ = [K]·2.5^[m]",
                                                shear.at(zorevStrain), shear.coefficient, shear.exponent)});
    work.chosen(msg("Coefficient of the flow curve"), "K′", flow.coefficient, origin);
    work.chosen(msg("Exponent of the flow curve"), "m′", flow.exponent, origin);
    const Stress bridgman = flow.at(job.shearStrain / std::numbers::sqrt3) / std::numbers::sqrt3;
    result.all.push_back(
        {ShearStressMethod::Bridgman, work.step(nameOf(ShearStressMethod::Bridgman), "τ = [K′]·([ε]/√3)^[m′]/√3",
                                                bridgman, flow.coefficient, job.shearStrain, flow.exponent)});
    result.shearCurve = shear;
    result.flowCurve = flow;
}

void addStrengthEstimates(const ShearStressJob& job, Stress strength, ShearStressEstimates& result, Working& work)
{
    const auto add = [&](ShearStressMethod method, const char* equation, Stress stress, auto... operands) {
        result.all.push_back({method, work.step(nameOf(method), equation, stress, strength, operands...)});
    };
    if (const auto reduction = job.uniformReduction)
        add(ShearStressMethod::Zorev, "τ = 0.6·[σ_u]/(1 − 1.7·[ψ])", 0.6 * strength / (1 - 1.7 * *reduction),
            *reduction);
    if (const auto elongation = job.elongation)
        add(ShearStressMethod::Abuladze, "τ = 0.74·[σ_u]·[ε]^{0.6·[Δ]}",
            0.74 * strength * std::pow(job.shearStrain, 0.6 * *elongation), job.shearStrain, *elongation);
    constexpr Ratio byCondition[] = {1, 0.9, 0.8};
    const Ratio factor = byCondition[static_cast<std::size_t>(job.condition)];
    add(ShearStressMethod::Strength, "τ = [σ_u]·[k]", strength * factor, factor);
}

void warnOfSpread(std::vector<ShearStressEstimate> estimates, Working& work)
{
    std::erase_if(estimates,
                  [](const ShearStressEstimate& each) { return each.method == ShearStressMethod::Hardness; });
    if (estimates.empty())
        return;
    const auto [least, most] = std::ranges::minmax(estimates, {}, &ShearStressEstimate::stress);
    if (exceeds(most.stress, widestSpread * least.stress))
        work.warn(msg("The estimates run from %1 to %2. Check that the data belong to one material.", least.stress,
                      most.stress));
}

} // namespace

std::optional<Stress> ShearStressEstimates::by(ShearStressMethod method) const
{
    const auto found = std::ranges::find(all, method, &ShearStressEstimate::method);
    return found == all.end() ? std::nullopt : std::optional(found->stress);
}

Text nameOf(ShearStressMethod method)
{
    const Text names[] = {msg("Zorev’s fit of the test"), msg("Bridgman’s fit of the test"), msg("Zorev’s formula"),
                          msg("Abuladze’s formula"),      msg("From tensile strength"),      msg("From hardness")};
    return names[static_cast<std::size_t>(method)];
}

ShearStressEstimates estimateShearStress(const ShearStressJob& job, Working& work)
{
    ShearStressEstimates result;
    if (!job.readings.empty())
        addTestEstimates(job, result, work);
    if (job.tensileStrength)
        addStrengthEstimates(job, *job.tensileStrength, result, work);
    if (const auto hardness = job.hardness) {
        const Ratio factor = job.hardnessFactor.value_or(job.brittle ? 0.175 : 0.185);
        const Stress stress(oneKilogramForce.value() * factor * hardness->value());
        result.all.push_back(
            {ShearStressMethod::Hardness,
             work.step(nameOf(ShearStressMethod::Hardness), "τ = 9.80665·[k]·[HB]", stress, factor, *hardness)});
    }
    if (result.all.empty())
        refuse("hardness", msg("A hardness, a tensile strength or the readings of a test are needed."));

    const ShearStressMethod method = job.method.value_or(result.all.front().method);
    const std::optional<Stress> stress = result.by(method);
    if (!stress)
        refuse("method", msg("The data given are not enough for “%1”.", nameOf(method)));
    result.chosen = {method, *stress};
    warnOfSpread(result.all, work);
    if (method == ShearStressMethod::Hardness)
        work.warn(
            msg("For steel the estimate from hardness is about 40 % low. A tensile strength gives a better one."));
    return result;
}

} // namespace swarf
