#include "catalog/define.h"
#include "catalog/wear/life_fields.h"
#include "diagram/wear/wear_drawings.h"
#include "wear/tooling_cost.h"

namespace swarf {
namespace {

void inputs(Inputs& in, ToolingCostJob& job)
{
    in.section(msg("Reground tool"));
    in.add("tool_price", job.toolPrice, msg("Price of the tool"), "P_t");
    in.required("regrinds", job.regrinds, msg("Regrinds"), "i").atLeast(0).with("tool_price");
    in.required("regrind_cost", job.regrindCost, msg("Cost of a grind"), "g").atLeast(0).with("tool_price");
    in.add("salvage_value", job.salvageValue, msg("Salvage value"), "P_s").with("tool_price").advanced();
    in.add("supplied_sharp", job.suppliedSharp, msg("Comes ready to cut"))
        .with("tool_price")
        .help(msg("Otherwise the first edge needs a grind too."));
    in.section(msg("Insert"));
    in.add("insert_price", job.insertPrice, msg("Price of an insert"), "P_i");
    in.required("insert_edges", job.insertEdges, msg("Edges of an insert"), "z").atLeast(1).with("insert_price");
    in.section(msg("Use"));
    in.add("tool_life", job.toolLife, msg("Tool life"), "T");
    in.add("machining_time", job.machiningTime, msg("Machining time a piece"), "T_m");
    in.add("damage_factor", job.damageFactor, msg("Factor for breakage"), "ψ").atLeast(1).advanced();
}

void lastingOutputs(Outputs& out, const EdgeBreakEven& point)
{
    out.add("lasting_break_even_batch", point.batch, msg("It pays from a batch of"), "B").headline();
    out.add("lasting_break_even_edges", point.edges, msg("Edges from which it pays"), "e");
}

void crossingOutputs(Outputs& out, const EdgeBreakEven& point)
{
    out.add("break_even_batch", point.batch, msg("First crossing, in pieces"));
    out.add("break_even_edges", point.edges, msg("First crossing, in edges"));
}

void outputs(Outputs& out, const ToolingCost& result)
{
    out.add("reground_edge_cost", result.regroundEdgeCost, msg("Cost of a reground edge"), "E_r").headline();
    out.add("insert_edge_cost", result.insertEdgeCost, msg("Cost of an insert’s edge"), "E_i").headline();
    out.choice("cheaper", result.cheaper, msg("Cheaper for each edge"),
               {{EdgeSupply::Insert, "insert", msg("the insert")},
                {EdgeSupply::Reground, "reground", msg("the reground tool")}})
        .headline();
    out.group<lastingOutputs>(result.lasting);
    out.group<crossingOutputs>(result.firstCrossing);
    out.add("pieces_per_edge", result.piecesPerEdge, msg("Pieces an edge"), "Q");
}

Text answer(const ToolingCostJob& /*job*/, const ToolingCost& result)
{
    if (!result.cheaper)
        return msg("An edge costs %1.", result.insertEdgeCost ? *result.insertEdgeCost : *result.regroundEdgeCost);
    const Text verdict =
        result.cheaper == EdgeSupply::Insert
            ? msg("Inserts are cheaper, at %1 an edge against %2", *result.insertEdgeCost, *result.regroundEdgeCost)
            : msg("The reground tool is cheaper, at %1 an edge against %2", *result.regroundEdgeCost,
                  *result.insertEdgeCost);
    if (!result.lasting)
        return msg("%1, but only in the very long run.", verdict);
    return result.lasting->batch ? msg("%1; that pays from a batch of %2.", verdict, *result.lasting->batch)
                                 : msg("%1; that pays from edge number %2.", verdict, result.lasting->edges);
}

} // namespace

Calculator toolingCostCalculator()
{
    return define<inputs, toolingCost, outputs, answer, drawToolingCost>({
        .id = "economics.tooling",
        .title = msg("Cost of an edge"),
        .question = msg("What do I pay for one edge, and from which batch does the cheaper tool win?"),
        .source = inMehta(msg("§4.9 and question 4.7")),
        .keywords = msg("tool cost edge insert brazed regrind break-even batch throw-away"),
        .guidance =
            msg("Tools and inserts are bought whole, so both outlays climb in steps and may cross many times. The "
                "first crossing proves nothing; what counts is the batch after which one stays below the other."),
        .example = {{"tool_price", 36},
                    {"regrinds", 11},
                    {"regrind_cost", 1.5},
                    {"insert_price", 14},
                    {"insert_edges", 2},
                    {"tool_life", 30},
                    {"machining_time", 2.5}},
    });
}

} // namespace swarf
