#include "report/figure_dxf.h"

#include "base/refusal.h"
#include "diagram/layout/canvas.h"
#include "exchange/dxf/dxf_writer.h"
#include "report/picture_painter.h"

namespace swarf {
namespace {

/// In proportion to the view, so that a thread's profile and a long broach are both legible.
double textHeightFor(const Scene& scene)
{
    const Box box = scene.bounds();
    const double size = box.empty() ? 0 : std::max(box.width(), box.height());
    return size > 0 ? std::min(size / 28, std::max(size / 110, std::min(box.width(), box.height()) / 10)) : 1;
}

/// So that nothing but real edges comes on the outline layer.
Scene withMarksAsAnnotation(Scene scene)
{
    for (Scene::Shape& shape : scene.shapes) {
        if (shape.arrowHead)
            shape.style.pen = Pen::Dimension;
    }
    for (Scene::Symbol& symbol : scene.symbols)
        symbol.style.pen = Pen::Dimension;
    return scene;
}

/// What is left of a straight line outside a closed outline.
std::vector<Stroke> outside(const Stroke& line, const std::vector<Point>& outline)
{
    const Point from = line.path.vertices.front().at;
    const Point along = line.path.vertices.back().at - from;
    std::vector<double> cuts{0, 1};
    for (std::size_t index = 1; index < outline.size(); ++index) {
        const double before = cross(along, outline[index - 1] - from);
        const double after = cross(along, outline[index] - from);
        if ((before <= 0) == (after <= 0))
            continue;
        const Point crossing = outline[index - 1] + (outline[index] - outline[index - 1]) * (before / (before - after));
        cuts.push_back(std::clamp(dot(crossing - from, along) / dot(along, along), 0.0, 1.0));
    }
    std::ranges::sort(cuts);
    std::vector<Stroke> rest;
    for (std::size_t index = 1; index < cuts.size(); index += 2) {
        if (cuts[index] > cuts[index - 1])
            rest.push_back({Path::line(from + along * cuts[index - 1], from + along * cuts[index]), line.style});
    }
    return rest;
}

void uncover(std::vector<Stroke>& hatching, Path cover)
{
    const std::vector<Point> outline = cover.close().flattened();
    const Box box = cover.bounds();
    std::vector<Stroke> rest;
    for (Stroke& line : hatching) {
        if (!box.overlaps(line.path.bounds()))
            rest.push_back(std::move(line));
        else
            std::ranges::move(outside(line, outline), std::back_inserter(rest));
    }
    hatching = std::move(rest);
}

/// On screen a fill hides the hatching under it. A DXF has no fills, so the hatching is cut away instead.
void trimHatching(PicturePanel& view)
{
    std::vector<Stroke> hatching;
    std::vector<Stroke> others;
    for (Stroke& stroke : view.strokes) {
        if (stroke.style.fill != Fill::None && stroke.style.pen != Pen::Dimension)
            uncover(hatching, stroke.path);
        const bool hatches = stroke.style.pen == Pen::Hatch && stroke.path.vertices.size() == 2;
        (hatches ? hatching : others).push_back(std::move(stroke));
    }
    for (const Caption& caption : view.captions)
        uncover(hatching, Path::rectangle(caption.box.low, caption.box.high));
    view.strokes = std::move(others);
    std::ranges::move(hatching, std::back_inserter(view.strokes));
}

/// Just over the view, however much room the layout had.
void addTitle(PicturePanel& view, const Text& title, const LayoutOptions& options)
{
    Box used;
    for (const Stroke& stroke : view.strokes)
        used.include(stroke.path.bounds());
    for (const Caption& caption : view.captions)
        used.include(caption.box);
    if (used.empty())
        return;
    Canvas canvas(view.frame, view.textHeight, options);
    canvas.caption(canvas.block(title, view.frame.width()), {used.centre().x, used.high.y + 2 * view.textHeight});
    std::ranges::move(canvas.panel.captions, std::back_inserter(view.captions));
}

} // namespace

bool hasScenes(const Drawing& drawing)
{
    return std::ranges::any_of(drawing.panels,
                               [](const Panel& panel) { return std::holds_alternative<Scene>(panel.content); });
}

QByteArray figureDxf(const Drawing& drawing, const Presenter& presenter)
{
    if (!hasScenes(drawing))
        refuse("output", msg("This figure is a chart, which has no true size for a DXF. Export it as SVG."));
    std::vector<PicturePanel> views;
    for (const Panel& panel : drawing.panels) {
        const auto* scene = std::get_if<Scene>(&panel.content);
        if (scene == nullptr)
            continue;
        const LayoutOptions options = layoutOptions({UnitSystem::Metric, presenter.translate}, textHeightFor(*scene));
        views.push_back(layOutTrueSize(withMarksAsAnnotation(*scene), {}, options));
        trimHatching(views.back());
        addTitle(views.back(), panel.title, options);
    }
    return writeDxf(views);
}

} // namespace swarf
