#include "catalog/machining/gearing/chart_jobs.h"

#include "base/refusal.h"
#include "catalog/machining/gearing/gearing_fields.h"

namespace swarf {
namespace {

Record readInto(const Inputs& in, const Record& known, const Record& typed)
{
    Record given;
    for (const InputSpec& input : in.specs()) {
        const Value& value = known[input.name];
        if (!value.isNull() && value != Value(List()))
            given.set(input.name, value);
    }
    for (const Field& field : typed)
        assignInput(given, in.specs(), field.name, field.value);
    given.merge(typed);
    Working work = Working::silent();
    std::ignore = in.read(given, work);
    return given;
}

int countIn(const Value& value)
{
    return static_cast<int>(value.number());
}

} // namespace

ThreadChartJob readThreadChartJob(const Record& known, const Record& typed)
{
    ThreadChartJob job;
    Inputs in;
    latheGearingInputs(in, job.screw, job.train.kit);
    reversedDriveInput(in, job.train.reversedDrive);
    const Record given = readInto(in, known, typed);
    if (!given.has("gears") && !given.has("gear_set"))
        refuse("gears", msg("The chart needs the lathe’s change gears, as a list or as a standard set."));
    return job;
}

DivisionChartJob readDivisionChartJob(const Record& known, const Record& typed)
{
    DivisionChartJob job;
    ChangeGearKit kit{NamedGearSet::HeadGears};
    IndexingMethod method = IndexingMethod::Automatic;
    Inputs in;
    indexHeadInputs(in, job.head);
    gearKitInputs(in, kit);
    in.choice("method", method, msg("Method"), indexingMethods());
    const Record given = readInto(in, known, typed);
    if (method != IndexingMethod::Plain && (given.has("gears") || given.has("gear_set")))
        job.kit = kit;
    return job;
}

SuggestedValues standardSetLists(const Calculator& calculator, const Record& given)
{
    const auto codeOf = [&](const InputSpec& set) {
        const Choice* chosen = findField(set.choices, given[set.name].text());
        return chosen != nullptr ? chosen->code : codeOfChoice(set.choices, set.defaultValue.text());
    };
    const auto listOf = [](const std::vector<int>& numbers) { return List(numbers.begin(), numbers.end()); };
    const Text origin = msg("a standard set: type or pick your own");
    SuggestedValues lists;
    if (const InputSpec* set = calculator.input("gear_set"); set != nullptr && !given.has("gears"))
        lists.push_back({"gears", listOf(ChangeGearKit{static_cast<NamedGearSet>(codeOf(*set))}.gears()), origin});
    if (const InputSpec* set = calculator.input("plates"); set != nullptr && !given.has("hole_circles"))
        lists.push_back(
            {"hole_circles", listOf(IndexHead{.named = static_cast<NamedPlates>(codeOf(*set))}.circles()), origin});
    return lists;
}

std::vector<CrankPosition> tickListOf(const Result& result)
{
    const Record& outputs = result.outputs;
    if (outputs.has("whole_turns")) {
        const int divisions = countIn(result.inputs[result.inputs.has("divisions") ? "divisions" : "teeth"]);
        return crankPositions(
            {countIn(outputs["whole_turns"]), countIn(outputs["holes"]), countIn(outputs["hole_circle"])}, divisions);
    }
    std::vector<CrankPosition> positions;
    for (const Value& row : outputs["positions"].list())
        positions.push_back({countIn(row["division"]), Angle(row["angle"].number()), countIn(row["total_turns"]),
                             countIn(row["hole"]), countIn(row["hole_circle"]), countIn(row["start_passes"]),
                             Angle(row["angle_error"].number())});
    return positions;
}

} // namespace swarf
