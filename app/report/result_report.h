#pragma once

#include "base/presenter.h"
#include "catalog/calculator.h"

namespace swarf {

/// The answer, results, warnings and working as plain text: for a terminal or the clipboard.
[[nodiscard]] std::string resultReport(const Result& result, const Presenter& presenter);

/// A calculator's inputs, outputs and example as plain text.
[[nodiscard]] std::string descriptionReport(const Calculator& calculator, const Presenter& presenter);

} // namespace swarf
