#pragma once

#include "planning/plan.h"

namespace swarf {

/// A step in shop words: "Turn", "Ream", "Keyway".
struct StepKind {
    const char* name;
    Text label;
    const char* calc;     ///< empty for a step that is timed by hand
    const char* toolKind; ///< empty if it needs none
    Record inputs;        ///< what makes the calculator do this kind of step
    const char* process = "";
};

[[nodiscard]] const std::vector<StepKind>& stepKinds();

/// Null for a step of a calculator that no kind covers.
[[nodiscard]] const StepKind* kindOf(const Step& step);

/// A number that the planner typed as `name`, in whatever unit; empty if there is none or it is faulty.
[[nodiscard]] std::optional<Length> typedLength(const Step& step, std::string_view name);

/// The step's own text; without one, its kind and sizes: "Turn ⌀50 → ⌀42 × 60".
[[nodiscard]] Text stepTitle(const Step& step);
[[nodiscard]] Text setupTitle(const Setup& setup);

} // namespace swarf
