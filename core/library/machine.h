#pragma once

#include "catalog/field_spec.h"

namespace swarf {

class Inputs;

enum class MachineKind : std::uint8_t {
    Lathe,
    Mill,
    Drill,
    Saw,
    Shaper,
    Broach,
    CylindricalGrinder,
    SurfaceGrinder,
    Bench
};

[[nodiscard]] Choices machineKinds();
[[nodiscard]] Text machineKindLabel(MachineKind kind);

/// A machine tool. A list of steps overrides the range of the same quantity; with neither, anything can be set.
struct Machine {
    std::string id;
    std::string name;
    MachineKind kind = MachineKind::Lathe;
    HourlyRate rate;
    bool cnc = false;
    std::optional<Power> motorPower;
    Ratio efficiency = 0.8;
    std::optional<Torque> maxTorque;
    std::vector<SpindleSpeed> spindleSpeeds; ///< a grinder's are the wheel's, a shaper's are double strokes
    std::optional<SpindleSpeed> minSpindleSpeed;
    std::optional<SpindleSpeed> maxSpindleSpeed;
    std::vector<SpindleSpeed> workSpindleSpeeds;
    std::vector<Feed> feeds;
    std::optional<Feed> minFeed;
    std::optional<Feed> maxFeed;
    std::vector<FeedRate> feedRates;
    std::optional<FeedRate> maxFeedRate;
    std::optional<FeedRate> rapidRate;
    std::optional<Length> maxDiameter; ///< the swing; of a saw the largest bar, of a drill the largest hole
    std::optional<Length> maxLength;   ///< between centres, or the table's travel, or the stroke
    std::optional<Length> maxWidth;
    std::optional<Length> leadScrewPitch;
    std::optional<Ratio> leadScrewThreadsPerInch;
    std::vector<int> gears; ///< a size listed twice is two gears
    std::optional<int> clearanceTeeth;
    std::optional<int> minPairTeeth;
    std::optional<int> minTrainTeeth;
    std::optional<int> maxPairs;
    std::optional<Ratio> fixedRatio;
    std::string dividingHead; ///< the id of one in the library
    std::optional<Length> kerf;
    std::optional<Ratio> returnRatio;
    std::optional<Length> wheelDiameter;
    std::optional<Length> wheelWidth;
    std::string source;
    Record extra;

    [[nodiscard]] std::optional<SpindleSpeed> slowest() const;
    [[nodiscard]] std::optional<SpindleSpeed> fastest() const;
    bool operator==(const Machine&) const = default;
};

void declareFields(Inputs& in, Machine& machine);

struct DividingHead {
    std::string id;
    std::string name;
    int headRatio = 40;
    std::vector<int> holeCircles;
    std::vector<int> gears; ///< none for a plain head
    std::string source;
    Record extra;

    bool operator==(const DividingHead&) const = default;
};

void declareFields(Inputs& in, DividingHead& head);

} // namespace swarf
