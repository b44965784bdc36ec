#pragma once

#include "base/value.h"
#include "units/quantity.h"

namespace swarf {

class Inputs;

/// The low and the high end of a recommendation, or empty where none is offered.
template <class T>
using Band = std::vector<T>;

template <class T>
[[nodiscard]] std::optional<T> middleOf(const Band<T>& band)
{
    return band.empty() ? std::nullopt : std::optional<T>((band.front() + band.back()) / 2);
}

/// Starting values for one tool material in one group of work materials. A record stands alone, so that a plan can
/// keep a copy and a new tool material or group is only a new record.
struct CuttingData {
    std::string id;
    std::string name;
    std::string cuttingGroup;
    std::string toolMaterial;
    Band<CuttingSpeed> turnSpeed;
    Band<CuttingSpeed> millSpeed;
    Band<CuttingSpeed> drillSpeed;
    Band<CuttingSpeed> reamSpeed;
    Band<CuttingSpeed> tapSpeed;
    Band<Feed> roughFeed;
    Band<Feed> finishFeed;
    Band<FeedPerTooth> faceMillFeed;
    Band<Ratio> endMillFeed; ///< a tooth, as a share of the diameter
    /// The largest diameter of each class of hole, and for each class the ends of its range of feed.
    std::vector<Length> holeDiameters;
    std::vector<Feed> drillFeedLow;
    std::vector<Feed> drillFeedHigh;
    std::vector<Feed> reamFeedLow;
    std::vector<Feed> reamFeedHigh;
    Band<Length> roughDepth;
    Band<Length> semiFinishDepth;
    Band<Length> finishDepth;
    /// Shares of the turning speed.
    std::optional<Ratio> groovingShare;
    std::optional<Ratio> threadingShare;
    std::optional<Ratio> shapingShare;
    std::optional<SpindleSpeed> manualThreadingSpeed; ///< the fastest at which a person can stop at the thread's end
    std::optional<CuttingSpeed> broachSpeed;
    std::optional<CuttingSpeed> wheelSpeed;
    std::optional<CuttingSpeed> workSpeed;
    std::optional<Ratio> taylorExponent;
    std::optional<Time> midSpeedLife; ///< of an edge at the middle of a range of speed
    std::string source;
    Record extra;

    bool operator==(const CuttingData&) const = default;
};

void declareFields(Inputs& in, CuttingData& data);

/// Null if there is none. "brazed_carbide", "indexable_carbide" and "uncoated_carbide" fall back on "carbide".
[[nodiscard]] const CuttingData* findCuttingData(const std::vector<CuttingData>& all, std::string_view cuttingGroup,
                                                 std::string_view toolMaterial);

} // namespace swarf
