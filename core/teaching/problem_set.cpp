#include "teaching/problem_set.h"

#include "base/refusal.h"
#include "units/unit_table.h"

#include <algorithm>
#include <random>

namespace swarf {
namespace {

constexpr int triesForEachProblem = 60;
constexpr Ratio widestChange = 0.25;
constexpr double widestTurn = 6;

/// Three digits at most, as every measure shows at least three: the last is a 0 or 5 where that is fine enough.
double roundNumber(double value, bool fine)
{
    if (value == 0)
        return 0;
    const double decade = std::pow(10, std::floor(std::log10(abs(value))));
    const double coarseStep = abs(value) < 3 * decade ? decade / 20 : decade / 10;
    const double step = fine ? decade / 100 : coarseStep;
    return std::round(value / step) * step;
}

class Varier {
public:
    explicit Varier(const ProblemSetOptions& options) : m_engine(options.seed), m_units(options.units) {}

    Record varied(const Calculator& calculator, Record inputs)
    {
        for (const InputSpec& input : calculator.inputs()) {
            const Value& value = inputs[input.name];
            if (input.kind == FieldKind::Table && value.isList())
                inputs.set(input.name, variedTable(input, value.list()));
            else if (input.kind == FieldKind::Number && value.isNumber() && value != input.defaultValue)
                inputs.set(input.name, variedNumber(input, value.number()));
        }
        return inputs;
    }

private:
    /// From −1 to 1. The standard fixes the engine's numbers, but not those of its distributions.
    double draw() { return 2 * static_cast<double>(m_engine()) / std::mt19937::max() - 1; }

    [[nodiscard]] double rounded(const FieldSpec& field, double value, bool fine) const
    {
        const Conversion shown = displayConversion(field.measure, m_units);
        return shown.forward(roundNumber(shown.back(value), fine));
    }

    double variedNumber(const InputSpec& input, double value)
    {
        const double next = input.measure == Measure::Angle
                                ? std::round(value + widestTurn * draw())
                                : rounded(input, value * (1 + widestChange * draw()), false);
        return input.range.contains(next) && !input.advanced ? next : value;
    }

    /// One column is scaled as a whole, which keeps the trend of the readings.
    List variedTable(const InputSpec& table, const List& rows)
    {
        const auto column = std::ranges::find_if(
            table.columns, [](const InputSpec& each) { return each.required && each.kind == FieldKind::Number; });
        if (column == table.columns.end())
            return rows;
        const Ratio factor = 1 + widestChange * draw();
        List scaled;
        for (const Value& row : rows) {
            Record cells = row.record();
            if (const Value& cell = row[column->name]; cell.isNumber())
                cells.set(column->name, rounded(*column, cell.number() * factor, true));
            scaled.emplace_back(std::move(cells));
        }
        return scaled;
    }

    std::mt19937 m_engine;
    UnitSystem m_units;
};

std::optional<Result> solved(const Calculator& calculator, const Record& inputs)
{
    try {
        return calculator.run(inputs);
    } catch (const Refusal&) {
        return std::nullopt;
    }
}

} // namespace

std::vector<Result> problemVariants(const Calculator& calculator, const Result& model, const ProblemSetOptions& options)
{
    Varier varier(options);
    std::vector<Result> problems;
    for (int tries = 0; std::ssize(problems) < options.count; ++tries) {
        if (tries == triesForEachProblem * options.count)
            refuse("count", msg("These inputs give only %1 different problems. Ask for fewer.", problems.size()));
        std::optional<Result> problem = solved(calculator, varier.varied(calculator, model.inputs));
        if (problem && problem->working.warnings().size() <= model.working.warnings().size() &&
            std::ranges::find(problems, problem->inputs, &Result::inputs) == problems.end())
            problems.push_back(std::move(*problem));
    }
    return problems;
}

std::vector<const OutputSpec*> askedOutputs(const Result& problem)
{
    std::vector<const OutputSpec*> asked;
    for (const OutputSpec& output : problem.outputSpecs) {
        const Value& value = problem.outputs[output.name];
        if (output.headline && output.kind != FieldKind::Table && !value.isNull() &&
            value != problem.inputs[output.name])
            asked.push_back(&output);
    }
    return asked;
}

std::vector<const WorkingStep*> lookedUpValues(const Result& problem)
{
    std::vector<const WorkingStep*> steps;
    for (const WorkingStep& step : problem.working.steps()) {
        const auto holdsIt = [&](const Field& output) { return output.value == Value(step.result.value); };
        if (!step.origin.empty() && std::ranges::none_of(problem.outputs, holdsIt))
            steps.push_back(&step);
    }
    return steps;
}

} // namespace swarf
