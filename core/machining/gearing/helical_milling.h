#pragma once

#include "machining/gearing/index_head.h"
#include "machining/gearing/train_choice.h"

namespace swarf {

/// A form cutter is stamped with the normal module; Mehta's example takes the transverse one.
enum class HelixModulePlane : std::uint8_t { Normal, Transverse };

struct HelicalMillingJob {
    std::optional<Length> diameter;
    std::optional<Length> module;
    std::optional<int> teeth;
    HelixModulePlane modulePlane = HelixModulePlane::Normal;
    std::optional<Angle> helixAngle; ///< from the axis
    std::optional<Length> lead;
    Length tableScrewLead;
    std::optional<int> divisions;
    IndexHead head;
    TrainRequest train{{NamedGearSet::HeadGears}};
    bool tickList = false;
};

struct HelicalMilling {
    Length diameter;
    Length lead;
    Angle tableAngle;
    Length machineLead;
    ChosenTrain train;
    Length achievedLead;
    Length leadError;
    Angle achievedHelixAngle;
    Angle helixAngleError;
    std::optional<Ratio> equivalentTeeth;
    std::optional<int> divisions;
    std::optional<Ratio> crankTurns;
    std::optional<CrankSetting> setting;
    std::vector<CrankPosition> positions; ///< only if the tick list was asked for
};

/// Table angle, gears and indexing for a helical flute or gear on a universal mill. Source: Mehta, §1.5.2.
[[nodiscard]] HelicalMilling millHelix(const HelicalMillingJob& job, Working& work);

} // namespace swarf
