#include "exchange/files.h"
#include "job/job_page.h"
#include "tool_design/tool_design_tab.h"
#include "ui/support/test_window.h"

#include <QAbstractButton>

namespace swarf::test {
namespace {

class BroachAndGearJobs : public testing::Test {
protected:
    TestWindow window{{toolDesignTab()}};
};

TEST_F(BroachAndGearJobs, AnOverstressedBroachSaysSoUntilItsTeethAreLeftOpen)
{
    // Mehta, Example 6.7.
    JobPage& page = window.openJob("design.broach");
    type(page, "length", "60");
    type(page, "initial_diameter", "24");
    type(page, "hole_tolerance", "0");
    type(page, "pitch", "10");
    type(page, "rise_per_tooth", "0.03");
    type(page, "gullet_depth", "3");
    EXPECT_TRUE(textOf(page, "answer").contains("It fails on: Stress in the core"));
    screenshot(window, "broach-overstressed");

    type(page, "gullet_depth", "");
    type(page, "pitch", "");
    EXPECT_TRUE(textOf(page, "answer").contains("pitch of 10.5 mm"));
    EXPECT_TRUE(textOf(page, "answer").contains("passes every check"));

    whenAskedForFile(window.file("teeth.csv"));
    trigger(page, "export_tooth_table");
    EXPECT_TRUE(readFile(window.file("teeth.csv")).contains("\n1,round,rough,24.06,0.03,10.5,"));
}

TEST_F(BroachAndGearJobs, TheHobsSettingFollowsTheHandOfTheGear)
{
    // Module 4 has a lead angle of 2.65°, on a helix of 20°.
    JobPage& page = window.openJob("design.hob");
    EXPECT_TRUE(textOf(page, "answer").contains("17.35°"));
    choose(page, "gear_hand", "left");
    EXPECT_TRUE(textOf(page, "answer").contains("22.65°"));
    screenshot(window, "hob");
}

TEST_F(BroachAndGearJobs, APrecisionHobIsShownAsGround)
{
    JobPage& page = window.openJob("design.hob");
    type(page, "flute_angle", "20");
    EXPECT_FALSE(find<QAbstractButton>(page, "ground").isChecked());
    choose(page, "grade", "precision");
    EXPECT_TRUE(find<QAbstractButton>(page, "ground").isChecked());
}

TEST_F(BroachAndGearJobs, ATapTakesItsRakeFromTheMaterialAndItsPitchFromTheThread)
{
    JobPage& page = window.openJob("design.tap");
    pick(page, "pick.material", "6061");
    type(page, "diameter", "10");
    ASSERT_NE(page.session().result(), nullptr);
    EXPECT_EQ(page.session().result()->outputs["rake_angle"].number(), 25);
    EXPECT_TRUE(textOf(page, "answer").contains("drilled to 8.5 mm"));
    screenshot(window, "tap");
}

} // namespace
} // namespace swarf::test
