#include "wear/economic_speed.h"

#include "base/refusal.h"
#include "machining/cut_blocks.h"
#include "units/rounding.h"
#include "wear/bisection.h"
#include "wear/economic_life.h"

namespace swarf {
namespace {

void checkJob(const EconomicSpeedJob& job)
{
    if (!job.spindleSpeeds.empty() && !job.diameter)
        refuse("diameter", msg("Spindle speeds need the diameter to give cutting speeds."));
    if (!job.price)
        return;
    if (!exceeds(*job.price, job.materialCost))
        refuse("price", msg("The price must be above the cost of the material, %1.", job.materialCost));
    if (!job.machineRate)
        refuse("machine_rate", msg("The profit needs the rate of the machine. Give it, or clear the price."));
    if (!job.hasPiece())
        refuse(!job.diameter ? "diameter"
               : !job.length ? "length"
                             : "feed",
               msg("The profit needs the diameter, length and feed. Give them, or clear the price."));
}

std::optional<Money> edgeCostOf(const EconomicSpeedJob& job, Working& work)
{
    const std::optional<HourlyRate> rate = job.regrindRate ? job.regrindRate : job.machineRate;
    if (job.regrindTime == 0_min)
        return job.edgeCost;
    if (!rate)
        return std::nullopt;
    return work.step(msg("Cost of an edge, with its regrinding"), "E = [E_0] + [T_g]·[W_g]/60",
                     job.edgeCost + job.regrindTime * *rate, job.edgeCost, job.regrindTime, *rate);
}

Time machiningTimeAt(const EconomicSpeedJob& job, CuttingSpeed speed)
{
    return *job.length / (*job.feed * spindleSpeedFor(speed, *job.diameter));
}

class RowMaker {
public:
    /// `title` names the row in the working.
    RowMaker(const EconomicSpeedJob& job, std::optional<Money> edgeCost, Working& work, Text title = {})
        : m_job(job), m_edgeCost(edgeCost), m_work(work), m_title(std::move(title))
    {
    }

    EconomicRow atLife(Time life) { return row(life, m_job.line.speedFor(life, named(msg("speed")), m_work), false); }

    EconomicRow atSpeed(CuttingSpeed speed, bool wholePieces = false)
    {
        return row(m_job.line.lifeAt(speed, named(msg("tool life")), m_work), speed, wholePieces);
    }

private:
    [[nodiscard]] Text named(const Text& what) const
    {
        return m_title.empty() ? what : notation("%1: %2", m_title, what);
    }

    EconomicRow row(Time life, CuttingSpeed speed, bool wholePieces)
    {
        EconomicRow row{life, speed};
        if (m_job.diameter)
            row.spindleSpeed = spindleSpeedFor(speed, *m_job.diameter);
        if (!m_job.hasPiece())
            return row;
        const Time machining =
            m_work.step(named(msg("machining time")), "T_m = π·[D]·[L]/(1000·[v]·[f])", machiningTimeAt(m_job, speed),
                        *m_job.diameter, *m_job.length, speed, *m_job.feed);
        const Ratio pieces =
            m_work.step(named(msg("pieces an edge")), wholePieces ? "Q = ⌊[T]/[T_m]⌋" : "Q = [T]/[T_m]",
                        wholePieces ? std::floor(life / machining + slack) : life / machining, life, machining);
        if (wholePieces && pieces == 0)
            refuse("cutting_speed",
                   msg("At %1 the edge lasts %2 and does not finish one piece. Cut slower.", speed, life));
        row.machiningTime = machining;
        row.piecesPerEdge = pieces;
        row.pieceTime = m_work.step(named(msg("time a piece")), "T_1 = [T_h] + [T_m] + [T_c]/[Q]",
                                    m_job.handlingTime + machining + m_job.toolChangeTime / pieces, m_job.handlingTime,
                                    machining, m_job.toolChangeTime, pieces);
        row.piecesPerHour = Hours(1) / *row.pieceTime;
        if (m_edgeCost)
            row.toolCost = *m_edgeCost / pieces;
        if (m_job.machineRate)
            addCosts(row);
        return row;
    }

    void addCosts(EconomicRow& row)
    {
        const HourlyRate rate = *m_job.machineRate;
        const Time time = *row.pieceTime;
        row.machiningCost = Money(rate * *row.machiningTime);
        row.changeCost = Money(rate * m_job.toolChangeTime / *row.piecesPerEdge);
        row.fixedCost = m_job.materialCost + rate * m_job.handlingTime;
        const Money cost = m_work.step(named(msg("cost a piece")), "K = [M] + [W]·[T_1]/60 + [E]/[Q]",
                                       m_job.materialCost + rate * time + *row.toolCost, m_job.materialCost, rate, time,
                                       *m_edgeCost, *row.piecesPerEdge);
        row.costPerPiece = cost;
        if (m_job.price)
            row.profitRate = m_work.step<HourlyRate>(named(msg("profit")), "G = 60·([P] − [K])/[T_1]",
                                                     (*m_job.price - cost) / time, *m_job.price, cost, time);
    }

    const EconomicSpeedJob& m_job;
    std::optional<Money> m_edgeCost;
    Working& m_work;
    Text m_title;
};

/// The machining time depends on the life sought; the right side is concave in it, so there is one solution.
Time lifeForMostProfit(const EconomicSpeedJob& job, Money edgeCost, Time fastest, Working& work)
{
    const Ratio exponent = job.line.exponent;
    const auto machining = [&](Time life) { return machiningTimeAt(job, job.line.speedFor(life)); };
    const auto implied = [&](Time life) {
        return fastest + (machining(life) + (1 - exponent) * job.handlingTime) *
                             (edgeCost / (exponent * (*job.price - job.materialCost)));
    };
    const Time life(whereReaches([&](double minutes) { return minutes - implied(Time(minutes)).value(); }, 0));
    return work.step(msg("Life for the greatest profit, solved together with its T_m"),
                     "T_g = [T_p] + [E]·([T_m] + (1 − [n])·[T_h])/([n]·([P] − [M]))", life, fastest, edgeCost,
                     machining(life), exponent, job.handlingTime, *job.price, job.materialCost);
}

void addOptima(const EconomicSpeedJob& job, EconomicSpeed& result, Working& work)
{
    const auto optimum = [&](EconomicGoal goal, const Text& title, Time life) {
        EconomicRow row = RowMaker(job, result.edgeCost, work, title).atLife(life);
        row.goal = goal;
        warnOutsideTaylorRange(life, work);
        if (row.piecesPerEdge && exceeds(1, *row.piecesPerEdge))
            work.warn(msg("%1: at %2 an edge does not finish one piece.", title, row.cuttingSpeed));
        return row;
    };
    const Time fastest = lifeForMostOutput(job.line.exponent, job.toolChangeTime, work);
    result.maxProduction = optimum(EconomicGoal::MaxProduction, msg("Most output"), fastest);
    if (job.machineRate)
        result.minCost =
            optimum(EconomicGoal::MinCost, msg("Least cost"),
                    lifeForLeastCost(job.line.exponent, job.toolChangeTime, *result.edgeCost, *job.machineRate, work));
    if (!job.price)
        return;
    result.maxProfit =
        optimum(EconomicGoal::MaxProfit, msg("Most profit"), lifeForMostProfit(job, *result.edgeCost, fastest, work));
    if (exceeds(HourlyRate(), *result.maxProfit->profitRate))
        work.warn(msg("No speed makes a profit: a piece costs at least %1.", *result.minCost->costPerPiece));
}

void addCurve(const EconomicSpeedJob& job, EconomicSpeed& result)
{
    constexpr int intervals = 40;
    const Time from = result.maxProduction.toolLife / 4;
    const Time to = 4 * result.minCost.value_or(result.maxProduction).toolLife;
    Working silent = Working::silent();
    RowMaker rows(job, result.edgeCost, silent);
    for (int index = 0; index <= intervals; ++index)
        result.curve.push_back(rows.atLife(from * std::pow(to / from, static_cast<double>(index) / intervals)));
}

void addSteps(const EconomicSpeedJob& job, EconomicSpeed& result)
{
    std::vector<CuttingSpeed> speeds = job.spindleSpeeds.empty() ? job.candidateSpeeds : std::vector<CuttingSpeed>();
    for (const SpindleSpeed step : job.spindleSpeeds)
        speeds.push_back(cuttingSpeedAt(step, *job.diameter));
    if (speeds.empty())
        return;
    std::ranges::sort(speeds);
    for (const CuttingSpeed speed : speeds)
        result.steps.push_back(economicRowAt(job, result, speed));
    const auto nearest = [&](const EconomicRow& optimum) {
        return std::ranges::min(result.steps, {}, [&](const EconomicRow& step) {
            return relativeToOptimum(job.line, optimum, step.cuttingSpeed);
        });
    };
    result.bestStepForProduction = nearest(result.maxProduction);
    if (result.minCost)
        result.bestStepForCost = nearest(*result.minCost);
}

void judge(const EconomicSpeedJob& job, EconomicSpeed& result, Working& work)
{
    const CuttingSpeed speed = *job.cuttingSpeed;
    const EconomicRow row = RowMaker(job, result.edgeCost, work, msg("Your speed")).atSpeed(speed, job.wholePieces);
    result.judged = row;
    if (result.minCost)
        result.inEfficientRange =
            !exceeds(result.minCost->cuttingSpeed, speed) && !exceeds(speed, result.maxProduction.cuttingSpeed);
    if (row.costPerPiece)
        result.extraCost = std::max(0.0, *row.costPerPiece / *result.minCost->costPerPiece - 1);
    if (row.pieceTime)
        result.lostOutput = std::max(0.0, 1 - *result.maxProduction.pieceTime / *row.pieceTime);
}

} // namespace

std::vector<EconomicRow> EconomicSpeed::optima() const
{
    std::vector<EconomicRow> rows{maxProduction};
    if (minCost)
        rows.push_back(*minCost);
    if (maxProfit)
        rows.push_back(*maxProfit);
    return rows;
}

EconomicRow economicRowAt(const EconomicSpeedJob& job, const EconomicSpeed& result, CuttingSpeed speed)
{
    Working silent = Working::silent();
    return RowMaker(job, result.edgeCost, silent).atSpeed(speed);
}

Ratio relativeToOptimum(const TaylorLine& line, const EconomicRow& optimum, CuttingSpeed speed)
{
    const Ratio exponent = line.exponent;
    return (1 - exponent + exponent * (optimum.toolLife / line.lifeAt(speed))) * (optimum.cuttingSpeed / speed);
}

EconomicSpeed economicSpeed(const EconomicSpeedJob& job, Working& work)
{
    checkJob(job);
    EconomicSpeed result{edgeCostOf(job, work)};
    addOptima(job, result, work);
    addCurve(job, result);
    addSteps(job, result);
    if (job.cuttingSpeed)
        judge(job, result, work);
    return result;
}

} // namespace swarf
