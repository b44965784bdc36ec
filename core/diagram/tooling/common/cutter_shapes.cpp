#include "diagram/tooling/common/cutter_shapes.h"

#include <algorithm>

namespace swarf {

Text sizeText(const char* symbol, Angle size)
{
    return notation("%1 %2", notation(symbol), size);
}

Text radiusSizeText(Length radius)
{
    return notation("R%1", bare(radius));
}

void addCentreCross(Scene& scene, Point centre, double radius)
{
    for (const Point arm : {Point(1.08 * radius, 0), Point(0, 1.08 * radius)})
        scene.line(centre - arm, centre + arm, style::centre);
}

void addAboutAxis(Scene& scene, const Path& path, Style style, std::string_view key)
{
    scene.add(path, style, key);
    scene.add(path.scaled(1, -1), style, key);
}

Path closedAboutAxis(const Path& upperHalf)
{
    Path whole = upperHalf;
    return whole.append(upperHalf.scaled(1, -1).reversed()).close();
}

void arcAround(Path& path, Point centre, Point end, ArcSense sense)
{
    constexpr Angle noise = 1e-6_deg;
    const Point from = path.vertices.back().at - centre;
    Angle sweep = arcTan2(cross(from, end - centre), dot(from, end - centre));
    if (sense == ArcSense::Anticlockwise && sweep < -noise)
        sweep += 360_deg;
    if (sense == ArcSense::Clockwise && sweep > noise)
        sweep -= 360_deg;
    path.arcTo(end, sweep);
}

Path arcsAlong(const std::function<Point(double)>& curve, double from, double to, int arcs)
{
    Path path = Path::polyline({curve(from)});
    for (int arc = 1; arc <= arcs; ++arc) {
        const Point middle = curve(std::lerp(from, to, (arc - 0.5) / arcs));
        const Point end = curve(std::lerp(from, to, static_cast<double>(arc) / arcs));
        const Point first = middle - path.vertices.back().at;
        const Point second = end - middle;
        path.arcTo(end, 2 * arcTan2(cross(first, second), dot(first, second)));
    }
    return path;
}

std::optional<Point> circlesCross(Point first, double firstRadius, Point second, double secondRadius)
{
    const double apart = (second - first).length();
    if (firstRadius <= 0 || apart >= firstRadius + secondRadius || apart <= abs(firstRadius - secondRadius))
        return std::nullopt;
    const double along = (squared(apart) + squared(firstRadius) - squared(secondRadius)) / (2 * apart);
    const Point towards = (second - first) / apart;
    return first + towards * along + towards.normal() * sqrt(std::max(0.0, squared(firstRadius) - squared(along)));
}

std::vector<Point> ThreadComb::edge(double length) const
{
    constexpr double mostTeeth = 400;
    if (length > mostTeeth * pitch)
        return {{0, 0}, {length, 0}};
    // Flanks that open wider than the pitch meet before they reach the full depth.
    const double flank = std::min(depth * tan(halfAngle), (pitch - tipWidth) / 2);
    const double root = -flank / tan(halfAngle);
    const double tip = tipWidth / 2;
    const Point corners[] = {{tip, 0}, {tip + flank, root}, {pitch - tip - flank, root}, {pitch - tip, 0}};
    std::vector<Point> points{{0, 0}};
    for (int index = 0;; ++index) {
        const int tooth = index / 4;
        const Point next = corners[index % 4] + Point(tooth * pitch, 0);
        const Point last = points.back();
        if (next.x >= length) {
            points.push_back(last + (next - last) * ((length - last.x) / (next.x - last.x)));
            return points;
        }
        points.push_back(next);
    }
}

std::vector<Point> cutDownTo(const std::vector<Point>& edge, Point first, Point second)
{
    const auto excess = [&](Point point) {
        return point.y - std::lerp(first.y, second.y, (point.x - first.x) / (second.x - first.x));
    };
    std::vector<Point> cut;
    for (std::size_t index = 0; index < edge.size(); ++index) {
        const Point point = edge[index];
        const Point before = edge[index == 0 ? 0 : index - 1];
        if (excess(before) * excess(point) < 0)
            cut.push_back(before + (point - before) * (excess(before) / (excess(before) - excess(point))));
        if (excess(point) <= 0)
            cut.push_back(point);
        else if (index == 0 || index + 1 == edge.size())
            cut.emplace_back(point.x, point.y - excess(point));
    }
    return cut;
}

} // namespace swarf
