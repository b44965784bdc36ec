#pragma once

#include "diagram/layout/picture.h"

namespace swarf {

/// A label that still has to find its place.
struct LooseLabel {
    Point anchor;
    Point towards; ///< the direction in which it would like to stand; zero for on the anchor
    Text text;
    Ink ink = Ink::Normal;
    std::string key;
    bool leader = false;
    std::vector<Point> otherAnchors; ///< that would do as well, as along a curve
};

/// Text broken into lines that fit a width.
struct TextBlock {
    std::vector<std::string> lines;
    Point size;
    bool bold = false;
};

/// One panel while it is being laid out.
class Canvas {
public:
    static constexpr double lineSpacing = 1.25;

    Canvas(Box frame, double textHeight, const LayoutOptions& options);

    [[nodiscard]] double em() const { return panel.textHeight; }
    [[nodiscard]] const LayoutOptions& options() const { return *m_options; }
    /// The frame less the title.
    [[nodiscard]] Box room() const { return m_room; }
    [[nodiscard]] TextBlock block(const Text& text, double widest, bool bold = false) const;
    [[nodiscard]] TextBlock block(const Text& text) const;

    void title(const Text& text);
    void stroke(const Path& path, Style style, const std::string& key = {});
    void arrowHead(Point tip, Point direction, double length, Ink ink, const std::string& key);
    void caption(const TextBlock& text, Point centre, Ink ink = Ink::Normal, const std::string& key = {},
                 bool upright = false);

    PicturePanel panel;
    std::vector<LooseLabel> labels;

private:
    void hatch(const Path& outline, Angle direction, Ink ink);

    const LayoutOptions* m_options;
    Box m_room;
};

} // namespace swarf
