#pragma once

#include "catalog/field_spec.h"

namespace swarf {

class Working;

inline constexpr std::size_t longestTextCharacters = 10000;

/// One value in its plain form: "2 in" becomes 50.8, "20 30 40" a list. Throws `Refusal` under the input's name.
[[nodiscard]] Value validated(const InputSpec& input, const Value& given, Working& work);

/// The inputs that apply, in their plain form and with the defaults filled in. Throws `Refusal`.
[[nodiscard]] Record validated(const std::vector<InputSpec>& inputs, const Record& given, Working& work);

/// The items of a typed list. Semicolons separate them if there are any; else ", " does; else blanks; else commas.
[[nodiscard]] std::vector<std::string> listItems(std::string_view typed, bool wholeNumbers);

} // namespace swarf
