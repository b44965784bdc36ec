#pragma once

#include "planning/plan.h"

// Where the cuts of a turned part lie along its axis.
namespace swarf {

/// True for a step that cuts along the axis, and so has a `start`.
[[nodiscard]] bool isPlaced(const Step& step);

/// Of the finished part: as its features say, or else the stock less what the route faces off. Empty if neither tells.
[[nodiscard]] std::optional<Length> finishedLength(const Plan& plan);

/// Gives each step whose `start` is still suggested the place of a cut that begins at the end facing the tool.
void placeSteps(Plan& plan);

/// The end for a new lathe operation: the right, unless the last one cut that.
[[nodiscard]] PartEnd nextEnd(const Plan& plan);

/// The diameter that the tool meets after the steps of `operation`: the last one turned at that end, or the stock's.
[[nodiscard]] std::optional<Length> diameterAtEnd(const Plan& plan, std::size_t operation);

} // namespace swarf
