#pragma once

#include "base/working.h"

#include <optional>

namespace swarf {

enum class ShearHeatMethod : std::uint8_t { LoewenShaw, ThermalNumber };

enum class HotToolMaterial : std::uint8_t {
    CarbonSteel,
    AlloySteel,
    Hss,
    VanadiumHss,
    CobaltHss,
    SuperHss,
    CastAlloy,
    CarbideK,
    CarbideP,
    CarbideM,
    Ceramic,
    Diamond,
    Cbn
};

struct ThermalProperties {
    Density density;
    SpecificHeat specificHeat;
    Conductivity conductivity;
};

struct CutTemperatureJob {
    CuttingSpeed cuttingSpeed;
    Length uncutThickness;
    Length width;
    Angle rakeAngle;
    Ratio chipRatio = 0;
    Force cuttingForce;
    Force thrustForce;
    ThermalProperties work;
    std::optional<SpecificHeat> chipSpecificHeat;
    std::optional<Conductivity> chipConductivity;
    Temperature ambient{20};
    ShearHeatMethod method = ShearHeatMethod::LoewenShaw;
    std::optional<Ratio> workShare;
    Ratio toolShare = 0.1;
    std::optional<Conductivity> toolConductivity;
    std::optional<Length> contactLength;
    std::optional<HotToolMaterial> toolMaterial;
};

struct CutTemperatures {
    Angle shearAngle;
    Ratio shearStrain = 0;
    Ratio thermalNumber = 0;
    Length contactLength;
    Power power;
    Power frictionPower;
    Power shearPower;
    Ratio workShare = 0; ///< of the shear power
    Ratio toolShare = 0; ///< of the friction power
    TemperatureRise shearRise;
    TemperatureRise frictionRise;
    Temperature shearPlane;
    Temperature contactMean;
    Temperature peak;
    Temperature chip;
    Power heatToWork;
    Power heatToTool;
    Power heatToChip;
    std::optional<Temperature> critical;
    std::optional<bool> tooHot;

    /// On the tool face, `along` the contact from the edge.
    [[nodiscard]] Temperature onFace(Length along) const;
};

/// Temperatures of a dry orthogonal cut with a continuous chip, after Loewen and Shaw. Source: Mehta, Eq. 4.35 to 4.46.
[[nodiscard]] CutTemperatures cutTemperatures(const CutTemperatureJob& job, Working& work);

} // namespace swarf
