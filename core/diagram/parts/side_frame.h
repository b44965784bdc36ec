#pragma once

#include "diagram/geometry.h"
#include "diagram/style.h"
#include "parts/part_shape.h"

// Between the sides of a prismatic part: x runs along its length, y from front to back, z upwards.
namespace swarf {

/// An upright block of space, by axis.
struct Cuboid {
    std::array<double, 3> low{};
    std::array<double, 3> high{};
};

[[nodiscard]] PartSide oppositeOf(PartSide side);

/// One side as it is seen from outside, with the origin at the finished part's lower left corner.
class SideFrame {
public:
    SideFrame(PartSide side, const std::array<Length, 3>& size);

    /// The side that shows as this edge of the view: Above, Below, Left or Right.
    [[nodiscard]] PartSide sideAt(Side edge) const;
    [[nodiscard]] Box seen(const Cuboid& cuboid) const;
    /// What lies under `area`, between two depths below the finished side.
    [[nodiscard]] Cuboid under(const Box& area, Length from, Length to) const;

private:
    [[nodiscard]] std::pair<double, double> along(PartSide towards, double from, double to) const;

    PartSide m_side;
    std::array<Length, 3> m_size;
};

} // namespace swarf
