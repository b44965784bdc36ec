#pragma once

#include "base/value.h"
#include "catalog/field_spec.h"

namespace swarf {

/// In a record's `source`, for what the user has typed.
inline constexpr const char* ownSource = "own data";

enum class ValueBasis : std::uint8_t { Unstated, Estimate, Nominal, Published, Own, Measured };

struct ValueOrigin {
    ValueBasis basis = ValueBasis::Unstated;
    Text words;
};

/// Names and kinds have none.
[[nodiscard]] ValueOrigin originOf(std::string_view table, const Record& record, const InputSpec& field);

/// "≈ " before an estimate and "● " before a measured value, so that neither rests on colour.
[[nodiscard]] Text withBasisSign(ValueBasis basis, const Text& value);

} // namespace swarf
