#include "exchange/files.h"
#include "model/workspace.h"
#include "ui/support/test_window.h"

#include <QApplication>
#include <QDropEvent>
#include <QMimeData>
#include <QPushButton>
#include <QTabWidget>
#include <QTableView>
#include <QTest>
#include <QUndoStack>

namespace swarf::test {
namespace {

void waitForPreview(QWidget& dialog)
{
    EXPECT_TRUE(QTest::qWaitFor([&] { return findVisible(dialog, "import_progress") == nullptr; }, 60000));
}

QString cellOf(const QWidget& dialog, const char* list, int row, int column)
{
    return dialog.findChild<QTableView*>(list)->model()->index(row, column).data().toString();
}

TEST(LibraryExchange, AListIsPreviewedCorrectedImportedAndUndoneInOneStep)
{
    TestWindow window;
    QWidget& tab = window.open("library");
    const std::size_t before = window.workspace().library().tools.size();
    writeFile(window.file("list.csv"), "Name,Type,How big,Flutes\nA,end mill,0.125,2\nB,drill,?5,2\nC,drill,0.25,2\n");
    whenAskedForFile(window.file("list.csv"));
    whenDialogOpens([](QWidget& dialog) {
        choose(dialog, "import_table", "Tools");
        waitForPreview(dialog);
        screenshot(dialog, "import-records");
        find<QTabWidget>(dialog).setCurrentIndex(3);
        choose(dialog, "field_3", "diameter");
        waitForPreview(dialog);
        choose(dialog, "unit_3", "in");
        waitForPreview(dialog);
        screenshot(dialog, "import-columns");
        EXPECT_EQ(cellOf(dialog, "import_added", 0, 3), "3.175 mm");
        EXPECT_EQ(cellOf(dialog, "import_skipped", 0, 0), "3");
        click(dialog, "import");
    });
    click(tab, "import_records");
    ASSERT_EQ(window.workspace().library().tools.size(), before + 2);
    EXPECT_EQ(window.workspace().library().tools.back().diameter.value().value(), 6.35);
    screenshot(window, "import-done");

    whenAskedForFile(window.file("out.tbl"));
    click(tab, "export_records");
    EXPECT_TRUE(readFile(window.file("out.tbl")).contains(" D3.175 ;A\n"));

    window.workspace().libraryUndo().undo();
    EXPECT_EQ(window.workspace().store().records(libraryTable("tools")).size(), before);
}

TEST(LibraryExchange, ADroppedToolTableAsksForItsUnitAndCanBeCancelled)
{
    TestWindow window;
    QWidget& tab = window.open("library");
    writeFile(window.file("tool.tbl"), "T1 P1 D6 ;End mill\n");
    bool previewed = false;
    whenDialogOpens([&](QWidget& dialog) {
        waitForPreview(dialog);
        EXPECT_TRUE(textOf(dialog, "import_summary").contains("does not state its unit"));
        EXPECT_FALSE(find<QPushButton>(dialog, "import").isEnabled());
        choose(dialog, "import_unit", "mm");
        waitForPreview(dialog);
        EXPECT_EQ(cellOf(dialog, "import_added", 0, 1), "End mill");
        // Closed while it reads.
        choose(dialog, "import_unit", "inch");
        previewed = true;
    });
    QMimeData files;
    files.setUrls({QUrl::fromLocalFile(window.file("tool.tbl"))});
    QDragEnterEvent enter({5, 5}, Qt::CopyAction, &files, Qt::LeftButton, {});
    QApplication::sendEvent(&tab, &enter);
    QDropEvent drop({5, 5}, Qt::CopyAction, &files, Qt::LeftButton, {});
    QApplication::sendEvent(&tab, &drop);
    EXPECT_TRUE(QTest::qWaitFor([&] { return previewed; }, 60000));
    EXPECT_EQ(window.workspace().libraryUndo().count(), 0);
}

TEST(LibraryExchange, TheOpenPlanIsExportedAsARoutingAndAWorkbook)
{
    TestWindow window;
    window.open("plan");
    window.workspace().openNewPlan();
    window.workspace().addStep({}, {.text = "=Deburr", .time = 2_min});
    for (const char* name : {"plan.csv", "plan.xlsx"}) {
        whenAskedForFile(window.file(name));
        trigger(window, "export_plan");
    }
    EXPECT_TRUE(readFile(window.file("plan.csv")).contains(",'=Deburr,"));
    EXPECT_TRUE(readFile(window.file("plan.xlsx")).startsWith("PK"));
}

} // namespace
} // namespace swarf::test
