#include "tooling/drill/twist_drill.h"

#include "base/refusal.h"
#include "tooling/common/design_tables.h"
#include "tooling/drill/drill_standards.h"

namespace swarf {
namespace {

struct HelixAndPoint {
    Angle helix;
    Angle point;
};

/// Mehta, Table 5.1. The table prints a fast helix for brass, where the text rightly asks for a slow one.
HelixAndPoint tabulatedAngles(const WorkMetal& metal)
{
    switch (metal.family) {
    case MetalFamily::Steel:
        if (metal.tableStrength() < 70)
            return {30_deg, 118_deg};
        return exceeds(metal.tableStrength(), 100) ? HelixAndPoint{20_deg, 125_deg} : HelixAndPoint{25_deg, 120_deg};
    case MetalFamily::StainlessSteel:
        return {25_deg, 125_deg};
    case MetalFamily::CastIron:
        return {27.5_deg, 118_deg};
    case MetalFamily::Copper:
        return {40_deg, 125_deg};
    case MetalFamily::Brass:
        return {10_deg, 130_deg};
    case MetalFamily::Bronze:
        return metal.hardness < Hardness(100) ? HelixAndPoint{10_deg, 125_deg} : HelixAndPoint{17.5_deg, 135_deg};
    case MetalFamily::Plastic:
        return {10_deg, 80_deg};
    default:
        return {40_deg, 135_deg};
    }
}

HelixAndPoint hssAngles(const WorkMetal& metal, double diameter)
{
    HelixAndPoint angles = tabulatedAngles(metal);
    if (diameter < 4 && (metal.isSteel() || metal.isCastIron()))
        angles.helix = std::min(angles.helix, Angle(18 + 7 * (diameter - 0.25) / 3.75));
    return angles;
}

HelixAndPoint carbideAngles(const WorkMetal& metal, double diameter)
{
    HelixAndPoint angles = tabulatedAngles(metal);
    angles.helix = diameter < 8 ? 13_deg : Angle(bandValue(diameter, {{15, 15}, {25, 18}}, 20));
    if (metal.family == MetalFamily::Steel)
        angles.point = exceeds(metal.tableStrength(), 100) ? 132.5_deg : 118_deg;
    if (metal.isCastIron())
        angles.point = metal.hardness < Hardness(220) ? 118_deg : 132.5_deg;
    if (metal.family == MetalFamily::Babbitt)
        angles.point = 140_deg;
    return angles;
}

void chooseAngles(const TwistDrillJob& job, TwistDrill& drill, Working& work)
{
    DrillBlades& blades = drill.blades;
    const double size = blades.diameter.value();
    const bool hss = job.toolMaterial == EdgeMaterial::Hss;
    const HelixAndPoint usual = hss ? hssAngles(job.metal, size) : carbideAngles(job.metal, size);
    const Text origin = hss ? mehtaTable("5.1") : mehtaSection("5.3");
    blades.helix = givenOrChosen(work, job.helix, msg("Helix angle"), "θ", usual.helix, origin);
    blades.pointAngle = givenOrChosen(work, job.pointAngle, msg("Point angle"), "2φ", usual.point, origin);

    const Text flankOrigin = hss ? mehtaTable("5.2") : mehtaSection("5.3");
    drill.clearance = givenOrChosen(work, job.clearance, msg("Clearance at the corner"), "α",
                                    Angle(hss ? bandValue(size, {{10, 14}, {30, 12}}, 8) : 5), flankOrigin);
    drill.innerClearance = givenOrChosen(work, job.innerClearance, msg("Clearance at the chisel edge"), "α_0",
                                         Angle(hss ? bandValue(size, {{10, 27}, {30, 24}}, 20) : 18), flankOrigin);
    blades.chiselEdgeAngle = givenOrChosen(work, job.chiselEdgeAngle, msg("Chisel edge angle"), "ψ",
                                           hss && !exceeds(size, 12) ? 50_deg : 55_deg, mehtaSection("5.3"));
    drill.fluteLead = work.step(msg("Lead of the flutes"), "P_z = π·[D]/tan[θ]",
                                pi * blades.diameter / tan(blades.helix), blades.diameter, blades.helix);
    const Angle half = blades.pointAngle / 2;
    drill.pointLength = work.step(msg("Length of the point"), "l_p = [D]/(2·tan[φ])", blades.diameter / (2 * tan(half)),
                                  blades.diameter, half);
}

Length usualCore(const TwistDrillJob& job, Length diameter)
{
    if (job.toolMaterial == EdgeMaterial::Carbide)
        return (job.metal.family == MetalFamily::Plastic ? 0.335 : 0.4) * diameter;
    if (diameter < 1.5_mm)
        return Length(0.24 * std::pow(diameter.value(), 0.8));
    return (exceeds(diameter, 12_mm) ? 0.135 : 0.17) * diameter;
}

Ratio usualReverseTaper(EdgeMaterial material, double diameter)
{
    if (material == EdgeMaterial::Hss)
        return bandValue(diameter, {{10, 0.055}, {18, 0.07}}, 0.085);
    return diameter < 5 ? 0.02 : bandValue(diameter, {{10, 0.04}}, 0.065);
}

void refuseAbove(const char* input, const Text& name, Length value, Length most)
{
    if (exceeds(value, most))
        refuse(input, msg("%1 can be at most %2 on this drill, not %3.", name, most, value));
}

void chooseSection(const TwistDrillJob& job, TwistDrill& drill, Working& work)
{
    DrillBlades& blades = drill.blades;
    const Length diameter = blades.diameter;
    const Text origin = mehtaSection("6.3");
    const auto choose = [&](const char* input, const std::optional<Length>& given, const Text& name,
                            std::string_view symbol, Length usual, Ratio mostOfDiameter) {
        refuseAbove(input, name, given.value_or(0_mm), mostOfDiameter * diameter);
        return givenOrChosen(work, given, name, symbol, usual, origin);
    };
    blades.core = choose("core_diameter", job.core, msg("Web thickness"), "w", usualCore(job, diameter), 0.5);
    blades.thickness = choose("blade_thickness", job.bladeThickness, msg("Blade thickness"), "B",
                              bandValue(diameter.value(), {{8, 0.62}, {20, 0.59}}, 0.58) * diameter, 0.8);
    blades.marginWidth = choose("margin_width", job.marginWidth, msg("Margin width"), "f_m", 0.065 * diameter, 0.3);
    blades.marginHeight = choose("margin_height", job.marginHeight, msg("Margin height"), "h_m", 0.025 * diameter, 0.1);
    drill.coreTaper = givenOrChosen(work, job.coreTaper, msg("Web thickening in 100 mm"), "Δw", 1.6, origin);
    drill.reverseTaper = givenOrChosen(work, job.reverseTaper, msg("Back taper in 100 mm"), "ΔD",
                                       usualReverseTaper(job.toolMaterial, diameter.value()), origin);
}

/// Eq. 6.12 is printed with the exponent 0.9, by which the profile would halve with the size of the disc; it is 0.9/θ.
/// Eq. 6.15 takes the whole of R₀ into the width, but at a slow helix only part of that arc touches the flute.
DrillFluteCutter fluteCutterFor(const TwistDrillJob& job, const DrillBlades& blades, Working& work)
{
    const Length diameter = blades.diameter;
    const double helix = blades.helix.value();
    const double point = blades.pointAngle.value();
    const Ratio byAngles = work.step(msg("Factor for the angles"), "C_1 = 0.026·[2φ]^{4/3}/[θ]",
                                     0.026 * std::pow(point, 4.0 / 3) / helix, point, helix);
    const Ratio byCore = work.step(msg("Factor for the web"), "C_2 = (0.14·[D]/[w])^{0.044}",
                                   std::pow(0.14 * diameter / blades.core, 0.044), diameter, blades.core);
    Ratio byDisc = 1;
    if (job.fluteCutterDiameter)
        byDisc = work.step(msg("Factor for the cutter’s size"), "C_3 = (13·√[D]/[D_c])^{0.9/[θ]}",
                           std::pow(13 * sqrt(diameter.value()) / job.fluteCutterDiameter->value(), 0.9 / helix),
                           diameter, *job.fluteCutterDiameter, helix);
    DrillFluteCutter cutter;
    cutter.radius = work.step(msg("Radius of the flute cutter"), "R_0 = [C_1]·[C_2]·[C_3]·[D]",
                              byAngles * byCore * byDisc * diameter, byAngles, byCore, byDisc, diameter);
    cutter.noseRadius = work.step(msg("Its nose radius"), "R_n = 0.015·[θ]^{0.75}·[D]",
                                  0.015 * std::pow(helix, 0.75) * diameter, helix, diameter);
    cutter.width = work.step(msg("Its width"), "B_c = min([R_0], 0.55·[D]) + [R_n]/cos(10°)",
                             std::min(cutter.radius, 0.55 * diameter) + cutter.noseRadius / cos(fluteCutterFlank),
                             cutter.radius, diameter, cutter.noseRadius);
    return cutter;
}

} // namespace

TwistDrill designTwistDrill(const TwistDrillJob& job, Working& work)
{
    TwistDrill drill;
    chooseDrillDiameter(job, drill, work);
    chooseAngles(job, drill, work);
    chooseSection(job, drill, work);
    chooseDrillLengths(job, drill, work);
    drill.fluteCutter = fluteCutterFor(job, drill.blades, work);
    return drill;
}

} // namespace swarf
