#pragma once

#include "base/value.h"

namespace swarf::test {

/// A JSON file under tests/data.
[[nodiscard]] Value testData(const char* relative);

/// The cases of tests/data/cases for one calculator.
[[nodiscard]] List casesOf(std::string_view calculatorId);

/// Where `got` misses `want`, a line each. Only the keys of an expected object are compared; a number may be expected
/// as {"near", "abs"} or {"min", "max"}. `tolerance` is relative.
[[nodiscard]] std::string differences(const Value& want, const Value& got, double tolerance = 1e-3,
                                      const std::string& path = {});

} // namespace swarf::test
