#pragma once

#include "catalog/field_spec.h"

namespace swarf {

/// The words that Swarf knows for a tool's "kind" or "tool_material"; none for another field. A shop may add its own.
[[nodiscard]] const Choices& toolWords(std::string_view field);

/// A shop's own word is shown as it was typed.
[[nodiscard]] Text toolWord(std::string_view field, const std::string& name);

} // namespace swarf
