#include "catalog/define.h"
#include "diagram/mechanics/fit_drawings.h"

namespace swarf {
namespace {

Choices methodChoices()
{
    Choices choices;
    for (const char* name : {"zorev_fit", "bridgman", "zorev", "abuladze", "strength", "hardness"}) {
        const auto method = static_cast<ShearStressMethod>(choices.size());
        choices.emplace_back(method, name, nameOf(method));
    }
    return choices;
}

void readingColumns(Inputs& in, SpecimenReading& reading)
{
    in.required("load", reading.load, msg("Load"), "P");
    in.required("diameter", reading.diameter, msg("Diameter"), "d");
    in.add("profile_radius", reading.profileRadius, msg("Radius of the neck"), "R");
}

void inputs(Inputs& in, ShearStressJob& job)
{
    in.section(msg("Material"));
    in.add("tensile_strength", job.tensileStrength, msg("Tensile strength"), "σ_u");
    in.choice("condition", job.condition, msg("Condition"),
              {{SteelCondition::Annealed, "annealed", msg("Annealed or austenitic")},
               {SteelCondition::Normalised, "normalised", msg("Normalised")},
               {SteelCondition::Hardened, "hardened", msg("Hardened")}})
        .with("tensile_strength");
    in.add("uniform_reduction", job.uniformReduction, msg("Uniform reduction of area"), "ψ")
        .atMost(0.4)
        .share()
        .with("tensile_strength")
        .help(msg("At the highest load, before the neck forms; not the reduction at fracture."));
    in.add("elongation", job.elongation, msg("Elongation"), "Δ").atMost(1).share().with("tensile_strength");
    in.add("hardness", job.hardness, msg("Hardness"), "HB");
    in.add("brittle", job.brittle, msg("Brittle")).with("hardness");
    in.add("hardness_factor", job.hardnessFactor, msg("Hardness factor"), "k")
        .with("hardness")
        .advanced()
        .help(msg("Left empty, it is 0.185, or 0.175 for a brittle metal."));
    in.section(msg("Tension or compression test"));
    in.add("specimen_diameter", job.specimenDiameter, msg("Diameter before the test"), "d_0");
    in.table<readingColumns>("test_points", job.readings, msg("Readings in the plastic range"));
    in.section(msg("Estimate"));
    in.choice("method", job.method, msg("Method"), methodChoices())
        .help(msg("Left empty, it is the first that the data allow."));
    in.add("shear_strain", job.shearStrain, msg("Shear strain of the cut"), "ε").advanced();
}

void shearCurveOutputs(Outputs& out, const FlowCurve& curve)
{
    out.add("fit_coefficient", curve.coefficient, msg("Coefficient of the shear curve"), "K");
    out.add("fit_exponent", curve.exponent, msg("Exponent of the shear curve"), "m");
}

void flowCurveOutputs(Outputs& out, const FlowCurve& curve)
{
    out.add("flow_coefficient", curve.coefficient, msg("Coefficient of the flow curve"), "K′");
    out.add("flow_exponent", curve.exponent, msg("Exponent of the flow curve"), "m′");
}

void outputs(Outputs& out, const ShearStressEstimates& result)
{
    out.add("shear_stress", result.chosen.stress, msg("Shear stress"), "τ").headline();
    out.choice("method", result.chosen.method, msg("Method"), methodChoices()).headline();
    for (const Choice& method : methodChoices())
        out.add("by_" + method.name, result.by(static_cast<ShearStressMethod>(method.code)), method.label);
    out.group<shearCurveOutputs>(result.shearCurve);
    out.group<flowCurveOutputs>(result.flowCurve);
}

Text answer(const ShearStressJob& /*job*/, const ShearStressEstimates& result)
{
    return msg("Expect a shear stress of about %1 in cutting.", result.chosen.stress);
}

} // namespace

Calculator shearStressCalculator()
{
    const auto reading = [](double load, double diameter) { return Record{{"load", load}, {"diameter", diameter}}; };
    return define<inputs, estimateShearStress, outputs, answer, drawShearStress>({
        .id = "mechanics.shear_stress",
        .title = msg("Shear stress in cutting"),
        .question = msg("From a tensile test or a hardness, at what stress will this metal shear?"),
        .source = msg("Mehta, §3.3.1, Eq. 3.27 to 3.31"),
        .keywords = msg("shear strength flow stress Zorev Bridgman Abuladze tensile test hardness"),
        .guidance = msg("A chip is strained about ten times as far as a test piece before it necks, so the test’s line "
                        "has to be carried a long way. The metal hardens all that way, and ends up shearing at nearly "
                        "its tensile strength. The estimate from hardness is the odd one out."),
        .example = {{"tensile_strength", 620},
                    {"uniform_reduction", 0.16},
                    {"elongation", 0.2},
                    {"hardness", 180},
                    {"specimen_diameter", 10},
                    {"test_points",
                     List{reading(43600, 9.8), reading(47000, 9.6), reading(48300, 9.4), reading(48700, 9.15)}}},
    });
}

} // namespace swarf
