#pragma once

#include "catalog/field_spec.h"

// Editing a record of inputs, as a form does.

namespace swarf {

/// A value that is used unless the user types another.
struct SuggestedValue {
    std::string name;
    Value value; ///< null when the source has no data; `origin` then says so
    Text origin;
};
using SuggestedValues = std::vector<SuggestedValue>;

/// Sets one input and clears the rivals of its "one of" group. A null value clears the input alone.
void assignInput(Record& values, const std::vector<InputSpec>& inputs, std::string_view name, const Value& value);
void assignInputs(Record& values, const std::vector<InputSpec>& inputs, const Record& changes);

/// Whether another input of its "one of" group applies and is given.
[[nodiscard]] bool rivalGiven(const InputSpec& input, const std::vector<InputSpec>& inputs, const Record& values);

/// `typed`, and each suggestion for which neither the input nor a rival is given.
[[nodiscard]] Record withSuggestions(const std::vector<InputSpec>& inputs, const Record& typed,
                                     const SuggestedValues& suggestions);

/// Without the inputs that do not apply, so that a slip in a hidden field cannot hold up the result.
[[nodiscard]] Record applicableInputs(const std::vector<InputSpec>& inputs, const Record& values);

} // namespace swarf
