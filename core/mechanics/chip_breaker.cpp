#include "mechanics/chip_breaker.h"

#include "base/refusal.h"
#include "units/angle.h"
#include "units/rounding.h"

namespace swarf {
namespace {

std::optional<Length> contactLengthOf(const ChipBreakerJob& job, const ChipState& chip, Working& work)
{
    if (job.contactLength || !chip.shear || !chip.thickness)
        return job.contactLength;
    const Ratio reduction = chip.shear->reduction;
    if (job.contactRule == ContactRule::ChipThickness)
        return work.step(msg("Contact length"), "C = [K]·[ξ]·[h]", job.contactFactor * reduction * *chip.thickness,
                         job.contactFactor, reduction, *chip.thickness);
    const Length sticking = stickingLength(*chip.thickness, reduction, chip.rake, work);
    return work.step(msg("Contact length"), "C = 2·[C_1]", 2 * sticking, sticking);
}

BreakerObstacle stepOf(const ChipBreakerJob& job, Length contact, Working& work)
{
    const Length height = job.height;
    if (const auto distance = job.distance) {
        if (exceeds(height, *distance - contact))
            refuse("breaker_distance",
                   msg("At %1 the step is too near for the chip to climb. Set it at least %2 from the edge.", *distance,
                       contact + height));
        return {*distance, work.step<Length>(msg("Curl radius"), "r = ([L] − [C])²/(2·[H]) + [H]/2",
                                             squared(*distance - contact) / (2 * height) + height / 2, *distance,
                                             contact, height)};
    }
    const Length radius = *job.curlRadius;
    if (exceeds(height, radius))
        refuse("curl_radius", msg("A step %1 high cannot curl the chip tighter than a radius of %1.", height));
    return {work.step<Length>(msg("Distance of the breaker"), "L = [C] + √([H]·(2·[r] − [H]))",
                              contact + sqrt(height * (2 * radius - height)), contact, height, radius),
            radius};
}

BreakerObstacle plateOf(const ChipBreakerJob& job, Length contact, Working& work)
{
    const Length height = job.height;
    const Angle slope = job.angle;
    const Length nearest = contact + height * cot(slope);
    BreakerObstacle plate{job.distance.value_or(0_mm), job.curlRadius.value_or(0_mm)};
    if (!job.distance)
        plate.distance =
            work.step(msg("Distance of the breaker"), "L = [C] + [H]·cot [σ] + [r]·tan([σ]/2)",
                      nearest + plate.curlRadius * tan(slope / 2), contact, height, slope, plate.curlRadius);
    else if (exceeds(plate.distance, nearest))
        plate.curlRadius =
            work.step(msg("Curl radius"), "r = ([L] − [C] − [H]·cot [σ])·cot([σ]/2)",
                      (plate.distance - nearest) * cot(slope / 2), plate.distance, contact, height, slope);
    else
        refuse("breaker_distance",
               msg("At %1 the plate’s foot is under the chip. Set its top more than %2 from the edge.", plate.distance,
                   nearest));
    if (exceeds(plate.curlRadius * (1 - cos(slope)), height))
        work.warn(msg("The chip meets the plate’s top edge and not its slope, so the plate acts as a step."));
    return plate;
}

BreakerGroove grooveOf(const ChipBreakerJob& job, const ChipBreaker& result, Working& work)
{
    if (!job.chip.feed)
        refuse("feed", msg("A groove is sized by the feed, so the feed is needed."));
    const Feed feed = *job.chip.feed;
    BreakerGroove groove;
    if (exceeds(0.6_mm_rev, feed)) {
        groove.landMin =
            work.step(msg("Narrowest land"), "l_min = max([f] − 0.2, 0)", std::max(Length(feed) - 0.2_mm, 0_mm), feed);
        groove.landMax =
            work.step(msg("Widest land"), "l_max = max([f] − 0.1, 0)", std::max(Length(feed) - 0.1_mm, 0_mm), feed);
    } else {
        groove.landMin = work.step(msg("Land"), "l = [f]", Length(feed), feed);
        groove.landMax = groove.landMin;
    }
    if (const auto width = result.chip.width) {
        groove.lengthMin = work.step(msg("Shortest groove"), "L_min = [b] + 1.5", *width + 1.5_mm, *width);
        groove.lengthMax = work.step(msg("Longest groove"), "L_max = [b] + 2", *width + 2_mm, *width);
    }
    if (!exceeds(groove.landMax, 0_mm))
        work.warn(msg("A feed of %1 leaves no land in front of the groove, so the edge is weak.", feed));
    else if (result.contactLength && !exceeds(*result.contactLength, groove.landMax))
        work.warn(msg("The chip leaves the face after %1, before the land ends, and may never enter the groove.",
                      *result.contactLength));
    work.note(msg("Stop the groove %1 to %2 short of the minor edge.", 0.1_mm, 0.5_mm));
    return groove;
}

} // namespace

ChipBreaker placeChipBreaker(const ChipBreakerJob& job, Working& work)
{
    ChipBreaker result{.chip = chipStateOf(job.chip, work)};
    result.contactLength = contactLengthOf(job, result.chip, work);
    if (job.scheme == BreakerScheme::Groove)
        result.groove = grooveOf(job, result, work);
    else if (!result.contactLength)
        refuse("contact_length",
               msg("The contact length is needed, or the feed and a measure of the chip to estimate it from."));
    else if (!job.distance && !job.curlRadius)
        refuse("breaker_distance", msg("The breaker’s distance or the curl radius is needed."));
    else
        result.obstacle = (job.scheme == BreakerScheme::Step ? stepOf : plateOf)(job, *result.contactLength, work);

    if (const auto rate = job.removalRate)
        result.bulk = {work.step(msg("Bin filled by long chips"), "Q_l = 50·[Q]", 50 * *rate, *rate),
                       work.step(msg("Bin filled by wound chips"), "Q_w = 15·[Q]", 15 * *rate, *rate),
                       work.step(msg("Bin filled by broken chips"), "Q_b = 3·[Q]", 3 * *rate, *rate)};
    return result;
}

} // namespace swarf
