#include "machining/sawing.h"

#include "base/refusal.h"
#include "machining/cut_blocks.h"
#include "units/rounding.h"

namespace swarf {
namespace {

/// A hack saw cuts on one stroke of two, and more slowly.
constexpr Ratio hackSawShare = 0.4;

Area sectionOf(const SawingJob& job, Working& work)
{
    if (job.width)
        return work.step<Area>(msg("Area of the section"), "A = [B]·[H]", *job.width * job.height, *job.width,
                               job.height);
    if (!job.diameter)
        return job.area.value();
    const Length outer = *job.diameter;
    const Length inner = job.innerDiameter;
    if (!exceeds(outer, inner))
        refuse("inner_diameter", msg("The bore, %1, must be smaller than the outside, %2.", inner, outer));
    return work.step<Area>(msg("Area of the section"), "A = π/4·([D]² − [d]²)",
                           pi / 4 * (squared(outer) - squared(inner)), outer, inner);
}

SawingRate tableRate(const SawingJob& job, Working& work)
{
    const auto row = std::ranges::find(bandSawRates(), job.cuttingGroup, &BandSawRate::group);
    if (row == bandSawRates().end())
        refuse("cutting_group", msg("Choose the material’s cutting group, or give the sawing rate."));
    if (!row->rate)
        refuse("cutting_group", msg("A saw blade does not cut %1. Saw before hardening, or give the rate of an "
                                    "abrasive wheel.",
                                    row->material));
    const SawingRate rate = *row->rate;
    const bool band = job.machine == SawKind::BandSaw;
    work.estimated(msg("Rate of a band saw"), band ? "q" : "q_b", rate,
                   msg("%1, with a bimetal blade and coolant", row->material));
    return band ? rate : work.step(msg("Rate of a hack saw"), "q = 0.4·[q_b]", hackSawShare * rate, rate);
}

} // namespace

const std::vector<BandSawRate>& bandSawRates()
{
    static const std::vector<BandSawRate> rates{
        {"P1", msg("free-cutting steel"), SawingRate(70)},
        {"P2", msg("low-carbon steel"), SawingRate(55)},
        {"P3", msg("medium and high-carbon steel"), SawingRate(45)},
        {"P4", msg("low-alloy steel to 250 HB"), SawingRate(35)},
        {"P5", msg("alloy steel of 250 to 350 HB"), SawingRate(25)},
        {"P6", msg("annealed tool steel"), SawingRate(18)},
        {"P7", msg("ferritic and martensitic stainless steel"), SawingRate(22)},
        {"M1", msg("austenitic stainless steel"), SawingRate(16)},
        {"M2", msg("duplex and PH stainless steel"), SawingRate(10)},
        {"K1", msg("grey iron"), SawingRate(45)},
        {"K2", msg("ductile and malleable iron"), SawingRate(35)},
        {"N1", msg("wrought aluminium"), SawingRate(200)},
        {"N2", msg("cast aluminium"), SawingRate(150)},
        {"N3", msg("leaded brass and bronze"), SawingRate(100)},
        {"N4", msg("copper and its unleaded alloys"), SawingRate(40)},
        {"S1", msg("titanium"), SawingRate(6)},
        {"S2", msg("nickel alloy"), SawingRate(3)},
        {"H1", msg("hardened steel"), std::nullopt},
        {"X1", msg("plastics"), SawingRate(200)},
    };
    return rates;
}

Sawing sawOff(const SawingJob& job, Working& work)
{
    Sawing result;
    const Area area = sectionOf(job, work);
    const SawingRate rate = job.cuttingRate ? *job.cuttingRate : tableRate(job, work);
    const Length kerf = job.kerf ? *job.kerf
                                 : work.estimated(msg("Kerf"), "k", job.machine == SawKind::BandSaw ? 1.5_mm : 2.5_mm,
                                                  msg("usual for this saw"));
    result.area = area;
    result.cuttingRate = rate;
    result.kerf = kerf;
    result.timePerCut = work.step<Time>(msg("Time of one cut"), "T_1 = [A]/(100·[q])", area / rate, area, rate);
    result.machiningTime =
        work.step(msg("Machining time"), "T_m = [i]·[T_1]", job.cuts * result.timePerCut, job.cuts, result.timePerCut);
    result.totalTime = totalTime(result.machiningTime, job.cuts, 0_mm, {.settingTime = job.settingTime}, work);
    result.kerfLoss = work.step(msg("Bar lost in the cuts"), "l_k = [i]·[k]", job.cuts * kerf, job.cuts, kerf);
    result.removedVolume =
        work.step<Volume>(msg("Volume removed"), "V = [l_k]·[A]", result.kerfLoss * area, result.kerfLoss, area);
    if (job.length) {
        const Length blank = *job.length;
        result.stockLength =
            work.step(msg("Bar needed"), "L = [i]·([l] + [k])", job.cuts * (blank + kerf), job.cuts, blank, kerf);
        result.kerfShare =
            work.step(msg("Share of the bar lost"), "s = [k]/([l] + [k])", kerf / (blank + kerf), kerf, blank);
    }
    work.note(msg("Thin walls, small bars and light saws run slower than the table’s rates."));
    return result;
}

} // namespace swarf
