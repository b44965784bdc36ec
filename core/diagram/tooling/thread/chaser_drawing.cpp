#include "diagram/tooling/common/cutter_shapes.h"
#include "diagram/tooling/thread/thread_tool_drawings.h"
#include "tooling/thread/chaser.h"

namespace swarf {
namespace {

/// The cutting point is at the origin, and the work's axis on y = 0.
void addWork(Scene& scene, const ScrewThread& thread, Point axis)
{
    const double crest = thread.crestDiameter.value() / 2;
    const double root = thread.rootDiameter.value() / 2;
    scene.add(Path::circle(axis, thread.internal ? 1.15 * root : crest), style::work, "diameter");
    if (thread.internal)
        scene.add(Path::circle(axis, crest), style::hole);
    scene.add(Path::circle(axis, root), style::thin, "thread_depth");
    addCentreCross(scene, axis, thread.internal ? 1.15 * root : crest);
    scene.dimension(axis - Point(0, crest), axis + Point(0, crest), Side::Left, diameterText(thread.crestDiameter),
                    "diameter");
}

/// `way` is +1 if the tool lies to the right of its cutting point.
void addDisc(Scene& scene, const ScrewThread& thread, const ChaserDisc& disc, double way)
{
    const auto placed = [&](Point point) { return Point(way * point.x, point.y); };
    const double radius = disc.diameter.value() / 2;
    const Point centre = polar(radius, thread.clearance);
    const Point along = polar(1, -thread.rake);
    const double foot = dot(centre, along);
    const double face = std::min(foot, std::max(0.55 * foot, 1.3 * thread.faceDepth.value()));
    const Point exit =
        along * face + along.normal() * (disc.faceOffset.value() + sqrt(squared(radius) - squared(foot - face)));
    Path outline = Path::polyline({{}, along * face, exit});
    arcAround(outline, centre, {}, ArcSense::Clockwise);
    scene.add(outline.close().scaled(way, 1), style::tool, thread.internal ? "diameter_ratio" : "chaser_starts");
    scene.line(placed(along * face), placed(along * foot), style::construction);
    addCentreCross(scene, placed(centre), radius);
    scene.dimension(placed(centre - Point(radius, 0)), placed(centre + Point(radius, 0)), Side::Below,
                    diameterText(disc.diameter));
    scene.dimension({}, placed(centre), Side::Right, sizeText("h_m", disc.mountingHeight), "clearance_angle");
    scene.alignedDimension(placed(along * foot), placed(centre), way > 0 ? Side::Right : Side::Left,
                           sizeText("H_f", disc.faceOffset), "rake_angle");
}

void addBlock(Scene& scene, const ScrewThread& thread, double way)
{
    const double size = std::max(0.3 * thread.crestDiameter.value(), 1.5 * thread.faceDepth.value());
    const Point face = polar(size, -thread.rake);
    const Point heel = polar(size, thread.clearance - 90_deg);
    scene.add(Path::polygon({{}, face, {1.3 * size, face.y}, {1.3 * size, heel.y}, heel}).scaled(way, 1), style::tool);
}

Scene endView(const Chaser& chaser)
{
    const ScrewThread& thread = chaser.thread;
    const double way = thread.internal ? -1 : 1;
    Scene scene;
    addWork(scene, thread, {-thread.rootDiameter / 2, 0_mm});
    if (chaser.disc)
        addDisc(scene, thread, *chaser.disc, way);
    else
        addBlock(scene, thread, way);
    const Angle level = thread.internal ? 180_deg : 0_deg;
    scene.angle({}, level, level - way * thread.rake, sizeText("γ", thread.rake), "rake_angle", 2.5);
    scene.angle({}, -90_deg, way * thread.clearance - 90_deg, sizeText("α", thread.clearance), "clearance_angle", 3.5);
    return scene;
}

Scene comb(const ChaserJob& job, const Chaser& chaser)
{
    const ScrewThread& thread = chaser.thread;
    const double depth = thread.depth.value();
    const double width = chaser.width.value();
    const Point start(0, -depth);
    const Point full(chaser.chamferLength, 0_mm);
    const ThreadComb teeth{thread.pitch.value(), depth, thread.tipWidth.value(), thread.halfAngle()};
    Path outline = Path::polyline(cutDownTo(teeth.edge(width), start, full));
    outline.lineTo({width, -2 * depth}).lineTo({0, -2 * depth}).close();
    Scene scene;
    scene.add(outline, style::tool);
    scene.add(Path::line(start, full), style::construction, "chamfer_angle");
    scene.angle(start, 0_deg, job.chamferAngle, sizeText("φ", job.chamferAngle), "chamfer_angle", 2.5);
    scene.dimension(start, full, Side::Below, sizeText("l_1", chaser.chamferLength), "chamfer_angle");
    scene.dimension({0, -2 * depth}, {width, -2 * depth}, Side::Below, sizeText("B", chaser.width), "sizing_teeth");
    const double firstFull = std::ceil(full.x / teeth.pitch) * teeth.pitch;
    if (firstFull + teeth.pitch <= width)
        scene.dimension({firstFull, 0}, {firstFull + teeth.pitch, 0}, Side::Above, sizeText("P", thread.pitch),
                        "pitch");
    scene.dimension({width, -depth}, {width, 0}, Side::Right, sizeText("h", thread.depth), "thread_depth");
    return scene;
}

Scene profileToGrind(const Chaser& chaser)
{
    const ScrewThread& thread = chaser.thread;
    const double depth = chaser.profileDepth.value();
    const Angle half = chaser.profileAngle / 2;
    const ThreadComb teeth{thread.pitch.value(), depth, thread.tipWidth.value(), half};
    const double length = 2 * teeth.pitch;
    const double tip = teeth.tipWidth / 2;
    Scene scene;
    scene.add(Path::polyline(teeth.edge(length)).lineTo({length, -1.4 * depth}).lineTo({0, -1.4 * depth}).close(),
              style::tool);
    scene.angle({teeth.pitch / 2, (tip - teeth.pitch / 2) / tan(half)}, 90_deg - half, 90_deg + half,
                notation("%1", chaser.profileAngle), "thread_angle");
    scene.dimension({teeth.pitch - tip, 0}, {teeth.pitch + tip, 0}, Side::Above, sizeText("b", thread.tipWidth));
    scene.dimension({1.5 * teeth.pitch, -depth}, {length, 0}, Side::Right, sizeText("h_n", chaser.profileDepth));
    return scene;
}

} // namespace

Drawing drawChaser(const ChaserJob& job, const Chaser& chaser)
{
    return Drawing()
        .add(msg("Setting"), endView(chaser), 2)
        .add(msg("Teeth, as they cut"), comb(job, chaser), 1.1)
        .add(msg("Profile to grind"), profileToGrind(chaser), 0.9);
}

} // namespace swarf
