#pragma once

#include "mechanics/known_speeds.h"

// The chip of an orthogonal cut with one shear plane. Source: Mehta, §2.3 and §2.4.

namespace swarf {

/// What is known of a cut and its chip. At most one measure of the chip is given.
struct ChipData {
    Angle rakeAngle;
    Angle cuttingEdgeAngle = 90_deg;
    KnownSpeeds speeds;
    std::optional<Length> uncutThickness; ///< or the feed
    std::optional<Feed> feed;
    std::optional<Length> widthOfCut; ///< or the depth
    std::optional<Length> depthOfCut;

    std::optional<Length> chipThickness;
    std::optional<Ratio> chipRatio;
    std::optional<Ratio> chipReduction;
    std::optional<Angle> shearAngle;
    std::optional<Length> chipLength; ///< with its mass, the uncut length, or the diameter of a slotted pipe
    std::optional<ChipMass> chipMass;
    Density density{7850};
    std::optional<Length> uncutLength;

    /// The public name of the measure that is given; empty if none is.
    [[nodiscard]] std::string_view measureName() const;
};

struct ChipShear {
    Ratio reduction = 1; ///< chip thickness over uncut thickness
    Angle angle;
    Ratio strain = 0;
    std::optional<Length> chipThickness;
    std::optional<Length> planeLength;
    std::optional<Area> area;
    std::optional<CuttingSpeed> chipSpeed;
    std::optional<CuttingSpeed> shearSpeed;
};

struct ChipState {
    Angle rake;
    Angle edgeAngle = 90_deg;
    std::optional<Length> thickness; ///< uncut
    std::optional<Length> width;
    std::optional<CuttingSpeed> speed;
    std::optional<ChipShear> shear; ///< with a measure of the chip
};

/// As much as the data allow. Refuses a measure that no shear plane can give; warns of an unlikely one.
[[nodiscard]] ChipState chipStateOf(const ChipData& data, Working& work);

/// Completes `chip` from a shear angle that a theory gives.
void shearChipAt(ChipState& chip, Angle shearAngle, Working& work);

/// ξ = cos(φ − γ)/sin φ.
[[nodiscard]] Ratio chipReductionAt(Angle shearAngle, Angle rake);
/// tan φ = cos γ/(ξ − sin γ).
[[nodiscard]] Angle shearAngleOf(Ratio reduction, Angle rake);
/// ε = cot φ + tan(φ − γ).
[[nodiscard]] Ratio shearStrainAt(Angle shearAngle, Angle rake);

/// How far from the edge the chip sticks to the face; it touches for twice as far.
[[nodiscard]] Length stickingLength(Length uncutThickness, Ratio reduction, Angle rake, Working& work);

enum class ChipType : std::uint8_t { Continuous, PartiallyContinuous, Element, Discontinuous };

struct ChipFormationJob {
    ChipData chip;
    Length shearZoneThickness = 0.025_mm;
    std::optional<Ratio> fractureStrain;
    Ratio secondaryStrain = 0;
};

struct ChipFormation {
    ChipState chip;
    std::optional<StrainRate> strainRate;
    Ratio minimumStrain = 0;
    Angle shearFrontAngle;
    std::optional<Length> stickingLength;
    std::optional<Length> contactLength;
    std::optional<ChipType> type;
};

/// Refuses `chip_thickness` if the chip has no measure.
[[nodiscard]] ChipFormation chipFormation(const ChipFormationJob& job, Working& work);

} // namespace swarf
