#include "mechanics/known_speeds.h"

#include "base/refusal.h"
#include "machining/cut_blocks.h"

namespace swarf {

KnownSpeeds completeSpeeds(const KnownSpeeds& given, Working& work)
{
    if (!given.diameter || (!given.cutting && !given.spindle))
        return given;
    if (given.cutting && given.spindle)
        refuse("spindle_speed", msg("With a diameter, one speed fixes the other. Give the cutting speed or the spindle "
                                    "speed, not both."));
    const Speeds speeds = chooseSpeeds({given.cutting, given.spindle}, *given.diameter, work);
    return {speeds.cutting, speeds.spindle, given.diameter};
}

DrivePower throughDrive(Power atCut, Ratio efficiency, Working& work)
{
    return {atCut, work.step(msg("Motor power"), "P_m = [P]/[η]", atCut / efficiency, atCut, efficiency)};
}

Power powerOfForce(Force force, CuttingSpeed speed, Working& work)
{
    return work.step<Power>(msg("Power at the cut"), "P = [F_c]·[v]/60000", force * speed, force, speed);
}

Power powerOfTorque(Torque torque, SpindleSpeed speed, Working& work)
{
    return work.step<Power>(msg("Power at the cut"), "P = π·[M]·[n]/30000", 2 * pi * torque * speed, torque, speed);
}

Torque torqueAtRim(Force force, Length diameter, Working& work)
{
    return work.step<Torque>(msg("Torque"), "M = [F_c]·[D]/2000", force * diameter / 2, force, diameter);
}

} // namespace swarf
