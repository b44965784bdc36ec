#pragma once

#include "base/value.h"

// From the words that shops and other programs use to the library's own.

namespace swarf {

/// Lower-case letters and digits only, so that "Flute length" and "flute_length" are alike.
[[nodiscard]] std::string wordKey(std::string_view words);

/// The kind of tool that the words name; empty if they name none.
[[nodiscard]] std::string toolKindIn(std::string_view words);
/// The same, but words that name no known kind become a kind of their own.
[[nodiscard]] std::string toolKindFor(std::string_view words);
/// Words that leave it open whether the tool is steel or carbide, such as "ti coated", are kept as they are.
[[nodiscard]] std::string toolMaterialFor(std::string_view words);
/// Words that name no known kind are kept as they are.
[[nodiscard]] std::string machineKindFor(std::string_view words);

/// False for a lathe tool and its like. A diameter there would be taken for the work's.
[[nodiscard]] bool kindHasDiameter(std::string_view toolKind);

/// "End mill ⌀6", for a tool that came without a name.
[[nodiscard]] std::string madeUpToolName(const Record& tool);

} // namespace swarf
