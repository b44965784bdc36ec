#include "catalog/define.h"
#include "catalog/machining/cut_fields.h"
#include "catalog/mechanics/section_fields.h"
#include "diagram/mechanics/force_drawings.h"

namespace swarf {
namespace {

/// Declares a variable and its reference, and returns the rules of both.
template <class T>
std::array<InputRule, 2> pairInputs(Inputs& in, const VariableChange& variable, Altered<T>& values)
{
    const std::string reference = std::string("reference_") + variable.name;
    in.add(reference, values.reference, msg("%1, known cut", variable.label));
    in.add(variable.name, values.value, msg("%1, new cut", variable.label));
    return {in.rule(reference), in.rule(variable.name)};
}

void angleInputs(Inputs& in, const VariableChange& variable, Altered<Angle>& values, Angle least, Angle most)
{
    for (InputRule rule : pairInputs(in, variable, values))
        rule.range(least.value(), most.value());
}

template <class T>
void rareInputs(Inputs& in, const VariableChange& variable, Altered<T>& values)
{
    for (InputRule rule : pairInputs(in, variable, values))
        rule.advanced();
}

void changeInputs(Inputs& in, TurningForcesJob& job)
{
    const std::vector<VariableChange> variables = variablesOf(job);
    const auto about = [&](CutVariable variable) { return variables[static_cast<std::size_t>(variable)]; };
    in.section(msg("What changes"));
    pairInputs(in, about(CutVariable::Depth), job.depth);
    pairInputs(in, about(CutVariable::Feed), job.feed);
    pairInputs(in, about(CutVariable::Speed), job.speed);
    angleInputs(in, about(CutVariable::Rake), job.rake, -45_deg, 45_deg);
    angleInputs(in, about(CutVariable::EdgeAngle), job.edgeAngle, 5_deg, 120_deg);
    angleInputs(in, about(CutVariable::Inclination), job.inclination, -45_deg, 45_deg);
    in.rule("reference_inclination_angle").advanced();
    in.rule("inclination_angle").advanced();
    rareInputs(in, about(CutVariable::NoseRadius), job.noseRadius);
    rareInputs(in, about(CutVariable::Strength), job.strength);
    rareInputs(in, about(CutVariable::Hardness), job.hardness);

    Choices choices;
    for (const VariableChange& each : variables)
        choices.emplace_back(each.variable, each.name, each.label);
    in.choice("chart_variable", job.charted, msg("Chart the forces against"), choices)
        .help(msg("One whose value in the known cut is given. Left empty, it is the first that changes."));
}

void inputs(Inputs& in, TurningForcesJob& job)
{
    in.section(msg("The known cut"));
    in.choice("material", job.metal, msg("Material"),
              {{ScaledMetal::Steel, "steel", msg("Steel")}, {ScaledMetal::CastIron, "cast_iron", msg("Cast iron")}});
    in.choice(
        "tool_material", job.tool, msg("Tool material"),
        {{ForceLawTool::Carbide, "carbide", msg("Carbide")}, {ForceLawTool::Hss, "hss", msg("High-speed steel")}});
    in.add("reference_cutting_force", job.referenceForces[0], msg("Known cutting force"), "F_{c0}");
    in.add("reference_radial_force", job.referenceForces[1], msg("Known radial force"), "F_{r0}");
    in.add("reference_feed_force", job.referenceForces[2], msg("Known feed force"), "F_{f0}");
    changeInputs(in, job);
    in.add("speed_exponent", job.speedExponent, msg("Speed exponent of the cutting force"))
        .range(0, 1)
        .estimate()
        .advanced();
    efficiencyInput(in, job.efficiency);
}

void outputs(Outputs& out, const TurningForces& result)
{
    out.add("cutting_force", result.forces[0], msg("Cutting force"), "F_c").headline();
    out.add("radial_force", result.forces[1], msg("Radial force"), "F_r").headline();
    out.add("feed_force", result.forces[2], msg("Feed force"), "F_f").headline();
    out.add("cutting_factor", result.factors[0], msg("Factor on the cutting force"), "K_c").headline();
    out.add("radial_factor", result.factors[1], msg("Factor on the radial force"), "K_r");
    out.add("feed_factor", result.factors[2], msg("Factor on the feed force"), "K_f");
    out.add("resultant_force", result.resultant, msg("Resultant"), "R");
    out.group<drivePowerOutputs>(result.power);
}

Text answer(const TurningForcesJob& /*job*/, const TurningForces& result)
{
    return msg("The cutting force becomes %1 of what it was, the radial force %2 and the feed force %3.",
               percent(result.factors[0]), percent(result.factors[1]), percent(result.factors[2]));
}

} // namespace

Calculator turningForceCalculator()
{
    return define<inputs, scaleTurningForces, outputs, answer, drawTurningForces>({
        .id = "force.turning",
        .title = msg("Changing a turning cut"),
        .question = msg("I have measured one cut. How do the forces move when I alter it?"),
        .source = msg("Mehta, §3.5, Eq. 3.59 to 3.71, Tables 3.4 and 3.5"),
        .keywords = msg("turning force exponent feed depth rake nose radius radial deflection slender"),
        .guidance = msg("This example halves the depth and doubles the feed. The chip’s area is the same, yet every "
                        "force falls. For slender work, watch the radial force: a square edge, more rake and a small "
                        "nose all bring it down."),
        .example = {{"reference_cutting_force", 1800},
                    {"reference_radial_force", 650},
                    {"reference_feed_force", 550},
                    {"reference_depth_of_cut", 4},
                    {"depth_of_cut", 2},
                    {"reference_feed", 0.2},
                    {"feed", 0.4},
                    {"reference_cutting_speed", 140},
                    {"chart_variable", "feed"}},
    });
}

} // namespace swarf
