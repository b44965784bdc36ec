#include "support/calculating.h"
#include "units/angle.h"

#include <gtest/gtest.h>

// The angles again, from their definitions by vectors in space.

namespace swarf::test {
namespace {

struct Vector {
    double x;
    double y;
    double z;

    Vector operator*(double factor) const { return {x * factor, y * factor, z * factor}; }
    Vector operator+(Vector other) const { return {x + other.x, y + other.y, z + other.z}; }
    [[nodiscard]] double dot(Vector other) const { return x * other.x + y * other.y + z * other.z; }
    [[nodiscard]] Vector unit() const { return *this * (1 / std::sqrt(dot(*this))); }
    [[nodiscard]] Vector cross(Vector other) const
    {
        return {y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x};
    }
};

double degreesBetween(Vector first, Vector second)
{
    return arcCos(first.unit().dot(second.unit())).value();
}

Angle angleOf(const Value& value)
{
    return Angle(value.number());
}

TEST(ToolSignature, NormalAnglesLeaveTheWedgeBetweenFaceAndFlank)
{
    Dice dice(3);
    for (int round = 0; round < 100; ++round) {
        const Angle back(dice.between(-20, 20));
        const Angle side(dice.between(-20, 20));
        const Angle flank(dice.between(3, 15));
        const Angle edge(dice.between(30, 120));
        const Record out = calculate("geometry.signature", {{"back_rake_angle", back.value()},
                                                            {"side_rake_angle", side.value()},
                                                            {"side_clearance_angle", flank.value()},
                                                            {"cutting_edge_angle", edge.value()}})
                               .outputs;
        // x is the feed, y the shank, z up. The flank holds the edge and its own trace along the feed.
        const Vector faceNormal{-tan(side), tan(back), 1};
        const Vector along{cos(edge), sin(edge), cos(edge) * tan(side) - sin(edge) * tan(back)};
        const Vector flankNormal = Vector{-sin(flank), 0, -cos(flank)}.cross(along);
        EXPECT_NEAR(out["inclination_angle"].number(), degreesBetween(along, {0, 0, 1}) - 90, 1e-7);
        EXPECT_NEAR(90 - out["normal_rake_angle"].number() - out["normal_clearance_angle"].number(),
                    180 - degreesBetween(faceNormal, flankNormal), 1e-7);
    }
}

TEST(ToolSignature, AnyTwoRakesGiveTheSameFace)
{
    const Record whole = calculate("geometry.signature", {{"signature", List{8, -14, 6, 7, 10, 25, 0.8}}}).outputs;
    const std::pair<const char*, const char*> pairs[] = {
        {"back_rake_angle", "rake_angle"},   {"back_rake_angle", "inclination_angle"},
        {"side_rake_angle", "rake_angle"},   {"side_rake_angle", "inclination_angle"},
        {"rake_angle", "inclination_angle"}, {"normal_rake_angle", "inclination_angle"}};
    for (const auto& [first, second] : pairs) {
        const Record given{{first, whole[first]}, {second, whole[second]}, {"cutting_edge_angle", 65}};
        const Record out = calculate("geometry.signature", given).outputs;
        EXPECT_NEAR(out["back_rake_angle"].number(), 8, 1e-9) << first << ", " << second;
        EXPECT_NEAR(out["side_rake_angle"].number(), -14, 1e-9) << first << ", " << second;
    }
}

TEST(ToolSignature, ComesBackFromTheOtherSystem)
{
    const List asa{8, 14, 6, 7, 10, 25, 0.8};
    const Value orthogonal = calculate("geometry.signature", {{"signature", asa}}).outputs["orthogonal_signature"];
    const Value back =
        calculate("geometry.signature", {{"signature", orthogonal}, {"system", "orthogonal"}}).outputs["asa_signature"];
    for (std::size_t index = 0; index < asa.size(); ++index)
        EXPECT_NEAR(back.list().at(index).number(), asa[index].number(), 1e-9);
}

TEST(ToolSignature, EveryFaultInASignatureIsRefusedUnderItsName)
{
    for (const List& faulty : {List{70, 14, 6, 6, 6, 15, 1}, List{8, 14, 0, 6, 6, 15, 1}, List{8, 14, 6, 6, 6, 15, -1},
                               List{8, 50, 6, 50, 6, 15, 1}, List{8, 14, 6, 6, 60, -40, 1}, List{8, 14}})
        EXPECT_EQ(refusedInput("geometry.signature", {{"signature", faulty}}), "signature");
    EXPECT_EQ(refusedInput("geometry.signature", {{"signature", List{8, 14, 6, 6, 6, 15, 1}}, {"rake_angle", 5}}),
              "signature");
}

TEST(WorkingAngles, ClearanceIsGoneAtTheRubbingDiameter)
{
    Record job{{"diameter", 60}, {"feed", 0.4}, {"height_offset", 1}, {"feed_direction", "cross"}};
    job.set("diameter", calculate("geometry.working_angles", job).outputs["rubbing_diameter"]);
    EXPECT_NEAR(calculate("geometry.working_angles", job).outputs["working_clearance_angle"].number(), 0, 1e-9);
}

TEST(DrillLip, RakeIsThatOfTheHelicalFlute)
{
    const Angle half = 62_deg;
    constexpr double web = 1.5;
    constexpr double feed = 0.5;
    const Record out = calculate("geometry.drill",
                                 {{"diameter", 20}, {"core_diameter", 2 * web}, {"point_angle", 124}, {"feed", feed}})
                           .outputs;
    for (const Value& row : out["lip"].list()) {
        // The drill turns about z and feeds along it; the lip runs outwards and back at y = web.
        const Vector lip{sin(half), 0, -cos(half)};
        const Vector turning{-web, std::sqrt(squared(row["diameter"].number() / 2) - squared(web)), 0};
        const auto screw = [&](double lead) { return turning + Vector{0, 0, lead / (2 * pi)}; };
        const Vector faceNormal = screw(out["flute_lead"].number()).cross(lip);
        const auto rakeFor = [&](Vector velocity) {
            const Vector outOfCut = velocity.cross(lip).unit();
            return arcTan(faceNormal.dot(outOfCut) / faceNormal.dot(velocity.unit()));
        };
        const auto fromFace = [](Angle rake) { return abs(tan(rake)); };
        EXPECT_NEAR(fromFace(angleOf(row["rake_angle"])), fromFace(rakeFor(turning)), 1e-7);
        EXPECT_NEAR(fromFace(angleOf(row["working_rake_angle"])), fromFace(rakeFor(screw(feed))), 1e-7);
    }
}

} // namespace
} // namespace swarf::test
