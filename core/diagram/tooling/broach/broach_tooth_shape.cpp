#include "diagram/tooling/broach/broach_tooth_shape.h"

namespace swarf {

BroachToothShape BroachToothShape::of(const BroachDesign& broach, ToothDuty kind)
{
    const bool finishing = kind == ToothDuty::Finish;
    const Ratio scale = finishing ? broach.trial.finishingPitch / broach.trial.pitch : 1;
    const Length land = scale * broach.landWidth;
    const Length depth = broach.trial.gulletDepth;
    return {.pitch = scale * broach.trial.pitch,
            .depth = std::min(depth, roundUpTo(scale * depth, 0.1_mm)),
            .land = land,
            .radius = scale * broach.gulletRadius,
            .backRadius = broach.backRadius ? std::optional(scale * *broach.backRadius) : std::nullopt,
            .band = finishing ? std::min(0.2_mm, land / 2) : 0_mm,
            .rake = finishing ? broach.finishingRake : broach.rake,
            .clearance = finishing ? broach.finishingClearance : broach.clearance};
}

Length BroachToothShape::drawnRadius() const
{
    return std::min(radius, depth / (1 + sin(rake)));
}

Point BroachToothShape::gulletCentre(Point tip) const
{
    const Length small = drawnRadius();
    const Length face = (depth - small * (1 + sin(rake))) / cos(rake);
    return tip + polar(face, rake - 90_deg) - polar(small, rake);
}

Path BroachToothShape::landFrom(Point tip) const
{
    Path path = Path::polyline({tip});
    if (band > 0_mm)
        path.lineTo(tip + Point(band, 0_mm));
    return path.lineTo(tip + Point(land, (band - land) * tan(clearance)));
}

Path BroachToothShape::gulletBetween(Point heel, Point tip) const
{
    const double small = drawnRadius().value();
    const Point centre = gulletCentre(tip);
    const Point toHeel = heel - centre;
    Path path = Path::polyline({heel});
    const std::optional<Point> back =
        backRadius ? circlesCross(heel, backRadius->value(), centre, backRadius->value() - small) : std::nullopt;
    if (back)
        arcAround(path, *back, centre + (centre - *back).unit() * small, ArcSense::Anticlockwise);
    else
        path.lineTo(centre + polar(small, toHeel.direction() + arcCos(std::min(1.0, small / toHeel.length()))));
    arcAround(path, centre, centre + polar(small, rake), ArcSense::Anticlockwise);
    return path.lineTo(tip);
}

} // namespace swarf
