#pragma once

#include "library/library.h"
#include "wear/extended_taylor.h"

namespace swarf {

/// The line that the outputs of a wear or life test give for one feed and depth. Throws `Refusal` if they give none.
[[nodiscard]] TaylorLine testedTaylorLine(const Record& outputs);

/// Null if the library has no test of this pair.
[[nodiscard]] const MeasuredLife* findMeasuredLife(const Library& library, std::string_view material,
                                                   std::string_view toolMaterial);

/// The library's record for a test, marked as measured. It has the id of any earlier test of the pair, and so replaces
/// it.
[[nodiscard]] MeasuredLife measuredLifeOf(const TaylorLine& line, const Material& material,
                                          const std::string& toolMaterial, const Library& library);

} // namespace swarf
