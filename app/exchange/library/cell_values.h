#pragma once

#include "catalog/field_spec.h"
#include "exchange/table/cell_number.h"
#include "units/unit_table.h"

namespace swarf {

struct CellStyle {
    DecimalMark mark = DecimalMark::Either;
    /// Of a bare number. If there is none, it is in the field's own unit, but a fraction of a length is in inches.
    std::optional<Conversion> unit;
};

/// A spreadsheet's cell as a value of the field, not yet checked for its range. Refuses what is no such value.
[[nodiscard]] Value cellValue(const InputSpec& field, std::string_view cell, const CellStyle& style);

} // namespace swarf
