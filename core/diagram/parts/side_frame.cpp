#include "diagram/parts/side_frame.h"

namespace swarf {

PartSide oppositeOf(PartSide side)
{
    return static_cast<PartSide>(static_cast<unsigned>(side) ^ 1U);
}

SideFrame::SideFrame(PartSide side, const std::array<Length, 3>& size) : m_side(side), m_size(size) {}

PartSide SideFrame::sideAt(Side edge) const
{
    using enum PartSide;
    constexpr std::array rightOf{Front, Back, Right, Left, Right, Right};
    constexpr std::array above{Top, Top, Top, Top, Front, Back};
    const bool sideways = edge == Side::Left || edge == Side::Right;
    const PartSide side = (sideways ? rightOf : above).at(static_cast<std::size_t>(m_side));
    return edge == Side::Right || edge == Side::Above ? side : oppositeOf(side);
}

/// Measuring towards the low side of an axis is its own inverse, so this serves both ways.
std::pair<double, double> SideFrame::along(PartSide towards, double from, double to) const
{
    const double size = m_size.at(axisOf(towards)).value();
    return static_cast<unsigned>(towards) % 2 == 1 ? std::pair(from, to) : std::pair(size - to, size - from);
}

Box SideFrame::seen(const Cuboid& cuboid) const
{
    const auto stretch = [&](Side edge) {
        const PartSide towards = sideAt(edge);
        return along(towards, cuboid.low.at(axisOf(towards)), cuboid.high.at(axisOf(towards)));
    };
    const auto [left, right] = stretch(Side::Right);
    const auto [bottom, top] = stretch(Side::Above);
    return {{left, bottom}, {right, top}};
}

Cuboid SideFrame::under(const Box& area, Length from, Length to) const
{
    Cuboid cuboid;
    const auto set = [&](PartSide towards, double first, double last) {
        const auto [low, high] = along(towards, first, last);
        cuboid.low.at(axisOf(towards)) = low;
        cuboid.high.at(axisOf(towards)) = high;
    };
    set(sideAt(Side::Right), area.low.x, area.high.x);
    set(sideAt(Side::Above), area.low.y, area.high.y);
    set(oppositeOf(m_side), from.value(), to.value());
    return cuboid;
}

} // namespace swarf
