#include "wear/cut_temperature.h"

#include "base/refusal.h"
#include "units/angle.h"
#include "units/rounding.h"

namespace swarf {
namespace {

// Engineering defaults: below the one a heat source is not "fast", and above the other most work metals melt.
constexpr Ratio leastSpeedNumber = 0.2;
constexpr Temperature hottestCredible(1500);
/// The rise at the end of a moving band source, over its mean.
constexpr Ratio peakOverMean = 1.5;

/// Where the material starts to lose its hardness: the lower end of Mehta's range.
Temperature criticalTemperatureOf(HotToolMaterial material)
{
    constexpr double degrees[] = {200, 250, 600, 625, 640, 700, 750, 800, 850, 750, 1200, 700, 1200};
    return Temperature(degrees[static_cast<std::size_t>(material)]);
}

void addGeometry(const CutTemperatureJob& job, CutTemperatures& result, Working& work)
{
    const Ratio ratio = job.chipRatio;
    const Angle rake = job.rakeAngle;
    const Length thickness = job.uncutThickness;
    const auto& [density, heat, conductivity] = job.work;
    const Angle shear = work.step(msg("Shear angle"), "φ = atan([r]·cos [γ]/(1 − [r]·sin [γ]))",
                                  arcTan2(ratio * cos(rake), 1 - ratio * sin(rake)), ratio, rake);
    result.shearAngle = shear;
    result.shearStrain =
        work.step(msg("Shear strain"), "ε = cot [φ] + tan([φ] − [γ])", cot(shear) + tan(shear - rake), shear, rake);
    result.thermalNumber = work.step(msg("Thermal number"), "R = [ρ]·[c]·[v]·[a]/(60000·[k])",
                                     density * heat * job.cuttingSpeed * thickness / conductivity, density, heat,
                                     job.cuttingSpeed, thickness, conductivity);
    result.contactLength =
        job.contactLength
            ? *job.contactLength
            : work.step(msg("Contact length"), "l = 2·[a]·((1 − tan [γ])/[r] + 1/cos [γ])",
                        2 * thickness * ((1 - tan(rake)) / ratio + 1 / cos(rake)), thickness, rake, ratio);
}

void addPowers(const CutTemperatureJob& job, CutTemperatures& result, Working& work)
{
    const Angle rake = job.rakeAngle;
    const CuttingSpeed speed = job.cuttingSpeed;
    result.power =
        work.step<Power>(msg("Power"), "P = [F_c]·[v]/60000", job.cuttingForce * speed, job.cuttingForce, speed);
    result.frictionPower =
        work.step<Power>(msg("Friction power"), "P_f = ([F_c]·sin [γ] + [F_t]·cos [γ])·[r]·[v]/60000",
                         (job.cuttingForce * sin(rake) + job.thrustForce * cos(rake)) * job.chipRatio * speed,
                         job.cuttingForce, rake, job.thrustForce, job.chipRatio, speed);
    result.shearPower = work.step(msg("Shear power"), "P_s = [P] − [P_f]", result.power - result.frictionPower,
                                  result.power, result.frictionPower);
    if (result.frictionPower <= 0_kw)
        refuse("thrust_force",
               msg("A thrust of %1 leaves no friction on the tool face. Check its sign.", job.thrustForce));
    if (result.shearPower <= 0_kw)
        refuse("thrust_force",
               msg("With a thrust of %1, friction would take all the power. Check the forces.", job.thrustForce));
}

Ratio workShareOf(const CutTemperatureJob& job, const CutTemperatures& result, Working& work)
{
    const Text name = msg("Share of the shear heat that enters the work");
    const Ratio number = result.thermalNumber;
    if (job.workShare)
        return *job.workShare;
    if (job.method == ShearHeatMethod::ThermalNumber)
        return work.step(name, "x = min(1, max(0, 0.15·ln(27.5/([R]·tan [φ]))))",
                         std::clamp(0.15 * std::log(27.5 / (number * tan(result.shearAngle))), 0.0, 1.0), number,
                         result.shearAngle);
    return work.step(name, "x = 1 − 1/(1 + 1.326·√([ε]/[R]))", 1 - 1 / (1 + 1.326 * sqrt(result.shearStrain / number)),
                     result.shearStrain, number);
}

void addShearPlane(const CutTemperatureJob& job, CutTemperatures& result, Working& work)
{
    result.workShare = workShareOf(job, result, work);
    const auto flow = job.work.density * job.work.specificHeat * job.cuttingSpeed * job.uncutThickness * job.width;
    result.shearRise = work.step<TemperatureRise>(
        msg("Rise in the shear plane"), "S = 6·10^{10}·(1 − [x])·[P_s]/([ρ]·[c]·[v]·[a]·[b])",
        (1 - result.workShare) * result.shearPower / flow, result.workShare, result.shearPower, job.work.density,
        job.work.specificHeat, job.cuttingSpeed, job.uncutThickness, job.width);
    result.shearPlane = work.step<Temperature>(msg("Shear plane temperature"), "θ_s = [θ_0] + [S]",
                                               job.ambient + result.shearRise, job.ambient, result.shearRise);
}

/// Loewen and Shaw's share, at which chip and tool have the same mean temperature over the contact.
Ratio matchedToolShare(const CutTemperatureJob& job, const CutTemperatures& result, HeatFlux flux,
                       TemperatureRise whole, Working& work)
{
    const Length length = result.contactLength;
    const Ratio aspect = job.width / (2 * length);
    const Ratio corners = (squared(aspect) + 1 / aspect - (aspect + 1 / aspect) * hypot(1.0, aspect)) / 3;
    const Ratio shape =
        work.chosen(msg("Area factor"), "Ā", 2 / pi * (std::asinh(aspect) + aspect * std::asinh(1 / aspect) + corners),
                    msg("of a rectangular source with b/(2·l) = %1", aspect));
    const TemperatureRise inTool = flux * length * shape / *job.toolConductivity;
    return work.step(msg("Share of the friction heat that enters the tool"),
                     "z = min(1, ([S] + [B])/(1000·[q]·[l]·[Ā]/[k_3] + [B]))",
                     std::min(1.0, (result.shearRise + whole) / (inTool + whole)), result.shearRise, whole, flux,
                     length, shape, *job.toolConductivity);
}

void addToolFace(const CutTemperatureJob& job, CutTemperatures& result, Working& work)
{
    const Length length = result.contactLength;
    const Conductivity conductivity = job.chipConductivity.value_or(job.work.conductivity);
    const SpecificHeat heat = job.chipSpecificHeat.value_or(job.work.specificHeat);
    const Density density = job.work.density;
    const CuttingSpeed speed = job.cuttingSpeed;
    const auto flux =
        work.step<HeatFlux>(msg("Heat flux on the face"), "q = 1000·[P_f]/([b]·[l])",
                            result.frictionPower / (job.width * length), result.frictionPower, job.width, length);
    const Ratio number = work.step(msg("Speed number of the chip"), "L = [r]·[v]·[l]·[ρ]·[c_2]/(240000·[k_2])",
                                   job.chipRatio * speed * length * density * heat / (4 * conductivity), job.chipRatio,
                                   speed, length, density, heat, conductivity);
    const auto whole = work.step<TemperatureRise>(
        msg("Rise if the chip took all the friction heat"), "B = 377·[q]·[l]/([k_2]·√[L])",
        0.377 * flux * length / (conductivity * sqrt(number)), flux, length, conductivity, number);
    const Ratio share = job.toolConductivity ? matchedToolShare(job, result, flux, whole, work) : job.toolShare;
    const TemperatureRise rise =
        work.step(msg("Rise by friction"), "Δθ = (1 − [z])·[B]", (1 - share) * whole, share, whole);
    const Temperature base = result.shearPlane;
    result.toolShare = share;
    result.frictionRise = rise;
    result.contactMean =
        work.step<Temperature>(msg("Mean temperature of the contact"), "θ_i = [θ_s] + [Δθ]", base + rise, base, rise);
    result.peak = work.step(msg("Peak temperature"), "θ_max = [θ_s] + 1.5·[Δθ]", result.onFace(length), base, rise);
    result.chip = work.step<Temperature>(
        msg("Chip temperature"), "θ_c = [θ_s] + 6·10^{10}·(1 − [z])·[P_f]/([ρ]·[c_2]·[v]·[a]·[b])",
        base + (1 - share) * result.frictionPower / (density * heat * speed * job.uncutThickness * job.width), base,
        share, result.frictionPower, density, heat, speed, job.uncutThickness, job.width);
    if (exceeds(leastSpeedNumber, std::min(number, result.thermalNumber * result.shearStrain / 4)) ||
        !exceeds(1, share))
        work.warn(msg("This cut is too slow or thin for the theory of fast heat sources; the temperatures are rough."));
}

void addBalance(CutTemperatures& result, Working& work)
{
    result.heatToWork = work.step(msg("Heat to the work"), "Q_w = [x]·[P_s]", result.workShare * result.shearPower,
                                  result.workShare, result.shearPower);
    result.heatToTool = work.step(msg("Heat to the tool"), "Q_t = [z]·[P_f]", result.toolShare * result.frictionPower,
                                  result.toolShare, result.frictionPower);
    result.heatToChip = work.step(msg("Heat to the chip"), "Q_c = [P] − [Q_w] − [Q_t]",
                                  result.power - result.heatToWork - result.heatToTool, result.power, result.heatToWork,
                                  result.heatToTool);
}

} // namespace

Temperature CutTemperatures::onFace(Length along) const
{
    return shearPlane + peakOverMean * sqrt(along / contactLength) * frictionRise;
}

CutTemperatures cutTemperatures(const CutTemperatureJob& job, Working& work)
{
    CutTemperatures result;
    addGeometry(job, result, work);
    addPowers(job, result, work);
    addShearPlane(job, result, work);
    addToolFace(job, result, work);
    addBalance(result, work);
    if (job.toolMaterial) {
        result.critical = work.chosen(msg("Critical temperature of the tool"), "θ_cr",
                                      criticalTemperatureOf(*job.toolMaterial), msg("the lower end of Mehta’s range"));
        result.tooHot = exceeds(result.contactMean, *result.critical);
    }
    if (result.tooHot.value_or(false))
        work.warn(msg("The contact is at %1, and this tool softens from %2. Cut slower or take another tool material.",
                      result.contactMean, *result.critical));
    if (exceeds(result.peak, hottestCredible))
        work.warn(msg("A peak of %1 is not credible: the metal would soften and the forces fall. Give the chip’s hot "
                      "properties, or check the forces.",
                      result.peak));
    return result;
}

} // namespace swarf
