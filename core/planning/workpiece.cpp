#include "planning/workpiece.h"

#include "planning/step_kinds.h"

#include <algorithm>

namespace swarf {
namespace {

std::string_view kindName(const Step& step)
{
    const StepKind* kind = kindOf(step);
    return kind != nullptr ? kind->name : "";
}

/// Reads one step as a cut along the axis.
class CutReader {
public:
    CutReader(const Workpiece& piece, const Plan& plan, const PartShape& shape, const Operation& operation,
              const Step& step)
        : m_piece(piece), m_plan(plan), m_shape(shape), m_operation(operation), m_step(step),
          m_features(featuresOf(step, shape))
    {
    }

    [[nodiscard]] std::optional<AxialCut> read() const
    {
        const std::string_view kind = kindName(m_step);
        if (m_step.calc == "lathe.turning")
            return turning(kind == "bore");
        if (m_step.calc == "grinding.cylindrical")
            return grinding(kind == "bore_grind" || m_step.inputs["operation"].text() == "planetary");
        if (kind == "groove")
            return grooving();
        if (kind == "drill" || kind == "core_drill" || kind == "ream" || kind == "counterbore")
            return drilling();
        return std::nullopt;
    }

private:
    /// As typed, or else the tool's.
    [[nodiscard]] std::optional<Length> size(const char* name, std::optional<Length> Tool::* ofTool = nullptr) const
    {
        const Tool* tool = ofTool != nullptr ? findById(m_plan.tools, m_step.tool) : nullptr;
        const std::optional<Length> value = typedLength(m_step, name);
        const std::optional<Length> found = value || tool == nullptr ? value : tool->*ofTool;
        return found > 0_mm && found < 1e6_mm ? found : std::nullopt;
    }

    [[nodiscard]] const Feature* named(FeatureType type) const
    {
        const auto found =
            std::ranges::find_if(m_features, [&](std::size_t index) { return m_shape.features[index].type == type; });
        return found != m_features.end() ? &m_shape.features[*found] : nullptr;
    }

    /// A cut that reaches a finished face runs on through whatever stock is still beyond it.
    [[nodiscard]] Span toFreeEnds(Span span) const
    {
        const Length finishedRight = m_piece.outside.right() - m_piece.excessOn(PartSide::Right);
        Span whole = span;
        if (span.from <= sameWithin && m_operation.end != PartEnd::Right)
            whole.from = std::min(span.from, m_piece.outside.left());
        if (span.to >= finishedRight - sameWithin && m_operation.end != PartEnd::Left)
            whole.to = std::max(span.to, m_piece.outside.right());
        whole.fromDiameter = span.diameterAt(whole.from);
        whole.toDiameter = span.diameterAt(whole.to);
        return whole;
    }

    /// Without a `start`, the cut covers its features; what it is longer than they are lies towards the tool.
    [[nodiscard]] std::optional<Span> placed(std::optional<Length> length, Length diameter) const
    {
        std::optional<Length> from;
        Length to;
        for (const std::size_t index : m_features) {
            const Feature& feature = m_shape.features[index];
            if (feature.isTurned()) {
                from = std::min(from.value_or(feature.start), feature.start);
                to = std::max(to, feature.end());
            }
        }
        if (!length || (!m_step.start && !from))
            return std::nullopt;
        const Length start = m_step.start ? *m_step.start : (m_operation.end == PartEnd::Left ? to - *length : *from);
        return Span{start, start + *length, diameter, diameter};
    }

    /// A step that names a taper follows it. Roughing, its final diameter is that at the end with the most to remove,
    /// and one that stops short of the taper leaves a cylinder; finishing, it is that at either end.
    [[nodiscard]] Span followingTaper(const Span& span, bool internal) const
    {
        const Feature* cone = named(FeatureType::Cone);
        if (cone == nullptr || cone->isInternal() != internal || span.length() > cone->length + sameWithin)
            return span;
        const auto [small, large] = std::minmax(cone->diameter, cone->endDiameter);
        const auto [nearEnd, farEnd] = internal ? std::pair(small, large) : std::pair(large, small);
        const bool roughing = m_step.process.empty() || m_step.process.starts_with("rough");
        if (roughing && abs(span.fromDiameter - farEnd) >= large - small - sameWithin)
            return span;
        const bool atNearEnd = !roughing && abs(span.fromDiameter - nearEnd) < abs(span.fromDiameter - farEnd);
        const Length offset = span.fromDiameter - (atNearEnd ? nearEnd : farEnd);
        return {cone->start, cone->end(), cone->diameter + offset, cone->endDiameter + offset};
    }

    [[nodiscard]] std::optional<AxialCut> cut(const std::optional<Span>& span, bool internal,
                                              std::optional<Length> before) const
    {
        if (!span || named(FeatureType::Holes) != nullptr || named(FeatureType::Chamfer) != nullptr)
            return std::nullopt;
        return AxialCut{toFreeEnds(followingTaper(*span, internal)), internal, before};
    }

    [[nodiscard]] std::optional<AxialCut> turning(bool boring) const
    {
        const std::optional<Length> before = size("diameter");
        std::optional<Length> after = size("final_diameter");
        if (!after && before && size("depth_of_cut"))
            after = *before + (boring ? 2 : -2) * *size("depth_of_cut");
        return after > 0_mm ? cut(placed(size("length"), *after), boring, before) : std::nullopt;
    }

    /// On a taper the step's diameter may be that at either end.
    [[nodiscard]] std::optional<AxialCut> grinding(bool internal) const
    {
        const std::optional<Length> before = size("diameter");
        if (!before || !size("allowance"))
            return std::nullopt;
        return cut(placed(size("length"), *before + (internal ? 2 : -2) * *size("allowance")), internal,
                   named(FeatureType::Cone) != nullptr ? std::nullopt : before);
    }

    /// Inside, the calculator's larger diameter is the groove's root.
    [[nodiscard]] std::optional<AxialCut> grooving() const
    {
        const bool internal =
            std::ranges::any_of(m_features, [&](std::size_t index) { return m_shape.features[index].isInternal(); });
        const std::optional<Length> root = size(internal ? "diameter" : "inner_diameter");
        const std::optional<Length> width =
            size("groove_width") ? size("groove_width") : size("width_of_cut", &Tool::widthOfCut);
        const std::optional<Span> span = root ? placed(width, *root) : std::nullopt;
        return span ? std::optional(AxialCut{*span, internal, size(internal ? "inner_diameter" : "diameter")})
                    : std::nullopt;
    }

    /// In a lathe a drill cuts on the axis, from the end that faces it.
    [[nodiscard]] std::optional<AxialCut> drilling() const
    {
        const std::optional<Length> diameter = size("diameter", &Tool::diameter);
        const std::optional<Length> length = size("length");
        const Tool* tool = findById(m_plan.tools, m_step.tool);
        if (!diameter || !length || m_step.inputs["holes"].number() > 1 ||
            (tool != nullptr && tool->kind == "centre_drill"))
            return std::nullopt;
        std::optional<Span> span = m_step.start || !m_operation.end ? placed(length, *diameter) : std::nullopt;
        if (!span && m_operation.end) {
            const Length from =
                m_operation.end == PartEnd::Left ? m_piece.outside.left() : m_piece.outside.right() - *length;
            span = Span{from, from + *length, *diameter, *diameter};
        }
        if (!span || named(FeatureType::Holes) != nullptr)
            return std::nullopt;
        return AxialCut{toFreeEnds(*span), true, size("initial_diameter")};
    }

    const Workpiece& m_piece;
    const Plan& m_plan;
    const PartShape& m_shape;
    const Operation& m_operation;
    const Step& m_step;
    std::vector<std::size_t> m_features;
};

void cutSpan(Workpiece& piece, Span span, bool internal, std::size_t at)
{
    span.maker = at;
    if (internal)
        piece.inside.enlargeTo(span);
    else
        piece.outside.reduceTo(span);
}

void keepBetween(Workpiece& piece, Length left, Length right)
{
    const Length formerLeft = piece.outside.left();
    const Length formerRight = piece.outside.right();
    piece.outside.trim(left, right);
    piece.inside.trim(left, right);
    piece.excess[0] -= piece.outside.left() - formerLeft;
    piece.excess[1] -= formerRight - piece.outside.right();
}

void cutSide(Workpiece& piece, const SideCut& cut, std::size_t at)
{
    const auto side = static_cast<std::size_t>(cut.side);
    piece.sideCutBy.at(side) = at;
    if (!piece.turned)
        piece.excess.at(side) -= cut.layer;
    else if (side < 2)
        keepBetween(piece, piece.outside.left() + (side == 0 ? cut.layer : 0_mm),
                    piece.outside.right() - (side == 1 ? cut.layer : 0_mm));
}

/// What is parted off is the piece that faces the tool.
void partOff(Workpiece& piece, PartEnd end, std::size_t at)
{
    const PartSide held = end == PartEnd::Left ? PartSide::Right : PartSide::Left;
    cutSide(piece, {held, std::max(piece.excessOn(held), 0_mm)}, at);
}

/// A chamfer, or work that is only timed, leaves its features as the drawing has them.
void finishFeature(Workpiece& piece, const PartShape& shape, std::size_t index, std::size_t at)
{
    const Feature& feature = shape.features[index];
    if (feature.type == FeatureType::Face)
        cutSide(piece, {*feature.side, std::max(piece.excessOn(*feature.side), 0_mm)}, at);
    if (!piece.turned)
        return;
    const SizeLimits& limits = shape.demands[index].limits;
    const Length offset = feature.type <= FeatureType::Groove ? limits.middle() - limits.nominal : 0_mm;
    for (Span span : (feature.isInternal() ? shape.inside : shape.outside).spans()) {
        span.fromDiameter += offset;
        span.toDiameter += offset;
        if (span.maker == index)
            cutSpan(piece, span, feature.isInternal(), at);
    }
}

} // namespace

std::vector<std::size_t> featuresOf(const Step& step, const PartShape& shape)
{
    std::vector<std::size_t> indices;
    for (const std::string& id : step.features) {
        if (const std::optional<std::size_t> index = shape.indexOf(id))
            indices.push_back(*index);
    }
    return indices;
}

std::optional<SideCut> sideCutOf(const PartShape& shape, const Operation& operation, const Step& step)
{
    const std::string_view kind = kindName(step);
    std::optional<PartSide> side = sideNamed(step.side);
    if (!side && kind == "face" && operation.end)
        side = operation.end == PartEnd::Left ? PartSide::Left : PartSide::Right;
    for (const std::size_t index : featuresOf(step, shape)) {
        if (!side && shape.features[index].type == FeatureType::Face)
            side = shape.features[index].side;
    }
    std::optional<Length> layer = typedLength(step, kind == "edge_mill" ? "width_of_cut" : "allowance");
    layer = layer ? layer : typedLength(step, "depth_of_cut");
    return side && layer > 0_mm && layer < 1e6_mm ? std::optional(SideCut{*side, *layer}) : std::nullopt;
}

std::optional<AxialCut> axialCutOf(const Workpiece& piece, const Plan& plan, const PartShape& shape,
                                   const Operation& operation, const Step& step)
{
    return piece.turned ? CutReader(piece, plan, shape, operation, step).read() : std::nullopt;
}

bool shapesNothing(const Step& step)
{
    return step.process == "heat_treatment" || step.process == "inspection" || step.process == "deburring" ||
           step.process == "centre_drilling";
}

void applyStep(Workpiece& piece, const Plan& plan, const PartShape& shape, const Operation& operation, std::size_t at,
               const Step& step)
{
    piece.heatTreated = piece.heatTreated || step.process == "heat_treatment";
    if (step.process == "centre_drilling" && operation.end)
        piece.centred.at(static_cast<std::size_t>(*operation.end)) = true;
    if (shapesNothing(step))
        return;
    if (const std::optional<AxialCut> cut = axialCutOf(piece, plan, shape, operation, step))
        cutSpan(piece, cut->span, cut->internal, at);
    else if (const std::optional<SideCut> side = sideCutOf(shape, operation, step))
        cutSide(piece, *side, at);
    else if (piece.turned && operation.end && kindName(step) == "part")
        partOff(piece, *operation.end, at);
    for (const std::size_t index : featuresOf(step, shape)) {
        piece.featureCutBy.at(index) = at;
        if (!step.isComputed() || shape.features[index].type == FeatureType::Chamfer)
            finishFeature(piece, shape, index, at);
    }
}

Workpiece workpieceAfter(const Plan& plan, const PartShape& shape, std::size_t operation, std::size_t steps)
{
    Workpiece piece = blankOf(plan, shape);
    for (std::size_t at = 0; at <= operation && at < plan.operations.size(); ++at) {
        const Operation& current = plan.operations[at];
        const std::size_t count = at == operation ? std::min(steps, current.steps.size()) : current.steps.size();
        for (std::size_t index = 0; index < count; ++index)
            applyStep(piece, plan, shape, current, at, current.steps[index]);
    }
    return piece;
}

} // namespace swarf
