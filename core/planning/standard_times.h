#pragma once

#include "planning/plan.h"

// Times from the library's standards, for whatever the planner has not timed.
namespace swarf {

struct StepResult;

/// The machine's base time, a time for each tool, and one for change gears, a taper or a dividing head.
[[nodiscard]] Time standardSetupTime(const Plan& plan, const Operation& operation, const Library& library);

/// Loading and unloading, by the holding and the stock's mass.
[[nodiscard]] Time standardHandlingTime(const Plan& plan, const Operation& operation, const Library& library);

/// Bringing up the tool, setting speed and feed, and starting each pass or hole.
[[nodiscard]] Time standardAuxiliaryTime(const Plan& plan, const Operation& operation, const Step& step,
                                         const Library& library);

/// How often a cut is started: passes, lanes, holes or a thread's starts.
[[nodiscard]] int cutsOf(const Step& step, const StepResult& result);

/// The auxiliary time for a known number of cuts.
[[nodiscard]] Time standardAuxiliaryTime(const Machine* machine, const Step& step, int passes, const Library& library);

} // namespace swarf
