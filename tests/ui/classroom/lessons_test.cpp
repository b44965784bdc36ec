#include "catalog/catalog.h"
#include "classroom/lesson_tools.h"
#include "common/drawing_view.h"
#include "common/result_view.h"
#include "common/value_grid.h"
#include "job/job_page.h"
#include "job/job_tab.h"
#include "library/provenance.h"
#include "model/workspace.h"
#include "planning/editing.h"
#include "support/plans.h"
#include "ui/classroom/presenting.h"
#include "ui/support/test_window.h"

#include <QSlider>
#include <QTest>

namespace swarf::test {
namespace {

void expectSoundDrawings(const QWidget& root)
{
    settle();
    for (const DrawingView* view : root.findChildren<DrawingView*>()) {
        if (view->isVisible()) {
            EXPECT_EQ(layoutFaults(view->picture()), std::vector<std::string>());
        }
    }
}

JobTab& classroomOf(const TestWindow& window)
{
    window.open("classroom");
    return find<JobTab>(window);
}

TEST(Classroom, HasALessonForEveryCalculatorOfCuttingMechanics)
{
    const TestWindow window;
    const std::vector<JobSpec>& lessons = classroomOf(window).jobs();
    for (const Calculator& calculator : allCalculators()) {
        const std::string_view id = calculator.id();
        if (!id.starts_with("chip.") && !id.starts_with("mechanics.") && !id.starts_with("force."))
            continue;
        EXPECT_TRUE(std::ranges::any_of(lessons, [&](const JobSpec& job) {
            return variantFor(job, id, {}).has_value();
        })) << id;
        EXPECT_FALSE(calculator.info().guidance.empty()) << id;
    }
}

TEST(Classroom, EveryLessonOpensOnAResultAndCanBePresented)
{
    const TestWindow window;
    JobTab& tab = classroomOf(window);
    for (const JobSpec& job : tab.jobs()) {
        SCOPED_TRACE(job.id);
        const auto* tools = tab.openJob(job.id)->findChild<LessonTools*>();
        if (tools == nullptr)
            continue;
        JobPage& page = tools->page();
        ASSERT_NE(page.session().result(), nullptr);
        for (const LessonControl& control : tools->lesson().controls)
            EXPECT_NE(page.session().calculator().input(control.input), nullptr) << control.input;
        expectSoundDrawings(page);
        screenshot(window, QString::fromStdString("lesson-" + job.id));

        QWidget& presentation = present(page);
        click(presentation, "reveal");
        expectSoundDrawings(presentation);
        screenshot(presentation, QString::fromStdString("presented-" + job.id));
        presentation.close();
    }
}

TEST(Presentation, HidesTheResultsUntilTheyAreRevealed)
{
    const TestWindow window;
    JobPage& page = window.openJob("chip.formation");
    QWidget& presentation = present(page);
    EXPECT_EQ(valueIn(presentation, "presented.results", "chip_reduction"), "?");
    for (const Caption& caption : find<DrawingView>(presentation).picture().panels.front().captions)
        EXPECT_EQ(caption.marked.find("23.86"), std::string::npos) << "the drawing gives the shear angle away";
    screenshot(presentation, "presented-hidden");

    QTest::keyClick(&presentation, Qt::Key_Space);
    EXPECT_EQ(valueIn(presentation, "presented.results", "chip_reduction"), "2.4"); // 0.6/0.25
    QTest::keyClick(&presentation, Qt::Key_Escape);
    EXPECT_EQ(findVisible(page, "presentation"), nullptr);
    EXPECT_TRUE(page.updatesEnabled());
}

TEST(Presentation, ItsSlidersAndListsSetTheLessonsInputs)
{
    const TestWindow window;
    JobPage& page = window.openJob("force.milling");
    QWidget& presentation = present(page);
    QTest::keyClick(&find<QSlider>(presentation, "depth_of_cut"), Qt::Key_End);
    choose(presentation, "direction", "down");
    EXPECT_EQ(page.session().values()["depth_of_cut"].number(), 40);
    EXPECT_LT(page.session().result()->outputs["lifting_force"].number(), 0);
}

TEST(Lesson, ComparesWithThePinnedResult)
{
    const TestWindow window;
    JobPage& page = window.openJob("force.drilling");
    click(page, "pin");
    type(page, "diameter", "40");
    // Thrust goes with the diameter, torque with its square.
    EXPECT_TRUE(valueIn(page, "comparison", "thrust_force").ends_with("(+100 %)"));
    EXPECT_TRUE(valueIn(page, "comparison", "torque").ends_with("(+300 %)"));
    screenshot(window, "lesson-pinned");
    click(page, "pin");
    EXPECT_EQ(findVisible(page, "comparison"), nullptr);
}

TEST(Lesson, SweepsAnInputAndFollowsThePage)
{
    const TestWindow window;
    JobPage& page = window.openJob("chip.formation");
    click(page, "sweep");
    QWidget& dialog = find(page, "sweep.dialog");
    choose(dialog, "sweep.input", "chip_thickness");
    choose(dialog, "sweep.output", "chip_reduction");
    type(dialog, "sweep_from", "0.5");
    type(dialog, "sweep_to", "1");
    const auto& view = find<DrawingView>(dialog);
    const auto lastPoint = [&] {
        return std::get<Chart>(view.drawing().panels.at(0).content).series.at(0).points.back();
    };
    EXPECT_EQ(lastPoint(), Point(1, 4));
    page.session().setInput("uncut_thickness", 0.5);
    EXPECT_EQ(lastPoint(), Point(1, 2));
    choose(dialog, "sweep.output", "shear_angle");
    screenshot(dialog, "sweep");

    type(dialog, "sweep_to", "0.1");
    EXPECT_TRUE(view.isStale());
    EXPECT_TRUE(textOf(dialog, "sweep.fault").contains("must end above"));
}

TEST(Lesson, IsSavedWithItsPinAndReopenedFromAnotherLesson)
{
    TestWindow window;
    JobPage& page = window.openJob("mechanics.built_up_edge");
    click(page, "pin");
    type(page, "cutting_speed", "60");
    whenAskedForFile(window.file("edge.json"));
    trigger(page, "lesson.save");

    window.restart();
    JobPage& other = window.openJob("chip.breaker");
    whenAskedForFile(window.file("edge.json"));
    trigger(other, "lesson.open");
    const auto& reopened = find<JobPage>(window);
    EXPECT_EQ(reopened.resultView().shownValue("relative_height"), "0.5"); // (100 − 60)/(100 − 20)
    EXPECT_TRUE(valueIn(reopened, "comparison", "cutting_speed").starts_with("35 → 60"));
}

TEST(Lesson, PreviewsAProblemSheetOrSaysWhyNot)
{
    const TestWindow window;
    JobPage& page = window.openJob("mechanics.built_up_edge");
    bool previewed = false;
    whenDialogOpens([&](QWidget& dialog) {
        type(dialog, "count", "100");
        click(dialog, "preview");
        EXPECT_TRUE(find(dialog, "count").property(faultProperty).toBool()) << "one speed has not 100 round variants";
        screenshot(dialog, "problems");
        type(dialog, "count", "4");
        whenDialogOpens([&](const QWidget& preview) { previewed = &preview != &dialog; });
        click(dialog, "preview");
    });
    click(page, "problems");
    EXPECT_TRUE(previewed);
}

TEST(KienzleLesson, SavesItsFitSoThatTheTestedToolGetsTheMeasuredForceBack)
{
    TestWindow window;
    JobPage& page = window.openJob("force.fit");
    // k_c halves as h grows sixteenfold, so m_c is 0.25; k_c1.1 is the second test's own 1800 MPa.
    page.session().setInput("tests",
                            List{Record{{"uncut_thickness", 0.0625}, {"width_of_cut", 1}, {"cutting_force", 225}},
                                 Record{{"uncut_thickness", 1}, {"width_of_cut", 1}, {"cutting_force", 1800}}});
    const Material before = window.workspace().library().materials.front();
    whenDialogOpens([&](QWidget& dialog) {
        EXPECT_FALSE(find(dialog, "save").isEnabled());
        pick(dialog, "tested.material", QString::fromStdString(before.fullName()));
        type(dialog, "rake_angle", "10");
        screenshot(dialog, "kienzle-save");
        click(dialog, "save");
    });
    click(page, "save.constants");

    window.restart();
    const Material& saved = *findById(window.workspace().library().materials, before.id);
    EXPECT_NEAR(saved.unitCuttingForce.value_or(0_mpa).value(), 1800 / 0.9, 1e-6);
    EXPECT_NEAR(saved.thicknessExponent.value_or(0), 0.25, 1e-9);
    EXPECT_EQ(sourceOf(saved.source, "unit_cutting_force"), measuredSource);
    EXPECT_EQ(sourceOf(saved.source, "density"), sourceOf(before.source, "density"));

    const Library& library = window.workspace().library();
    Plan plan = barPlan("EN8", 50_mm, 100_mm);
    setMaterial(plan, saved, library);
    addOperationOn(plan, "16k20");
    const StepPlace place = addTypedStep(
        plan, "turn",
        {{"final_diameter", 46}, {"length", 40}, {"depth_of_cut", 2}, {"feed", 0.5}, {"cutting_speed", 100}});
    const Tool tested{.id = "tested",
                      .name = "Tested",
                      .kind = "turning",
                      .toolMaterial = "carbide",
                      .cuttingEdgeAngle = 90_deg,
                      .rakeAngle = 10_deg};
    plan.operations[0].steps[0].tool = useTool(plan, tested, library);
    // By hand: 1800 MPa × 2 mm × 0.5^0.75.
    EXPECT_NEAR(evaluate(plan).step(place).load.value_or(CutLoad()).cuttingForce.value(), 2140.6, 0.1);
}

} // namespace
} // namespace swarf::test
