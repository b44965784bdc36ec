#include "tooling/thread/screw_thread.h"

#include "base/refusal.h"
#include "machining/gearing/standard_threads.h"

namespace swarf {
namespace {

struct CrestClearance {
    double upTo;
    Length clearance;
};

constexpr CrestClearance crestClearances[] = {{1.5, 0.15_mm}, {5, 0.25_mm}, {12, 0.5_mm}, {44, 1_mm}};

void applyMetricProfile(const ScrewThreadJob& job, ScrewThread& thread, Working& work)
{
    const Length d = job.diameter;
    const Length height = fundamentalHeight(thread.pitch, work);
    thread.pitchDiameter = job.pitchDiameter
                               ? *job.pitchDiameter
                               : work.step(msg("Pitch diameter"), "d_2 = [d] − 3·[H]/4", d - 0.75 * height, d, height);
    if (thread.internal)
        thread.crestDiameter = work.step(msg("Bore of the nut"), "d_c = [d] − 5·[H]/4", d - 1.25 * height, d, height);
    if (job.depth)
        thread.depth = *job.depth;
    else if (thread.internal)
        thread.depth = work.step(msg("Thread depth"), "h = 5·[H]/8", 5 * height / 8, height);
    else
        thread.depth = work.step(msg("Thread depth"), "h = 17·[H]/24", 17 * height / 24, height);
}

void applyTrapezoidalProfile(const ScrewThreadJob& job, ScrewThread& thread, Working& work)
{
    const Length d = job.diameter;
    const Length pitch = thread.pitch;
    thread.pitchDiameter = job.pitchDiameter
                               ? *job.pitchDiameter
                               : work.step(msg("Pitch diameter"), "d_2 = [d] − [P]/2", d - pitch / 2, d, pitch);
    if (thread.internal)
        thread.crestDiameter = work.step(msg("Bore of the nut"), "d_c = [d] − [P]", d - pitch, d, pitch);
    if (job.depth) {
        thread.depth = *job.depth;
        return;
    }
    const Length gap = work.chosen(msg("Crest clearance"), "a_c", firstRowUpTo(crestClearances, pitch).clearance,
                                   notation("ISO 2904"));
    thread.depth = work.step(msg("Thread depth"), "h = [P]/2 + [a_c]", pitch / 2 + gap, pitch, gap);
}

void addRoot(const ScrewThreadJob& job, ScrewThread& thread, Working& work)
{
    const Length crest = thread.crestDiameter;
    const Length root = work.step(msg("Root diameter"), thread.internal ? "d_r = [d_c] + 2·[h]" : "d_r = [d_c] − 2·[h]",
                                  crest + (thread.internal ? 2 : -2) * thread.depth, crest, thread.depth);
    const Length middle = thread.pitchDiameter;
    if (!exceeds(middle, std::min(crest, root)) || !exceeds(std::max(crest, root), middle))
        refuse(job.pitchDiameter ? "pitch_diameter" : "thread_depth",
               msg("The pitch diameter, %1, must lie between the crest, %2, and the root, %3.", middle, crest, root));
    if (!exceeds(root, 0_mm))
        refuse("thread_depth", msg("A thread %1 deep reaches the axis of a bar of %2.", thread.depth, crest));
    thread.rootDiameter = root;
    thread.tipWidth = work.step(msg("Width of the tip"), "b = [P]/2 − |[d_r] − [d_2]|·tan [ε]",
                                thread.pitch / 2 - abs(root - middle) * tan(thread.halfAngle()), thread.pitch, root,
                                middle, thread.halfAngle());
    if (!exceeds(thread.tipWidth, 0_mm))
        refuse("thread_depth", msg("Flanks at %1 meet before they are %2 deep. Make the thread shallower.",
                                   thread.threadAngle, thread.depth));
}

/// The low end of each range.
Angle tableRake(const ScrewThreadJob& job)
{
    if (isSteel(job.metal)) {
        if (exceeds(490_mpa, job.tensileStrength))
            return 25_deg;
        return exceeds(job.tensileStrength, 785_mpa) ? 12_deg : 20_deg;
    }
    if (job.metal == ToolingMetal::CastIron) {
        if (exceeds(Hardness(150), job.hardness))
            return 15_deg;
        return exceeds(job.hardness, Hardness(200)) ? 8_deg : 12_deg;
    }
    return isSoft(job.metal) ? 15_deg : 0_deg;
}

Angle rakeOf(const ScrewThreadJob& job, Working& work)
{
    if (job.rake)
        return *job.rake;
    if (isSteel(job.metal) && exceeds(job.tensileStrength, 981_mpa))
        work.warn(msg("The table of rake angles ends at steel of %1. Try a smaller rake.", 981_mpa));
    if (job.metal == ToolingMetal::CastIron && exceeds(job.hardness, Hardness(250)))
        work.warn(msg("The table of rake angles ends at cast iron of %1. Try a smaller rake.", Hardness(250)));
    if (job.metal == ToolingMetal::Copper)
        return work.estimated(msg("Rake angle"), "γ", tableRake(job), msg("as for aluminium in Mehta, Table 5.6"));
    return work.chosen(msg("Rake angle"), "γ", tableRake(job), mehtaTable("5.6"));
}

Length faceDepthOf(const ScrewThread& thread, Working& work)
{
    const Length crest = thread.crestDiameter;
    const Length root = thread.rootDiameter;
    const Angle rake = thread.rake;
    const Area radicand = squared(crest) - squared(root * sin(rake));
    if (radicand <= Area(0))
        refuse("rake_angle", msg("At a rake of %1 the face never meets the crest of the thread. Use less rake.", rake));
    return work.step<Length>(msg("Depth along the rake face"), "C = |√([d_c]² − [d_r]²·sin² [γ]) − [d_r]·cos [γ]|/2",
                             abs(sqrt(radicand) - root * cos(rake)) / 2, crest, root, rake);
}

} // namespace

std::optional<Length> isoCoarsePitch(Length diameter)
{
    for (const StandardThreadSize& each : sizesOfSeries(ThreadSeries::MetricCoarse)) {
        if (nearlyEqual(diameter.value(), each.diameter))
            return Length(each.pitch);
    }
    return std::nullopt;
}

Length metricPitchFor(Length diameter, std::optional<Length> given, Working& work)
{
    if (given && exceeds(*given, diameter / 3))
        refuse("pitch", msg("A pitch of %1 is more than a third of the diameter, %2.", *given, diameter));
    if (given)
        return *given;
    const std::optional<Length> coarse = isoCoarsePitch(diameter);
    if (!coarse)
        refuse("pitch", msg("ISO 261 has no coarse thread of %1. Enter the pitch.", diameter));
    return work.chosen(msg("Pitch"), "P", *coarse, msg("ISO 261, coarse series"));
}

Length fundamentalHeight(Length pitch, Working& work)
{
    return work.step(msg("Height of the sharp profile"), "H = [P]·√3/2", pitch * sqrt(3.0) / 2, pitch);
}

ScrewThread resolveScrewThread(const ScrewThreadJob& job, Working& work)
{
    const bool metric = job.form == ScrewForm::Metric;
    if (!metric && !job.pitch)
        refuse("pitch", msg("Enter the pitch of the trapezoidal thread."));
    ScrewThread thread{.internal = job.surface == ScrewSurface::Internal, .crestDiameter = job.diameter};
    thread.pitch = metricPitchFor(job.diameter, job.pitch, work);
    thread.threadAngle = givenOrChosen(work, job.threadAngle, msg("Thread angle"), "2ε", metric ? 60_deg : 30_deg,
                                       notation(metric ? "ISO 68" : "ISO 2904"));
    if (metric)
        applyMetricProfile(job, thread, work);
    else
        applyTrapezoidalProfile(job, thread, work);
    addRoot(job, thread, work);

    thread.lead = work.step(msg("Lead"), "P_h = [z]·[P]", job.starts * thread.pitch, job.starts, thread.pitch);
    thread.leadAngle = work.step(msg("Lead angle"), "θ = atan([P_h]/(π·[d_2]))",
                                 thread.leadAngleAt(thread.pitchDiameter), thread.lead, thread.pitchDiameter);
    thread.rake = rakeOf(job, work);
    thread.clearance =
        givenOrChosen(work, job.clearance, msg("Clearance angle"), "α", metric ? 12_deg : 25_deg, msg("Mehta, §5.6.1"));
    thread.faceDepth = faceDepthOf(thread, work);
    return thread;
}

Angle formFlankClearance(const ScrewThread& thread, Working& work)
{
    return work.step(msg("Flank clearance"), "α_f = atan(tan [α]·sin [ε])",
                     arcTan(tan(thread.clearance) * sin(thread.halfAngle())), thread.clearance, thread.halfAngle());
}

} // namespace swarf
