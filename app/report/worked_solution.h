#pragma once

#include "catalog/calculator.h"
#include "report/pdf/document.h"

namespace swarf {

// The parts of a worked solution, for other documents too. Each adds nothing if the result has nothing for it.

void addWarnings(pdf::Document& document, const Result& result);
void addGiven(pdf::Document& document, const Calculator& calculator, const Result& result,
              const Text& heading = msg("Given"));
/// Values, tables, design checks and notes.
void addResults(pdf::Document& document, const Result& result);
void addWorking(pdf::Document& document, const Result& result);

/// Question, answer, drawing, what was given, the working and the results.
[[nodiscard]] pdf::Document workedSolution(const Calculator& calculator, const Result& result,
                                           const Presenter& presenter, pdf::Paper paper = pdf::Paper::A4);

} // namespace swarf
