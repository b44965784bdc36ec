#pragma once

#include "base/presenter.h"
#include "diagram/drawing.h"

namespace swarf {

/// A line of marked text, placed. An upright one reads from the right, as on a drawing.
struct Caption {
    std::string marked;
    Box box;
    bool upright = false;
    bool bold = false;
    Ink ink = Ink::Normal;
    std::string key;
};

/// Hatching has become lines of its own, so a hatched `style.fill` here only hides what is under it.
struct Stroke {
    Path path;
    Style style;
    std::string key;
};

/// Takes one coordinate of a scene or chart to the picture and back.
struct Scale {
    double factor = 1;
    double offset = 0;
    bool logarithmic = false;

    [[nodiscard]] double toPicture(double value) const
    {
        return offset + factor * (logarithmic ? std::log10(value) : value);
    }
    [[nodiscard]] double fromPicture(double place) const
    {
        const double linear = (place - offset) / factor;
        return logarithmic ? std::pow(10, linear) : linear;
    }
};

struct Placement {
    Scale x;
    Scale y;

    [[nodiscard]] Point toPicture(Point point) const { return {x.toPicture(point.x), y.toPicture(point.y)}; }
    [[nodiscard]] Point fromPicture(Point place) const { return {x.fromPicture(place.x), y.fromPicture(place.y)}; }
};

struct PicturePanel {
    Box frame;
    Placement placement;
    double textHeight = 1; ///< smaller than asked for if the labels would not fit otherwise
    std::vector<Stroke> strokes;
    std::vector<Caption> captions;
    std::vector<Handle> handles; ///< still in the scene's or chart's own coordinates
};

/// A drawing laid out in a frame: only strokes and captions remain, in the frame's units with y upwards.
struct Picture {
    Point size;
    std::vector<PicturePanel> panels;
};

struct LayoutOptions {
    Presenter presenter;
    double textHeight = 12; ///< the font's size, in the frame's units
    /// The width of a line of marked text in a font of size 1.
    std::function<double(const std::string& marked, bool bold)> textWidth;
    /// Fixes a panel's placement, by index, so that the scale does not swim while a handle is dragged.
    std::vector<Placement> frozen;
    /// With this, the frame's units to a millimetre of paper, scenes take a scale of ISO 5455 and state it.
    std::optional<double> unitsPerMillimetre;
};

[[nodiscard]] Picture layOut(const Drawing& drawing, Point size, const LayoutOptions& options);

/// One scene at a scale of 1 round its own origin, with as much room as it needs: for export to CAD.
[[nodiscard]] PicturePanel layOutTrueSize(const Scene& scene, const Text& title, const LayoutOptions& options);

/// Captions that overlap or leave their panel, and points that are not finite, in words. Empty for a sound picture.
[[nodiscard]] std::vector<std::string> layoutFaults(const Picture& picture);

} // namespace swarf
