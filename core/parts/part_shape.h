#pragma once

#include "parts/feature.h"
#include "parts/profile.h"

#include <array>

namespace swarf {

struct Part;

/// Why a feature cannot be as it is given.
struct FeatureFault {
    std::size_t row = 0; ///< in the part's list of features
    std::string id;
    std::string field;
    Text message; ///< names the feature
};

struct HeatTreatment {
    std::string name;
    std::optional<Ratio> hardnessHrc;
    std::vector<std::string> features; ///< none for the whole part
    Record extra;
};

void declareFields(Inputs& in, HeatTreatment& treatment);

/// What a feature must keep to.
struct Demand {
    SizeLimits limits; ///< of its main size: a diameter, a width, across flats, or the part's size at a face
    int grade = 13;    ///< the coarsest IT grade within them
    Roughness roughness;
};

/// The finished part, read from its features.
struct PartShape {
    std::vector<Feature> features; ///< those that could be read, faulty or not
    std::vector<Demand> demands;   ///< one for each of them
    std::vector<std::size_t> rows; ///< where each is in the part's list
    std::vector<FeatureFault> faults;
    std::optional<HeatTreatment> heatTreatment;

    bool turned = false;
    std::array<Length, 3>
        size{}; ///< length, width and height; a turned part is as wide and high as its largest diameter
    // Of a turned part, at nominal sizes. A span's `maker` is its feature; a gap in the outside is ⌀0.
    Profile baseOutside; ///< cylinders and cones only
    Profile baseInside;
    Profile outside; ///< with grooves and chamfers
    Profile inside;

    [[nodiscard]] bool isDescribed() const { return turned || size[0] > 0_mm; }
    [[nodiscard]] Length length() const { return size[0]; }
    [[nodiscard]] std::optional<std::size_t> indexOf(std::string_view id) const;
    [[nodiscard]] bool isFaulty(std::size_t feature) const;
    /// Whether the heat treatment leaves the feature too hard for HSS.
    [[nodiscard]] bool isHardened(const Feature& feature) const;
    /// How far a side reaches to the right and upwards, seen from outside.
    [[nodiscard]] std::array<Length, 2> extentOf(PartSide side) const;
    /// The slope that a chamfer cuts; it falls away towards the corner that it breaks. Empty if it lies at none.
    [[nodiscard]] std::optional<Span> spanOfChamfer(const Feature& chamfer) const;
};

/// Never refuses: what is wrong is in `faults`.
[[nodiscard]] PartShape shapeOf(const Part& part);

/// "⌀30 k6", "M24 × 2", "keyway 8 N9": a feature as a drawing calls it.
[[nodiscard]] Text designationOf(const Feature& feature);

} // namespace swarf
