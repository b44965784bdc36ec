#include "exchange/files.h"
#include "exchange/json.h"
#include "exchange/plan_file.h"
#include "planning/evaluation.h"
#include "store/starter_data.h"
#include "store/store.h"
#include "support/cases.h"
#include "support/paths.h"

#include <QTemporaryDir>
#include <gtest/gtest.h>

// The files in tests/data/formats were saved by the program, and must never be saved again.
namespace swarf::test {
namespace {

void expectWhole(const Plan& plan)
{
    EXPECT_EQ(differences(testData("formats/plan-1.json"), parseJson(planFileBytes(plan).toStdString(), "saved"), 0),
              "");
    const Evaluation evaluation = evaluate(plan);
    EXPECT_TRUE(evaluation.complete);
    EXPECT_EQ(evaluation.count(Severity::Error), 0);
}

TEST(Formats, APlanFileOfVersionOneOpensWhole)
{
    expectWhole(readPlanFile(sourcePath("tests/data/formats/plan-1.json"), starterLibrary));
}

TEST(Formats, ADatabaseOfVersionOneOpensWhole)
{
    const QTemporaryDir folder;
    writeFile(folder.filePath("old.db"), readFile(sourcePath("tests/data/formats/database-1.db")));
    Store store(folder.filePath("old.db"));
    const StoredPlan stored = store.plan(store.plans("ST-012").at(0).id).value();
    expectWhole(stored.plan);
    EXPECT_EQ(store.library().materials.size(), starterLibrary().materials.size());
    EXPECT_TRUE(store.savePlan(stored.key, stored.plan));
}

} // namespace
} // namespace swarf::test
