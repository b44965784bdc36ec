#pragma once

#include "cli/command.h"

namespace swarf {

/// `calc ID --table FILE`: a calculation for each row, over the inputs that the command line gives for all.
/// A refused row gets its reason and does not stop the others, but makes the exit status 2.
[[nodiscard]] Reply calculateTable(const Invocation& invocation);

} // namespace swarf
