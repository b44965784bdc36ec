#include "optimising/cut_search.h"

#include "catalog/input_values.h"
#include "library/tool_life.h"
#include "planning/cut_load.h"
#include "units/rounding.h"

#include <algorithm>

namespace swarf {
namespace {

/// Forecasts fail only where a holding gives way or the speed changes from pass to pass.
constexpr int mostProofs = 200;

template <class T>
const CutSetting<T>* nextAbove(const CutSettings<T>& settings, T value)
{
    const auto next =
        std::ranges::find_if(settings.rising, [&](const auto& each) { return exceeds(each.real, value); });
    return next != settings.rising.end() ? &*next : nullptr;
}

} // namespace

CutSearch::CutSearch(const StepContext& context, const CutJudge& judge, const SettingLister& lister,
                     const PartLimits& part, std::vector<std::string_view> tolerated)
    : m_context(context), m_judge(judge), m_lister(lister), m_part(part), m_tolerated(std::move(tolerated)),
      m_speeds(lister.speeds()), m_passes(lister.passes())
{
    for (const CutSetting<CuttingSpeed>& speed : m_speeds.rising) {
        for (const CutSetting<Feed>& feed : lister.feeds(speed.real).rising)
            m_cells.push_back(cellAt(speed, feed));
    }
}

CutSearch::Cell CutSearch::cellAt(const CutSetting<CuttingSpeed>& speed, const CutSetting<Feed>& feed) const
{
    const Ratio exponent = 1 - m_context.plan.part.material.thicknessExponent.value_or(0.25);
    return {speed, feed, std::pow(feed.real.value(), exponent),
            m_context.tool != nullptr ? toolLifeAt(*m_context.tool, speed.real) : std::nullopt};
}

Step CutSearch::stepAt(const Cell& cell, const CutSetting<int>& passes) const
{
    Step step = m_context.step;
    const auto type = [&](const auto& setting) {
        if (setting.input != nullptr)
            assignInput(step.inputs, m_judge.start().result->calculator->inputs(), setting.input, setting.typed);
    };
    type(cell.speed);
    type(cell.feed);
    type(passes);
    return step;
}

/// `force` and `speed` are against those of the cut that has this load.
Limit CutSearch::overload(const CutLoad& load, Ratio force, Ratio speed) const
{
    const Machine& machine = *m_context.machine;
    if (machine.motorPower && exceeds(load.motorPower * force * speed / *machine.motorPower, comfortableLoad))
        return Limit::Power;
    if (machine.maxTorque && exceeds(load.torque * force / *machine.maxTorque, comfortableLoad))
        return Limit::Torque;
    const std::optional<Force>& most = m_part.greatestRadialForce;
    return most && load.radialForce && exceeds(*load.radialForce * force, *most) ? Limit::Deflection : Limit::None;
}

CutSearch::Forecast CutSearch::forecast(const Cell& cell, const Cell& known, const CutTrial& trial) const
{
    const Ratio speed = cell.speed.real / known.speed.real;
    const Time time = trial.result->machiningTime / (speed * (cell.feed.real / known.feed.real));
    Forecast out{m_judge.score(time, trial.step.auxiliaryTime, cell.life ? time / *cell.life : 0)};
    if (trial.result->load)
        out.broken = overload(*trial.result->load, cell.force / known.force, speed);
    if (cell.life && exceeds(time, *cell.life))
        out.broken = Limit::ToolLife;
    if (m_part.coarsestFeed && exceeds(cell.feed.real, *m_part.coarsestFeed))
        out.broken = Limit::Finish;
    return out;
}

std::optional<CutTrial> CutSearch::proved(std::vector<std::pair<Ratio, const Cell*>> hopes,
                                          const CutSetting<int>& passes, Ratio toBeat) const
{
    std::optional<CutTrial> found;
    for (int proofs = 0; proofs < mostProofs && !hopes.empty(); ++proofs) {
        const Cell* cell = std::ranges::min_element(hopes)->second;
        CutTrial trial = m_judge.tried(stepAt(*cell, passes), true);
        const bool sound = std::ranges::includes(m_tolerated, trial.faults);
        const bool slips = !sound && trial.has("clamping");
        const CuttingSpeed slipsFrom = m_judge.gripDependsOnSpeed() ? cell->speed.real : 0_m_min;
        if (sound && exceeds(toBeat, trial.score)) {
            toBeat = trial.score;
            found = std::move(trial);
        }
        std::erase_if(hopes, [&](const auto& hope) {
            const auto& [score, other] = hope;
            return other == cell || !exceeds(toBeat, score) ||
                   (slips && other->force >= cell->force && other->speed.real >= slipsFrom);
        });
    }
    return found;
}

std::optional<CutTrial> CutSearch::best(Ratio toBeat) const
{
    if (m_cells.empty())
        return std::nullopt;
    std::optional<CutTrial> found;
    for (const CutSetting<int>& passes : m_passes.rising) {
        const CutTrial lightest = m_judge.tried(stepAt(m_cells.front(), passes), false);
        if (!lightest.result->result)
            continue;
        std::vector<std::pair<Ratio, const Cell*>> hopes;
        bool anyBetter = false;
        for (const Cell& cell : m_cells) {
            const Forecast expected = forecast(cell, m_cells.front(), lightest);
            const bool better = exceeds(toBeat, expected.score);
            anyBetter = anyBetter || better;
            if (better && expected.broken == Limit::None)
                hopes.emplace_back(expected.score, &cell);
        }
        // More passes only take longer.
        if (!anyBetter)
            break;
        if (std::optional<CutTrial> trial = proved(std::move(hopes), passes, toBeat)) {
            toBeat = trial->score;
            found = std::move(trial);
        }
    }
    return found;
}

Limit CutSearch::reasonAgainst(const Forecast& bolder, const CutTrial& chosen) const
{
    if (!exceeds(chosen.score, bolder.score))
        return Limit::Wear;
    if (bolder.broken != Limit::None)
        return bolder.broken;
    return m_judge.checksHolding() ? Limit::Clamping : Limit::Machine;
}

std::array<Limit, 3> CutSearch::limitsOf(const CutTrial& chosen) const
{
    const StepResult& result = *chosen.result;
    const Cell here = cellAt({*result.cuttingSpeed}, {result.feed.value_or(1_mm_rev)});
    const CutSettings<Feed> feeds = m_lister.feeds(here.speed.real);
    const int count = result.passes.value_or(1);
    const bool single = count == 1 && m_passes.ceiling != Limit::None && m_passes.ceiling != Limit::Locked;
    std::array limits{m_speeds.ceiling, feeds.ceiling, single ? Limit::OnePass : m_passes.ceiling};
    auto& [speedLimit, feedLimit, passLimit] = limits;

    if (const auto* faster = nextAbove(m_speeds, here.speed.real)) {
        speedLimit = reasonAgainst(forecast(cellAt(*faster, here.feed), here, chosen), chosen);
        if (speedLimit == Limit::Clamping && !m_judge.gripDependsOnSpeed())
            speedLimit = Limit::Machine;
    }
    if (const auto* coarser = nextAbove(feeds, here.feed.real))
        feedLimit = reasonAgainst(forecast(cellAt(here.speed, *coarser), here, chosen), chosen);
    const auto fewer = std::ranges::count_if(m_passes.rising, [&](const auto& each) { return each.real < count; });
    if (fewer > 0 && !m_cells.empty()) {
        const CutSetting<int>& deeper = m_passes.rising.at(static_cast<std::size_t>(fewer) - 1);
        const CutTrial lightest = m_judge.tried(stepAt(m_cells.front(), deeper), false);
        if (lightest.result->result)
            passLimit = reasonAgainst(forecast(here, m_cells.front(), lightest), chosen);
    }
    return limits;
}

} // namespace swarf
