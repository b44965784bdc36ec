#include "machining/taper_turning.h"

#include "base/refusal.h"
#include "machining/named_tapers.h"
#include "units/angle.h"
#include "units/rounding.h"

namespace swarf {
namespace {

/// A longer edge chatters.
constexpr Length formToolLimit(30);
/// At a steeper included angle the centres no longer seat in their holes.
constexpr Angle setOverLimit(20);

/// The job with its taper's name turned into numbers. A Morse taper's own sizes fill in for those not given.
TaperTurningJob withNameRead(TaperTurningJob job, Working& work)
{
    if (job.designation.empty())
        return job;
    const NamedTaper named = readTaperDesignation(job.designation);
    job.taper = work.chosen(msg("Taper"), "C", named.taper, Text::verbatim(job.designation));
    if (!job.length && !(job.largeDiameter && job.smallDiameter))
        job.length = named.length;
    if (!job.largeDiameter && !job.smallDiameter)
        job.largeDiameter = named.largeDiameter;
    return job;
}

TaperTurning coneOfDimensions(const TaperTurningJob& job, Working& work)
{
    const Text rule = msg("A taper needs both diameters and its length, or else its angle, taper or name.");
    if (!job.largeDiameter)
        refuse("large_diameter", rule);
    if (!job.smallDiameter)
        refuse("small_diameter", rule);
    if (!job.length)
        refuse("length", rule);
    const Ratio taper =
        work.step(msg("Taper"), "C = ([D] − [d])/[l]", (*job.largeDiameter - *job.smallDiameter) / *job.length,
                  *job.largeDiameter, *job.smallDiameter, *job.length);
    return {job.largeDiameter, job.smallDiameter, *job.length, taper};
}

TaperTurning coneOfSlope(const TaperTurningJob& job, const char* slopeInput, Working& work)
{
    TaperTurning cone{job.largeDiameter, job.smallDiameter};
    cone.taper = job.taper
                     ? *job.taper
                     : work.step(msg("Taper"), "C = 2·tan([α]/2)", 2 * tan(*job.includedAngle / 2), *job.includedAngle);
    if (job.largeDiameter && job.smallDiameter) {
        if (job.length)
            refuse(slopeInput, msg("Both diameters and the length already fix the taper. Leave one of the four out."));
        cone.length =
            work.step(msg("Length"), "l = ([D] − [d])/[C]", (*job.largeDiameter - *job.smallDiameter) / cone.taper,
                      *job.largeDiameter, *job.smallDiameter, cone.taper);
        return cone;
    }
    if (!job.length && !job.workLength)
        refuse("length", msg("The taper’s length is needed, or both diameters, or the length between centres."));
    cone.length = job.length ? *job.length
                             : work.estimated(msg("Length"), "l", *job.workLength, msg("the whole work is tapered"));
    const Length change = cone.length * cone.taper;
    if (job.smallDiameter)
        cone.largeDiameter = work.step(msg("Large diameter"), "D = [d] + [C]·[l]", *job.smallDiameter + change,
                                       *job.smallDiameter, cone.taper, cone.length);
    if (job.largeDiameter && exceeds(change, *job.largeDiameter))
        refuse("length", msg("This taper comes to a point after %1. Shorten it, or start from at least %2.",
                             *job.largeDiameter / cone.taper, change));
    if (job.largeDiameter)
        cone.smallDiameter =
            work.step(msg("Small diameter"), "d = [D] − [C]·[l]", std::max(0_mm, *job.largeDiameter - change),
                      *job.largeDiameter, cone.taper, cone.length);
    return cone;
}

TaperTurning coneOf(const TaperTurningJob& job, Working& work)
{
    if (job.largeDiameter && job.smallDiameter && *job.smallDiameter >= *job.largeDiameter)
        refuse("small_diameter",
               msg("The small diameter, %1, must be below the large one, %2.", *job.smallDiameter, *job.largeDiameter));
    if (job.includedAngle)
        return coneOfSlope(job, "included_angle", work);
    if (job.taper)
        return coneOfSlope(job, job.designation.empty() ? "taper" : "designation", work);
    return coneOfDimensions(job, work);
}

std::optional<Text> objectionToSetOver(const TaperTurningJob& job, const TaperTurning& cone)
{
    if (job.surface == TaperSurface::Internal)
        return msg("Work between centres cannot be bored.");
    if (!exceeds(setOverLimit, cone.includedAngle))
        return msg("Setting the tailstock over suits included angles below %1, not %2.", setOverLimit,
                   cone.includedAngle);
    if (cone.tailstockOffset && exceeds(*cone.tailstockOffset, job.maxOffset))
        return msg("The tailstock would have to move %1 and has %2; work up to %3 long would do.",
                   *cone.tailstockOffset, job.maxOffset, job.maxOffset / sin(cone.settingAngle));
    return std::nullopt;
}

/// Why `method` does not suit; empty if it does.
std::optional<Text> objectionTo(TaperMethod method, const TaperTurningJob& job, const TaperTurning& cone)
{
    if (method == TaperMethod::FormTool && !exceeds(formToolLimit, cone.length))
        return msg("A form tool suits tapers shorter than %1, not %2.", formToolLimit, cone.length);
    if (method == TaperMethod::CompoundRest && exceeds(cone.slantLength, job.compoundTravel))
        return msg("The compound rest needs %1 of travel and has %2; it would take %3 settings.", cone.slantLength,
                   job.compoundTravel, roundUp(cone.slantLength / job.compoundTravel));
    if (method == TaperMethod::Attachment && exceeds(cone.settingAngle, job.maxAttachmentAngle))
        return msg("The guide bar would have to swivel %1 and stops at %2.", cone.settingAngle, job.maxAttachmentAngle);
    return method == TaperMethod::TailstockOffset ? objectionToSetOver(job, cone) : std::nullopt;
}

void chooseMethod(const TaperTurningJob& job, TaperTurning& cone, Working& work)
{
    std::vector<Text> objections;
    for (const TaperMethod method :
         {TaperMethod::FormTool, TaperMethod::CompoundRest, TaperMethod::TailstockOffset, TaperMethod::Attachment}) {
        const std::optional<Text> objection = objectionTo(method, job, cone);
        if (!objection)
            cone.suitableMethods.push_back(method);
        else if (method == job.method)
            work.warn(*objection);
        else
            objections.push_back(*objection);
    }
    cone.method = job.method;
    if (!job.method && cone.suitableMethods.empty())
        work.warn(msg("No method suits this taper as it stands. %1", Text::list(objections, " ")));
    else if (!job.method)
        cone.method = cone.suitableMethods.front();
}

} // namespace

TaperTurning turnTaper(const TaperTurningJob& job, Working& work)
{
    const bool internal = job.surface == TaperSurface::Internal;
    TaperTurning cone = coneOf(withNameRead(job, work), work);
    if (job.workLength && exceeds(cone.length, *job.workLength))
        refuse("work_length", msg("The work, %1, is shorter than its taper, %2.", *job.workLength, cone.length));
    if (job.method == TaperMethod::TailstockOffset && internal)
        refuse("method", msg("Work between centres cannot be bored. Use the compound rest or the taper attachment."));
    if (job.method == TaperMethod::TailstockOffset && !job.workLength)
        refuse("work_length", msg("The tailstock’s offset depends on the length between centres, so that is needed."));

    cone.oneIn = 1 / cone.taper;
    cone.includedAngle = job.includedAngle ? *job.includedAngle
                                           : work.step(msg("Included angle"), "α = 2·atan([C]/2)",
                                                       2 * arcTan(cone.taper / 2), cone.taper);
    cone.settingAngle = work.step(msg("Setting angle"), "θ = [α]/2", cone.includedAngle / 2, cone.includedAngle);
    cone.slantLength = work.step(msg("Slant length"), "s = [l]/cos([θ])", cone.length / cos(cone.settingAngle),
                                 cone.length, cone.settingAngle);
    if (job.workLength && !internal) {
        const Length between = *job.workLength;
        cone.tailstockOffset = work.step(msg("Tailstock offset"), "h = [L]·sin([θ])", between * sin(cone.settingAngle),
                                         between, cone.settingAngle);
        cone.approximateOffset =
            work.step(msg("Offset by the shop rule"), "h_r = [L]·[C]/2", between * cone.taper / 2, between, cone.taper);
    }
    chooseMethod(job, cone, work);
    work.note(msg("Set the tool exactly at centre height, or the cone comes out hollow and at the wrong angle."));
    return cone;
}

} // namespace swarf
