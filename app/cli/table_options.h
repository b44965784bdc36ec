#pragma once

#include "cli/command.h"
#include "exchange/table/data_table.h"

namespace swarf {

/// A command's own options, and those that correct how a table is read.
[[nodiscard]] std::vector<Option> withTableOptions(std::vector<Option> options);

[[nodiscard]] TableOptions invokedTableOptions(const Invocation& invocation);

/// The table in the file, read as those options say.
[[nodiscard]] DataTable invokedTable(const Invocation& invocation, const QString& path);

} // namespace swarf
