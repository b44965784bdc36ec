#include "catalog/define.h"
#include "catalog/wear/economic_speed_fields.h"
#include "catalog/wear/life_fields.h"
#include "diagram/wear/wear_drawings.h"

namespace swarf {
namespace {

void inputs(Inputs& in, EconomicSpeedJob& job)
{
    in.section(msg("Tool"));
    asTaylorExponent(in.required("taylor_exponent", job.line.exponent, msg("Taylor exponent"), "n"));
    in.required("taylor_constant", job.line.constant, msg("Taylor constant"), "C").help(msg("At this feed and depth."));
    in.required("tool_change_time", job.toolChangeTime, msg("Time to change an edge"), "T_c");
    in.add("edge_cost", job.edgeCost, msg("Cost of an edge"), "E");
    in.add("regrind_time", job.regrindTime, msg("Time to regrind"), "T_g").advanced();
    in.add("regrind_rate", job.regrindRate, msg("Rate for regrinding"), "W_g")
        .advanced()
        .help(msg("If empty, the machine’s rate."));
    in.section(msg("Machine"));
    in.add("machine_rate", job.machineRate, msg("Rate of machine and operator"), "W");
    in.add("spindle_speeds", job.spindleSpeeds, msg("Speeds of the machine"));
    in.add("candidate_speeds", job.candidateSpeeds, msg("Or cutting speeds to choose from")).advanced();
    in.section(msg("Piece"));
    in.add("diameter", job.diameter, msg("Diameter"), "D");
    in.add("length", job.length, msg("Length cut"), "L");
    in.add("feed", job.feed, msg("Feed"), "f");
    in.add("handling_time", job.handlingTime, msg("Handling time"), "T_h");
    in.add("material_cost", job.materialCost, msg("Material and other fixed costs"), "M");
    in.add("price", job.price, msg("Selling price"), "P");
    in.section(msg("Speed"));
    in.add("cutting_speed", job.cuttingSpeed, msg("Speed to judge"), "v");
    in.add("whole_pieces", job.wholePieces, msg("Change the edge only between pieces"))
        .with("cutting_speed")
        .advanced();
    in.choice("chart_axis", job.chartAxis, msg("Chart against"),
              {{EconomicAxis::ToolLife, "tool_life", msg("Tool life")},
               {EconomicAxis::Speed, "cutting_speed", msg("Cutting speed")}});
}

void rowOutputs(Outputs& out, const EconomicRow& row)
{
    out.add("tool_life", row.toolLife, msg("Tool life"), "T");
    out.add("cutting_speed", row.cuttingSpeed, msg("Cutting speed"), "v");
    out.add("spindle_speed", row.spindleSpeed, msg("Spindle speed"), "N");
    out.add("machining_time", row.machiningTime, msg("Machining time"), "T_m");
    out.add("pieces_per_edge", row.piecesPerEdge, msg("Pieces an edge"), "Q");
    out.add("piece_time", row.pieceTime, msg("Time a piece"), "T_1");
    out.add("pieces_per_hour", row.piecesPerHour, msg("Pieces an hour"));
    out.add("machining_cost", row.machiningCost, msg("Cost of machining"));
    out.add("change_cost", row.changeCost, msg("Cost of changing edges"));
    out.add("tool_cost", row.toolCost, msg("Cost of edges"));
    out.add("cost_per_piece", row.costPerPiece, msg("Cost a piece"), "K");
    out.add("profit_rate", row.profitRate, msg("Profit"), "G");
}

void optimumColumns(Outputs& out, const EconomicRow& row)
{
    out.choice("goal", row.goal, msg("Goal"),
               {{EconomicGoal::MaxProduction, "max_production", msg("Most output")},
                {EconomicGoal::MinCost, "min_cost", msg("Least cost")},
                {EconomicGoal::MaxProfit, "max_profit", msg("Most profit")}});
    rowOutputs(out, row);
}

void costOutputs(Outputs& out, const EconomicRow& row)
{
    out.add("min_cost_speed", row.cuttingSpeed, msg("Speed for the least cost"), "v_e").headline();
    out.add("min_cost_life", row.toolLife, msg("Life for the least cost"), "T_e");
    out.add("min_cost_per_piece", row.costPerPiece, msg("Least cost a piece")).headline();
}

void profitOutputs(Outputs& out, const EconomicRow& row)
{
    out.add("max_profit_speed", row.cuttingSpeed, msg("Speed for the most profit"), "v_g").headline();
    out.add("max_profit_life", row.toolLife, msg("Life for the most profit"), "T_g");
    out.add("max_profit_rate", row.profitRate, msg("Most profit"));
}

void productionStepOutputs(Outputs& out, const EconomicRow& row)
{
    out.add("best_production_speed", row.cuttingSpeed, msg("Best on offer for output"));
    out.add("best_production_spindle_speed", row.spindleSpeed, msg("Best spindle speed for output"));
}

void costStepOutputs(Outputs& out, const EconomicRow& row)
{
    out.add("best_cost_speed", row.cuttingSpeed, msg("Best on offer for cost"));
    out.add("best_cost_spindle_speed", row.spindleSpeed, msg("Best spindle speed for cost"));
}

void outputs(Outputs& out, const EconomicSpeed& result)
{
    const EconomicRow& fastest = result.maxProduction;
    out.group<costOutputs>(result.minCost);
    out.add("max_production_speed", fastest.cuttingSpeed, msg("Speed for the most output"), "v_p").headline();
    out.add("max_production_life", fastest.toolLife, msg("Life for the most output"), "T_p");
    out.add("min_piece_time", fastest.pieceTime, msg("Least time a piece"));
    out.group<profitOutputs>(result.maxProfit);
    out.group<costStepOutputs>(result.bestStepForCost);
    out.group<productionStepOutputs>(result.bestStepForProduction);
    out.group<rowOutputs>(result.judged);
    out.add("in_efficient_range", result.inEfficientRange, msg("In the efficient range"));
    out.add("extra_cost", result.extraCost, msg("Cost above the least")).share();
    out.add("lost_output", result.lostOutput, msg("Output below the most")).share();
    out.table<optimumColumns>("optima", result.optima(), msg("The optima"));
    out.table<rowOutputs>("curve", result.curve, msg("The curve"));
}

Text answer(const EconomicSpeedJob& /*job*/, const EconomicSpeed& result)
{
    const EconomicRow& fastest = result.maxProduction;
    if (!result.minCost)
        return msg("Output is greatest at %1, with a tool life of %2.", fastest.cuttingSpeed, fastest.toolLife);
    return msg("Cut between %1 for the least cost (life %2) and %3 for the most output (life %4).",
               result.minCost->cuttingSpeed, result.minCost->toolLife, fastest.cuttingSpeed, fastest.toolLife);
}

} // namespace

Record economicSpeedInputsOf(EconomicSpeedJob job)
{
    Inputs in;
    inputs(in, job);
    return in.write();
}

Calculator economicSpeedCalculator()
{
    return define<inputs, economicSpeed, outputs, answer, drawEconomicSpeed>({
        .id = economicSpeedId,
        .title = msg("Cost and output against speed"),
        .question = msg("At which speeds is a piece cheapest, quickest and most profitable?"),
        .source = inMehta(msg("Eq. 4.66 to 4.76")),
        .keywords =
            msg("economic speed minimum cost maximum production profit optimum tool life high-efficiency range"),
        .guidance =
            msg("Cutting faster saves machine time and spends edges. Between the cheapest speed and the quickest you "
                "trade money for output; outside that range you lose both. The curves are flat at their best, so "
                "the nearest step of the machine will do. A dearer machine or a cheaper edge narrows the range. The "
                "least cost is also the price at which the job just breaks even."),
        .example = {{"taylor_exponent", 0.25},
                    {"taylor_constant", 400},
                    {"tool_change_time", 2},
                    {"edge_cost", 9},
                    {"machine_rate", 54},
                    {"spindle_speeds", List{355, 425, 500, 630, 800, 1000, 1250}},
                    {"diameter", 90},
                    {"length", 420},
                    {"feed", 0.25},
                    {"handling_time", 0.8},
                    {"material_cost", 1},
                    {"price", 11},
                    {"cutting_speed", 135}},
    });
}

} // namespace swarf
