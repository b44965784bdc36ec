#pragma once

#include "planning/setup_study/study.h"
#include "report/pdf/document.h"

namespace swarf {

/// For the toolroom: the answers of a study on one sheet, then each stage with its drawing and values.
/// Stages without a result are left out.
[[nodiscard]] pdf::Document fixtureSheet(const StudyResults& study, pdf::TitleBlock block, const Presenter& presenter,
                                         pdf::Paper paper = pdf::Paper::A4);

} // namespace swarf
