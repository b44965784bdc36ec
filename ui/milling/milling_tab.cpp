#include "milling/indexing_jobs.h"

namespace swarf {
namespace {

JobVariant operation(const char* calc, const char* name, const Text& label, const Record& example = {})
{
    return {calc, label, {{"operation", name}}, example};
}

Record with(Record values, const Record& changes)
{
    values.merge(changes);
    return values;
}

std::vector<JobSpec> millingJobs()
{
    const Text group = msg("Mill");
    const char* calc = "milling.face";
    const Record endMill{{"diameter", 12},     {"teeth", 3},        {"length", 60},
                         {"allowance", 5},     {"depth_of_cut", 3}, {"feed_per_tooth", 0.04},
                         {"cutting_speed", 28}};
    return {{.id = "slab_mill",
             .group = group,
             .title = msg("Slab mill or slit"),
             .calc = "milling.slab",
             .machines = {"mill"},
             .tools = {"plain_mill", "side_mill"}},
            {.id = "face_mill",
             .group = group,
             .title = msg("Mill a face or an edge"),
             .variants = {operation(calc, "face", msg("A face")),
                          operation(calc, "edge", msg("An edge or a shoulder"), with(endMill, {{"width_of_cut", 4}}))},
             .machines = {"mill"},
             .tools = {"face_mill", "end_mill"}},
            {.id = "slot_mill",
             .group = group,
             .title = msg("Mill a slot or a keyway"),
             .variants = {operation(calc, "slot", msg("An open slot"), endMill),
                          operation(calc, "keyway", msg("A keyway with closed ends"), endMill)},
             .machines = {"mill"},
             .tools = {"end_mill"}}};
}

std::vector<JobSpec> holeJobs()
{
    const Text group = msg("Holes");
    const char* calc = "drilling.hole";
    const std::vector<std::string> machines{"drill", "mill", "lathe"};
    const Record seat{{"diameter", 18}, {"initial_diameter", 11}, {"feed", 0.12}, {"cutting_speed", 14}};
    const Record cored{
        {"diameter", 30}, {"initial_diameter", 24}, {"length", 50}, {"feed", 0.4}, {"cutting_speed", 20}};
    const Record reamed{
        {"diameter", 16}, {"initial_diameter", 15.75}, {"length", 40}, {"feed", 0.4}, {"cutting_speed", 12}};
    return {{.id = "drill",
             .group = group,
             .title = msg("Drill or counterbore"),
             .variants = {operation(calc, "drill", msg("Drill")),
                          operation(calc, "core_drill", msg("Open up with a core drill"), cored),
                          operation(calc, "counterbore", msg("Counterbore"), with(seat, {{"length", 10}})),
                          operation(calc, "countersink", msg("Countersink"), seat),
                          operation(calc, "spot_face", msg("Spot face"), with(seat, {{"length", 1}}))},
             .machines = machines,
             .tools = {"drill", "centre_drill", "counterbore", "countersink"}},
            {.id = "ream",
             .group = group,
             .title = msg("Ream a hole"),
             .variants = {operation(calc, "ream", msg("Ream"), reamed)},
             .machines = machines,
             .tools = {"reamer"}},
            {.id = "tap", .group = group, .calc = "drilling.tapping", .machines = machines, .tools = {"tap"}}};
}

JobSpec cylindricalGrindingJob(const Text& group)
{
    const char* calc = "grinding.cylindrical";
    const Record plunge{{"diameter", 40},    {"length", 30},      {"work_speed", 20},      {"wheel_diameter", 400},
                        {"wheel_width", 40}, {"allowance", 0.15}, {"depth_of_cut", 0.003}, {"cutting_speed", 1800}};
    const Record bore =
        with(plunge, {{"length", 50}, {"wheel_diameter", 30}, {"wheel_width", 25}, {"depth_of_cut", 0.005}});
    return {.id = "grind_round",
            .group = group,
            .title = msg("Grind a shaft or a bore"),
            .variants = {operation(calc, "traverse", msg("A shaft, traversing")),
                         operation(calc, "plunge", msg("A shaft, plunging"), plunge),
                         operation(calc, "internal", msg("A bore"), bore),
                         operation(calc, "planetary", msg("A bore in work that cannot turn"), bore)},
            .machines = {"cylindrical_grinder"},
            .tools = {"wheel"}};
}

std::vector<JobSpec> otherMachineJobs()
{
    const Text group = msg("Other machines");
    return {{.id = "shape", .group = group, .calc = "shaping.surface", .machines = {"shaper"}, .tools = {"shaping"}},
            {.id = "broach", .group = group, .calc = "shaping.broaching", .machines = {"broach"}, .tools = {"broach"}},
            {.id = "saw", .group = group, .calc = "sawing.cut_off", .machines = {"saw"}},
            cylindricalGrindingJob(group),
            {.id = "grind_flat",
             .group = group,
             .calc = "grinding.surface",
             .machines = {"surface_grinder"},
             .tools = {"wheel"}}};
}

} // namespace

TabSpec millingTab()
{
    TabSpec tab{"milling", msg("Milling & indexing")};
    for (const std::vector<JobSpec>& jobs : {indexingJobs(), millingJobs(), holeJobs(), otherMachineJobs()})
        tab.jobs.insert(tab.jobs.end(), jobs.begin(), jobs.end());
    return tab;
}

} // namespace swarf
