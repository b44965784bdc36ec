#include "diagram/parts/part_drawings.h"
#include "diagram/parts/prismatic_views.h"
#include "diagram/parts/turned_views.h"
#include "fixtures/drawn_size.h"
#include "planning/step_kinds.h"
#include "units/rounding.h"

#include <algorithm>

namespace swarf {
namespace {

using State = FeatureMark::State;

bool saws(const Step& step)
{
    return step.calc == "sawing.cut_off" || step.process == "sawing";
}

/// So that the bold ones stand out on a photocopy.
void thinUncutLines(Scene& scene)
{
    for (Scene::Shape& shape : scene.shapes) {
        if (shape.style.pen == Pen::Outline)
            shape.style.pen = Pen::Thin;
    }
}

/// Applies the steps that are to be shown under numbers past the plan's operations, so that each surface tells which of
/// them left it.
class Sketcher {
public:
    Sketcher(const Plan& plan, const PartShape& shape, Workpiece arriving, std::size_t operation,
             std::optional<std::size_t> only)
        : m_plan(plan), m_shape(shape), m_at(operation), m_operation(plan.operations.at(operation)),
          m_piece(std::move(arriving)), m_end(only ? *only + 1 : m_operation.steps.size())
    {
        for (std::size_t index = 0; index < m_end; ++index) {
            const Step& step = m_operation.steps.at(index);
            const bool shown = !only || index == *only;
            if (shown && step.isComputed() && !canPlace(step))
                m_sketch.unshown.push_back(index);
            else if (shown)
                m_sketch.showsACut = m_sketch.showsACut || step.isComputed() || !featuresOf(step, shape).empty();
            m_sawn = m_sawn || (shown && saws(step) && operation == 0);
            applyStep(m_piece, plan, shape, m_operation, shown ? plan.operations.size() + index : operation, step);
            if (shown && step.process == "centre_drilling")
                m_spotted = featuresOf(step, shape);
        }
    }

    WorkpieceSketch draw()
    {
        const FeatureMarks marks = marksOfFeatures();
        if (m_piece.turned)
            drawTurned(marks);
        else
            drawBlock(marks);
        for (Panel& panel : m_sketch.drawing.panels)
            thinUncutLines(std::get<Scene>(panel.content));
        return std::move(m_sketch);
    }

private:
    [[nodiscard]] bool canPlace(const Step& step) const
    {
        const Tool* tool = findById(m_plan.tools, step.tool);
        const bool atEnd = step.process == "centre_drilling" || step.inputs["operation"].text() == "parting" ||
                           (tool != nullptr && tool->kind == "centre_drill");
        return (saws(step) && m_at == 0) || (atEnd && m_operation.end) || !featuresOf(step, m_shape).empty() ||
               sideCutOf(m_shape, m_operation, step) || axialCutOf(m_piece, m_plan, m_shape, m_operation, step);
    }

    /// Null unless one of the steps that are shown made it.
    [[nodiscard]] const Step* stepOf(std::optional<std::size_t> maker) const
    {
        return maker >= m_plan.operations.size() ? &m_operation.steps.at(*maker - m_plan.operations.size()) : nullptr;
    }

    [[nodiscard]] bool isCutLater(const Feature& feature) const
    {
        for (std::size_t at = m_at; at < m_plan.operations.size(); ++at) {
            const std::vector<Step>& steps = m_plan.operations[at].steps;
            for (std::size_t index = at == m_at ? m_end : 0; index < steps.size(); ++index) {
                if (!shapesNothing(steps[index]) && std::ranges::count(steps[index].features, feature.id) > 0)
                    return true;
            }
        }
        return false;
    }

    [[nodiscard]] FeatureMarks marksOfFeatures() const
    {
        FeatureMarks marks(m_shape.features.size());
        for (std::size_t index = 0; index < marks.size(); ++index) {
            const Feature& feature = m_shape.features[index];
            if (const Step* step = stepOf(m_piece.featureCutBy[index]))
                marks[index] = {State::Cut,
                                isCutLater(feature) ? stepTitle(*step) : shopCallout(feature, m_shape.demands[index])};
            else if (m_piece.featureCutBy[index])
                marks[index].state = State::Present;
            else if (std::ranges::count(m_spotted, index) > 0)
                marks[index] = {State::Sized, msg("spotted")};
        }
        return marks;
    }

    /// The feature whose surface the span is, or will become.
    [[nodiscard]] std::optional<std::size_t> featureUnder(const Span& span, bool internal) const
    {
        const std::vector<Span> under = (internal ? m_shape.inside : m_shape.outside).within(span.from, span.to);
        return under.empty() ? std::nullopt : std::ranges::max(under, {}, &Span::length).maker;
    }

    [[nodiscard]] Text calloutOf(const Span& span, const Step& step, std::optional<std::size_t> index) const
    {
        std::optional<Length> toFinished;
        if (index) {
            const Feature& feature = m_shape.features[*index];
            const SizeLimits& limits = m_shape.demands[*index].limits;
            const Length size = span.between(feature.start, feature.end()).largest();
            const Length error = abs(size - limits.middle());
            const bool atSize = error <= (feature.hasOwnTolerance() ? limits.width() / 2 : 0_mm) + 0.002_mm;
            const bool chamfer = feature.type == FeatureType::Chamfer && span.largest() > span.smallest();
            if (chamfer || (atSize && feature.type <= FeatureType::Groove && !isCutLater(feature)))
                return shopCallout(feature, m_shape.demands[*index]);
            toFinished = error;
        }
        const auto size = [&](Length diameter) {
            return notation("⌀%1", interimLimits(roundTo(diameter, 0.001_mm), step.process, toFinished));
        };
        const Text sizes = span.largest() - span.smallest() > sameWithin
                               ? msg("%1 to %2", size(span.fromDiameter), size(span.toDiameter))
                               : size(span.fromDiameter);
        const auto threadsIt = [&](const Feature& thread) {
            return thread.type == FeatureType::Thread && thread.start < span.to && thread.end() > span.from &&
                   abs(thread.diameter - span.largest()) < 1.5 * *thread.pitch;
        };
        return std::ranges::any_of(m_shape.features, threadsIt)
                   ? sizes
                   : Text::list({sizes, interimRoughness(step.process)}, "\n");
    }

    /// In a lathe, one chain from the face that the tool has touched to each place where a cut ends.
    void addLengths(Scene& scene, const std::vector<Span>& cuts, bool internal) const
    {
        const Length left = m_piece.outside.left();
        const Length right = m_piece.outside.right();
        const auto add = [&](Length from, Length to) {
            const Length foot = internal ? 0_mm : -m_piece.outside.smallestIn(from, to) / 2;
            if (to - from > sameWithin && to - from < right - left - sameWithin)
                scene.dimension({from, foot}, {to, foot}, Side::Below, bare(roundTo(to - from, 0.001_mm)));
        };
        for (std::size_t at = 0; at < cuts.size(); ++at) {
            if (m_operation.end == PartEnd::Left)
                add(at > 0 ? cuts[at - 1].to : left, cuts[at].to);
            else if (m_operation.end)
                add(cuts[at].from, at + 1 < cuts.size() ? cuts[at + 1].from : right);
            else
                add(cuts[at].from, cuts[at].to);
        }
    }

    /// The faces that the cut leaves where it meets metal that stands proud of it.
    static void addShoulders(Scene& scene, const Profile& profile, const Span& span, bool internal)
    {
        for (const auto& [x, way] : {std::pair(span.from, -1), std::pair(span.to, 1)}) {
            const Length beyond = x + way * 0.002_mm;
            const std::vector<Span> next = profile.within(std::min(x, beyond), std::max(x, beyond));
            const Length own = span.diameterAt(x);
            if (!next.empty() && (internal ? next.front().largest() < own : next.front().largest() > own))
                addSurface(scene, {x, x, own, next.front().largest()}, internal, style::cutSurface, {});
        }
    }

    void addCutSpans(Scene& scene, bool internal) const
    {
        const Profile& profile = internal ? m_piece.inside : m_piece.outside;
        std::vector<std::pair<const Step*, Length>> named;
        std::vector<Span> measured;
        for (const Span& span : profile.spans()) {
            const Step* step = stepOf(span.maker);
            if (step == nullptr)
                continue;
            addSurface(scene, span, internal, style::cutSurface, {});
            if (m_operation.end && step->calc != "grinding.cylindrical")
                addShoulders(scene, profile, span, internal);
            const std::optional<std::size_t> index = featureUnder(span, internal);
            const bool chamfer =
                index && m_shape.features[*index].type == FeatureType::Chamfer && span.largest() > span.smallest();
            if (!chamfer)
                measured.push_back(span);
            if (!chamfer && std::ranges::count(named, std::pair(step, span.largest())) > 0)
                continue;
            named.emplace_back(step, span.largest());
            const Point at = middleOf(chamfer ? span : span.between(span.from, span.from + 0.7 * span.length()));
            const Side nearerEnd = span.from + span.to > profile.left() + profile.right() ? Side::Right : Side::Left;
            scene.note({at.x, chamfer && !internal ? -at.y : at.y}, calloutOf(span, *step, index),
                       internal || chamfer ? nearerEnd : Side::Above);
        }
        addLengths(scene, measured, internal);
    }

    /// The size between two sides, with the limits of a face that has them once it is there.
    [[nodiscard]] Text sizeAlong(std::size_t axis, Length size) const
    {
        for (std::size_t index = 0; index < m_shape.features.size(); ++index) {
            const Feature& face = m_shape.features[index];
            const SizeLimits& limits = m_shape.demands[index].limits;
            if (face.type == FeatureType::Face && axisOf(*face.side) == axis && face.hasOwnTolerance() &&
                abs(size - limits.middle()) <= limits.width() / 2 + sameWithin)
                return limitsText(limits);
        }
        return bare(roundTo(size, 0.001_mm));
    }

    [[nodiscard]] bool isCut(std::size_t side) const
    {
        return stepOf(m_piece.sideCutBy.at(side)) != nullptr || (m_sawn && side < 2);
    }

    void addEnds(Scene& scene) const
    {
        const Profile& outside = m_piece.outside;
        for (const std::size_t side : {0U, 1U}) {
            const Length x = side == 0 ? outside.left() : outside.right();
            const Length radius = outside.largestIn(x - 0.002_mm, x + 0.002_mm) / 2;
            const Length bore = m_piece.inside.largestIn(x - 0.002_mm, x + 0.002_mm) / 2;
            if (isCut(side)) {
                scene.line({x, bore}, {x, radius}, style::cutSurface);
                scene.line({x, 0_mm}, {x, -radius}, style::cutSurface);
            }
            const Length mouth = std::min(0.3 * radius, 4_mm);
            if (m_piece.centred.at(side) && bore <= 0_mm)
                scene.add(Path::polygon({{x, 0_mm}, {x, mouth}, {x + (side == 0 ? 1.73 : -1.73) * mouth, 0_mm}}),
                          style::hole);
        }
        if ((isCut(0) || isCut(1)) && (m_piece.stockKnown || (m_piece.sideCutBy[0] && m_piece.sideCutBy[1])))
            scene.dimension({outside.left(), 0_mm}, {outside.right(), 0_mm}, Side::Below,
                            sizeAlong(0, outside.right() - outside.left()));
        if (m_sawn && m_plan.part.stock)
            scene.note(middleOf(outside.spans().front()), m_plan.part.stock->described());
    }

    void drawTurned(const FeatureMarks& marks)
    {
        const TurnedBody body{m_piece.outside, m_piece.inside};
        Scene scene;
        addTurnedBody(scene, body);
        addCutSpans(scene, false);
        addCutSpans(scene, true);
        addEnds(scene);
        addTurnedDetails(scene, body, m_shape, marks);
        PartEnd facingTool = PartEnd::Right;
        for (std::size_t index = 0; index < marks.size(); ++index) {
            const Feature& feature = m_shape.features[index];
            const bool atLeft =
                feature.isTurned() ? feature.start + feature.end() < m_shape.length() : feature.side != PartSide::Right;
            if (marks[index].isSized() && atLeft)
                facingTool = PartEnd::Left;
        }
        addTurnedHolding(scene, holdingFrom(m_operation), m_piece, m_operation.end.value_or(facingTool));
        m_sketch.drawing.add({}, std::move(scene));
        addCrossSections(m_sketch.drawing, body, m_shape, marks);
    }

    [[nodiscard]] PartSide toolSide() const
    {
        for (const Step& step : m_operation.steps) {
            const std::vector<std::size_t> features = featuresOf(step, m_shape);
            if (const std::optional<SideCut> cut = sideCutOf(m_shape, m_operation, step);
                cut && step.inputs["operation"].text() != "edge")
                return cut->side;
            if (!features.empty())
                return m_shape.features[features.front()].side.value_or(PartSide::Top);
        }
        return PartSide::Top;
    }

    void drawBlock(const FeatureMarks& marks)
    {
        PrismaticWork work{.shape = m_shape,
                           .marks = marks,
                           .excess = m_piece.excess,
                           .toolSide = toolSide(),
                           .holding = holdingFrom(m_operation)};
        for (std::size_t side = 0; side < sideCount; ++side) {
            const Step* step = stepOf(m_piece.sideCutBy.at(side));
            if (isCut(side))
                work.faces.at(side).mark = {State::Cut, step != nullptr ? interimRoughness(step->process) : Text()};
            const std::size_t axis = side / 2;
            if (isCut(side) || m_sawn)
                work.sizeTexts.at(axis) = sizeAlong(axis, m_shape.size.at(axis) + m_piece.excess.at(2 * axis) +
                                                              m_piece.excess.at(2 * axis + 1));
        }
        for (std::size_t index = 0; index < marks.size(); ++index) {
            const Feature& face = m_shape.features[index];
            if (face.type == FeatureType::Face && marks[index].isSized() && !isCutLater(face))
                work.faces.at(static_cast<std::size_t>(*face.side)).mark = {State::Cut,
                                                                            roughnessText(face.requiredRoughness())};
        }
        m_sketch.drawing = drawPrismatic(work);
    }

    const Plan& m_plan;
    const PartShape& m_shape;
    std::size_t m_at;
    const Operation& m_operation;
    Workpiece m_piece;
    std::size_t m_end; ///< past the last step that is applied
    bool m_sawn = false;
    std::vector<std::size_t> m_spotted;
    WorkpieceSketch m_sketch;
};

} // namespace

WorkpieceSketch drawWorkpiece(const Plan& plan, const PartShape& shape, const Workpiece& arriving,
                              std::size_t operation, std::optional<std::size_t> step)
{
    if (arriving.isKnown(shape) && shape.faults.empty())
        return Sketcher(plan, shape, arriving, operation, step).draw();
    WorkpieceSketch none;
    const std::vector<Step>& steps = plan.operations.at(operation).steps;
    for (std::size_t index = 0; index < steps.size(); ++index) {
        if (steps[index].isComputed() && step.value_or(index) == index)
            none.unshown.push_back(index);
    }
    return none;
}

std::vector<Workpiece> arrivingWorkpieces(const Plan& plan, const PartShape& shape)
{
    std::vector<Workpiece> pieces;
    Workpiece piece = blankOf(plan, shape);
    for (std::size_t at = 0; at < plan.operations.size(); ++at) {
        pieces.push_back(piece);
        for (const Step& step : plan.operations[at].steps)
            applyStep(piece, plan, shape, plan.operations[at], at, step);
    }
    return pieces;
}

} // namespace swarf
