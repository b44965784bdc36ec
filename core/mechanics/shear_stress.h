#pragma once

#include "base/working.h"

#include <optional>

namespace swarf {

enum class ShearStressMethod : std::uint8_t { ZorevFit, Bridgman, Zorev, Abuladze, Strength, Hardness };
enum class SteelCondition : std::uint8_t { Annealed, Normalised, Hardened };

/// A reading from the plastic range of a tension or compression test.
struct SpecimenReading {
    Force load;
    Length diameter;
    std::optional<Length> profileRadius; ///< of the neck
};

struct ShearStressJob {
    std::optional<ShearStressMethod> method;
    Ratio shearStrain = 2.5;
    std::optional<Length> specimenDiameter;
    std::vector<SpecimenReading> readings;
    std::optional<Stress> tensileStrength;
    std::optional<Ratio> uniformReduction; ///< of area, at maximum load
    std::optional<Ratio> elongation;
    SteelCondition condition = SteelCondition::Normalised;
    std::optional<Hardness> hardness;
    std::optional<Ratio> hardnessFactor;
    bool brittle = false;
};

/// stress = coefficient · strain^exponent, and the readings that it was fitted to.
struct FlowCurve {
    Stress coefficient;
    Ratio exponent = 0;
    std::vector<Ratio> strains;
    std::vector<Stress> stresses;

    [[nodiscard]] Stress at(Ratio strain) const { return coefficient * std::pow(strain, exponent); }
};

struct ShearStressEstimate {
    ShearStressMethod method = ShearStressMethod::Strength;
    Stress stress;
};

struct ShearStressEstimates {
    std::vector<ShearStressEstimate> all;
    ShearStressEstimate chosen;
    std::optional<FlowCurve> shearCurve; ///< Zorev's: σ/2 against 1.5 e
    std::optional<FlowCurve> flowCurve;  ///< Bridgman's: the stress corrected for the neck, against e

    [[nodiscard]] std::optional<Stress> by(ShearStressMethod method) const;
};

/// Zorev's curve is read at this strain, whatever the cut's own.
inline constexpr Ratio zorevStrain = 2.5;

[[nodiscard]] Text nameOf(ShearStressMethod method);

/// Every estimate that the data allow. Source: Mehta, §3.3.1, Eq. 3.27 to 3.31.
[[nodiscard]] ShearStressEstimates estimateShearStress(const ShearStressJob& job, Working& work);

} // namespace swarf
