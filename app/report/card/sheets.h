#pragma once

#include "report/card/source.h"

// The parts of a route card.

namespace swarf::card {

void addRouteSheet(pdf::Document& document, const Source& source);

/// The steps of any other operation are listed on the route sheet.
[[nodiscard]] bool hasOwnSheet(const Operation& operation);
[[nodiscard]] Text operationSheetKind(const Operation& operation);
void addOperationSheet(pdf::Document& document, const Source& source, std::size_t operation);

[[nodiscard]] pdf::Table stepTable(const Source& source, std::size_t operation);

/// What an operation does to the work.
struct OperationSketch {
    Drawing workpiece;                          ///< no panels if it would show none of the cuts
    std::vector<std::pair<Text, Drawing>> cuts; ///< of the computed steps that it does not show, captioned
};

[[nodiscard]] OperationSketch operationSketch(const Source& source, std::size_t operation);

/// On a sheet of its own, or below the operation that is printed alone. Nothing if no step names a tool.
void addToolList(pdf::Document& document, const Source& source);

} // namespace swarf::card
