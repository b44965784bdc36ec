#include "common/result_view.h"
#include "common/rows_view.h"
#include "exchange/files.h"
#include "job/job_page.h"
#include "job/job_picks.h"
#include "model/workspace.h"
#include "planning/evaluation.h"
#include "planning/step_kinds.h"
#include "report/route_card.h"
#include "report/wording.h"
#include "support/pdf_reading.h"
#include "ui/support/job_driving.h"
#include "ui/support/test_window.h"

#include <QApplication>
#include <QClipboard>
#include <QDialog>
#include <QInputDialog>
#include <QTest>
#include <QUndoStack>

namespace swarf {
TabSpec latheTab();
TabSpec millingTab();
} // namespace swarf

namespace swarf::test {
namespace {

/// Beside the screenshots, if those are being kept.
void keep(const QString& name, const QByteArray& bytes)
{
    if (const QString folder = qEnvironmentVariable("SWARF_SCREENSHOTS"); !folder.isEmpty())
        writeFile(folder + u'/' + name, bytes);
}

class WorkshopJobs : public testing::Test {
protected:
    [[nodiscard]] const Plan& plan() const { return window.workspace().document()->plan(); }

    static QString printed(QWidget& root, const QString& button)
    {
        return pdfPages(printedPdf(root, button)).join(u' ');
    }

    TestWindow window{{latheTab(), millingTab()}};
};

TEST_F(WorkshopJobs, AThreadAndADivisionReachTheRouteCard)
{
    JobPage& thread = window.openJob("thread");
    pick(thread, "pick.machine", "mini lathe 16 TPI");
    pick(thread, "pick.material", "1018");
    type(thread, "thread", "M12x1.5");
    type(thread, "length", "100");
    // By hand: 40/50 × 65/55 × 25.4/16 is 1.500909 mm.
    EXPECT_EQ(textOf(thread, "answer"), "Mount 40 → 50, 65 → 55; the lead is 0.0606 mm too long in 100 mm.");
    EXPECT_GT(find<RowsView>(thread, "cut.passes").model()->rowCount(), 3);
    screenshot(window, "thread-mini-lathe");
    addToPlan(thread);

    JobPage& divide = window.openJob("divide");
    pick(divide, "pick.machine", "6R82");
    EXPECT_TRUE(textOf(divide, "pick.head").contains("universal"));
    type(divide, "divisions", "57");
    // By hand: 57 × 35/49 is 40 5/7, so the plate must go back 5/7 of a turn.
    EXPECT_TRUE(
        textOf(divide, "answer").startsWith("Mount 40 → idler → idler → 56 and crank 35 holes of the 49 circle"));
    addToPlan(divide);

    ASSERT_EQ(plan().operations.size(), 2U);
    ASSERT_EQ(plan().operations[0].steps.size(), 1U);
    EXPECT_EQ(plan().operations[0].steps[0].inputs["pitch"], Value(1.5));
    const QByteArray card = routeCard(plan(), evaluate(plan()), {}).pdf();
    keep("thread-and-division.pdf", card);
    const QString text = pdfPages(card).join(u' ');
    for (const char* expected : {"mini lathe", "40 → 50, 65 → 55", "lead screw", "35 holes of the 49 circle", "b 56"})
        EXPECT_TRUE(text.contains(expected)) << expected;
}

TEST_F(WorkshopJobs, ASetUpReopensWithItsValues)
{
    JobPage& page = window.openJob("thread");
    type(page, "thread", "1/2-13 UNC");
    const QString answer = textOf(page, "answer");
    addToPlan(page);
    type(page, "thread", "M6");
    window.open("taper");

    EXPECT_EQ(window.shell().openPlanItem({PlanItem::Kind::Setup}), &page);
    EXPECT_EQ(textOf(page, "thread"), "1/2-13 UNC");
    EXPECT_EQ(textOf(page, "answer"), answer);
}

TEST_F(WorkshopJobs, AThreadingStepReopensWithItsGearsAndChangesWithThem)
{
    JobPage& page = window.openJob("thread");
    type(page, "spindle_speed", "160");
    addToPlan(page);
    window.workspace().document()->edit(
        {}, [](Plan& edited) { edited.operations[0].steps[0].inputs.set("rough_passes", 9); });
    type(page, "spindle_speed", "50");
    window.open("taper");

    ASSERT_EQ(window.shell().openPlanItem({PlanItem::Kind::Step}), &page);
    EXPECT_EQ(textOf(page, "spindle_speed"), "160");
    type(page, "thread", "M12");
    click(page, "link.update");
    const Operation& operation = plan().operations.at(0);
    EXPECT_EQ(operation.setups.at(0).inputs["thread"], Value("M12"));
    EXPECT_EQ(operation.steps.at(0).inputs["spindle_speed"], Value(160));
    EXPECT_EQ(operation.steps.at(0).inputs["rough_passes"], Value(9));
    EXPECT_EQ(plainString(stepTitle(operation.steps.at(0)), window.shell().presenter()),
              "Cut a thread ⌀12, pitch 1.75, 25 long");
}

TEST_F(WorkshopJobs, APitchThatTheGearsDoNotCutIsAFinding)
{
    addToPlan(window.openJob("thread"));
    const auto pitchFindings = [](const Plan& checked) {
        return std::ranges::count(evaluate(checked).findings, "pitch", &Finding::input);
    };
    Plan edited = plan();
    EXPECT_EQ(pitchFindings(edited), 0);
    edited.operations[0].steps[0].inputs.set("pitch", 1.25);
    EXPECT_EQ(pitchFindings(edited), 1);
}

TEST_F(WorkshopJobs, TheCutOfAThreadIsUndoneCopiedAndSaved)
{
    JobPage& page = window.openJob("thread");
    const auto speedIs = [&](const char* speed) { return textOf(page, "cut.answer").contains(speed); };
    type(page, "spindle_speed", "160");
    page.session().undoStack().undo();
    EXPECT_TRUE(speedIs("at 100"));
    page.session().undoStack().redo();
    click(page, "copy");
    EXPECT_TRUE(QApplication::clipboard()->text().contains("160 1/min"));

    whenDialogOpens([](QWidget& dialog) {
        auto& asked = dynamic_cast<QInputDialog&>(dialog);
        asked.setTextValue("Stud");
        asked.accept();
    });
    trigger(page, "save_job");
    trigger(page, "reset_job");
    EXPECT_TRUE(speedIs("at 100"));
    trigger(page, "open_job");
    QTest::keyClick(QApplication::activePopupWidget()->focusWidget(), Qt::Key_Return);
    EXPECT_TRUE(speedIs("at 160"));
}

TEST_F(WorkshopJobs, APickedMaterialClearsTheThreadingSpeedThatItReplaces)
{
    JobPage& page = window.openJob("thread");
    type(page, "spindle_speed", "163");
    pick(page, "pick.material", "1018");
    EXPECT_EQ(textOf(page, "spindle_speed"), "");
    EXPECT_FALSE(textOf(page, "cut.answer").contains("163"));
}

TEST_F(WorkshopJobs, EveryStarterLatheHasFeedsToChooseFrom)
{
    for (const Machine& machine : window.workspace().library().machines)
        EXPECT_TRUE(machine.kind != MachineKind::Lathe || !machine.feeds.empty() || machine.maxFeed) << machine.id;
}

TEST_F(WorkshopJobs, ABarePitchAsksForItsDiameter)
{
    JobPage& page = window.openJob("thread");
    type(page, "thread", "1.5 mm");
    EXPECT_TRUE(textOf(page, "cut.answer").contains("diameter"));
    EXPECT_EQ(findVisible(page, "cut.passes"), nullptr);
    type(page, "diameter", "30");
    const List passes = find<RowsView>(page, "cut.passes").rowsModel().rows();
    // The root of M30×1.5 in ISO 724.
    EXPECT_NEAR(passes.back()["diameter"].number(), 28.160, 0.001);
}

TEST_F(WorkshopJobs, APlainHeadIsOfferedTheNearestHolesAndTicksThemOff)
{
    JobPage& page = window.openJob("divide");
    pick(page, "pick.head", "Brown Sharpe plain");
    type(page, "divisions", "127");
    EXPECT_TRUE(textOf(page, "answer").contains("needs a 127-hole circle, or change gears"));
    screenshot(window, "divide-refused");
    click(page, "use_nearest_holes");
    EXPECT_TRUE(textOf(page, "answer").contains("none of the 127 divisions is more than 5′28″ out"));

    click(page, "open_tick_list");
    QWidget& list = find<QDialog>(page);
    // 40 × 49/127 is 15.43 holes a division.
    EXPECT_TRUE(textOf(list, "next").contains("hole 15 of the 49 circle"));
    click(list, "tick");
    EXPECT_TRUE(textOf(list, "next").contains("hole 31"));
    click(list, "tick");
    click(list, "tick");
    EXPECT_TRUE(textOf(list, "next").contains("1× to hole 0, then hole 13"));
    screenshot(list, "tick-list");
    click(list, "back");
    EXPECT_TRUE(textOf(list, "next").contains("Division 3 of 127"));
    const QByteArray sheets = printedPdf(list, "print_list");
    keep("tick-list.pdf", sheets);
    EXPECT_TRUE(pdfPages(sheets).front().contains("☐ 4 1 13 49"));
}

TEST_F(WorkshopJobs, NoGearsAreAssumedUnseen)
{
    JobPage& page = window.openJob("divide");
    EXPECT_EQ(page.session().effectiveValues()["gears"].list().size(), 14U);
    pick(page, "pick.head", "Brown Sharpe plain");
    choose(page, "method", "auto");
    EXPECT_TRUE(textOf(page, "answer").contains("has none"));
    type(page, "gears", "abc");
    EXPECT_TRUE(textOf(page, "answer").contains("“abc”"));
    type(page, "gears", "40 56 24 32");
    EXPECT_TRUE(textOf(page, "answer").startsWith("Mount 40"));
}

TEST_F(WorkshopJobs, AThreadsNameSetsItsHandAndStarts)
{
    JobPage& page = window.openJob("thread");
    type(page, "thread", "Tr16x4(P2) LH");
    EXPECT_EQ(textOf(page, "hand"), "Left");
    EXPECT_TRUE(textOf(page, "answer").contains("left hand"));
    EXPECT_EQ(page.session().result()->outputs["lead"], Value(4));
    type(page, "thread", "M8");
    EXPECT_EQ(textOf(page, "hand"), "Right");
}

TEST_F(WorkshopJobs, AnAngleLeadsToTheDivisionThatComesCloser)
{
    JobPage& page = window.openJob("index_angle");
    // 360°/127 is 2.834646°.
    type(page, "angle", "2.8346");
    click(page, "divide_instead");
    EXPECT_EQ(textOf(window, "divisions"), "127");
}

TEST_F(WorkshopJobs, TheWallChartsAreForThePickedMachine)
{
    JobPage& thread = window.openJob("thread");
    pick(thread, "pick.machine", "Myford");
    const QString threads = printed(thread, "wall_chart");
    EXPECT_TRUE(threads.contains("Myford"));
    EXPECT_TRUE(threads.contains("Lead screw"));

    JobPage& divide = window.openJob("divide");
    pick(divide, "pick.head", "Soba");
    const QString divisions = printed(divide, "wall_chart");
    EXPECT_TRUE(divisions.contains("90 : 1"));
    EXPECT_TRUE(divisions.contains("needs 127"));
}

TEST_F(WorkshopJobs, ChosenPassesBecomeTurningSteps)
{
    JobPage& page = window.openJob("cutting_conditions");
    const Result conditions = *page.session().result();
    addToPlan(page);
    const std::vector<Step>& steps = plan().operations.at(0).steps;
    ASSERT_GE(steps.size(), 2U);
    EXPECT_EQ(steps.front().inputs["diameter"], conditions.inputs["diameter"]);
    EXPECT_EQ(steps.back().inputs["final_diameter"], conditions.inputs["final_diameter"]);
    EXPECT_EQ(steps.back().process, "finish_turning");
    for (std::size_t step = 1; step < steps.size(); ++step)
        EXPECT_NEAR(steps[step].inputs["diameter"].number(), steps[step - 1].inputs["final_diameter"].number(), 1e-9);
}

TEST_F(WorkshopJobs, EveryVariantOpensOnAnAnswerAndKeepsOneForAPickedSteel)
{
    for (const bool picked : {false, true}) {
        for (const TabSpec& tab : {latheTab(), millingTab()}) {
            for (const JobSpec& job : tab.jobs) {
                JobPage& page = window.openJob(job.id);
                for (std::size_t variant = 0; variant < page.session().job().variants.size(); ++variant) {
                    const QString name =
                        QStringLiteral("%1-%2-%3").arg(picked ? "picked" : "example", job.id.c_str()).arg(variant);
                    page.session().setVariant(variant);
                    const Refusal* refusal = page.session().refusal();
                    EXPECT_EQ(refusal, nullptr) << name.toStdString() << ": " << refusal->what();
                    if (qEnvironmentVariableIsSet("SWARF_SCREENSHOTS"))
                        screenshot(window, name);
                }
                page.session().setVariant(0);
            }
        }
        const std::pair<const char*, const char*> machines[] = {{"turn", "16k20"}, {"slab_mill", "6r82"}};
        for (const auto& [job, machine] : machines)
            window.openJob(job).picks().pick(JobPicks::Kind::Machine, machine);
        pick(window.openJob("turn"), "pick.material", "1018");
    }
}

} // namespace
} // namespace swarf::test
