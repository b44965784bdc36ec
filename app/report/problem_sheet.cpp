#include "report/problem_sheet.h"

#include "report/worked_solution.h"

namespace swarf {
namespace {

using namespace pdf;

/// Each asked result under its label: blank to be filled in, or with its value.
void addAnswerBoxes(Document& document, const Result& problem, bool filled)
{
    constexpr double roomToWrite = 11;
    Row row{.leastHeight = filled ? 0 : roomToWrite};
    for (const OutputSpec* output : askedOutputs(problem)) {
        const Text label = Text::list({output->label, *output->symbol != '\0' ? notation(output->symbol) : Text()});
        row.cells.push_back(field(label, filled ? output->shown(problem.outputs[output->name]) : Text(), boldType));
    }
    if (!row.cells.empty())
        document.table({std::vector<Column>(row.cells.size()), {row}});
}

/// What every problem is given alike, to be stated once. Nothing for a single problem.
Record sharedInputs(const std::vector<Result>& problems)
{
    Record shared;
    if (problems.size() < 2)
        return shared;
    for (const Field& input : problems.front().inputs) {
        if (std::ranges::all_of(problems, [&](const Result& each) { return each.inputs[input.name] == input.value; }))
            shared.set(input.name, input.value);
    }
    return shared;
}

void addProblem(Document& document, const Calculator& calculator, const Result& problem, const Record& shared,
                std::size_t number)
{
    constexpr double lineHeight = 6;
    constexpr double headingAndBoxes = 36;
    Result own;
    double lines = 0;
    for (const Field& input : problem.inputs) {
        if (shared.has(input.name))
            continue;
        own.inputs.set(input.name, input.value);
        lines += input.value.isList() ? static_cast<double>(input.value.list().size() + 2) : 0.5;
    }
    document.keepTogether(headingAndBoxes + lineHeight * lines);
    addGiven(document, calculator, own, msg("Problem %1", number));
    std::vector<Text> lookedUp;
    for (const WorkingStep* step : lookedUpValues(problem))
        lookedUp.push_back(notation("%1 = %2", step->name, step->result));
    if (!lookedUp.empty())
        document.paragraph(msg("Take: %1.", Text::list(lookedUp, "; ")));
    document.space(1);
    addAnswerBoxes(document, problem, false);
}

void addSolution(Document& document, const Result& problem, std::size_t number, AnswerKey key)
{
    document.heading(msg("Problem %1", number));
    addAnswerBoxes(document, problem, true);
    if (key == AnswerKey::Worked)
        addWorking(document, problem);
}

} // namespace

Document problemSheet(const Calculator& calculator, const std::vector<Result>& problems, unsigned seed, AnswerKey key,
                      const Presenter& presenter, Paper paper)
{

    const Text set = Text::verbatim(std::to_string(seed));
    Document document({.title = calculator.info().title, .kind = msg("Problems, set %1", set)}, presenter, {paper});
    document.table({std::vector<Column>(2), {{{field(msg("Name"), {}), field(msg("Date"), {})}, 11}}});
    document.paragraph(calculator.info().question);
    document.paragraph(msg("For each problem, work out the results that its boxes ask for, with their units."));
    const Record shared = sharedInputs(problems);
    if (!shared.empty())
        addGiven(document, calculator, {.inputs = shared}, msg("In every problem"));
    for (std::size_t index = 0; index < problems.size(); ++index)
        addProblem(document, calculator, problems[index], shared, index + 1);
    if (key == AnswerKey::None)
        return document;
    document.newSheet(msg("Answer key, set %1", set));
    for (std::size_t index = 0; index < problems.size(); ++index)
        addSolution(document, problems[index], index + 1, key);
    return document;
}

} // namespace swarf
