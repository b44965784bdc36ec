#pragma once

#include "base/text.h"
#include "exchange/table/cell_grid.h"

#include <QByteArray>

namespace swarf {

struct WorkbookSheet {
    std::vector<std::string> names; ///< of all the visible sheets
    std::string name;
    CellGrid grid;
    Text doubt; ///< about the first number, stored as text, whose point might group thousands
};

/// One sheet of an XLSX file (ECMA-376); with no `name`, the first that is more than a title page. Dates and times come
/// in ISO 8601, and a formula that was never worked out as its text.
[[nodiscard]] WorkbookSheet readWorkbookSheet(const QByteArray& bytes, const std::string& name);

} // namespace swarf
