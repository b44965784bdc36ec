#pragma once

#include "library/library.h"

namespace swarf {

/// T = (C/v)^(1/n); empty for a tool without Taylor's constants.
[[nodiscard]] std::optional<Time> toolLifeAt(const Tool& tool, CuttingSpeed speed);

/// The range of speed that `data` gives for a kind of tool; empty if it gives none.
[[nodiscard]] Band<CuttingSpeed> speedBandFor(const CuttingData& data, std::string_view toolKind);

/// A plan's copy of `tool`, with the best Taylor constants that the library has for `material`, and their source.
[[nodiscard]] Tool withToolLife(Tool tool, const Material& material, const Library& library);

} // namespace swarf
