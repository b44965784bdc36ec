#pragma once

#include "catalog/field_spec.h"

#include <QString>

// Between an input's value and the text of its field or cell.

namespace swarf {

struct TypedValue {
    Value value;            ///< null for no text; the text itself if it cannot be read, so that validation refuses it
    Text fault;             ///< why it cannot be read
    bool ambiguous = false; ///< "1,250": show the user how it was understood
};

/// A bare number is in the unit that `units` shows.
[[nodiscard]] TypedValue readTyped(const FieldSpec& field, const QString& text, UnitSystem units);

/// Without the unit. A short number is shown whole, any other to five digits.
[[nodiscard]] QString editText(const FieldSpec& field, const Value& value, UnitSystem units);

[[nodiscard]] QString unitText(const FieldSpec& field, UnitSystem units);
[[nodiscard]] bool isNumeric(const FieldSpec& field);

} // namespace swarf
