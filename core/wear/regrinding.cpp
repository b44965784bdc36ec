#include "wear/regrinding.h"

#include "base/refusal.h"
#include "units/angle.h"
#include "units/rounding.h"

namespace swarf {
namespace {

std::vector<WearReading> readingsOf(const RegrindingJob& job)
{
    if (job.points.empty()) {
        if (!job.wear)
            refuse("wear", msg("Give the readings of a wear curve, or one wear and the life that leads to it."));
        if (!job.toolLife)
            refuse("tool_life", msg("Give the tool life that leads to this wear."));
        return {{*job.toolLife, *job.wear}};
    }
    std::vector<WearReading> readings = readingsByTime(job.points);
    std::erase_if(readings, [](const WearReading& reading) { return reading.time == 0_min; });
    if (readings.size() < 2)
        refuse("points", msg("A wear curve needs at least two readings after the start."));
    return readings;
}

} // namespace

Regrinding planRegrinding(const RegrindingJob& job, Working& work)
{
    const std::vector<WearReading> readings = readingsOf(job);
    if (!job.points.empty() && (job.wear || job.toolLife))
        work.note(msg("The readings are used, and not the single wear and life. Clear the table to use those."));
    const Ratio factor =
        job.surface == RegroundSurface::Face
            ? 1
            : work.step(msg("Stock for each mm of wear"), "c = tan [α]/cos [γ]",
                        tan(job.clearanceAngle) / cos(job.rakeAngle), job.clearanceAngle, job.rakeAngle);
    const Length usable = work.step(msg("Usable part of the tip"), "H = [k]·[B]", job.usableShare * job.tipSize,
                                    job.usableShare, job.tipSize);
    const auto choiceAt = [&](const WearReading& reading, Working& record) {
        const Time life = reading.time;
        const Length stock = record.step(msg("Stock for one regrind"), "y = [c]·[h] + [Δ]",
                                         factor * reading.wear + job.allowance, factor, reading.wear, job.allowance);
        const int regrinds = record.step(msg("Regrinds"), "i = ⌊[H]/[y]⌋", roundDown(usable / stock), usable, stock);
        const Time total = record.step(msg("Total life"), "T_Σ = ([i] + 1)·[T]", (regrinds + 1) * life, regrinds, life);
        const Time index =
            record.step(msg("Service index"), "Z = [H]·[T]/[y]", life * (usable / stock), usable, life, stock);
        return RegrindChoice{reading.wear, life, stock, regrinds, total, index};
    };

    Regrinding result{usable};
    Working silent = Working::silent();
    std::size_t best = 0;
    for (const WearReading& reading : readings) {
        result.table.push_back(choiceAt(reading, silent));
        if (exceeds(result.table.back().serviceIndex, result.table[best].serviceIndex))
            best = result.table.size() - 1;
    }
    result.best = choiceAt(readings[best], work);
    result.tangentIntercept = work.step(msg("Start of the tangent, below zero"), "h_0 = [Δ]/[c]",
                                        job.allowance / factor, job.allowance, factor);
    if (job.points.empty())
        result.table.clear();
    else if (best + 1 == readings.size())
        work.warn(msg("The best reading is the last one, so the optimum may lie further on. Run the test for longer."));
    if (result.best.regrinds == 0)
        work.warn(msg("One regrind takes %1, but only %2 of the tip can be used.", result.best.stock, usable));
    return result;
}

} // namespace swarf
