#pragma once

#include "catalog/field_spec.h"

#include <QByteArray>

namespace swarf {

/// A table of a result as CSV (RFC 4180, with a decimal point), unrounded. A heading is the column's name and its unit,
/// as "x (mm)". Columns that no row fills are left out.
[[nodiscard]] QByteArray tableCsv(const OutputSpec& table, const List& rows, UnitSystem units = UnitSystem::Metric);

} // namespace swarf
