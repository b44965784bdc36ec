#include "planning/setup_study/carried_values.h"

#include "planning/holding_loads.h"
#include "units/rounding.h"

namespace swarf {
namespace {

/// Collects the values that there are, for the inputs that the calculator has.
class Carrier {
public:
    explicit Carrier(const Calculator& calculator) : m_calculator(calculator) {}

    void add(const std::string& name, const Value& value, const Text& origin)
    {
        if (!value.isNull() && m_calculator.input(name) != nullptr)
            values.push_back({name, value, origin});
    }

    SuggestedValues values;

private:
    const Calculator& m_calculator;
};

Text originOf(StudyStage stage)
{
    return msg("from “%1”", studyStages()[stage].title);
}

Value inputOf(const StageResult& stage, const char* name)
{
    return stage.result != nullptr ? stage.result->inputs[name] : Value();
}

Value outputOf(const StageResult& stage, const char* name)
{
    return stage.result != nullptr ? stage.result->outputs[name] : Value();
}

StudyStage stageDrivenBy(StudyStage device)
{
    return device == StudyStage::Device ? StudyStage::Holding : StudyStage::Device;
}

std::optional<Force> forceAskedOf(StudyStage device, const StudyResults& earlier)
{
    const StageResult& driven = earlier[stageDrivenBy(device)];
    return driven.result != nullptr ? forceAskedBy(driven.calculator->id(), *driven.result) : std::nullopt;
}

void carryToHolding(Carrier& carrier, const StageResult& locate)
{
    const Text origin = originOf(StudyStage::Locate);
    if (locate.is("locating.v_block"))
        carrier.add("scheme", "v_block", origin);
    carrier.add("v_angle", inputOf(locate, "v_angle"), origin);
    carrier.add("diameter", inputOf(locate, locate.is("locating.pin") ? "hole" : "diameter"), origin);
}

void carryToDevice(Carrier& carrier, StudyStage stage, const Calculator& calculator, const StudyResults& earlier)
{
    const std::optional<Force> asked = forceAskedOf(stage, earlier);
    const char* input = wantedForceInput(calculator.id());
    if (asked && *asked > 0_newton && input != nullptr)
        carrier.add(input, roundUpTo(*asked, 1_newton).value(), originOf(stageDrivenBy(stage)));
}

/// The part's locating error is one more link between the bush or index plate and the drawing's datum.
void carryToGuide(Carrier& carrier, const StageResult& locate)
{
    const Text origin = originOf(StudyStage::Locate);
    carrier.add("tolerance", inputOf(locate, "tolerance"), origin);
    carrier.add("process_error", inputOf(locate, "process_error"), origin);
    carrier.add("datum_tolerance", outputOf(locate, "locating_error"), msg("the part’s locating error"));
}

void carryToPayback(Carrier& carrier, const Record& given, const StudyResults& earlier)
{
    const StageResult& selection = earlier[StudyStage::Class];
    const Text origin = originOf(StudyStage::Class);
    carrier.add("fixture_class", outputOf(selection, "recommended"), origin);
    if (const Value monthly = inputOf(selection, "monthly_volume"); monthly.isNumber())
        carrier.add("annual_volume", 12 * monthly.number(), origin);
    if (!given.has("saving_per_piece"))
        carrier.add("time_with", inputOf(selection, "piece_time"), origin);
    carrier.add("cost", outputOf(earlier[StudyStage::Price], "cost"), originOf(StudyStage::Price));
}

List withAndWithoutFixture(const Calculator& comparison, const Record& payback, const Presenter& presenter)
{
    const std::vector<InputSpec>& columns = comparison.input("alternatives")->columns;
    Record with{{"name", presenter.plain(findField(columns, "fixture_class")->shown(payback["fixture_class"]))},
                {"piece_time", payback["time_with"]}};
    for (const InputSpec& column : columns) {
        if (payback.has(column.name))
            with.set(column.name, payback[column.name]);
    }
    if (payback.has("labour_rate_with"))
        with.set("labour_rate", payback["labour_rate_with"]);
    return {Record{{"name", presenter.plain(msg("As now"))},
                   {"fixture_class", "general_purpose"},
                   {"cost", 0},
                   {"piece_time", payback["time_without"]},
                   {"labour_rate", payback["labour_rate"]}},
            with};
}

void carryToComparison(Carrier& carrier, const Calculator& calculator, const StudyResults& earlier,
                       const Presenter& presenter)
{
    const StageResult& payback = earlier[StudyStage::Payback];
    const Text origin = originOf(StudyStage::Payback);
    for (const char* name : {"annual_volume", "overhead", "interest_rate", "upkeep_rate", "tax_rate"})
        carrier.add(name, inputOf(payback, name), origin);
    if (!inputOf(payback, "time_with").isNull())
        carrier.add("alternatives", withAndWithoutFixture(calculator, payback.result->inputs, presenter),
                    msg("without the fixture and with it; add any others"));
    else if (const Result* selection = earlier[StudyStage::Class].result)
        carrier.add("alternatives", alternativesOfClasses(*selection, presenter), originOf(StudyStage::Class));
}

void carryFromOperation(Carrier& carrier, const Record& given, const Plan& plan, const Evaluation& evaluation,
                        std::size_t at)
{
    const Operation& operation = plan.operations[at];
    const Text origin = msg("from operation %1", std::to_string(operation.number));
    const Time pieceTime = evaluation.operations[at].pieceTime;
    if (given.has("saving_per_piece") || pieceTime <= 0_min)
        return;
    carrier.add("piece_time", pieceTime.value(), origin);
    carrier.add("time_with", pieceTime.value(), origin);
    if (const Machine* machine = findById(plan.machines, operation.machine))
        carrier.add("labour_rate", machine->rate.value(), origin);
}

} // namespace

SuggestedValues carriedValues(StudyStage stage, const Calculator& calculator, const Record& given,
                              const StudyResults& earlier, const Presenter& presenter)
{
    using enum StudyStage;
    Carrier carrier(calculator);
    if (stage == Holding)
        carryToHolding(carrier, earlier[Locate]);
    else if (stage == Device || stage == Drive)
        carryToDevice(carrier, stage, calculator, earlier);
    else if (stage == Bush || stage == Index)
        carryToGuide(carrier, earlier[Locate]);
    else if (stage == Payback)
        carryToPayback(carrier, given, earlier);
    else if (stage == Compare)
        carryToComparison(carrier, calculator, earlier, presenter);
    return carrier.values;
}

SuggestedValues valuesOfStep(const Calculator& calculator, const Record& given, const Plan& plan,
                             const Evaluation& evaluation, StepPlace place)
{
    const Operation& operation = plan.operations.at(place.operation);
    const Step& step = operation.steps.at(place.index);
    const StepResult& cut = evaluation.step(place);
    const Text origin = msg("from step %1.%2", std::to_string(operation.number), place.index + 1);
    Carrier carrier(calculator);
    for (const Field& load : holdingLoads(calculator.id(), given, plan, step, cut))
        carrier.add(load.name, load.value, origin);
    if (calculator.id() == "jig.bush" && step.calc == "drilling.hole" && cut.result) {
        carrier.add("diameter", cut.result->inputs["diameter"], origin);
        carrier.add("hole_depth", cut.result->inputs["length"], origin);
    }
    carryFromOperation(carrier, given, plan, evaluation, place.operation);
    return carrier.values;
}

void checkDeviceForce(StudyStage stage, const Calculator& calculator, const StudyResults& earlier, Result& result)
{
    const std::optional<Force> given = forceGivenBy(calculator.id(), result);
    const std::optional<Force> asked = given ? forceAskedOf(stage, earlier) : std::nullopt;
    if (!asked)
        return;
    const Text shortfall = msg("It gives %1, and the set-up needs %2.", *given, *asked);
    if (!result.working.check(
            {msg("Force for the set-up"), !exceeds(*asked, *given), amountOf(*given - *asked), shortfall}))
        result.answer = msg("Not enough. %1", shortfall);
}

List alternativesOfClasses(const Result& selection, const Presenter& presenter)
{
    List rows;
    for (const Value& name : selection.outputs["suitable"].list()) {
        Record row{{"name", presenter.plain(findField(selection.outputSpecs, "recommended")->shown(name))},
                   {"fixture_class", name}};
        if (selection.inputs.has("piece_time"))
            row.set("piece_time", selection.inputs["piece_time"]);
        rows.emplace_back(row);
    }
    return rows;
}

} // namespace swarf
