#include "diagram/drawing.h"

namespace swarf {

Drawing::Drawing() = default;
Drawing::Drawing(const Drawing& other) = default;
Drawing::Drawing(Drawing&& other) noexcept = default;
Drawing& Drawing::operator=(const Drawing& other) = default;
Drawing& Drawing::operator=(Drawing&& other) noexcept = default;
Drawing::~Drawing() = default;

Drawing& Drawing::add(const Text& title, Scene scene, double weight)
{
    panels.push_back({title, std::move(scene), weight});
    return *this;
}

Drawing& Drawing::add(const Text& title, Chart chart, double weight)
{
    panels.push_back({title, std::move(chart), weight});
    return *this;
}

Drawing& Drawing::add(const Text& title, BarChart bars, double weight)
{
    panels.push_back({title, std::move(bars), weight});
    return *this;
}

} // namespace swarf
