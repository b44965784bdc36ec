#include "mechanics/turning_forces.h"

#include "base/refusal.h"
#include "units/rounding.h"

namespace swarf {
namespace {

using Exponents = ForceComponents<Ratio>;

constexpr double steelEdgePivot = 50;
constexpr double ironEdgePivot = 45;
constexpr double strengthPivot = 588.399; // 60 kgf/mm²
constexpr double fastestThatMatters = 400;

/// Each component goes with `base` to its exponent. Where an exponent changes the base is 1, so the law is continuous.
struct ForceLaw {
    double base;
    Exponents exponents;
};

ForceLaw edgeAngleLaw(ScaledMetal metal, double angle)
{
    if (metal == ScaledMetal::CastIron)
        return {angle / ironEdgePivot, {-0.13, -0.51, angle < ironEdgePivot ? 1.08 : 0.35}};
    return {angle / steelEdgePivot,
            angle < steelEdgePivot ? Exponents{-0.16, -1.03, 0.72} : Exponents{0.22, -0.86, 0.72}};
}

ForceLaw strengthLaw(bool hss, double strength)
{
    return {strength / strengthPivot,
            hss ? Exponents{strength < strengthPivot ? 0.35 : 0.75, 2, 1.5} : Exponents{0.35, 1.35, 1}};
}

/// For the inclination the "exponents" are the slopes of 1 + p·λ.
ForceLaw lawAt(const TurningForcesJob& job, CutVariable variable, double x)
{
    const bool hss = job.tool == ForceLawTool::Hss;
    switch (variable) {
    case CutVariable::Depth:
        return {x, {1, 0.9, hss ? 1.2 : 1}};
    case CutVariable::Feed:
        return {x, hss ? Exponents{0.75, 0.75, 0.65} : Exponents{0.75, 0.6, 0.5}};
    case CutVariable::Speed:
        return {std::min(x, fastestThatMatters), {-job.speedExponent, -0.3, -0.4}};
    case CutVariable::Rake:
        return {90 - x, {1, 2.25, 3}};
    case CutVariable::EdgeAngle:
        return edgeAngleLaw(job.metal, x);
    case CutVariable::Inclination:
        return {x, {-0.007, -0.02, 0.01}};
    case CutVariable::NoseRadius:
        return {x, job.metal == ScaledMetal::Steel ? Exponents{0.1, 0.3, -0.3} : Exponents{0.07, 0.2, -0.2}};
    case CutVariable::Strength:
        return strengthLaw(hss, x);
    default:
        return {x, hss ? Exponents{0.55, 1.3, 1.1} : Exponents{0.4, 1, 0.8}};
    }
}

bool outsideTests(CutVariable variable, double x)
{
    switch (variable) {
    case CutVariable::Speed:
        return exceeds(80, x);
    case CutVariable::Rake:
        return exceeds(abs(x), 20);
    case CutVariable::EdgeAngle:
        return exceeds(30, x) || exceeds(x, 90);
    case CutVariable::Inclination:
        return exceeds(abs(x), 10);
    default:
        return false;
    }
}

template <class T>
VariableChange changeOf(CutVariable variable, const char* name, const Text& label, const Altered<T>& altered)
{
    const auto number = [](std::optional<T> each) { return each ? std::optional(each->value()) : std::nullopt; };
    return {variable, name, label, T::measure, {number(altered.reference), number(altered.value)}};
}

void refuseUnusable(const TurningForcesJob& job, const VariableChange& change)
{
    const auto& [reference, value] = change.values;
    const std::string referenceName = std::string("reference_") + change.name;
    const bool steel = job.metal == ScaledMetal::Steel;
    if (change.variable == (steel ? CutVariable::Hardness : CutVariable::Strength) && (reference || value))
        refuse(value ? change.name : referenceName,
               msg("Steel is scaled by its tensile strength, and cast iron by its hardness."));
    if (value && !reference)
        refuse(referenceName, msg("To change “%1”, its value in the known cut is needed too.", change.label));
}

void recordFactor(const TurningForcesJob& job, const VariableChange& change, std::size_t component, Ratio factor,
                  Working& work)
{
    const Amount from{*change.values.reference, change.measure};
    const Amount to{*change.values.value, change.measure};
    const ForceLaw before = lawAt(job, change.variable, from.value);
    const ForceLaw after = lawAt(job, change.variable, to.value);
    const Ratio exponent = after.exponents[component];
    const Text name = notation("%1: %2", forceComponentNames()[component], change.label);
    if (change.variable == CutVariable::Inclination)
        work.step(name, "k = (1 + [p]·[λ])/(1 + [p]·[λ_0])", factor, exponent, to, from);
    else if (change.variable == CutVariable::Rake)
        work.step(name, "k = ((90° − [γ])/(90° − [γ_0]))^[p]", factor, to, from, exponent);
    else if (change.variable == CutVariable::Speed)
        work.step(name, "k = (min([v], 400)/min([v_0], 400))^[p]", factor, to, from, exponent);
    else if (exponent == before.exponents[component])
        work.step(name, "k = ([x]/[x_0])^[p]", factor, to, from, exponent);
    else
        work.step(name, "k = ([x]/[x_p])^[p]/([x_0]/[x_p])^[p_0]", factor, to,
                  Amount{to.value / after.base, to.measure}, exponent, from, before.exponents[component]);
}

void applyChange(const TurningForcesJob& job, const VariableChange& change, TurningForces& result, Working& work)
{
    const auto& [from, to] = change.values;
    if (!from || !to || nearlyEqual(*from, *to))
        return;
    if (outsideTests(change.variable, *from) || outsideTests(change.variable, *to))
        work.warn(msg("%1: the change from %2 to %3 goes outside the range in which its exponents were measured.",
                      change.label, Amount{*from, change.measure}, Amount{*to, change.measure}));
    const Exponents factors = factorsOfChange(job, change.variable, *from, *to);
    for (std::size_t component = 0; component < factors.size(); ++component) {
        recordFactor(job, change, component, factors[component], work);
        result.factors[component] *= factors[component];
    }
}

} // namespace

std::vector<VariableChange> variablesOf(const TurningForcesJob& job)
{
    return {changeOf(CutVariable::Depth, "depth_of_cut", msg("Depth of cut"), job.depth),
            changeOf(CutVariable::Feed, "feed", msg("Feed"), job.feed),
            changeOf(CutVariable::Speed, "cutting_speed", msg("Cutting speed"), job.speed),
            changeOf(CutVariable::Rake, "rake_angle", msg("Rake angle"), job.rake),
            changeOf(CutVariable::EdgeAngle, "cutting_edge_angle", msg("Cutting edge angle"), job.edgeAngle),
            changeOf(CutVariable::Inclination, "inclination_angle", msg("Inclination angle"), job.inclination),
            changeOf(CutVariable::NoseRadius, "nose_radius", msg("Nose radius"), job.noseRadius),
            changeOf(CutVariable::Strength, "tensile_strength", msg("Tensile strength"), job.strength),
            changeOf(CutVariable::Hardness, "hardness", msg("Hardness"), job.hardness)};
}

ForceComponents<Ratio> factorsOfChange(const TurningForcesJob& job, CutVariable variable, double from, double to)
{
    const auto level = [&](double x, std::size_t component) {
        const ForceLaw law = lawAt(job, variable, x);
        const Ratio exponent = law.exponents[component];
        return variable == CutVariable::Inclination ? 1 + exponent * law.base : std::pow(law.base, exponent);
    };
    return {level(to, 0) / level(from, 0), level(to, 1) / level(from, 1), level(to, 2) / level(from, 2)};
}

ForceComponents<Text> forceComponentNames()
{
    return {msg("Cutting force"), msg("Radial force"), msg("Feed force")};
}

TurningForces scaleTurningForces(const TurningForcesJob& job, Working& work)
{
    TurningForces result;
    for (const VariableChange& change : variablesOf(job)) {
        refuseUnusable(job, change);
        applyChange(job, change, result, work);
    }
    const ForceComponents<Text> names = forceComponentNames();
    for (std::size_t component = 0; component < names.size(); ++component) {
        const Ratio factor = work.chosen(msg("%1: all changes", names[component]), "K", result.factors[component],
                                         msg("the product of its factors"));
        if (const auto known = job.referenceForces[component])
            result.forces[component] = work.step(names[component], "F = [K]·[F_0]", factor * *known, factor, *known);
    }
    const auto& [cutting, radial, feed] = result.forces;
    if (cutting && radial && feed)
        result.resultant = work.step<Force>(msg("Resultant"), "R = √([F_c]² + [F_r]² + [F_f]²)",
                                            hypot(hypot(*cutting, *radial), *feed), *cutting, *radial, *feed);
    if (cutting && job.speed.reference)
        result.power = throughDrive(powerOfForce(*cutting, job.speed.value.value_or(*job.speed.reference), work),
                                    job.efficiency, work);
    return result;
}

} // namespace swarf
