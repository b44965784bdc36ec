#pragma once

#include "tooling/common/work_metal.h"

#include <vector>

namespace swarf {

enum class MillCutterKind : std::uint8_t { Plain, Face, FormRelieved };
enum class MillConstruction : std::uint8_t { Solid, Assembled };
enum class MillToothForm : std::uint8_t { Trapezoidal, DoubleClearance, Parabolic };

/// What the teeth must cut. Each optional replaces a recommendation.
struct MillToothRequest {
    WorkMetal metal;
    EdgeMaterial toolMaterial = EdgeMaterial::Hss;
    CutterDuty stage = CutterDuty::Rough;
    bool rigidMachine = false;
    std::optional<MillConstruction> construction;
    std::optional<Angle> rake;
    std::optional<Angle> clearance;
    std::optional<Angle> helix;
    std::optional<MillToothForm> form;
    std::optional<Length> height;
    std::optional<Length> land;
    std::optional<Length> rootRadius;
    std::optional<Angle> axialRake;
    std::optional<Angle> radialRake;
    std::optional<Angle> cuttingEdgeAngle;
    std::optional<Angle> minorEdgeAngle;
    std::optional<Length> transitionLength;

    [[nodiscard]] MillToothForm formOrUsual() const;
    /// HSS is solid up to `largestSolid`. Refuses solid carbide.
    [[nodiscard]] MillConstruction constructionAt(Length diameter, Length largestSolid) const;
};

inline constexpr Length largestSolidPlainMill(100);
inline constexpr Length largestSolidFaceMill(80);

/// Teeth evenly spaced round a cutter.
struct MillToothCircle {
    Length diameter;
    int teeth = 3;

    [[nodiscard]] Length pitch() const { return pi * diameter / teeth; }
    [[nodiscard]] Angle pitchAngle() const { return 360_deg / teeth; }
    /// The pitch, with its line in the working.
    Length workOutPitch(Working& work) const;
};

/// The height of a tooth as a share of its pitch.
struct ToothHeightShares {
    Ratio least;
    Ratio usual;
    Ratio most;
};

[[nodiscard]] ToothHeightShares toothHeightShares(MillToothForm form);

struct PlainMillTeeth {
    MillToothCircle circle;
    Angle rake; ///< this and the clearance are square to the edge
    Angle clearance;
    Angle helix;
    Angle radialRake;
    Angle radialClearance;
    std::optional<Length> fluteLead;
    std::optional<Length> axialPitch;
    MillToothForm form = MillToothForm::Trapezoidal;
    Length height;
    std::vector<Length> heightRange;
    Length land;
    Length rootRadius;
    std::optional<Angle> fluteAngle;
    std::optional<Angle> backAngle;
    std::optional<Angle> secondFluteAngle;
    std::optional<Length> backRadius;
};

struct FaceMillTeeth {
    Angle rake; ///< orthogonal
    Angle clearance;
    Angle cuttingEdgeAngle;
    Angle minorEdgeAngle;
    Angle axialRake;
    Angle radialRake;
    Angle inclination;
    Angle transitionAngle;
    Length transitionLength;
};

/// Source: Mehta, §5.4.1. The book has no angles for plain cutters of carbide.
[[nodiscard]] PlainMillTeeth plainMillTeeth(const MillToothRequest& request, MillConstruction construction,
                                            MillToothCircle circle, Working& work);

/// Source: Mehta, §5.4.2.
[[nodiscard]] FaceMillTeeth faceMillTeeth(const MillToothRequest& request, MillConstruction construction,
                                          Working& work);

} // namespace swarf
