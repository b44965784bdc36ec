#include "diagram/drawing.h"
#include "support/calculating.h"

#include <gtest/gtest.h>

#include <algorithm>

namespace swarf::test {
namespace {

Record corner(double position, double diameter, double arc = 0)
{
    return {{"position", position}, {"diameter", diameter}, {"arc_radius", arc}};
}

/// Makes the tool as a toolroom would, from its sheet alone, sets it in the lathe and measures what it leaves.
class MadeTool {
public:
    MadeTool(const Result& design, double baseRadius)
        : m_outputs(design.outputs), m_tip(baseRadius, 0),
          m_outwards(design.inputs["surface"].text() == "internal" ? -1 : 1)
    {
    }

    /// The radius turned by the part of the edge that is ground `depth` deep.
    [[nodiscard]] double radiusTurned(double depth) const
    {
        return (m_outputs.has("tool_diameter") ? edgeOnDisc(depth) : edgeOnPrism(depth)).length();
    }

private:
    /// The face is the tangent from the tip to the circle of radius H; the edge is where it meets the ground circle.
    [[nodiscard]] Point edgeOnDisc(double depth) const
    {
        const double radius = m_outputs["tool_diameter"].number() / 2;
        const double height = m_outputs["centre_height"].number();
        const Point centre = m_tip + Point(m_outwards * std::sqrt(squared(radius) - squared(height)), height);
        const Angle below = arcSin(m_outputs["face_offset"].number() / radius);
        const Point face = (centre - m_tip).unit().rotated(-m_outwards * below);
        double near = 0;
        double far = dot(centre - m_tip, face);
        for (int halving = 0; halving < 60; ++halving) {
            const double middle = (near + far) / 2;
            ((m_tip + face * middle - centre).length() > radius - depth ? near : far) = middle;
        }
        return m_tip + face * near;
    }

    [[nodiscard]] Point edgeOnPrism(double depth) const
    {
        const Point face = polar(1, -Angle(m_outputs["rake_angle"].number()));
        const Point intoFlank = polar(1, Angle(m_outputs["clearance_angle"].number()));
        return m_tip + face * (depth / dot(face, intoFlank));
    }

    const Record& m_outputs;
    Point m_tip;
    double m_outwards;
};

Record randomJob(Dice& dice, int variant)
{
    const bool internal = variant % 3 == 2;
    const double smallest = dice.between(20, 60);
    List contour;
    double position = dice.between(-10, 10);
    for (int index = dice.whole(2, 6); index > 0; --index) {
        contour.emplace_back(corner(position, smallest + dice.between(0, internal ? 4 : 14)));
        position += dice.between(3, 9);
    }
    return {{"profile", contour},
            {"tool", variant % 3 == 1 ? "flat" : "circular"},
            {"surface", internal ? "internal" : "external"},
            {"rake_angle", dice.between(0, 25)},
            {"clearance_angle", dice.between(8, 15)},
            {"profile_tolerance", dice.between(0.01, 0.1)}};
}

double contourRadiusAt(const List& contour, double position)
{
    std::size_t index = 1;
    while (index + 1 < contour.size() && contour[index]["position"].number() < position)
        ++index;
    const Value& from = contour[index - 1];
    const Value& to = contour[index];
    const double share = (position - from["position"].number()) / (to["position"].number() - from["position"].number());
    return std::lerp(from["diameter"].number(), to["diameter"].number(), share) / 2;
}

/// The profile as it is drawn and exported: the one bold line of the second view.
std::vector<Point> drawnProfile(const Result& design)
{
    const Scene scene = std::get<Scene>(design.drawing().panels.at(1).content);
    const auto bold = [](const Scene::Shape& shape) { return shape.style.pen == Pen::Bold; };
    return std::ranges::find_if(scene.shapes, bold)->path.flattened();
}

TEST(FormTool, ItsDrawnProfileRegeneratesTheContour)
{
    Dice dice(11);
    for (int variant = 0; variant < 90; ++variant) {
        SCOPED_TRACE(variant);
        const Record job = randomJob(dice, variant);
        const List& contour = job["profile"].list();
        const auto diameterOf = [](const Value& row) { return row["diameter"].number(); };
        const auto [smallest, largest] = std::ranges::minmax(contour, {}, diameterOf);
        const Result design = calculate("design.form_tool", job);
        const MadeTool tool(design, diameterOf(job["surface"].text() == "internal" ? largest : smallest) / 2);
        ASSERT_TRUE(design.outputs["form_ok"].flag());

        const std::vector<Point> profile = drawnProfile(design);
        for (std::size_t index = 0; index < profile.size(); ++index) {
            const Point at = profile[index];
            EXPECT_NEAR(tool.radiusTurned(at.y), contourRadiusAt(contour, at.x), 1e-9);
            const Point between = (at + profile[index > 0 ? index - 1 : 0]) / 2;
            EXPECT_NEAR(tool.radiusTurned(between.y), contourRadiusAt(contour, between.x),
                        job["profile_tolerance"].number());
        }
    }
}

TEST(FormTool, TurnsABallWithinTheTolerance)
{
    // A sphere of radius 13 about the origin, between the points (∓12, 5).
    constexpr double tolerance = 0.02;
    const Result design = calculate(
        "design.form_tool", {{"profile", List{corner(-12, 10), corner(12, 10, 13)}}, {"profile_tolerance", tolerance}});
    const MadeTool tool(design, 5);
    const std::vector<Point> profile = drawnProfile(design);
    ASSERT_GT(profile.size(), 20U);
    for (std::size_t index = 1; index < profile.size(); ++index) {
        const Point at = profile[index];
        const Point between = (at + profile[index - 1]) / 2;
        EXPECT_NEAR(std::hypot(at.x, tool.radiusTurned(at.y)), 13, 1e-9);
        EXPECT_NEAR(std::hypot(between.x, tool.radiusTurned(between.y)), 13, tolerance);
    }
}

TEST(FormTool, RefusesContoursThatARadialToolCannotLeave)
{
    const List faulty[] = {
        {corner(5, 20), corner(0, 20)},      {corner(0, 20), corner(0, 20), corner(5, 20)},
        {corner(0, 20), corner(0, 30)},      {corner(0, 20), corner(10, 20, 4)},
        {corner(0, 20), corner(2, 36, 4.2)}, {corner(0, 4), corner(10, 4, -5)},
    };
    for (const List& contour : faulty)
        EXPECT_EQ(refusedInput("design.form_tool", {{"profile", contour}}), "profile");
}

TEST(FormTool, RefusesSettingsThatContradictEachOther)
{
    const auto refusedWith = [](Record job) {
        job.set("profile", List{corner(0, 20), corner(10, 26)});
        return refusedInput("design.form_tool", job);
    };
    EXPECT_EQ(refusedWith({{"tool", "flat"}, {"surface", "internal"}}), "surface");
    EXPECT_EQ(refusedWith({{"tool_diameter", 60}, {"centre_height", 5}}), "centre_height");
    EXPECT_EQ(refusedWith({{"centre_height", 30}}), "centre_height");
    EXPECT_EQ(refusedWith({{"surface", "internal"}, {"tool_diameter", 20}}), "tool_diameter");
    EXPECT_EQ(refusedWith({{"material", "plastic"}}), "specific_cutting_force");
}

} // namespace
} // namespace swarf::test
