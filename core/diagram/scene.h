#pragma once

#include "base/text.h"
#include "base/value.h"
#include "diagram/geometry.h"
#include "diagram/style.h"

#include <functional>
#include <string>

namespace swarf {

/// Something that the user can drag. `drag` gives the inputs to set for the place that it was dragged to.
struct Handle {
    Point at;
    std::string key;
    std::function<Record(Point)> drag;
};

/// A drawing to scale. It says what is where; the layout sizes arrowheads, stacks dimensions and finds room for labels.
/// A `key` is the name of the input that an item shows: the item lights up while that input has the focus.
struct Scene {
    struct Shape {
        Path path;
        Style style;
        std::string key;
        bool arrowHead = false;
    };

    struct Symbol {
        Point at;
        Path path;
        Style style;
    };

    struct Label {
        Point at;
        Text text;
        Side side = Side::Above;
        Ink ink = Ink::Normal;
        std::string key;
        bool leader = false;
    };

    struct Distance {
        Point from;
        Point to;
        Side side = Side::Below;
        Text text;
        std::string key;
        bool aligned = false;
    };

    struct AngleMark {
        Point vertex;
        Angle from;
        Angle to;
        Text text;
        std::string key;
        double radius = 3;
    };

    /// Shapes are painted in the order in which they are added.
    void add(const Path& path, Style style, std::string_view key = {});
    void line(Point from, Point to, Style style = style::outline);
    /// A force, a velocity or a motion, labelled at its tip.
    void arrow(Point from, Point to, const Text& text = {}, Ink ink = Ink::Blue, std::string_view key = {});
    /// A rotation, from one direction round to the other.
    void turnArrow(Point centre, double radius, Angle from, Angle to, const Text& text = {}, Ink ink = Ink::Blue);
    /// A mark that keeps its size at any scale. `path` is in text heights, round its own origin.
    void symbol(Point at, const Path& path, Style style = style::outline);
    void dot(Point at, Ink ink = Ink::Normal);
    /// Goes beside `at` on `side` if there is room; else nearby, with a leader.
    void label(Point at, const Text& text, Side side = Side::Above, Ink ink = Ink::Normal, std::string_view key = {});
    /// A label that always stands off, with a leader.
    void note(Point at, const Text& text, Side side = Side::Above, std::string_view key = {});
    /// Stacked outside the whole scene. Above and Below measure along x, Left and Right along y.
    void dimension(Point from, Point to, Side side, const Text& text, std::string_view key = {});
    /// Measures along the line itself, close to it: Left or Right of it, seen from `from`, or on it for Centre.
    void alignedDimension(Point from, Point to, Side side, const Text& text, std::string_view key = {});
    /// `radius` is in text heights; vary it to nest angles that share a vertex.
    void angle(Point vertex, Angle from, Angle to, const Text& text, std::string_view key = {}, double radius = 3);
    void handle(Point at, std::string_view key, std::function<Record(Point)> drag);
    /// Keeps a place in view although nothing is drawn there.
    void keepInView(Point point);

    [[nodiscard]] Box bounds() const;

    std::vector<Shape> shapes;
    std::vector<Symbol> symbols;
    std::vector<Label> labels;
    std::vector<Distance> distances;
    std::vector<AngleMark> angles;
    std::vector<Handle> handles;
    Box view;
};

/// "⌀40", for a dimension line.
[[nodiscard]] Text diameterText(Length diameter);

} // namespace swarf
