#pragma once

#include "base/text.h"

namespace swarf {

/// Why a speed is not higher, a feed not coarser or a pass not deeper.
enum class Limit : std::uint8_t {
    None, ///< the step has no such value to choose
    Locked,
    Machine,
    Library,
    NoData,
    Power,
    Torque,
    ToolLife,
    Wear,
    Finish,
    UnknownFinish,
    Deflection,
    Clamping,
    Tool,
    Work,
    Operator,
    UncheckedLoad,
    OnePass,
};

/// As in JSON: "tool_life".
[[nodiscard]] const char* limitName(Limit limit);
[[nodiscard]] Text limitLabel(Limit limit);

} // namespace swarf
