#include "job/add_to_plan.h"
#include "job/job_page.h"
#include "job/job_picks.h"
#include "lathe/thread_job.h"
#include "planning/pass_steps.h"

namespace swarf {
namespace {

JobSpec turningJob()
{
    const Record bore{{"diameter", 32},      {"final_diameter", 40}, {"length", 45},
                      {"depth_of_cut", 1.5}, {"feed", 0.2},          {"cutting_speed", 120}};
    return {.id = "turn",
            .group = msg("Cut"),
            .title = msg("Turn or bore a diameter"),
            .variants = {{"lathe.turning", msg("Turn the outside"), {{"operation", "turning"}}},
                         {"lathe.turning", msg("Bore a hole"), {{"operation", "boring"}}, bore}},
            .machines = {"lathe"},
            .tools = {"turning", "boring"}};
}

JobSpec facingJob()
{
    const Record parting{{"diameter", 40}, {"width_of_cut", 3}, {"feed", 0.08}, {"cutting_speed", 90}};
    Record groove = parting;
    groove.merge({{"inner_diameter", 32}, {"groove_width", 8}});
    return {.id = "face",
            .group = msg("Cut"),
            .title = msg("Face, groove or part off"),
            .variants = {{"lathe.facing", msg("Face an end"), {{"operation", "facing"}}},
                         {"lathe.facing", msg("Cut a groove"), {{"operation", "grooving"}}, groove},
                         {"lathe.facing", msg("Part off"), {{"operation", "parting"}}, parting}},
            .machines = {"lathe"},
            .tools = {"turning", "grooving"}};
}

JobSpec taperJob()
{
    const JobVariant bySizes{.calc = "lathe.taper",
                             .label = msg("By its diameters and length"),
                             .example = {{"large_diameter", 40}, {"small_diameter", 28}, {"length", 60}},
                             .hidden = {"designation", "included_angle", "taper"}};
    return {.id = "taper",
            .group = msg("Cut"),
            .title = msg("Turn a taper"),
            .variants = {{"lathe.taper", msg("By name, angle or proportion")}, bySizes},
            .machines = {"lathe"}};
}

/// The operator needs each kind of pass on a line of its own.
void addPassesAsSteps(JobPage& page)
{
    page.onAddToPlan = [&page] {
        PlanOffer offer = planOfferOf(page.shell(), page.session(), page.picks().setting());
        if (page.session().result()->outputs.has("pass_table"))
            offer.steps = turningStepsOf(*page.session().result());
        addToPlan(page.shell(), offer, &page);
    };
}

JobSpec conditionsJob()
{
    return {.id = "cutting_conditions",
            .group = msg("Choose"),
            .title = msg("Choose passes, feeds and speeds"),
            .variants = {{"economics.cutting_conditions", msg("For this bar on this lathe")},
                         {"lathe.cutting_data", msg("From the handbook’s table")},
                         {"force.power", msg("Will the motor pull it?")}},
            .machines = {"lathe"},
            .tools = {"turning"},
            .customise = addPassesAsSteps};
}

} // namespace

TabSpec latheTab()
{
    const JobSpec finish{.id = "finish",
                         .group = msg("Choose"),
                         .title = msg("Find the feed for a finish"),
                         .calc = "finish.turning",
                         .tools = {"turning", "boring"}};
    return {"lathe",
            msg("Lathe"),
            {turningJob(), facingJob(), taperJob(), threadJob(), threadPassesJob(), conditionsJob(), finish}};
}

} // namespace swarf
