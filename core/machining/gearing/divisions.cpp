#include "machining/gearing/divisions.h"

#include "base/refusal.h"
#include "machining/gearing/nearest_holes.h"
#include "machining/gearing/train_choice.h"

#include <algorithm>
#include <numeric>
#include <tuple>

namespace swarf {
namespace {

/// A steeper train drives the plate too hard. Engineering default.
constexpr int largestCorrection = 6;

/// Moving the crank by `turns` on the plate leaves `correction` = N − n·R turns for the plate to make.
struct Trial {
    bool fractional = false; ///< its assumed number of divisions
    ExactRatio correction;   ///< without its sign
    ExactRatio turns;
    bool plateFollows = false;

    [[nodiscard]] bool usable() const { return correction.top > 0 && correction <= ExactRatio{largestCorrection, 1}; }
};

Trial trialOf(ExactRatio turns, int divisions, int headRatio)
{
    const std::int64_t missing = headRatio * turns.bottom - divisions * turns.top;
    return {headRatio * turns.bottom % turns.top != 0, {std::abs(missing), turns.bottom}, turns, missing > 0};
}

std::vector<Trial> trialsFor(int divisions, const IndexHead& head)
{
    const std::vector<int> circles = head.circles();
    std::vector<Trial> trials;
    for (int bottom = 1; bottom <= circles.back(); ++bottom) {
        if (std::ranges::none_of(circles, [&](int circle) { return circle % bottom == 0; }))
            continue;
        const int first = std::max(1, (head.ratio - largestCorrection) * bottom / divisions);
        for (int top = first; top <= (head.ratio + largestCorrection) * bottom / divisions; ++top) {
            const Trial trial = trialOf({top, bottom}, divisions, head.ratio);
            if (std::gcd(top, bottom) == 1 && trial.usable())
                trials.push_back(trial);
        }
    }
    std::ranges::sort(trials, {},
                      [](const Trial& each) { return std::tie(each.fractional, each.correction, each.turns); });
    return trials;
}

DifferentialDrive driveOf(const Trial& trial, int headRatio, const GearTrain& gears)
{
    const auto pairs = static_cast<int>(gears.size() / 2);
    return {.settingTurns = trial.turns.value(),
            .assumedDivisions = ExactRatio{headRatio * trial.turns.bottom, trial.turns.top}.value(),
            .ratio = trial.correction.value(),
            .direction = trial.plateFollows ? IndexPlateSense::Same : IndexPlateSense::Opposite,
            .gears = gears,
            .pairs = pairs,
            .idlers = idlersNeeded(pairs, trial.plateFollows)};
}

std::pair<CrankSetting, DifferentialDrive> forcedDifferential(const DivisionsJob& job, int assumed)
{
    const ExactRatio turns = ExactRatio{job.head.ratio, assumed}.reduced();
    const Trial trial = trialOf(turns, job.divisions, job.head.ratio);
    if (assumed == job.divisions)
        refuse("assumed_divisions", msg("The assumed divisions must differ from the %1 wanted.", job.divisions));
    if (!trial.usable())
        refuse("assumed_divisions", msg("Assuming %1 divisions needs a ratio of %2, above the limit of %3. Assume a "
                                        "number nearer to %4.",
                                        assumed, trial.correction.value(), largestCorrection, job.divisions));
    const std::optional<CrankSetting> setting = crankSetting(turns, job.head.circles());
    if (!setting)
        refuse("assumed_divisions", msg("Assuming %1 divisions needs a %2-hole circle. Assume another number, or none.",
                                        assumed, turns.bottom));
    const std::optional<GearTrain> gears = GearSearch(job.kit).exactly(trial.correction);
    const ExactRatio ratio = trial.correction.reduced();
    if (!gears)
        refuse("assumed_divisions", msg("Assuming %1 divisions needs a train of exactly %2/%3, which these gears do "
                                        "not make. Assume another number, or none.",
                                        assumed, ratio.top, ratio.bottom));
    return {*setting, driveOf(trial, job.head.ratio, *gears)};
}

/// What is left to the owner of neither the circle nor the gears; empty if even that fails.
Text nearestHoleAdvice(const DivisionsJob& job)
{
    const auto [circle, error] = bestSingleCircle(job.divisions, job.head);
    if (job.head.ratio * circle < job.divisions)
        return {};
    return msg("With neither, the nearest holes of the %1 circle come within %2.", circle, writeSmallAngle(error));
}

std::pair<CrankSetting, DifferentialDrive> differentialFor(const DivisionsJob& job, const CircleDivision& result)
{
    if (job.assumedDivisions)
        return forcedDifferential(job, *job.assumedDivisions);
    const auto found = findDifferential(job.divisions, job.head, GearSearch(job.kit));
    if (found)
        return *found;
    if (crankSetting({job.head.ratio, job.divisions}, job.head.circles()))
        refuse("divisions",
               msg("These gears make no exact train for %1 divisions, but plain indexing needs none.", job.divisions));
    refuse("divisions",
           Text::list({msg("Dividing by %1 needs a %2-hole circle, or more change gears: these make no exact train.",
                           job.divisions, result.smallestCircle),
                       nearestHoleAdvice(job)},
                      " "));
}

void showDifferential(const DivisionsJob& job, const DifferentialDrive& drive, Working& work)
{
    const int head = job.head.ratio;
    const Ratio correction = drive.direction == IndexPlateSense::Same ? drive.ratio : -drive.ratio;
    work.chosen(msg("Assumed divisions"), "n_x", drive.assumedDivisions,
                job.assumedDivisions ? msg("as entered") : msg("the nearest that the plates and gears can make"));
    work.step(msg("Crank movement on the plate"), "R = [N]/[n_x]", drive.settingTurns, head, drive.assumedDivisions);
    work.step(msg("Turns of the plate for one of the work"), "x = [N] − [n]·[R]", correction, head, job.divisions,
              drive.settingTurns);
    ratioStep(drive.gears, work);
    work.step(msg("Check: crank and plate together"), "T = [R] + [x]/[n]",
              drive.settingTurns + correction / job.divisions, drive.settingTurns, correction, job.divisions);
    work.note(drive.direction == IndexPlateSense::Same ? msg("Unlock the plate: it must turn with the crank.")
                                                       : msg("Unlock the plate: it must turn against the crank."));
    adviseOnIdlers(job.kit, drive.gears, drive.idlers, work);
}

} // namespace

std::optional<std::pair<CrankSetting, DifferentialDrive>> findDifferential(int divisions, const IndexHead& head,
                                                                           const GearSearch& gears)
{
    for (const Trial& trial : trialsFor(divisions, head)) {
        if (const std::optional<GearTrain> train = gears.exactly(trial.correction))
            return std::pair(crankSettings(trial.turns, head.circles()).back(), driveOf(trial, head.ratio, *train));
    }
    return std::nullopt;
}

CircleDivision divideCircle(const DivisionsJob& job, Working& work)
{
    const int head = job.head.ratio;
    const ExactRatio turns = ExactRatio{head, job.divisions}.reduced();
    CircleDivision result{.smallestCircle = static_cast<int>(turns.bottom)};
    result.divisionAngle = work.step(msg("Angle of a division"), "θ = 360/[n]", 360_deg / job.divisions, job.divisions);
    result.crankTurns = work.step(msg("Turns of the crank"), "T = [N]/[n]", turns.value(), head, job.divisions);

    const std::vector<CrankSetting> plain = crankSettings(turns, job.head.circles());
    if (job.method == IndexingMethod::Plain && plain.empty())
        refuse("divisions",
               Text::list({msg("Dividing by %1 needs a %2-hole circle, or change gears for differential indexing.",
                               job.divisions, result.smallestCircle),
                           nearestHoleAdvice(job)},
                          " "));
    if (job.method == IndexingMethod::Plain ||
        (job.method == IndexingMethod::Automatic && !plain.empty() && !job.assumedDivisions)) {
        result.plainSettings = plain;
        result.setting = plain.back();
    } else {
        result.method = IndexingMethod::Differential;
        std::tie(result.setting, result.differential) = differentialFor(job, result);
        showDifferential(job, *result.differential, work);
    }
    if (result.setting.circle > 0)
        work.note(msg("Set the sector arms to enclose %1 holes: the one that the pin is in is not counted in the move.",
                      result.setting.holes + 1));
    if (job.tickList)
        result.positions = crankPositions(result.setting, job.divisions);
    return result;
}

} // namespace swarf
