#pragma once

#include "catalog/field_spec.h"
#include "fixtures/iso286.h"

namespace swarf {

class Inputs;

enum class FeatureType : std::uint8_t {
    OuterCylinder,
    Bore,
    Cone,
    Groove,
    Chamfer,
    Thread,
    Keyway,
    Flats,
    GearTeeth,
    Holes,
    Face,
    Step,
    Slot,
    Pocket
};

/// Of a prismatic part. Opposite sides are neighbours here; a turned part has only `Left` and `Right`.
enum class PartSide : std::uint8_t { Left, Right, Front, Back, Bottom, Top };
inline constexpr std::size_t sideCount = 6;

[[nodiscard]] Choices featureTypes();
[[nodiscard]] Choices sides();
[[nodiscard]] const char* sideName(PartSide side);
[[nodiscard]] std::optional<PartSide> sideNamed(std::string_view name);
/// 0 for the length, 1 for the width, 2 for the height: the size that lies between this side and its opposite.
[[nodiscard]] std::size_t axisOf(PartSide side);

struct HolePosition {
    Length x;
    Length y;

    bool operator==(const HolePosition&) const = default;
};

/// One surface or group of surfaces of the finished part. Only the fields of its type count.
/// On a turned part `start` runs from the left face. On a prismatic one `x` and `length` run to the right and `y` and
/// `width` upwards, from the lower left corner of `side` as it is seen from outside.
struct Feature {
    enum class Surface : std::uint8_t { External, Internal };
    enum class Hand : std::uint8_t { Right, Left };

    std::string id;
    FeatureType type = FeatureType::OuterCylinder;
    Surface surface = Surface::External;
    Length start;
    Length length;
    Length diameter; ///< of a cone at its start, of a groove at its root, of a thread the major one
    Length endDiameter;
    Length width;
    Length depth;
    Length across; ///< of a single flat or an odd number, from a flat to the far side of the circle that touches it
    Angle angle = 45_deg;
    std::optional<Length> pitch;
    int starts = 1;
    Hand hand = Hand::Right;
    std::optional<int> count;
    Length module;
    int teeth = 0;
    Angle helixAngle;
    bool through = true;
    std::optional<Length> circleDiameter;
    std::optional<PartSide> side;
    std::vector<HolePosition> positions;
    Length x;
    Length y;
    std::string fit;
    std::vector<Length> deviations; ///< lower, upper
    std::optional<Roughness> roughness;
    Record extra;

    [[nodiscard]] Length end() const { return start + length; }
    [[nodiscard]] bool isInternal() const;
    /// True for the types that lie along the axis of a turned part.
    [[nodiscard]] bool isTurned() const { return type < FeatureType::Holes; }
    [[nodiscard]] int holeCount() const;
    [[nodiscard]] bool hasOwnTolerance() const;
    /// Ra 12.5 where none is given.
    [[nodiscard]] Roughness requiredRoughness() const { return roughness.value_or(12.5_um); }

    bool operator==(const Feature&) const = default;
};

/// All but `positions`, which is a list of pairs.
void declareFields(Inputs& in, Feature& feature);

/// Refuses under a field's name.
[[nodiscard]] Feature featureFrom(const Record& record);
[[nodiscard]] Record recordOf(const Feature& feature);

/// The limits of the feature's main size, which is `nominal`: its fit, its deviations, or js13.
/// Refuses under "fit" or "deviations".
[[nodiscard]] SizeLimits limitsAt(const Feature& feature, Length nominal);

} // namespace swarf
