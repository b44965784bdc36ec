#include "wear/feed_groove.h"

#include "wear/bisection.h"

#include <algorithm>

namespace swarf {

Length GrooveSide::arcHeight() const
{
    return radius * (1 - cos(angle));
}

Length GrooveSide::width(Length height) const
{
    const Length onArc = std::min(height, arcHeight());
    return sqrt(onArc * (2 * radius - onArc)) + (height - onArc) * cot(angle);
}

Area GrooveSide::area(Length height) const
{
    const Length onArc = std::min(height, arcHeight());
    const Length chord = width(onArc);
    const Area segment = (squared(radius) * radians(arcTan2(chord, radius - onArc)) - chord * (radius - onArc)) / 2;
    return segment + (height - onArc) * (chord + width(height)) / 2;
}

Length FeedGroove::ridgeHeight(Feed feed) const
{
    return Length(whereReaches([this](double height) { return width(Length(height)).value(); }, feed.value()));
}

Length FeedGroove::meanLine(Length ridge) const
{
    return ridge - area(ridge) / width(ridge);
}

Length FeedGroove::averageRoughness(Length ridge) const
{
    return 2 * area(meanLine(ridge)) / width(ridge);
}

Length FeedGroove::ridgeForAverage(Length average) const
{
    return Length(
        whereReaches([this](double ridge) { return averageRoughness(Length(ridge)).value(); }, average.value()));
}

} // namespace swarf
