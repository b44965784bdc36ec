#pragma once

#include "base/working.h"

#include <optional>
#include <vector>

namespace swarf {

enum class SignatureSystem : std::uint8_t { Asa, Orthogonal };

/// The angles of a right-hand single-point tool in the ASA, orthogonal and normal systems, as far as they are known.
struct SignatureAngles {
    std::optional<Angle> cuttingEdge;
    std::optional<Angle> sideCuttingEdge;
    std::optional<Angle> minorCuttingEdge;
    std::optional<Angle> backRake;
    std::optional<Angle> sideRake;
    std::optional<Angle> rake;
    std::optional<Angle> inclination;
    std::optional<Angle> normalRake;
    std::optional<Angle> clearance;
    std::optional<Angle> sideClearance;
    std::optional<Angle> normalClearance;
    std::optional<Angle> endClearance;
    std::optional<Angle> minorClearance;
    std::optional<Length> noseRadius;

    bool operator==(const SignatureAngles&) const = default;
};

/// Either a signature or separate angles.
struct SignatureJob {
    std::vector<Ratio> signature; ///< six angles in degrees and the nose radius in mm
    SignatureSystem system = SignatureSystem::Asa;
    SignatureAngles angles;
};

struct ToolSignature {
    SignatureAngles angles;
    std::optional<Angle> backClearance;
    std::optional<Angle> minorInclination;
    Angle steepestRake;
    std::optional<Angle> wedgeAngle;
    std::optional<Angle> noseAngle;
    std::optional<std::vector<Ratio>> asa;
    std::optional<std::vector<Ratio>> orthogonal;
};

/// Finds every angle that the given ones determine. Source: Mehta, §1.8, with the signs of ISO 3002.
[[nodiscard]] ToolSignature convertSignature(const SignatureJob& job, Working& work);

} // namespace swarf
