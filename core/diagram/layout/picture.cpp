#include "diagram/layout/picture.h"

#include "base/markup.h"
#include "diagram/layout/arrangement.h"
#include "diagram/layout/chart_layout.h"
#include "diagram/layout/scene_layout.h"

#include <algorithm>
#include <span>

namespace swarf {
namespace {

std::vector<std::string> captionFaults(const PicturePanel& panel)
{
    constexpr double touching = 0.01;
    std::vector<std::string> faults;
    for (auto caption = panel.captions.begin(); caption != panel.captions.end(); ++caption) {
        const Box box = caption->box.grown(-touching);
        if (!panel.frame.contains(box))
            faults.push_back("“" + plainText(caption->marked) + "” leaves the frame");
        const auto other =
            std::find_if(panel.captions.begin(), caption, [&](const Caption& each) { return each.box.overlaps(box); });
        if (other != caption)
            faults.push_back("“" + plainText(caption->marked) + "” overlaps “" + plainText(other->marked) + "”");
    }
    return faults;
}

/// The largest of 1, 2 or 5 times a power of ten (ISO 5455) that is not above `scale`.
double standardScale(double scale)
{
    const double decade = std::pow(10, std::floor(std::log10(scale) + 1e-9));
    if (scale >= 5 * decade)
        return 5 * decade;
    return scale >= 2 * decade ? 2 * decade : decade;
}

Text withScale(const Text& title, double scale)
{
    const Text ratio = scale >= 1 ? notation("%1:1", scale) : notation("1:%1", 1 / scale);
    return title.empty() ? msg("Scale %1", ratio) : notation("%1 (%2)", title, ratio);
}

/// A standard scale can leave much of the frame empty, and the title must still be seen to belong to its view.
void lowerTitle(PicturePanel& panel, std::size_t titleLines)
{
    const std::span<Caption> captions = panel.captions;
    Box view;
    for (const Stroke& stroke : panel.strokes)
        view.include(stroke.path.bounds());
    for (const Caption& caption : captions.subspan(titleLines))
        view.include(caption.box);
    if (view.empty() || titleLines == 0)
        return;
    const Point drop(0, std::max(0.0, captions[titleLines - 1].box.low.y - view.high.y - panel.textHeight));
    for (Caption& line : captions.first(titleLines))
        line.box = {line.box.low - drop, line.box.high - drop};
}

void drawSceneAtStatedScale(Canvas& canvas, const Scene& scene, const Text& title, double unitsPerMillimetre)
{
    Canvas trial = canvas;
    trial.title(withScale(title, 0.01));
    const double scale = standardScale(fitScene(trial, scene).x.factor / unitsPerMillimetre);
    const Placement placement = fitScene(trial, scene, scale * unitsPerMillimetre);
    canvas.title(withScale(title, placement.x.factor / unitsPerMillimetre));
    const std::size_t titleLines = canvas.panel.captions.size();
    drawScene(canvas, scene, placement);
    lowerTitle(canvas.panel, titleLines);
}

PicturePanel panelAt(const Panel& panel, Canvas canvas, const Placement* frozen)
{
    const auto* scene = std::get_if<Scene>(&panel.content);
    const std::optional<double> paperScale = canvas.options().unitsPerMillimetre;
    if (scene != nullptr && paperScale) {
        drawSceneAtStatedScale(canvas, *scene, panel.title, *paperScale);
        return std::move(canvas.panel);
    }
    canvas.title(panel.title);
    if (scene != nullptr)
        drawScene(canvas, *scene, frozen != nullptr ? *frozen : fitScene(canvas, *scene));
    else if (const auto* chart = std::get_if<Chart>(&panel.content))
        drawChart(canvas, *chart);
    else
        drawBars(canvas, std::get<BarChart>(panel.content));
    return std::move(canvas.panel);
}

/// Text shrinks, a step at a time, only if that is the way to keep it whole.
PicturePanel fittedPanel(const Panel& panel, const Box& frame, const LayoutOptions& options, const Placement* frozen)
{
    PicturePanel result;
    for (const double share : {1.0, 0.87, 0.75, 0.62}) {
        result = panelAt(panel, Canvas(frame, share * options.textHeight, options), frozen);
        if (frozen != nullptr || captionFaults(result).empty())
            break;
    }
    return result;
}

} // namespace

Picture layOut(const Drawing& drawing, Point size, const LayoutOptions& options)
{
    Picture picture{size};
    const std::vector<Box> frames = arrangePanels(drawing, {{}, size}, options.textHeight);
    for (std::size_t index = 0; index < frames.size(); ++index) {
        const Placement* frozen = index < options.frozen.size() ? &options.frozen[index] : nullptr;
        picture.panels.push_back(fittedPanel(drawing.panels[index], frames[index], options, frozen));
    }
    return picture;
}

PicturePanel layOutTrueSize(const Scene& scene, const Text& title, const LayoutOptions& options)
{
    const Box bounds = scene.bounds();
    const double margin = (10 + 1.75 * static_cast<double>(scene.distances.size())) * options.textHeight;
    Canvas canvas((bounds.empty() ? Box{{}, {}} : bounds).grown(margin), options.textHeight, options);
    canvas.title(title);
    drawScene(canvas, scene, {});
    return std::move(canvas.panel);
}

std::vector<std::string> layoutFaults(const Picture& picture)
{
    const auto finiteVertex = [](const Vertex& vertex) { return std::isfinite(vertex.at.length() + vertex.bulge); };
    const auto finiteStroke = [&](const Stroke& stroke) {
        return std::ranges::all_of(stroke.path.vertices, finiteVertex);
    };
    std::vector<std::string> faults;
    for (const PicturePanel& panel : picture.panels) {
        for (std::string& fault : captionFaults(panel))
            faults.push_back(std::move(fault));
        if (!std::ranges::all_of(panel.strokes, finiteStroke))
            faults.emplace_back("a line has a point that is not finite");
    }
    return faults;
}

} // namespace swarf
