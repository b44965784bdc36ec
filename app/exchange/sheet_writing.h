#pragma once

#include "base/value.h"

#include <QByteArray>

namespace swarf {

/// A cell is a number, a text, a flag or null. A text is never taken for a formula.
struct WrittenSheet {
    std::string name;
    std::vector<std::string> headings;
    std::vector<List> rows;
};

/// Apostrophes that the text has already are passed over, so that taking one off is never wrong.
[[nodiscard]] bool startsLikeFormula(std::string_view text);

/// The shortest text that reads back as the same number.
[[nodiscard]] std::string exactNumber(double value);

/// With commas and decimal points, as RFC 4180. A text that starts like a formula gets an apostrophe before it.
[[nodiscard]] QByteArray csvBytes(const WrittenSheet& sheet);
/// Takes that apostrophe off again.
[[nodiscard]] std::string withoutFormulaGuard(std::string text);

/// Refuses under "output" what is too large for a workbook.
[[nodiscard]] QByteArray xlsxBytes(const std::vector<WrittenSheet>& sheets);

} // namespace swarf
