#include "mechanics/kienzle.h"

#include "base/refusal.h"
#include "units/angle.h"
#include "units/rounding.h"

namespace swarf {
namespace {

constexpr Ratio usualExponent = 0.25;

void addTurningForces(const KienzleJob& job, KienzleForces& result, Working& work)
{
    const Force cutting = result.cuttingForce;
    result.feedForce = work.step(msg("Feed force, a rough guide"), "F_f = [r_f]·[F_c]", job.feedForceRatio * cutting,
                                 job.feedForceRatio, cutting);
    result.radialForce = work.step(msg("Radial force, a rough guide"), "F_r = [r_r]·[F_c]",
                                   job.radialForceRatio * cutting, job.radialForceRatio, cutting);
}

void addDrillingForces(const EdgeCut& cut, KienzleForces& result, Working& work)
{
    const Force cutting = result.cuttingForce;
    const Length drill = *cut.speeds.diameter;
    const Angle edge = result.section.edgeAngle;
    result.torque = work.step<Torque>(msg("Torque"), "M = [F_c]·([D] + [d])/4000",
                                      cutting * (drill + cut.initialDiameter) / 4, cutting, drill, cut.initialDiameter);
    result.thrustForce = work.step(msg("Thrust"), "F_t = 0.5·[F_c]·sin [κ]", 0.5 * cutting * sin(edge), cutting, edge);
    work.note(msg("This thrust suits a split-point carbide drill. A plain chisel edge needs up to three times as much "
                  "in steel and twice in grey iron, so size fixtures by the twist drill’s own formulas."));
}

void addToothForces(const ToothArc& arc, KienzleForces& result, Working& work)
{
    const CutSection& section = result.section;
    result.toothForce =
        work.step<Force>(msg("Mean force on a tooth"), "F_z = [k_c]·[h]·[b]", result.specificForce * section.area,
                         result.specificForce, section.thickness, section.width);
    result.peakToothForce =
        work.step<Force>(msg("Peak force on a tooth"), "F_max = [k_1]·[b]·[h_max]^{1 − [m_c]}",
                         result.law.at(arc.maxThickness) * section.width * arc.maxThickness, result.law.unitForce,
                         section.width, arc.maxThickness, result.law.exponent);
}

} // namespace

const std::vector<KienzleMaterial>& kienzleMaterials()
{
    static const std::vector<KienzleMaterial> table{
        {"low_carbon_steel", msg("Low-carbon steel"), {1350_mpa, 0.21}},
        {"medium_carbon_steel", msg("Medium-carbon steel"), {1500_mpa, 0.22}},
        {"high_carbon_steel", msg("High-carbon steel"), {1700_mpa, 0.24}},
        {"low_alloy_steel", msg("Low-alloy steel"), {1775_mpa, 0.24}},
        {"tool_steel", msg("Tool steel"), {2450_mpa, 0.23}},
        {"ferritic_stainless", msg("Ferritic stainless steel"), {1875_mpa, 0.21}},
        {"austenitic_stainless", msg("Austenitic stainless steel"), {2150_mpa, 0.20}},
        {"grey_iron", msg("Grey iron"), {1150_mpa, 0.20}},
        {"hard_grey_iron", msg("Hard grey iron"), {1350_mpa, 0.28}},
        {"ductile_iron", msg("Ductile iron"), {1225_mpa, 0.25}},
        {"malleable_iron", msg("Malleable iron"), {1420_mpa, 0.30}},
        {"aluminium", msg("Aluminium"), {700_mpa, 0.25}},
        {"hardened_aluminium", msg("Hardened aluminium"), {800_mpa, 0.25}},
        {"brass", msg("Brass"), {700_mpa, 0.27}},
        {"nickel_alloy", msg("Nickel alloy"), {3300_mpa, 0.24}},
        {"titanium_alloy", msg("Titanium alloy"), {2110_mpa, 0.22}},
    };
    return table;
}

KienzleLaw chooseLaw(const KienzleRequest& request, const std::vector<KienzleMaterial>& table, const Text& origin,
                     Working& work)
{
    if (request.unitForce && request.exponent)
        return {*request.unitForce, *request.exponent};
    if (request.unitForce)
        return {*request.unitForce,
                work.estimated(msg("Thickness exponent"), "m_c", usualExponent, msg("usual for metals"))};
    const auto row = std::ranges::find(table, request.material, &KienzleMaterial::name);
    if (row == table.end())
        refuse("material", msg("A material, or its unit cutting force, is needed."));
    const Stress unitForce = work.chosen(msg("Unit cutting force"), "k_{c1.1}", row->law.unitForce, origin);
    return {unitForce, request.exponent ? *request.exponent
                                        : work.chosen(msg("Thickness exponent"), "m_c", row->law.exponent, origin)};
}

KienzleForces kienzleForces(const KienzleJob& job, Working& work)
{
    KienzleForces result{.section = sectionOf(job.cut, work)};
    const CutSection& section = result.section;
    if (exceeds(thinnestKienzleChip, section.thickness) || exceeds(section.thickness, thickestKienzleChip))
        work.warn(msg("The uncut thickness, %1, is outside the %2 to %3 for which Kienzle’s constants are measured.",
                      section.thickness, thinnestKienzleChip, thickestKienzleChip));

    result.law = chooseLaw(job.law, kienzleMaterials(), msg("ISCAR’s table of the VDI 3323 groups"), work);
    result.rakeFactor = 1 - job.rakeSensitivity * (job.rakeAngle - job.referenceRakeAngle).value();
    if (result.rakeFactor != 1)
        work.step(msg("Rake factor"), "K_γ = 1 − [s]·([γ] − [γ_0])", result.rakeFactor, job.rakeSensitivity,
                  job.rakeAngle, job.referenceRakeAngle);
    const Stress catalogue = result.law.unitForce;
    result.law.unitForce =
        work.step(msg("Unit force for this rake and wear"), "k_1 = [k_{c1.1}]·[K_γ]·[K_w]",
                  catalogue * result.rakeFactor * job.wearFactor, catalogue, result.rakeFactor, job.wearFactor);
    const Stress specific =
        work.step(msg("Specific cutting force"), "k_c = [k_1]/[h]^[m_c]", result.law.at(section.thickness),
                  result.law.unitForce, section.thickness, result.law.exponent);
    result.specificForce = specific;
    result.cuttingForce = work.step<Force>(msg("Cutting force"), "F_c = [k_c]·[A]", specific * section.totalArea,
                                           specific, section.totalArea);

    if (job.cut.operation == CutKind::Drilling)
        addDrillingForces(job.cut, result, work);
    else if (section.speeds.diameter)
        result.torque = torqueAtRim(result.cuttingForce, *section.speeds.diameter, work);
    if (job.cut.operation == CutKind::Turning)
        addTurningForces(job, result, work);
    if (section.arc)
        addToothForces(*section.arc, result, work);
    if (const auto rate = section.removalRate) {
        const auto power =
            work.step<Power>(msg("Power at the cut"), "P = [k_c]·[Q]/(6·10^7)", specific * *rate, specific, *rate);
        result.power = throughDrive(power, job.efficiency, work);
    }
    return result;
}

} // namespace swarf
