#pragma once

#include "diagram/chart.h"
#include "wear/extended_taylor.h"

// Pieces that the charts of wear, life and cost share.

namespace swarf {

/// Cutting speed against tool life, both logarithmic, on which Taylor's law is a straight line.
[[nodiscard]] Chart speedLifeChart();

[[nodiscard]] Series taylorSeries(const TaylorLine& line, Time from, Time to, const Text& name = {},
                                  Ink ink = Ink::Blue);

[[nodiscard]] Point lifePoint(Time life, CuttingSpeed speed);

/// A shaded band of lives over a range of speed: `lifeAt` gives its middle, `spreadAt` the factor each way.
[[nodiscard]] Series lifeBand(double slowest, double fastest, const std::function<double(double)>& lifeAt,
                              const std::function<double(double)>& spreadAt, const Text& name);

/// A tool in section: its edge at the origin, the work moving towards +x below it, face and flank `size` long.
[[nodiscard]] Path wedgeInSection(Angle rake, Angle clearance, double size);

/// The colour of one of several curves.
[[nodiscard]] Ink inkOfCurve(std::size_t index);

} // namespace swarf
