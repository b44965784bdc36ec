#include "tool_design/tool_design_tab.h"

#include "catalog/catalog.h"
#include "common/result_view.h"
#include "job/job_page.h"
#include "tool_design/contour_import.h"
#include "tool_design/design_exports.h"
#include "tool_design/design_library.h"

namespace swarf {
namespace {

JobSpec signatureJob(const Text& group)
{
    const std::string calc = "geometry.signature";
    const std::vector<std::string> separateAngles{
        "cutting_edge_angle",  "side_cutting_edge_angle", "minor_cutting_edge_angle",
        "nose_radius",         "back_rake_angle",         "side_rake_angle",
        "rake_angle",          "inclination_angle",       "normal_rake_angle",
        "clearance_angle",     "side_clearance_angle",    "normal_clearance_angle",
        "end_clearance_angle", "minor_clearance_angle"};
    const Record angles{{"cutting_edge_angle", 60}, {"minor_cutting_edge_angle", 10}, {"nose_radius", 0.8},
                        {"back_rake_angle", 8},     {"side_rake_angle", 14},          {"side_clearance_angle", 6},
                        {"end_clearance_angle", 6}};
    return {.group = group,
            .title = calculatorNamed(calc).info().title,
            .variants =
                {{.calc = calc, .label = msg("A whole signature"), .hidden = separateAngles},
                 {.calc = calc, .label = msg("Separate angles"), .example = angles, .hidden = {"signature", "system"}}},
            .variantLabel = msg("What do you have?")};
}

std::vector<JobSpec> turningDrillingAndMillingJobs()
{
    const Text lathe = msg("Lathe tools");
    const Text drills = msg("Drills");
    const Text mills = msg("Milling cutters");
    return {
        {.group = lathe, .calc = "design.form_tool", .customise = addContourImport},
        {.group = lathe, .calc = "geometry.recommended_angles"},
        {.group = lathe, .calc = "design.single_point"},
        {.id = "chip_breaker", .group = lathe, .calc = "chip.breaker"},
        {.group = lathe, .calc = "geometry.working_angles"},
        signatureJob(lathe),
        {.group = drills, .calc = "design.drill"},
        {.group = drills, .calc = "geometry.drill"},
        {.group = mills, .calc = "design.plain_mill"},
        {.group = mills, .calc = "design.face_mill"},
        {.group = mills, .calc = "geometry.milling_cutter"},
    };
}

JobSpec broachJob()
{
    const std::string calc = "design.broach";
    const Record spline{{"diameter", 20}, {"initial_diameter", 16}, {"splines", 6}, {"slot_width", 4}, {"length", 30}};
    const Record keyway{{"diameter", 30}, {"slot_width", 8}, {"keyway_depth", 3.3}, {"length", 40}};
    return {.group = msg("Broaches"),
            .title = calculatorNamed(calc).info().title,
            .variants = {{calc, msg("A round hole"), {{"shape", "round"}}},
                         {calc, msg("A splined hole"), {{"shape", "spline"}}, spline},
                         {calc, msg("A keyway"), {{"shape", "keyway"}}, keyway}},
            .variantLabel = msg("What will it cut?")};
}

std::vector<JobSpec> broachingThreadingAndGearJobs()
{
    const Text threads = msg("Threading tools");
    const Text gears = msg("Gear cutters");
    return {
        broachJob(),
        {.group = threads, .calc = "design.tap"},
        {.group = threads, .calc = "design.die"},
        {.group = threads, .calc = "threading.chaser"},
        {.id = "threading_tool",
         .group = threads,
         .title = msg("Grind a threading tool"),
         .calc = "threading.single_point"},
        {.group = gears, .calc = "design.module_cutter"},
        {.group = gears, .calc = "design.gear_shaper"},
        {.group = gears, .calc = "design.hob"},
    };
}

/// The list of checks shows them already.
std::vector<std::string> outputsOfChecks(const Calculator& calculator)
{
    std::vector<std::string> names;
    for (const OutputSpec& output : calculator.outputs()) {
        if (!output.name.ends_with("_ok"))
            continue;
        names.push_back(output.name);
        names.push_back(output.name.substr(0, output.name.rfind('_')) + "_margin");
    }
    return names;
}

JobSpec withToolroomActions(JobSpec job)
{
    job.customise = [own = job.customise](JobPage& page) {
        page.resultView().setHiddenOutputs(outputsOfChecks(page.session().calculator()));
        new DesignLibrary(page);
        addDesignExports(page);
        if (own)
            own(page);
    };
    return job;
}

} // namespace

TabSpec toolDesignTab()
{
    TabSpec tab{"tool_design", msg("Tool design")};
    for (const std::vector<JobSpec>& jobs : {turningDrillingAndMillingJobs(), broachingThreadingAndGearJobs()}) {
        for (const JobSpec& job : jobs)
            tab.jobs.push_back(withToolroomActions(job));
    }
    return tab;
}

} // namespace swarf
