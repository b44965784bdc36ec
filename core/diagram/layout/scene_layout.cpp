#include "diagram/layout/scene_layout.h"

#include "diagram/layout/dimension_layout.h"
#include "diagram/layout/label_placer.h"

#include <algorithm>

namespace swarf {
namespace {

Point directionOf(Side side)
{
    constexpr Point directions[] = {{0, 1}, {0, -1}, {-1, 0}, {1, 0}, {0, 0}};
    return directions[static_cast<std::size_t>(side)];
}

Box placed(const Box& box, const Placement& placement)
{
    return {placement.toPicture(box.low), placement.toPicture(box.high)};
}

void drawShape(Canvas& canvas, const Scene::Shape& shape)
{
    const Placement& placement = canvas.panel.placement;
    Path path =
        shape.path.scaled(placement.x.factor, placement.y.factor).moved({placement.x.offset, placement.y.offset});
    const std::vector<Point> points = shape.arrowHead ? path.flattened() : std::vector<Point>();
    if (points.size() < 2) {
        canvas.stroke(path, shape.style, shape.key);
        return;
    }
    const Point last = points.back() - points[points.size() - 2];
    const double head = std::min(0.85 * canvas.em(), 0.8 * (points.back() - points.front()).length());
    // The shaft stops inside the head, or its width would blunt the tip.
    if (points.size() == 2)
        path.vertices.back().at = points.back() - last.unit() * (head / 2);
    canvas.stroke(path, shape.style, shape.key);
    canvas.arrowHead(points.back(), last, head, shape.style.ink, shape.key);
}

/// Everything that keeps its size whatever the scale.
void drawAnnotations(Canvas& canvas, const Scene& scene, const Box& bounds)
{
    const Placement& placement = canvas.panel.placement;
    Box outline = placed(bounds, placement);
    for (const Scene::Symbol& symbol : scene.symbols) {
        const Path path = symbol.path.scaled(canvas.em(), canvas.em()).moved(placement.toPicture(symbol.at));
        canvas.stroke(path, symbol.style);
        outline.include(path.bounds());
    }
    drawDimensions(canvas, scene, outline);
    for (const Scene::Label& label : scene.labels)
        canvas.labels.push_back(
            {placement.toPicture(label.at), directionOf(label.side), label.text, label.ink, label.key, label.leader});
}

/// How far the annotations reach beyond the scene itself: `low` to the left and below, `high` right and above.
Box marginsAt(const Canvas& blank, const Scene& scene, const Box& bounds, const Placement& placement)
{
    Canvas trial = blank;
    trial.panel.captions.clear();
    trial.panel.placement = placement;
    drawAnnotations(trial, scene, bounds);

    const Box outline = placed(bounds, placement);
    Box reach = outline;
    for (const Stroke& stroke : trial.panel.strokes)
        reach.include(stroke.path.bounds());
    for (const Caption& caption : trial.panel.captions)
        reach.include(caption.box);
    // A label can move, so it claims only a little of the room; a dimension cannot.
    const Point spare = blank.room().size() * 0.16;
    const Box claim{outline.low - spare, outline.high + spare};
    for (const LooseLabel& label : trial.labels) {
        const Box wish = preferredBox(label, trial.block(label.text).size, trial.em());
        reach.include(claim.nearestTo(wish.low));
        reach.include(claim.nearestTo(wish.high));
    }
    reach = reach.grown(0.15 * blank.em());
    return {outline.low - reach.low, reach.high - outline.high};
}

Placement centred(const Box& bounds, const Box& room, const Box& margins, double largest)
{
    constexpr double tiny = 1e-9;
    const Box inner{room.low + margins.low, room.high - margins.high};
    const double width = std::max(inner.width(), 0.1 * room.width());
    const double height = std::max(inner.height(), 0.1 * room.height());
    const double scale =
        std::min({width / std::max(bounds.width(), tiny), height / std::max(bounds.height(), tiny), largest});
    const Point offset = inner.centre() - bounds.centre() * scale;
    return {{scale, offset.x}, {scale, offset.y}};
}

} // namespace

Placement fitScene(const Canvas& blank, const Scene& scene, double largest)
{
    const Box bounds = scene.bounds();
    if (bounds.empty())
        return {};
    // A smaller scale can push a dimension to another level, which needs more margin: margins only grow, until they
    // hold.
    constexpr int mostRounds = 8;
    Box margins{{}, {}};
    Placement placement = centred(bounds, blank.room().grown(-2.5 * blank.em()), margins, largest);
    for (int round = 0; round < mostRounds; ++round) {
        const Box needed = marginsAt(blank, scene, bounds, placement);
        const Box outline = placed(bounds, placement);
        if (round > 0 &&
            blank.room().grown(0.2 * blank.em()).contains({outline.low - needed.low, outline.high + needed.high}))
            break;
        margins.low = {std::max(margins.low.x, needed.low.x), std::max(margins.low.y, needed.low.y)};
        margins.high = {std::max(margins.high.x, needed.high.x), std::max(margins.high.y, needed.high.y)};
        placement = centred(bounds, blank.room(), margins, largest);
    }
    return placement;
}

void drawScene(Canvas& canvas, const Scene& scene, const Placement& placement)
{
    canvas.panel.placement = placement;
    canvas.panel.handles = scene.handles;
    for (const Scene::Shape& shape : scene.shapes)
        drawShape(canvas, shape);
    drawAnnotations(canvas, scene, scene.bounds());
    placeLabels(canvas);
}

} // namespace swarf
