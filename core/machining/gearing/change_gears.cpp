#include "machining/gearing/change_gears.h"

#include "base/refusal.h"
#include "units/rounding.h"

namespace swarf {
namespace {

DesignatedThread threadOf(const ChangeGearsJob& job)
{
    DesignatedThread thread;
    if (job.pitch)
        thread.pitch = {PitchSystem::Millimetres, job.pitch->value()};
    else if (job.threadsPerInch)
        thread.pitch = {PitchSystem::ThreadsPerInch, *job.threadsPerInch};
    else if (job.module)
        thread.pitch = {PitchSystem::Module, job.module->value()};
    else if (job.diametralPitch)
        thread.pitch = {PitchSystem::DiametralPitch, *job.diametralPitch};
    else
        thread = readThreadDesignation(job.designation);
    if (thread.starts > 1 && job.starts > 1 && thread.starts != job.starts)
        refuse("starts", msg("The thread’s name gives %1 starts, not %2.", thread.starts, job.starts));
    thread.starts = std::max(thread.starts, job.starts);
    return thread;
}

Length pitchStep(const StatedPitch& pitch, Working& work)
{
    switch (pitch.system) {
    case PitchSystem::ThreadsPerInch:
        return work.step(msg("Pitch"), "p = 25.4/[TPI]", pitch.length(), pitch.number);
    case PitchSystem::Module:
        return work.step(msg("Pitch"), "p = π·[m]", pitch.length(), pitch.number);
    case PitchSystem::DiametralPitch:
        return work.step(msg("Pitch"), "p = 25.4·π/[DP]", pitch.length(), pitch.number);
    case PitchSystem::Millimetres:
        break;
    }
    return pitch.length();
}

Length screwLeadStep(const LeadScrewDrive& screw, Working& work)
{
    const StatedPitch pitch = screw.statedPitch();
    const char* equation = screw.pitch ? "S = [p_s]·[k_s]" : "S = 25.4/[TPI_s]·[k_s]";
    return work.step(msg("Lead of the lead screw"), equation, pitch.length() * screw.starts, pitch.number,
                     screw.starts);
}

/// The teeth by which the first gear is moved on between starts, if that is a whole number.
std::optional<int> teethBetweenStarts(int firstGear, Ratio fixedRatio, int starts)
{
    const Ratio teeth = firstGear * fixedRatio / starts;
    const int whole = roundNearest(teeth);
    return whole > 0 && abs(teeth - whole) <= slack ? std::optional(whole) : std::nullopt;
}

void addErrors(const ChangeGearsJob& job, const ChosenTrain& train, Length screwLead, GearedThread& thread,
               Working& work)
{
    const Ratio fixed = job.screw.fixedRatio;
    thread.achievedLead = work.step(msg("Lead that is cut"), "L_a = [i]·[i_f]·[S]", screwLead * train.ratio * fixed,
                                    train.ratio, fixed, screwLead);
    if (!train.exact)
        thread.leadError = work.step(msg("Lead error"), "ΔL = [L_a] − [L]", thread.achievedLead - thread.lead,
                                     thread.achievedLead, thread.lead);
    if (job.length)
        thread.cumulativeError =
            work.step(msg("Error over the length"), "Δl = [l]·[ΔL]/[L]", *job.length * (thread.leadError / thread.lead),
                      *job.length, thread.leadError, thread.lead);
    thread.speedRatio = work.step(msg("Spindle turns for one of the lead screw"), "u = 1/([i]·[i_f])",
                                  1 / (train.ratio * fixed), train.ratio, fixed);
    if (job.spindleSpeed)
        thread.leadScrewSpeed = work.step(msg("Lead screw speed"), "n_s = [n]/[u]",
                                          *job.spindleSpeed / thread.speedRatio, *job.spindleSpeed, thread.speedRatio);
}

void addStarts(int starts, int firstGear, Ratio fixedRatio, GearedThread& thread, Working& work)
{
    thread.startAngle = work.step(msg("Angle between starts"), "θ = 360/[k]", 360_deg / starts, starts);
    thread.startIndexTeeth = teethBetweenStarts(firstGear, fixedRatio, starts);
    if (!thread.startIndexTeeth) {
        work.note(msg("Between starts turn the work %1 in the chuck, or move the top slide on by %2: the first gear "
                      "does not divide evenly.",
                      *thread.startAngle, thread.pitch));
        return;
    }
    work.step(msg("Teeth between starts"), "z = [a]·[i_f]/[k]", *thread.startIndexTeeth, firstGear, fixedRatio, starts);
    work.note(msg("Between starts take the %1-tooth gear out of mesh and move it on by %2 teeth.", firstGear,
                  *thread.startIndexTeeth));
}

ChangeGears gearsForRatio(const TrainRequest& request, Ratio required, Working& work)
{
    const ExactRatio target = ExactRatio::ofDecimals({required});
    const ChosenTrain train = chooseTrain(request, target, required, work);
    warnOfRatioError(request, target, train, work);
    return {.train = train, .hand = request.hand};
}

} // namespace

StatedPitch LeadScrewDrive::statedPitch() const
{
    if (pitch)
        return {PitchSystem::Millimetres, pitch->value()};
    if (!threadsPerInch)
        refuse("lead_screw_pitch", msg("The lead screw’s pitch, or its threads per inch, is needed."));
    return {PitchSystem::ThreadsPerInch, *threadsPerInch};
}

ExactRatio LeadScrewDrive::ratioFor(const StatedPitch& thread, int threadStarts) const
{
    const StatedPitch screw = statedPitch();
    std::vector<double> above = thread.factors();
    std::vector<double> below = thread.divisors();
    std::ranges::copy(screw.divisors(), std::back_inserter(above));
    std::ranges::copy(screw.factors(), std::back_inserter(below));
    above.push_back(threadStarts);
    below.push_back(starts);
    below.push_back(fixedRatio);
    return ExactRatio::ofDecimals(above, below);
}

ChangeGears findChangeGears(const ChangeGearsJob& job, Working& work)
{
    if (job.requiredRatio)
        return gearsForRatio(job.train, *job.requiredRatio, work);

    const DesignatedThread wanted = threadOf(job);
    const int starts = wanted.starts;
    const Ratio fixed = job.screw.fixedRatio;
    GearedThread thread{.pitch = pitchStep(wanted.pitch, work)};
    thread.lead = work.step(msg("Lead"), "L = [p]·[k]", thread.pitch * starts, thread.pitch, starts);
    const Length screwLead = screwLeadStep(job.screw, work);
    const Ratio required = work.step(msg("Ratio required"), "i_r = [L]/([i_f]·[S])", thread.lead / (screwLead * fixed),
                                     thread.lead, fixed, screwLead);

    TrainRequest request = job.train;
    if (wanted.leftHand)
        request.hand = DriveHand::Left;
    const ExactRatio target = job.screw.ratioFor(wanted.pitch, starts);
    const ChosenTrain train = chooseTrain(request, target, required, work, [&](int firstGear) {
        return starts == 1 || teethBetweenStarts(firstGear, fixed, starts).has_value();
    });
    warnOfRatioError(request, target, train, work);
    addErrors(job, train, screwLead, thread, work);
    if (starts > 1)
        addStarts(starts, train.gears.front(), fixed, thread, work);
    const Ratio screwThreads = screwLead / thread.achievedLead;
    if (!nearlyEqual(screwThreads, static_cast<Ratio>(roundNearest(screwThreads))))
        work.note(msg("The half nuts do not pick this thread up everywhere: keep them closed and reverse the lathe "
                      "between passes, unless your thread dial covers it."));
    return {train, thread, request.hand};
}

} // namespace swarf
