#include "classroom/step_speed_link.h"
#include "common/chart_view.h"
#include "job/job_page.h"
#include "model/workspace.h"
#include "support/plans.h"
#include "ui/classroom/presenting.h"
#include "ui/plan/plan_driving.h"
#include "ui/support/test_window.h"

#include <QUndoStack>

// By hand for the example, n = 0.25 and C = 400: most output at T = 6 min, least cost at T = 3·(2 + 9/0.9) = 36 min.

namespace swarf::test {
namespace {

constexpr const char* lesson = "economics.cutting_speed";

void dragSpeedTo(ChartView& chart, double x)
{
    const QPointF handle = *chart.handlePlace("cutting_speed");
    drag(chart, handle, {chart.placeOf({x, 1}).x(), handle.y()});
}

double outputOf(const JobPage& page, const char* name)
{
    return page.session().result()->outputs[name].number();
}

StepPlace openTurningPlan(const TestWindow& window)
{
    Plan plan = barPlan("1045", 60_mm, 200_mm);
    addOperationOn(plan, "16k20");
    const StepPlace place = addTypedStep(
        plan, "turn",
        {{"diameter", 60}, {"final_diameter", 58}, {"length", 150}, {"feed", 0.2}, {"spindle_speed", 500}});
    window.workspace().openUnsaved(plan);
    return place;
}

TEST(CostFigure, DraggingTheSpeedSaysWhatItCosts)
{
    const TestWindow window;
    JobPage& page = window.openJob(lesson);
    dragSpeedTo(find<ChartView>(page, "chart.first"), 16);
    EXPECT_NEAR(outputOf(page, "cutting_speed"), 200, 1e-9);
    // T_m = 2.375 min, so a piece costs 1 + 0.9·(0.8 + 2.375) + 10.8·2.375/16 = 5.46, against 5.21 at best.
    EXPECT_TRUE(textOf(page, "reading").contains("cost 5.46 (+4.8")) << qPrintable(textOf(page, "reading"));

    click(page, "go.min_cost_speed");
    EXPECT_NEAR(outputOf(page, "tool_life"), 36, 1e-6);
    EXPECT_TRUE(textOf(page, "reading").contains("cost 5.21 ·"));
}

TEST(CostFigure, EitherChartIsDraggedOnTheAxisOfSpeedInAPresentation)
{
    const TestWindow window;
    JobPage& page = window.openJob(lesson);
    QWidget& presentation = present(page);
    choose(presentation, "chart_axis", "cutting_speed");
    auto& cost = find<ChartView>(presentation, "chart.first");
    auto& output = find<ChartView>(presentation, "chart.second");
    dragSpeedTo(output, 220);
    EXPECT_NEAR(outputOf(page, "cutting_speed"), 220, 1e-9);
    EXPECT_FALSE(textOf(presentation, "reading").contains("cost"));
    EXPECT_FALSE(cost.labels().contains("least cost"));
    screenshot(presentation, "cost-hidden");

    click(presentation, "reveal");
    EXPECT_TRUE(cost.labels().contains("least cost"));
    EXPECT_NEAR(cost.handlePlace("cutting_speed")->x(), output.handlePlace("cutting_speed")->x(), 1);
    click(presentation, "presented.pin");
    page.session().setInput("edge_cost", 4);
    screenshot(presentation, "cost-pinned");
}

TEST(CostFigure, OpensOnAPlanStepAndSendsASpeedBack)
{
    const TestWindow window;
    const StepPlace place = openTurningPlan(window);
    const PlanDocument& document = *window.workspace().document();
    const auto runningCost = [&] {
        const OperationResult& operation = document.evaluation().operations.front();
        return operation.cost - operation.setupCost;
    };
    const Money before = runningCost();
    window.open("plan");
    selectRow(window, "Turn ⌀60");
    trigger(window, "step_economics");
    auto& page = find<JobPage>(window);
    EXPECT_NEAR(outputOf(page, "spindle_speed"), 500, 1e-6);
    EXPECT_NEAR(outputOf(page, "cost_per_piece"), before.value(), 1e-6);
    screenshot(window, "cost-of-step");

    click(page, "go.best_cost_speed");
    click(page, "send.speed");
    EXPECT_NEAR(document.evaluation().step(place).spindleSpeed->value(), outputOf(page, "best_cost_spindle_speed"),
                1e-6);
    EXPECT_NEAR(runningCost().value(), outputOf(page, "cost_per_piece"), 1e-6);
    EXPECT_LT(outputOf(page, "cost_per_piece"), before.value());
    document.undoStack().undo();
    EXPECT_EQ(runningCost().value(), before.value());
    EXPECT_NE(findVisible(page, "send.speed"), nullptr);
}

TEST(CostFigure, SendsNothingOnceTheStepOrThePieceShownIsAnother)
{
    const TestWindow window;
    StepSpeedLink::open(window.shell(), openTurningPlan(window));
    JobSession& session = find<JobPage>(window).session();
    session.resetToExample();
    EXPECT_EQ(findVisible(window, "send.speed"), nullptr);
    session.undoStack().undo();
    ASSERT_NE(findVisible(window, "send.speed"), nullptr);
    window.workspace().document()->edit("shorter",
                                        [](Plan& plan) { plan.operations[0].steps[0].inputs.set("length", 40); });
    EXPECT_EQ(findVisible(window, "send.speed"), nullptr);
}

} // namespace
} // namespace swarf::test
