#include "planning/step_kinds.h"

#include "catalog/catalog.h"
#include "units/reading.h"

namespace swarf {
namespace {

Text sizesOf(const Step& step)
{
    const auto diameter = typedLength(step, "diameter");
    const auto after =
        typedLength(step, step.inputs["operation"].text() == "grooving" ? "inner_diameter" : "final_diameter");
    const auto length = typedLength(step, "length");
    Text sizes;
    if (diameter && !step.calc.starts_with("milling."))
        sizes = after ? notation("⌀%1 → ⌀%2", bare(*diameter), bare(*after)) : notation("⌀%1", bare(*diameter));
    else if (const auto width = typedLength(step, step.inputs.has("width") ? "width" : "width_of_cut"))
        sizes = bare(*width);
    // After a thread's diameter, "× 25" would be read as its pitch.
    if (step.calc.starts_with("threading.") || step.calc == "drilling.tapping") {
        if (const auto pitch = typedLength(step, "pitch"))
            sizes = Text::list({sizes, msg("pitch %1", bare(*pitch))});
        return Text::list({sizes, length ? msg("%1 long", bare(*length)) : Text()});
    }
    if (!length)
        return sizes;
    return sizes.empty() ? textOf(*length) : notation("%1 × %2", sizes, bare(*length));
}

} // namespace

const std::vector<StepKind>& stepKinds()
{
    static const std::vector<StepKind> kinds{
        {"turn", msg("Turn"), "lathe.turning", "turning", {{"operation", "turning"}, {"through", false}}},
        {"face", msg("Face"), "lathe.facing", "turning", {{"operation", "facing"}}},
        {"bore", msg("Bore"), "lathe.turning", "boring", {{"operation", "boring"}}},
        {"groove", msg("Groove"), "lathe.facing", "grooving", {{"operation", "grooving"}}},
        {"part", msg("Part off"), "lathe.facing", "grooving", {{"operation", "parting"}}},
        {"thread", msg("Cut a thread"), "threading.single_point", "threading", {}},
        {"face_mill", msg("Face mill"), "milling.face", "face_mill", {{"operation", "face"}}},
        {"edge_mill", msg("Mill an edge"), "milling.face", "end_mill", {{"operation", "edge"}}},
        {"slot", msg("Mill a slot"), "milling.face", "end_mill", {{"operation", "slot"}}},
        {"keyway", msg("Mill a keyway"), "milling.face", "end_mill", {{"operation", "keyway"}}},
        {"slab_mill", msg("Slab mill"), "milling.slab", "plain_mill", {}},
        {"drill", msg("Drill"), "drilling.hole", "drill", {{"operation", "drill"}}},
        {"centre_drill",
         msg("Centre drill"),
         "drilling.hole",
         "centre_drill",
         {{"operation", "drill"}, {"length", 6}, {"through", false}},
         "centre_drilling"},
        {"core_drill", msg("Core drill"), "drilling.hole", "drill", {{"operation", "core_drill"}}},
        {"ream", msg("Ream"), "drilling.hole", "reamer", {{"operation", "ream"}}},
        {"counterbore", msg("Counterbore"), "drilling.hole", "counterbore", {{"operation", "counterbore"}}},
        {"spot_face", msg("Spot face"), "drilling.hole", "counterbore", {{"operation", "spot_face"}}},
        {"countersink", msg("Countersink"), "drilling.hole", "countersink", {{"operation", "countersink"}}},
        {"tap", msg("Tap"), "drilling.tapping", "tap", {}},
        {"saw", msg("Saw"), "sawing.cut_off", "", {}},
        {"shape", msg("Shape"), "shaping.surface", "shaping", {}},
        {"broach", msg("Broach"), "shaping.broaching", "broach", {}},
        {"grind", msg("Grind"), "grinding.cylindrical", "wheel", {{"operation", "traverse"}}},
        {"plunge_grind", msg("Plunge grind"), "grinding.cylindrical", "wheel", {{"operation", "plunge"}}},
        {"bore_grind", msg("Grind a bore"), "grinding.cylindrical", "wheel", {{"operation", "internal"}}},
        {"surface_grind", msg("Surface grind"), "grinding.surface", "wheel", {}},
        {"deburr", msg("Deburr"), "", "", {}, "deburring"},
        {"inspect", msg("Inspect"), "", "", {}, "inspection"},
        {"other", msg("Other work"), "", "", {}},
    };
    return kinds;
}

const StepKind* kindOf(const Step& step)
{
    const StepKind* found = nullptr;
    for (const StepKind& kind : stepKinds()) {
        // The first kind of a calculator is its default operation.
        const bool sameOperation = step.inputs.has("operation") && kind.inputs.has("operation")
                                       ? kind.inputs["operation"] == step.inputs["operation"]
                                       : found == nullptr || *kind.process != '\0';
        if (kind.calc != step.calc || !sameOperation)
            continue;
        if (*kind.process != '\0' && kind.process == step.process)
            return &kind;
        if (*kind.process == '\0' && found == nullptr)
            found = &kind;
    }
    return found;
}

std::optional<Length> typedLength(const Step& step, std::string_view name)
{
    const Value& value = step.inputs[name];
    if (!value.isText())
        return value.as<Length>();
    const Reading reading = readQuantity(value.text(), Measure::Length);
    return reading.ok() ? std::optional(Length(reading.value)) : std::nullopt;
}

Text stepTitle(const Step& step)
{
    if (!step.text.empty())
        return Text::verbatim(step.text);
    const StepKind* kind = kindOf(step);
    const Calculator* calculator = findCalculator(step.calc);
    if (kind == nullptr)
        return calculator != nullptr ? calculator->info().title : Text::verbatim(step.calc);
    const Text sizes = sizesOf(step);
    return sizes.empty() || kind->process == std::string_view("centre_drilling")
               ? kind->label
               : notation("%1 %2", kind->label, sizes);
}

Text setupTitle(const Setup& setup)
{
    const Calculator* calculator = findCalculator(setup.calc);
    if (setup.text.empty() && calculator != nullptr)
        return calculator->info().title;
    return Text::verbatim(setup.text.empty() ? setup.calc : setup.text);
}

} // namespace swarf
