#pragma once

#include "parts/part_shape.h"
#include "planning/plan.h"

namespace swarf {

/// The metal as a step leaves it, placed like the finished part: stock reaches beyond 0 and beyond the part's length.
struct Workpiece {
    bool turned = false;
    /// False for a casting, a forging or no stock at all: what has not been cut yet is then only a guess.
    bool stockKnown = true;
    /// Of turned work. A span's `maker` is the index of the operation that last cut it.
    Profile outside;
    Profile inside;
    /// How far each side stands above the finished one, and which operation last cut it; in the order of `PartSide`.
    std::array<Length, sideCount> excess{};
    std::array<std::optional<std::size_t>, sideCount> sideCutBy{};
    std::array<bool, 2> centred{}; ///< a centre hole in the left, the right end
    /// For each of the shape's features, the operation that last worked on it.
    std::vector<std::optional<std::size_t>> featureCutBy;
    bool heatTreated = false;

    [[nodiscard]] Length excessOn(PartSide side) const { return excess.at(static_cast<std::size_t>(side)); }
    /// False if the plan tells too little to draw or check it.
    [[nodiscard]] bool isKnown(const PartShape& shape) const { return turned || shape.isDescribed(); }
};

/// The length, width and height of stock that has sizes, turned so that it holds a prismatic part if it can.
[[nodiscard]] std::array<Length, 3> stockAlongPart(const Stock& stock, const std::array<Length, 3>& size);

/// The blank, placed so that what the route takes off each side leaves the part.
[[nodiscard]] Workpiece blankOf(const Plan& plan, const PartShape& shape);

/// The same for a route that is yet to be written, and will take `planned` off each side.
[[nodiscard]] Workpiece blankOf(const Plan& plan, const PartShape& shape, const std::array<Length, sideCount>& planned);

/// Takes from the piece what the step removes. `at` is the index that the operation has, or will have, in the plan.
void applyStep(Workpiece& piece, const Plan& plan, const PartShape& shape, const Operation& operation, std::size_t at,
               const Step& step);

/// After the first `steps` steps of the operation, and all operations before it.
[[nodiscard]] Workpiece workpieceAfter(const Plan& plan, const PartShape& shape, std::size_t operation,
                                       std::size_t steps);

/// What a step cuts along the axis of turned work.
struct AxialCut {
    Span span; ///< the surface that it leaves
    bool internal = false;
    std::optional<Length> before; ///< the diameter that the step says it meets
};

/// Empty for a step that cuts no such surface, or has neither a `start` nor a feature to place it.
[[nodiscard]] std::optional<AxialCut> axialCutOf(const Workpiece& piece, const Plan& plan, const PartShape& shape,
                                                 const Operation& operation, const Step& step);

/// A layer that a step takes off one side or end.
struct SideCut {
    PartSide side;
    Length layer;
};

[[nodiscard]] std::optional<SideCut> sideCutOf(const PartShape& shape, const Operation& operation, const Step& step);

/// True for work that may name features without making them: inspection, deburring, heat treatment, spotting.
[[nodiscard]] bool shapesNothing(const Step& step);

/// The indices of the features that the step names and the part has.
[[nodiscard]] std::vector<std::size_t> featuresOf(const Step& step, const PartShape& shape);

} // namespace swarf
