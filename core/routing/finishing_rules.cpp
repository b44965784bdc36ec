#include "parts/rule_tables.h"
#include "planning/part_checks.h"
#include "routing/rules.h"

#include <algorithm>

namespace swarf {
namespace {

/// Up to this length the usual wheel covers a seat in one plunge.
constexpr Length widestPlunge = 32_mm;

bool isTurnedGrinding(const LaterStage& later)
{
    return later.stage.process == "grinding" && later.span.has_value();
}

bool isFaceGrinding(const Draft& draft, const LaterStage& later)
{
    return later.stage.process == "grinding" && draft.shape.features[later.feature].type == FeatureType::Face;
}

void grindSurface(Draft& draft, const LaterStage& later)
{
    const Feature& feature = draft.shape.features[later.feature];
    const Span& span = *later.span;
    const bool internal = feature.isInternal();
    const Meeting meeting = meetingOf(draft.piece(), span, later.stage.offset, internal);
    const Length layer = meeting.layer(internal);
    if (layer < 0.001_mm)
        return;
    const bool plunge = span.length() <= widestPlunge && feature.type != FeatureType::Cone;
    const char* operation = plunge ? "plunge" : "traverse";
    draft.add({.calc = "grinding.cylindrical",
               .text = msg("Grind %1 × %2, from %3", designationOf(feature), bare(span.length()), bare(span.from)),
               .process = "grinding",
               .inputs = {{"operation", internal ? "internal" : operation},
                          {"diameter", sizeValue(meeting.met)},
                          {"length", sizeValue(span.length())},
                          {"allowance", std::round(layer.value() * 1e4) / 1e4}},
               .feature = later.feature,
               .start = span.from,
               .reason = later.reason});
}

Text holdingToGrind(const Draft& draft)
{
    if (draft.piece().centred[0] && draft.piece().centred[1] && draft.shape.baseInside.largest() <= 0_mm)
        return draft.shape.length() > rule("steady_slenderness") * draft.shape.baseOutside.meanDiameter()
                   ? msg("Between centres, steady")
                   : msg("Between centres");
    if (draft.shape.baseInside.smallestIn(0_mm, draft.shape.length()) > 0_mm)
        return msg("On a mandrel between centres");
    return msg("Chuck, trued with an indicator");
}

void grindTurnedSurfaces(Draft& draft, bool internal)
{
    draft.open({.name = internal ? msg("Grind the bore") : msg("Grind"),
                .kinds = {MachineKind::CylindricalGrinder},
                .holding = internal ? msg("Chuck, trued with an indicator") : holdingToGrind(draft),
                .reason = msg("Grinding comes last, so that nothing can mark or distort the surfaces afterwards.")});
    for (const LaterStage& later : draft.later) {
        if (isTurnedGrinding(later) && draft.shape.features[later.feature].isInternal() == internal)
            grindSurface(draft, later);
    }
}

void grindFaces(Draft& draft)
{
    draft.open({.name = msg("Grind the faces"),
                .kinds = {MachineKind::SurfaceGrinder},
                .holding = msg("Magnetic chuck or precision vice; turn over between faces"),
                .reason = msg("Grinding comes last, so that nothing can mark or distort the surfaces afterwards.")});
    for (const LaterStage& later : draft.later) {
        if (!isFaceGrinding(draft, later))
            continue;
        const PartSide side = *draft.shape.features[later.feature].side;
        const std::array<Length, 2> extent = draft.shape.extentOf(side);
        const Length layer = draft.piece().excessOn(side) - later.stage.offset;
        if (layer >= 0.001_mm) {
            draft.add({.calc = "grinding.surface",
                       .text = msg("Grind the %1", designationOf(draft.shape.features[later.feature])),
                       .process = "grinding",
                       .inputs = {{"length", sizeValue(std::max(extent[0], extent[1]))},
                                  {"width", sizeValue(std::min(extent[0], extent[1]))},
                                  {"allowance", sizeValue(layer)}},
                       .feature = later.feature,
                       .reason = later.reason,
                       .side = side});
        }
    }
}

void sendOutTheRest(Draft& draft)
{
    draft.open({.name = msg("Fine finishing"),
                .reason = msg("These processes need machines of kinds that a library does not hold.")});
    std::vector<Text> wanted;
    for (const LaterStage& later : draft.later) {
        if (isTurnedGrinding(later) || isFaceGrinding(draft, later))
            continue;
        wanted.push_back(
            msg("%1 of %2", processLabel(later.stage.process), designationOf(draft.shape.features[later.feature])));
        draft.add({.text = msg("Finish by %1", wanted.back()),
                   .process = later.stage.process,
                   .feature = later.feature,
                   .reason = later.reason,
                   .time = 0_min});
        draft.current().outsideCost +=
            rule<Money>("outside_finishing_price") * draft.shape.features[later.feature].holeCount();
    }
    draft.current().sentOutBecause = msg("The shop has no machine for %1.", Text::list(wanted));
}

} // namespace

void finishLaterStages(Draft& draft)
{
    grindFaces(draft);
    // The bore goes first, to carry the mandrel.
    grindTurnedSurfaces(draft, true);
    grindTurnedSurfaces(draft, false);
    sendOutTheRest(draft);
}

} // namespace swarf
