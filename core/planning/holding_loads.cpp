#include "planning/holding_loads.h"

#include <algorithm>

namespace swarf {
namespace {

bool gripsRoundWork(std::string_view calc)
{
    return calc == "clamping.chuck" || calc == "clamping.collet";
}

/// A milling cutter's force comes in blows, and the part must stay put under the hardest.
Force greatestSideForce(const CutLoad& load)
{
    constexpr Ratio radialShare = 0.4;
    if (load.peakToothForce)
        return std::max(load.cuttingForce, *load.peakToothForce) * hypot(1.0, radialShare);
    return hypot(load.cuttingForce, load.radialForce.value_or(0_newton));
}

/// Kienzle's thrust is that of a split-point carbide drill; a chisel edge pushes up to three times as hard.
Force drillThrust(const CutLoad& load, const Tool* tool)
{
    const bool carbide = tool != nullptr && tool->toolMaterial.find("carbide") != std::string::npos;
    return load.feedForce.value_or(0_newton) * (carbide ? 1 : 3);
}

Record gripLoads(const Plan& plan, const Step& step, const CutLoad& load)
{
    if (step.calc.starts_with("drilling."))
        return {{"cutting_force", 0},
                {"torque", load.torque.value()},
                {"feed_force", drillThrust(load, findById(plan.tools, step.tool)).value()}};
    if (!step.calc.starts_with("lathe."))
        return {{"cutting_force", greatestSideForce(load).value()}};
    // In facing it is the passive force that lies along the axis.
    const Force axial = std::max(load.feedForce.value_or(0_newton), load.radialForce.value_or(0_newton));
    return {{"cutting_force", load.cuttingForce.value()},
            {"cutting_diameter", Length(2 * load.torque / load.cuttingForce).value()},
            {"torque", 0},
            {"feed_force", axial.value()}};
}

} // namespace

bool takesCutLoads(std::string_view calc)
{
    return gripsRoundWork(calc) || calc == "clamping.force" || calc == "clamping.surface";
}

Record holdingLoads(std::string_view calc, const Record& given, const Plan& plan, const Step& step,
                    const StepResult& cut)
{
    if (!takesCutLoads(calc) || !cut.load || cut.load->cuttingForce <= 0_newton)
        return {};
    if (!gripsRoundWork(calc))
        return {{"sliding_force", greatestSideForce(*cut.load).value()}};
    Record loads = gripLoads(plan, step, *cut.load);
    if (given.has("jaw_mass") && given.has("jaw_radius") && step.calc.starts_with("lathe.") && cut.spindleSpeed)
        loads.set("spindle_speed", cut.spindleSpeed->value());
    return loads;
}

std::optional<Force> forceAskedBy(std::string_view calc, const Result& result)
{
    constexpr std::pair<std::string_view, const char*> outputs[] = {{"clamping.force", "force_per_clamp"},
                                                                    {"clamping.chuck", "clamping_force"},
                                                                    {"clamping.collet", "draw_force"},
                                                                    {"clamping.surface", "required_force"}};
    for (const auto& [id, output] : outputs) {
        if (id == calc)
            return result.outputs[output].as<Force>();
    }
    return calc.starts_with("clamping.") ? result.outputs["applied_force"].as<Force>() : std::nullopt;
}

std::optional<Force> forceGivenBy(std::string_view calc, const Result& result)
{
    if (!calc.starts_with("clamping.") || takesCutLoads(calc))
        return std::nullopt;
    return result.outputs[result.outputs.has("force") ? "force" : "clamping_force"].as<Force>();
}

const char* wantedForceInput(std::string_view calc)
{
    if (!calc.starts_with("clamping.") || takesCutLoads(calc) || calc == "clamping.booster")
        return nullptr;
    return calc == "clamping.cylinder" ? "required_force" : "clamping_force";
}

} // namespace swarf
