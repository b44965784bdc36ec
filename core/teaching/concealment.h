#pragma once

#include "diagram/drawing.h"

namespace swarf {

/// The same drawing with a question mark for every number, but those of items whose key is one of the `given` inputs.
/// Bar charts, which are nothing but results, give way to one.
[[nodiscard]] Drawing concealed(Drawing drawing, const Record& given);

} // namespace swarf
