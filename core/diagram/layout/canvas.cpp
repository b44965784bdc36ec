#include "diagram/layout/canvas.h"

#include "base/strings.h"

#include <algorithm>

namespace swarf {
namespace {

/// Where the horizontal line at `y` crosses a closed outline, from left to right.
std::vector<double> crossings(const std::vector<Point>& outline, double y)
{
    std::vector<double> found;
    for (std::size_t index = 1; index < outline.size(); ++index) {
        const Point from = outline[index - 1];
        const Point to = outline[index];
        if ((from.y <= y) != (to.y <= y))
            found.push_back(from.x + (to.x - from.x) * (y - from.y) / (to.y - from.y));
    }
    std::ranges::sort(found);
    return found;
}

} // namespace

Canvas::Canvas(Box frame, double textHeight, const LayoutOptions& options)
    : panel{.frame = frame, .textHeight = textHeight}, m_options(&options), m_room(frame.grown(-0.3 * textHeight))
{
}

TextBlock Canvas::block(const Text& text, double widest, bool bold) const
{
    const auto widthOf = [&](const std::string& line) { return m_options->textWidth(line, bold) * em(); };
    TextBlock result{.bold = bold};
    for (const std::string& paragraph : split(m_options->presenter.marked(text), '\n')) {
        if (widthOf(paragraph) <= widest) {
            result.lines.push_back(paragraph);
            continue;
        }
        result.lines.emplace_back();
        for (const std::string& word : split(paragraph, ' ')) {
            std::string& line = result.lines.back();
            if (line.empty())
                line = word;
            else if (widthOf(joined({line, word}, " ")) <= widest)
                line.append(" ").append(word);
            else
                result.lines.push_back(word);
        }
    }
    for (const std::string& line : result.lines)
        result.size = {std::max(result.size.x, widthOf(line)), result.size.y + lineSpacing * em()};
    return result;
}

TextBlock Canvas::block(const Text& text) const
{
    return block(text, std::min(18 * em(), 0.7 * m_room.width()));
}

void Canvas::title(const Text& text)
{
    if (text.empty())
        return;
    const TextBlock heading = block(text, m_room.width(), true);
    caption(heading, {m_room.centre().x, m_room.high.y - heading.size.y / 2}, Ink::Muted);
    m_room.high.y -= heading.size.y + 0.2 * em();
}

void Canvas::stroke(const Path& path, Style style, const std::string& key)
{
    const bool rising = style.fill == Fill::Hatch || style.fill == Fill::CrossHatch;
    const bool falling = style.fill == Fill::BackHatch || style.fill == Fill::CrossHatch;
    if (rising || falling) {
        panel.strokes.push_back({path, {Pen::None, style.ink, style.fill}});
        if (rising)
            hatch(path, 45_deg, style.ink);
        if (falling)
            hatch(path, -45_deg, style.ink);
        style.fill = Fill::None;
    }
    panel.strokes.push_back({path, style, key});
}

void Canvas::hatch(const Path& outline, Angle direction, Ink ink)
{
    constexpr double mostLines = 600;
    Path level = outline.rotated(-direction);
    const Box box = level.close().bounds();
    if (box.empty() || !std::isfinite(box.low.y) || !std::isfinite(box.high.y))
        return;
    const std::vector<Point> points = level.flattened();
    const double spacing = std::max(0.5 * em(), box.height() / mostLines);
    // On a grid common to all shapes, so that the pieces of one part hatch as one.
    const double first = std::ceil(box.low.y / spacing) * spacing;
    for (int line = 0; line <= mostLines && first + line * spacing < box.high.y; ++line) {
        const double y = first + line * spacing;
        const std::vector<double> ends = crossings(points, y);
        for (std::size_t end = 1; end < ends.size(); end += 2)
            panel.strokes.push_back(
                {Path::line({ends[end - 1], y}, {ends[end], y}).rotated(direction), {Pen::Hatch, ink}});
    }
}

void Canvas::arrowHead(Point tip, Point direction, double length, Ink ink, const std::string& key)
{
    const Point back = direction.unit() * -length;
    const Point wing = back.normal() * 0.24;
    stroke(Path::polygon({tip, tip + back + wing, tip + back - wing}), {Pen::Dimension, ink, Fill::Solid}, key);
}

void Canvas::caption(const TextBlock& text, Point centre, Ink ink, const std::string& key, bool upright)
{
    const double height = lineSpacing * em();
    double rise = (text.size.y - height) / 2;
    for (const std::string& line : text.lines) {
        const double width = m_options->textWidth(line, text.bold) * em();
        const Box box = upright ? Box::around(centre - Point(rise, 0), {height, width})
                                : Box::around(centre + Point(0, rise), {width, height});
        if (!line.empty())
            panel.captions.push_back({line, box, upright, text.bold, ink, key});
        rise -= height;
    }
}

} // namespace swarf
