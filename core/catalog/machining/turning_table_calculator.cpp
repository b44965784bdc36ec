#include "catalog/define.h"
#include "machining/turning_table.h"

namespace swarf {
namespace {

Choices toolMaterials()
{
    return {{TableToolMaterial::Hss, "hss", msg("HSS")},
            {TableToolMaterial::BrazedCarbide, "brazed_carbide", msg("Brazed carbide")},
            {TableToolMaterial::IndexableCarbide, "indexable_carbide", msg("Indexable carbide")},
            {TableToolMaterial::CoatedCarbide, "coated_carbide", msg("Coated carbide")}};
}

void inputs(Inputs& in, TurningTableJob& job)
{
    in.section(msg("Work"));
    in.choice("material", job.material, msg("Steel"),
              {{TableSteel::LowCarbon, "low_carbon_steel", msg("Low-carbon steel")},
               {TableSteel::LeadedMediumCarbon, "leaded_medium_carbon_steel", msg("Leaded medium-carbon steel")}})
        .required();
    in.required("hardness", job.hardness, msg("Hardness"));
    in.add("diameter", job.diameter, msg("Diameter"), "D");
    in.section(msg("Cut"));
    in.choice("tool_material", job.toolMaterial, msg("Tool material"), toolMaterials()).required();
    in.required("depth_of_cut", job.depthOfCut, msg("Depth of cut"), "t");
}

void outputs(Outputs& out, const TurningTableAdvice& advice)
{
    out.add("cutting_speed", advice.speed, msg("Cutting speed"), "v").headline();
    out.add("feed", advice.feed, msg("Feed"), "f").headline();
    out.add("spindle_speed", advice.spindleSpeed, msg("Spindle speed"), "n").headline();
    out.add("grade", advice.grade, msg("Tool grade")).headline();
    out.add("table_depth", advice.tableDepth, msg("Depth of the table’s column"));
    out.add("nominal_removal_rate", advice.nominalRemovalRate, msg("Removal rate by the shop rule"), "Q_n");
}

Text answer(const TurningTableJob& /*job*/, const TurningTableAdvice& advice)
{
    if (advice.spindleSpeed)
        return msg("Start at %1, which is %2, and %3, with grade %4.", advice.speed, *advice.spindleSpeed, advice.feed,
                   advice.grade);
    return msg("Start at %1 and %2, with grade %3.", advice.speed, advice.feed, advice.grade);
}

Drawing draw(const TurningTableJob& job, const TurningTableAdvice& advice)
{
    constexpr Ink inks[] = {Ink::Teal, Ink::Purple, Ink::Blue, Ink::Orange};
    Chart chart{.x = {.label = msg("Depth of cut"), .measure = Measure::Length, .least = 0},
                .y = {.label = msg("Cutting speed"), .measure = Measure::CuttingSpeed, .least = 0}};
    for (const Choice& choice : toolMaterials()) {
        const auto tool = static_cast<TableToolMaterial>(choice.code);
        Series steps{choice.label, {}, tool == job.toolMaterial ? Plot::BoldLine : Plot::Line, inks[choice.code]};
        Length from;
        for (const TurningTableEntry& entry : turningTableRow(job.material, job.hardness, tool)) {
            steps.points.emplace_back(from.value(), entry.speed.value());
            steps.points.emplace_back(entry.depth.value(), entry.speed.value());
            from = entry.depth;
        }
        chart.series.push_back(steps);
    }
    chart.markers.push_back({{job.depthOfCut.value(), advice.speed.value()}, textOf(advice.speed)});
    return Drawing().add({}, std::move(chart));
}

} // namespace

Calculator turningTableCalculator()
{
    return define<inputs, lookUpTurningTable, outputs, answer, draw>({
        .id = "lathe.cutting_data",
        .title = msg("Handbook speed and feed for steel"),
        .question = msg("Which speed and feed should I start with?"),
        .source = msg("Metcut, Machining Data Handbook, as given in Fundamentals of Machining, Figure 20-4"),
        .keywords = msg("lathe speeds feeds table handbook starting values steel carbide grade sfm rpm"),
        .guidance = msg("The table assumes a rigid production lathe. On a light one keep the speed and take less feed "
                        "and depth."),
        .example = {{"material", "low_carbon_steel"},
                    {"hardness", 150},
                    {"tool_material", "coated_carbide"},
                    {"depth_of_cut", 3},
                    {"diameter", 60}},
    });
}

} // namespace swarf
