#include "catalog/define.h"
#include "catalog/wear/life_fields.h"
#include "diagram/wear/wear_drawings.h"
#include "wear/machinability.h"

namespace swarf {
namespace {

Choices pairs()
{
    using enum MachinabilityPair;
    return {{CarbideSteel, "carbide_steel", msg("Carbide on steel")},
            {HssChromiumMolybdenum, "hss_chromium_molybdenum", msg("HSS on Cr–Mo steel")},
            {HssAlloy, "hss_alloy", msg("HSS on other alloy steel")},
            {HssStructural, "hss_structural", msg("HSS on structural steel")},
            {CarbideGreyIron, "carbide_grey_iron", msg("Carbide on grey iron")},
            {HssGreyIron, "hss_grey_iron", msg("HSS on grey iron")},
            {CarbideDuctileIron, "carbide_ductile_iron", msg("Carbide on SG or malleable iron")},
            {HssDuctileIron, "hss_ductile_iron", msg("HSS on SG or malleable iron")}};
}

void inputs(Inputs& in, MachinabilityJob& job)
{
    in.section(msg("Work"));
    in.choice("method", job.method, msg("Judge by"),
              {{MachinabilityMethod::Steel, "steel", msg("Steel: its strength")},
               {MachinabilityMethod::CastIron, "cast_iron", msg("Cast iron: its hardness")},
               {MachinabilityMethod::HeatResistant, "heat_resistant", msg("Heat-resistant alloy")},
               {MachinabilityMethod::CuttingForce, "force", msg("The angles of a cut")}});
    in.choice("pair", job.pair, msg("Tool and work"), pairs())
        .when("method", {"steel", "cast_iron"})
        .help(msg("If empty, carbide on steel or on grey iron."));
    in.required("tensile_strength", job.tensileStrength, msg("Tensile strength"), "σ").when("method", {"steel"});
    in.required("hardness", job.hardness, msg("Hardness"), "HB").when("method", {"cast_iron"});
    in.add("exponent", job.exponent, msg("Own exponent"), "x").when("method", {"steel", "cast_iron"}).advanced();
    const auto ofAlloy = [&](const char* name, auto& member, const Text& label, const char* symbol) {
        in.required(name, member, label, symbol).when("method", {"heat_resistant"});
    };
    ofAlloy("conductivity", job.conductivity, msg("Conductivity"), "λ");
    ofAlloy("fracture_stress", job.fractureStress, msg("True fracture stress"), "σ");
    in.required("shear_angle", job.shearAngle, msg("Shear angle"), "φ").below(90).when("method", {"force"});
    in.required("friction_angle", job.frictionAngle, msg("Friction angle"), "β")
        .atLeast(0)
        .below(90)
        .when("method", {"force"});
    in.add("rake_angle", job.rakeAngle, msg("Rake angle"), "γ").above(-45).below(45).when("method", {"force"});
    in.section(msg("Reference material"));
    ofAlloy("reference_conductivity", job.referenceConductivity, msg("Its conductivity"), "λ_0");
    ofAlloy("reference_fracture_stress", job.referenceFractureStress, msg("Its true fracture stress"), "σ_0");
    in.add("reference_cutting_speed", job.referenceSpeed, msg("Its cutting speed"), "v_0")
        .when("method", {"steel", "cast_iron", "heat_resistant"})
        .help(msg("The references are steel of 735 MPa, grey iron of 190 HB and ductile iron of 150 HB."));
}

void outputs(Outputs& out, const Machinability& result)
{
    out.add("speed_factor", result.speedFactor, msg("Speed factor"), "K").headline();
    out.add("cutting_speed", result.cuttingSpeed, msg("Cutting speed"), "v").headline();
    out.add("universal_index", result.universalIndex, msg("Universal index"), "U").headline();
}

Text answer(const MachinabilityJob& /*job*/, const Machinability& result)
{
    if (result.universalIndex)
        return msg("The universal index is %1; the greater it is, the harder the work is to cut.",
                   *result.universalIndex);
    const Amount share = percent(*result.speedFactor);
    return result.cuttingSpeed
               ? msg("For the same life, cut at %1: %2 of the reference speed.", *result.cuttingSpeed, share)
               : msg("For the same life, cut at %1 of the reference speed.", share);
}

} // namespace

Calculator machinabilityCalculator()
{
    return define<inputs, machinability, outputs, answer, drawMachinability>({
        .id = "life.machinability",
        .title = msg("Machinability"),
        .question = msg("By how much does this work material change the speed?"),
        .source = inMehta(msg("Eq. 4.18 to 4.20 and 4.26")),
        .keywords = msg("machinability speed factor correction strength hardness heat-resistant universal index"),
        .guidance =
            msg("Stronger work makes more heat, and work that conducts badly keeps it at the edge. On steel HSS "
                "suffers more from this than carbide does: change the pair and watch the curve steepen."),
        .example = {{"pair", "carbide_steel"}, {"tensile_strength", 980}, {"reference_cutting_speed", 160}},
    });
}

} // namespace swarf
