#include "parts/rule_tables.h"
#include "planning/editing.h"
#include "routing/rules.h"

#include <algorithm>

namespace swarf {

void sawBlank(Draft& draft, const Text& stockReason)
{
    const Stock& stock = draft.plan.part.stock.value();
    if (!draft.piece().stockKnown)
        return;
    draft.open(
        {.name = msg("Saw"), .kinds = {MachineKind::Saw}, .holding = msg("Vice, length stop"), .reason = stockReason});
    draft.add({.calc = "sawing.cut_off",
               .text = msg("Saw: %1", stock.described()),
               .process = "sawing",
               .inputs = sawnSizesOf(stock),
               .reason = stockReason});
}

void acceptAsSupplied(Draft& draft)
{
    draft.open({.name = msg("Check what is not cut"),
                .kinds = {MachineKind::Bench},
                .reason = msg("The stock has no metal to spare on these surfaces.")});
    for (std::size_t index = 0; index < draft.shape.features.size(); ++index) {
        const bool waits = std::ranges::count(draft.later, index, &LaterStage::feature) > 0;
        if (!draft.piece().featureCutBy[index] && !waits) {
            draft.add({.text = msg("Check %1, which has no cut of its own", designationOf(draft.shape.features[index])),
                       .feature = index,
                       .reason = msg("The stock, or a cut for another feature, leaves it at its size."),
                       .time = draft.library.standardTime("auxiliary.measure")});
        }
    }
}

void deburr(Draft& draft)
{
    const auto edges = std::ranges::count_if(
        draft.shape.features, [](const Feature& feature) { return feature.type >= FeatureType::Keyway; });
    draft.open({.name = msg("Deburr"),
                .kinds = {MachineKind::Bench},
                .reason = msg("Burrs come off while the metal is soft, and before they can upset a measurement.")});
    draft.add({.text = msg("Deburr all edges"),
               .process = "deburring",
               .reason = msg("A standard time for the part, and for each milled or drilled feature."),
               .time = Time(std::round(100 * static_cast<Ratio>(1 + edges) * rule("deburring_time")) / 100)});
}

void heatTreat(Draft& draft)
{
    const std::optional<HeatTreatment>& treatment = draft.shape.heatTreatment;
    if (!treatment)
        return;
    const Text name = treatment->name.empty() ? msg("Heat treatment") : Text::verbatim(treatment->name);
    std::vector<Text> where;
    for (const std::string& id : treatment->features)
        where.push_back(designationOf(draft.shape.features.at(draft.shape.indexOf(id).value())));
    const Mass mass = draft.plan.part.stock->massOf(draft.plan.part.material.density).value_or(Mass(1));
    const Money price = std::max(Money(rule<PricePerMass>("heat_treatment_price") * mass),
                                 rule<Money>("heat_treatment_lot_price") / draft.plan.part.batchSize);
    const Text reason = msg("All that a cutting tool makes is made while the metal is soft; only grinding follows.");
    draft.open({.name = name,
                .reason = reason,
                .note = msg("The price is an estimate: ask for a quotation."),
                .outsideCost = Money(std::round(100 * price.value()) / 100)});
    draft.add({.text = Text::list({name, treatment->hardnessHrc ? notation("%1 HRC", *treatment->hardnessHrc) : Text(),
                                   Text::list(where)}),
               .process = "heat_treatment",
               .reason = reason,
               .time = 0_min});
}

void inspect(Draft& draft)
{
    std::vector<Text> sizes;
    for (const Feature& feature : draft.shape.features) {
        if (feature.hasOwnTolerance() || feature.pitch || feature.type == FeatureType::GearTeeth ||
            feature.type == FeatureType::Cone)
            sizes.push_back(designationOf(feature));
    }
    const auto measured = static_cast<int>(sizes.size()) + 1;
    sizes.push_back(msg("the overall sizes"));
    // Straight after deburring it is the same visit to the bench.
    draft.dropIfEmpty();
    if (draft.current().steps.back().process == "deburring")
        draft.current().name = msg("Deburr and inspect");
    else
        draft.open({.name = msg("Inspect"),
                    .kinds = {MachineKind::Bench},
                    .reason = msg("The part is checked as it leaves the shop.")});
    draft.add({.text = msg("Check %1", Text::list(sizes, "; ")),
               .process = "inspection",
               .reason = msg("A standard time for each size with a tolerance of its own."),
               .time = measured * draft.library.standardTime("auxiliary.measure")});
}

} // namespace swarf
