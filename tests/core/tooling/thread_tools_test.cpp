#include "diagram/drawing.h"
#include "support/calculating.h"

#include <gtest/gtest.h>

#include <algorithm>

namespace swarf::test {
namespace {

Path shapeOf(const Result& result, std::size_t panel, std::size_t shape)
{
    return std::get<Scene>(result.drawing().panels.at(panel).content).shapes.at(shape).path;
}

TEST(Chaser, ItsCirclesCutTheRootAndTheCrestOfTheThread)
{
    // In the end view: the rake face leaves the root at work-centre height, and the chaser's axis is raised.
    for (const char* surface : {"external", "internal"}) {
        const Record out = calculate("threading.chaser", {{"diameter", 36}, {"surface", surface}}).outputs;
        const bool internal = std::string_view(surface) == "internal";
        const double way = internal ? -1 : 1;
        const double radius = out["chaser_diameter"].number() / 2;
        const double height = out["mounting_height"].number();
        const Point tip(out[internal ? "major_diameter" : "minor_diameter"].number() / 2, 0);
        const Point centre = tip + Point(way * std::sqrt(radius * radius - height * height), height);
        const Angle rake(out["rake_angle"].number());
        const Point face(way * cos(rake), -sin(rake));
        const Point crest = tip + face * out["face_depth"].number();
        EXPECT_NEAR(2 * crest.length(), out[internal ? "minor_diameter" : "major_diameter"].number(), 1e-9);
        EXPECT_NEAR(radius - (crest - centre).length(), out["tool_profile_depth"].number(), 1e-9);
        EXPECT_NEAR(abs(cross(face, centre - tip)), out["face_offset"].number(), 1e-9);
    }
}

TEST(TapSet, ItsSectionKeepsTheCoreAndTheMajorDiameter)
{
    for (const double diameter : {3.0, 6.0, 12.0, 20.0, 36.0, 64.0}) {
        for (int flutes = 3; flutes <= 6; ++flutes) {
            SCOPED_TRACE(testing::Message() << "M" << diameter << ", " << flutes << " flutes");
            const Result result = calculate("design.tap", {{"diameter", diameter}, {"flutes", flutes}});
            const Value& tap = result.outputs["taps"].list().back();
            const auto [inner, outer] = std::ranges::minmax(shapeOf(result, 1, 0).flattened(), {}, &Point::length);
            EXPECT_NEAR(2 * outer.length(), tap["major_diameter"].number(), 1e-9);
            EXPECT_NEAR(2 * inner.length(), tap["core_diameter"].number(), 1e-3 * diameter);
        }
    }
}

TEST(TapSet, AgreesWithTheStandardsTableWithinItsRounding)
{
    // ISO 2857, class 2, M10: +0.042 to +0.070 mm on the pitch diameter of 9.026 mm.
    const Record out = calculate("design.tap", {{"diameter", 10}}).outputs;
    EXPECT_NEAR(out["basic_pitch_diameter"].number(), 9.026, 0.0005);
    EXPECT_NEAR(out["lower_deviation"].number(), 0.042, 0.002);
    EXPECT_NEAR(out["upper_deviation"].number(), 0.070, 0.002);
}

TEST(ThreadingDie, ItsHolesAreDrawnWhereTheNumbersPutThem)
{
    Dice dice(11);
    for (int round = 0; round < 20; ++round) {
        const Result result = calculate("design.die", {{"diameter", dice.between(6, 60)},
                                                       {"pitch", 1.5},
                                                       {"holes", dice.whole(3, 8)},
                                                       {"rake_angle", dice.between(0, 25)}});
        const Record& out = result.outputs;
        const Path opening = shapeOf(result, 0, 1);
        const Point centre(0, out["hole_circle_diameter"].number() / 2);
        const Point cutting = opening.vertices[0].at;
        const Point tangent = opening.vertices[1].at;
        EXPECT_NEAR(2 * cutting.length(), out["minor_diameter"].number(), 1e-9);
        EXPECT_NEAR(2 * (tangent - centre).length(), out["hole_diameter"].number(), 1e-9);
        EXPECT_NEAR(dot(tangent - centre, tangent - cutting), 0, 1e-9);
        EXPECT_NEAR((cutting.direction() - (tangent - cutting).direction()).value(), out["rake_angle"].number(), 1e-7);
    }
}

} // namespace
} // namespace swarf::test
