#include "machining/cut_blocks.h"

#include "base/refusal.h"
#include "units/angle.h"
#include "units/rounding.h"

namespace swarf {

SpindleSpeed spindleSpeedFor(CuttingSpeed speed, Length diameter)
{
    return speed / (pi * diameter);
}

CuttingSpeed cuttingSpeedAt(SpindleSpeed speed, Length diameter)
{
    return pi * diameter * speed;
}

SpindleSpeed onMachineSteps(SpindleSpeed wanted, const std::vector<SpindleSpeed>& steps, Working& work)
{
    if (steps.empty())
        return wanted;
    const SpindleSpeed step = nearestStep(steps, wanted);
    if (exceeds(step, stepTolerance * wanted))
        work.warn(msg("The machine’s lowest speed, %1, is above the %2 wanted.", step, wanted));
    return work.estimated(msg("Speed to set"), "n", step,
                          msg("the machine’s highest step up to 5 % above the speed wanted"));
}

Speeds chooseSpeeds(const SpeedRequest& request, Length diameter, Working& work)
{
    SpindleSpeed spindle = request.spindleSpeed.value_or(0_rpm);
    if (request.cuttingSpeed) {
        const CuttingSpeed wanted = *request.cuttingSpeed;
        spindle = work.step(msg("Spindle speed"), "n = 1000·[v]/(π·[D])", spindleSpeedFor(wanted, diameter), wanted,
                            diameter);
        if (request.steps.empty())
            return {spindle, wanted};
        spindle = onMachineSteps(spindle, request.steps, work);
    }
    return {spindle, work.step(msg("Cutting speed"), "v = π·[D]·[n]/1000", cuttingSpeedAt(spindle, diameter), diameter,
                               spindle)};
}

Passes splitIntoPasses(const PassRequest& request, Working& work)
{
    if (!request.allowance || !request.depthOfCut)
        return {1, request.allowance ? request.allowance : request.depthOfCut};
    const Length layer = *request.allowance;
    const Length most = *request.depthOfCut;
    const int count = work.step(msg("Passes"), "i = ⌈[h]/[t_max]⌉", std::max(1, roundUp(layer / most)), layer, most);
    if (count > mostPasses)
        refuse("depth_of_cut",
               msg("Taking %1 at %2 a pass needs more than %3 passes. Take a deeper cut.", layer, most, mostPasses));
    return {count, work.step(msg("Depth of each pass"), "t = [h]/[i]", layer / count, layer, count)};
}

Length edgeEntry(Length depth, Angle cuttingEdgeAngle, Working& work)
{
    const Length entry = depth * abs(cot(cuttingEdgeAngle));
    if (entry == 0_mm)
        return entry;
    return work.step(msg("Entry of the edge"), "l_e = [t]·|cot [φ]|", entry, depth, cuttingEdgeAngle);
}

Length passTravel(Length length, Length entry, const Overruns& overruns, bool through, Working& work)
{
    const auto [approach, overtravel] = overruns;
    if (!through)
        return work.step(msg("Travel"), "L = [l] + [l_a] + [l_e]", length + approach + entry, length, approach, entry);
    return work.step(msg("Travel"), "L = [l] + [l_a] + [l_e] + [l_o]", length + approach + entry + overtravel, length,
                     approach, entry, overtravel);
}

Time totalTime(Time machining, int cuts, Length travel, const Idle& idle, Working& work)
{
    const Time setting = idle.settingTime;
    if (idle.rapidRate) {
        const FeedRate rapid = *idle.rapidRate;
        return work.step(msg("Total time"), "T = [T_m] + [i]·([T_s] + [L]/[F_r])",
                         machining + cuts * (setting + travel / rapid), machining, cuts, setting, travel, rapid);
    }
    if (setting == 0_min)
        return machining;
    return work.step(msg("Total time"), "T = [T_m] + [i]·[T_s]", machining + cuts * setting, machining, cuts, setting);
}

} // namespace swarf
