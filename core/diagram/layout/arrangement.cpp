#include "diagram/layout/arrangement.h"

#include <algorithm>

namespace swarf {
namespace {

/// What a panel wants: its proportions, and the room that its text takes at any scale.
struct Wish {
    double weight = 1;
    Point shape{1.5, 1};
    Point margin;
};

Wish wishOf(const Panel& panel, double em)
{
    if (const auto* bars = std::get_if<BarChart>(&panel.content)) {
        const auto count = static_cast<double>(bars->bars.size());
        return {panel.weight, {1, 0.04 * count + 0.02}, Point(14, 1.3 * count + 4) * em};
    }
    const auto* scene = std::get_if<Scene>(&panel.content);
    if (scene == nullptr)
        return {panel.weight, {1.5, 1}, Point(8, 6) * em};
    const Box bounds = scene->bounds();
    const double longer = bounds.empty() ? 0 : std::max(bounds.width(), bounds.height());
    const Point shape = longer > 0 ? bounds.size() / longer + Point(0.05, 0.05) : Point(1, 1);
    const auto dimensionsOn = [&](Side first, Side second) {
        const auto counts = [&](const Scene::Distance& each) {
            return !each.aligned && (each.side == first || each.side == second);
        };
        return static_cast<double>(std::ranges::count_if(scene->distances, counts));
    };
    return {panel.weight, shape,
            Point(5 + 1.4 * dimensionsOn(Side::Left, Side::Right), 4 + dimensionsOn(Side::Above, Side::Below)) * em};
}

struct Arrangement {
    std::vector<Box> frames;
    double score = std::numeric_limits<double>::lowest();
};

double scoreOf(const Wish& wish, const Box& frame)
{
    const Point free = frame.size() - wish.margin;
    const double scale = std::min(free.x / wish.shape.x, free.y / wish.shape.y);
    // Below a scale of 1 the panel is unusable; the score still says by how much.
    return wish.weight * (scale > 1 ? std::log(scale) : scale - 1);
}

Arrangement arranged(const std::vector<Wish>& wishes, std::size_t first, std::size_t end, const Box& frame)
{
    if (end - first == 1)
        return {{frame}, scoreOf(wishes[first], frame)};
    double total = 0;
    for (std::size_t index = first; index < end; ++index)
        total += wishes[index].weight;

    // Past four panels, trying every cut would take longer than drawing them.
    const bool thorough = end - first <= 4;
    const std::vector<double> nudges = thorough ? std::vector<double>{0, -0.12, 0.12} : std::vector<double>{0};
    Arrangement best;
    double before = 0;
    for (std::size_t cut = first + 1; cut < end; ++cut) {
        before += wishes[cut - 1].weight;
        if (end - first > 6 && cut != (first + end) / 2)
            continue;
        for (const double nudge : nudges) {
            const double share = std::clamp(before / total + nudge, 0.15, 0.85);
            const Point at(frame.low.x + share * frame.width(), frame.high.y - share * frame.height());
            const std::pair<Box, Box> sideBySide{{frame.low, {at.x, frame.high.y}}, {{at.x, frame.low.y}, frame.high}};
            const std::pair<Box, Box> stacked{{{frame.low.x, at.y}, frame.high}, {frame.low, {frame.high.x, at.y}}};
            for (const auto& [one, other] : {sideBySide, stacked}) {
                Arrangement candidate = arranged(wishes, first, cut, one);
                const Arrangement rest = arranged(wishes, cut, end, other);
                candidate.frames.insert(candidate.frames.end(), rest.frames.begin(), rest.frames.end());
                candidate.score += rest.score;
                if (best.frames.empty() || candidate.score > best.score)
                    best = std::move(candidate);
            }
        }
    }
    return best;
}

} // namespace

std::vector<Box> arrangePanels(const Drawing& drawing, const Box& frame, double em)
{
    std::vector<Wish> wishes;
    wishes.reserve(drawing.panels.size());
    for (const Panel& panel : drawing.panels)
        wishes.push_back(wishOf(panel, em));
    return wishes.empty() ? std::vector<Box>() : arranged(wishes, 0, wishes.size(), frame).frames;
}

} // namespace swarf
