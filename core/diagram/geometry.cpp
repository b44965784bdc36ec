#include "diagram/geometry.h"

#include "units/rounding.h"

#include <algorithm>

namespace swarf {
namespace {

void appendChords(std::vector<Point>& points, const Vertex& from, Point to)
{
    constexpr Angle longestChord = 5_deg;
    if (abs(from.bulge) > 1e-9) {
        const Angle sweep = 4 * arcTan(from.bulge);
        const Point centre = (from.at + to) / 2 + (to - from.at).normal() * (cot(sweep / 2) / 2);
        const int chords = roundUp(abs(sweep) / longestChord);
        for (int chord = 1; chord < chords; ++chord)
            points.push_back(centre + (from.at - centre).rotated(sweep * chord / chords));
    }
    points.push_back(to);
}

} // namespace

bool Box::contains(const Box& other) const
{
    return other.low.x >= low.x && other.low.y >= low.y && other.high.x <= high.x && other.high.y <= high.y;
}

bool Box::overlaps(const Box& other) const
{
    return other.low.x < high.x && other.low.y < high.y && other.high.x > low.x && other.high.y > low.y;
}

Point Box::nearestTo(Point point) const
{
    return {std::max(low.x, std::min(point.x, high.x)), std::max(low.y, std::min(point.y, high.y))};
}

void Box::include(Point point)
{
    low = {std::min(low.x, point.x), std::min(low.y, point.y)};
    high = {std::max(high.x, point.x), std::max(high.y, point.y)};
}

void Box::include(const Box& other)
{
    if (other.empty())
        return;
    include(other.low);
    include(other.high);
}

Path Path::line(Point from, Point to)
{
    return {{{from}, {to}}};
}

Path Path::polyline(const std::vector<Point>& points)
{
    Path path;
    path.vertices.reserve(points.size());
    for (const Point point : points)
        path.lineTo(point);
    return path;
}

Path Path::polygon(const std::vector<Point>& points)
{
    Path path = polyline(points);
    path.closed = true;
    return path;
}

Path Path::rectangle(Point corner, Point opposite)
{
    return polygon({corner, {opposite.x, corner.y}, opposite, {corner.x, opposite.y}});
}

Path Path::circle(Point centre, double radius)
{
    return {{{centre + Point(radius, 0), 1}, {centre - Point(radius, 0), 1}}, true};
}

Path Path::arc(Point centre, double radius, Angle from, Angle to)
{
    const Angle half = (to - from) / 2;
    Path path;
    path.lineTo(centre + polar(radius, from));
    path.arcTo(centre + polar(radius, from + half), half);
    path.arcTo(centre + polar(radius, to), half);
    return path;
}

Path& Path::lineTo(Point point)
{
    vertices.push_back({point});
    return *this;
}

Path& Path::arcTo(Point point, Angle sweep)
{
    if (!vertices.empty())
        vertices.back().bulge = tan(sweep / 4);
    return lineTo(point);
}

Path& Path::append(const Path& other)
{
    if (!vertices.empty() && !other.vertices.empty() &&
        (vertices.back().at - other.vertices.front().at).length() < slack)
        vertices.pop_back();
    vertices.insert(vertices.end(), other.vertices.begin(), other.vertices.end());
    return *this;
}

Path& Path::close()
{
    closed = true;
    return *this;
}

Path Path::moved(Point offset) const
{
    Path path = *this;
    for (Vertex& vertex : path.vertices)
        vertex.at = vertex.at + offset;
    return path;
}

Path Path::rotated(Angle angle, Point centre) const
{
    Path path = *this;
    for (Vertex& vertex : path.vertices)
        vertex.at = centre + (vertex.at - centre).rotated(angle);
    return path;
}

Path Path::scaled(double factorX, double factorY) const
{
    Path path = *this;
    const double sense = factorX * factorY < 0 ? -1 : 1;
    for (Vertex& vertex : path.vertices)
        vertex = {{vertex.at.x * factorX, vertex.at.y * factorY}, vertex.bulge * sense};
    return path;
}

Path Path::reversed() const
{
    Path path{.closed = closed};
    const std::size_t count = vertices.size();
    for (std::size_t index = count; index-- > 0;)
        path.vertices.push_back({vertices[index].at, -vertices[(index + count - 1) % count].bulge});
    return path;
}

std::vector<Point> Path::flattened() const
{
    if (vertices.empty())
        return {};
    std::vector<Point> points{vertices.front().at};
    for (std::size_t index = 1; index < vertices.size(); ++index)
        appendChords(points, vertices[index - 1], vertices[index].at);
    if (closed)
        appendChords(points, vertices.back(), vertices.front().at);
    return points;
}

Box Path::bounds() const
{
    Box box;
    for (const Point point : flattened())
        box.include(point);
    return box;
}

} // namespace swarf
