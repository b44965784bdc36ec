#include "mechanics/drilling_forces.h"

#include "base/refusal.h"
#include "units/rounding.h"

namespace swarf {
namespace {

/// In kgf·mm and kgf, each times (property/reference)^exponent. The property is σ in kgf/mm² for steel, HB for iron.
struct HandbookRow {
    DrilledMetal metal;
    ForceLawTool tool;
    DrillLaw torque;
    DrillLaw thrust;
    double reference = 1;
    Ratio torqueExponent = 0;
    Ratio thrustExponent = 0;
};

constexpr HandbookRow handbook[] = {
    {DrilledMetal::Steel, ForceLawTool::Hss, {39, 2, 0.8}, {98.8, 1, 0.7}, 75, 0.75, 0.75},
    {DrilledMetal::Stainless, ForceLawTool::Hss, {41.6, 2, 0.7}, {189, 1, 0.7}},
    {DrilledMetal::HeatResistant, ForceLawTool::Hss, {45.8, 2, 0.7}, {208, 1, 0.7}},
    {DrilledMetal::CastIron, ForceLawTool::Hss, {23.6, 2, 0.8}, {62, 1, 0.8}, 190, 0.6, 0.6},
    {DrilledMetal::Steel, ForceLawTool::Carbide, {3, 2, 1}, {2, 1.4, 0.8}, 1, 0.7, 0.75},
    {DrilledMetal::CastIron, ForceLawTool::Carbide, {1.43, 2, 0.94}, {7.2, 0.9, 1}, 1, 0.6, 0.6},
};

constexpr Torque oneKilogramForceMillimetre = oneKilogramForce * 1_mm;
constexpr Hardness hardestForShawOxford(250);

double valueOf(const DrillLaw& law, Length diameter, Feed feed)
{
    return law.constant * std::pow(diameter.value(), law.diameterExponent) * std::pow(feed.value(), law.feedExponent);
}

Hardness neededHardness(const DrillForcesJob& job)
{
    if (!job.hardness)
        refuse("hardness", msg("This formula needs the hardness of the work."));
    return *job.hardness;
}

Ratio metalFactor(const DrillForcesJob& job, const Text& name, double reference, Ratio exponent, Working& work)
{
    if (exponent == 0)
        return 1;
    if (job.metal == DrilledMetal::CastIron) {
        const Hardness hardness = neededHardness(job);
        return work.step(name, "K = ([HB]/[HB_0])^[p]", std::pow(hardness.value() / reference, exponent), hardness,
                         reference, exponent);
    }
    if (!job.tensileStrength)
        refuse("tensile_strength", msg("The formula for steel needs its tensile strength."));
    const Stress referenceStrength(reference * oneKilogramForce.value());
    return work.step(name, "K = ([σ_u]/[σ_0])^[p]", std::pow(*job.tensileStrength / referenceStrength, exponent),
                     *job.tensileStrength, referenceStrength, exponent);
}

void byHandbook(const DrillForcesJob& job, Length diameter, DrillForces& result, Working& work)
{
    const auto* row = std::ranges::find_if(
        handbook, [&](const HandbookRow& each) { return each.metal == job.metal && each.tool == job.tool; });
    if (row == std::end(handbook))
        refuse("tool_material", msg("The handbook has formulas for carbide drills only in steel and cast iron."));
    const DrillLaw& torque = row->torque;
    const Ratio forTorque =
        metalFactor(job, msg("Material factor of the torque"), row->reference, row->torqueExponent, work);
    result.torque =
        work.step(msg("Torque"), "M = 0.00980665·[C_M]·[D]^[x]·[f]^[y]·[K]",
                  oneKilogramForceMillimetre * valueOf(torque, diameter, job.feed) * forTorque, torque.constant,
                  diameter, torque.diameterExponent, job.feed, torque.feedExponent, forTorque);
    const DrillLaw& thrust = row->thrust;
    const Ratio forThrust =
        metalFactor(job, msg("Material factor of the thrust"), row->reference, row->thrustExponent, work);
    result.thrust = work.step(msg("Thrust"), "F_t = 9.80665·[C_F]·[D]^[x]·[f]^[y]·[K]",
                              oneKilogramForce * valueOf(thrust, diameter, job.feed) * forThrust, thrust.constant,
                              diameter, thrust.diameterExponent, job.feed, thrust.feedExponent, forThrust);
}

/// Their constants carry inch^0.4, which Chattopadhyay's Lecture 9 drops when it states them in kgf and mm.
void byShawOxford(const DrillForcesJob& job, Length diameter, DrillForces& result, Working& work)
{
    const Hardness hardness = neededHardness(job);
    if (exceeds(hardness, hardestForShawOxford))
        work.warn(msg("Shaw and Oxford’s formulas hold for steel up to %1.", hardestForShawOxford));
    const double scale = std::pow(oneInch.value(), 0.4) * hardness.value();
    result.torque = work.step(msg("Torque"), "M = 0.00980665·0.087·25.4^{0.4}·[HB]·[f]^{0.8}·[D]^{1.8}",
                              oneKilogramForceMillimetre * valueOf({0.087 * scale, 1.8, 0.8}, diameter, job.feed),
                              hardness, job.feed, diameter);
    const double chisel = 0.0022 * hardness.value() * squared(diameter.value());
    result.thrust = work.step(msg("Thrust"), "F_t = 9.80665·[HB]·(0.195·25.4^{0.4}·([f]·[D])^{0.8} + 0.0022·[D]²)",
                              oneKilogramForce * (valueOf({0.195 * scale, 0.8, 0.8}, diameter, job.feed) + chisel),
                              hardness, job.feed, diameter);
}

template <class T>
T byOwnLaw(const Text& name, const char* equation, const DrillLaw& law, const DrillForcesJob& job, Working& work)
{
    const Length diameter = *job.speeds.diameter;
    return work.step(name, equation, T(valueOf(law, diameter, job.feed)), law.constant, diameter, law.diameterExponent,
                     job.feed, law.feedExponent);
}

} // namespace

Text nameOf(DrillEdge edge)
{
    const Text names[] = {msg("lips"), msg("margins"), msg("chisel edge")};
    return names[static_cast<std::size_t>(edge)];
}

DrillForces twistDrillForces(const DrillForcesJob& job, Working& work)
{
    if (!job.speeds.diameter)
        refuse("diameter", msg("The diameter of the tool is needed."));
    DrillForces result{.speeds = completeSpeeds(job.speeds, work)};
    if (job.method == DrillForceMethod::Handbook) {
        byHandbook(job, *job.speeds.diameter, result, work);
    } else if (job.method == DrillForceMethod::ShawOxford) {
        byShawOxford(job, *job.speeds.diameter, result, work);
    } else {
        result.torque = byOwnLaw<Torque>(msg("Torque"), "M = [C_M]·[D]^[x]·[f]^[y]", job.torqueLaw, job, work);
        result.thrust = byOwnLaw<Force>(msg("Thrust"), "F_t = [C_F]·[D]^[x]·[f]^[y]", job.thrustLaw, job, work);
    }
    if (result.speeds.spindle)
        result.power = throughDrive(powerOfTorque(result.torque, *result.speeds.spindle, work), job.efficiency, work);
    result.edges = {{DrillEdge::Lips, 0.40 * result.thrust, 0.80 * result.torque},
                    {DrillEdge::Margins, 0.03 * result.thrust, 0.12 * result.torque},
                    {DrillEdge::Chisel, 0.57 * result.thrust, 0.08 * result.torque}};
    return result;
}

} // namespace swarf
