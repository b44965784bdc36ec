#pragma once

#include "planning/plan.h"

namespace swarf {

struct Presenter;
struct Result;

/// A tool from the design wizard, as the library and a plan take it.
struct DesignedTool {
    /// Without an id. Its `extra` keeps the design under `designField`, so that it can be opened again.
    Tool tool;
    /// The cut that it was designed for, as far as the design tells; none if no calculator times such a cut.
    std::optional<Step> step;
    /// The inputs of that step that only the planner knows.
    std::vector<std::string> toAsk;
};

/// Holds `version`, `calc` and `inputs`.
inline constexpr const char* designField = "design";
inline constexpr int designVersion = 1;

/// Whether the calculator's result is a tool, and not just a study of one.
[[nodiscard]] bool designsATool(std::string_view calc);

/// `given` are the inputs that gave `result`. The tool is named in the presenter's language and units.
[[nodiscard]] std::optional<DesignedTool> designedTool(std::string_view calc, const Record& given, const Result& result,
                                                       const Presenter& presenter);

} // namespace swarf
