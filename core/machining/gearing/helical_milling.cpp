#include "machining/gearing/helical_milling.h"

#include "base/refusal.h"
#include "units/angle.h"
#include "units/rounding.h"

namespace swarf {
namespace {

// Engineering defaults.
constexpr Angle usualTableSwivel(45);
constexpr Angle usualFluteError(0.1);

/// A gear of a normal module, whose diameter grows with its helix angle.
void addNormalGear(const HelicalMillingJob& job, Length module, int teeth, HelicalMilling& result, Working& work)
{
    if (job.lead) {
        const Length shortest = pi * module * teeth;
        if (!exceeds(*job.lead, shortest))
            refuse("lead", msg("The lead of this gear must be above π·m·z, which is %1.", shortest));
        result.tableAngle = work.step(msg("Helix angle"), "β = asin(π·[m]·[z]/[L])", arcSin(shortest / *job.lead),
                                      module, teeth, *job.lead);
    }
    result.diameter = work.step(msg("Pitch diameter"), "D = [m]·[z]/cos([β])", module * teeth / cos(result.tableAngle),
                                module, teeth, result.tableAngle);
}

HelicalMilling helixOf(const HelicalMillingJob& job, Working& work)
{
    if (job.module && !job.teeth)
        refuse("teeth", msg("A gear given by its module needs its number of teeth."));
    HelicalMilling result{.tableAngle = job.helixAngle.value_or(0_deg)};
    if (job.module && job.modulePlane == HelixModulePlane::Normal) {
        addNormalGear(job, *job.module, *job.teeth, result, work);
    } else {
        result.diameter = job.module ? work.step(msg("Pitch diameter"), "D = [m]·[z]", *job.module * *job.teeth,
                                                 *job.module, *job.teeth)
                                     : *job.diameter;
        if (job.lead)
            result.tableAngle = work.step(msg("Helix angle"), "β = atan(π·[D]/[L])",
                                          arcTan(pi * result.diameter / *job.lead), result.diameter, *job.lead);
    }
    result.lead = job.lead ? *job.lead
                           : work.step(msg("Lead"), "L = π·[D]/tan([β])", pi * result.diameter / tan(result.tableAngle),
                                       result.diameter, result.tableAngle);
    return result;
}

void addGears(const HelicalMillingJob& job, HelicalMilling& result, Working& work)
{
    const int head = job.head.ratio;
    result.machineLead =
        work.step(msg("Lead of the machine"), "L_m = [N]·[S]", job.tableScrewLead * head, head, job.tableScrewLead);
    const Ratio required = work.step(msg("Ratio required"), "i_r = [L_m]/[L]", result.machineLead / result.lead,
                                     result.machineLead, result.lead);
    const ExactRatio target =
        ExactRatio::ofDecimals({job.tableScrewLead.value(), static_cast<double>(head)}, {result.lead.value()});
    result.train = chooseTrain(job.train, target, required, work);
    result.achievedLead = work.step(msg("Lead that is cut"), "L_a = [L_m]/[i]", result.machineLead / result.train.ratio,
                                    result.machineLead, result.train.ratio);
    result.achievedHelixAngle =
        work.step(msg("Helix angle that is cut"), "β_a = atan(π·[D]/[L_a])",
                  arcTan(pi * result.diameter / result.achievedLead), result.diameter, result.achievedLead);
    if (!result.train.exact) {
        result.leadError = result.achievedLead - result.lead;
        result.helixAngleError = result.achievedHelixAngle - result.tableAngle;
    }
    if (job.module)
        warnOfRatioError(job.train, target, result.train, work);
    else if (exceeds(abs(result.helixAngleError), usualFluteError))
        work.warn(msg("The flute comes out at %1, not %2. More gears would come closer.", result.achievedHelixAngle,
                      result.tableAngle));
}

void addIndexing(const HelicalMillingJob& job, int divisions, HelicalMilling& result, Working& work)
{
    const ExactRatio turns = ExactRatio{job.head.ratio, divisions}.reduced();
    result.crankTurns = work.step(msg("Turns of the crank"), "T = [N]/[n]", turns.value(), job.head.ratio, divisions);
    result.setting = crankSetting(turns, job.head.circles());
    if (!result.setting)
        work.warn(msg("Dividing by %1 needs a %2-hole circle: the drive to the plate is in use, so there is no "
                      "differential indexing.",
                      divisions, turns.bottom));
    else if (job.tickList)
        result.positions = crankPositions(*result.setting, divisions);
}

} // namespace

HelicalMilling millHelix(const HelicalMillingJob& job, Working& work)
{
    HelicalMilling result = helixOf(job, work);
    addGears(job, result, work);
    if (job.module)
        result.equivalentTeeth = work.step(msg("Teeth to choose the cutter for"), "z_v = [z]/(cos([β]))³",
                                           *job.teeth / cubed(cos(result.tableAngle)), *job.teeth, result.tableAngle);
    result.divisions = job.divisions ? job.divisions : job.teeth;
    if (result.divisions)
        addIndexing(job, *result.divisions, result, work);
    if (exceeds(result.tableAngle, usualTableSwivel))
        work.warn(msg("Few tables swivel past %1. For %2 leave the table square and swivel a vertical head.",
                      usualTableSwivel, result.tableAngle));
    return result;
}

} // namespace swarf
