#include "common/drawing_view.h"
#include "exchange/files.h"
#include "exchange/plan_file.h"
#include "model/workspace.h"
#include "parts/part_shape.h"
#include "support/paths.h"
#include "support/plans.h"
#include "ui/plan/plan_driving.h"
#include "ui/support/test_window.h"

#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QPushButton>
#include <QTableView>
#include <QTest>
#include <gtest/gtest.h>

namespace swarf::test {
namespace {

enum Column : std::uint8_t { Name, Size, FeatureLength, Start, Finish };

class PartEditorTest : public testing::Test {
protected:
    PartEditorTest() { window.open("plan"); }

    [[nodiscard]] const Plan& plan() const { return window.workspace().document()->plan(); }
    [[nodiscard]] const Evaluation& evaluation() const { return window.workspace().document()->evaluation(); }
    [[nodiscard]] const PartShape& shape() const { return *evaluation().shape; }
    [[nodiscard]] QTableView& table() const { return find<QTableView>(window, "feature_table"); }
    [[nodiscard]] DrawingView& drawing() const { return find<DrawingView>(window); }

    void openPart(const QString& name) const
    {
        Workspace& workspace = window.workspace();
        workspace.openUnsaved(readPlanFile(sourcePath("tests/data/parts/" + name + ".json"),
                                           [&]() -> const Library& { return workspace.library(); }));
    }

    void enter(const QString& line) const
    {
        type(window, "next_feature", line);
        QTest::keyClick(&find<QLineEdit>(window, "next_feature"), Qt::Key_Return);
    }

    void addFeature(const QString& type) const
    {
        QMenu* menu = find<QPushButton>(window, "add_feature").menu();
        menu->popup({});
        menu->close();
        trigger(*menu, "feature." + type);
    }

    void suggestRoute() const
    {
        whenDialogOpens([](QWidget& dialog) { click(dialog, "suggest"); });
        click(window, "suggest_route");
    }

    TestWindow window;
};

TEST_F(PartEditorTest, AShaftIsTypedAsItIsDrawnAndGetsARoute)
{
    click(window, "new_plan");
    pick(window, "pick.material", "EN8");
    screenshot(window, "part-empty");
    for (const char* line : {"28h9 x 50 Ra 3.2", "keyway 8N9 x 4 x 36", "30k6 x 25 Ra 0.8", "40 x 60",
                             "30k6 x 25 Ra 0.8", "groove 20 x 3", "M24x2 x 22", "chamfer 1.5"})
        enter(line);
    EXPECT_EQ(shape().length(), 185_mm);
    EXPECT_TRUE(shape().faults.empty());
    EXPECT_EQ(textOf(window, "finding"), "No operation makes the part’s features yet.");
    screenshot(window, "part-typed");

    whenDialogOpens([](QWidget& dialog) {
        screenshot(dialog, "part-shop");
        EXPECT_TRUE(find<QPushButton>(dialog, "suggest").isDefault());
        click(dialog, "suggest");
    });
    click(window, "finding.fix");
    EXPECT_EQ(evaluation().count(Severity::Error), 0U) << complaints(evaluation());
    selectRow(window, "Grind ⌀30");
    EXPECT_TRUE(textOf(window, "why").startsWith("Why: "));
    screenshot(window, "part-step");
    const std::size_t linesOfWork = std::get<Scene>(drawing().drawing().panels[0].content).shapes.size();
    click(window, "cut_alone");
    EXPECT_NE(std::get<Scene>(drawing().drawing().panels[0].content).shapes.size(), linesOfWork);
    trigger(window, "undo");
    EXPECT_TRUE(plan().operations.empty());
    EXPECT_FALSE(plan().part.stock);
}

TEST_F(PartEditorTest, ALineThatCannotBeReadStaysWithItsReason)
{
    click(window, "new_plan");
    enter("30k6");
    EXPECT_TRUE(plan().part.features.empty());
    EXPECT_EQ(textOf(window, "next_feature"), "30k6");
    EXPECT_TRUE(textOf(window, "next_feature.fault").contains("30k6 x 25"));
}

TEST_F(PartEditorTest, TheTableAndTheDrawingSelectTogether)
{
    openPart("pump-shaft");
    table().selectRow(1);
    EXPECT_EQ(drawing().highlight(), "left-seat");
    QTest::mouseClick(&drawing(), Qt::LeftButton, {}, drawing().placeOf({105, -19}).toPoint());
    EXPECT_EQ(table().currentIndex().row(), 2);
    EXPECT_EQ(textOf(window, "diameter"), "40");
}

TEST_F(PartEditorTest, CellsAndTheFormEditAndAllIsUndone)
{
    openPart("pump-shaft");
    const Plan original = plan();
    typeInCell(window, 2, FeatureLength, "70", "feature_table");
    EXPECT_EQ(shape().length(), 195_mm);
    typeInCell(window, 2, Size, "42 h8", "feature_table");
    typeInCell(window, 2, Finish, "Ra 1,6", "feature_table");
    typeInCell(window, 2, Size, "wide", "feature_table");
    EXPECT_EQ(cellText(window, 2, Size, "feature_table"), "42 h8");
    EXPECT_EQ(shape().features[2].roughness, 1.6_um);
    type(window, "diameter", "44");
    EXPECT_EQ(shape().size[1], 44_mm);
    EXPECT_TRUE(shape().faults.empty());
    click(window, "remove_feature");
    EXPECT_EQ(shape().features.size(), 9U);
    for (int edit = 0; edit < 5; ++edit)
        trigger(window, "undo");
    EXPECT_TRUE(plan() == original);
}

TEST_F(PartEditorTest, AFindingAndARefusalLeadToTheFeature)
{
    openPart("pump-shaft");
    typeInCell(window, 7, Start, "170", "feature_table");
    screenshot(window, "part-faulty");
    table().selectRow(0);
    click(window, "finding.place");
    EXPECT_EQ(table().currentIndex().row(), 7);
    table().selectRow(0);
    whenDialogOpens([](QWidget& message) { EXPECT_EQ(findVisible(message, "shop"), nullptr); });
    click(window, "suggest_route");
    EXPECT_EQ(table().currentIndex().row(), 7);
    EXPECT_TRUE(plan().operations.empty());
}

TEST_F(PartEditorTest, ABlockGetsItsSizeFeaturesAndHeatTreatment)
{
    click(window, "new_plan");
    type(window, "size", "100, 60, 24");
    type(find(window, "heat_treatment"), "name", "Harden");
    type(window, "hardness_hrc", "58");
    for (const char* kind : {"face", "step", "slot", "pocket", "holes"})
        addFeature(kind);
    EXPECT_EQ(shape().features.size(), 5U);
    EXPECT_TRUE(shape().faults.empty());
    EXPECT_TRUE(shape().isHardened(shape().features[0]));
    screenshot(window, "part-block");
    typeInCell(window, 0, 0, "90", "positions");
    EXPECT_EQ(shape().features.at(4).positions, (std::vector<HolePosition>{{90_mm, 30_mm}}));
}

TEST_F(PartEditorTest, TheShopIsRememberedAndARouteIsReplacedOnlyWhenAgreed)
{
    openPart("flange");
    screenshot(window, "part-flange");
    QString absent;
    whenDialogOpens([&](QWidget& dialog) {
        EXPECT_EQ(findVisible(dialog, "replaces"), nullptr);
        QListWidgetItem* lathe = find<QListWidget>(dialog).findItems("16K20", Qt::MatchContains).first();
        lathe->setCheckState(Qt::Unchecked);
        absent = lathe->data(Qt::UserRole).toString();
        click(dialog, "suggest");
    });
    click(window, "suggest_route");
    ASSERT_FALSE(plan().operations.empty());
    EXPECT_EQ(std::ranges::count(plan().operations, absent.toStdString(), &Operation::machine), 0);

    selectRow(window, "Turn the left end");
    screenshot(window, "part-operation");
    type(window, "note", "Mind the burr");
    const Plan edited = plan();
    window.restart();
    whenDialogOpens([](QWidget& dialog) {
        EXPECT_NE(findVisible(dialog, "replaces"), nullptr);
        EXPECT_EQ(find<QListWidget>(dialog).findItems("16K20", Qt::MatchContains).first()->checkState(), Qt::Unchecked);
    });
    click(window, "suggest_route");
    EXPECT_TRUE(plan() == edited);
    const Plan reopened = plan();
    suggestRoute();
    EXPECT_EQ(std::ranges::count(plan().operations, "Mind the burr", &Operation::note), 0);
    trigger(window, "undo");
    EXPECT_TRUE(plan() == reopened);
}

TEST_F(PartEditorTest, ALayerOfADxfIsPreviewedAndTaken)
{
    writeFile(window.file("pin.dxf"), QByteArray("0 SECTION 2 ENTITIES 0 LINE 8 pin 10 0 20 10 11 50 21 10 "
                                                 "0 LINE 8 sleeve 10 0 20 20 11 30 21 20 0 ENDSEC 0 EOF ")
                                          .replace(' ', '\n'));
    click(window, "new_plan");
    whenAskedForFile(window.file("pin.dxf"));
    whenDialogOpens([](QWidget& dialog) {
        EXPECT_FALSE(find(dialog, "take").isEnabled());
        choose(dialog, "layer", "sleeve");
        screenshot(dialog, "part-dxf");
        click(dialog, "take");
    });
    click(window, "from_dxf");
    EXPECT_EQ(shape().size, (std::array{30_mm, 40_mm, 40_mm}));
}

} // namespace
} // namespace swarf::test
