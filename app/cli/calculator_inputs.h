#pragma once

#include "catalog/calculator.h"
#include "cli/command.h"

namespace swarf {

/// Arguments of the form NAME=VALUE.
[[nodiscard]] Record assignments(const QStringList& arguments);

/// Each of the `newer` values also takes away the rivals of its "one of" group.
void overlayInputs(Record& inputs, const Record& newer, const Calculator& calculator);

/// --input and --example.
[[nodiscard]] std::vector<Option> calculatorInputOptions();

/// The calculator that the first argument names.
[[nodiscard]] const Calculator& invokedCalculator(const Invocation& invocation);

/// The example if asked for, overlaid by the --input file, overlaid by the NAME=VALUE arguments.
[[nodiscard]] Record invokedInputs(const Invocation& invocation);

} // namespace swarf
