#pragma once

#include "cli/command.h"
#include "report/pdf/page_setup.h"

namespace swarf {

/// --paper.
[[nodiscard]] Option paperOption();
[[nodiscard]] pdf::Paper invokedPaper(const Invocation& invocation);

} // namespace swarf
