#include "parts/rule_tables.h"
#include "routing/lathe_cuts.h"

namespace swarf {
namespace {

void cutGroove(Draft& draft, std::size_t index)
{
    const Feature& groove = draft.shape.features[index];
    const bool internal = groove.isInternal();
    const Length met = internal ? draft.piece().inside.smallestIn(groove.start, groove.end())
                                : draft.piece().outside.largestIn(groove.start, groove.end());
    const Length root = tidySize(draft.shape.demands[index].limits.middle());
    if ((internal ? root - met : met - root) <= sameWithin)
        return;
    draft.add({.calc = "lathe.facing",
               .text = msg("Cut the %1", designationOf(groove)),
               .process = "grooving",
               .inputs = {{"operation", "grooving"},
                          {"diameter", sizeValue(std::max(met, root))},
                          {"inner_diameter", sizeValue(std::min(met, root))},
                          {"groove_width", sizeValue(groove.length)}},
               .feature = index,
               .start = groove.start,
               .reason = msg("A groove is cut once its diameter is to size, and before any thread that runs into it."),
               .insideBore = internal ? std::optional(met) : std::nullopt});
}

void cutChamfer(Draft& draft, std::size_t index)
{
    draft.add(
        {.text = msg("Cut the %1", designationOf(draft.shape.features[index])),
         .process = "chamfering",
         .feature = index,
         .reason = msg(
             "A chamfer is one short plunge, so it takes a standard time. It comes before a thread, which it starts."),
         .time = rule<Time>("chamfer_time")});
}

void cutThread(Draft& draft, std::size_t index)
{
    const Feature& thread = draft.shape.features[index];
    Record inputs{{"diameter", sizeValue(thread.diameter)},
                  {"pitch", thread.pitch->value()},
                  {"length", sizeValue(thread.length)}};
    if (thread.isInternal() && thread.starts == 1 && thread.diameter <= rule<Length>("largest_tapped_in_lathe")) {
        inputs.set("through", draft.shape.baseInside.smallestIn(0_mm, draft.shape.length()) > 0_mm);
        draft.add({.calc = "drilling.tapping",
                   .text = msg("Tap %1, %2 long", designationOf(thread), bare(thread.length)),
                   .process = "tapping",
                   .inputs = inputs,
                   .feature = index,
                   .start = thread.start,
                   .reason = msg("The hole is too small for a threading bar, so it is tapped from the tailstock.")});
        return;
    }
    inputs.set("surface", thread.isInternal() ? "internal" : "external");
    inputs.set("starts", thread.starts);
    draft.add({.calc = "threading.single_point",
               .text = msg("Cut %1, %2 long", designationOf(thread), bare(thread.length)),
               .process = "threading",
               .inputs = inputs,
               .feature = index,
               .start = thread.start,
               .reason = msg("A thread is cut last, in the clamping that turned its diameter, so that it runs true.")});
}

} // namespace

void cutDetails(Draft& draft, bool internal, Length from, Length to)
{
    const std::pair<FeatureType, void (*)(Draft&, std::size_t)> details[] = {
        {FeatureType::Groove, cutGroove}, {FeatureType::Chamfer, cutChamfer}, {FeatureType::Thread, cutThread}};
    for (const auto& [type, cut] : details) {
        for (const std::size_t index : draft.featuresOfType(type)) {
            const Feature& feature = draft.shape.features[index];
            const bool here = feature.isInternal() == internal && feature.start >= from - sameWithin &&
                              feature.end() <= to + sameWithin;
            if (here && !draft.piece().featureCutBy[index])
                cut(draft, index);
        }
    }
}

} // namespace swarf
