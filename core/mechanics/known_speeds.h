#pragma once

#include "base/working.h"

#include <optional>

namespace swarf {

/// As much of v = π D n/1000 as is known.
struct KnownSpeeds {
    std::optional<CuttingSpeed> cutting;
    std::optional<SpindleSpeed> spindle;
    std::optional<Length> diameter;
};

/// With a diameter, either speed gives the other. Refuses `spindle_speed` if all three are given.
[[nodiscard]] KnownSpeeds completeSpeeds(const KnownSpeeds& given, Working& work);

struct DrivePower {
    Power atCut;
    Power motor;
};

/// Adds what the motor must give for `atCut` to reach the tool.
[[nodiscard]] DrivePower throughDrive(Power atCut, Ratio efficiency, Working& work);
[[nodiscard]] Power powerOfForce(Force force, CuttingSpeed speed, Working& work);
[[nodiscard]] Power powerOfTorque(Torque torque, SpindleSpeed speed, Working& work);
[[nodiscard]] Torque torqueAtRim(Force force, Length diameter, Working& work);

} // namespace swarf
