#include "routing/step_equipping.h"

#include "parts/rule_tables.h"
#include "planning/cut_limits.h"
#include "planning/editing.h"
#include "planning/standard_times.h"
#include "planning/step_evaluation.h"
#include "planning/tool_choice.h"
#include "units/rounding.h"

#include <algorithm>

namespace swarf {
namespace {

class StepEquipper {
public:
    StepEquipper(Plan& plan, const Draft& draft, const DraftStep& wanted)
        : m_plan(plan), m_draft(draft), m_wanted(wanted), m_operation(plan.operations.back()),
          m_machine(findById(plan.machines, m_operation.machine)),
          m_step(m_operation.steps.emplace_back(draft.stepOf(wanted)))
    {
    }

    Text run()
    {
        if (!m_step.isComputed()) {
            if (m_step.process == "chamfering" && m_machine != nullptr && m_machine->cnc)
                m_step.time = m_draft.library.standardTime("auxiliary.automatic_tool_change");
            return {};
        }
        pickTool();
        evaluate();
        for (const auto limit : {&StepEquipper::limitFeed, &StepEquipper::limitSpeed, &StepEquipper::limitDepth}) {
            if (m_result.result && (this->*limit)())
                evaluate();
        }
        if (!m_result.result)
            return m_result.findings.back().message;
        if (const std::optional<Feed> most = feedForFinish(1); most && m_result.feed && exceeds(*m_result.feed, *most))
            return msg("Its finest feed is too coarse for Ra %1.", *m_wanted.finish);
        writeIn();
        return {};
    }

private:
    [[nodiscard]] const Tool* tool() const { return findById(m_plan.tools, m_step.tool); }

    void evaluate() { m_result = evaluateStep(m_plan, m_operation, m_step); }

    /// A blade or bar that the library lacks is ground for the job.
    [[nodiscard]] std::optional<Tool> groundTool() const
    {
        const StepKind* kind = kindOf(m_step);
        const std::string_view toolKind = kind != nullptr ? kind->toolKind : "";
        if (toolKind != "grooving" && toolKind != "threading" && toolKind != "boring" && toolKind != "turning")
            return std::nullopt;
        const std::string name = m_draft.presenter.plain(msg("Tool ground for: %1", m_step.text));
        const std::optional<Length> groove = typedLength(m_step, "groove_width");
        return Tool{.id = name,
                    .name = name,
                    .kind = kind->toolKind,
                    .toolMaterial = m_plan.part.material.cuttingGroup == "H1" ? "coated_carbide" : "hss",
                    .noseRadius = groove ? std::nullopt : std::optional(0.4_mm),
                    .widthOfCut = groove ? std::optional(std::min(*groove, 3_mm)) : std::nullopt};
    }

    void pickTool()
    {
        std::optional<Tool> picked =
            m_wanted.tool ? m_wanted.tool
                          : chooseTool(m_step, m_plan.part.material, m_machine, m_draft.library, m_wanted.insideBore);
        picked = picked ? picked : groundTool();
        if (!picked)
            return;
        m_step.tool = useTool(m_plan, *picked, m_draft.library);
        // A cutter narrower than the work takes it in lanes.
        const std::optional<Length> width =
            m_step.calc == "milling.face" ? typedLength(m_step, "width_of_cut") : std::nullopt;
        const int lanes = width && picked->diameter ? roundUp(*width / (rule("lane_share") * *picked->diameter)) : 1;
        if (lanes > 1) {
            m_step.inputs.set("width_of_cut", sizeValue(*width / lanes));
            m_step.inputs.set("lanes", lanes * m_step.inputs["lanes"].as<int>().value_or(1));
        }
    }

    /// A form cutter takes the whole depth if it can; any other depth is only ever reduced.
    bool limitDepth()
    {
        std::optional<Length> deepest = m_wanted.deepestCut;
        if (tool() != nullptr && tool()->kind == "boring")
            deepest = std::clamp(rule("boring_depth_share") * tool()->shankDiameter.value_or(6_mm), 0.3_mm, 3_mm);
        if (!deepest || !(m_wanted.tool || m_result.depth > deepest))
            return false;
        m_step.inputs.set("depth_of_cut", sizeValue(*deepest));
        return true;
    }

    [[nodiscard]] std::optional<Feed> feedForFinish(Ratio share) const
    {
        if (!m_wanted.finish || tool() == nullptr || !(tool()->noseRadius > 0_mm))
            return std::nullopt;
        return feedForRoughness(share * *m_wanted.finish, *tool()->noseRadius);
    }

    bool limitFeed()
    {
        std::optional<Feed> most = feedForFinish(rule("finish_margin"));
        // A slender bar cannot take a roughing feed.
        if (tool() != nullptr && tool()->kind == "boring" && m_step.process == "rough_boring")
            most = std::min(most.value_or(1_mm_rev),
                            Feed(std::max(rule("boring_feed_share") * tool()->shankDiameter.value_or(6_mm), 0.06_mm)));
        if (!most || !m_result.feed || *m_result.feed <= *most)
            return false;
        m_step.inputs.set("feed", std::max(roundDownTo(*most, 0.005_mm_rev), 0.01_mm_rev).value());
        return true;
    }

    bool limitSpeed()
    {
        const auto speed = m_result.result->inputs["cutting_speed"].as<CuttingSpeed>();
        if (m_wanted.speedShare == 1 || !speed)
            return false;
        m_step.inputs.set("cutting_speed", (m_wanted.speedShare * *speed).value());
        return true;
    }

    /// The plan gets the values themselves, so that it reads the same whatever becomes of the cutting data.
    void writeIn()
    {
        const auto tidy = [](const Value& value) { return std::round(value.number() * 1e4) / 1e4; };
        for (const SuggestedInput& suggestion : m_result.suggested) {
            for (const char* name :
                 {"cutting_speed", "work_speed", "feed", "feed_per_tooth", "feed_rate", "depth_of_cut"}) {
                if (suggestion.name == name)
                    m_step.inputs.set(name, tidy(suggestion.value));
            }
        }
        if (m_step.inputs.has("feed") && m_result.feed && !m_step.calc.starts_with("milling."))
            m_step.inputs.set("feed", tidy(m_result.feed->value()));
        if (m_step.inputs.has("cutting_speed"))
            m_step.inputs.set("cutting_speed",
                              std::max(0.1, std::round(10 * m_step.inputs["cutting_speed"].number()) / 10));
        const bool byHead = m_machine != nullptr && m_machine->kind == MachineKind::Mill &&
                            (!m_machine->cnc || m_step.calc != "drilling.hole");
        const Time indexing = (byHead ? m_wanted.indexings : 0) * m_draft.library.standardTime("auxiliary.index");
        m_step.auxiliaryTime = Time(tidy(
            (standardAuxiliaryTime(m_machine, m_step, cutsOf(m_step, m_result), m_draft.library) + indexing).value()));
    }

    Plan& m_plan;
    const Draft& m_draft;
    const DraftStep& m_wanted;
    Operation& m_operation;
    const Machine* m_machine;
    Step& m_step;
    StepResult m_result;
};

} // namespace

Text equipStep(Plan& plan, const Draft& draft, const DraftStep& wanted)
{
    return StepEquipper(plan, draft, wanted).run();
}

} // namespace swarf
