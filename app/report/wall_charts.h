#pragma once

#include "catalog/machining/gearing/chart_jobs.h"
#include "report/pdf/document.h"

// Sheets to hang beside a machine. `name` is the machine's or the head's, and may be empty.

namespace swarf {

/// Every standard metric and inch pitch with its best train and its error.
[[nodiscard]] pdf::Document threadWallChart(const ThreadChartJob& job, const std::string& name,
                                            const Presenter& presenter, pdf::Paper paper = pdf::Paper::A4);

/// Every division from 2 to 400.
[[nodiscard]] pdf::Document divisionWallChart(const DivisionChartJob& job, const std::string& name,
                                              const Presenter& presenter, pdf::Paper paper = pdf::Paper::A4);

/// A box to tick for each position, under the sentence that says how the head is set up.
[[nodiscard]] pdf::Document tickListSheets(const std::vector<CrankPosition>& positions, const Text& setUp,
                                           const Presenter& presenter, pdf::Paper paper = pdf::Paper::A4);

} // namespace swarf
