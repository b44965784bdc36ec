#include "planning/arranging.h"
#include "planning/cut_limits.h"
#include "planning/part_checks.h"

#include <algorithm>

namespace swarf {
namespace {

/// Sizes on a card are rounded, and a roughed size is no closer than this.
constexpr Length sizeSlack = 0.06_mm;

bool isRoughing(const Step& step)
{
    return step.process.starts_with("rough");
}

bool isFinishing(const Step& step)
{
    const std::string_view process = step.process;
    return process.find("fin") != std::string_view::npos || process == "reaming" || process == "grinding" ||
           process == "honing" || process == "lapping";
}

class SequenceCheck {
public:
    SequenceCheck(const Plan& plan, const PartShape& shape, std::vector<Finding>& findings)
        : m_plan(plan), m_shape(shape), m_findings(findings), m_piece(blankOf(plan, shape)),
          m_opened(shape.features.size()), m_finishedAt(shape.features.size())
    {
    }

    void run()
    {
        for (m_place.operation = 0; m_place.operation < m_plan.operations.size(); ++m_place.operation) {
            for (m_place.index = 0; m_place.index < operation().steps.size(); ++m_place.index) {
                if (!step().features.empty() || step().start)
                    checkStep();
                applyStep(m_piece, m_plan, m_shape, operation(), m_place.operation, step());
            }
        }
        const std::vector<std::optional<StepPlace>> last = lastSizingSteps(m_plan, m_shape);
        for (std::size_t index = 0; index < m_shape.features.size(); ++index) {
            if (!m_shape.isFaulty(index))
                checkOutcome(index, last[index]);
        }
    }

private:
    [[nodiscard]] const Operation& operation() const { return m_plan.operations[m_place.operation]; }
    [[nodiscard]] const Step& step() const { return operation().steps[m_place.index]; }

    void add(const char* code, const Text& message, const std::string& input = {}, std::optional<Fix> fix = {})
    {
        m_findings.push_back({.code = code,
                              .message = message,
                              .operation = m_place.operation,
                              .step = m_place.index,
                              .input = input,
                              .fix = std::move(fix)});
    }

    void checkStep()
    {
        for (const std::string& id : step().features) {
            const auto isIt = [&](const Value& feature) { return feature["id"].text() == id; };
            if (!m_plan.part.features.empty() && !m_shape.indexOf(id) &&
                std::ranges::none_of(m_plan.part.features, isIt))
                add("input", msg("The part has no feature “%1”.", id), "features");
        }
        if (shapesNothing(step()))
            return;
        const std::optional<AxialCut> cut = axialCutOf(m_piece, m_plan, m_shape, operation(), step());
        for (const std::size_t index : featuresOf(step(), m_shape))
            checkOrder(index);
        checkHardness(cut);
        if (cut && m_shape.faults.empty())
            checkStartingSize(*cut);
    }

    /// Moves the step to just before `target`.
    [[nodiscard]] std::optional<Fix> movingBefore(StepPlace target) const
    {
        if (target.operation != m_place.operation)
            return std::nullopt;
        return Fix{msg("Move it before step %1", target.index + 1), [from = m_place, target](Plan& plan) {
                       for (RouteItem item{RouteItem::Kind::Step, from.operation, from.index};
                            item.index > target.index;)
                           item = moveItem(plan, item, -1);
                   }};
    }

    [[nodiscard]] bool hasHole(std::size_t index) const
    {
        const Feature& feature = m_shape.features[index];
        return m_opened[index] ||
               (m_piece.turned && feature.isTurned() &&
                (m_piece.inside.smallestIn(feature.start, feature.end()) > 0_mm || !m_piece.stockKnown));
    }

    void checkOrder(std::size_t index)
    {
        const std::string& id = m_shape.features[index].id;
        const std::string_view process = processOf(step());
        if ((process == "tapping" || process == "reaming") && !hasHole(index))
            add("sequence", msg("“%1” has no hole yet for %2. Drill it first.", id, processLabel(process)));
        if (const std::optional<StepPlace> finished = m_finishedAt[index]; finished && isRoughing(step()))
            add("sequence",
                msg("“%1” is roughed after step %2.%3 has finished it. Rough it first.", id,
                    m_plan.operations[finished->operation].number, finished->index + 1),
                {}, movingBefore(*finished));
        m_opened[index] = m_opened[index] || process == "drilling" || process.ends_with("boring");
        if (isFinishing(step()) && !m_finishedAt[index])
            m_finishedAt[index] = m_place;
    }

    [[nodiscard]] bool cutsHardSurface(const std::optional<AxialCut>& cut) const
    {
        if (m_plan.part.material.cuttingGroup == "H1")
            return true;
        if (!m_piece.heatTreated)
            return false;
        const auto isCut = [&](const Feature& feature) {
            const bool crossed =
                cut && feature.isTurned() && feature.isInternal() == cut->internal &&
                std::min(feature.end(), cut->span.to) - std::max(feature.start, cut->span.from) > sameWithin;
            return m_shape.isHardened(feature) && (crossed || std::ranges::count(step().features, feature.id) > 0);
        };
        return m_shape.isHardened({}) || std::ranges::any_of(m_shape.features, isCut);
    }

    void checkHardness(const std::optional<AxialCut>& cut)
    {
        const Tool* tool = findById(m_plan.tools, step().tool);
        const bool soft = tool != nullptr && (tool->toolMaterial == "hss" || (tool->toolMaterial.ends_with("carbide") &&
                                                                              tool->toolMaterial != "coated_carbide"));
        if (soft && cutsHardSurface(cut))
            add("sequence",
                msg("%1 cannot cut a hardened surface. Cut it before the heat treatment, grind it, or use CBN.",
                    tool->name),
                "tool");
    }

    void checkStartingSize(const AxialCut& cut)
    {
        const Profile& profile = cut.internal ? m_piece.inside : m_piece.outside;
        const std::vector<Span> met = profile.within(cut.span.from, cut.span.to);
        if (met.empty()) {
            add("sequence",
                msg("The cut lies off the work, which runs from %1 to %2.", profile.left(), profile.right()), "start");
            return;
        }
        const bool uncut = std::ranges::any_of(met, [](const Span& span) { return !span.maker; });
        const Length real = cut.internal ? profile.smallestIn(cut.span.from, cut.span.to)
                                         : profile.largestIn(cut.span.from, cut.span.to);
        if (!cut.before || (uncut && !m_piece.stockKnown) || abs(*cut.before - real) <= sizeSlack)
            return;
        // A drill's point goes deeper than its length says.
        const Length point = std::min(3_mm, cut.span.length() / 5);
        if (cut.internal &&
            abs(*cut.before - profile.smallestIn(cut.span.from + point, cut.span.to - point)) <= sizeSlack)
            return;
        // A cut along a taper may give the size at either end.
        const bool tapered = abs(cut.span.toDiameter - cut.span.fromDiameter) > sameWithin;
        const Length atOtherEnd = cut.internal ? profile.largestIn(cut.span.from, cut.span.to)
                                               : profile.smallestIn(cut.span.from, cut.span.to);
        if (tapered && abs(*cut.before - atOtherEnd) <= sizeSlack)
            return;
        // On a bar with corners the planner may give any size from the flats to the corners.
        const Stock* stock = uncut && !cut.internal ? &m_plan.part.stock.value() : nullptr;
        if (stock != nullptr && (stock->shape == StockShape::Hexagon || stock->shape == StockShape::Block) &&
            *cut.before > 0.7 * real && *cut.before < real + 1_mm)
            return;
        if (real <= 0_mm) {
            add("sequence",
                msg("The step starts from a hole of ⌀%1, and the work is solid there. Drill it first.", *cut.before));
            return;
        }
        const char* input = step().calc == "drilling.hole"
                                ? "initial_diameter"
                                : (step().calc == "lathe.facing" && cut.internal ? "inner_diameter" : "diameter");
        const Length shown(std::round(real.value() * 1000) / 1000);
        add("sequence", msg("The step starts from ⌀%1, and the work is ⌀%2 there by now.", *cut.before, shown), input,
            Fix{msg("Start from ⌀%1", shown), [place = m_place, input, shown](Plan& plan) {
                    plan.operations.at(place.operation).steps.at(place.index).inputs.set(input, shown.value());
                }});
    }

    /// How far the finished surface is outside its limits; empty if the feature is no turned surface or was never cut.
    [[nodiscard]] std::optional<Length> sizeError(std::size_t index) const
    {
        const Feature& feature = m_shape.features[index];
        const SizeLimits& limits = m_shape.demands[index].limits;
        if (!m_piece.turned || feature.type > FeatureType::Groove)
            return std::nullopt;
        std::optional<Length> worst;
        for (const Span& wanted : (feature.isInternal() ? m_shape.inside : m_shape.outside).spans()) {
            if (wanted.maker != index)
                continue;
            for (const Span& made :
                 (feature.isInternal() ? m_piece.inside : m_piece.outside).within(wanted.from, wanted.to)) {
                const Length middle = (made.from + made.to) / 2;
                const Length deviation = made.diameterAt(middle) - wanted.diameterAt(middle);
                const Length error = deviation - std::clamp(deviation, limits.lower, limits.upper);
                // Where a chamfer runs out there are slivers.
                if (made.length() > 0.2 * wanted.length() && abs(error) >= abs(worst.value_or(0_mm)))
                    worst = error;
            }
        }
        return worst;
    }

    void checkOutcome(std::size_t index, std::optional<StepPlace> last)
    {
        const Feature& feature = m_shape.features[index];
        const std::optional<Length> error = sizeError(index);
        const bool rightSize = error && abs(*error) < 0.0006_mm;
        const bool faced =
            feature.type == FeatureType::Face && m_piece.sideCutBy.at(static_cast<std::size_t>(*feature.side));
        const auto isCut = [](const Span& span) { return span.maker.has_value(); };
        const bool cutUnnamed =
            rightSize &&
            std::ranges::any_of(
                (feature.isInternal() ? m_piece.inside : m_piece.outside).within(feature.start, feature.end()), isCut);
        if (!m_piece.featureCutBy[index] && !faced && !cutUnnamed) {
            m_findings.push_back({.code = "unmachined",
                                  .message = msg("No step makes “%1”, %2.", feature.id, designationOf(feature)),
                                  .feature = feature.id});
        } else if (error && !rightSize && last && m_shape.faults.empty()) {
            const Text message =
                *error > 0_mm
                    ? msg("“%1”, %2, is left %3 above its upper limit.", feature.id, designationOf(feature), *error)
                    : msg("“%1”, %2, is left %3 below its lower limit.", feature.id, designationOf(feature), -*error);
            m_findings.push_back({.severity = Severity::Warning,
                                  .code = "size",
                                  .message = message,
                                  .operation = last->operation,
                                  .step = last->index,
                                  .feature = feature.id});
        }
    }

    const Plan& m_plan;
    const PartShape& m_shape;
    std::vector<Finding>& m_findings;
    Workpiece m_piece;
    StepPlace m_place;
    std::vector<bool> m_opened; ///< for each feature, whether a step has drilled or bored it
    std::vector<std::optional<StepPlace>> m_finishedAt;
};

} // namespace

void checkSequence(const Plan& plan, const PartShape& shape, std::vector<Finding>& findings)
{
    SequenceCheck(plan, shape, findings).run();
}

} // namespace swarf
