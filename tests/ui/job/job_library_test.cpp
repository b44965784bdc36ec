#include "common/result_view.h"
#include "job/job_page.h"
#include "model/workspace.h"
#include "support/pdf_reading.h"
#include "support/plans.h"
#include "ui/support/job_driving.h"
#include "ui/support/test_window.h"

#include <QDialog>
#include <QLineEdit>
#include <QTest>

namespace swarf::test {
namespace {

std::vector<TabSpec> shopJobs()
{
    return {{"plan", msg("Plan"), {}, [](Shell&, const TabSpec&) { return new QWidget; }},
            {"shop",
             msg("Shop"),
             {{.calc = "lathe.turning", .machines = {"lathe"}, .tools = {"turning", "boring"}},
              {.calc = "lathe.change_gears", .machines = {"lathe"}},
              {.calc = "lathe.cutting_data"},
              {.calc = "milling.face", .machines = {"mill"}},
              {.calc = "indexing.divisions"}}}};
}

class JobLibrary : public testing::Test {
protected:
    [[nodiscard]] const Plan& plan() const { return window.workspace().document()->plan(); }

    static double number(const JobPage& page, const char* name)
    {
        const Result* result = page.session().result();
        if (result == nullptr)
            throw Refusal(*page.session().refusal());
        return (result->outputs.has(name) ? result->outputs : result->inputs)[name].number();
    }

    JobPage& turnOnTheCentreLathe()
    {
        JobPage& page = window.openJob("lathe.turning");
        pick(page, "pick.machine", "16K20");
        pick(page, "pick.material", "EN 8");
        pick(page, "pick.tool", "hss knife rough");
        return page;
    }

    TestWindow window{shopJobs()};
};

TEST_F(JobLibrary, PicksSuggestACutOnTheMachinesOwnSteps)
{
    const JobPage& page = turnOnTheCentreLathe();
    EXPECT_EQ(textOf(page, "pick.material"), "Medium-carbon steel 1040, normalised");
    // HSS in this steel runs at 21 to 30 m/min; 25.5 at ⌀70 is 116 1/min, and the lathe has 100 and 125.
    EXPECT_EQ(number(page, "spindle_speed"), 100);
    EXPECT_EQ(number(page, "feed"), 0.35);
    EXPECT_EQ(number(page, "cutting_edge_angle"), 90);
    EXPECT_TRUE(textOf(page, "cutting_speed.note").contains("HSS"));
    screenshot(window, "job-picks");
}

TEST_F(JobLibrary, ACutThatTheMotorCannotPullIsWarnedAbout)
{
    JobPage& page = turnOnTheCentreLathe();
    pick(page, "pick.machine", "mini 16 tpi");
    type(page, "cutting_speed", "150");
    type(page, "depth_of_cut", "3");
    EXPECT_TRUE(textOf(page, "warnings").contains("kW"));
}

TEST_F(JobLibrary, APickHoldsForEveryJobThatCanUseItAndAfterARestart)
{
    turnOnTheCentreLathe();
    JobPage& milling = window.openJob("milling.face");
    EXPECT_TRUE(textOf(milling, "pick.material").contains("1040"));
    EXPECT_EQ(textOf(milling, "pick.machine"), "Pick a machine…");
    pick(milling, "pick.machine", "bridgeport");
    window.restart();
    EXPECT_EQ(number(window.openJob("lathe.change_gears"), "lead_screw_pitch"), 12);
}

TEST_F(JobLibrary, AMaterialWithoutDataIsSaidAndNotReplacedByAnother)
{
    JobPage& page = window.openJob("lathe.cutting_data");
    pick(page, "pick.material", "Ti64");
    EXPECT_TRUE(page.resultView().isStale());
    EXPECT_TRUE(textOf(page, "material.note").contains("no data"));
    pick(page, "pick.material", "none");
    EXPECT_FALSE(page.resultView().isStale());
}

TEST_F(JobLibrary, ALatheEnteredFromThePickerIsKeptAndUsed)
{
    JobPage& page = window.openJob("lathe.change_gears");
    whenDialogOpens([](QWidget& editor) {
        type(editor, "lead_screw_pitch", "3");
        type(editor, "gears", "20 40 x");
        type(editor, "name", "Old Boxford");
        click(editor, "save");
        EXPECT_TRUE(editor.isVisible());
        EXPECT_TRUE(textOf(editor, "gears.note").contains("x"));
        screenshot(editor, "machine-editor");
        type(editor, "gears", "20 40 50 50");
        click(editor, "save");
    });
    click(page, "pick.machine.edit");
    EXPECT_EQ(textOf(page, "pick.machine"), "Old Boxford");
    EXPECT_EQ(page.session().effectiveValues()["gears"], Value(List{20, 40, 50, 50}));
    EXPECT_FALSE(page.session().effectiveValues().has("min_pair_teeth"));
    EXPECT_NE(findById(window.workspace().store().library().machines, "my-old-boxford"), nullptr);
    screenshot(window, "job-gears");
}

TEST_F(JobLibrary, APlainHeadIsNeverGivenGearsThatItLacks)
{
    JobPage& page = window.openJob("indexing.divisions");
    pick(page, "pick.head", "sharpe plain");
    type(page, "divisions", "127");
    EXPECT_TRUE(page.resultView().isStale());
    pick(page, "pick.head", "sharpe universal");
    EXPECT_EQ(page.session().result()->outputs["method"].text(), "differential");
}

TEST_F(JobLibrary, AddToPlanMakesAStepWithTheSameTimeAndCanBeUndone)
{
    JobPage& page = turnOnTheCentreLathe();
    addToPlan(page);
    ASSERT_EQ(plan().operations.size(), 1);
    EXPECT_EQ(plan().operations[0].machine, "16k20");
    EXPECT_EQ(plan().part.material.id, "1040");
    const Step& step = plan().operations[0].steps.at(0);
    EXPECT_EQ(step.tool, "turn-hss");
    EXPECT_FALSE(step.inputs.has("spindle_speeds"));
    EXPECT_DOUBLE_EQ(evaluateStep(plan(), plan().operations[0], step).machiningTime.value(),
                     number(page, "machining_time"));
    screenshot(window, "job-added");
    trigger(window, "undo");
    EXPECT_TRUE(plan().operations.empty());
}

TEST_F(JobLibrary, AResultWithoutATimeBecomesASetUpOfTheOperationOnThatMachine)
{
    addToPlan(turnOnTheCentreLathe());
    addToPlan(window.openJob("lathe.change_gears"));
    ASSERT_EQ(plan().operations.size(), 1);
    EXPECT_EQ(plan().operations[0].setups.at(0).inputs["lead_screw_pitch"].number(), 12);
}

TEST_F(JobLibrary, AStepOpensInItsJobWithThePlansMachineAndIsUpdatedFromThere)
{
    turnOnTheCentreLathe();
    Plan bar = barPlan("6061", 50_mm, 120_mm);
    addOperationOn(bar, "myford-ml7");
    addTypedStep(bar, "turn", {{"final_diameter", 48}, {"length", 60}});
    window.workspace().openUnsaved(bar);

    auto& page = dynamic_cast<JobPage&>(*window.shell().openPlanItem({}));
    EXPECT_EQ(textOf(page, "final_diameter"), "48");
    EXPECT_DOUBLE_EQ(number(page, "machining_time"),
                     evaluateStep(bar, bar.operations[0], bar.operations[0].steps[0]).machiningTime.value());
    screenshot(window, "job-linked");
    type(page, "length", "80");
    EXPECT_EQ(plan(), bar);
    click(page, "link.update");
    Record expected = bar.operations[0].steps[0].inputs;
    expected.set("length", 80);
    EXPECT_EQ(plan().operations[0].steps[0].inputs, expected);
    trigger(window, "undo");
    EXPECT_EQ(plan(), bar);
}

TEST_F(JobLibrary, AJobLetsGoOfAStepThatIsRemoved)
{
    addToPlan(turnOnTheCentreLathe());
    const QWidget& page = *window.shell().openPlanItem({});
    ASSERT_NE(findVisible(page, "link"), nullptr);
    window.workspace().document()->edit("Remove", [](Plan& edited) { edited.operations.clear(); });
    EXPECT_EQ(findVisible(page, "link"), nullptr);
    EXPECT_EQ(window.shell().openPlanItem({}), nullptr);
}

TEST_F(JobLibrary, SavedValuesComeBackWhateverIsPickedLater)
{
    const Record saved = turnOnTheCentreLathe().session().effectiveValues();
    whenDialogOpens([](QWidget& dialog) {
        find<QLineEdit>(dialog).setText("<b>Shaft</b>");
        static_cast<QDialog&>(dialog).accept();
    });
    trigger(window.openJob("lathe.turning"), "save_job");
    window.restart();
    JobPage& page = window.openJob("lathe.turning");
    pick(page, "pick.material", "brass");
    trigger(page, "open_job");
    QTest::keyClick(&find(page, "search"), Qt::Key_Return);
    EXPECT_EQ(page.session().effectiveValues(), saved);
}

TEST_F(JobLibrary, PrintSavesTheWorkedSolutionInTheUnitsShown)
{
    choose(window, "units", "Inch");
    const std::string text = pdfText(printedPdf(window.openJob("lathe.turning")));
    EXPECT_NE(text.find("682 1/min"), std::string::npos);
    EXPECT_NE(text.find("ft/min"), std::string::npos);
}

TEST_F(JobLibrary, SolveForSetsTheInputThatGivesTheResult)
{
    JobPage& page = window.openJob("lathe.turning");
    whenDialogOpens([](QWidget& dialog) {
        choose(dialog, "solve.output", "spindle_speed");
        choose(dialog, "solve.input", "cutting_speed");
        type(dialog, "solve.target", "1000");
        click(dialog, "solve.go");
        screenshot(dialog, "solve");
        click(dialog, "Use this value");
    });
    trigger(page, "solve");
    EXPECT_EQ(textOf(page, "cutting_speed"), "219.91"); // π × 70
}

} // namespace
} // namespace swarf::test
