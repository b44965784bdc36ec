#pragma once

#include "planning/plan.h"

namespace swarf {

/// The library's tool that suits the step's kind and sizes, the material and the machine (which may be null).
/// For a hole or slot of a size that the library lacks, a tool of that size whose name says that it must be obtained.
/// `insideBore` is given for a groove in a bore.
[[nodiscard]] std::optional<Tool> chooseTool(const Step& step, const Material& material, const Machine* machine,
                                             const Library& library, std::optional<Length> insideBore = {});

} // namespace swarf
