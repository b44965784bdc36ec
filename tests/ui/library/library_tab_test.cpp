#include "catalog/records.h"
#include "common/drawing_view.h"
#include "library/library_tab.h"
#include "model/workspace.h"
#include "planning/editing.h"
#include "store/backups.h"
#include "support/plans.h"
#include "ui/library/library_driving.h"
#include "ui/plan/plan_driving.h"
#include "ui/support/test_window.h"

#include <QHeaderView>
#include <QTableView>

namespace swarf::test {
namespace {

class LibraryTabTest : public testing::Test {
protected:
    [[nodiscard]] const Machine* lathe() const { return findById(window.workspace().library().machines, "16k20"); }
    [[nodiscard]] std::string firstId() const { return tab.listedRecords().at(0)["id"].text(); }

    void editRate(const char* rate) const
    {
        tab.showRecord("machines", "16k20");
        whenDialogOpens([&](QWidget& dialog) {
            type(dialog, "rate", rate);
            screenshot(dialog, "library-editor");
            click(dialog, "save");
        });
        click(window, "edit_record");
    }

    [[nodiscard]] static Plan turnedPlan()
    {
        Plan plan = barPlan("1045", 50_mm, 120_mm);
        addOperationOn(plan, "16k20");
        addTypedStep(plan, "turn", {{"diameter", 50}, {"final_diameter", 46}, {"length", 80}});
        return plan;
    }

    TestWindow window;
    LibraryTab& tab = dynamic_cast<LibraryTab&>(window.open("library"));
};

TEST_F(LibraryTabTest, EveryTableIsListed)
{
    for (const LibraryTable& table : libraryTables()) {
        tab.showRecord(table.name, {});
        EXPECT_EQ(tab.listedRecords(), table.records(window.workspace().library()));
        screenshot(window, QStringLiteral("library-") + table.name);
    }
}

TEST_F(LibraryTabTest, FindsByAnyNameAndTellsEstimatesFromPublishedValues)
{
    for (const char* name : {"1045", "AISI 1045", "c 45"}) {
        type(window, "search_library", name);
        EXPECT_EQ(firstId(), "1045") << name;
    }
    EXPECT_TRUE(hasRow(window, "values", "MPa | ISCAR"));
    EXPECT_TRUE(hasRow(window, "values", "Price | ≈ "));
    type(window, "search_library", "unobtainium");
    EXPECT_TRUE(textOf(window, "record_count").startsWith("0 of 60"));
    EXPECT_FALSE(find(window, "edit_record").isEnabled());
}

TEST_F(LibraryTabTest, FiltersAndSortsBySize)
{
    tab.showRecord("tools", {});
    choose(window, "record_group", "face_mill");
    find<QTableView>(window, "records").horizontalHeader()->setSortIndicator(3, Qt::DescendingOrder);
    const std::vector<Record> mills = tab.listedRecords();
    ASSERT_EQ(mills.size(), 8);
    EXPECT_TRUE(
        std::ranges::is_sorted(mills, std::greater(), [](const Record& mill) { return mill["diameter"].number(); }));
    EXPECT_GT(mills.front()["diameter"].number(), mills.back()["diameter"].number());
}

TEST_F(LibraryTabTest, DrawsEachKindOfToolAtItsDiameter)
{
    std::map<std::string, Tool> kinds;
    for (const Tool& tool : window.workspace().library().tools)
        kinds[tool.kind] = tool;
    kinds.erase("threading");
    for (const auto& [kind, tool] : kinds) {
        tab.showRecord("tools", tool.id);
        auto& picture = find<DrawingView>(window, "tool_picture");
        screenshot(picture, QString::fromStdString("tool-" + kind));
        const Scene& scene = std::get<Scene>(picture.drawing().panels.at(0).content);
        if (tool.diameter) {
            EXPECT_NEAR((scene.distances.at(0).to - scene.distances.at(0).from).length(), tool.diameter->value(), 1e-9);
        }
    }
}

TEST_F(LibraryTabTest, AnEditIsMarkedAsOwnUndoneAndReset)
{
    editRate("61,5");
    EXPECT_EQ(lathe()->rate, HourlyRate(61.5));
    EXPECT_TRUE(hasRow(window, "values", "Rate | 61.5/h | your own"));
    click(window, "shop_only");
    EXPECT_EQ(tab.listedRecords().size(), 1);
    trigger(window, "undo");
    EXPECT_EQ(lathe()->rate, HourlyRate(45));
    trigger(window, "redo");

    auto& values = find<QTreeWidget>(window, "values");
    values.setCurrentItem(values.findItems("your own", Qt::MatchExactly, 2).at(0));
    screenshot(window, "library-changed");
    click(window, "take_back");
    EXPECT_EQ(textOf(window, "record_state"), "A starter record.");
    trigger(window, "undo");
    click(window, "reset_record");
    EXPECT_EQ(Store(window.file("swarf.db")).library().machines.front().rate, HourlyRate(45));
}

TEST_F(LibraryTabTest, DuplicatesRemovesAndBringsBack)
{
    tab.showRecord("machines", "16k20");
    click(window, "duplicate_record");
    EXPECT_EQ(textOf(window, "record_title"), "16K20 centre lathe (copy)");
    EXPECT_EQ(window.workspace().library().machines.back().feeds, lathe()->feeds);
    tab.showRecord("machines", "16k20");
    click(window, "remove_record");
    EXPECT_EQ(lathe(), nullptr);
    click(window, "restore_starter");
    EXPECT_NE(lathe(), nullptr);
    EXPECT_EQ(findVisible(window, "restore_starter"), nullptr);
}

TEST_F(LibraryTabTest, ANewToolIsOfferedTheKindsInUse)
{
    tab.showRecord("tools", {});
    whenDialogOpens([&](QWidget& dialog) {
        type(dialog, "name", "Cermet 1/8");
        type(dialog, "diameter", "1/8 in");
        type(dialog, "tool_material", "cermet");
        trigger(dialog, "End mill");
        screenshot(dialog, "library-new-tool");
        click(dialog, "save");
    });
    click(window, "new_record");
    const Tool made = Store(window.file("swarf.db")).library().tools.back();
    EXPECT_EQ(made.kind, "end_mill");
    EXPECT_EQ(made.toolMaterial, "cermet");
    EXPECT_EQ(made.diameter, 3.175_mm);
    EXPECT_TRUE(hasRow(window, "values", "Diameter | 3.175 mm | your own"));
}

TEST_F(LibraryTabTest, AConflictIsShownAndBothEditsSurvive)
{
    tab.showRecord("machines", "16k20");
    whenDialogOpens([&](QWidget& dialog) {
        Machine theirs = *lathe();
        theirs.motorPower = Power(7.5);
        Workspace(window.file("swarf.db")).saveRecord("machines", toRecord(theirs));
        type(dialog, "rate", "60");
        click(dialog, "save");
        EXPECT_TRUE(textOf(dialog, "fault").contains("changed elsewhere"));
        click(dialog, "save");
    });
    click(window, "edit_record");
    EXPECT_EQ(lathe()->rate, HourlyRate(60));
    EXPECT_EQ(lathe()->motorPower, Power(7.5));
}

TEST_F(LibraryTabTest, PreviewsAndUpdatesThePlansThatUseARecord)
{
    Store& store = window.workspace().store();
    const qint64 user = store.addPlan(turnedPlan()).id;
    store.addPlan(barPlan("1045", 50_mm, 120_mm));
    editRate("90");
    whenDialogOpens([&](QWidget& dialog) {
        EXPECT_EQ(textOf(dialog, "summary"), "Plans with a copy of it: 1. Of those, out of date: 1.");
        EXPECT_TRUE(hasRow(dialog, "differences", "Cost a piece"));
        EXPECT_TRUE(hasRow(dialog, "differences", "Rate | 45/h | 90/h"));
        screenshot(dialog, "library-plans-using");
        EXPECT_EQ(store.plan(user).value().plan.machines.at(0).rate, HourlyRate(45));
        click(dialog, "update_plans");
        EXPECT_TRUE(hasRow(dialog, "differences", "Nothing differs"));
    });
    click(window, "plans_using");
    EXPECT_EQ(store.plan(user).value().plan.machines.at(0).rate, HourlyRate(90));
    EXPECT_EQ(backupsOf(store.path()).size(), 1);
}

TEST_F(LibraryTabTest, ProvenCuttingDataComeFirstForTheSameMaterialToolAndMachine)
{
    Plan proven = turnedPlan();
    proven.operations[0].steps[0].inputs.merge({{"spindle_speed", 630}, {"feed", 0.2}});
    const std::string toolId = proven.operations[0].steps[0].tool;
    window.workspace().openUnsaved(proven);
    window.open("plan");
    selectRow(window, "Turn ⌀50");
    trigger(window, "save_proven");

    const auto nextFeed = [&](const char* material, const char* machine) {
        Plan plan = barPlan(material, 50_mm, 120_mm);
        addOperationOn(plan, machine);
        const Library& library = window.workspace().library();
        useTool(plan, *findById(library.tools, toolId), library);
        plan.operations[0].steps = turnedPlan().operations[0].steps;
        const StepResult step = evaluate(plan).step({0, 0});
        return std::pair(step.feed.value().value(), step.spindleSpeed.value().value());
    };
    EXPECT_EQ(nextFeed("1045", "16k20"), std::pair(0.2, 630.0));
    EXPECT_GT(nextFeed("1018", "16k20").first, 0.25);
    EXPECT_GT(nextFeed("1045", "hmt-nh22").first, 0.25);

    window.open("library");
    tab.showRecord("tools", toolId);
    // π × 50 mm × 630 1/min is 99 m/min.
    EXPECT_TRUE(hasRow(window, "values", "● 99 m/min, 0.2 mm/rev"));
    screenshot(window, "library-proven");
}

} // namespace
} // namespace swarf::test
