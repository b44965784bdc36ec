#include "teaching/merchant_board.h"

#include "units/rounding.h"

#include <algorithm>

namespace swarf {
namespace {

constexpr Angle steepestRake = 45_deg;
constexpr Angle flattestShear = 3_deg;
/// Forces grow without bound as an angle of the circle nears 90°.
constexpr Angle widestAngle = 85_deg;

/// Unlike std::clamp it bears limits that cross, as those of an extreme typed cut can; the upper one then holds.
Angle within(Angle angle, Angle least, Angle most)
{
    return std::min(std::max(angle, least), most);
}

/// To a tenth of a degree, and exactly the number that a field shows.
Angle tenths(Angle angle)
{
    return Angle(std::round(10 * angle.value()) / 10);
}

Angle possibleShear(Angle wanted, Angle rake, Angle dip)
{
    return tenths(within(wanted, flattestShear, std::min({widestAngle, widestAngle + rake, widestAngle - dip})));
}

/// To about four digits. The thrust is rounded upwards, so that no friction turns negative.
Record forceInputs(Force resultant, Angle dip)
{
    const Force step(std::pow(10, std::floor(std::log10(resultant.value())) - 3));
    const Force cutting = roundTo(resultant * cos(dip), step);
    return {{"cutting_force", cutting.value()},
            {"thrust_force", (step * std::ceil(cutting * tan(dip) / step)).value()},
            {"radial_force", Value()}};
}

/// The resultant that puts the same shear stress on a new plane.
Record forcesAtSameStress(const MerchantCircle& circle, Angle shear, Angle dip)
{
    const auto leverage = [](Angle plane, Angle below) { return sin(plane) * cos(plane + below); };
    return forceInputs(
        circle.resultant * leverage(sketchOf(circle).shearAngle, circle.resultantAngle) / leverage(shear, dip), dip);
}

Point pointAmongTheories(const MerchantCircle& circle)
{
    return {circle.resultantAngle.value(), sketchOf(circle).shearAngle.value()};
}

} // namespace

MerchantCircle circleOfResult(const Result& result)
{
    const Record& outputs = result.outputs;
    Working silent = Working::silent();
    ChipState chip{Angle(result.inputs["rake_angle"].number()), Angle(result.inputs["cutting_edge_angle"].number()),
                   outputs["uncut_thickness"].as<Length>(), outputs["uncut_width"].as<Length>(),
                   outputs["cutting_speed"].as<CuttingSpeed>()};
    if (const auto shear = outputs["shear_angle"].as<Angle>())
        shearChipAt(chip, *shear, silent);
    return merchantCircleOf(chip, Force(outputs["cutting_force"].number()), Force(outputs["thrust_force"].number()),
                            silent);
}

Record dragRake(const MerchantCircle& circle, Angle rake, DragKeeps keeps)
{
    const bool material = keeps == DragKeeps::Material;
    const Angle measuredDip = circle.resultantAngle;
    const Angle least = material ? circle.frictionAngle - widestAngle + 2 * flattestShear : 0.1_deg - measuredDip;
    const Angle most = material ? steepestRake : widestAngle - measuredDip;
    rake = tenths(within(rake, std::max(least, -steepestRake), std::min(most, steepestRake)));

    const Angle dip = material ? circle.frictionAngle - rake : measuredDip;
    Angle shear = sketchOf(circle).shearAngle + (rake - circle.chip.rake) / 2;
    if (!material && circle.chip.shear)
        shear = shearAngleOf(circle.chip.shear->reduction, rake);
    shear = possibleShear(shear, rake, dip);

    Record changes = material ? forcesAtSameStress(circle, shear, dip) : forceInputs(circle.resultant, dip);
    changes.set("rake_angle", rake.value());
    if (circle.chip.shear)
        changes.set("shear_angle", shear.value());
    return changes;
}

Record dragShearPlane(const MerchantCircle& circle, Angle shearAngle, DragKeeps keeps)
{
    const Angle shear = possibleShear(shearAngle, circle.chip.rake, circle.resultantAngle);
    Record changes = keeps == DragKeeps::Material ? forcesAtSameStress(circle, shear, circle.resultantAngle) : Record();
    changes.set("shear_angle", shear.value());
    return changes;
}

Record dragResultant(const MerchantCircle& circle, Point end, Force scale)
{
    constexpr double shortest = 0.1;
    const Angle rake = circle.chip.rake;
    const Angle shear = circle.chip.shear ? circle.chip.shear->angle : 0_deg;
    const Angle dip = within((-end).direction(), 0.05_deg - rake,
                             std::max(circle.resultantAngle, widestAngle - std::max(rake, shear)));
    const double longest = scale / tightestScale(scale * cos(dip), scale * sin(dip));
    return forceInputs(scale * std::clamp(end.length(), shortest, longest), dip);
}

Scene draggableCircle(const MerchantCircle& circle, const CircleView& view, DragKeeps keeps,
                      const MerchantCircle* pinned)
{
    const CutSketch sketch = sketchOf(circle);
    const Force scale = drawnScale(circle, view, pinned);
    Scene scene = merchantScene(circle, view, pinned);
    // Measured from the upright, so that a pointer which strays below the tip does not flip the face.
    scene.handle(sketch.face() * 0.6, "rake_angle",
                 [=](Point to) { return dragRake(circle, arcTan2(to.x, to.y), keeps); });
    scene.handle(sketch.shearEnd(), "shear_angle",
                 [=](Point to) { return dragShearPlane(circle, arcTan2(to.y, -to.x), keeps); });
    if (view.stage >= CircleStage::Resultant)
        scene.handle({-circle.cutting / scale, -circle.thrust / scale}, "cutting_force",
                     [=](Point to) { return dragResultant(circle, to, scale); });
    return scene;
}

Chart measuredAmongTheories(const MerchantCircle& circle, const MerchantCircle* pinned)
{
    Chart chart = theoryChart(
        {ShearTheory::ErnstMerchant, ShearTheory::Merchant, ShearTheory::LeeShaffer, ShearTheory::Kronenberg}, {},
        circle.chip.rake, circle.frictionAngle, sketchOf(circle).shearAngle);
    if (pinned != nullptr && pinned->shear)
        chart.series.push_back({{}, {pointAmongTheories(*pinned)}, Plot::HollowPoints, Ink::Purple});
    if (circle.shear)
        chart.markers.push_back({pointAmongTheories(circle), msg("this cut")});
    return chart;
}

Text captionOf(CircleStage stage)
{
    const Text captions[] = {
        msg("The work moves against the tool, shears on one plane and slides up the face."),
        msg("The dynamometer measures F_c along the cut. Only this force does work."),
        msg("It also measures the thrust F_t, square to the cut."),
        msg("Together they are one force, R, of the tool on the chip."),
        msg("Any two forces at right angles that add up to R meet on this circle."),
        msg("Along the tool’s face, R is the friction F…"),
        msg("…and square to the face it is N. Their ratio is μ = tan θ."),
        msg("Along the shear plane, R is the force F_s that shears the metal…"),
        msg("F_n presses on the shear plane. Drag any ring, or press → to build the circle up."),
    };
    return captions[static_cast<std::size_t>(stage)];
}

} // namespace swarf
