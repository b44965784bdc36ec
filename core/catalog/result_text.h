#pragma once

#include "base/presenter.h"
#include "catalog/field_spec.h"

// The wording of a result that the terminal, the window and the PDF share.

namespace swarf {

struct WorkingStep;

/// "n = 1000·v/(π·D) = 1000·150/(π·70) = 682.09 1/min", marked. In inches the converted result follows in brackets.
[[nodiscard]] std::string equationLine(const WorkingStep& step, const Presenter& presenter);

/// "Feed, mm/rev": the heading of a column whose cells have no unit.
[[nodiscard]] Text columnHeading(const FieldSpec& column, UnitSystem units);

/// "above 0 mm; default 2 mm (engineering default); only with …": all that limits an input.
[[nodiscard]] Text inputRules(const InputSpec& input);

} // namespace swarf
