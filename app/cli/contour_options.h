#pragma once

#include "cli/command.h"
#include "exchange/dxf/dxf_contour.h"

namespace swarf {

/// -o, --layer, --unit and --axis, and then the command's own.
[[nodiscard]] std::vector<Option> contourOptionsAnd(std::initializer_list<Option> own);

[[nodiscard]] DxfContourOptions invokedContourOptions(const Invocation& invocation);

} // namespace swarf
