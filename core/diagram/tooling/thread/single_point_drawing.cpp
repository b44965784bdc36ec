#include "diagram/tooling/thread/single_point_drawing.h"

namespace swarf {
namespace {

/// The tool's point at `depth` under y = 0, as far up as `top`.
Path pointAt(const ScrewThread& thread, double depth, double top)
{
    const double tip = thread.tipWidth.value() / 2;
    const double half = tip + (depth + top) * tan(thread.halfAngle());
    return Path::polygon({{-half, top}, {-tip, -depth}, {tip, -depth}, {half, top}});
}

/// Two pitches with the crests on y = 0 and the metal below.
Path threadedMetal(const ScrewThread& thread)
{
    const double pitch = thread.pitch.value();
    const double depth = thread.depth.value();
    // Flanks that open wider than the pitch meet in a sharp crest.
    const double sharp = (pitch - thread.tipWidth.value()) / 2 / tan(thread.halfAngle());
    const double top = std::min(0.0, sharp - depth);
    Path metal = Path::polyline({{-0.1 * pitch, -1.5 * depth}, {-0.1 * pitch, top}});
    for (const double centre : {0.5 * pitch, 1.5 * pitch}) {
        for (const Vertex& corner : pointAt(thread, depth, top).vertices)
            metal.lineTo(corner.at + Point(centre, 0));
    }
    return metal.lineTo({2.1 * pitch, top}).lineTo({2.1 * pitch, -1.5 * depth}).close();
}

Scene axialSection(const SinglePointThread& tool)
{
    const ScrewThread& thread = tool.thread;
    const double pitch = thread.pitch.value();
    const double depth = thread.depth.value();
    const double up = thread.internal ? -1 : 1;
    const Side open = thread.internal ? Side::Below : Side::Above;
    Scene scene;
    scene.add(threadedMetal(thread).scaled(1, up), style::section);
    for (auto pass = tool.passTable.rbegin(); pass != tool.passTable.rend(); ++pass) {
        const Style band{Pen::Thin, pass->kind == ToothDuty::Rough ? Ink::Cut : Ink::Green,
                         pass->number % 2 == 1 ? Fill::Tint : Fill::Paper};
        scene.add(pointAt(thread, pass->depth.value(), 0).moved({pitch / 2, 0}).scaled(1, up), band, "infeed");
    }
    scene.add(pointAt(thread, depth, 0.35 * depth).moved({1.5 * pitch, 0}).scaled(1, up), style::tool);
    scene.label({pitch / 2, 0}, notation("N = %1", tool.passTable.size()), open, Ink::Cut, "rough_passes");

    const auto level = [&](Length diameter, Style line, const char* key) {
        const double y = (diameter - thread.crestDiameter).value() / 2;
        scene.add(Path::line({-0.1 * pitch, y}, {2.25 * pitch, y}), line, key);
        scene.label({2.25 * pitch, y}, diameterText(diameter), Side::Right, Ink::Normal, key);
    };
    level(thread.crestDiameter, style::construction, "diameter");
    level(thread.pitchDiameter, style::centre, "pitch_diameter");
    level(thread.rootDiameter, style::construction, "thread_depth");
    scene.dimension({0.5 * pitch, -up * depth}, {1.5 * pitch, -up * depth}, thread.internal ? Side::Above : Side::Below,
                    notation("P %1", bare(thread.pitch)), "pitch");
    scene.dimension({-0.1 * pitch, 0}, {-0.1 * pitch, -up * depth}, Side::Left, notation("h %1", bare(thread.depth)),
                    "thread_depth");
    scene.angle({1.5 * pitch, -up * (depth + thread.tipWidth.value() / 2 / tan(thread.halfAngle()))},
                up * (90_deg - thread.halfAngle()), up * (90_deg + thread.halfAngle()),
                notation("%1", thread.threadAngle), "thread_angle", 3.5);
    return scene;
}

Scene toolProfile(const SinglePointThread& tool)
{
    const double depth = tool.profileDepth.value();
    const Point left(-tool.thread.tipWidth.value() / 2, 0);
    const Point right = -left;
    const Point leading(-depth * tan(tool.leadingHalfAngle), depth);
    const Point trailing(depth * tan(tool.trailingHalfAngle), depth);
    const Point shank(0, 0.3 * depth);
    Scene scene;
    scene.add(Path::polygon({left + leading * 1.15 + shank, left + leading * 1.15, left, right, right + trailing * 1.15,
                             right + trailing * 1.15 + shank}),
              style::tool);
    scene.line(left + leading, right + trailing, style::construction);
    scene.line({0, -0.1 * depth}, {0, 1.55 * depth}, style::centre);
    scene.angle(left, 90_deg, 90_deg + tool.leadingHalfAngle, notation("ε_1 %1", tool.leadingHalfAngle));
    scene.angle(right, 90_deg - tool.trailingHalfAngle, 90_deg, notation("ε_2 %1", tool.trailingHalfAngle));
    scene.dimension(left, right, Side::Below, notation("b %1", bare(tool.thread.tipWidth)));
    scene.dimension(right, right + trailing, Side::Right, notation("h_n %1", bare(tool.profileDepth)));
    if (tool.noseRadius)
        scene.note(left, msg("or R%1", bare(*tool.noseRadius)), Side::Left);
    return scene;
}

Scene sideView(const ScrewThread& thread)
{
    const double size = 2 * thread.faceDepth.value();
    const Point face = polar(size, -thread.rake);
    const Point heel = polar(size, thread.clearance - 90_deg);
    const double back = 1.2 * size;
    Scene scene;
    scene.add(Path::polygon({{}, face, {back, face.y}, {back, heel.y}, heel}), style::tool);
    scene.line(face / 2, face / 2 + heel * ((heel.y - face.y / 2) / heel.y), style::thin);
    scene.angle({}, -thread.rake, 0_deg, notation("γ %1", thread.rake), "rake_angle", 4);
    scene.angle({}, -90_deg, thread.clearance - 90_deg, notation("α %1", thread.clearance), "clearance_angle", 4);
    return scene;
}

/// Along the tool at the pitch diameter, for a right-hand thread cut towards the chuck.
Scene endView(const SinglePointThreadJob& job, const SinglePointThread& tool)
{
    const ScrewThread& thread = tool.thread;
    const Point corner(thread.pitch.value() / 4, 0);
    const Angle side = arcTan(tan(tool.flankClearance) / cos(thread.halfAngle()));
    const double height = corner.x * std::min(3.0, 0.7 / tan(side));
    const Angle wall = thread.leadAngle - 90_deg;
    const Angle axis = job.shim - 90_deg;
    Scene scene;
    for (const double way : {-1.0, 1.0}) {
        const Point top = corner * way - polar(0.2 * height, wall);
        const Point bottom = corner * way + polar(1.15 * height, wall);
        scene.add(Path::polygon({top, bottom, bottom + corner * way, top + corner * way}), style::section);
    }
    scene.add(
        Path::polygon({-corner, corner, corner + polar(height, axis - side), -corner + polar(height, axis + side)}),
        style::tool, "shim_angle");
    scene.angle(-corner, wall, axis + side, {}, "clearance_angle", 4);
    scene.angle(corner, axis - side, wall, {}, "clearance_angle", 4);
    const Ink leadingInk = tool.checks.allPassed() ? Ink::Normal : Ink::Red;
    scene.label(-corner + polar(1.15 * height, wall), msg("leading %1", tool.leadingClearance), Side::Below,
                leadingInk);
    scene.note(corner + polar(0.8 * height, (wall + axis - side) / 2), msg("trailing %1", tool.trailingClearance),
               Side::Right);
    scene.label(-polar(0.2 * height, wall), notation("θ %1", thread.leadAngle), Side::Above);
    return scene;
}

} // namespace

Drawing drawSinglePointThread(const SinglePointThreadJob& job, const SinglePointThread& tool)
{
    return Drawing()
        .add(msg("Thread and passes"), axialSection(tool), 2)
        .add(msg("Profile to grind"), toolProfile(tool), 1.3)
        .add(msg("Side view"), sideView(tool.thread), 0.8)
        .add(msg("Clearance in the groove"), endView(job, tool), 1.1);
}

} // namespace swarf
