#include "base/refusal.h"
#include "model/workspace.h"
#include "support/calculating.h"
#include "support/plans.h"

#include <QTemporaryDir>
#include <QUndoStack>
#include <gtest/gtest.h>

namespace swarf::test {
namespace {

class PlanDocumentTest : public testing::Test {
protected:
    PlanDocumentTest() { workspace.openPlan(workspace.store().addPlan(testPlan("pump-shaft.json")).id); }

    PlanDocument& document() const { return *workspace.document(); }

    void typeBatch(int size) const
    {
        document().edit("Batch", [&](Plan& plan) { plan.part.batchSize = size; }, "batch");
    }

    QTemporaryDir folder;
    Workspace workspace{folder.filePath("shop.db")};
};

TEST_F(PlanDocumentTest, KeystrokesInOneFieldAreOneUndoStep)
{
    typeBatch(2);
    typeBatch(25);
    EXPECT_EQ(document().undoStack().count(), 1);
    EXPECT_NEAR(document().evaluation().batchTime.value(), 127 + 25 * 18.8689, 0.01);
    document().undoStack().undo();
    EXPECT_EQ(document().plan().part.batchSize, 50);
    typeBatch(5);
    typeBatch(50);
    EXPECT_EQ(document().undoStack().count(), 0) << "an edit back to the old value vanishes";
}

TEST_F(PlanDocumentTest, ARefusedEditLeavesThePlanAsItWas)
{
    const auto halfDone = [](Plan& plan) {
        plan.operations.clear();
        refuse("steps", msg("No."));
    };
    EXPECT_EQ(refusedInput([&] { document().edit("Clear", halfDone); }), "steps");
    EXPECT_EQ(document().plan().operations.size(), 7);
}

TEST_F(PlanDocumentTest, UndoStillWorksAfterSavingAndIsSavedToo)
{
    typeBatch(7);
    ASSERT_TRUE(document().save());
    document().undoStack().undo();
    const qint64 id = document().id().value();
    workspace.closePlan();
    EXPECT_EQ(workspace.store().plan(id).value().plan.part.batchSize, 50);
}

TEST_F(PlanDocumentTest, KeepsBothVersionsWhenAnotherWriterWasFirst)
{
    Workspace other(workspace.store().path());
    other.reopenLastPlan();
    other.document()->edit("Name", [](Plan& plan) { plan.part.name = "Theirs"; });
    ASSERT_TRUE(other.document()->save());

    bool told = false;
    QObject::connect(&document(), &PlanDocument::forked, [&] { told = true; });
    typeBatch(7);
    ASSERT_TRUE(document().save());
    EXPECT_TRUE(told);
    EXPECT_EQ(workspace.store().plans("theirs").size(), 1);
    EXPECT_EQ(workspace.store().plans("pump").size(), 1);
}

} // namespace
} // namespace swarf::test
