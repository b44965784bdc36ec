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
/// What the operation does to the work, as captioned views: one for each computed step.
[[nodiscard]] std::vector<std::pair<Text, Drawing>> operationSketch(const Source& source, std::size_t operation);

/// On a sheet of its own, or below the operation that is printed alone. Nothing if no step names a tool.
void addToolList(pdf::Document& document, const Source& source);

} // namespace swarf::card
