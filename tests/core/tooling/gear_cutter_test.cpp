#include "diagram/drawing.h"
#include "diagram/tooling/gear_cutter/gear_shapes.h"
#include "support/calculating.h"

#include <gtest/gtest.h>

namespace swarf::test {
namespace {

/// How far `point` lies from the flank that a straight-sided rack generates as it rolls on the gear. The gear's centre
/// is at the origin and a space is centred on the y axis. No involute function is used: the flank is the envelope of
/// the rack's, so the least distance over all rolled positions is 0 on it.
double distanceFromGeneratedFlank(Point point, double module, int teeth, Angle pressureAngle)
{
    const double radius = module * teeth / 2;
    const auto clearance = [&](double roll) {
        const Point onRack = point.rotated(fromRadians(roll)) + Point(radius * roll, -radius);
        return dot(onRack - Point(pi * module / 4, 0), polar(1, -pressureAngle));
    };
    const double touch = -tan(pressureAngle);
    // Beyond this roll the rack has passed the base circle's tangent point, and the search would find the other branch.
    double low = touch + pi * module / (4 * radius);
    double high = low + 1.5;
    for (int round = 0; round < 120; ++round) {
        const double third = (high - low) / 3;
        if (clearance(low + third) < clearance(high - third))
            high -= third;
        else
            low += third;
    }
    return clearance(low);
}

TEST(ModuleCutter, ProfileLiesOnTheFlankThatARackGenerates)
{
    Dice dice(5);
    for (int round = 0; round < 40; ++round) {
        const double module = dice.between(0.5, 16);
        const Angle pressure(dice.between(14.5, 25));
        const int teeth = round < 20 ? 12 + round : dice.whole(32, 400);
        const Result result = calculate("design.module_cutter", {{"module", module},
                                                                 {"gear_teeth", teeth},
                                                                 {"profile_teeth", teeth},
                                                                 {"pressure_angle", pressure.value()}});
        SCOPED_TRACE(testing::Message() << "module " << module << ", " << teeth << " teeth");
        const Point bottom(0, module * (teeth / 2.0 - 1.25));
        const List& rows = result.outputs["profile"].list();
        for (const Value& row : rows) {
            const Point point = bottom + Point(row["x"].number(), row["y"].number());
            EXPECT_NEAR(distanceFromGeneratedFlank(point, module, teeth, pressure), 0, 1e-8);
            EXPECT_NEAR(point.length(), row["radius"].number(), 1e-9);
        }
        EXPECT_NEAR(result.outputs["tip_error"].number(), 0, 1e-9);

        // So do the arcs that are drawn, and exported for the wire.
        const Drawing drawing = result.drawing();
        int checked = 0;
        for (const Point point : std::get<Scene>(drawing.panels[0].content).shapes[0].path.flattened()) {
            if (point.y <= rows.front()["y"].number() + 1e-9)
                continue;
            EXPECT_NEAR(distanceFromGeneratedFlank(bottom + Point(abs(point.x), point.y), module, teeth, pressure), 0,
                        1e-4 * module);
            ++checked;
        }
        EXPECT_GE(checked, 16);
    }
}

TEST(ModuleCutter, ThinsTheTipsMoreTowardsTheEndOfItsRange)
{
    double before = -1e-9;
    for (int teeth = 26; teeth <= 34; ++teeth) {
        const Record outputs = calculate("design.module_cutter", {{"module", 3}, {"gear_teeth", teeth}}).outputs;
        EXPECT_EQ(outputs["cutter_number"].number(), 5);
        EXPECT_GT(outputs["tip_error"].number(), before);
        before = outputs["tip_error"].number();
    }
    EXPECT_EQ(refusedInput("design.module_cutter", {{"module", 3}, {"gear_teeth", 30}, {"cutter_set", 12}}),
              "cutter_set");
}

TEST(InvoluteFunction, MatchesThePrintedTablesBothWays)
{
    EXPECT_NEAR(involuteOf(20_deg), 0.0149044, 1e-7);
    EXPECT_NEAR(angleOfInvolute(0.0537515).value(), 30, 1e-5);
    for (const Angle angle : {0.5_deg, 5_deg, 14.5_deg, 45_deg, 80_deg})
        EXPECT_NEAR(angleOfInvolute(involuteOf(angle)).value(), angle.value(), 1e-8);
}

TEST(ShaperCutter, WithOppositeShiftsMeshesAtTheStandardCentres)
{
    const Record outputs =
        calculate("design.gear_shaper",
                  {{"module", 3}, {"gear_teeth", 50}, {"gear_shift", -0.1}, {"teeth", 25}, {"shift_coefficient", 0.1}})
            .outputs;
    EXPECT_NEAR(outputs["centre_distance"].number(), 112.5, 1e-9);
    EXPECT_NEAR(outputs["gear_root_diameter"].number(), 3 * (50 - 2.5 - 0.2), 1e-9);
}

TEST(Hob, NeedsLessSwivelForAGearOfItsOwnHand)
{
    const auto setting = [](const char* hand, const char* gearHand) {
        return calculate("design.hob", {{"module", 4}, {"helix_angle", 20}, {"hand", hand}, {"gear_hand", gearHand}})
            .outputs["setting_angle"]
            .number();
    };
    EXPECT_LT(setting("right", "right"), 20);
    EXPECT_NEAR(setting("right", "right") + setting("right", "left"), 40, 1e-9);
    EXPECT_EQ(setting("left", "left"), setting("right", "right"));
}

TEST(RelievedTooth, ReachesFromTheOutsideDiameterToTheFluteDepth)
{
    const RelievedBody body{
        .diameter = 100_mm, .teeth = 10, .relief = 6_mm, .fluteDepth = 17_mm, .fluteRadius = 2.5_mm};
    for (const Angle rake : {0_deg, 9_deg}) {
        const auto [inner, outer] =
            std::ranges::minmax(RelievedTooth{body, rake, 22_deg}.outline().flattened(), {}, &Point::length);
        EXPECT_NEAR(outer.length(), 50, 1e-9);
        EXPECT_NEAR(inner.length(), 33, 0.005);
    }
}

} // namespace
} // namespace swarf::test
