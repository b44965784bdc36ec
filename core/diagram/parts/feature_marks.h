#pragma once

#include "diagram/scene.h"
#include "parts/part_shape.h"

// What a drawing says about each feature.
namespace swarf {

struct FeatureMark {
    /// From `Sized` on, the feature has its callout and its dimensions.
    enum class State : std::uint8_t { Absent, Present, Sized, Cut, Faulty };

    State state = State::Absent;
    Text callout;

    [[nodiscard]] bool isSized() const { return state >= State::Sized; }
    [[nodiscard]] Style line() const;
};

/// One for each of a shape's features.
using FeatureMarks = std::vector<FeatureMark>;

void addCallout(Scene& scene, Point at, Side side, const FeatureMark& mark, std::string_view key);

/// "Ra 0.8".
[[nodiscard]] Text roughnessText(Roughness roughness);

/// As the part's drawing has it: the designation, and what else was asked for.
[[nodiscard]] Text drawnCallout(const Feature& feature);

/// For the machine: with the deviations spelt out, and with those and the finish that hold where none are given.
[[nodiscard]] Text shopCallout(const Feature& feature, const Demand& demand);

/// A size on the way to the finished one, "30.3 ±0.04", from what `process` holds as a matter of course.
/// The limits never take more than half of `toFinished`. For an unknown process, the size alone.
[[nodiscard]] Text interimLimits(Length size, std::string_view process, std::optional<Length> toFinished);
[[nodiscard]] Text interimRoughness(std::string_view process);

} // namespace swarf
