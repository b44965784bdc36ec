#include "planning/step_suggestions.h"

#include "base/refusal.h"
#include "catalog/catalog.h"
#include "catalog/records.h"
#include "catalog/validation.h"
#include "library/provenance.h"
#include "library/tool_life.h"
#include "machining/cut_blocks.h"
#include "parts/rule_tables.h"
#include "planning/proven_cuts.h"
#include "units/rounding.h"

#include <algorithm>

namespace swarf {
namespace {

/// The typed inputs, and the suggestions made so far.
class Suggestions {
public:
    Suggestions(const StepContext& context, const Calculator& calculator)
        : m_calculator(calculator), m_known(context.step.inputs)
    {
    }

    [[nodiscard]] bool wants(std::string_view name) const
    {
        const InputSpec* input = m_calculator.input(name);
        const auto isKnown = [&](const std::string& other) { return m_known.has(other); };
        return input != nullptr && !m_known.has(name) && std::ranges::none_of(input->alternatives, isKnown);
    }

    void offer(std::string_view name, const Value& value, const Text& origin)
    {
        if (value.isNull() || !wants(name))
            return;
        m_known.set(name, value);
        made.push_back({std::string(name), value, origin});
    }

    template <class T>
    void offer(std::string_view name, std::optional<T> quantity, const Text& origin)
    {
        if (quantity)
            offer(name, Value(amountOf(*quantity).value), origin);
    }

    /// Null if it is not known or is faulty; the calculator will say which.
    [[nodiscard]] Value known(std::string_view name) const
    {
        const InputSpec* input = m_calculator.input(name);
        if (input == nullptr || !m_known.has(name))
            return input != nullptr ? input->defaultValue : Value();
        try {
            Working silent = Working::silent();
            return validated(*input, m_known[name], silent);
        } catch (const Refusal&) {
            return {};
        }
    }

    [[nodiscard]] std::optional<Length> length(std::string_view name) const { return known(name).as<Length>(); }

    std::vector<SuggestedInput> made;

private:
    const Calculator& m_calculator;
    Record m_known;
};

enum class CutStage : std::uint8_t { Rough, SemiFinish, Finish };

/// Offers the cutting data's speed, feed and depth for one step.
class DataAdviser {
public:
    DataAdviser(const StepContext& context, const CuttingData& data, Suggestions& suggestions)
        : m_context(context), m_data(data), m_out(suggestions)
    {
    }

    void advise()
    {
        const std::string& calc = m_context.step.calc;
        if (calc == "lathe.turning" || (calc == "lathe.facing" && operation() == "facing"))
            adviseSinglePoint("turning");
        else if (calc == "lathe.facing")
            adviseGrooving();
        else if (calc == "shaping.surface")
            adviseSinglePoint("shaping");
        else if (calc == "drilling.hole")
            adviseHole();
        else if (calc == "drilling.tapping")
            offerSpeed("tap", "tap_speed");
        else if (calc == "threading.single_point")
            adviseThreading();
        else if (calc.starts_with("milling."))
            adviseMilling();
        else if (calc == "shaping.broaching")
            m_out.offer("cutting_speed", m_data.broachSpeed, origin("broach_speed"));
        else if (calc.starts_with("grinding."))
            adviseGrinding();
    }

private:
    [[nodiscard]] std::string operation() const { return m_out.known("operation").text(); }

    [[nodiscard]] Text origin(const char* field) const
    {
        const std::string source = sourceOf(m_data.source, field);
        // A speed is for one tool material, which the row's name tells.
        const Text row = std::string_view(field).ends_with("_speed") ? Text::verbatim(m_data.name)
                                                                     : msg("group %1", m_data.cuttingGroup);
        return source.empty() ? msg("library, %1", row) : msg("library, %1: %2", row, sourceText(source));
    }

    /// As the step's process says; without one, a layer that a finishing cut can take is a finishing cut.
    [[nodiscard]] CutStage stage() const
    {
        const std::string& process = m_context.step.process;
        if (process.starts_with("semi_finish"))
            return CutStage::SemiFinish;
        if (process.starts_with("fin") || process.starts_with("rough"))
            return process.starts_with("fin") ? CutStage::Finish : CutStage::Rough;
        std::optional<Length> layer = m_out.length("allowance");
        if (const auto before = m_out.length("diameter"), after = m_out.length("final_diameter"); before && after)
            layer = abs(*before - *after) / 2;
        const bool light = layer && !m_data.finishDepth.empty() && !exceeds(*layer, m_data.finishDepth.back());
        return light ? CutStage::Finish : CutStage::Rough;
    }

    void offerSpeed(std::string_view toolKind, const char* field, Ratio share = 1)
    {
        const Band<CuttingSpeed> band = speedBandFor(m_data, toolKind);
        if (band.empty())
            return;
        const CuttingSpeed speed = m_context.step.process.starts_with("rough") ? band.front() : *middleOf(band);
        m_out.offer("cutting_speed", std::optional(share * speed), origin(field));
    }

    /// Only for a cut whose whole layer is known: alone, a depth of cut would be taken for the layer.
    void offerDepth(std::optional<Length> most = {})
    {
        const Band<Length>& band = stage() == CutStage::Rough ? m_data.roughDepth : m_data.semiFinishDepth;
        if (!band.empty() && (m_out.length("allowance") || m_out.length("final_diameter")))
            m_out.offer("depth_of_cut", std::optional(std::min(band.back(), most.value_or(band.back()))),
                        origin("rough_depth"));
    }

    void adviseSinglePoint(std::string_view toolKind)
    {
        const bool rough = stage() == CutStage::Rough && m_context.step.calc != "lathe.facing";
        std::optional<Feed> feed = middleOf(rough ? m_data.roughFeed : m_data.finishFeed);
        const bool between = stage() == CutStage::SemiFinish || (stage() == CutStage::Rough && !rough);
        if (between && !m_data.finishFeed.empty())
            feed = m_data.finishFeed.back();
        // A feed above 5/8 of the nose radius cuts a thread, not a surface.
        const Length nose = m_context.tool != nullptr ? m_context.tool->noseRadius.value_or(0_mm) : 0_mm;
        if (feed && nose > 0_mm)
            feed = std::min(*feed, Feed(rule("nose_feed_share") * nose));
        m_out.offer("feed", feed, origin(rough ? "rough_feed" : "finish_feed"));
        offerSpeed(toolKind, "turn_speed");
        offerDepth();
    }

    void adviseGrooving()
    {
        if (!m_data.finishFeed.empty())
            m_out.offer("feed", std::optional(m_data.finishFeed.front()), origin("finish_feed"));
        offerSpeed("grooving", "grooving_share");
    }

    void adviseThreading()
    {
        std::optional<CuttingSpeed> speed = middleOf(speedBandFor(m_data, "threading"));
        const std::optional<Length> diameter = m_out.length("diameter");
        const bool manual = m_context.machine == nullptr || !m_context.machine->cnc;
        if (speed && diameter && manual && m_data.manualThreadingSpeed)
            speed = std::min(*speed, cuttingSpeedAt(*m_data.manualThreadingSpeed, *diameter));
        m_out.offer("cutting_speed", speed, origin("threading_share"));
    }

    [[nodiscard]] std::optional<Feed> holeFeed(Length diameter, const std::vector<Feed>& low,
                                               const std::vector<Feed>& high) const
    {
        const std::size_t classes = std::min({m_data.holeDiameters.size(), low.size(), high.size()});
        for (std::size_t index = 0; index < classes; ++index) {
            if (index + 1 < classes && exceeds(diameter, m_data.holeDiameters[index]))
                continue;
            // Within its class a hole takes the feed that its size suggests: a ⌀13 drill is no ⌀25 one.
            const Length smallest = index > 0 ? m_data.holeDiameters[index - 1] : 0_mm;
            const Length range = std::max(m_data.holeDiameters[index] - smallest, 0.001_mm);
            return low[index] + (high[index] - low[index]) * std::clamp((diameter - smallest) / range, 0.0, 1.0);
        }
        return std::nullopt;
    }

    void adviseHole()
    {
        const std::optional<Length> diameter = m_out.length("diameter");
        if (!diameter)
            return;
        const bool reaming = operation() == "ream";
        const bool drilling = operation() == "drill" || operation() == "core_drill";
        // Chips clear badly from a deep hole: shares of speed and of feed up to 2, and from 3, 4, 5 and 6 diameters.
        constexpr std::pair<Ratio, Ratio> deepHole[] = {{1, 1}, {0.9, 0.9}, {0.8, 0.9}, {0.7, 0.8}, {0.6, 0.8}};
        const int diameters = operation() == "drill" ? roundDown(m_out.length("length").value_or(0_mm) / *diameter) : 0;
        const auto [speedShare, feedShare] = deepHole[std::clamp(diameters - 2, 0, 4)];
        offerSpeed(drilling ? "drill" : "reamer", drilling ? "drill_speed" : "ream_speed", speedShare);
        const std::optional<Feed> feed = reaming ? holeFeed(*diameter, m_data.reamFeedLow, m_data.reamFeedHigh)
                                                 : holeFeed(*diameter, m_data.drillFeedLow, m_data.drillFeedHigh);
        if (feed)
            m_out.offer("feed", std::optional(roundUpTo(feedShare * *feed, 0.005_mm_rev)),
                        origin(reaming ? "ream_feed_low" : "drill_feed_low"));
    }

    void adviseMilling()
    {
        const std::optional<Length> diameter = m_out.length("diameter");
        const bool endMill = m_context.tool != nullptr && m_context.tool->kind == "end_mill";
        const auto pick = [&]<class T>(const Band<T>& band) {
            return stage() == CutStage::Rough || band.empty() ? middleOf(band) : band.front();
        };
        if (!endMill)
            m_out.offer("feed_per_tooth", pick(m_data.faceMillFeed), origin("face_mill_feed"));
        else if (const std::optional<Ratio> share = pick(m_data.endMillFeed); share && diameter)
            m_out.offer("feed_per_tooth", std::optional(*share * *diameter), origin("end_mill_feed"));
        offerSpeed("mill", "mill_speed");
        offerDepth(endMill && diameter ? std::optional(*diameter / 2) : std::nullopt);
    }

    void adviseGrinding()
    {
        m_out.offer("work_speed", m_data.workSpeed, origin("work_speed"));
        if (m_out.length("wheel_diameter"))
            m_out.offer("cutting_speed", m_data.wheelSpeed, origin("wheel_speed"));
        const bool rough = m_out.known("stage").text() == "rough";
        const Band<Length>& infeeds = rough ? m_data.roughDepth : m_data.finishDepth;
        // A plunge cut feeds in at every turn of the work, so it takes the low end.
        if (!infeeds.empty())
            m_out.offer("depth_of_cut", operation() == "plunge" ? infeeds.front() / (rough ? 3 : 2) : middleOf(infeeds),
                        origin("finish_depth"));
    }

    const StepContext& m_context;
    const CuttingData& m_data;
    Suggestions& m_out;
};

void offerToolValues(const Tool& tool, const Calculator& calculator, Suggestions& suggestions)
{
    for (const Field& field : toRecord(tool)) {
        const InputSpec* input = calculator.input(field.name);
        const bool unknownChoice = input != nullptr && input->kind == FieldKind::Choice &&
                                   findField(input->choices, field.value.text()) == nullptr;
        if (input != nullptr && !unknownChoice)
            suggestions.offer(field.name, field.value, msg("the tool"));
    }
}

void offerMachineValues(const Machine& machine, Suggestions& suggestions)
{
    const Text origin = msg("the machine");
    List speeds;
    for (const SpindleSpeed speed : machine.spindleSpeeds)
        speeds.emplace_back(speed.value());
    if (!speeds.empty())
        suggestions.offer("spindle_speeds", Value(speeds), origin);
    suggestions.offer("min_spindle_speed", machine.minSpindleSpeed, origin);
    suggestions.offer("max_spindle_speed", machine.fastest(), origin);
    suggestions.offer("kerf", machine.kerf, origin);
    suggestions.offer("return_ratio", machine.returnRatio, origin);
    const std::string operation = suggestions.known("operation").text();
    // The machine's own wheel is the one on the outside; a bore takes a small one.
    if (operation != "internal" && operation != "planetary") {
        suggestions.offer("wheel_diameter", machine.wheelDiameter, origin);
        suggestions.offer("wheel_width", machine.wheelWidth, origin);
    }
}

bool couldUseCuttingData(const Step& step)
{
    const Calculator* calculator = findCalculator(step.calc);
    const auto lacks = [&](const char* name) {
        const InputSpec* input = calculator->input(name);
        const auto typed = [&](const std::string& other) { return step.inputs.has(other); };
        return input != nullptr && !step.inputs.has(name) && std::ranges::none_of(input->alternatives, typed);
    };
    if (calculator == nullptr)
        return false;
    const bool layered = step.inputs.has("allowance") || step.inputs.has("final_diameter");
    const bool grinding = step.calc.starts_with("grinding.");
    return lacks(grinding ? "work_speed" : "cutting_speed") || lacks("feed") || (layered && lacks("depth_of_cut"));
}

} // namespace

const CuttingData* cuttingDataFor(const StepContext& context)
{
    std::string_view toolMaterial = context.tool != nullptr ? context.tool->toolMaterial : std::string_view();
    if (context.step.calc.starts_with("grinding."))
        toolMaterial = "abrasive";
    else if (context.step.calc == "shaping.broaching" && toolMaterial.empty())
        toolMaterial = "hss";
    return findCuttingData(context.plan.cuttingData, context.plan.part.material.cuttingGroup, toolMaterial);
}

std::vector<SuggestedInput> suggestInputs(const StepContext& context, const Calculator& calculator)
{
    Suggestions suggestions(context, calculator);
    if (context.tool != nullptr)
        offerToolValues(*context.tool, calculator, suggestions);
    if (context.machine != nullptr)
        offerMachineValues(*context.machine, suggestions);
    const std::string& group = context.plan.part.material.cuttingGroup;
    if (!group.empty() && !context.step.inputs.has("cutting_rate"))
        suggestions.offer("cutting_group", Value(group), msg("the material"));
    for (const SuggestedValue& proven : provenInputs(context))
        suggestions.offer(proven.name, proven.value, proven.origin);
    if (const CuttingData* data = cuttingDataFor(context))
        DataAdviser(context, *data, suggestions).advise();
    return std::move(suggestions.made);
}

bool lacksCuttingData(const Plan& plan)
{
    const std::string& group = plan.part.material.cuttingGroup;
    if (group.empty() || std::ranges::count(plan.cuttingData, group, &CuttingData::cuttingGroup) > 0)
        return false;
    const auto needsSome = [](const Operation& operation) {
        return std::ranges::any_of(operation.steps, couldUseCuttingData);
    };
    return std::ranges::any_of(plan.operations, needsSome);
}

} // namespace swarf
