#include "diagram/tooling/common/wedge_section.h"
#include "diagram/tooling/lathe/lathe_tool_drawings.h"

#include <algorithm>

// The tip is at x = 0 and the shank runs towards +x.

namespace swarf {
namespace {

// The design leaves these to the choice of angles; the drawing needs some, and does not dimension them.
constexpr Angle sketchedClearance = 8_deg;
constexpr Angle sketchedMinorEdge = 15_deg;

constexpr Style tipInSection{Pen::Outline, Ink::Orange, Fill::CrossHatch};

/// Where a line from `from` in `direction` meets one from `other` in `otherDirection`.
Point crossing(Point from, Angle direction, Point other, Angle otherDirection)
{
    const Point along = polar(1, direction);
    const Point otherAlong = polar(1, otherDirection);
    return from + along * (cross(other - from, otherAlong) / cross(along, otherAlong));
}

struct TipCorners {
    Point edge;
    Point faceEnd;
    Point seatEnd;
    Point seatFront;
};

TipCorners tipCorners(const ShankJob& job, const ToolShank& shank)
{
    const BrazedTip& tip = shank.tip;
    const Point edge(0_mm, shank.size.height);
    const Point seatEnd = edge + polar(tip.width, -tip.seatAngle) + polar(tip.thickness, -90_deg - tip.seatAngle);
    return {edge, crossing(edge, -job.rake, seatEnd, 90_deg - tip.seatAngle), seatEnd,
            crossing(edge, sketchedClearance - 90_deg, seatEnd, -tip.seatAngle)};
}

void addShankSide(Scene& scene, const ToolShank& shank, const TipCorners& tip, double end)
{
    const double height = shank.size.height.value();
    const Point rampEnd(std::min(tip.faceEnd.x + abs(height - tip.faceEnd.y), end), height);
    scene.add(Path::polygon({tip.seatFront,
                             tip.seatEnd,
                             tip.faceEnd,
                             rampEnd,
                             {end, height},
                             {end, 0},
                             {height * tan(sketchedClearance), 0}}),
              style::tool);
    scene.add(Path::polygon({tip.edge, tip.faceEnd, tip.seatEnd, tip.seatFront}), tipInSection, "tip_width");
}

Scene sideView(const ShankJob& job, const ToolShank& shank)
{
    const double height = shank.size.height.value();
    const double length = shank.length.value();
    const double overhang = job.overhang.value();
    Scene scene;
    addShankSide(scene, shank, tipCorners(job, shank), length);
    const double postEnd = overhang + 3 * height;
    scene.add(Path::rectangle({overhang, 0}, {postEnd, -0.5 * height}), style::fixture);
    scene.add(Path::rectangle({overhang, height}, {postEnd, 1.4 * height}), style::fixture);
    const auto bent = [&](double x) {
        const double share = 1 - x / overhang;
        return height / 2 - 0.35 * height * squared(share) * (3 - share) / 2;
    };
    scene.add(Path::polyline(sampled(0, overhang, bent, false, 16)), {Pen::Phantom, Ink::Red});
    scene.label({0, bent(0)}, notation("δ %1", bare(shank.deflection)), Side::Left, Ink::Red, "allowable_deflection");
    scene.arrow({0, 2.2 * height}, {0, height}, {}, Ink::Blue, "cutting_force");
    scene.label({0, 1.9 * height}, notation("P %1", shank.cuttingForce), Side::Right, Ink::Blue, "cutting_force");
    scene.dimension({0, height}, {overhang, 0}, Side::Below, notation("l %1", bare(job.overhang)), "overhang");
    scene.dimension({0, height}, {length, 0}, Side::Below, notation("L %1", bare(shank.length)), "length");
    scene.dimension({length, 0}, {length, height}, Side::Right, notation("H %1", bare(shank.size.height)),
                    "shank_height");
    scene.handle({overhang, 0}, "overhang",
                 [](Point at) { return Record{{"overhang", std::max(1.0, std::round(at.x))}}; });
    return scene;
}

/// From the shank's side at y = width, over the nose, to its side at y = 0.
std::vector<Point> headInPlan(Scene& scene, const ShankJob& job, const ToolShank& shank)
{
    const double width = shank.size.width.value();
    const Angle edge = job.cuttingEdgeAngle;
    const Text edgeText = notation("κ %1", edge);
    if (job.tool == ShankTool::Boring) {
        const Point nose(0.8 * width * std::max(cos(edge), 0.0), -0.35 * width);
        const Point edgeEnd = nose + polar(0.8 * width, 180_deg - edge);
        const Point minorEnd = nose + polar(0.7 * width, sketchedMinorEdge);
        scene.angle(nose, 180_deg, 180_deg - edge, edgeText, "cutting_edge_angle", 2);
        return {{edgeEnd.x, width}, edgeEnd, nose, minorEnd, {minorEnd.x + 0.2 * width, 0}};
    }
    double noseLevel = shank.noseOffset.value_or(shank.size.width / 2).value();
    double edgeLength = noseLevel / std::max(cos(edge), 0.4);
    if (job.tool == ShankTool::Bent || job.tool == ShankTool::Facing) {
        noseLevel = (job.tool == ShankTool::Bent ? 0.2 : -0.3) * width;
        edgeLength = 0.8 * width;
    }
    const Point nose(0, noseLevel);
    const Point edgeEnd = nose + polar(edgeLength, edge - 90_deg);
    scene.angle(nose, -90_deg, edge - 90_deg, edgeText, "cutting_edge_angle", 2);
    return {{(width - noseLevel) * tan(sketchedMinorEdge), width}, nose, edgeEnd, {edgeEnd.x + abs(edgeEnd.y), 0}};
}

Scene planView(const ShankJob& job, const ToolShank& shank)
{
    const double width = shank.size.width.value();
    const double length = shank.length.value();
    Scene scene;
    std::vector<Point> outline;
    if (shank.blade) {
        const double blade = shank.blade->width.value();
        const double reach = job.overhang.value();
        outline = {{reach, width}, {reach, blade}, {0, blade}, {0, 0}};
        scene.dimension({0, 0}, {0, blade}, Side::Left, notation("b %1", bare(shank.blade->width)), "blade_width");
        scene.dimension({0, 0}, {reach, 0}, Side::Below, notation("l %1", bare(job.overhang)), "overhang");
    } else {
        outline = headInPlan(scene, job, shank);
    }
    outline.insert(outline.end(), {{length, 0}, {length, width}});
    scene.add(Path::polygon(outline), style::tool);
    if (shank.noseOffset)
        scene.dimension({0_mm, *shank.noseOffset}, {width, 0}, Side::Left, notation("m %1", bare(*shank.noseOffset)));
    const bool round = shank.shape == ShankShape::Round;
    if (round)
        scene.line({-0.3 * width, width / 2}, {length + 0.3 * width, width / 2}, style::centre);
    scene.dimension({length, 0}, {length, width}, Side::Right,
                    round ? diameterText(shank.size.width) : notation("B %1", bare(shank.size.width)), "shank_width");
    return scene;
}

Scene tipDetail(const ShankJob& job, const ToolShank& shank)
{
    const BrazedTip& tip = shank.tip;
    const TipCorners corners = tipCorners(job, shank);
    const double end = std::max(shank.size.height.value(), 1.5 * corners.faceEnd.x);
    Scene scene;
    addShankSide(scene, shank, corners, end);
    scene.angle(corners.edge, 0_deg, -job.rake, notation("γ %1", job.rake), "rake_angle", 4);
    scene.note((corners.seatFront + corners.seatEnd) / 2,
               msg("%1 × %2 at %3", bare(tip.width), bare(tip.thickness), tip.seatAngle), Side::Below, "tip_width");
    scene.dimension({end, 0}, {Length(corners.seatEnd.x), tip.seatHeight}, Side::Right, bare(tip.seatHeight));
    return scene;
}

Scene crossSection(const ToolShank& shank)
{
    const Point corner(shank.size.width / 2, shank.size.height / 2);
    Scene scene;
    if (shank.shape == ShankShape::Round) {
        scene.add(Path::circle({}, corner.y), toolInSection);
        addCentreCross(scene, {}, corner.y);
        scene.dimension({0, -corner.y}, {0, corner.y}, Side::Right, diameterText(shank.size.height), "shank_height");
        return scene;
    }
    scene.add(Path::rectangle(-corner, corner), toolInSection);
    scene.dimension(-corner, {corner.x, -corner.y}, Side::Below, bare(shank.size.width), "shank_width");
    scene.dimension({corner.x, -corner.y}, corner, Side::Right, bare(shank.size.height), "shank_height");
    return scene;
}

} // namespace

Drawing drawToolShank(const ShankJob& job, const ToolShank& shank)
{
    return Drawing()
        .add(msg("Side view, deflection exaggerated"), sideView(job, shank), 2.2)
        .add(msg("Plan"), planView(job, shank), 1.4)
        .add(msg("Tip in its seat"), tipDetail(job, shank))
        .add(msg("Shank"), crossSection(shank), 0.6)
        .add({}, marginBars(shank.checks), 1.3);
}

} // namespace swarf
