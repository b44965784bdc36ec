#pragma once

#include "report/pdf/document.h"
#include "teaching/problem_set.h"

namespace swarf {

enum class AnswerKey : std::uint8_t { None, Answers, Worked };

/// The `problemVariants` of `seed`, to hand out. The key starts on a sheet of its own; the seed is printed on both.
[[nodiscard]] pdf::Document problemSheet(const Calculator& calculator, const std::vector<Result>& problems,
                                         unsigned seed, AnswerKey key, const Presenter& presenter,
                                         pdf::Paper paper = pdf::Paper::A4);

} // namespace swarf
