#pragma once

#include "catalog/catalog.h"

#include <functional>
#include <random>

namespace swarf::test {

[[nodiscard]] Result calculate(std::string_view id, const Record& inputs);

/// The input that `action` is refused under; empty if it is not refused.
[[nodiscard]] std::string refusedInput(const std::function<void()>& action);
[[nodiscard]] std::string refusedInput(std::string_view id, const Record& inputs);

/// The English message with which `action` is refused; empty if it is not.
[[nodiscard]] std::string refusalMessage(const std::function<void()>& action);

/// Seeded, so that a failure repeats.
class Dice {
public:
    explicit Dice(unsigned seed) : m_engine(seed) {}

    double between(double least, double most) { return std::uniform_real_distribution(least, most)(m_engine); }
    int whole(int least, int most) { return std::uniform_int_distribution(least, most)(m_engine); }

private:
    std::mt19937 m_engine;
};

} // namespace swarf::test
