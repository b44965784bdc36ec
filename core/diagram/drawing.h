#pragma once

#include "diagram/chart.h"
#include "diagram/scene.h"

#include <variant>

namespace swarf {

struct Panel {
    Text title;
    std::variant<Scene, Chart, BarChart> content;
    double weight = 1; ///< its share of the room
};

/// What a result shows: one or more views and charts, the main one first. The layout arranges them for the frame.
struct Drawing {
    Drawing();
    Drawing(const Drawing& other);
    Drawing(Drawing&& other) noexcept;
    Drawing& operator=(const Drawing& other);
    Drawing& operator=(Drawing&& other) noexcept;
    ~Drawing();

    Drawing& add(const Text& title, Scene scene, double weight = 1);
    Drawing& add(const Text& title, Chart chart, double weight = 1);
    Drawing& add(const Text& title, BarChart bars, double weight = 1);

    std::vector<Panel> panels;
};

} // namespace swarf
