#include "diagram/parts/feature_marks.h"

#include "fixtures/drawn_size.h"
#include "parts/rule_tables.h"
#include "units/rounding.h"

namespace swarf {
namespace {

Text withDepth(const Feature& feature)
{
    const Text designation = designationOf(feature);
    if (feature.type == FeatureType::GearTeeth && feature.helixAngle != 0_deg)
        return msg("%1, helix %2", designation, feature.helixAngle);
    if (feature.type != FeatureType::Holes)
        return designation;
    return feature.through ? msg("%1 through", designation) : msg("%1, %2 deep", designation, bare(feature.depth));
}

/// Where room is short and the drawing shows what it is, without the word.
Text shortName(const Feature& feature)
{
    if (feature.type == FeatureType::Chamfer)
        return notation("%1 × %2", bare(feature.length), feature.angle);
    if (feature.type == FeatureType::Groove && !feature.hasOwnTolerance())
        return notation("⌀%1 × %2", bare(feature.diameter), bare(feature.length));
    if (feature.type == FeatureType::Keyway && feature.deviations.empty())
        return notation("%1 × %2",
                        Text::list({bare(feature.width), feature.fit.empty() ? Text() : textOf(feature.fit)}, " "),
                        bare(feature.depth));
    return withDepth(feature);
}

Text deviationsOf(const SizeLimits& limits)
{
    if (limits.upper == -limits.lower)
        return notation("±%1", bare(limits.upper));
    return notation("%1/%2", deviationText(limits.upper), deviationText(limits.lower));
}

} // namespace

Style FeatureMark::line() const
{
    if (state == State::Faulty)
        return {Pen::Bold, Ink::Red};
    return state == State::Cut ? style::cutSurface : style::outline;
}

void addCallout(Scene& scene, Point at, Side side, const FeatureMark& mark, std::string_view key)
{
    if (!mark.isSized() || mark.callout.empty())
        return;
    const bool faulty = mark.state == FeatureMark::State::Faulty;
    scene.note(at, faulty ? notation("✕ %1: %2", key, mark.callout) : mark.callout, side, key);
    scene.labels.back().ink = faulty ? Ink::Red : Ink::Normal;
}

Text roughnessText(Roughness roughness)
{
    return notation("Ra %1", bare(roughness));
}

Text drawnCallout(const Feature& feature)
{
    return Text::list({shortName(feature), feature.roughness ? roughnessText(*feature.roughness) : Text()}, "\n");
}

Text shopCallout(const Feature& feature, const Demand& demand)
{
    const bool diameter = feature.type == FeatureType::OuterCylinder || feature.type == FeatureType::Bore;
    if (!diameter && !feature.hasOwnTolerance())
        return drawnCallout(feature);
    const Text finish = roughnessText(demand.roughness);
    if (!feature.deviations.empty())
        return Text::list({withDepth(feature), finish}, "\n");
    if (diameter)
        return notation("%1 (%2)\n%3", withDepth(feature), deviationsOf(demand.limits), finish);
    return notation("%1\n%2: %3, %4", withDepth(feature), feature.fit, deviationsOf(demand.limits), finish);
}

Text interimLimits(Length size, std::string_view process, std::optional<Length> toFinished)
{
    const Capability* capability = capabilityOf(process);
    const std::optional<Length> width =
        capability != nullptr ? isoGradeWidth(size, capability->coarsestGrade) : std::nullopt;
    if (!width)
        return bare(size);
    const Length half = std::min(*width, toFinished > sameWithin ? *toFinished : *width) / 2;
    const Length rounded = roundDownTo(half, half < 0.02_mm ? 0.001_mm : 0.01_mm);
    return limitsText({size, rounded, -rounded});
}

Text interimRoughness(std::string_view process)
{
    const Capability* capability = capabilityOf(process);
    return capability != nullptr ? roughnessText(capability->roughest) : Text();
}

} // namespace swarf
