#include "tooling/broach/broach_blank.h"

#include "base/refusal.h"
#include "tooling/broach/broach_tables.h"

namespace swarf {
namespace {

constexpr Length largestAllowance = 25_mm;

Length roundStart(const BroachDesignJob& job, BroachBlank& blank, Working& work)
{
    const Length d = job.diameter;
    const Length root(sqrt(job.length.value()));
    const Length least =
        work.step(msg("Least allowance"), "A_{min} = 0.005·[D] + 0.1·√[L]", 0.005 * d + 0.1 * root, d, job.length);
    const Length most =
        work.step(msg("Greatest allowance"), "A_{max} = 0.005·[D] + 0.2·√[L]", 0.005 * d + 0.2 * root, d, job.length);
    blank.leastAllowance = least;
    blank.mostAllowance = most;
    const Length start =
        givenOrChosen(work, job.initialDiameter, msg("Hole before broaching"), "D_0", roundDownTo(d - least, 0.1_mm),
                      msg("the least allowance of Mehta, Eq. 6.19, to a tenth"));
    if (exceeds(least, d - start) || exceeds(d - start, most))
        work.warn(msg("The allowance, %1, is outside the usual %2 to %3 for this hole.", d - start, least, most));
    return start;
}

Length splineStart(const BroachDesignJob& job)
{
    if (!job.initialDiameter)
        refuse("initial_diameter", msg("A spline broach needs the diameter of the hole before broaching."));
    if (!exceeds(pi * *job.initialDiameter, job.splines * job.slotWidth))
        refuse("slot_width",
               msg("%1 slots of %2 do not fit round a hole of %3.", job.splines, job.slotWidth, *job.initialDiameter));
    return *job.initialDiameter;
}

void addKeywaySizes(const BroachDesignJob& job, Length oversize, BroachBlank& blank, Working& work)
{
    const Length d = job.diameter;
    const Length width = job.slotWidth;
    if (!exceeds(d, width))
        refuse("slot_width", msg("The keyway, %1, must be narrower than the bore, %2.", width, d));
    if (job.bodyHeight && !exceeds(d, *job.bodyHeight))
        refuse("body_height", msg("A bar %1 high does not enter a bore of %2.", *job.bodyHeight, d));
    blank.startSize =
        givenOrEstimated(work, job.bodyHeight, msg("Height of the bar"), "H_0", 0.7 * d, msg("0.7 of the bore"));
    blank.bodyWidth =
        givenOrChosen(work, job.bodyWidth, msg("Width of the bar"), "B", width, msg("as wide as the keyway"));
    blank.finalSize =
        work.step<Length>(msg("Size of the last tooth"), "H = [H_0] + [t_k] + ([D] − √([D]² − [b]²))/2 + [o]",
                          blank.startSize + job.keywayDepth + (d - sqrt(squared(d) - squared(width))) / 2 + oversize,
                          blank.startSize, job.keywayDepth, d, width, oversize);
}

void addSizes(const BroachDesignJob& job, BroachBlank& blank, Working& work)
{
    // A broach cuts large by about 0.35 of the tolerance.
    const Length oversize =
        work.step(msg("Size above nominal"), "o = [EI] + 0.65·[IT]", job.lowerDeviation + 0.65 * job.holeTolerance,
                  job.lowerDeviation, job.holeTolerance);
    if (job.shape == BroachShape::Keyway) {
        addKeywaySizes(job, oversize, blank, work);
        return;
    }
    blank.startSize = job.shape == BroachShape::Round ? roundStart(job, blank, work) : splineStart(job);
    blank.finalSize =
        work.step(msg("Size of the last tooth"), "D_f = [D] + [o]", job.diameter + oversize, job.diameter, oversize);
}

void addSections(const BroachDesignJob& job, BroachBlank& blank, Working& work)
{
    const bool keyway = job.shape == BroachShape::Keyway;
    const char* stockInput = keyway ? "keyway_depth" : "initial_diameter";
    if (!exceeds(blank.startSize, 0_mm))
        refuse(stockInput, msg("The usual allowance leaves no hole to start from. Enter the size before broaching."));
    blank.semiFinishingAllowance = givenOrChosen(work, job.semiFinishingAllowance, msg("Semi-finishing allowance"), "x",
                                                 keyway ? 0.05_mm : 0.1_mm, msg("Mehta, §6.5"));
    const bool sizesBore =
        job.shape == BroachShape::Spline && job.minorDiameter && !nearlyEqual(*job.minorDiameter, blank.startSize);
    if (sizesBore)
        blank.sections.push_back({BroachShape::Round, blank.startSize, *job.minorDiameter});
    blank.sections.push_back({job.shape, sizesBore ? *job.minorDiameter : blank.startSize, blank.finalSize});
    for (const BroachSection& section : blank.sections) {
        if (!exceeds(section.to - section.from, blank.semiFinishingAllowance))
            refuse(sizesBore ? "minor_diameter" : stockInput,
                   msg("From %1 to %2 there is nothing for the roughing teeth to cut. Leave more than %3.",
                       section.from, section.to, blank.semiFinishingAllowance));
    }
    const Length allowance = work.step(msg("Allowance"), "A = [D_f] − [D_0]", blank.finalSize - blank.startSize,
                                       blank.finalSize, blank.startSize);
    if (exceeds(allowance, largestAllowance))
        refuse(stockInput, msg("An allowance of %1 is too much to broach. Machine it down to %2 or less first.",
                               allowance, largestAllowance));
}

void addShank(const BroachDesignJob& job, BroachBlank& blank, Working& work)
{
    if (!job.gripLength || !job.platenThickness || !job.flangeThickness) {
        const Length usual = job.action == BroachAction::Pull ? 180_mm : 0_mm;
        blank.shankLength = givenOrChosen(work, job.shankLength, msg("Shank length"), "l_s", usual, msg("Mehta, §6.5"));
        return;
    }
    const Length neck = work.step(msg("Neck"), "l_n = 15 + [b_p] + [b_f] − [l_t]",
                                  15_mm + *job.platenThickness + *job.flangeThickness - job.taperLength,
                                  *job.platenThickness, *job.flangeThickness, job.taperLength);
    if (!exceeds(neck, 0_mm))
        refuse("taper_length",
               msg("A taper of %1 leaves no neck. Make it shorter than %2.", job.taperLength, neck + job.taperLength));
    blank.neckLength = neck;
    blank.shankLength =
        job.shankLength ? *job.shankLength
                        : work.step(msg("Shank length"), "l_s = [l_g] + [l_n] + [l_t]",
                                    *job.gripLength + neck + job.taperLength, *job.gripLength, neck, job.taperLength);
}

} // namespace

BroachBlank broachBlankFor(const BroachDesignJob& job, Working& work)
{
    BroachBlank blank{.rearSupportLength = job.rearSupportLength};
    addSizes(job, blank, work);
    addSections(job, blank, work);
    if (job.pitch && exceeds(*job.pitch, job.length))
        refuse("pitch", msg("At a pitch of %1, work %2 long drops between the teeth. Use a finer pitch.", *job.pitch,
                            job.length));
    addShank(job, blank, work);
    blank.rearPilotLength =
        givenOrChosen(work, job.rearPilotLength, msg("Rear pilot"), "l_r", std::max(20_mm, 0.6 * job.length),
                      msg("0.6 of the length, and 20 mm at least; Mehta, §6.5"));
    blank.allowableStress = givenOrChosen(
        work, job.allowableStress, msg("Allowable stress"), "σ_a", broachAllowableStress(job.shape),
        job.shape == BroachShape::Spline ? msg("as for a round broach in Mehta, Table 6.17") : mehtaTable("6.17"));
    const int slenderness = job.action == BroachAction::Pull ? 40 : 15;
    const Length longest = work.step(msg("Longest practical broach"), "L_{max} = [k]·[D_f]",
                                     slenderness * blank.finalSize, slenderness, blank.finalSize);
    blank.lengthLimit = std::min(longest, job.machineStroke.value_or(longest));
    return blank;
}

} // namespace swarf
