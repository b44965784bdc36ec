#pragma once

#include "catalog/calculator.h"
#include "diagram/mechanics/merchant_drawing.h"

// Merchant's circle as something to drag and to build up. A drag stops short of any cut that cannot exist.

namespace swarf {

/// What stays as it is while the face or the shear plane is dragged.
enum class DragKeeps : std::uint8_t {
    Material, ///< the friction angle, the shear stress and, under the face, the machining constant: the forces respond
    Readings  ///< the two measured forces: only their split changes
};

/// The circle of a result of `mechanics.merchant`.
[[nodiscard]] MerchantCircle circleOfResult(const Result& result);

// Each gives the inputs of `mechanics.merchant` to set.

[[nodiscard]] Record dragRake(const MerchantCircle& circle, Angle rake, DragKeeps keeps);
[[nodiscard]] Record dragShearPlane(const MerchantCircle& circle, Angle shearAngle, DragKeeps keeps);
/// `end` is the resultant's tip in the scene, where `scale` is one unit long.
[[nodiscard]] Record dragResultant(const MerchantCircle& circle, Point end, Force scale);

/// The circle's scene with handles under the keys `rake_angle`, `shear_angle` and `cutting_force`.
[[nodiscard]] Scene draggableCircle(const MerchantCircle& circle, const CircleView& view, DragKeeps keeps,
                                    const MerchantCircle* pinned);

/// The best-known theories, and where this cut lies among them.
[[nodiscard]] Chart measuredAmongTheories(const MerchantCircle& circle, const MerchantCircle* pinned);

/// What to say as a stage is added.
[[nodiscard]] Text captionOf(CircleStage stage);

} // namespace swarf
