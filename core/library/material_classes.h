#pragma once

#include "library/material.h"

// The calculators' sources each sort materials in their own way. These give a library material's class in each scheme,
// under the name of the calculators' choice; empty where the scheme has no place for it. The matching is our own.

namespace swarf {

/// Tool angles and the design of turning tools, drills and milling cutters.
[[nodiscard]] std::string toolDesignClass(const Material& material);
/// Broaches, threading tools and gear cutters.
[[nodiscard]] std::string broachingClass(const Material& material);
/// Steel, cast iron or aluminium.
[[nodiscard]] std::string broadClass(const Material& material);
/// The table of specific cutting energy.
[[nodiscard]] std::string unitPowerClass(const Material& material);
/// By carbon content, for Zorev's shear angle.
[[nodiscard]] std::string steelClass(const Material& material);
/// Annealed, normalised or hardened.
[[nodiscard]] std::string heatTreatmentClass(const Material& material);
/// The pair of tool and work in the machinability laws.
[[nodiscard]] std::string machinabilityPair(const Material& material, bool highSpeedSteel);
[[nodiscard]] bool isBrittle(const Material& material);

} // namespace swarf
