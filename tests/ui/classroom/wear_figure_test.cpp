#include "common/chart_view.h"
#include "common/table_field.h"
#include "job/job_page.h"
#include "model/workspace.h"
#include "ui/classroom/presenting.h"
#include "ui/support/test_window.h"

#include <QApplication>
#include <QClipboard>
#include <QTest>
#include <QUndoStack>

namespace swarf::test {
namespace {

const Record& outputsOf(const JobPage& page)
{
    return page.session().result()->outputs;
}

double slowestLife(const JobPage& page)
{
    return outputsOf(page)["curves"].list().front()["tool_life"].number();
}

void clickAt(ChartView& chart, Point point)
{
    drag(chart, chart.placeOf(point), chart.placeOf(point));
}

TEST(WearFigure, DraggingTheLimitMovesEveryLifeAndTheTaylorLine)
{
    const TestWindow window;
    JobPage& page = window.openJob("wear.curve");
    auto& wear = find<ChartView>(page, "chart.wear");
    const auto& taylor = find<ChartView>(page, "chart.taylor");
    const auto slowestMark = [&] { return taylor.placeOf(taylor.chart().markers.front().at); };
    const QPointF before = slowestMark();
    const QString law = textOf(page, "law");

    drag(wear, wear.placeOf({55, 0.3}), wear.placeOf({55, 0.2}));
    EXPECT_NEAR(outputsOf(page)["wear_limit"].number(), 0.2, 1e-9);
    EXPECT_NEAR(slowestLife(page), 24, 1e-6); // the example has 0.2 mm at 24 min
    EXPECT_TRUE(wear.labels().contains("T = 24"));
    EXPECT_LT(slowestMark().x(), before.x() - 10);
    EXPECT_NE(textOf(page, "law"), law);

    page.session().undoStack().undo();
    EXPECT_EQ(textOf(page, "law"), law) << "a drag is one step of undo";
}

TEST(WearFigure, AClickLeavesAReadingOutAndAnotherBringsItBack)
{
    const TestWindow window;
    JobPage& page = window.openJob("wear.curve");
    auto& wear = find<ChartView>(page, "chart.wear");
    const double life = slowestLife(page);
    clickAt(wear, {48, 0.33});
    EXPECT_NEAR(slowestLife(page), 42 + 12 * 0.005 / 0.125, 1e-6); // between (42, 0.295) and (54, 0.42)
    screenshot(window, "wear-excluded");
    clickAt(wear, {48, 0.33});
    EXPECT_EQ(slowestLife(page), life);
    clickAt(wear, {40, 0.1});
    EXPECT_EQ(slowestLife(page), life);
}

TEST(WearFigure, TakesPastedReadingsAndShadesTheChosenCurve)
{
    const TestWindow window;
    JobPage& page = window.openJob("wear.curve");
    page.session().setInput("points", {});
    auto& table = find<TableField>(page, "points");
    QApplication::clipboard()->setText("min\tVB\tv\n8\t0,2\t100\n24\t0,4\t100\n0,5\t0,2\t200\n1,5\t0,4\t200\n");
    table.setCurrentIndex(table.model()->index(0, 0));
    QTest::keyClick(&table, Qt::Key_V, Qt::ControlModifier);
    // By hand: lives of 16 and 1 min.
    ASSERT_NE(page.session().result(), nullptr);
    EXPECT_NEAR(outputsOf(page)["taylor_exponent"].number(), 0.25, 1e-9);
    choose(page, "staged.curve", "200 m/min");
    EXPECT_EQ(find<ChartView>(page, "chart.wear").chart().bands.back().to, 1.5);
}

TEST(WearFigure, ShowsCountedSeriesWithoutATaylorLine)
{
    const TestWindow window;
    List rows;
    for (int tool = 1; tool <= 12; ++tool) {
        for (int cycle = 1; cycle <= 6; ++cycle)
            rows.emplace_back(Record{
                {"cycles", cycle}, {"wear", 0.05 + 0.006 * tool * cycle}, {"series", "<b>T" + std::to_string(tool)}});
    }
    const QWidget& page = *window.shell().openWith("wear.curve", {{"points", rows}});
    EXPECT_TRUE(textOf(page, "answer").contains("cannot give"));
    EXPECT_EQ(findVisible(page, "chart.taylor"), nullptr);
    EXPECT_TRUE(find<ChartView>(page, "chart.wear").labels().contains("<b>T1"));
    EXPECT_FALSE(find(page, "save.constants").isEnabled());
    screenshot(window, "wear-series");
}

TEST(WearFigure, APresentationHidesTheLivesUntilTheyAreRevealed)
{
    const TestWindow window;
    JobPage& page = window.openJob("wear.curve");
    QWidget& presentation = present(page);
    auto& wear = find<ChartView>(presentation, "chart.wear");
    drag(wear, *wear.handlePlace("wear_limit"), wear.placeOf({60, 0.2}));
    EXPECT_TRUE(wear.labels().filter("T =").isEmpty());
    screenshot(presentation, "wear-hidden");
    click(presentation, "reveal");
    EXPECT_TRUE(wear.labels().contains("T = 24"));
}

TEST(WearFigure, SavedConstantsAreThoseThatPlansUse)
{
    TestWindow window;
    JobPage& page = window.openJob("wear.curve");
    const Ratio exponent = outputsOf(page)["taylor_exponent"].number();
    const double constant = outputsOf(page)["taylor_constant"].number();
    whenDialogOpens([](QWidget& dialog) {
        EXPECT_FALSE(find(dialog, "save").isEnabled());
        pick(dialog, "tested.material", "1045");
        choose(dialog, "tested.tool", "coated_carbide");
        screenshot(dialog, "taylor-dialog");
        click(dialog, "save");
    });
    click(page, "save.constants");

    window.restart();
    Workspace& workspace = window.workspace();
    const Library& library = workspace.library();
    ASSERT_EQ(library.measuredLives.size(), 1U);
    EXPECT_EQ(library.measuredLives.front().source, "measured");
    const Step step{
        .calc = "lathe.turning",
        .inputs = {{"diameter", 60}, {"length", 100}, {"depth_of_cut", 1}, {"feed", 0.2}, {"cutting_speed", 170}}};
    const StepPlace place = workspace.addStep(
        {.machine = *findById(library.machines, "16k20"), .material = *findById(library.materials, "1045")}, step,
        *findById(library.tools, "turn-rough"));
    const StepResult& planned = workspace.document()->evaluation().step(place);
    EXPECT_NEAR(planned.toolLife->value(), std::pow(constant / planned.cuttingSpeed->value(), 1 / exponent), 1e-6);
}

} // namespace
} // namespace swarf::test
