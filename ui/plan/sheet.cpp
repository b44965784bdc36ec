#include "plan/sheet.h"

#include "catalog/records.h"
#include "planning/editing.h"
#include "planning/plan_text.h"
#include "units/unit_table.h"
#include "units/writing.h"

namespace swarf {
namespace {

SheetColumn numberColumn(const PlanSession& session, const Text& heading, Measure measure, const Text& name)
{
    const std::string unit(unitOf(measure, session.presenter().units));
    return {session.words(notation("%1\n%2", heading, unit)), session.words(name)};
}

SheetColumn textColumn(const PlanSession& session, const Text& heading)
{
    return {session.words(heading), {}, true};
}

QString fixed(double value, int decimals)
{
    return QString::fromStdString(writeFixed(value, decimals));
}

template <class T>
SheetCell fieldCell(const QString& text, const char* name, const Value& typed, bool suggested = false)
{
    return {.text = text,
            .suggested = suggested,
            .field = findField(fieldsOf<T>(), name),
            .typed = suggested ? Value() : typed};
}

class StepCells {
public:
    StepCells(const PlanSession& session, StepPlace place)
        : m_session(session), m_step(session.plan().operations[place.operation].steps[place.index]),
          m_result(session.evaluation().step(place))
    {
    }

    [[nodiscard]] std::vector<SheetCell> all(bool feedAsRate) const
    {
        const bool grinding = m_step.calc.starts_with("grinding.");
        const char* strokes = m_step.calc == "shaping.surface" ? "stroke_rate" : "spindle_speed";
        const char* after = m_step.calc == "lathe.facing" ? "inner_diameter" : "final_diameter";
        return {fieldCell<Step>(m_session.words(stepTitle(m_step)), "text", m_step.text),
                size("diameter"),
                size(after),
                size("length"),
                input("depth_of_cut", m_result.depth),
                {m_result.passes ? QString::number(*m_result.passes) : QString()},
                feedAsRate ? input("feed_rate", m_result.feedRate) : input("feed", m_result.feed),
                input(grinding ? "work_spindle_speed" : strokes, m_result.spindleSpeed),
                input(grinding ? "work_speed" : "cutting_speed", m_result.cuttingSpeed),
                {shown(m_result.load ? std::optional(m_result.load->motorPower) : std::nullopt)},
                time()};
    }

private:
    template <class T>
    [[nodiscard]] QString shown(std::optional<T> value) const
    {
        return value ? m_session.words(bare(*value)) : QString();
    }

    /// Shows what the machine really does, and edits what was asked for.
    template <class T>
    [[nodiscard]] SheetCell input(const char* name, std::optional<T> real) const
    {
        const InputSpec* field = m_result.calculator != nullptr ? m_result.calculator->input(name) : nullptr;
        const Value& typed = m_step.inputs[name];
        const QString text =
            typed.isText() && !real ? QString::fromStdString(typed.text()) : shown(real ? real : typed.as<T>());
        return {text, typed.isNull(), field, true, typed};
    }

    [[nodiscard]] SheetCell size(const char* name) const
    {
        const std::optional<Length> used = m_result.result ? m_result.result->inputs[name].as<Length>() : std::nullopt;
        return input(name, used > 0_mm ? used : std::nullopt);
    }

    [[nodiscard]] SheetCell time() const
    {
        if (m_step.isComputed())
            return {m_result.result ? fixed(m_result.machiningTime.value(), 2) : QStringLiteral("?")};
        return fieldCell<Step>(m_step.time ? fixed(m_step.time->value(), 2) : QStringLiteral("?"), "time",
                               m_step.time ? Value(m_step.time->value()) : Value());
    }

    const PlanSession& m_session;
    const Step& m_step;
    const StepResult& m_result;
};

std::vector<SheetCell> operationCells(const PlanSession& session, std::size_t index)
{
    const Operation& operation = session.plan().operations[index];
    const OperationResult& result = session.evaluation().operations[index];
    const Machine* machine = findById(session.plan().machines, operation.machine);
    const auto timeCell = [&](const char* name, Time time) {
        return fieldCell<Operation>(session.words(bare(time)), name, time.value(),
                                    isSuggested(operation.suggested, name));
    };
    return {fieldCell<Operation>(session.words(operationTitle(session.plan(), operation)), "name", operation.name),
            {QString::fromStdString(machine != nullptr ? machine->name : operation.machine)},
            timeCell("setup_time", operation.setupTime),
            timeCell("handling_time", operation.handlingTime),
            {fixed(result.machiningTime.value(), 2)},
            {fixed(result.pieceTime.value(), 2)},
            {fixed(result.cost.value(), 2)}};
}

} // namespace

Sheet routeSheet(const PlanSession& session)
{
    Sheet sheet{{textColumn(session, msg("Operation")),
                 textColumn(session, msg("Machine")),
                 numberColumn(session, msg("Set-up"), Measure::Time, msg("Set-up time of the batch")),
                 numberColumn(session, msg("Handling"), Measure::Time, msg("Loading and unloading one piece")),
                 numberColumn(session, msg("Cutting"), Measure::Time, msg("Machining time of one piece")),
                 numberColumn(session, msg("Piece"), Measure::Time, msg("Piece time, with its allowance")),
                 {session.words(msg("Cost\n%1", session.plan().currency)), session.words(msg("Cost of one piece"))}}};
    for (std::size_t index = 0; index < session.plan().operations.size(); ++index)
        sheet.rows.push_back({{RouteItem::Kind::Operation, index}, operationCells(session, index)});
    return sheet;
}

Sheet stepSheet(const PlanSession& session, std::size_t operation)
{
    const Machine* machine = findById(session.plan().machines, session.plan().operations[operation].machine);
    const bool feedAsRate = machine != nullptr && machine->kind == MachineKind::Mill;
    Sheet sheet{{textColumn(session, msg("Step")),
                 numberColumn(session, notation("D"), Measure::Length, msg("Diameter before the cut, or of the tool")),
                 numberColumn(session, notation("d"), Measure::Length, msg("Diameter after the cut")),
                 numberColumn(session, notation("L"), Measure::Length, msg("Length")),
                 numberColumn(session, notation("t"), Measure::Length, msg("Depth of each pass")),
                 numberColumn(session, notation("i"), Measure::Count, msg("Passes or holes")),
                 feedAsRate ? numberColumn(session, notation("F"), Measure::FeedRate, msg("Feed rate"))
                            : numberColumn(session, notation("f"), Measure::Feed, msg("Feed")),
                 numberColumn(session, notation("n"), Measure::SpindleSpeed, msg("Spindle speed")),
                 numberColumn(session, notation("v"), Measure::CuttingSpeed, msg("Cutting speed")),
                 numberColumn(session, notation("P"), Measure::Power, msg("Motor power")),
                 numberColumn(session, notation("T"), Measure::Time, msg("Machining time"))}};
    for (std::size_t index = 0; index < session.plan().operations[operation].steps.size(); ++index)
        sheet.rows.push_back(
            {{RouteItem::Kind::Step, operation, index}, StepCells(session, {operation, index}).all(feedAsRate)});
    return sheet;
}

} // namespace swarf
