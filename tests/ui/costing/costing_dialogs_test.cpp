#include "common/bar_chart_view.h"
#include "common/chart_view.h"
#include "model/workspace.h"
#include "support/pdf_reading.h"
#include "support/plans.h"
#include "ui/support/job_driving.h"
#include "ui/support/test_window.h"

#include <QTabWidget>
#include <QTableWidget>
#include <QTest>
#include <QUndoStack>
#include <gtest/gtest.h>

namespace swarf::test {
namespace {

class CostingDialogs : public testing::Test {
protected:
    CostingDialogs()
    {
        window.open("plan");
        window.workspace().openPlan(window.workspace().store().addPlan(testPlan("pump-shaft.json")).id);
    }

    [[nodiscard]] PlanDocument& document() const { return *window.workspace().document(); }

    void inCostsPage(int page, const std::function<void(QWidget&)>& action) const
    {
        whenDialogOpens([&](QWidget& dialog) {
            find<QTabWidget>(dialog, "pages").setCurrentIndex(page);
            action(dialog);
        });
        click(window, "costs");
    }

    TestWindow window;
};

TEST_F(CostingDialogs, OptimisingWithALockIsOneUndoStep)
{
    const Plan before = document().plan();
    QString promised;
    whenDialogOpens([&](QWidget& dialog) {
        auto& table = find<QTableWidget>(dialog, "cuts");
        EXPECT_EQ(table.item(2, 2)->text(), "0.35 → 0.5 mm/rev\nthe library’s range");
        table.setCurrentCell(2, 2);
        QTest::keyClick(&table, Qt::Key_Space);
        EXPECT_EQ(table.item(2, 2)->text(), "0.35 mm/rev\nlocked");
        choose(dialog, "aim", "time");
        promised = textOf(dialog, "summary");
        screenshot(dialog, "optimise");
        click(dialog, "apply");
    });
    click(window, "optimise");
    screenshot(window, "optimised");

    const Step& locked = document().plan().operations[1].steps[2];
    EXPECT_EQ(locked.locked, std::vector<std::string>{"feed"});
    EXPECT_EQ(locked.inputs["feed"].number(), 0.35);
    const QString time = QString::number(document().evaluation().pieceTime.value(), 'f', 2);
    EXPECT_TRUE(promised.contains("18.87 → " + time)) << promised.toStdString();
    EXPECT_EQ(document().undoStack().count(), 1);
    document().undoStack().undo();
    EXPECT_TRUE(document().plan() == before);
}

TEST_F(CostingDialogs, CancellingChangesNothing)
{
    whenDialogOpens([](QWidget& dialog) { QTest::keyClick(&dialog, Qt::Key_Escape); });
    click(window, "optimise");
    EXPECT_EQ(document().undoStack().count(), 0);
}

TEST_F(CostingDialogs, ShowWhereTheCostGoes)
{
    document().edit("", [](Plan& plan) { plan.operations[0].name = "<b>Saw</b> & co"; });
    inCostsPage(0, [](QWidget& dialog) {
        EXPECT_TRUE(textOf(dialog, "summary").contains("21.66 EUR"));
        EXPECT_EQ(find<BarChartView>(dialog, "time_chart").chart().bars.size(), 7U);
        EXPECT_EQ(find<BarChartView>(dialog, "cost_chart").chart().bars.size(), 8U);
        screenshot(dialog, "costs-breakdown");
    });
}

TEST_F(CostingDialogs, CompareWithAnotherMachineAndAnotherPlan)
{
    // An hour more of set-up at 45, for 1.80 less a piece, pays after 25 pieces.
    Plan other = document().plan();
    other.part.number = "SH-200";
    other.operations[1].setupTime += 60_min;
    other.operations[4].outsideCost = Money();
    window.workspace().store().addPlan(other);
    inCostsPage(1, [](QWidget& dialog) {
        EXPECT_TRUE(textOf(dialog, "verdict").contains("Haas"));
        const QString asTyped = textOf(dialog, "verdict");
        click(dialog, "optimised");
        EXPECT_NE(textOf(dialog, "verdict"), asTyped);
        screenshot(dialog, "costs-machines");
        click(dialog, "optimised");
        pick(dialog, "pick.plan", "SH-200");
        EXPECT_NEAR(find<ChartView>(dialog).chart().markers.at(0).at.x, 25, 1e-6);
        screenshot(dialog, "costs-plans");
    });
}

TEST_F(CostingDialogs, TheCostSheetFollowsTypingPrintsAndRemembers)
{
    inCostsPage(2, [](QWidget& dialog) {
        screenshot(dialog, "costs-sheet");
        type(dialog, "quantities", "50, 200");
        type(dialog, "margin", "100");
        EXPECT_TRUE(textOf(dialog, "cautions").contains("Margin"));
        EXPECT_FALSE(find(dialog, "print").isEnabled());
        screenshot(dialog, "costs-sheet-fault");
        type(dialog, "margin", "25");
        EXPECT_EQ(find<QTableWidget>(dialog, "prices").item(0, 2)->text(), "28.89");
        EXPECT_NE(pdfText(printedPdf(dialog)).find("28.89"), std::string::npos);
    });
    inCostsPage(2, [](QWidget& dialog) { EXPECT_EQ(textOf(dialog, "margin"), "25"); });
}

} // namespace
} // namespace swarf::test
