#include "exchange/files.h"
#include "model/workspace.h"
#include "shell/backups_dialog.h"
#include "shell/database_guard.h"
#include "support/plans.h"
#include "ui/library/library_driving.h"
#include "ui/support/test_window.h"

#include <QDir>

namespace swarf::test {
namespace {

TEST(Backups, AreMadeInTheBackgroundAndRestoredInTheWindow)
{
    const TestWindow window;
    const QString path = window.file("swarf.db");
    DatabaseGuard(window.shell(), window).backUpIfDue();
    ASSERT_EQ(backupsOf(path).size(), 1);
    window.workspace().removeRecord("machines", "16k20");

    BackupsDialog dialog(window.workspace(), &window.widget());
    dialog.show();
    click(dialog, "check");
    EXPECT_TRUE(textOf(dialog, "outcome").contains("sound"));
    whenDialogOpens([](QWidget& question) { click(question, "Restore"); });
    click(dialog, "restore");
    EXPECT_NE(findById(window.workspace().library().machines, "16k20"), nullptr);
    EXPECT_EQ(rowsOf(dialog, "backups").size(), 2);
    screenshot(dialog, "backups");
}

TEST(Backups, ADatabaseDamagedWhileOpenIsRestoredWithTheUnsavedPlan)
{
    const TestWindow window;
    const QString path = window.file("swarf.db");
    backUp(path);
    window.workspace().openUnsaved(barPlan("1045", 50_mm, 120_mm));
    window.workspace().document()->edit("edit", [](Plan& plan) { plan.part.number = "KEEP-1"; });
    QFile file(path);
    ASSERT_TRUE(file.open(QIODevice::ReadWrite));
    file.write(QByteArray(8192, 'x'));
    file.close();

    BackupsDialog dialog(window.workspace(), &window.widget());
    dialog.show();
    click(dialog, "check");
    EXPECT_TRUE(textOf(dialog, "outcome").contains("last good backup is selected"));
    whenDialogOpens([](QWidget& question) { click(question, "Restore"); });
    click(dialog, "restore");
    EXPECT_EQ(Store(path).plans("KEEP-1").size(), 1);
    EXPECT_EQ(QDir(window.file({})).entryList({"swarf.db.damaged-*"}).size(), 1);
}

TEST(Backups, TheLastGoodOneIsOfferedForAFileThatWasEmptied)
{
    const QTemporaryDir folder;
    const QString path = folder.filePath("shop.db");
    Store(path).addPlan(barPlan("1045", 50_mm, 120_mm));
    backUp(path);
    EXPECT_FALSE(BackupsDialog::offerRecovery(path));
    writeFile(path, {});
    whenDialogOpens([](QWidget& question) { click(question, "Restore"); });
    EXPECT_TRUE(BackupsDialog::offerRecovery(path));
    EXPECT_EQ(Store(path).plans().size(), 1);
}

} // namespace
} // namespace swarf::test
