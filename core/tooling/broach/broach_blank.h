#pragma once

#include "tooling/broach/broach.h"

namespace swarf {

/// The sizes that the broach goes between, and its parts without teeth. Refuses a job that no broach can do.
[[nodiscard]] BroachBlank broachBlankFor(const BroachDesignJob& job, Working& work);

} // namespace swarf
