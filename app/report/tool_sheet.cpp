#include "report/tool_sheet.h"

#include "catalog/result_text.h"
#include "report/worked_solution.h"
#include "units/unit_table.h"

namespace swarf {
namespace {

using namespace pdf;

Text givenOr(const std::string& words, const Text& otherwise = {})
{
    return words.empty() ? otherwise : Text::verbatim(words);
}

Text workMaterialOf(const Calculator& calculator, const Result& result)
{
    std::vector<Text> parts;
    for (const char* name : {"material", "hardness", "tensile_strength"}) {
        if (result.inputs.has(name))
            parts.push_back(calculator.input(name)->shown(result.inputs[name]));
    }
    return Text::list(parts);
}

Text checksSummary(const std::vector<Check>& checks)
{
    const auto failed = std::ranges::count(checks, false, &Check::passed);
    if (checks.empty())
        return {};
    return failed == 0 ? msg("All passed") : msg("%1 of %2 FAILED", failed, checks.size());
}

void addMaterials(Document& document, const Calculator& calculator, const Result& result,
                  const ToolSheetOptions& options)
{
    const bool carbide = result.inputs["tool_material"].text().find("carbide") != std::string::npos;
    const Text usualMaterial =
        carbide ? msg("Carbide on a steel body (usual)") : msg("High-speed steel HS6-5-2 (usual)");
    const Text usualHardness = carbide ? msg("Body 40–45 HRC (usual)") : msg("63–66 HRC; any shank 40–50 HRC (usual)");
    // The usual hardness says nothing about a material that the user has named.
    const Text hardness = givenOr(options.toolHardness, options.toolMaterial.empty() ? usualHardness : Text());
    document.fields({field(msg("Tool material"), givenOr(options.toolMaterial, usualMaterial)),
                     field(msg("Hardness"), hardness),
                     field(msg("Work material"), givenOr(options.workMaterial, workMaterialOf(calculator, result))),
                     field(msg("Dimensions in"), Text::verbatim(unitOf(Measure::Length, document.presenter().units))),
                     field(msg("Checks"), checksSummary(result.working.checks()), boldType)});
}

/// The views get the first sheet to themselves; charts go with the working.
Drawing panelsOf(const Drawing& drawing, bool scenes)
{
    Drawing chosen = drawing;
    std::erase_if(chosen.panels,
                  [&](const Panel& panel) { return std::holds_alternative<Scene>(panel.content) != scenes; });
    return chosen;
}

/// The table of checks shows these.
bool reportsCheck(const OutputSpec& spec, const Result& result)
{
    constexpr std::string_view margin = "_margin";
    const std::string& name = spec.name;
    return name == "checks" || name.ends_with("_ok") ||
           (name.ends_with(margin) && result.outputs.has(name.substr(0, name.size() - margin.size()) + "_ok"));
}

void addDimensions(Document& document, const Result& result)
{
    constexpr std::size_t groups = 3;
    std::vector<const OutputSpec*> shown;
    for (const OutputSpec& spec : result.outputSpecs) {
        if (spec.kind != FieldKind::Table && result.outputs.has(spec.name) && !reportsCheck(spec, result))
            shown.push_back(&spec);
    }
    Table table{std::vector<Column>(3 * groups), std::vector<Row>((shown.size() + groups - 1) / groups), Ruling::Rows};
    for (std::size_t index = 0; index < shown.size(); ++index) {
        const OutputSpec& spec = *shown[index];
        std::vector<Cell>& cells = table.rows[index % table.rows.size()].cells;
        cells.emplace_back(spec.label);
        cells.emplace_back(notation(spec.symbol));
        cells.emplace_back(spec.shown(result.outputs[spec.name]), boldType);
    }
    document.heading(msg("Dimensions"));
    document.table(table);
}

/// A long table of few columns runs on in a second group beside the first, a sheetful at a time.
void addRows(Document& document, const OutputSpec& spec, const List& rows)
{
    constexpr std::size_t mostColumns = 14;
    constexpr std::size_t rowsOnSheet = 24;
    std::vector<OutputSpec> columns = spec.columns;
    std::erase_if(columns, [&](const OutputSpec& column) {
        return std::ranges::all_of(rows, [&](const Value& row) { return row[column.name].isNull(); });
    });
    const std::size_t groups = rows.size() > 8 && 2 * columns.size() <= mostColumns ? 2 : 1;
    const std::size_t each = groups == 1 ? rows.size() : groups * rowsOnSheet;
    for (std::size_t first = 0; first < rows.size(); first += each) {
        const std::size_t count = std::min(each, rows.size() - first);
        Table table{{}, std::vector<Row>((count + groups - 1) / groups)};
        for (std::size_t index = 0; index < count; ++index) {
            const bool startsGroup = index % table.rows.size() == 0;
            for (const OutputSpec& column : columns) {
                const bool numeric = column.kind == FieldKind::Number || column.kind == FieldKind::Count;
                if (startsGroup)
                    table.columns.push_back(
                        {columnHeading(column, document.presenter().units), numeric ? Align::Right : Align::Left});
                table.rows[index % table.rows.size()].cells.emplace_back(
                    column.shown(rows[first + index][column.name], false),
                    &column == &columns.front() ? boldType : bodyType);
            }
        }
        document.keepTogether(14 + 5.5 * static_cast<double>(std::min(table.rows.size(), rowsOnSheet)));
        document.heading(spec.label);
        document.table(table);
    }
}

void addChecks(Document& document, const Result& result)
{
    const std::vector<Check>& checks = result.working.checks();
    if (checks.empty())
        return;
    const List& figures = result.outputs["checks"].list();
    const bool withLimits = figures.size() == checks.size() && figures.front()["limit"].isNumber();
    Table table{{{msg("Check")}}};
    if (withLimits)
        table.columns.insert(table.columns.end(), {{msg("Value"), Align::Right}, {msg("Limit"), Align::Right}});
    table.columns.insert(table.columns.end(), {{msg("Margin"), Align::Right}, {msg("Outcome")}});
    for (std::size_t index = 0; index < checks.size(); ++index) {
        const Check& check = checks[index];
        Row row{{check.name}, 0, !check.passed};
        for (const char* name : {"value", "limit"}) {
            if (withLimits)
                row.cells.emplace_back(Text::amount({figures[index][name].number(), check.margin.measure}));
        }
        row.cells.emplace_back(Text::amount(check.margin));
        row.cells.push_back(check.passed ? Cell(msg("Passed")) : Cell(msg("FAILED. %1", check.advice), boldType));
        table.rows.push_back(std::move(row));
    }
    document.keepTogether(14 + 5.5 * static_cast<double>(checks.size()));
    document.heading(msg("Checks"));
    document.table(table);
}

} // namespace

Document toolSheet(const Calculator& calculator, const Result& result, const Presenter& presenter,
                   const ToolSheetOptions& options)
{
    const TitleBlock block{.title = givenOr(options.name, calculator.info().title),
                           .kind = msg("Tool sheet"),
                           .owner = givenOr(options.owner),
                           .number = givenOr(options.number),
                           .date = givenOr(options.date),
                           .author = givenOr(options.author),
                           .forSigning = true};
    const Drawing drawing = result.drawing();
    Document document(block, presenter, {options.paper, Orientation::Landscape});
    addMaterials(document, calculator, result, options);
    document.drawing(panelsOf(drawing, true), document.roomLeft(), DrawingScale::Stated);
    document.paragraph(result.answer, boldType);
    addWarnings(document, result);
    addDimensions(document, result);
    for (const Text& note : result.working.notes())
        document.paragraph(note);
    addChecks(document, result);
    for (const OutputSpec& spec : result.outputSpecs) {
        if (spec.kind == FieldKind::Table && !reportsCheck(spec, result))
            addRows(document, spec, result.outputs[spec.name].list());
    }
    addGiven(document, calculator, result);
    if (options.working) {
        document.drawing(panelsOf(drawing, false), 70);
        addWorking(document, result);
    }
    document.paragraph(msg("Source: %1", calculator.info().source), smallType);
    return document;
}

} // namespace swarf
