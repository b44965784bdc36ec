#pragma once

#include "base/working.h"

#include <optional>

namespace swarf {

enum class MachinabilityMethod : std::uint8_t { Steel, CastIron, HeatResistant, CuttingForce };

/// The first four go with steel, the others with cast iron.
enum class MachinabilityPair : std::uint8_t {
    CarbideSteel,
    HssChromiumMolybdenum,
    HssAlloy,
    HssStructural,
    CarbideGreyIron,
    HssGreyIron,
    CarbideDuctileIron,
    HssDuctileIron
};

struct MachinabilityJob {
    MachinabilityMethod method = MachinabilityMethod::Steel;
    std::optional<MachinabilityPair> pair; ///< carbide on steel, or on grey iron, if left out
    std::optional<Ratio> exponent;
    Stress tensileStrength;
    Hardness hardness;
    Conductivity conductivity;
    Stress fractureStress;
    Conductivity referenceConductivity;
    Stress referenceFractureStress;
    Angle shearAngle;
    Angle frictionAngle;
    Angle rakeAngle;
    std::optional<CuttingSpeed> referenceSpeed;
};

struct Machinability {
    std::optional<Ratio> speedFactor;
    std::optional<CuttingSpeed> cuttingSpeed;
    std::optional<Ratio> universalIndex;
    Amount property;    ///< the strength or hardness that the factor falls with
    Amount reference;   ///< the same, of the reference material
    Ratio exponent = 0; ///< of that fall
};

/// The force over that needed to shear the chip: the greater, the harder the work is to cut. Source: Mehta, Eq. 4.26.
[[nodiscard]] Ratio universalMachinabilityIndex(Angle shear, Angle friction, Angle rake);

/// The factor on the speed that keeps the tool life in another work material. Source: Mehta, Eq. 4.18 to 4.20.
[[nodiscard]] Machinability machinability(const MachinabilityJob& job, Working& work);

} // namespace swarf
