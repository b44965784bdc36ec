#include "library/equipment_map.h"

#include "catalog/records.h"

namespace swarf {
namespace {

/// The first of the input's choices that stands for the tool's material.
Value toolMaterialChoice(const InputSpec& input, const std::string& toolMaterial, const Material* work)
{
    std::vector<std::string> names{toolMaterial};
    if (toolMaterial.ends_with("carbide")) {
        const char group = work != nullptr && !work->cuttingGroup.empty() ? work->cuttingGroup.front() : 'P';
        const char* otherGrade = group == 'M' ? "carbide_m" : "carbide_k";
        names.insert(names.end(), {"carbide", "indexable_carbide", group == 'P' ? "carbide_p" : otherGrade});
    }
    for (const std::string& name : names) {
        if (findField(input.choices, name) != nullptr)
            return name;
    }
    return {};
}

/// Copies fields of one record to the inputs of the same meaning.
class FieldCopier {
public:
    FieldCopier(const Calculator& calculator, Record record, Text origin)
        : m_calculator(calculator), m_record(std::move(record)), m_origin(std::move(origin))
    {
    }

    /// If `value` is null, what the example had is taken away, and `lack` says why it is needed, if it is.
    void offer(std::string_view input, const Value& value, const Text& lack = {})
    {
        if (m_calculator.input(input) != nullptr)
            made.push_back({std::string(input), value, value.isNull() ? lack : m_origin});
    }

    void copy(std::initializer_list<const char*> names, const Text& lack = {})
    {
        for (const char* name : names)
            offer(name, m_record[name], lack);
    }

    /// Leaves an input alone if the record is silent on it.
    void copyIfKnown(std::string_view input, const char* field)
    {
        const Value& value = m_record[field];
        if (!value.isNull())
            offer(input, value);
    }

    SuggestedValues made;

private:
    const Calculator& m_calculator;
    Record m_record;
    Text m_origin;
};

void copyGearing(FieldCopier& copier, const Calculator& calculator, const Machine& machine)
{
    const Text noScrew = msg("%1 has no lead screw in the library. Edit the machine, or type it here.", machine.name);
    if (machine.leadScrewThreadsPerInch && calculator.input("lead_screw_threads_per_inch") != nullptr)
        copier.copy({"lead_screw_threads_per_inch"});
    else if (machine.leadScrewThreadsPerInch)
        copier.offer("lead_screw_pitch", (oneInch / *machine.leadScrewThreadsPerInch).value());
    else
        copier.copy({"lead_screw_pitch"}, noScrew);
    if (!usesDividingHead(calculator))
        copier.copy({"gears"},
                    msg("%1 has no change gears in the library. Edit the machine, or type them here.", machine.name));
    else
        copier.copyIfKnown("gears", "gears");
    copier.copy({"clearance_teeth", "min_pair_teeth", "min_train_teeth", "max_pairs", "fixed_ratio"});
}

} // namespace

SuggestedValues toolInputs(const Calculator& calculator, const Tool& tool, const Material* work)
{
    FieldCopier copier(calculator, toRecord(tool), msg("from the tool"));
    if (const InputSpec* input = calculator.input("tool_material"))
        copier.offer(input->name, toolMaterialChoice(*input, tool.toolMaterial, work),
                     msg("There are no data on this for %1.", tool.name));
    for (const char* name : {"diameter", "teeth", "pitch", "cutting_edge_angle", "point_angle", "rake_angle",
                             "nose_radius", "width_of_cut", "wheel_diameter", "wheel_width"})
        copier.copyIfKnown(name, name);
    if (tool.edgeCost > Money())
        copier.copyIfKnown("edge_cost", "edge_cost");
    if (tool.changeTime > Time())
        copier.copyIfKnown("tool_change_time", "change_time");
    return std::move(copier.made);
}

SuggestedValues machineInputs(const Calculator& calculator, const Machine& machine)
{
    FieldCopier copier(calculator, toRecord(machine), msg("from the machine"));
    copier.copy({"spindle_speeds", "min_spindle_speed", "feeds", "max_feed", "max_torque", "motor_power"});
    copier.offer("max_spindle_speed", machine.fastest() ? Value(machine.fastest()->value()) : Value());
    copier.copyIfKnown("available_power", "motor_power");
    for (const char* name : {"efficiency", "kerf", "return_ratio"})
        copier.copyIfKnown(name, name);
    if (machine.rate > HourlyRate())
        copier.copyIfKnown("machine_rate", "rate");
    copyGearing(copier, calculator, machine);
    return std::move(copier.made);
}

SuggestedValues headInputs(const Calculator& calculator, const DividingHead& head)
{
    if (!usesDividingHead(calculator))
        return {};
    FieldCopier copier(calculator, toRecord(head), msg("from the dividing head"));
    copier.copy({"head_ratio", "hole_circles", "plates"});
    const InputSpec* method = calculator.input("method");
    if (head.gears.empty() && method != nullptr && findField(method->choices, "plain") != nullptr) {
        copier.offer("method", "plain");
        copier.copy({"gears"});
    } else {
        copier.copy({"gears"},
                    msg("%1 has no change gears in the library. Edit the head, or type them here.", head.name));
    }
    return std::move(copier.made);
}

bool usesDividingHead(const Calculator& calculator)
{
    return calculator.input("hole_circles") != nullptr;
}

} // namespace swarf
