#pragma once

#include "base/value.h"

#include <QByteArray>

namespace swarf {

/// What is kept of a lesson. Results are not: they are worked out again from the inputs.
struct LessonState {
    std::string lesson;
    std::string calculator;
    Record inputs;
    Record pinned; ///< the inputs of the pinned result; empty if there is none

    bool operator==(const LessonState&) const = default;
};

[[nodiscard]] QByteArray writeLesson(const LessonState& state);

/// Refuses, under "file", anything but a lesson of this or an earlier version for a calculator that exists.
[[nodiscard]] LessonState readLesson(const QByteArray& bytes);

} // namespace swarf
