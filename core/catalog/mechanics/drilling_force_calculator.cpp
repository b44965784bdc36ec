#include "catalog/define.h"
#include "catalog/machining/cut_fields.h"
#include "catalog/mechanics/section_fields.h"
#include "diagram/mechanics/force_drawings.h"

namespace swarf {
namespace {

InputRule forOwnLaw(InputRule rule)
{
    return rule.when("method", {"power_law"});
}

void lawInputs(Inputs& in, const std::string& prefix, DrillLaw& law, const Text& name, const char* unit)
{
    forOwnLaw(in.required(prefix + "_constant", law.constant, msg("%1 constant", name), "C")).above(0).unit(unit);
    forOwnLaw(in.add(prefix + "_diameter_exponent", law.diameterExponent, msg("%1: exponent of diameter", name), "x"))
        .atMost(3);
    forOwnLaw(in.add(prefix + "_feed_exponent", law.feedExponent, msg("%1: exponent of feed", name), "y")).atMost(3);
}

void inputs(Inputs& in, DrillForcesJob& job)
{
    in.section(msg("Cut"));
    knownSpeedInputs(in, job.speeds);
    in.rule("diameter").required().help({});
    in.required("feed", job.feed, msg("Feed"), "f");
    in.section(msg("Material"));
    in.choice("method", job.method, msg("Formulas"),
              {{DrillForceMethod::Handbook, "handbook", msg("Handbook")},
               {DrillForceMethod::ShawOxford, "shaw_oxford", msg("Shaw and Oxford, for steel")},
               {DrillForceMethod::PowerLaw, "power_law", msg("Own constants")}});
    in.choice("material", job.metal, msg("Material"),
              {{DrilledMetal::Steel, "steel", msg("Steel")},
               {DrilledMetal::Stainless, "stainless_steel", msg("Stainless steel")},
               {DrilledMetal::HeatResistant, "heat_resistant_steel", msg("Heat-resistant steel")},
               {DrilledMetal::CastIron, "cast_iron", msg("Cast iron")}})
        .when("method", {"handbook"});
    in.choice("tool_material", job.tool, msg("Tool material"),
              {{ForceLawTool::Hss, "hss", msg("High-speed steel")}, {ForceLawTool::Carbide, "carbide", msg("Carbide")}})
        .when("method", {"handbook"});
    in.add("tensile_strength", job.tensileStrength, msg("Tensile strength"), "σ_u")
        .when("method", {"handbook"})
        .when("material", {"steel"});
    in.add("hardness", job.hardness, msg("Hardness"), "HB")
        .when("method", {"handbook", "shaw_oxford"})
        .help(msg("Needed for cast iron, and for Shaw and Oxford’s formulas."));
    lawInputs(in, "torque", job.torqueLaw, msg("Torque"), "N·m");
    lawInputs(in, "thrust", job.thrustLaw, msg("Thrust"), "N");
    efficiencyInput(in, job.efficiency);
}

void edgeColumns(Outputs& out, const DrillEdgeShare& share)
{
    out.choice("edge", share.edge, msg("Edge"),
               {{DrillEdge::Lips, "lips", nameOf(DrillEdge::Lips)},
                {DrillEdge::Margins, "margins", nameOf(DrillEdge::Margins)},
                {DrillEdge::Chisel, "chisel", nameOf(DrillEdge::Chisel)}});
    out.add("thrust_force", share.thrust, msg("Thrust"));
    out.add("torque", share.torque, msg("Torque"));
}

void outputs(Outputs& out, const DrillForces& result)
{
    out.add("torque", result.torque, msg("Torque"), "M").headline();
    out.add("thrust_force", result.thrust, msg("Thrust"), "F_t").headline();
    out.group<drivePowerOutputs>(result.power);
    knownSpeedOutputs(out, result.speeds);
    out.table<edgeColumns>("edges", result.edges, msg("What each edge takes"));
}

Text answer(const DrillForcesJob& /*job*/, const DrillForces& result)
{
    return msg("The drill needs a torque of %1 and a thrust of %2.", result.torque, result.thrust);
}

} // namespace

Calculator drillingForceCalculator()
{
    return define<inputs, twistDrillForces, outputs, answer, drawDrillForces>({
        .id = "force.drilling",
        .title = msg("Drilling torque and thrust"),
        .question = msg("How hard must the machine turn and push a twist drill into solid metal?"),
        .source = msg("Mehta, §3.3.3 and Table 3.2; Shaw and Oxford’s formulas"),
        .keywords = msg("twist drill torque thrust power chisel edge pilot hole web thinning Shaw Oxford"),
        .guidance = msg("The chisel edge hardly cuts, yet it takes more than half of the thrust and almost none of the "
                        "torque. That is what a pilot hole or a thinned web saves. Double the diameter and the thrust "
                        "doubles, but the torque grows fourfold."),
        .example = {{"diameter", 20}, {"feed", 0.25}, {"cutting_speed", 25}, {"tensile_strength", 650}},
    });
}

} // namespace swarf
