#include "report/worked_solution.h"

#include "catalog/result_text.h"

namespace swarf {
namespace {

using namespace pdf;

/// Label, symbol and value, in two groups side by side.
template <class Spec>
void addValues(Document& document, const std::vector<Spec>& specs, const Record& values)
{
    std::vector<const Spec*> shown;
    for (const Spec& spec : specs) {
        if (spec.kind != FieldKind::Table && values.has(spec.name))
            shown.push_back(&spec);
    }
    Table table{std::vector<Column>(6), std::vector<Row>((shown.size() + 1) / 2), Ruling::Rows};
    for (std::size_t index = 0; index < shown.size(); ++index) {
        const Spec& spec = *shown[index];
        std::vector<Cell>& cells = table.rows[index % table.rows.size()].cells;
        cells.insert(cells.end(),
                     {Cell(spec.label), Cell(notation(spec.symbol)), Cell(spec.shown(values[spec.name]), boldType)});
    }
    document.table(table);
}

template <class Spec>
void addTable(Document& document, const Spec& spec, const List& rows)
{
    Table table;
    table.rows.resize(rows.size());
    for (const Spec& column : spec.columns) {
        if (std::ranges::all_of(rows, [&](const Value& row) { return row[column.name].isNull(); }))
            continue;
        const bool numeric = column.kind == FieldKind::Number || column.kind == FieldKind::Count;
        table.columns.push_back(
            {columnHeading(column, document.presenter().units), numeric ? Align::Right : Align::Left});
        for (std::size_t row = 0; row < rows.size(); ++row)
            table.rows[row].cells.emplace_back(column.shown(rows[row][column.name], false));
    }
    document.keepTogether(25);
    document.paragraph(spec.label, boldType);
    document.table(table);
}

template <class Spec>
void addRecord(Document& document, const Text& heading, const std::vector<Spec>& specs, const Record& values)
{
    document.heading(heading);
    addValues(document, specs, values);
    for (const Spec& spec : specs) {
        if (spec.kind == FieldKind::Table && !values[spec.name].list().empty())
            addTable(document, spec, values[spec.name].list());
    }
}

void addChecks(Document& document, const std::vector<Check>& checks)
{
    Table table{{{msg("Check")}, {msg("Outcome")}, {msg("Margin"), Align::Right}}};
    for (const Check& check : checks)
        table.rows.push_back({{check.name, check.passed ? Cell(msg("holds")) : Cell(msg("fails"), boldType),
                               Text::amount(check.margin)}});
    if (!checks.empty())
        document.table(table);
}

} // namespace

void addWarnings(Document& document, const Result& result)
{
    if (!result.working.warnings().empty())
        document.banner(msg("Warnings"), result.working.warnings());
}

void addGiven(Document& document, const Calculator& calculator, const Result& result, const Text& heading)
{
    addRecord(document, heading, calculator.inputs(), result.inputs);
}

void addResults(Document& document, const Result& result)
{
    addRecord(document, msg("Results"), result.outputSpecs, result.outputs);
    addChecks(document, result.working.checks());
    for (const Text& note : result.working.notes())
        document.paragraph(note);
}

void addWorking(Document& document, const Result& result)
{
    if (result.working.steps().empty())
        return;
    Table table{{{{}, Align::Right}, {}, {}}, {}, Ruling::Rows};
    for (const WorkingStep& step : result.working.steps()) {
        Cell equation;
        equation.paragraphs.push_back({.marked = equationLine(step, document.presenter())});
        table.rows.push_back({{textOf(table.rows.size() + 1), step.name, equation}});
    }
    document.heading(msg("Working"));
    document.table(table);
}

Document workedSolution(const Calculator& calculator, const Result& result, const Presenter& presenter, Paper paper)
{
    const CalculatorInfo& info = calculator.info();
    const Drawing drawing = result.drawing();
    Document document({.title = info.title, .kind = msg("Worked solution")}, presenter, {paper});
    document.paragraph(info.question);
    document.paragraph(result.answer, {3.4, true});
    addWarnings(document, result);
    document.drawing(drawing, drawing.panels.size() > 2 ? 135 : 100);
    addGiven(document, calculator, result);
    addWorking(document, result);
    addResults(document, result);
    document.paragraph(msg("Source: %1", info.source), smallType);
    return document;
}

} // namespace swarf
