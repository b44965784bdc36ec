#pragma once

#include "base/working.h"
#include "machining/gearing/gear_search.h"

// The part that threading and helical milling share: from a ratio to the train to mount, with its warnings.

namespace swarf {

enum class DriveHand : std::uint8_t { Right, Left };

/// Above this error a thread binds in a long nut. Engineering default.
inline constexpr Ratio usualRatioError = 0.001;

struct TrainRequest {
    ChangeGearKit kit;
    DriveHand hand = DriveHand::Right;
    bool reversedDrive = false; ///< a tumbler, fixed gears or a left-hand screw already reverse the motion
    GearTrain checkGears;       ///< evaluated in place of a search
};

struct RunnerUpTrain {
    GearTrain gears;
    Ratio relativeError = 0;
};

struct ChosenTrain {
    Ratio requiredRatio = 0;
    Ratio ratio = 0;
    Ratio relativeError = 0; ///< without its sign; 0 when exact
    bool exact = false;
    GearTrain gears;
    int pairs = 0;
    int idlers = 0;
    bool fits = false;
    bool inSet = false;
    std::vector<RunnerUpTrain> alternatives;
};

/// |ratio/required − 1|, and 0 below 1e-9.
[[nodiscard]] Ratio ratioError(Ratio ratio, Ratio required);

/// Refuses three pairs from more than 30 gears.
void checkGearKit(const ChangeGearKit& kit);

/// `required` is `target` as a double, which it keeps even where no train comes near it.
[[nodiscard]] ChosenTrain chooseTrain(const TrainRequest& request, ExactRatio target, Ratio required, Working& work,
                                      const GearSearch::FirstGearTest& preferred = {});

/// Warns of an error above `usualRatioError`, and names one gear that would cure it, if there is one.
void warnOfRatioError(const TrainRequest& request, ExactRatio target, const ChosenTrain& train, Working& work);

/// Records the ratio of `train` in the working.
Ratio ratioStep(const GearTrain& train, Working& work);

/// The reminder to check the direction by hand, and a warning if too few gears are left for the idlers.
void adviseOnIdlers(const ChangeGearKit& kit, const GearTrain& train, int idlers, Working& work);

} // namespace swarf
