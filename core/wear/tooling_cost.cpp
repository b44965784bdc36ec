#include "wear/tooling_cost.h"

#include "base/refusal.h"
#include "units/rounding.h"

namespace swarf {
namespace {

constexpr int mostEdges = 1000;

Money regroundEdgeCost(const ToolingCostJob& job, Working& work)
{
    const Money price = *job.toolPrice;
    if (!exceeds(price, job.salvageValue))
        refuse("salvage_value", msg("The salvage value must be below the tool’s price of %1.", price));
    const int grinds = job.regrinds + (job.suppliedSharp ? 0 : 1);
    return work.step(msg("Cost of a reground edge"), "E_r = ([g]·[i_g] + ([P_t] − [P_s])·[ψ])/([i] + 1)",
                     (job.regrindCost * grinds + (price - job.salvageValue) * job.damageFactor) / (job.regrinds + 1),
                     job.regrindCost, grinds, price, job.salvageValue, job.damageFactor, job.regrinds);
}

int piecesPerEdge(Time life, Time machining, Working& work)
{
    const int pieces =
        work.step(msg("Pieces an edge"), "Q = ⌊[T]/[T_m]⌋", roundDown(life / machining), life, machining);
    if (pieces == 0)
        refuse("tool_life", msg("A life of %1 does not finish one piece of %2.", life, machining));
    return pieces;
}

void addLastingBreakEven(const ToolingCostJob& job, ToolingCost& result, Working& work)
{
    const EdgeSupply cheaper = *result.cheaper;
    const EdgeSupply dearer = cheaper == EdgeSupply::Insert ? EdgeSupply::Reground : EdgeSupply::Insert;
    int behind = mostEdges;
    while (behind > 0 && !exceeds(outlayForEdges(job, cheaper, behind), outlayForEdges(job, dearer, behind)))
        --behind;
    if (behind == mostEdges) {
        work.warn(msg("The tool with the cheaper edge is still the greater outlay after %1 edges.", mostEdges));
        return;
    }
    const int edges = work.chosen(msg("Edges from which the cheaper tool stays ahead"), "e", behind + 1,
                                  msg("from both outlays, edge by edge up to %1", mostEdges));
    result.lasting = {edges};
    if (const std::optional<int> pieces = result.piecesPerEdge)
        result.lasting->batch = work.step(msg("Smallest batch that needs them"), "B = ([e] − 1)·[Q] + 1",
                                          (edges - 1.0) * *pieces + 1, edges, *pieces);
}

std::optional<EdgeBreakEven> firstCrossing(const ToolingCostJob& job, std::optional<int> pieces)
{
    for (int edges = 1; edges <= mostEdges; ++edges) {
        if (!exceeds(outlayForEdges(job, EdgeSupply::Insert, edges), outlayForEdges(job, EdgeSupply::Reground, edges)))
            return EdgeBreakEven{edges, pieces ? std::optional(static_cast<Ratio>(edges) * *pieces) : std::nullopt};
    }
    return std::nullopt;
}

} // namespace

Money outlayForEdges(const ToolingCostJob& job, EdgeSupply supply, int edges)
{
    const auto bought = [&](int edgesEach) { return (edges - 1) / edgesEach + 1; };
    if (supply == EdgeSupply::Insert)
        return bought(job.insertEdges) * *job.insertPrice;
    const int tools = bought(job.regrinds + 1);
    return tools * *job.toolPrice + job.regrindCost * (job.suppliedSharp ? edges - tools : edges);
}

ToolingCost toolingCost(const ToolingCostJob& job, Working& work)
{
    if (!job.toolPrice && !job.insertPrice)
        refuse("tool_price", msg("Give the price of a tool that is reground, of an insert, or of both."));
    ToolingCost result;
    if (job.toolPrice)
        result.regroundEdgeCost = regroundEdgeCost(job, work);
    if (job.insertPrice)
        result.insertEdgeCost = work.step(msg("Cost of an insert’s edge"), "E_i = [ψ]·[P_i]/[z]",
                                          job.damageFactor * *job.insertPrice / job.insertEdges, job.damageFactor,
                                          *job.insertPrice, job.insertEdges);
    if (job.toolLife && job.machiningTime)
        result.piecesPerEdge = piecesPerEdge(*job.toolLife, *job.machiningTime, work);
    if (job.toolPrice && job.insertPrice) {
        result.cheaper =
            exceeds(*result.insertEdgeCost, *result.regroundEdgeCost) ? EdgeSupply::Reground : EdgeSupply::Insert;
        addLastingBreakEven(job, result, work);
        result.firstCrossing = firstCrossing(job, result.piecesPerEdge);
    }
    return result;
}

} // namespace swarf
