#include "diagram/machining/sketch_parts.h"

#include <algorithm>

namespace swarf {

Path singlePointTool(Angle cuttingEdgeAngle, double size)
{
    const Angle minorEdge = std::min(15_deg, (180_deg - cuttingEdgeAngle) / 3);
    const Point mainEnd = polar(0.45 * size, 180_deg - cuttingEdgeAngle);
    const Point minorEnd = polar(0.55 * size, minorEdge);
    return Path::polygon({{}, minorEnd, {minorEnd.x, size}, {mainEnd.x, size}, mainEnd});
}

void addChuckJaws(Scene& scene, double from, double to, double radius)
{
    const double height = 0.45 * std::min(radius, 2 * abs(to - from));
    const double middle = (from + to) / 2;
    const Path jaw = Path::polygon({{from, radius},
                                    {to, radius},
                                    {to, radius + 0.55 * height},
                                    {middle, radius + 0.55 * height},
                                    {middle, radius + height},
                                    {from, radius + height}});
    addBothHalves(scene, jaw, style::fixture);
}

void addTailCentre(Scene& scene, double x, double size)
{
    const Point shoulder = Point(x, 0) + polar(0.6 * size, 30_deg);
    scene.add(
        Path::polygon({{x, 0}, shoulder, {x + size, shoulder.y}, {x + size, -shoulder.y}, {shoulder.x, -shoulder.y}}),
        style::fixture);
}

void addLayers(Scene& scene, Point corner, Point along, Point step, int passes)
{
    // More lines than this would only print as a solid block.
    constexpr int mostLines = 12;
    const Point across = step * passes;
    scene.add(Path::polygon({corner, corner + along, corner + along + across, corner + across}), style::removed,
              "depth_of_cut");
    for (int pass = 1; pass < passes && passes <= mostLines; ++pass)
        scene.line(corner + step * pass, corner + step * pass + along, {Pen::Thin, Ink::Cut});
}

void addBothHalves(Scene& scene, const Path& half, Style style, std::string_view key)
{
    scene.add(half, style, key);
    scene.add(half.scaled(1, -1), style, key);
}

Text sizeText(const char* symbol, Length length)
{
    return notation("%1 %2", notation(symbol), bare(length));
}

void addChain(Scene& scene, Point start, Point direction, Side side, const std::vector<ChainLink>& links)
{
    for (const ChainLink& link : links) {
        const Point end = start + direction * link.length.value();
        if (link.length > 0_mm)
            scene.dimension(start, end, side, sizeText(link.symbol, link.length), link.key);
        start = end;
    }
}

} // namespace swarf
