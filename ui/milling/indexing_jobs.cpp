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

/// A mill brings its own head, and no gears or circles are assumed without being shown.
void followTheHead(JobPage& page)
{
    JobSession& session = page.session();
    const JobSetting& setting = page.picks().setting();
    session.addAdviser([&setting](const Calculator& calculator, const Record& given) {
        return setting.head ? SuggestedValues() : standardSetLists(calculator, given);
    });
    session.addReviewer([&setting](const Record& inputs, const Result& result) {
        if (setting.head && result.outputs.has("gears") && !inputs.has("gears") && !inputs.has("gear_set"))
            refuse("gears", msg("This needs change gears, and %1 has none. Type them here, or edit the head.",
                                setting.head->name));
    });
    const auto takeMillsHead = [&page, &setting, mill = std::make_shared<std::string>()] {
        const std::string picked = setting.machine ? setting.machine->id : "";
        if (std::exchange(*mill, picked) != picked && !picked.empty() && !setting.head &&
            !setting.machine->dividingHead.empty())
            page.picks().pick(JobPicks::Kind::Head, std::string(setting.machine->dividingHead));
    };
    takeMillsHead();
    QObject::connect(&page.shell(), &Shell::picksChanged, &page, takeMillsHead);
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
        const DivisionChartJob job = readDivisionChartJob(page.session().effectiveValues());
        return divisionWallChart(job, head ? head->name : "", page.shell().presenter(), paper);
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
    followTheHead(page);
    addTickList(page);
    addButton(page, "wall_chart", msg("Wall chart…"), [&page] { previewDivisionChart(page); });
    offerNearestHoles(page);
}

void customiseHelix(JobPage& page)
{
    followTheHead(page);
    addTickList(page);
}

void customiseAngle(JobPage& page)
{
    followTheHead(page);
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
         .customise = customiseAngle},
        {.id = "helix", .group = group, .calc = "indexing.helical", .machines = {"mill"}, .customise = customiseHelix}};
}

} // namespace swarf
