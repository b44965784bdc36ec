#include "model/workspace.h"
#include "support/paths.h"
#include "support/pdf_reading.h"
#include "support/plans.h"
#include "ui/plan/plan_driving.h"
#include "ui/support/job_driving.h"
#include "ui/support/test_window.h"

#include <QTreeWidget>
#include <gtest/gtest.h>

namespace swarf::test {
namespace {

enum Column : std::uint8_t { Title, Before, After, CutLength, Depth, PassCount, FeedColumn, Spindle, Speed };

class PlanTabTest : public testing::Test {
protected:
    PlanTabTest() { window.open("plan"); }

    [[nodiscard]] const Plan& plan() const { return window.workspace().document()->plan(); }
    [[nodiscard]] const Evaluation& evaluation() const { return window.workspace().document()->evaluation(); }

    void openStored(const char* name) const
    {
        window.workspace().openPlan(window.workspace().store().addPlan(testPlan(name)).id);
    }

    void describePart() const
    {
        click(window, "new_plan");
        type(window, "number", "SH-1");
        type(window, "name", "<b>Вал</b> & =1+1");
        type(window, "batch_size", "25");
        pick(window, "pick.material", "EN8");
        type(window, "diameter", "50");
        type(window, "length", "120");
    }

    void addTurning(const char* from, const char* to, const char* length) const
    {
        addStepIn(window, "turn");
        type(window, "diameter", from);
        type(window, "final_diameter", to);
        type(window, "length", length);
    }

    TestWindow window;
};

TEST_F(PlanTabTest, ANewUserGetsFromNothingToARouteCard)
{
    screenshot(window, "plan-first-start");
    describePart();
    screenshot(window, "plan-part");
    addOperationIn(window, "16K20");
    screenshot(window, "plan-operation");
    addStepIn(window, "face");
    addTurning("50", "42", "80");
    addTurning("42", "41", "40");
    screenshot(window, "plan-step");
    addOperationIn(window, "pillar drill");
    addStepIn(window, "drill");
    screenshot(window, "plan-new-step");
    type(window, "diameter", "10");
    type(window, "length", "41");
    EXPECT_EQ(complaints(evaluation()), "");

    // By hand. Face: 210 m/min at ⌀50 wants 1337, so 1250 1/min, at 0.25 mm/rev over 25 + 2 + 2 + 1.5·cot 85°.
    // Rough: 4 mm at 0.35 mm/rev is 2648 N and 10.8 kW of 11, so two passes of 80 + 2 + 2·cot 85° at 437.5 mm/min.
    // Finish: 1600 1/min at 0.15 over 40 + 2 + 0.5·cot 87°.
    // Drill: 4 diameters deep, so 0.8 × 22.5 m/min, 500 1/min; 0.14 mm/rev over 41 + 4 + 5·cot 59°.
    EXPECT_NEAR(evaluation().operations[0].machiningTime.value(), 29.131 / 312.5 + 2 * 82.175 / 437.5 + 42.026 / 240,
                1e-4);
    EXPECT_NEAR(evaluation().operations[1].machiningTime.value(), 48.004 / 70, 1e-4);
    // Lathe 20 + 2 tools × 4, drill 10 + 2. The bar is π/4 × 50² × 120 mm³ at 7860 kg/m³.
    EXPECT_EQ(evaluation().setupTime, 40_min);
    EXPECT_NEAR(evaluation().stockMass.value().value(), 1.852, 1e-3);
    // Cutting 1.3298, auxiliary 0.35 + 0.5 + 0.35 + 0.55, handling 2 × 0.6, changing edges 0.075; and 12 % on top.
    EXPECT_NEAR(evaluation().pieceTime.value(), (1.3298 + 1.75 + 1.2 + 0.075) * 1.12, 0.005);
    const QString totals = textOf(window, "totals");
    EXPECT_TRUE(
        totals.startsWith(QString::number(evaluation().pieceTime.value(), 'f', 2) + " min a piece · set-up 40 min"))
        << qPrintable(totals);

    trigger(window, "undo");
    EXPECT_TRUE(textOf(window, "totals").startsWith("Incomplete"));
    trigger(window, "redo");
    EXPECT_EQ(textOf(window, "totals"), totals);

    const Plan before = plan();
    window.restart();
    EXPECT_TRUE(plan() == before);
    EXPECT_EQ(textOf(window, "totals"), totals);
    EXPECT_EQ(plan().operations[0].steps[1].start, 38.5_mm);
    screenshot(window, "plan-route");

    const std::string card = pdfText(printedPdf(window, "route_card"));
    for (const char* words : {"SH-1", "<b>Вал</b> & =1+1", "Medium-carbon steel 1040", "16K20 centre lathe",
                              "Turn ⌀50 → ⌀42 × 80", "1250", "Drill ⌀10 × 41", "Twist drill ⌀10"})
        EXPECT_NE(card.find(words), std::string::npos) << words;
}

TEST_F(PlanTabTest, TheTableAndTheFormEditTheSameStep)
{
    openStored("pump-shaft.json");
    selectRow(window, "Rough ⌀40");
    screenshot(window, "plan-pump-shaft");
    typeInCell(window, 2, FeedColumn, "0,21");
    EXPECT_EQ(textOf(window, "feed"), "0.21");
    EXPECT_EQ(cellText(window, 2, FeedColumn), "0.2") << "the lathe's own feed";
    type(window, "length", "5 in");
    EXPECT_EQ(cellText(window, 2, CutLength), "127");
    typeInCell(window, 2, Spindle, "800");
    EXPECT_FALSE(plan().operations[1].steps[2].inputs.has("cutting_speed"));
    choose(window, "units", "Inch");
    EXPECT_EQ(cellText(window, 2, CutLength), "5");
}

TEST_F(PlanTabTest, AFindingShowsOnItsRowAndOneClickMendsIt)
{
    openStored("faults.json");
    selectRow(window, "A speed the lathe lacks");
    screenshot(window, "plan-faults");
    EXPECT_TRUE(cellText(window, 0, Title).startsWith("✖"));
    click(window, "finding.fix");
    EXPECT_EQ(cellText(window, 0, Title), "A speed the lathe lacks");
    EXPECT_EQ(cellText(window, 0, Spindle), "800");
}

TEST_F(PlanTabTest, AFaultyValueIsMarkedAndThePlanKeepsItsOwn)
{
    openStored("pump-shaft.json");
    type(window, "batch_size", "0");
    EXPECT_TRUE(textOf(window, "batch_size.note").contains("⚠"));
    EXPECT_EQ(plan().part.batchSize, 50);
    choose(window, "shape", "tube");
    EXPECT_EQ(plan().part.stock->shape, StockShape::Round) << "until the tube has its bore";
    type(window, "inner_diameter", "20");
    EXPECT_EQ(plan().part.stock->shape, StockShape::Tube);
}

TEST_F(PlanTabTest, ArrangingTheRouteCanAllBeUndone)
{
    openStored("clamp-plate.json");
    const Plan original = plan();
    selectRow(window, "Mill the top");
    trigger(window, "move_up");
    trigger(window, "copy_item");
    selectRow(window, "Drill 4");
    trigger(window, "move_up");
    selectRow(window, "Tap 4");
    trigger(window, "remove_item");
    EXPECT_EQ(routeRows(window).mid(1),
              (QStringList{"10 Mill the top", "1 Face mill the top", "15 Mill the top", "1 Face mill the top",
                           "20 Mill the underside", "1 Slab mill the underside", "2 Drill 4 × ⌀10.2 through",
                           "30 Drill and tap"}));
    for (int edit = 0; edit < 4; ++edit)
        trigger(window, "undo");
    EXPECT_TRUE(plan() == original);
}

TEST_F(PlanTabTest, PlansAreImportedFoundDuplicatedDeletedAndRestored)
{
    whenAskedForFile(sourcePath("tests/data/plans/pump-shaft.json"));
    click(window, "import_plan");
    click(window, "show_plans");
    click(window, "Idler stud");
    selectRow(window, "Cut M20");
    screenshot(window, "plan-example");
    click(window, "show_plans");
    const auto& list = find<QTreeWidget>(window, "plans");
    EXPECT_EQ(list.topLevelItemCount(), 1) << "looking at an example does not store it";

    click(window, "duplicate_plan");
    EXPECT_EQ(plan().part.number, "SH-104 copy");
    click(window, "show_plans");
    screenshot(window, "plan-list");
    type(window, "search_plans", "copy pump");
    ASSERT_EQ(list.topLevelItemCount(), 1);
    click(window, "delete_plan");
    EXPECT_EQ(list.topLevelItemCount(), 0);
    click(window, "deleted_plans");
    click(window, "restore_plan");
    EXPECT_EQ(window.workspace().store().plans().size(), 2);
}

} // namespace
} // namespace swarf::test
