#pragma once

#include "diagram/drawing.h"
#include "diagram/parts/feature_marks.h"
#include "diagram/parts/holding_symbols.h"

namespace swarf {

/// A block with its recesses and holes, finished or on its way.
struct PrismaticWork {
    struct Face {
        FeatureMark mark;
        std::string key;
    };

    const PartShape& shape;
    const FeatureMarks& marks;
    std::array<Length, sideCount> excess{}; ///< above each finished side
    std::array<Face, sideCount> faces{};
    std::array<Text, 3> sizeTexts; ///< of length, width and height; an empty one is not dimensioned
    std::optional<PartSide> toolSide;
    Holding holding;
};

/// The side that faces the tool or has the most features, one at right angles to it, and any other with a sized
/// feature.
[[nodiscard]] Drawing drawPrismatic(const PrismaticWork& work);

} // namespace swarf
