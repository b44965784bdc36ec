#include "base/markup.h"
#include "common/drawing_view.h"
#include "job/job_page.h"
#include "ui/support/test_window.h"

#include <QTest>
#include <QUndoStack>

namespace swarf::test {
namespace {

class MerchantLesson : public testing::Test {
protected:
    [[nodiscard]] DrawingView& circle() const { return find<DrawingView>(page, "circle"); }
    [[nodiscard]] double output(const char* name) const { return page.session().result()->outputs[name].number(); }

    void dragHandle(const char* key, Point to) const
    {
        drag(circle(), circle().handlePlace(key).value_or(QPointF()), circle().placeOf(to));
        ASSERT_NE(page.session().result(), nullptr);
    }

    [[nodiscard]] bool shows(const std::string& symbol) const
    {
        return std::ranges::any_of(circle().picture().panels.front().captions, [&](const Caption& caption) {
            return caption.marked.starts_with(markScripts(symbol) + " ");
        });
    }

    TestWindow window;
    JobPage& page = window.openJob("mechanics.merchant");
};

TEST_F(MerchantLesson, DraggingTheFacePastTheFrictionAngleTurnsTheThrustNegative)
{
    const double stress = output("shear_stress");
    const double friction = output("friction_angle");
    dragHandle("rake_angle", polar(0.6, 90_deg - 42_deg));
    EXPECT_NEAR(page.session().values()["rake_angle"].number(), 42, 0.5);
    EXPECT_LT(output("thrust_force"), 0);
    EXPECT_NEAR(output("friction_angle"), friction, 0.1);
    EXPECT_NEAR(output("shear_stress"), stress, 1);
    screenshot(window, "merchant-negative-thrust");

    page.session().undoStack().undo();
    EXPECT_EQ(output("cutting_force"), 1500);
}

TEST_F(MerchantLesson, ANegativeRakeTakesMoreForce)
{
    click(page, "pin");
    dragHandle("rake_angle", polar(0.6, 100_deg));
    EXPECT_NEAR(page.session().values()["rake_angle"].number(), -10, 0.5);
    EXPECT_GT(output("cutting_force"), 1500);
    EXPECT_GT(output("thrust_force"), 650);
    screenshot(window, "merchant-negative-rake");
}

TEST_F(MerchantLesson, TheShearPlaneCanBeDraggedUnderFixedForces)
{
    choose(page, "keeps", "readings");
    dragHandle("shear_angle", polar(0.7, 160_deg));
    EXPECT_NEAR(output("shear_angle"), 20, 0.5);
    EXPECT_EQ(output("cutting_force"), 1500);
    EXPECT_NEAR(output("shear_force"), 1187, 10); // 1500 cos 20° − 650 sin 20°
}

TEST_F(MerchantLesson, TheResultantFollowsThePointer)
{
    const Point to(-0.8, 0.08);
    dragHandle("cutting_force", to);
    EXPECT_NEAR(output("thrust_force") / output("cutting_force"), -0.1, 0.01);
    EXPECT_LT((circle().handlePlace("cutting_force").value_or(QPointF()) - circle().placeOf(to)).manhattanLength(), 3);
}

TEST_F(MerchantLesson, TheArrowKeysBuildTheCircleUpOneForceAtATime)
{
    QWidget& figure = find(page, "merchant");
    QTest::keyClick(&figure, Qt::Key_Right);
    for (const std::string symbol : {"F_c", "F_t", "R", "", "F", "N", "F_s", "F_n"}) {
        EXPECT_FALSE(shows(symbol)) << symbol;
        QTest::keyClick(&figure, Qt::Key_Right);
        EXPECT_TRUE(symbol.empty() || shows(symbol)) << symbol;
    }
    QTest::keyClick(&figure, Qt::Key_Left);
    EXPECT_FALSE(shows("F_n"));
}

TEST_F(MerchantLesson, EachPairCanBeHidden)
{
    click(page, "pair.face");
    EXPECT_FALSE(shows("N"));
    EXPECT_TRUE(shows("F_s"));
}

TEST_F(MerchantLesson, TakesADynamometersMeansWithoutAChipAndGoesStaleOnImpossibleOnes)
{
    window.shell().openWith("mechanics.merchant", {{"cutting_force", 800}, {"feed_force", 600}});
    EXPECT_DOUBLE_EQ(output("resultant_force"), 1000);
    EXPECT_FALSE(shows("F_s"));
    screenshot(window, "merchant-no-chip");
    type(page, "feed_force", "-600");
    EXPECT_TRUE(circle().isStale());
}

} // namespace
} // namespace swarf::test
