#pragma once

#include "base/working.h"

#include <optional>

// The work as the tables for lathe tools, form tools, drills and milling cutters know it.

namespace swarf {

enum class MetalFamily : std::uint8_t {
    Steel,
    StainlessSteel,
    CastIron,
    Copper,
    Brass,
    Bronze,
    Aluminium,
    HardenedAluminium,
    Babbitt,
    Plastic,
};

enum class EdgeMaterial : std::uint8_t { Hss, Carbide };
enum class CutterDuty : std::uint8_t { Rough, Finish };
enum class TurnedSide : std::uint8_t { External, Internal };
/// The textbook's shortcuts can be had for comparing with its examples.
enum class AngleMethod : std::uint8_t { Exact, Textbook };

/// 20,000 kgf/mm², the modulus that Mehta's examples use for shanks, bolts and arbors.
inline constexpr Stress toolSteelModulus(196133);

struct WorkMetal {
    MetalFamily family = MetalFamily::Steel;
    Stress tensileStrength{600};
    Hardness hardness{200};

    /// In kgf/mm², rounded to 0.1, so that 686.5 MPa falls on the 70 of a table and not beside it.
    [[nodiscard]] double tableStrength() const;
    /// Plain or stainless.
    [[nodiscard]] bool isSteel() const;
    [[nodiscard]] bool isCastIron() const { return family == MetalFamily::CastIron; }
    [[nodiscard]] bool isBrittle() const;
    [[nodiscard]] bool isSoft() const { return !isSteel() && !isBrittle(); }
};

[[nodiscard]] Stress fromKilogramsPerSquareMillimetre(double stress);

/// The given value, or that of Mehta's Table 6.4. Refuses babbitt and plastic, which the table lacks.
[[nodiscard]] Stress designCuttingPressure(const WorkMetal& metal, const std::optional<Stress>& given, Working& work);

} // namespace swarf
