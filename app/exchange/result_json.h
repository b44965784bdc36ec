#pragma once

#include "base/presenter.h"
#include "catalog/calculator.h"

namespace swarf {

/// Drops the last bits of each number, so that 0.1 + 0.2 prints as 0.3. For results, never for stored inputs.
[[nodiscard]] Value withoutNoise(const Value& value);

/// What `swarf-cli calc --json` prints.
[[nodiscard]] Record resultRecord(const Calculator& calculator, const Result& result, const Presenter& presenter);

/// What `swarf-cli describe --json` prints.
[[nodiscard]] Record descriptionRecord(const Calculator& calculator, const Presenter& presenter);

} // namespace swarf
