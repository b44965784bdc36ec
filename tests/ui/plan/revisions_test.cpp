#include "common/print_preview.h"
#include "model/workspace.h"
#include "report/route_card.h"
#include "store/database.h"
#include "store/releases.h"
#include "support/calculating.h"
#include "support/pdf_reading.h"
#include "support/plans.h"
#include "ui/library/library_driving.h"
#include "ui/support/test_window.h"

#include <QRegularExpression>

namespace swarf::test {
namespace {

class Revisions : public testing::Test {
protected:
    Revisions() { window.workspace().openPlan(store.addPlan(testPlan("pump-shaft.json")).id); }

    [[nodiscard]] PlanDocument& document() const { return *window.workspace().document(); }

    [[nodiscard]] Release releaseA() const
    {
        whenDialogOpens([](QWidget& dialog) {
            type(dialog, "release_revision", "A");
            type(dialog, "release_approver", "Chief planner");
            click(dialog, "release");
        });
        trigger(window, "revisions");
        return releasesOf(store, document().id().value(), {}).at(0);
    }

    TestWindow window;
    Store& store = window.workspace().store();
};

TEST_F(Revisions, AReleaseReprintsTheSameWhateverThePlanAndTheLibraryBecome)
{
    const Release release = releaseA();
    EXPECT_EQ(release.date, QDate::currentDate().toString(Qt::ISODate));
    EXPECT_EQ(document().plan().part.revision, "B");
    EXPECT_EQ(document().plan().approver, "");

    document().edit("edit", [](Plan& plan) { plan.operations.pop_back(); });
    store.database().execute("DELETE FROM library");
    const Plan frozen = releasedPlan(store, release.id);
    const std::string issued = pdfText(releasedCard(store, release.id));
    EXPECT_EQ(pdfText(routeCard(frozen, evaluate(frozen), {.paper = preferredPaper()}).pdf()), issued);
    EXPECT_NE(issued.find("Chief planner"), std::string::npos);
    EXPECT_EQ(refusedInput([&] { addRelease(store, 1, frozen, "card"); }), "revision");
    EXPECT_EQ(refusedInput([&] { store.database().execute("UPDATE releases SET approver = 'x'"); }), "db");
}

TEST_F(Revisions, AComparisonShowsWhatChangedAndNotWhatOnlyMoved)
{
    std::ignore = releaseA();
    document().edit("edit", [](Plan& plan) {
        std::vector<Step>& steps = plan.operations.at(1).steps;
        steps.at(0).inputs.set("feed", 0.1);
        steps.insert(steps.begin(), {.text = "Blow off", .time = 1_min});
    });
    whenDialogOpens([](QWidget& dialog) {
        screenshot(dialog, "revisions");
        EXPECT_TRUE(hasRow(dialog, "differences", "Revision | A | B"));
        EXPECT_TRUE(hasRow(dialog, "differences", "Added | — | Blow off"));
        EXPECT_TRUE(hasRow(dialog, "differences", "| 0.1 mm/rev"));
        EXPECT_EQ(rowsOf(dialog, "differences").filter(QRegularExpression("^20\\.")).size(), 2);
        choose(dialog, "compare_after", "Revision A");
        EXPECT_TRUE(hasRow(dialog, "differences", "Nothing differs"));
    });
    trigger(window, "revisions");
}

TEST_F(Revisions, ANewShaftTakesTheRouteOfAnotherShaft)
{
    const Plan shaft = document().plan();
    store.addPlan(testPlan("clamp-plate.json"));
    window.workspace().openUnsaved(barPlan("1045", 50_mm, 200_mm));
    whenDialogOpens([&](QWidget& dialog) {
        screenshot(dialog, "similar-plans");
        EXPECT_TRUE(rowsOf(dialog, "similar_plans").at(0).contains(QString::fromStdString(shaft.part.number)));
        click(dialog, "take_route");
    });
    trigger(window, "similar_plans");
    EXPECT_EQ(document().plan().operations.size(), shaft.operations.size());
    EXPECT_EQ(document().plan().part.stock.value().diameter, 50_mm);
    EXPECT_TRUE(document().evaluation().complete);
}

TEST(NextRevision, CountsUpLettersAndNumbers)
{
    const std::pair<const char*, const char*> cases[] = {{"", "A"},    {"H", "J"},   {"Y", "AA"},
                                                         {"AZ", "BA"}, {"b", "c"},   {"09", "10"},
                                                         {"9", "10"},  {"A1", "A2"}, {"Б", "Б1"}};
    for (const auto& [revision, next] : cases)
        EXPECT_EQ(nextRevision(revision), next);
}

} // namespace
} // namespace swarf::test
