#include "costing/breakdown.h"

#include "planning/plan_text.h"

#include <algorithm>

namespace swarf {
namespace {

constexpr std::size_t mostBars = 14;

using Bar = BarChart::Bar;

Ratio sizeOf(const Bar& bar)
{
    return totalOf(bar, Measure::Number).value;
}

/// Both have the same parts in the same order.
void addTo(Bar& sum, const Bar& bar)
{
    if (sum.parts.empty()) {
        sum.parts = bar.parts;
        return;
    }
    for (std::size_t index = 0; index < bar.parts.size(); ++index)
        sum.parts[index].value += bar.parts[index].value;
}

BarChart chartOf(const std::vector<Bar>& bars, Measure measure)
{
    std::vector<std::pair<Ratio, std::size_t>> ranking;
    ranking.reserve(bars.size());
    for (std::size_t index = 0; index < bars.size(); ++index)
        ranking.emplace_back(-sizeOf(bars[index]), index);
    std::ranges::sort(ranking);
    const std::size_t own = bars.size() > mostBars ? mostBars - 1 : bars.size();
    Bar others{msg("%1 others", bars.size() - own)};
    for (std::size_t rank = own; rank < ranking.size(); ++rank)
        addTo(others, bars[ranking[rank].second]);
    ranking.resize(own);
    const std::size_t largest = ranking.empty() ? 0 : ranking.front().second;
    std::ranges::sort(ranking, {}, &std::pair<Ratio, std::size_t>::second);

    BarChart chart{.measure = measure};
    for (const auto& [size, index] : ranking)
        chart.bars.push_back({bars[index].name, bars[index].parts, index == largest});
    if (!others.parts.empty())
        chart.bars.push_back(others);
    return chart;
}

Bar costBar(const Text& name, const OperationResult& result, Money outside, Money material)
{
    const Ratio cutting = result.pieceTime > 0_min ? result.machiningTime / result.pieceTime : 0;
    return {name,
            {{msg("Cutting"), cutting * result.machineCost.value(), Ink::Blue},
             {msg("Not cutting"), (1 - cutting) * result.machineCost.value(), Ink::Teal},
             {msg("Edges"), result.toolCost.value(), Ink::Red},
             {msg("Set-up"), result.setupCost.value(), Ink::Orange},
             {msg("Sent out"), outside.value(), Ink::Purple},
             {msg("Material"), material.value(), Ink::Green}}};
}

} // namespace

Text numberedTitle(const Plan& plan, const Operation& operation)
{
    return notation("%1 %2", std::to_string(operation.number), operationTitle(plan, operation));
}

Amount totalOf(const Bar& bar, Measure measure)
{
    Amount total{0, measure};
    for (const BarChart::Part& part : bar.parts)
        total.value += part.value;
    return total;
}

BarChart timeBreakdown(const Plan& plan, const Evaluation& evaluation)
{
    std::vector<Bar> bars;
    for (std::size_t at = 0; at < plan.operations.size(); ++at) {
        const Operation& operation = plan.operations[at];
        const OperationResult& result = evaluation.operations[at];
        const Time allowance = result.pieceTime * (plan.timeAllowance / (1 + plan.timeAllowance));
        bars.push_back({numberedTitle(plan, operation),
                        {{msg("Cutting"), result.machiningTime.value(), Ink::Blue},
                         {msg("Auxiliary"), result.auxiliaryTime.value(), Ink::Teal},
                         {msg("Edges"), result.toolChangeTime.value(), Ink::Red},
                         {msg("Set-up"), (operation.setupTime / plan.part.batchSize).value(), Ink::Orange},
                         {msg("Handling"), operation.handlingTime.value(), Ink::Purple},
                         {msg("Allowance"), allowance.value(), Ink::Muted}}});
    }
    return chartOf(bars, Measure::Time);
}

BarChart costBreakdown(const Plan& plan, const Evaluation& evaluation)
{
    std::vector<Bar> bars;
    for (std::size_t at = 0; at < plan.operations.size(); ++at) {
        const Operation& operation = plan.operations[at];
        bars.push_back(costBar(numberedTitle(plan, operation), evaluation.operations[at], operation.outsideCost, {}));
    }
    if (evaluation.materialCost > Money())
        bars.push_back(costBar(msg("Material"), {}, {}, evaluation.materialCost));
    return chartOf(bars, Measure::Money);
}

Text breakdownSummary(const Plan& plan, const Evaluation& evaluation)
{
    if (evaluation.cost <= Money())
        return msg("The plan costs nothing yet. Give it operations on machines that have a rate.");
    const BarChart chart = costBreakdown(plan, evaluation);
    Bar all;
    for (const Bar& bar : chart.bars)
        addTo(all, bar);
    const Bar& largest = *std::ranges::find_if(chart.bars, &Bar::emphasised);
    const BarChart::Part& kind = *std::ranges::max_element(all.parts, {}, &BarChart::Part::value);
    const Ratio cost = evaluation.cost.value();
    const Text summary =
        msg("A piece costs %1 in a batch of %2. The largest item is “%3” with %4, and the largest kind "
            "of cost is “%5” with %6.",
            moneyText(evaluation.cost, plan), plan.part.batchSize, largest.name, percent(sizeOf(largest) / cost),
            kind.name, percent(kind.value / cost));
    return evaluation.complete ? summary : msg("Incomplete: %1", summary);
}

} // namespace swarf
