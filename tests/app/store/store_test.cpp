#include "catalog/records.h"
#include "exchange/files.h"
#include "library/provenance.h"
#include "store/plan_import.h"
#include "store/schema.h"
#include "store/starter_data.h"
#include "support/calculating.h"
#include "support/plans.h"

#include <QFileInfo>
#include <QTemporaryDir>
#include <gtest/gtest.h>

namespace swarf::test {
namespace {

class StoreTest : public testing::Test {
protected:
    void expectRefusedUntouched(const char* words) const
    {
        const QByteArray before = readFile(path);
        const std::string message = refusalMessage([&] { const Store store(path); });
        EXPECT_NE(message.find(words), std::string::npos) << message;
        EXPECT_TRUE(readFile(path) == before);
    }

    QTemporaryDir folder;
    QString path = folder.filePath("shop.db");
};

TEST_F(StoreTest, StartsWithTheStarterDataAndTheirSources)
{
    const Library library = Store(path).library();
    EXPECT_EQ(library.materials.size(), 60);
    const Material& en8 = *library.materialsNamed("en 8").at(0);
    EXPECT_EQ(en8.unitCuttingForce, 1500_mpa);
    EXPECT_EQ(sourceOf(en8.source, "unit_cutting_force"), "ISCAR");
    EXPECT_EQ(sourceOf(en8.source, "price_per_kg"), engineeringDefault);
    for (const LibraryTable& table : libraryTables()) {
        for (const Record& record : table.records(library)) {
            for (const Field& field : record)
                ASSERT_NE(sourceOf(record["source"].text(), field.name), "")
                    << record["id"].text() << " " << field.name;
        }
    }
}

TEST_F(StoreTest, NewStarterDataNeverOverwriteTheUsersEdits)
{
    Store store(path);
    const LibraryTable& table = libraryTable("machines");
    Machine edited = store.library().machines[0];
    edited.rate = HourlyRate(61.125);
    store.saveRecord(table, toRecord(edited));
    store.removeRecord(table, "hmt-nh22");

    List newer;
    for (const Value& machine : starterRecords(table))
        newer.emplace_back(withField(machine.record(), {}, "rate", 7));
    store.updateStarterRecords(table, newer);
    const Library library = store.library();
    EXPECT_EQ(findById(library.machines, edited.id)->rate, HourlyRate(61.125));
    EXPECT_EQ(findById(library.machines, "hmt-nh22"), nullptr);
    EXPECT_EQ(findById(library.machines, "bench")->rate, HourlyRate(7));
}

TEST_F(StoreTest, KeepsFindsDeletesAndRestoresPlans)
{
    Plan plan = testPlan("clamp-plate.json");
    plan.part.name = "<b>Вал</b> & =1+1 '; DROP TABLE plans; --";
    const qint64 id = Store(path).addPlan(plan).id;
    Store store(path);
    store.addPlan(testPlan("pump-shaft.json"));
    EXPECT_TRUE(store.plan(id).value().plan == plan);
    EXPECT_EQ(store.plans("вал cp-0").size(), 1);
    EXPECT_EQ(store.plans("%").size(), 0);
    store.movePlan(id, PlanShelf::Deleted);
    EXPECT_EQ(store.plans().size(), 1);
    store.movePlan(id, PlanShelf::Current);
    EXPECT_EQ(store.plans().size(), 2);
}

TEST_F(StoreTest, OneWriterDoesNotSaveOverAnother)
{
    Store first(path);
    Store second(path);
    Plan plan = testPlan("pump-shaft.json");
    const PlanKey key = first.addPlan(plan);
    plan.part.batchSize = 2;
    EXPECT_TRUE(second.savePlan(key, plan));
    plan.part.batchSize = 3;
    EXPECT_FALSE(first.savePlan(key, plan));
    EXPECT_EQ(first.plan(key.id).value().plan.part.batchSize, 2);
}

TEST_F(StoreTest, ImportSetsAsideThePlanThatItReplaces)
{
    Store store(path);
    Plan plan = testPlan("pump-shaft.json");
    EXPECT_EQ(importPlan(store, plan).outcome, ImportOutcome::Added);
    EXPECT_EQ(importPlan(store, plan).outcome, ImportOutcome::Unchanged);
    plan.part.batchSize = 9;
    EXPECT_EQ(importPlan(store, plan).outcome, ImportOutcome::Replaced);
    EXPECT_EQ(store.plans().size(), 1);
    EXPECT_EQ(store.plans({}, PlanShelf::Deleted).size(), 1);
}

TEST_F(StoreTest, RefusesANewerDatabase)
{
    Database(path, schemaMigrations()).execute("PRAGMA user_version = 999");
    expectRefusedUntouched("newer Swarf");
}

TEST_F(StoreTest, RefusesAnotherProgramsDatabase)
{
    Database(path, schemaMigrations()).execute("PRAGMA application_id = 0");
    expectRefusedUntouched("another program");
}

TEST_F(StoreTest, RefusesWhatIsNoDatabase)
{
    for (const QByteArray& bytes : {QByteArray("x"), QByteArray(5000, 'x'), QByteArray("SQLite format 3")}) {
        writeFile(path, bytes);
        expectRefusedUntouched("not a Swarf database");
    }
}

TEST_F(StoreTest, RefusesADamagedDatabase)
{
    Store(path).addPlan(testPlan("pump-shaft.json"));
    const QByteArray whole = readFile(path);
    writeFile(path, whole.left(whole.size() / 2));
    expectRefusedUntouched("damaged");
    writeFile(path, QByteArray(whole).replace(8192, 8192, QByteArray(8192, '\xff')));
    expectRefusedUntouched("damaged");
}

TEST_F(StoreTest, MigratesAfterABackup)
{
    Store(path).addPlan(testPlan("pump-shaft.json"));
    std::vector<Migration> later = schemaMigrations();
    const auto version = static_cast<int>(later.size());
    later.push_back({"ALTER TABLE plans ADD COLUMN customer TEXT DEFAULT 'none'"});
    const Database database(path, later);
    EXPECT_EQ(database.version(), version + 1);
    EXPECT_TRUE(database.cell("SELECT customer FROM plans").toString() == u"none");
    EXPECT_EQ(Store(QStringLiteral("%1.v%2.bak").arg(path).arg(version)).plans().size(), 1);
}

TEST_F(StoreTest, AFailedMigrationChangesNothing)
{
    Store(path).addPlan(testPlan("pump-shaft.json"));
    std::vector<Migration> later = schemaMigrations();
    later.push_back({"DELETE FROM plans", "NOT SQL"});
    EXPECT_EQ(refusedInput([&] { const Database database(path, later); }), "db");
    EXPECT_EQ(Store(path).plans().size(), 1);
}

} // namespace
} // namespace swarf::test
