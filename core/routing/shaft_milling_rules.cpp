#include "base/refusal.h"
#include "catalog/catalog.h"
#include "parts/rule_tables.h"
#include "routing/rules.h"
#include "units/angle.h"
#include "units/rounding.h"

#include <algorithm>

namespace swarf {
namespace {

/// One cut to size, of the process that the feature needs; what milling cannot reach is left to be ground.
std::string millingProcessFor(Draft& draft, std::size_t index, Text& reason)
{
    Target target = targetOf(draft.shape, index);
    target.hard = false;
    const Chain chain = flatChain(target);
    for (const Stage& stage : chain.stages) {
        if (!stage.process.ends_with("milling"))
            draft.later.push_back({index, stage, chain.reason});
    }
    const char* process = chain.find("finish_milling") != nullptr ? "finish_milling" : "rough_milling";
    reason = chain.find("grinding") != nullptr ? chain.reason
                                               : msg("%1 is IT%2 with Ra %3, which the cutter reaches in one setting.",
                                                     target.name, target.demand.grade, target.demand.roughness);
    return process;
}

/// What is still to be ground off the diameter lies on top of the finished depth.
Length coverOn(const Draft& draft, const Feature& feature)
{
    const Length now = draft.piece().outside.largestIn(feature.start, feature.end());
    return std::max((now - draft.shape.baseOutside.largestIn(feature.start, feature.end())) / 2, 0_mm);
}

void millKeyway(Draft& draft, std::size_t index)
{
    const Feature& keyway = draft.shape.features[index];
    const Profile& outside = draft.shape.baseOutside;
    const Length carrier = outside.largestIn(keyway.start, keyway.end());
    const bool open = outside.largestIn(keyway.start - 0.01_mm, keyway.start) < carrier - keyway.depth ||
                      outside.largestIn(keyway.end(), keyway.end() + 0.01_mm) < carrier - keyway.depth;
    DraftStep step{
        .calc = "milling.face",
        .text = msg("Mill the %1, %2 long, from %3", designationOf(keyway), bare(keyway.length), bare(keyway.start)),
        .inputs = {{"operation", open || keyway.length < keyway.width ? "slot" : "keyway"},
                   {"diameter", sizeValue(keyway.width)},
                   {"length", sizeValue(keyway.length)},
                   {"allowance", sizeValue(keyway.depth + coverOn(draft, keyway))}},
        .feature = index};
    step.process = millingProcessFor(draft, index, step.reason);
    draft.add(step);
}

void millFlats(Draft& draft, std::size_t index)
{
    const Feature& flats = draft.shape.features[index];
    const int count = *flats.count;
    const Length finished = draft.shape.baseOutside.largestIn(flats.start, flats.end());
    const Length depth = (count == 1 ? finished - flats.across : (finished - flats.across) / 2) + coverOn(draft, flats);
    const Length radius = finished / 2 + coverOn(draft, flats);
    const Length chord = 2 * sqrt(squared(radius) - squared(std::max(radius - depth, 0_mm)));
    const int lanes = roundUp(flats.length / (rule("lane_share") * 25_mm));
    DraftStep step{.calc = "milling.face",
                   .text = msg("Mill %1, %2 long", designationOf(flats), bare(flats.length)),
                   .inputs = {{"operation", "edge"},
                              {"length", sizeValue(roundUpTo(chord, 0.1_mm))},
                              {"width_of_cut", sizeValue(flats.length / lanes)},
                              {"allowance", sizeValue(depth)},
                              {"lanes", count * lanes},
                              {"finishing", true}},
                   .feature = index,
                   .indexings = count > 1 ? count : 0};
    step.process = millingProcessFor(draft, index, step.reason);
    draft.add(step);
}

void cutTeeth(Draft& draft, std::size_t index)
{
    const Feature& gear = draft.shape.features[index];
    Record cutter;
    try {
        cutter = calculatorNamed("design.module_cutter")
                     .run({{"module", gear.module.value()},
                           {"gear_teeth", gear.teeth},
                           {"helix_angle", abs(gear.helixAngle).value()}},
                          Working::silent())
                     .outputs;
    } catch (const Refusal&) {
        // Outside the standard sets the cutter is made for the job, in the proportions of the standard ones.
        cutter = {{"diameter", std::round(40 + 11.5 * gear.module.value())}, {"teeth", 12}};
    }
    const Text name = cutter.has("cutter_number")
                          ? msg("Gear cutter, module %1, no. %2", gear.module.value(),
                                notation("%1", cutter["cutter_number"].number()))
                          : msg("Gear cutter, module %1, for %2 teeth", gear.module.value(), gear.teeth);
    const std::string words = draft.presenter.plain(name);
    draft.add({.calc = "milling.slab",
               .text = msg("Cut %1, %2 deep", designationOf(gear), bare(2.25 * gear.module)),
               .process = "gear_cutting",
               .inputs = {{"length", sizeValue(gear.length / cos(gear.helixAngle))},
                          {"width_of_cut", sizeValue(pi / 2 * gear.module)},
                          {"allowance", sizeValue(2.25 * gear.module + coverOn(draft, gear))},
                          {"lanes", gear.teeth},
                          {"feed_per_tooth", rule("gear_feed")}},
               .feature = index,
               .reason = msg("The teeth are form-milled one gap at a time, on the finished bore or centres."),
               .deepestCut = 6_mm,
               .tool = Tool{.id = words,
                            .name = words,
                            .kind = "side_mill",
                            .toolMaterial = "hss",
                            .diameter = cutter["diameter"].as<Length>(),
                            .teeth = cutter["teeth"].as<int>(),
                            .edgeCost = Money(14),
                            .changeTime = 8_min},
               .speedShare = rule("gear_speed_share"),
               .indexings = gear.teeth});
}

DraftOperation slotting(const Draft& draft, std::size_t index)
{
    const Feature& keyway = draft.shape.features[index];
    const std::string tool = draft.presenter.plain(msg("Slotting tool, ground to %1", keyway.width));
    return {.name = msg("Slot the keyway"),
            .kinds = {MachineKind::Shaper},
            .holding = msg("Vice, bore level with the ram"),
            .reason = msg("A slotting tool costs little, which suits a small batch."),
            .steps = {{.calc = "shaping.surface",
                       .text = msg("Slot the %1", designationOf(keyway)),
                       .process = "shaping",
                       .inputs = {{"length", sizeValue(keyway.length)},
                                  {"width", sizeValue(keyway.depth)},
                                  {"stroke_length", sizeValue(keyway.length + 20_mm)},
                                  {"feed", rule("slotting_feed")},
                                  {"overtravel", 0},
                                  {"approach", 0.5}},
                       .feature = index,
                       .reason = msg("The tool is as wide as the keyway, and is fed down to its depth."),
                       .tool = Tool{.id = tool,
                                    .name = tool,
                                    .kind = "shaping",
                                    .toolMaterial = "hss",
                                    .edgeCost = Money(3),
                                    .changeTime = 3_min},
                       .speedShare = 0.4}}};
}

DraftOperation broaching(const Draft& draft, std::size_t index)
{
    const Feature& keyway = draft.shape.features[index];
    // The usual pitch of a broach is 1.5·√l; five teeth are added to size the cut.
    const Length pitch(1.5 * std::sqrt(keyway.length.value()));
    const Length toothed = roundUpTo((roundUp(keyway.depth / rule<Length>("broach_rise")) + 5) * pitch, 10_mm);
    const std::string tool = draft.presenter.plain(msg("Keyway broach %1, with its guide bush", keyway.width));
    return {.name = msg("Broach the keyway"),
            .kinds = {MachineKind::Broach},
            .holding = msg("Guide bush in the bore"),
            .reason = msg("A broach makes the keyway to size in one stroke."),
            .steps = {{.calc = "shaping.broaching",
                       .text = msg("Broach the %1", designationOf(keyway)),
                       .process = "broaching",
                       .inputs = {{"length", sizeValue(keyway.length)}, {"broach_length", sizeValue(toothed)}},
                       .feature = index,
                       .reason = msg("The batch or the tolerance pays for a broach."),
                       .tool = Tool{.id = tool, .name = tool, .kind = "broach", .toolMaterial = "hss"}}}};
}

void cutInternalKeyway(Draft& draft, std::size_t index)
{
    const Demand& demand = draft.shape.demands[index];
    const Feature& keyway = draft.shape.features[index];
    const auto reaches = [&](const char* process) {
        return capabilityOf(process)->finestGrade <= demand.grade &&
               !exceeds(capabilityOf(process)->finest, demand.roughness);
    };
    const bool passesThrough = draft.shape.baseInside.smallestIn(0_mm, draft.shape.length()) >=
                               draft.shape.baseInside.smallestIn(keyway.start, keyway.end());
    std::vector<DraftOperation> ways;
    if (reaches("shaping"))
        ways.push_back(slotting(draft, index));
    if (passesThrough && reaches("broaching"))
        ways.insert(draft.plan.part.batchSize >= rule("broach_batch") ? ways.begin() : ways.end(),
                    broaching(draft, index));
    if (ways.empty()) {
        ways.push_back(slotting(draft, index));
        draft.later.push_back({index,
                               {reaches("grinding") ? "grinding" : "lapping"},
                               msg("%1 is finer than slotting holds.", designationOf(keyway))});
    }
    DraftOperation first = ways.front();
    const DraftStep step = first.steps.front();
    first.steps.clear();
    first.otherwise.assign(ways.begin() + 1, ways.end());
    draft.open(first);
    draft.add(step);
}

void drillCircles(Draft& draft)
{
    for (const PartSide side : {PartSide::Left, PartSide::Right}) {
        const bool jig = draft.plan.part.batchSize >= rule("jig_batch");
        draft.open({.name = msg("Drill the holes"),
                    .kinds = {MachineKind::Drill, MachineKind::Mill},
                    .holding = msg("Three-jaw chuck on the table"),
                    .reason = msg("The holes are placed from the turned diameters, so they follow the turning."),
                    .holdingOnDrill =
                        jig ? msg("Plate jig on the turned diameter") : msg("Clamps on the table; holes marked out")});
        for (const std::size_t index : holesBySize(draft)) {
            if (draft.shape.features[index].side.value_or(PartSide::Left) == side)
                makeHoles(draft, index);
        }
    }
}

} // namespace

void millTurnedPart(Draft& draft)
{
    const bool hasBore = draft.shape.baseInside.smallestIn(0_mm, draft.shape.length()) > 0_mm;
    const Text onHead = draft.piece().centred[0] && draft.piece().centred[1] ? msg("Dividing head, between centres")
                                                                             : msg("Dividing head, three-jaw chuck");
    for (const std::size_t index : draft.featuresOfType(FeatureType::GearTeeth)) {
        draft.open({.name = msg("Cut the teeth"),
                    .kinds = {MachineKind::Mill},
                    .holding = hasBore ? msg("Dividing head, on a mandrel between centres") : onHead,
                    .reason = msg("The teeth must run true to the axis, so they follow the turning.")});
        cutTeeth(draft, index);
    }
    for (const std::size_t index : draft.featuresOfType(FeatureType::Flats)) {
        const bool indexed = draft.shape.features[index].count > 1;
        draft.open({.name = msg("Mill the flats"),
                    .kinds = {MachineKind::Mill},
                    .holding = indexed ? onHead : msg("V-blocks and clamp"),
                    .reason = msg("Flats would interrupt a turning cut, so they follow the turning.")});
        millFlats(draft, index);
    }
    draft.open({.name = msg("Mill the keyway"),
                .kinds = {MachineKind::Mill},
                .holding = msg("V-blocks and clamp"),
                .reason = msg("A V-block puts a keyway on the centre line whatever the diameter’s error.")});
    for (const std::size_t index : draft.featuresOfType(FeatureType::Keyway)) {
        if (!draft.shape.features[index].isInternal())
            millKeyway(draft, index);
    }
    drillCircles(draft);
    for (const std::size_t index : draft.featuresOfType(FeatureType::Keyway)) {
        if (draft.shape.features[index].isInternal())
            cutInternalKeyway(draft, index);
    }
}

} // namespace swarf
