#include "diagram/layout/chart_layout.h"
#include "diagram/layout/label_placer.h"

#include <algorithm>
#include <utility>

namespace swarf {
namespace {

constexpr double widestPitch = 3;

double totalOf(const BarChart::Bar& bar)
{
    double total = 0;
    for (const BarChart::Part& part : bar.parts)
        total += part.value;
    return total;
}

/// The parts of a bar differ in pattern as well as in colour.
Fill patternOf(std::size_t part, const BarChart::Bar& bar)
{
    constexpr Fill patterns[] = {Fill::Tint, Fill::Hatch, Fill::CrossHatch, Fill::BackHatch};
    return bar.emphasised && bar.parts.size() == 1 ? Fill::Solid : patterns[part % std::size(patterns)];
}

/// Each named part once, in rows upwards from `bottom`. Returns the height taken.
double drawLegend(Canvas& canvas, const BarChart& chart, double bottom)
{
    const Box room = canvas.room();
    const double em = canvas.em();
    std::vector<std::string> seen;
    Point next(room.low.x, bottom);
    double rowHeight = 0;
    for (const BarChart::Bar& bar : chart.bars) {
        for (std::size_t index = 0; index < bar.parts.size(); ++index) {
            const BarChart::Part& part = bar.parts[index];
            const std::string name = canvas.options().presenter.marked(part.name);
            if (name.empty() || std::ranges::count(seen, name) > 0)
                continue;
            seen.push_back(name);
            const bool alone = chart.bars.size() == 1 && bar.parts.size() > 1;
            const Text entry = alone ? notation("%1 %2", part.name, Amount{part.value, chart.measure}) : part.name;
            const TextBlock text = canvas.block(entry, room.width() - 2 * em);
            if (next.x + 1.7 * em + text.size.x > room.high.x)
                next = {room.low.x, next.y + std::exchange(rowHeight, 0)};
            rowHeight = std::max(rowHeight, text.size.y + 0.1 * em);
            const Point swatch = next + Point(0, text.size.y / 2 - 0.45 * em);
            canvas.stroke(Path::rectangle(swatch, swatch + Point(1.3, 0.9) * em),
                          {Pen::Thin, part.ink, patternOf(index, bar)});
            canvas.caption(text, next + Point(1.6 * em, 0) + text.size / 2);
            next.x += text.size.x + 2.8 * em;
        }
    }
    return next.y + rowHeight - bottom;
}

void drawBar(Canvas& canvas, const BarChart::Bar& bar, Measure measure, double y, double thickness)
{
    const Scale& scale = canvas.panel.placement.x;
    double reached = 0;
    for (std::size_t index = 0; index < bar.parts.size(); ++index) {
        const BarChart::Part& part = bar.parts[index];
        const Point from(scale.toPicture(reached), y - thickness / 2);
        reached += part.value;
        const Style style{bar.emphasised ? Pen::Outline : Pen::Thin, part.ink, patternOf(index, bar)};
        canvas.stroke(Path::rectangle(from, {scale.toPicture(reached), y + thickness / 2}), style);
    }
    const TextBlock total = canvas.block(Text::amount({reached, measure}), canvas.room().width(), bar.emphasised);
    canvas.caption(total, {scale.toPicture(std::max(reached, 0.0)) + 0.4 * canvas.em() + total.size.x / 2, y});
}

} // namespace

void drawBars(Canvas& canvas, const BarChart& chart)
{
    const double em = canvas.em();
    Box plot = canvas.room();
    plot.high.y -= chart.limit ? 1.8 * em : 0;
    // In a tall panel the legend stays under the bars, not at the foot beside the next panel's title.
    Canvas trial = canvas;
    const double legend = drawLegend(trial, chart, plot.low.y) + 0.2 * em;
    const double spare =
        std::max(0.0, plot.height() - legend - widestPitch * em * static_cast<double>(chart.bars.size()));
    drawLegend(canvas, chart, plot.low.y + spare / 2);
    plot.low.y += legend + spare / 2;
    plot.high.y -= spare / 2;

    std::vector<TextBlock> names;
    Box range{{0, 0}, {chart.limit ? chart.limit->value : 0, 0}};
    Point widest;
    for (const BarChart::Bar& bar : chart.bars) {
        names.push_back(canvas.block(bar.name, 0.45 * plot.width(), bar.emphasised));
        const double totalWidth = canvas.block(Text::amount({totalOf(bar), chart.measure}), plot.width(), true).size.x;
        widest = {std::max(widest.x, names.back().size.x), std::max(widest.y, totalWidth)};
        range.include(Point(totalOf(bar), 0));
    }
    const double left = plot.low.x + widest.x + 0.5 * em;
    const double factor =
        std::max(em, plot.high.x - widest.y - 0.5 * em - left) / (range.width() > 0 ? range.width() : 1);
    canvas.panel.placement.x = {factor, left - factor * range.low.x};

    const auto count = static_cast<double>(chart.bars.size());
    const double pitch = std::min(plot.height() / std::max(count, 1.0), widestPitch * em);
    const double top = plot.centre().y + pitch * count / 2;
    for (std::size_t index = 0; index < chart.bars.size(); ++index) {
        const double y = top - pitch * (static_cast<double>(index) + 0.5);
        canvas.caption(names[index], {left - 0.5 * em - names[index].size.x / 2, y});
        drawBar(canvas, chart.bars[index], chart.measure, y, 0.62 * pitch);
    }
    if (chart.limit) {
        const double x = canvas.panel.placement.x.toPicture(chart.limit->value);
        canvas.stroke(Path::line({x, top - pitch * count}, {x, top}), {Pen::Bold, chart.limit->ink}, chart.limit->key);
        canvas.labels.push_back({{x, top}, {0, 1}, chart.limit->text, chart.limit->ink, chart.limit->key});
    }
    placeLabels(canvas);
}

} // namespace swarf
