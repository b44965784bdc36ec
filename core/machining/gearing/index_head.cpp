#include "machining/gearing/index_head.h"

#include "units/writing.h"

#include <algorithm>

namespace swarf {
namespace {

using PlateSides = std::vector<std::vector<int>>;

PlateSides sidesOf(NamedPlates plates)
{
    switch (plates) {
    case NamedPlates::BrownSharpe:
        return {{15, 16, 17, 18, 19, 20}, {21, 23, 27, 29, 31, 33}, {37, 39, 41, 43, 47, 49}};
    case NamedPlates::Cincinnati:
        return {{24, 25, 28, 30, 34, 37, 38, 39, 41, 42, 43}, {46, 47, 49, 51, 53, 54, 57, 58, 59, 62, 66}};
    case NamedPlates::Book:
        break;
    }
    return {{20, 23, 33, 43}, {18, 21, 31, 41}, {16, 19, 29, 39, 49}, {15, 17, 27, 37, 47}};
}

std::vector<int> circlesOn(const PlateSides& sides)
{
    std::vector<int> circles;
    for (const std::vector<int>& side : sides)
        circles.insert(circles.end(), side.begin(), side.end());
    std::ranges::sort(circles);
    circles.erase(std::unique(circles.begin(), circles.end()), circles.end());
    return circles;
}

} // namespace

std::vector<int> IndexHead::circles() const
{
    return circlesOn(ownCircles.empty() ? sidesOf(named) : PlateSides{ownCircles});
}

std::vector<int> IndexHead::plateWith(int circle) const
{
    const auto known =
        ownCircles.empty() ? std::vector{named} : std::vector{NamedPlates::BrownSharpe, NamedPlates::Cincinnati};
    for (const NamedPlates plates : known) {
        const PlateSides sides = sidesOf(plates);
        if (circlesOn(sides) != circles())
            continue;
        const auto holds = [&](const std::vector<int>& side) { return std::ranges::count(side, circle) > 0; };
        const auto side = std::ranges::find_if(sides, holds);
        return side == sides.end() ? sides.front() : *side;
    }
    return circles();
}

ExactRatio CrankSetting::turns() const
{
    if (circle == 0)
        return {wholeTurns, 1};
    return {std::int64_t{wholeTurns} * circle + holes, circle};
}

Text CrankSetting::text() const
{
    const Text whole = wholeTurns == 1 ? msg("1 turn") : msg("%1 turns", wholeTurns);
    const Text part =
        holes == 1 ? msg("1 hole of the %1 circle", circle) : msg("%1 holes of the %2 circle", holes, circle);
    if (circle == 0)
        return whole;
    return wholeTurns == 0 ? part : msg("%1 and %2", whole, part);
}

std::vector<CrankSetting> crankSettings(ExactRatio turns, const std::vector<int>& circles)
{
    const auto [top, bottom] = turns.reduced();
    const auto whole = static_cast<int>(top / bottom);
    if (bottom == 1)
        return {{whole, 0, 0}};
    std::vector<CrankSetting> settings;
    for (const int circle : circles) {
        if (circle % bottom == 0)
            settings.push_back({whole, static_cast<int>(top % bottom * (circle / bottom)), circle});
    }
    return settings;
}

std::optional<CrankSetting> crankSetting(ExactRatio turns, const std::vector<int>& circles)
{
    const std::vector<CrankSetting> settings = crankSettings(turns, circles);
    return settings.empty() ? std::nullopt : std::optional(settings.back());
}

std::vector<CrankPosition> crankPositions(const CrankSetting& setting, int divisions)
{
    const ExactRatio step = setting.turns();
    std::vector<CrankPosition> positions;
    for (int division = 1; division <= divisions; ++division) {
        const std::int64_t holes = step.top * division;
        const auto turns = static_cast<int>(holes / step.bottom);
        positions.push_back({.division = division,
                             .angle = 360_deg * division / divisions,
                             .totalTurns = turns,
                             .hole = static_cast<int>(holes % step.bottom),
                             .circle = setting.circle,
                             .passes = turns - (positions.empty() ? 0 : positions.back().totalTurns)});
    }
    return positions;
}

std::string writeSmallAngle(Angle angle)
{
    const double seconds = abs(angle.value()) * 3600;
    if (seconds < 59.5)
        return (angle < 0_deg ? "−" : "") + writeNumber(seconds, 2) + "″";
    const std::string whole = writeDegreesMinutesSeconds(abs(angle));
    const std::size_t start = whole.starts_with("0°") ? whole.find_first_not_of('0', std::string("0°").size()) : 0;
    return (angle < 0_deg ? "−" : "") + whole.substr(start);
}

} // namespace swarf
