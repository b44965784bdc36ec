#include "milling/indexing_jobs.h"

#include "common/print_preview.h"
#include "job/job_page.h"
#include "job/job_picks.h"
#include "milling/tick_list_window.h"
#include "report/wall_charts.h"
#include "report/wording.h"

#include <QPushButton>

namespace swarf {
namespace {

constexpr std::size_t nearestHolesVariant = 1;

QPushButton* addButton(JobPage& page, const char* name, const Text& text, const std::function<void()>& action)
{
    QPushButton* button = page.addButton(plainString(text, page.shell().presenter()), action, false);
    button->setObjectName(name);
    return button;
}

void addTickList(JobPage& page)
{
    const JobSession& session = page.session();
    QPushButton* button = addButton(page, "open_tick_list", msg("Tick list"), [&page, &session] {
        const Result& result = *session.result();
        auto* window = new TickListWindow(tickListOf(result), result.answer, page.shell().presenter(), &page);
        window->setAttribute(Qt::WA_DeleteOnClose);
        window->show();
    });
    QObject::connect(&session, &JobSession::changed, button, [button, &session] {
        const Result* result = session.result();
        button->setEnabled(result != nullptr &&
                           (result->outputs.has("whole_turns") || result->outputs.has("positions")));
    });
}

void previewDivisionChart(JobPage& page)
{
    const std::optional<DividingHead>& head = page.picks().setting().head;
    const auto chart = [&](pdf::Paper paper) {
        Record known = page.session().effectiveValues();
        const InputSpec* gearSet = page.session().calculator().input("gear_set");
        if (!head && gearSet != nullptr && !known.has("gear_set"))
            known.set("gear_set", gearSet->defaultValue);
        return divisionWallChart(readDivisionChartJob(known), head ? head->name : "", page.shell().presenter(), paper);
    };
    PrintPreview(plainString(msg("Division chart"), page.shell().presenter()), chart, &page).exec();
}

void offerNearestHoles(JobPage& page)
{
    JobSession& session = page.session();
    QPushButton* button = addButton(page, "use_nearest_holes", msg("Use the nearest holes"), [&session] {
        Record shared;
        for (const char* name : {"divisions", "head_ratio", "hole_circles", "plates"})
            shared.set(name, session.values()[name]);
        session.setVariant(nearestHolesVariant);
        session.setInputs(shared);
    });
    QObject::connect(&session, &JobSession::changed, button, [button, &session] {
        const Refusal* refusal = session.refusal();
        button->setVisible(refusal != nullptr && refusal->input() == "divisions" &&
                           session.variantIndex() != nearestHolesVariant && session.values()["divisions"].number() > 2);
    });
}

void customiseDividing(JobPage& page)
{
    addTickList(page);
    addButton(page, "wall_chart", msg("Wall chart…"), [&page] { previewDivisionChart(page); });
    offerNearestHoles(page);
}

void offerWholeDivisions(JobPage& page)
{
    const JobSession& session = page.session();
    QPushButton* button = addButton(page, "divide_instead", msg("Divide the circle instead"), [&page, &session] {
        Record inputs{{"divisions", session.result()->outputs["nearest_divisions"]}};
        for (const char* name : {"head_ratio", "hole_circles", "plates"})
            inputs.set(name, session.values()[name]);
        if (auto* dividing = dynamic_cast<JobPage*>(page.shell().open("divide"))) {
            dividing->session().setVariant(0);
            dividing->session().setInputs(inputs);
        }
    });
    QObject::connect(&session, &JobSession::changed, button, [button, &session] {
        const Record outputs = session.result() != nullptr ? session.result()->outputs : Record();
        button->setVisible(outputs["nearest_divisions"].number() > 1 &&
                           abs(outputs["nearest_divisions_error"].number()) < abs(outputs["angle_error"].number()));
    });
}

} // namespace

std::vector<JobSpec> indexingJobs()
{
    const Text group = msg("Dividing head");
    return {
        {.id = "divide",
         .group = group,
         .title = msg("Divide a circle"),
         .keywords = msg("tick list wall chart"),
         .variants = {{"indexing.divisions", msg("Exactly: plain or differential")},
                      {"indexing.nearest_holes", msg("By the nearest holes, without gears")}},
         .machines = {"mill"},
         .customise = customiseDividing},
        {.id = "index_angle",
         .group = group,
         .calc = "indexing.angle",
         .machines = {"mill"},
         .customise = offerWholeDivisions},
        {.id = "helix", .group = group, .calc = "indexing.helical", .machines = {"mill"}, .customise = addTickList}};
}

} // namespace swarf
