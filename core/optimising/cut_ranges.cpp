#include "optimising/cut_ranges.h"

#include "base/strings.h"
#include "library/tool_life.h"
#include "optimising/cut_values.h"
#include "parts/rule_tables.h"
#include "planning/cut_load.h"
#include "planning/step_suggestions.h"
#include "units/rounding.h"

namespace swarf {
namespace {

template <class T>
CutRange<T> upTo(T most, Limit reason)
{
    return {most / 2, most, reason, false};
}

template <class T>
CutRange<T> within(const Band<T>& band, T own)
{
    return band.empty() ? upTo(own, Limit::NoData) : CutRange<T>{band.front(), band.back(), Limit::Library, false};
}

class RangeFinder {
public:
    RangeFinder(const StepContext& context, const StepResult& start, const PartLimits& part)
        : m_context(context), m_step(context.step), m_start(start), m_part(part),
          m_tool(context.tool != nullptr ? *context.tool : Tool()),
          m_operation(start.result->inputs["operation"].text())
    {
        if (const CuttingData* data = cuttingDataFor(context))
            m_data = *data;
        Step blank = m_step;
        for (const CutValue value : cutValues) {
            for (const std::string& input : inputsOf(value))
                blank.inputs.erase(input);
        }
        const StepContext unset{context.plan, context.machine, context.tool, blank, context.place};
        for (const SuggestedInput& suggestion : suggestInputs(unset, *start.calculator))
            m_advised.set(suggestion.name, suggestion.value);
    }

    [[nodiscard]] CutRange<CuttingSpeed> speed() const
    {
        const CuttingSpeed own = *m_start.cuttingSpeed;
        if (isLocked(m_step, CutValue::Speed))
            return {own, own, Limit::Locked};
        const Band<CuttingSpeed> band = speedBandFor(m_data, speedKind());
        CutRange<CuttingSpeed> range = within(band, own);
        const Ratio share = speedShare(band);
        range.least *= share;
        range.most *= share;
        if (wearSetsSpeed() && !exceeds(1.0, share)) {
            // At twice Taylor's constant no edge lasts more than seconds.
            range = {range.least / 2, std::max(range.most, 2 * *m_tool.taylorConstant), Limit::ToolLife, false};
        }
        if (m_step.calc == "threading.single_point" && !m_context.machine->cnc)
            range.cap(m_data.manualThreadingSpeed ? own * (*m_data.manualThreadingSpeed / *m_start.spindleSpeed) : own,
                      Limit::Operator);
        if (!m_start.load && hasLoad(m_step.calc) && m_context.machine->motorPower)
            range.cap(own, Limit::UncheckedLoad);
        return range;
    }

    [[nodiscard]] CutRange<Feed> feed() const
    {
        const Feed own = m_start.feed.value_or(1_mm_rev);
        if (!hasLoad(m_step.calc))
            return {own, own, m_step.calc == "shaping.surface" ? Limit::UncheckedLoad : Limit::None};
        if (isLocked(m_step, CutValue::Feed))
            return {own, own, Limit::Locked};
        CutRange<Feed> range = libraryFeed(own);
        if (m_part.coarsestFeed)
            range.cap(*m_part.coarsestFeed * std::sqrt(rule("finish_margin")), Limit::Finish);
        else if (finishes() && m_step.calc != "drilling.hole")
            range.cap(own, Limit::UnknownFinish);
        if (!m_start.load)
            range.cap(own, Limit::UncheckedLoad);
        return range;
    }

    [[nodiscard]] CutRange<Length> depth() const
    {
        const Length own = m_start.depth.value_or(0_mm);
        if (!layerOf(m_start))
            return {own, own};
        if (isLocked(m_step, CutValue::Passes))
            return {own, own, Limit::Locked};
        if (!m_start.load)
            return {own, own, Limit::UncheckedLoad};
        const Band<Length>& light = finishes() ? m_data.finishDepth : m_data.semiFinishDepth;
        CutRange<Length> range = within(finishes() || semiFinishes() ? light : m_data.roughDepth, own);
        if (m_tool.kind == "end_mill" && m_start.diameter)
            range.cap(*m_start.diameter / 2, Limit::Tool);
        if (m_operation == "boring")
            range.cap(m_tool.shankDiameter ? rule("boring_depth_share") * *m_tool.shankDiameter : own, Limit::Tool);
        if (m_operation == "turning")
            range.cap(deepestTurned(), Limit::Work);
        return range;
    }

private:
    [[nodiscard]] bool isMilling() const { return m_step.calc.starts_with("milling."); }
    [[nodiscard]] bool isPlunge() const { return m_operation == "grooving" || m_operation == "parting"; }
    [[nodiscard]] bool roughs() const { return m_step.process.starts_with("rough"); }
    [[nodiscard]] bool semiFinishes() const { return m_step.process.starts_with("semi_finish"); }

    /// Where the process does not say, a thin layer is taken to be there for the finish.
    [[nodiscard]] bool finishes() const
    {
        if (roughs() || semiFinishes())
            return false;
        if (m_step.process.starts_with("fin") || m_start.result->inputs["finishing"].flag())
            return true;
        const std::optional<Length> layer = layerOf(m_start) ? layerOf(m_start) : m_start.depth;
        return layer && !m_data.semiFinishDepth.empty() && !exceeds(*layer, m_data.semiFinishDepth.back());
    }

    [[nodiscard]] std::string_view speedKind() const
    {
        if (m_step.calc == "drilling.hole")
            return m_operation == "drill" || m_operation == "core_drill" ? "drill" : "reamer";
        if (m_step.calc.starts_with("lathe."))
            return isPlunge() ? "grooving" : "turning";
        if (m_step.calc == "drilling.tapping")
            return "tap";
        if (isMilling())
            return "mill";
        return m_step.calc == "shaping.surface" ? "shaping" : "threading";
    }

    /// A deep hole and a form cutter take only a share of the usual speed.
    [[nodiscard]] Ratio speedShare(const Band<CuttingSpeed>& band) const
    {
        const auto advised = m_advised["cutting_speed"].as<CuttingSpeed>();
        if (band.empty() || !advised)
            return 1;
        if (m_step.process == "gear_cutting")
            return rule("gear_speed_share");
        return speedKind() == "drill" && !roughs() ? *advised / *middleOf(band) : 1;
    }

    /// A tap, a reamer, a threading tool and a ram fail in other ways first.
    [[nodiscard]] bool wearSetsSpeed() const
    {
        return m_start.toolLife && hasLoad(m_step.calc) && speedKind() != "reamer";
    }

    [[nodiscard]] CutRange<Feed> libraryFeed(Feed own) const
    {
        if (isMilling())
            return millingFeed(own);
        // For holes and grooves the advice already allows for the tool's size and the depth.
        if (m_step.calc == "drilling.hole" || isPlunge()) {
            const auto advised = m_advised["feed"].as<Feed>();
            return advised ? upTo(*advised, Limit::Library) : upTo(own, Limit::NoData);
        }
        const bool light = finishes() || semiFinishes() || (m_step.calc == "lathe.facing" && !roughs());
        CutRange<Feed> range = within(light ? m_data.finishFeed : m_data.roughFeed, own);
        if (m_tool.noseRadius > 0_mm)
            range.cap(Feed(rule("nose_feed_share") * *m_tool.noseRadius), Limit::Tool);
        if (m_operation == "boring")
            range.cap(m_tool.shankDiameter ? Feed(rule("boring_feed_share") * *m_tool.shankDiameter) : own,
                      Limit::Tool);
        return range;
    }

    [[nodiscard]] CutRange<Feed> millingFeed(Feed own) const
    {
        if (m_step.process == "gear_cutting")
            return upTo(own, Limit::Tool);
        const int teeth = m_start.result->inputs["teeth"].as<int>().value_or(0);
        Band<Feed> band;
        if (m_tool.kind == "end_mill") {
            for (const Ratio share : m_data.endMillFeed)
                band.emplace_back(teeth * share * m_start.diameter.value_or(0_mm));
        } else {
            for (const FeedPerTooth feed : m_data.faceMillFeed)
                band.emplace_back(teeth * feed);
        }
        return within(teeth > 0 ? band : Band<Feed>(), own);
    }

    [[nodiscard]] Length deepestTurned() const
    {
        const std::string& holding = m_context.plan.operations.at(m_context.place.operation).workholding;
        const auto diameter = Length(m_start.result->inputs["diameter"].number());
        const Length deepest = std::max(rule("turning_depth_share") * diameter, 1_mm);
        const bool slender = lowerCase(holding).find("steady") != std::string::npos;
        return slender ? std::min(deepest, rule<Length>("slender_depth")) : deepest;
    }

    const StepContext& m_context;
    const Step& m_step;
    const StepResult& m_start;
    const PartLimits& m_part;
    Tool m_tool;
    std::string m_operation;
    CuttingData m_data;
    Record m_advised; ///< what the step would get if its speed, feed and depth were left out
};

} // namespace

bool isOptimised(std::string_view calculatorId)
{
    return hasLoad(calculatorId) || calculatorId == "drilling.tapping" || calculatorId == "threading.single_point" ||
           calculatorId == "shaping.surface";
}

std::optional<Length> layerOf(const StepResult& result)
{
    const Record& inputs = result.result->inputs;
    if (!result.depth || !result.passes || (!inputs.has("allowance") && !inputs.has("final_diameter")))
        return std::nullopt;
    return *result.passes * *result.depth;
}

CutRanges cutRangesOf(const StepContext& context, const StepResult& start, const PartLimits& part)
{
    const RangeFinder finder(context, start, part);
    return {finder.speed(), finder.feed(), finder.depth()};
}

} // namespace swarf
