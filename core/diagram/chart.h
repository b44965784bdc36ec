#pragma once

#include "base/text.h"
#include "diagram/geometry.h"
#include "diagram/scene.h"
#include "diagram/style.h"

#include <optional>

namespace swarf {

/// Values are in the measure's own unit; each way of showing a chart converts them for display.
struct Axis {
    Text label;
    Measure measure = Measure::Number;
    bool logarithmic = false;
    /// A limit left open fits the data. What lies beyond a set one is clipped.
    std::optional<double> least;
    std::optional<double> most;
};

enum class Plot : std::uint8_t { Line, BoldLine, DashedLine, DottedLine, Points, HollowPoints, Region };

struct Series {
    Text name;                 ///< written beside the curve, so that no meaning rests on colour
    std::vector<Point> points; ///< for a Region, its outline
    Plot plot = Plot::Line;
    Ink ink = Ink::Blue;
};

struct Chart {
    struct Marker {
        Point at;
        Text text;
        Ink ink = Ink::Red;
    };

    /// A line across the chart at one x, or at one y.
    struct Guide {
        double value = 0;
        Text text;
        Ink ink = Ink::Muted;
        std::string key;
    };

    /// A shaded range of x.
    struct Band {
        double from = 0;
        double to = 0;
        Text text;
        Ink ink = Ink::Green;
    };

    Axis x;
    Axis y;
    std::vector<Series> series;
    std::vector<Marker> markers;
    std::vector<Guide> verticals;
    std::vector<Guide> horizontals;
    std::vector<Band> bands;
    std::vector<Handle> handles;
};

/// Horizontal bars, each of one or more named parts: a breakdown, a budget, a set of limits.
struct BarChart {
    struct Part {
        Text name;
        double value = 0;
        Ink ink = Ink::Blue;
    };

    struct Bar {
        Text name;
        std::vector<Part> parts;
        bool emphasised = false;
    };

    Measure measure = Measure::Number;
    std::vector<Bar> bars;
    std::optional<Chart::Guide> limit;
};

/// `count` points of y(x), evenly spaced or, for a log axis, in even ratios.
[[nodiscard]] std::vector<Point> sampled(double from, double to, const std::function<double(double)>& curve,
                                         bool logarithmic = false, int count = 60);

} // namespace swarf
