#include "report/card/sheets.h"
#include "units/rounding.h"
#include "units/writing.h"

#include <map>

namespace swarf::card {
namespace {

using namespace pdf;

/// By the whole batch.
struct ToolUse {
    std::string id;
    std::vector<int> operations;
    Time cuttingTime;
    std::optional<Time> shortestLife;
    Ratio edges = 0;
    bool complete = true;
};

void addUse(ToolUse& use, int operation, const StepResult& cut, int batch)
{
    if (use.operations.empty() || use.operations.back() != operation)
        use.operations.push_back(operation);
    use.cuttingTime += batch * cut.machiningTime;
    use.edges += batch * cut.edges;
    use.complete = use.complete && cut.complete;
    if (cut.toolLife)
        use.shortestLife = std::min(*cut.toolLife, use.shortestLife.value_or(*cut.toolLife));
}

/// In the order in which the tools are first needed.
std::vector<ToolUse> toolUses(const Source& source)
{
    std::vector<ToolUse> uses;
    std::map<std::string_view, std::size_t> places;
    for (std::size_t at = 0; at < source.plan.operations.size(); ++at) {
        if (source.options.operation.value_or(at) != at)
            continue;
        const Operation& operation = source.plan.operations[at];
        for (std::size_t index = 0; index < operation.steps.size(); ++index) {
            const std::string& id = operation.steps[index].tool;
            if (id.empty())
                continue;
            const auto [place, isNew] = places.try_emplace(id, uses.size());
            if (isNew)
                uses.push_back({id});
            addUse(uses[place->second], operation.number, source.evaluation.step({at, index}),
                   source.plan.part.batchSize);
        }
    }
    return uses;
}

Text toolMaterialOf(const Tool& tool)
{
    static const Choices known{{"hss", msg("HSS")},
                               {"carbide", msg("Carbide")},
                               {"coated_carbide", msg("Coated carbide")},
                               {"cbn", msg("CBN")},
                               {"abrasive", msg("Abrasive")}};
    const Choice* choice = findField(known, tool.toolMaterial);
    return choice != nullptr ? choice->label : textOf(tool.toolMaterial);
}

/// Far below the speeds that it was fitted to, Taylor's law promises lives that no edge reaches.
Text lifeText(Time life)
{
    constexpr Time longestCredible = 1000_min;
    return life > longestCredible ? notation("> %1", bare(longestCredible)) : bare(life);
}

Text edgesText(Ratio edges)
{
    return edges < 0.01 ? notation("< 0.01") : textOf(writeFixed(edges, 2));
}

Row toolRow(const Source& source, const ToolUse& use)
{
    const Tool* tool = findById(source.plan.tools, use.id);
    const Cell unknown(notation("–"));
    std::vector<Text> operations;
    for (const int number : use.operations)
        operations.push_back(textOf(number));
    Row row{{source.toolName(use.id), tool != nullptr ? toolMaterialOf(*tool) : msg("not in the plan"),
             Text::list(operations), markedIfIncomplete(minutes(use.cuttingTime), use.complete)}};
    if (use.shortestLife)
        row.cells.insert(row.cells.end(), {lifeText(*use.shortestLife), edgesText(use.edges),
                                           Cell(textOf(std::max(1, roundUp(use.edges))), boldType)});
    else
        row.cells.insert(row.cells.end(), 3, unknown);
    if (source.options.costs)
        row.cells.push_back(use.shortestLife && tool != nullptr ? Cell(bare(use.edges * tool->edgeCost)) : unknown);
    return row;
}

} // namespace

void addToolList(Document& document, const Source& source)
{
    const std::vector<ToolUse> uses = toolUses(source);
    if (uses.empty())
        return;
    Table table{{{msg("Tool")},
                 {msg("Tool material")},
                 {msg("Operations")},
                 source.column(msg("Cutting time"), Measure::Time),
                 source.column(msg("Shortest life"), Measure::Time),
                 {msg("Edges used"), Align::Right},
                 {msg("Edges to issue"), Align::Right}}};
    if (source.options.costs)
        table.columns.push_back(source.column(msg("Cost of edges"), Measure::Money));
    for (const ToolUse& use : uses)
        table.rows.push_back(toolRow(source, use));

    if (!source.options.operation)
        document.newSheet(msg("Tool list"));
    document.heading(msg("Tools for a batch of %1", source.plan.part.batchSize));
    document.table(table);
    if (std::ranges::any_of(uses, [](const ToolUse& use) { return !use.shortestLife; }))
        document.paragraph(msg("A dash: the plan has no tool life for that tool, so its wear is not counted."),
                           smallType);
}

} // namespace swarf::card
