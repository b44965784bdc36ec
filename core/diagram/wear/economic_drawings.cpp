#include "diagram/wear/wear_drawings.h"
#include "units/rounding.h"
#include "wear/economic_speed.h"
#include "wear/tooling_cost.h"

#include <algorithm>

namespace swarf {
namespace {

using RowValue = std::function<double(const EconomicRow&)>;

class EconomicChartMaker {
public:
    EconomicChartMaker(const EconomicSpeedJob& job, const EconomicSpeed& result) : m_job(job), m_result(result)
    {
        CuttingSpeed slowest = result.curve.back().cuttingSpeed;
        CuttingSpeed fastest = result.curve.front().cuttingSpeed;
        // A speed in use is often far below the optimum, and the chart must still show it.
        if (result.judged) {
            slowest = std::min(slowest, result.judged->cuttingSpeed / 1.03);
            fastest = std::max(fastest, result.judged->cuttingSpeed * 1.03);
        }
        for (const Point each : sampled(slowest.value(), fastest.value(), std::identity(), true))
            m_rows.push_back(economicRowAt(job, result, CuttingSpeed(each.x)));
    }

    /// `value` as the bold curve, with all that the two charts share.
    [[nodiscard]] Chart chartOf(const Axis& axis, const RowValue& value, Ink ink) const
    {
        Chart chart{.x = xAxis(), .y = axis};
        if (m_result.minCost) {
            const auto [from, to] = std::minmax({xOf(*m_result.minCost), xOf(m_result.maxProduction)});
            chart.bands.push_back({from, to});
        }
        chart.series.push_back(seriesOf({}, value, Plot::BoldLine, ink));
        Series steps{{}, {}, Plot::HollowPoints, Ink::Normal};
        for (const EconomicRow& step : m_result.steps)
            steps.points.emplace_back(xOf(step), value(step));
        chart.series.push_back(std::move(steps));
        if (m_result.judged)
            addJudged(chart, value(*m_result.judged));
        return chart;
    }

    [[nodiscard]] Series seriesOf(const Text& name, const RowValue& value, Plot plot, Ink ink) const
    {
        Series series{name, {}, plot, ink};
        for (const EconomicRow& row : m_rows)
            series.points.emplace_back(xOf(row), value(row));
        return series;
    }

    void mark(Chart& chart, const std::optional<EconomicRow>& row, const RowValue& value, const Text& name,
              Ink ink) const
    {
        if (row)
            chart.markers.push_back({{xOf(*row), value(*row)}, name, ink});
    }

private:
    [[nodiscard]] bool bySpeed() const { return m_job.chartAxis == EconomicAxis::Speed; }
    [[nodiscard]] double xOf(const EconomicRow& row) const
    {
        return bySpeed() ? row.cuttingSpeed.value() : row.toolLife.value();
    }

    [[nodiscard]] Axis xAxis() const
    {
        Axis axis =
            bySpeed() ? Axis{msg("Cutting speed"), Measure::CuttingSpeed} : Axis{msg("Tool life"), Measure::Time, true};
        if (!m_rows.empty()) {
            axis.least = std::min(xOf(m_rows.front()), xOf(m_rows.back()));
            axis.most = std::max(xOf(m_rows.front()), xOf(m_rows.back()));
        }
        return axis;
    }

    void addJudged(Chart& chart, double value) const
    {
        const Point at(xOf(*m_result.judged), value);
        chart.verticals.push_back({at.x, textOf(m_result.judged->cuttingSpeed), Ink::Red, "cutting_speed"});
        chart.handles.push_back({at, "cutting_speed", [line = m_job.line, bySpeed = bySpeed()](Point to) {
                                     constexpr CuttingSpeed step = 0.1_m_min;
                                     const double x = std::max(to.x, 1e-3);
                                     const CuttingSpeed speed = bySpeed ? CuttingSpeed(x) : line.speedFor(Time(x));
                                     return Record{{"cutting_speed", std::max(step, roundTo(speed, step)).value()}};
                                 }});
    }

    const EconomicSpeedJob& m_job;
    const EconomicSpeed& m_result;
    std::vector<EconomicRow> m_rows;
};

Series staircase(const ToolingCostJob& job, EdgeSupply supply, int edges, double piecesPerEdge)
{
    const bool inserts = supply == EdgeSupply::Insert;
    Series series{inserts ? msg("inserts") : msg("reground tool"), {}, Plot::Line, inserts ? Ink::Blue : Ink::Orange};
    for (int edge = 1; edge <= edges; ++edge) {
        const double outlay = outlayForEdges(job, supply, edge).value();
        series.points.insert(series.points.end(),
                             {{(edge - 1) * piecesPerEdge, outlay}, {edge * piecesPerEdge, outlay}});
    }
    return series;
}

/// A fixed cost that outweighs all the rest would flatten the curve, so the chart then starts from it.
Money costBaseline(const EconomicSpeed& result)
{
    const EconomicRow& best = *result.minCost;
    return best.costPerPiece && *best.fixedCost > 0.5 * *best.costPerPiece ? *best.fixedCost : Money();
}

void addCostParts(Chart& chart, const EconomicChartMaker& maker, const EconomicSpeed& result)
{
    const Money base = costBaseline(result);
    const auto above = [&](const EconomicRow& row) { return *row.costPerPiece - base; };
    const auto add = [&](const Text& name, std::optional<Money> EconomicRow::* part, Ink ink) {
        const auto value = [&](const EconomicRow& row) { return (base + *(row.*part)).value(); };
        chart.series.insert(chart.series.begin(), maker.seriesOf(name, value, Plot::Line, ink));
    };
    chart.y.least = base.value();
    chart.y.most =
        (base + std::max(1.7 * above(*result.minCost), 1.15 * above(result.judged.value_or(result.maxProduction))))
            .value();
    if (base == Money())
        add(msg("fixed"), &EconomicRow::fixedCost, Ink::Muted);
    add(msg("changes"), &EconomicRow::changeCost, Ink::Purple);
    add(msg("edges"), &EconomicRow::toolCost, Ink::Orange);
    add(msg("machining"), &EconomicRow::machiningCost, Ink::Teal);
}

/// Without a piece, this chart and the next show the share above or below their best.
Chart pieceCostChart(const EconomicSpeedJob& job, const EconomicSpeed& result)
{
    const EconomicChartMaker maker(job, result);
    const RowValue cost = [&](const EconomicRow& row) {
        return row.costPerPiece ? row.costPerPiece->value()
                                : relativeToOptimum(job.line, *result.minCost, row.cuttingSpeed);
    };
    Chart chart = maker.chartOf(job.hasPiece() ? Axis{msg("Cost a piece"), Measure::Money, false, 0.0}
                                               : Axis{msg("Cost over its least"), Measure::Share},
                                cost, Ink::Blue);
    chart.bands.front().text = msg("efficient range");
    if (job.hasPiece())
        addCostParts(chart, maker, result);
    maker.mark(chart, result.minCost, cost, msg("least cost"), Ink::Blue);
    maker.mark(chart, result.maxProfit, cost, msg("most profit"), Ink::Normal);
    maker.mark(chart, result.maxProduction, cost, {}, Ink::Green);
    return chart;
}

Chart hourlyOutputChart(const EconomicSpeedJob& job, const EconomicSpeed& result)
{
    const EconomicChartMaker maker(job, result);
    const RowValue output = [&](const EconomicRow& row) {
        return row.piecesPerHour.value_or(1 / relativeToOptimum(job.line, result.maxProduction, row.cuttingSpeed));
    };
    Chart chart =
        maker.chartOf(job.hasPiece() ? Axis{msg("Pieces an hour")} : Axis{msg("Output over its most"), Measure::Share},
                      output, Ink::Green);
    const std::vector<Point>& curve = chart.series.front().points;
    if (!curve.empty()) {
        const double most = output(result.maxProduction);
        const double least = std::min(curve.front().y, curve.back().y);
        chart.y.least = std::max(0.0, least - 0.1 * (most - least));
        chart.y.most = most + 0.4 * (most - least);
    }
    for (Chart::Guide& guide : chart.verticals)
        guide.text = result.minCost ? Text() : guide.text;
    maker.mark(chart, result.maxProduction, output, msg("most output"), Ink::Green);
    maker.mark(chart, result.minCost, output, {}, Ink::Blue);
    maker.mark(chart, result.maxProfit, output, {}, Ink::Normal);
    return chart;
}

} // namespace

Drawing drawEconomicSpeed(const EconomicSpeedJob& job, const EconomicSpeed& result)
{
    Drawing drawing;
    if (result.minCost)
        drawing.add(costBaseline(result) > Money() ? msg("Cost; the parts stand on a fixed %1", costBaseline(result))
                                                   : msg("Cost and its parts"),
                    pieceCostChart(job, result), 1.5);
    return drawing.add(result.steps.empty() ? msg("Output") : msg("Output; rings mark the steps"),
                       hourlyOutputChart(job, result));
}

Drawing drawToolingCost(const ToolingCostJob& job, const ToolingCost& result)
{
    const double pieces = result.piecesPerEdge.value_or(1);
    const int lasting = result.lasting ? result.lasting->edges : 0;
    const int first = result.firstCrossing ? result.firstCrossing->edges : 0;
    const int edges = std::max({2 * lasting, 2 * first, 2 * std::min(job.regrinds + 1, 200), 12});
    Chart chart{.x = {result.piecesPerEdge ? msg("Pieces made") : msg("Edges used"), Measure::Number, false, 0.0},
                .y = {msg("Outlay"), Measure::Money, false, 0.0}};
    if (job.toolPrice)
        chart.series.push_back(staircase(job, EdgeSupply::Reground, edges, pieces));
    if (job.insertPrice)
        chart.series.push_back(staircase(job, EdgeSupply::Insert, edges, pieces));
    if (result.firstCrossing)
        chart.verticals.push_back({first * pieces, msg("first crossing")});
    if (result.lasting) {
        const Point at((lasting - 1) * pieces + 1, outlayForEdges(job, *result.cheaper, lasting).value());
        chart.verticals.push_back({at.x, {}, Ink::Red});
        chart.markers.push_back({at, msg("pays from %1", at.x)});
    }
    return Drawing().add({}, std::move(chart));
}

} // namespace swarf
