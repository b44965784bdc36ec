#include "machining/gearing/angle_indexing.h"

#include "base/refusal.h"
#include "units/rounding.h"

namespace swarf {
namespace {

constexpr Angle negligibleError(1e-6);
/// One minute of arc. Engineering default.
constexpr Angle noticeableError(1.0 / 60);

/// Of two that are equally near, the smaller.
ExactRatio nearestMovement(Ratio turns, const std::vector<int>& circles)
{
    ExactRatio best;
    for (const int circle : circles) {
        const int below = roundDown(turns * circle);
        for (const ExactRatio other : {ExactRatio{below, circle}, ExactRatio{below + 1, circle}}) {
            const Ratio gain = abs(best.value() - turns) - abs(other.value() - turns);
            if (gain > slack || (gain > -slack && other < best))
                best = other;
        }
    }
    return best;
}

} // namespace

AngleIndexing indexAngle(const AngleIndexingJob& job, Working& work)
{
    const int head = job.head.ratio;
    const std::vector<int> circles = job.head.circles();
    AngleIndexing result;
    result.crankTurns =
        work.step(msg("Turns of the crank"), "T = [θ]·[N]/360", job.angle / 360_deg * head, job.angle, head);
    const ExactRatio movement = nearestMovement(result.crankTurns, circles);
    if (movement.top == 0)
        refuse("angle", msg("The smallest step of this head is %1, one hole of the %2 circle. A finer one needs a "
                            "larger circle or a higher ratio.",
                            writeSmallAngle(360_deg / head / circles.back()), circles.back()));
    const CrankSetting setting = crankSettings(movement, circles).back();
    result.setting = setting;
    result.settingTurns = setting.circle == 0
                              ? movement.value()
                              : work.step(msg("Nearest movement on the plates"), "R = [w] + [h]/[c]", movement.value(),
                                          setting.wholeTurns, setting.holes, setting.circle);
    result.achievedAngle = work.step(msg("Angle turned"), "θ_a = 360·[R]/[N]", 360_deg * result.settingTurns / head,
                                     result.settingTurns, head);
    result.exact = abs(result.achievedAngle - job.angle) < negligibleError;
    if (!result.exact)
        result.angleError = work.step(msg("Error"), "Δθ = [θ_a] − [θ]", result.achievedAngle - job.angle,
                                      result.achievedAngle, job.angle);
    result.nearestDivisions = work.chosen(msg("Nearest whole number of divisions"), "n",
                                          roundNearest(360_deg / job.angle), msg("360°/θ, rounded"));
    result.nearestDivisionsError =
        work.step(msg("Error of dividing by that"), "Δθ_n = 360/[n] − [θ]",
                  360_deg / result.nearestDivisions - job.angle, result.nearestDivisions, job.angle);
    if (exceeds(abs(result.angleError), noticeableError))
        work.warn(msg("The nearest hole is %1 out, more than a minute of arc. Other circles may come closer.",
                      writeSmallAngle(abs(result.angleError))));
    if (result.nearestDivisions > 1 && exceeds(abs(result.angleError), abs(result.nearestDivisionsError)))
        work.note(msg("Dividing the circle by %1 comes closer, to %2: see “Divide a circle”.", result.nearestDivisions,
                      writeSmallAngle(abs(result.nearestDivisionsError))));
    return result;
}

} // namespace swarf
