#pragma once

#include "machining/gearing/thread_designation.h"
#include "machining/gearing/train_choice.h"

namespace swarf {

/// What lies between the spindle and the carriage, apart from the change gears.
struct LeadScrewDrive {
    std::optional<Length> pitch;
    std::optional<Ratio> threadsPerInch;
    int starts = 1;
    Ratio fixedRatio = 1; ///< turns of the first gear for one of the spindle

    /// Refuses `lead_screw_pitch` if neither pitch is known.
    [[nodiscard]] StatedPitch statedPitch() const;
    /// The exact ratio of the train that cuts this thread.
    [[nodiscard]] ExactRatio ratioFor(const StatedPitch& thread, int threadStarts) const;
};

struct ChangeGearsJob {
    // One of these six.
    std::string designation;
    std::optional<Length> pitch;
    std::optional<Ratio> threadsPerInch;
    std::optional<Length> module;
    std::optional<Ratio> diametralPitch;
    std::optional<Ratio> requiredRatio;

    int starts = 1;
    std::optional<Length> length;
    std::optional<SpindleSpeed> spindleSpeed;
    LeadScrewDrive screw;
    TrainRequest train;
};

struct GearedThread {
    Length pitch;
    Length lead;
    Length achievedLead;
    Length leadError;
    std::optional<Length> cumulativeError;
    Ratio speedRatio = 0; ///< spindle : lead screw
    std::optional<SpindleSpeed> leadScrewSpeed;
    std::optional<Angle> startAngle;
    std::optional<int> startIndexTeeth;
};

struct ChangeGears {
    ChosenTrain train;
    std::optional<GearedThread> thread; ///< absent when only a ratio was asked for
    DriveHand hand = DriveHand::Right;
};

/// The train that cuts a thread most truly, and the error that is left. Source: Mehta, Eq. 1.10 to 1.14.
[[nodiscard]] ChangeGears findChangeGears(const ChangeGearsJob& job, Working& work);

} // namespace swarf
