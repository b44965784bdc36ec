#include "planning/cut_load.h"

#include "base/refusal.h"
#include "mechanics/kienzle.h"
#include "units/angle.h"

namespace swarf {
namespace {

/// What the step was given or found, whichever has the name.
class CutValues {
public:
    explicit CutValues(const Result& result) : m_result(result) {}

    template <class T>
    [[nodiscard]] std::optional<T> find(std::string_view name) const
    {
        return (m_result.outputs.has(name) ? m_result.outputs : m_result.inputs)[name].as<T>();
    }

    template <class T>
    [[nodiscard]] T need(std::string_view name, const Text& what) const
    {
        const std::optional<T> value = find<T>(name);
        if (!value)
            refuse(name == "pass_depth" ? "depth_of_cut" : name, what);
        return *value;
    }

    [[nodiscard]] Length passDepth() const { return need<Length>("pass_depth", msg("the depth of cut")); }
    [[nodiscard]] Length diameter() const { return need<Length>("diameter", msg("the diameter")); }
    [[nodiscard]] const std::string& operation() const { return m_result.inputs["operation"].text(); }

private:
    const Result& m_result;
};

EdgeCut turningCut(const CutValues& values)
{
    EdgeCut cut{.operation = CutKind::Turning,
                .feed = values.need<Feed>("feed", msg("the feed")),
                .depthOfCut = values.passDepth()};
    cut.speeds.diameter = values.diameter();
    if (values.operation() == "boring")
        cut.speeds.diameter = values.find<Length>("final_diameter").value_or(values.diameter() + 2 * cut.depthOfCut);
    if (values.operation() != "parting" && values.operation() != "grooving")
        cut.cuttingEdgeAngle = values.find<Angle>("cutting_edge_angle").value_or(90_deg);
    return cut;
}

EdgeCut drillingCut(const CutValues& values)
{
    // The calculator has chosen the point angle where none was given; its lip shows which.
    const Ratio lipSine = values.need<Length>("depth_of_cut", msg("the diameter")) /
                          values.need<Length>("width_of_cut", msg("the point angle"));
    return {.operation = CutKind::Drilling,
            .speeds = {.diameter = values.diameter()},
            .feed = values.need<Feed>("feed", msg("the feed")),
            .teeth = values.find<int>("teeth"),
            .pointAngle = 2 * arcSin(std::min(lipSine, 1.0)),
            .initialDiameter = values.find<Length>("initial_diameter").value_or(0_mm)};
}

EdgeCut millingCut(const CutValues& values, CutKind kind)
{
    const bool fullWidth = values.operation() == "slot" || values.operation() == "keyway";
    return {.operation = kind,
            .speeds = {.diameter = values.diameter()},
            .feedRate = values.need<FeedRate>("feed_rate", msg("the feed")),
            .depthOfCut = values.passDepth(),
            .widthOfCut = fullWidth ? values.diameter() : values.need<Length>("width_of_cut", msg("the width of cut")),
            .teeth = values.need<int>("teeth", msg("the number of teeth")),
            .cuttingEdgeAngle = values.find<Angle>("cutting_edge_angle").value_or(90_deg),
            .position = values.operation() == "edge" ? CutterPosition::Flush : CutterPosition::Centred,
            .offset = values.find<Length>("offset").value_or(0_mm)};
}

EdgeCut cutOf(std::string_view calc, const CutValues& values)
{
    if (calc.starts_with("milling."))
        return millingCut(values, calc == "milling.slab" ? CutKind::PlainMilling : CutKind::FaceMilling);
    return calc == "drilling.hole" ? drillingCut(values) : turningCut(values);
}

} // namespace

bool hasLoad(std::string_view calculatorId)
{
    return calculatorId == "lathe.turning" || calculatorId == "lathe.facing" || calculatorId == "drilling.hole" ||
           calculatorId.starts_with("milling.");
}

CutLoad loadOf(const StepContext& context, const Result& result, Working& work)
{
    const Material& material = context.plan.part.material;
    if (!material.unitCuttingForce)
        refuse("", msg("the material’s unit cutting force"));

    const CutValues values(result);
    KienzleJob job{.cut = cutOf(context.step.calc, values),
                   .law = {.unitForce = material.unitCuttingForce, .exponent = material.thicknessExponent}};
    job.cut.speeds.cutting = values.need<CuttingSpeed>("cutting_speed", msg("the speed"));
    if (context.tool != nullptr)
        job.rakeAngle = std::clamp(context.tool->rakeAngle.value_or(0_deg), -30_deg, 40_deg);
    if (context.machine != nullptr)
        job.efficiency = context.machine->efficiency;

    const KienzleForces forces = kienzleForces(job, work);
    const CutLoad load{.cuttingForce = forces.cuttingForce,
                       .torque = forces.torque.value(),
                       .motorPower = forces.power.value().motor,
                       .feedForce = forces.feedForce ? forces.feedForce : forces.thrustForce,
                       .radialForce = forces.radialForce,
                       .peakToothForce = forces.peakToothForce};
    if (!std::isfinite(load.motorPower.value()) || !std::isfinite(load.torque.value()))
        refuse("", msg("sizes that a machine could cut"));
    return load;
}

Ratio shareOfMachine(const CutLoad& load, const Machine& machine)
{
    const Ratio ofPower = machine.motorPower ? load.motorPower / *machine.motorPower : 0;
    const Ratio ofTorque = machine.maxTorque ? load.torque / *machine.maxTorque : 0;
    return std::max(ofPower, ofTorque);
}

} // namespace swarf
