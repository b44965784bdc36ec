#pragma once

#include "base/text.h"

#include <optional>
#include <string>

namespace swarf {

enum class PitchSystem : std::uint8_t { Millimetres, ThreadsPerInch, Module, DiametralPitch };

/// A pitch as it was stated, so that 13 TPI stays the exact fraction 127/65 mm.
struct StatedPitch {
    PitchSystem system = PitchSystem::Millimetres;
    double number = 0;

    [[nodiscard]] Length length() const;
    /// The pitch in mm is the product of the first over the product of the second.
    [[nodiscard]] std::vector<double> factors() const;
    [[nodiscard]] std::vector<double> divisors() const;
    /// "1.5 mm", "13 TPI", "module 2", "12 DP".
    [[nodiscard]] Text text() const;
};

enum class ThreadFamily : std::uint8_t { Unstated, Metric, Unified, Whitworth, Trapezoidal, Acme, Worm };

struct DesignatedThread {
    ThreadFamily family = ThreadFamily::Unstated;
    std::optional<Length> diameter;
    StatedPitch pitch;
    int starts = 1;
    bool leftHand = false;
    bool internal = false; ///< its tolerance class is a nut's, as 6H or 2B
};

/// Reads "M12", "M20x2.5-6g", "M16xPh3P1.5", "1/2-13 UNC", "#10-32", "3/8 UNF", "1/2 BSW", "G1/2", "1-5 Acme",
/// "Tr24x10(P5) LH", "1.5 mm", "13 TPI", "module 2" and "12 DP", each perhaps with "2 starts" and "LH".
/// Refuses under `input`.
[[nodiscard]] DesignatedThread readThreadDesignation(std::string_view typed, std::string_view input = "thread");

} // namespace swarf
