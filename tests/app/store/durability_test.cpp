#include "exchange/files.h"
#include "model/workspace.h"
#include "store/backups.h"
#include "store/database.h"
#include "support/calculating.h"
#include "support/plans.h"

#include <QCoreApplication>
#include <QDir>
#include <QElapsedTimer>
#include <QProcess>
#include <QTemporaryDir>
#include <QThread>
#include <QUndoStack>
#include <gtest/gtest.h>

namespace swarf::test {
namespace {

class Durability : public testing::Test {
protected:
    Durability() { Store(path).addPlan(barPlan("1045", 40_mm, 100_mm)); }

    void startWriter(QProcess& writer, int saves) const
    {
        writer.start(QCoreApplication::applicationDirPath() + "/store_writer", {path, QString::number(saves)});
    }

    [[nodiscard]] static int savedTime(const Store& store)
    {
        return static_cast<int>(store.records(libraryTable("time_standards")).front()["time"].number());
    }

    /// The last whole line that starts with `what`; `otherwise` if there is none.
    [[nodiscard]] static int acknowledged(const QByteArray& output, const char* what, int otherwise)
    {
        for (const QByteArray& line : output.left(output.lastIndexOf('\n')).split('\n'))
            otherwise = line.startsWith(what) ? line.split(' ').last().toInt() : otherwise;
        return otherwise;
    }

    static void scribbleOn(const QString& file)
    {
        QByteArray bytes = readFile(file);
        bytes.replace(4096, 40960, QByteArray(40960, 'x'));
        writeFile(file, bytes);
    }

    static Record lathe(Workspace& workspace, double rate)
    {
        Record record = findRecord(workspace.library(), "machines", "16k20").value();
        record.set("rate", rate);
        return record;
    }

    /// The edit stays in memory while `fault` holds, and reaches another file.
    void expectEditsRescued(const char* fault, const char* words)
    {
        Workspace workspace(path);
        workspace.openPlan(1);
        workspace.store().database().execute(fault);
        const std::string note(9000, 'n');
        workspace.document()->edit("edit", [&](Plan& plan) { plan.author = plan.company = plan.part.name = note; });
        EXPECT_FALSE(workspace.document()->save());
        EXPECT_NE(Presenter().plain(workspace.document()->saveFault()).find(words), std::string::npos);
        workspace.continueIn(folder.filePath("rescue.db"));
        EXPECT_TRUE(workspace.document()->isSaved());
        EXPECT_EQ(Store(folder.filePath("rescue.db")).plan(1).value().plan.author, note);
        EXPECT_EQ(Store(path).plan(1).value().plan.author, "");
    }

    QTemporaryDir folder;
    QString path = folder.filePath("shop.db");
};

TEST_F(Durability, AWriterKilledAt200RandomMomentsLosesNoAcknowledgedSave)
{
    Dice dice(8);
    int batch = Store(path).plan(1).value().plan.part.batchSize;
    int time = savedTime(Store(path));
    int midTransaction = 0;
    for (int kill = 0; kill < 200; ++kill) {
        QProcess writer;
        startWriter(writer, 1000000);
        ASSERT_TRUE(writer.waitForReadyRead(30000)) << writer.readAllStandardError().toStdString();
        // The moments are spread over the writer's own pace, which differs a hundredfold between builds and disks.
        QElapsedTimer pace;
        pace.start();
        ASSERT_TRUE(writer.waitForReadyRead(30000));
        QThread::usleep(
            static_cast<unsigned long>(dice.between(0, 3) * static_cast<double>(pace.nsecsElapsed()) / 1000));
        writer.kill();
        ASSERT_TRUE(writer.waitForFinished(30000));
        const QByteArray output = writer.readAllStandardOutput();
        midTransaction += QFileInfo::exists(path + "-journal") ? 1 : 0;

        const Store store(path);
        const Plan plan = store.plan(1).value().plan;
        // One more may have been saved and not yet acknowledged.
        ASSERT_NEAR(plan.part.batchSize, acknowledged(output, "plan", batch) + 0.5, 0.5) << "kill " << kill;
        ASSERT_NEAR(savedTime(store), acknowledged(output, "record", time) + 0.5, 0.5) << "kill " << kill;
        ASSERT_EQ(store.plans().at(0).name.toInt(), plan.part.batchSize) << "half a save, kill " << kill;
        batch = plan.part.batchSize;
        time = savedTime(store);
    }
    EXPECT_GT(midTransaction, 0);
    EXPECT_TRUE(damageIn(path).isEmpty());
}

TEST_F(Durability, TwoWritersAtOnceLoseNoUpdate)
{
    constexpr int saves = 60;
    const int batch = Store(path).plan(1).value().plan.part.batchSize;
    const int time = savedTime(Store(path));
    QProcess writers[2];
    for (QProcess& writer : writers)
        startWriter(writer, saves);
    for (QProcess& writer : writers) {
        ASSERT_TRUE(writer.waitForFinished(120000));
        ASSERT_EQ(writer.exitStatus(), QProcess::NormalExit) << writer.readAllStandardError().toStdString();
    }
    const Store store(path);
    EXPECT_EQ(store.plan(1).value().plan.part.batchSize, batch + 2 * saves);
    EXPECT_EQ(savedTime(store), time + 2 * saves);
}

TEST_F(Durability, ARecordChangedInAnotherWindowIsNeitherOverwrittenNorUndone)
{
    Workspace first(path);
    Workspace second(path);
    const Record stale = lathe(second, 70);
    first.saveRecord("machines", lathe(first, 60));
    EXPECT_EQ(refusedInput([&] { second.saveRecord("machines", stale); }), "conflict");
    EXPECT_EQ(findById(second.library().machines, "16k20")->rate, HourlyRate(60));

    second.saveRecord("machines", lathe(second, 80));
    int failures = 0;
    QObject::connect(&first, &Workspace::libraryUndoFailed, [&] { ++failures; });
    first.libraryUndo().undo();
    EXPECT_EQ(failures, 1);
    EXPECT_EQ(findById(first.library().machines, "16k20")->rate, HourlyRate(80));
}

TEST_F(Durability, ManyRecordsAreOneTransactionAndOneUndoStep)
{
    Workspace workspace(path);
    const std::size_t before = workspace.library().tools.size();
    RecordChanges changes;
    for (const char* id : {"a", "b", "turn-rough"})
        changes.push_back({"tools", std::nullopt, Record{{"id", id}, {"diameter", 3.175}}});
    EXPECT_EQ(refusedInput([&] { workspace.changeRecords("import", changes); }), "conflict");
    EXPECT_EQ(Store(path).library().tools.size(), before);

    changes.pop_back();
    workspace.changeRecords("import", changes);
    EXPECT_EQ(Store(path).library().tools, workspace.library().tools);
    EXPECT_EQ(workspace.library().tools.back().diameter, 3.175_mm);
    workspace.libraryUndo().undo();
    EXPECT_EQ(Store(path).library().tools.size(), before);
    workspace.libraryUndo().redo();
    EXPECT_EQ(workspace.library().tools.size(), before + 2);
}

TEST_F(Durability, AFullDiskKeepsTheEdits)
{
    // SQLite raises a limit that is too low to the file's present size.
    expectEditsRescued("PRAGMA max_page_count = 1", "is full");
}

TEST_F(Durability, AReadOnlyDatabaseKeepsTheEdits)
{
    expectEditsRescued("PRAGMA query_only = ON", "read-only");
}

TEST_F(Durability, ALockedDatabaseTakesTheEditsOnceItIsFree)
{
    Workspace workspace(path);
    workspace.openPlan(1);
    workspace.store().database().setPatience(10);
    workspace.document()->edit("edit", [](Plan& plan) { plan.author = "me"; });
    const Record dearer = lathe(workspace, 99);
    Store(path).transaction([&] {
        EXPECT_FALSE(workspace.document()->save());
        EXPECT_NE(refusalMessage([&] { workspace.saveRecord("machines", dearer); }).find("locked"), std::string::npos);
    });
    EXPECT_EQ(workspace.libraryUndo().count(), 0);
    EXPECT_TRUE(workspace.document()->save());
    EXPECT_EQ(Store(path).plan(1).value().plan.author, "me");
}

TEST_F(Durability, BackupsThinOutToHoursDaysAndMonths)
{
    const QDateTime last(QDate(2020, 3, 20), QTime(17, 0), Qt::UTC);
    QDir().mkpath(backupFolder(path));
    for (int hours = 1; hours < 24 * 60; hours += hours < 8 ? 1 : 12)
        writeFile(backupFolder(path) + last.addSecs(-3600 * hours).toString("/yyyy-MM-dd_HH-mm-ss-zzz'Z.db'"), "old");
    backUp(path, last);
    // Five of 20 March, one of each of the six days before, and the last of February and of January.
    const std::vector<Backup> kept = backupsOf(path);
    ASSERT_EQ(kept.size(), 5 + 6 + 2);
    EXPECT_EQ(kept[4].made, last.addSecs(-4 * 3600));
    EXPECT_EQ(kept[10].made.date(), QDate(2020, 3, 14));
    EXPECT_EQ(kept[11].made.date(), QDate(2020, 2, 29));
    EXPECT_FALSE(backupIsDue(path, last.addSecs(3000)));
    EXPECT_TRUE(backupIsDue(path, last.addSecs(3600)));
}

TEST_F(Durability, DamageDisplacesNoBackupAndIsKeptWhenTheLastGoodOneIsRestored)
{
    const Backup good = backUp(path);
    const Backup spoilt = backUp(path);
    scribbleOn(spoilt.path);
    scribbleOn(path);
    const QByteArray damaged = readFile(path);
    EXPECT_EQ(refusedInput([&] { backUp(path); }), "db");
    EXPECT_EQ(QDir(backupFolder(path)).entryList(QDir::Files).size(), 2);
    EXPECT_EQ(refusedInput([&] { restoreBackup(path, spoilt.path); }), "db");
    ASSERT_TRUE(lastGoodBackup(path).value().path == good.path);

    EXPECT_TRUE(readFile(restoreBackup(path, good.path)) == damaged);
    EXPECT_EQ(Store(path).plans().size(), 1);
}

TEST_F(Durability, ARestoreCanItselfBeTakenBack)
{
    Workspace workspace(path);
    const Backup early = backUp(path);
    workspace.saveRecord("machines", lathe(workspace, 60));
    workspace.restore(early.path);
    EXPECT_EQ(findById(workspace.library().machines, "16k20")->rate, HourlyRate(45));
    workspace.restore(backupsOf(path).front().path);
    EXPECT_EQ(findById(workspace.library().machines, "16k20")->rate, HourlyRate(60));
}

} // namespace
} // namespace swarf::test
