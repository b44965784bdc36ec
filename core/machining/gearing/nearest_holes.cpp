#include "machining/gearing/nearest_holes.h"

#include "base/refusal.h"
#include "units/angle.h"
#include "units/rounding.h"

#include <numeric>

namespace swarf {
namespace {

/// One minute of arc, as for indexing an angle. Engineering default.
constexpr Angle noticeableError(1.0 / 60);

CrankPosition nearestOn(int circle, int division, const NearestHolesJob& job)
{
    const std::int64_t wanted = std::int64_t{division} * job.head.ratio * circle;
    const std::int64_t holes = (2 * wanted + job.divisions) / (std::int64_t{2} * job.divisions);
    const ExactRatio turnsOut{holes * job.divisions - wanted, std::int64_t{job.divisions} * circle};
    return {.division = division,
            .angle = 360_deg * division / job.divisions,
            .totalTurns = static_cast<int>(holes / circle),
            .hole = static_cast<int>(holes % circle),
            .circle = circle,
            .error = 360_deg * turnsOut.value() / job.head.ratio};
}

std::vector<CrankPosition> positionsOn(const std::vector<int>& circles, int firstCircle, const NearestHolesJob& job)
{
    std::vector<CrankPosition> positions;
    CrankPosition before{.circle = firstCircle};
    for (int division = 1; division <= job.divisions; ++division) {
        // The pin stays on its circle unless another is really nearer.
        CrankPosition best = nearestOn(before.circle, division, job);
        for (const int circle : circles) {
            const CrankPosition other = nearestOn(circle, division, job);
            if (exceeds(abs(best.error), abs(other.error)))
                best = other;
        }
        best.passes = best.totalTurns - before.totalTurns;
        positions.push_back(best);
        before = best;
    }
    return positions;
}

void measureErrors(NearestHoles& result)
{
    Angle before;
    result.circle = result.positions.front().circle;
    for (const CrankPosition& position : result.positions) {
        result.largestError = std::max(result.largestError, abs(position.error));
        result.largestSpacingError = std::max(result.largestSpacingError, abs(position.error - before));
        before = position.error;
        if (position.circle != result.circle)
            result.circle.reset();
    }
    result.exact = result.largestError == 0_deg;
}

} // namespace

std::pair<int, Angle> bestSingleCircle(int divisions, const IndexHead& head)
{
    // The true places fall on every multiple of 1/q of a space, so the worst lies ⌊q/2⌋/q of a space from a hole.
    std::pair<int, Angle> best{0, 360_deg};
    for (const int circle : head.circles()) {
        const int parts = divisions / std::gcd(divisions, head.ratio * circle);
        const int worst = parts / 2;
        const Angle error = 360_deg * worst / parts / circle / head.ratio;
        if (error <= best.second)
            best = {circle, error};
    }
    return best;
}

NearestHoles divideByNearestHoles(const NearestHolesJob& job, Working& work)
{
    const int head = job.head.ratio;
    const std::vector<int> circles = job.head.circles();
    const auto [single, singleError] = bestSingleCircle(job.divisions, job.head);
    if (head * circles.back() < job.divisions)
        refuse("divisions", msg("%1 divisions lie closer together than the holes. They need a circle of at least %2 "
                                "holes, or change gears.",
                                job.divisions, roundUp(static_cast<Ratio>(job.divisions) / head)));
    NearestHoles result;
    result.crankTurns = work.step(msg("Turns of the crank for a division"), "T = [N]/[n]",
                                  ExactRatio{head, job.divisions}.value(), head, job.divisions);
    result.positions = positionsOn(job.use == CircleUse::OneCircle ? std::vector{single} : circles, single, job);
    measureErrors(result);
    work.chosen(msg("Largest error"), "δ", result.largestError, msg("the worst line of the list"));
    if (job.diameter)
        result.largestArcError =
            work.step(msg("Largest error at the diameter"), "e = π·[D]·[δ]/360",
                      *job.diameter / 2 * radians(result.largestError), *job.diameter, result.largestError);
    if (exceeds(result.largestError, noticeableError))
        work.warn(msg("A division may be %1 from its place. An exact one needs a %2-hole circle, or change gears.",
                      writeSmallAngle(result.largestError), job.divisions / std::gcd(job.divisions, head)));
    work.note(msg("Mark the starting hole as 0 and count every hole from it. Always crank forwards."));
    if (!result.circle)
        work.note(msg("The list changes circle, so all circles must have their hole 0 in one line, and the spindle "
                      "must be locked while a plate is changed. Keeping to the %1 circle is simpler, and within %2.",
                      single, writeSmallAngle(singleError)));
    return result;
}

} // namespace swarf
