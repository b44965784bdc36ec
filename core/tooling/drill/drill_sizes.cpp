#include "base/refusal.h"
#include "tooling/common/design_tables.h"
#include "tooling/drill/drill_standards.h"

namespace swarf {
namespace {

constexpr Length smallestDrill = 0.25_mm;
constexpr Length largestDrill = 80_mm;

/// The standard drills in hundredths of a millimetre, which keeps ties exact. Source: Mehta, §6.3.
std::vector<int> standardDrills()
{
    struct Run {
        int first;
        int last;
        int step;
    };
    constexpr Run runs[] = {{25, 300, 5}, {310, 1400, 10}, {1425, 3250, 25}, {3300, 5050, 50}, {5100, 8000, 100}};
    std::vector<int> sizes;
    for (const Run& run : runs) {
        for (int size = run.first; size <= run.last; size += run.step)
            sizes.push_back(size);
    }
    return sizes;
}

Length fromHundredths(int size)
{
    return Length(size / 100.0);
}

Length drillNotAbove(Length target)
{
    const std::vector<int> sizes = standardDrills();
    const auto fits = [&](int size) { return !exceeds(fromHundredths(size), target); };
    return fromHundredths(*std::find_if(sizes.rbegin(), sizes.rend() - 1, fits));
}

/// A tie goes to a multiple of 0.2 mm, else to the larger, which gives the usual tap drills: 6.8 for M8, 10.2 for M12.
Length drillNearest(Length target)
{
    int best = 0;
    for (const int size : standardDrills()) {
        const Length miss = abs(fromHundredths(size) - target);
        const Length bestMiss = abs(fromHundredths(best) - target);
        if (best == 0 || exceeds(bestMiss, miss) || (nearlyEqual(miss, bestMiss) && best % 20 != 0))
            best = size;
    }
    return fromHundredths(best);
}

Length listedCoarsePitch(Length thread)
{
    constexpr TableKnot pitches[] = {{3, 0.5},  {4, 0.7},  {5, 0.8},  {6, 1},    {8, 1.25}, {10, 1.5}, {12, 1.75},
                                     {14, 2},   {16, 2},   {18, 2.5}, {20, 2.5}, {22, 2.5}, {24, 3},   {27, 3},
                                     {30, 3.5}, {33, 3.5}, {36, 4},   {39, 4},   {42, 4.5}, {45, 4.5}, {48, 5},
                                     {52, 5},   {56, 5.5}, {60, 5.5}, {64, 6}};
    for (const TableKnot& row : pitches) {
        if (nearlyEqual(row.key, thread.value()))
            return Length(row.value);
    }
    refuse("pitch", msg("No coarse thread of %1 is listed from M3 to M64. Give the pitch.", thread));
}

Length withinDrillSizes(Length target, const char* input)
{
    if (exceeds(smallestDrill, target) || exceeds(target, largestDrill))
        refuse(input, msg("That needs a drill of %1, and twist drills run from %2 to %3.", target, smallestDrill,
                          largestDrill));
    return target;
}

} // namespace

void chooseDrillDiameter(const TwistDrillJob& job, TwistDrill& drill, Working& work)
{
    Length& diameter = drill.blades.diameter;
    if (job.holeDiameter) {
        const Length target = withinDrillSizes(*job.holeDiameter - job.finishingAllowance, "hole_diameter");
        diameter = work.chosen(msg("Drill diameter"), "D", drillNotAbove(target),
                               msg("the largest standard drill up to %1", target));
        drill.remainingAllowance = work.step(msg("Left for finishing"), "a_r = [D_h] − [D]",
                                             *job.holeDiameter - diameter, *job.holeDiameter, diameter);
    } else if (job.threadDiameter) {
        drill.pitch =
            job.pitch ? *job.pitch
                      : work.chosen(msg("Pitch"), "p", listedCoarsePitch(*job.threadDiameter), msg("ISO 261, coarse"));
        const Length target = withinDrillSizes(*job.threadDiameter - *drill.pitch, "thread_diameter");
        diameter = work.chosen(msg("Drill diameter"), "D", drillNearest(target),
                               msg("the standard drill nearest to the thread less its pitch, %1", target));
    } else {
        diameter = withinDrillSizes(job.diameter.value_or(0_mm), "diameter");
    }
}

} // namespace swarf
