#pragma once

#include "units/angle.h"

#include <limits>
#include <vector>

namespace swarf {

/// A place in a picture. In a scene it is in mm (or N, in a force diagram) with y upwards.
struct Point {
    constexpr Point() = default;
    constexpr Point(double atX, double atY) : x(atX), y(atY) {}
    constexpr Point(Length atX, Length atY) : x(atX.value()), y(atY.value()) {}

    constexpr Point operator+(Point other) const { return {x + other.x, y + other.y}; }
    constexpr Point operator-(Point other) const { return {x - other.x, y - other.y}; }
    constexpr Point operator-() const { return {-x, -y}; }
    constexpr Point operator*(double factor) const { return {x * factor, y * factor}; }
    constexpr Point operator/(double divisor) const { return {x / divisor, y / divisor}; }
    constexpr bool operator==(const Point&) const = default;

    [[nodiscard]] double length() const { return std::hypot(x, y); }
    [[nodiscard]] Angle direction() const { return arcTan2(y, x); }
    /// (1, 0) for the zero vector.
    [[nodiscard]] Point unit() const { return length() > 0 ? *this / length() : Point(1, 0); }
    /// A quarter turn anticlockwise.
    [[nodiscard]] constexpr Point normal() const { return {-y, x}; }
    [[nodiscard]] Point rotated(Angle angle) const { return *this * cos(angle) + normal() * sin(angle); }

    double x = 0;
    double y = 0;
};

[[nodiscard]] inline Point polar(double radius, Angle angle)
{
    return {radius * cos(angle), radius * sin(angle)};
}

[[nodiscard]] inline Point polar(Length radius, Angle angle)
{
    return polar(radius.value(), angle);
}

[[nodiscard]] constexpr double dot(Point first, Point second)
{
    return first.x * second.x + first.y * second.y;
}

[[nodiscard]] constexpr double cross(Point first, Point second)
{
    return first.x * second.y - first.y * second.x;
}

/// An upright rectangle; empty until it includes something.
struct Box {
    Point low{std::numeric_limits<double>::max(), std::numeric_limits<double>::max()};
    Point high{std::numeric_limits<double>::lowest(), std::numeric_limits<double>::lowest()};

    [[nodiscard]] static Box around(Point centre, Point size) { return {centre - size / 2, centre + size / 2}; }
    [[nodiscard]] bool empty() const { return high.x < low.x; }
    [[nodiscard]] double width() const { return high.x - low.x; }
    [[nodiscard]] double height() const { return high.y - low.y; }
    [[nodiscard]] Point size() const { return high - low; }
    [[nodiscard]] Point centre() const { return (low + high) / 2; }
    [[nodiscard]] Box grown(double margin) const { return {low - Point(margin, margin), high + Point(margin, margin)}; }
    [[nodiscard]] bool contains(const Box& other) const;
    [[nodiscard]] bool overlaps(const Box& other) const;
    [[nodiscard]] Point nearestTo(Point point) const;
    void include(Point point);
    void include(const Box& other);
};

/// A corner of a path. As in DXF, `bulge` is tan(sweep/4) of the arc to the next corner; positive is anticlockwise.
struct Vertex {
    Point at;
    double bulge = 0;
};

/// Connected lines and arcs. Arcs stay arcs, so that an exported profile can be machined.
struct Path {
    std::vector<Vertex> vertices;
    bool closed = false;

    [[nodiscard]] static Path line(Point from, Point to);
    [[nodiscard]] static Path polyline(const std::vector<Point>& points);
    [[nodiscard]] static Path polygon(const std::vector<Point>& points);
    [[nodiscard]] static Path rectangle(Point corner, Point opposite);
    [[nodiscard]] static Path circle(Point centre, double radius);
    [[nodiscard]] static Path arc(Point centre, double radius, Angle from, Angle to);

    Path& lineTo(Point point);
    /// An arc that turns through `sweep` on its way; positive is anticlockwise, and it must be under 360°.
    Path& arcTo(Point point, Angle sweep);
    /// Joins `other` on with a straight line.
    Path& append(const Path& other);
    Path& close();

    [[nodiscard]] Path moved(Point offset) const;
    [[nodiscard]] Path rotated(Angle angle, Point centre = {}) const;
    /// About the origin. A factor of −1 mirrors; the two factors must have one size if the path has arcs.
    [[nodiscard]] Path scaled(double factorX, double factorY) const;
    [[nodiscard]] Path reversed() const;
    /// With arcs as chords of at most 5°. A closed path repeats its first point at the end.
    [[nodiscard]] std::vector<Point> flattened() const;
    [[nodiscard]] Box bounds() const;
};

} // namespace swarf
