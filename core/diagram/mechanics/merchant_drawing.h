#pragma once

#include "diagram/drawing.h"
#include "diagram/mechanics/cut_sketch.h"
#include "mechanics/shear_theories.h"

namespace swarf {

/// The order in which the circle is built up on the board.
enum class CircleStage : std::uint8_t { Cut, Cutting, Thrust, Resultant, Circle, Friction, Normal, Shear, Whole };

struct CircleView {
    CircleStage stage = CircleStage::Whole;
    bool measuredPair = true;
    bool facePair = true;
    bool shearPair = true;
    Force scale; ///< drawn one unit long; enlarged if the circle would leave the frame
};

/// The least scale at which the circle on this resultant stays in `cutSketchFrame`.
[[nodiscard]] Force tightestScale(Force cutting, Force thrust);

/// The force that `merchantScene` draws one unit long.
[[nodiscard]] Force drawnScale(const MerchantCircle& circle, const CircleView& view, const MerchantCircle* pinned);

/// Without a measure of the chip, the shear angle is Ernst and Merchant's.
[[nodiscard]] CutSketch sketchOf(const MerchantCircle& circle);

/// With a `pinned` circle dashed behind it, on the same scale.
[[nodiscard]] Scene merchantScene(const MerchantCircle& circle, const CircleView& view = {},
                                  const MerchantCircle* pinned = nullptr);

/// Needs a measure of the chip.
[[nodiscard]] BarChart energySplit(const MerchantCircle& circle);

/// φ against θ − γ, a line for each theory, on axes that hold the cut with this friction and shear angle.
[[nodiscard]] Chart theoryChart(const std::vector<ShearTheory>& theories, const TheoryConstants& constants, Angle rake,
                                Angle friction, Angle shear);

[[nodiscard]] Drawing drawMerchant(const MerchantJob& job, const MerchantCircle& circle);
[[nodiscard]] Drawing drawPrediction(const ForcePredictionJob& job, const ForcePrediction& result);

} // namespace swarf
