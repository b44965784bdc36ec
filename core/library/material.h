#pragma once

#include "base/value.h"
#include "units/quantity.h"

namespace swarf {

class Inputs;

/// A work material. What is empty is unknown, never zero.
struct Material {
    std::string id;
    std::string name;
    std::string condition;
    std::vector<std::string> aliases; ///< nearest equivalents in other standards, not substitutes
    std::string isoGroup;
    std::string cuttingGroup; ///< selects the cutting data
    std::optional<int> vdiGroup;
    std::optional<Hardness> hardness;
    std::optional<Ratio> hardnessHrc;
    std::optional<Stress> tensileStrength;
    std::optional<Density> density;
    std::optional<Stress> unitCuttingForce; ///< Kienzle's kc1.1 at 0° rake
    std::optional<Ratio> thicknessExponent;
    std::optional<Conductivity> conductivity;
    std::optional<SpecificHeat> specificHeat;
    std::optional<Ratio> machinability; ///< per cent of AISI 1112
    PricePerMass pricePerKg;
    std::string source;
    Record extra;

    /// "Cr-Mo steel 4140, annealed".
    [[nodiscard]] std::string fullName() const;
    bool operator==(const Material&) const = default;
};

void declareFields(Inputs& in, Material& material);

} // namespace swarf
