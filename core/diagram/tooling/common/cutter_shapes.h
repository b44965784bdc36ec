#pragma once

#include "diagram/machining/sketch_parts.h"

#include <optional>

// Geometry that the drawings of broaches, threading tools and gear cutters share.

namespace swarf {

/// "γ 15°".
[[nodiscard]] Text sizeText(const char* symbol, Angle size);
/// "R1.75".
[[nodiscard]] Text radiusSizeText(Length radius);

/// Two centre lines through `centre`, a little longer than `radius`.
void addCentreCross(Scene& scene, Point centre, double radius);
/// The path and its mirror image in the x axis.
void addAboutAxis(Scene& scene, const Path& path, Style style, std::string_view key = {});
/// An outline that is symmetrical about the x axis, from its upper half.
[[nodiscard]] Path closedAboutAxis(const Path& upperHalf);

enum class ArcSense : std::uint8_t { Anticlockwise, Clockwise };

/// Continues `path` round `centre` to `end`.
void arcAround(Path& path, Point centre, Point end, ArcSense sense);
/// Follows a smooth curve with arcs, each through three of its points, so that a CAD program gets arcs and not chords.
[[nodiscard]] Path arcsAlong(const std::function<Point(double)>& curve, double from, double to, int arcs);
/// Where two circles cross, on the left as seen from `first` towards `second`.
[[nodiscard]] std::optional<Point> circlesCross(Point first, double firstRadius, Point second, double secondRadius);

/// The teeth of a thread in axial section: tips on y = 0, the metal below.
struct ThreadComb {
    double pitch = 0;
    double depth = 0;
    double tipWidth = 0;
    Angle halfAngle;

    /// From x = 0, the middle of a tip, to `length`. Only the line of the tips if the teeth are too many to see.
    [[nodiscard]] std::vector<Point> edge(double length) const;
};

/// `edge` with all that stands above the line through `first` and `second` cut off.
[[nodiscard]] std::vector<Point> cutDownTo(const std::vector<Point>& edge, Point first, Point second);

} // namespace swarf
