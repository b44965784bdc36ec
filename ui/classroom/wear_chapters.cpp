#include "catalog/wear/economic_speed_fields.h"
#include "classroom/cost_figure.h"
#include "classroom/measurement_imports.h"
#include "classroom/step_speed_link.h"
#include "classroom/taylor_dialog.h"
#include "classroom/wear_figure.h"
#include "common/result_view.h"
#include "job/job_page.h"

#include <QPushButton>
#include <QSplitter>

namespace swarf {
namespace {

Lesson savingConstants(Lesson lesson)
{
    lesson.job.customise = TaylorDialog::offerOn;
    return lesson;
}

/// The charts are what these lessons are for, so the form and the tables give way.
void favourFigure(const JobPage& page)
{
    const int formWidth = 22 * page.fontMetrics().height();
    for (QSplitter* splitter : page.findChildren<QSplitter*>())
        splitter->setSizes(splitter->orientation() == Qt::Vertical ? QList{7400, 2600} : QList{formWidth, 1});
}

Lesson heatPartitionLesson()
{
    Lesson lesson = lessonOn("heat.partition", {{"material"}, {"cutting_force"}, {"cutting_speed"}});
    lesson.job.customise = [](JobPage& page) {
        auto* button = new QPushButton(QCoreApplication::translate("Lessons", "See how the speed changes them"));
        button->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
        QObject::connect(button, &QPushButton::clicked, &page, [&page] { page.shell().open("heat.temperature"); });
        page.resultView().addPanel(button);
    };
    return lesson;
}

Lesson wearCurvesLesson()
{
    Lesson lesson = lessonOn("wear.curve", {{"wear_limit", 0.1, 0.6}, {"stage_factor", 1.05, 3}});
    lesson.job.customise = [](JobPage& page) {
        favourFigure(page);
        offerWearImport(page);
        TaylorDialog::offerOn(page);
    };
    lesson.makeFigure = [](JobPage& page) { return new WearFigure(page); };
    return lesson;
}

Lesson costLesson()
{
    Lesson lesson = lessonOn(economicSpeedId, {{"cutting_speed", 80, 340},
                                               {"machine_rate", 10, 200},
                                               {"edge_cost", 0, 30},
                                               {"tool_change_time", 0.2, 10},
                                               {"chart_axis"}});
    lesson.makeFigure = [](JobPage& page) { return new CostFigure(page); };
    lesson.job.customise = [](JobPage& page) {
        favourFigure(page);
        page.resultView().setHiddenOutputs({"curve"});
        StepSpeedLink::offerOn(page);
    };
    return lesson;
}

} // namespace

Chapter heatChapter()
{
    return {
        msg("Heat"),
        {heatPartitionLesson(),
         lessonOn("heat.source",
                  {{"speed", 10, 300}, {"power", 0.05, 1}, {"length", 0.3, 3}, {"conductivity", 7, 200}}),
         withLibraryMaterial(lessonOn(
             "heat.temperature",
             {{"cutting_speed", 20, 400}, {"conductivity", 7, 200}, {"thrust_force", 100, 900}, {"tool_material"}}))}};
}

Chapter wearChapter()
{
    return {msg("Wear"),
            {lessonOn("wear.check",
                      {{"flank_wear", 0, 0.8}, {"crater_depth", 0, 0.3}, {"crater_width", 0.5, 3}, {"tool_material"}}),
             wearCurvesLesson(),
             lessonOn("wear.regrinding",
                      {{"grinding_allowance", 0.01, 0.5}, {"clearance_angle", 3, 25}, {"tip_size", 4, 20}})}};
}

Chapter toolLifeChapter()
{
    return {
        msg("Tool life"),
        {withLibraryMaterial(lessonOn(
             "life.taylor",
             {{"cutting_speed", 60, 320}, {"feed", 0.1, 1}, {"depth_of_cut", 0.5, 6}, {"speed_factor", 0.4, 2}})),
         savingConstants(lessonOn("life.fit", {{"cutting_speed", 70, 300}, {"confidence", 0.5, 0.99}})),
         savingConstants(lessonOn("life.facing_test", {{"spindle_speed", 100, 1400}, {"bore_diameter", 0, 50}})),
         savingConstants(lessonOn("life.variable_speed_test", {{"wear_limit", 0.15, 0.8}, {"initial_wear", 0, 0.14}})),
         lessonOn("life.compare", {{"tool_life", 2, 200}, {"exponent_a", 0.1, 0.6}, {"constant_a", 200, 900}}),
         withLibraryMaterial(
             lessonOn("life.machinability", {{"tensile_strength", 350, 1500}, {"hardness", 120, 320}, {"pair"}})),
         withLibraryMaterial(lessonOn("life.optimum_rake",
                                      {{"tensile_strength", 400, 1300}, {"hardness", 100, 500}, {"interrupted"}}))}};
}

Chapter economicsChapter()
{
    return {
        msg("Economics"),
        {lessonOn("economics.tooling", {{"tool_price"}, {"regrinds", 0, 20}, {"insert_price"}, {"insert_edges", 1, 8}}),
         costLesson()}};
}

} // namespace swarf
