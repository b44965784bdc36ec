#include "tooling/gear_cutter/hob.h"

#include "base/refusal.h"

namespace swarf {
namespace {

constexpr RelievedBodyRow precisionHobs[] = {
    {1, 70_mm, 32_mm, 16},    {1.5, 80_mm, 40_mm, 16}, {2, 90_mm, 40_mm, 14},
    {2.5, 100_mm, 40_mm, 14}, {3, 112_mm, 40_mm, 14},  {4, 125_mm, 50_mm, 14},
    {6, 160_mm, 60_mm, 12},   {8, 180_mm, 60_mm, 12},  {10, 225_mm, 60_mm, 12}};
constexpr RelievedBodyRow normalHobs[] = {{1.5, 63_mm, 27_mm, 12}, {2, 70_mm, 27_mm, 12},  {2.5, 80_mm, 32_mm, 10},
                                          {3, 90_mm, 32_mm, 10},   {4, 100_mm, 32_mm, 10}, {6, 125_mm, 40_mm, 9},
                                          {8, 140_mm, 40_mm, 9},   {10, 160_mm, 50_mm, 9}, {12, 180_mm, 50_mm, 9}};

constexpr Angle leastSideClearance = 4_deg;

Angle sideClearanceOf(Angle clearance, Angle pressureAngle)
{
    return arcTan(tan(clearance) * sin(pressureAngle));
}

void addRelief(const HobJob& job, RelievedBody& body, Working& work)
{
    if (job.relief) {
        body.relief = *job.relief;
        body.clearance =
            work.step(msg("Clearance angle"), "α = atan([K]·[Z]/(π·[D]))",
                      arcTan(body.relief * body.teeth / (pi * body.diameter)), body.relief, body.teeth, body.diameter);
        return;
    }
    Angle least = 10_deg;
    while (exceeds(leastSideClearance, sideClearanceOf(least, job.pressureAngle)))
        least += 1_deg;
    body.clearance = givenOrChosen(work, job.body.clearance, msg("Clearance angle"), "α", least,
                                   msg("the least from 10° that leaves 4° at the side"));
    body.relief = reliefOf(body, work);
}

void completeBody(const HobJob& job, const Hob& hob, RelievedBody& body, Working& work)
{
    addRelief(job, body, work);
    body.sideClearance =
        work.step(msg("Side clearance"), "α_s = atan(tan [α]·sin [θ])",
                  sideClearanceOf(body.clearance, job.pressureAngle), body.clearance, job.pressureAngle);
    const Length below = hob.ground ? 1.25 * body.relief + 1_mm : body.relief + 0.5_mm;
    body.fluteDepth = work.step(msg("Flute depth"), hob.ground ? "H = [h] + 1.25·[K] + 1" : "H = [h] + [K] + 0.5",
                                hob.rack.height + below, hob.rack.height, body.relief);
}

void addBody(const HobJob& job, Hob& hob, Working& work)
{
    const Length m = job.module;
    const RelievedBodyRow& row =
        job.grade == HobGrade::Precision ? firstRowUpTo(precisionHobs, m) : firstRowUpTo(normalHobs, m);
    if (exceeds(1_mm, m))
        work.warn(msg("The table of hobs begins at module 1; its first row is used."));
    if (exceeds(m.value(), row.upTo))
        work.warn(msg("The table of hobs of this grade ends at module %1; its last row is used.", row.upTo));
    const auto complete = [&](RelievedBody& body, Working& record) { completeBody(job, hob, body, record); };
    hob.body = soundBody(job.body, row, mehtaTable("6.26"), complete, work);
    const RelievedBody& body = hob.body;
    if (!exceeds(body.thickness, 0_mm))
        refuse("diameter", msg("On a hob of %1, flutes %2 deep break into the bore of %3. Take a larger diameter.",
                               body.diameter, body.fluteDepth, body.bore));
    if (hob.ground)
        hob.secondRelief = work.step(msg("Second relief"), "K_1 = 1.5·[K]", 1.5 * body.relief, body.relief);
    hob.teethByFormula = work.step(msg("Gashes by formula"), "Z_f = 360°/acos(1 − 4.4·[m]/[D])",
                                   360_deg / arcCos(1 - 4.4 * m / body.diameter), m, body.diameter);
}

void addHelix(const HobJob& job, Hob& hob, Working& work)
{
    const Length m = job.module;
    const RelievedBody& body = hob.body;
    // The pitch diameter is that of a part-worn hob, so that the lead angle is right in mid-life.
    const Ratio wear = job.grade == HobGrade::Precision ? 0.2 : 0.5;
    const Length pitchDiameter = work.step(msg("Pitch diameter"), "D_p = [D] − [h] − [k]·[K]",
                                           body.diameter - hob.rack.height - wear * body.relief, body.diameter,
                                           hob.rack.height, wear, body.relief);
    if (!exceeds(pitchDiameter, job.starts * m))
        refuse("diameter",
               msg("A pitch diameter of %1 is too small for %2 starts of this module. Take a larger diameter.",
                   pitchDiameter, job.starts));
    const Angle lead = work.step(msg("Lead angle"), "τ = asin([n]·[m]/[D_p])", arcSin(job.starts * m / pitchDiameter),
                                 job.starts, m, pitchDiameter);
    hob.pitchDiameter = pitchDiameter;
    hob.leadAngle = lead;
    hob.axialPitch =
        work.step(msg("Axial pitch"), "p_x = [p_n]/cos [τ]", hob.rack.pitch / cos(lead), hob.rack.pitch, lead);
    hob.lead = work.step(msg("Lead"), "p_z = [n]·[p_x]", job.starts * hob.axialPitch, job.starts, hob.axialPitch);
    const bool like = job.hand == job.gearHand;
    hob.settingAngle = work.step(msg("Setting angle"), like ? "η = |[ψ] − [τ]|" : "η = [ψ] + [τ]",
                                 like ? abs(job.helixAngle - lead) : job.helixAngle + lead, job.helixAngle, lead);
}

Angle usualFluteAngle(int gashes)
{
    if (gashes <= 9)
        return 25_deg;
    return gashes <= 11 ? 22_deg : 18_deg;
}

void addFlutes(const HobJob& job, Hob& hob, Working& work)
{
    RelievedBody& body = hob.body;
    hob.fluteLead = work.step(msg("Lead of the flutes"), "p_f = π·[D_p]/tan [τ]",
                              pi * hob.pitchDiameter / tan(hob.leadAngle), hob.pitchDiameter, hob.leadAngle);
    hob.fluteHand = opposite(job.hand);
    hob.straightFlutesAllowed = exceeds(5_deg, hob.leadAngle);
    body.fluteRadius = work.step(msg("Flute radius"), "r_f = ⌈π·([D] − 2·[H])/(5·[Z])⌉/2",
                                 roundUpTo(pi * (body.diameter - 2 * body.fluteDepth) / (10 * body.teeth), 0.5_mm),
                                 body.diameter, body.fluteDepth, body.teeth);
    hob.fluteAngle =
        givenOrChosen(work, job.fluteAngle, msg("Flute angle"), "ν", usualFluteAngle(body.teeth), msg("Mehta, §6.7.3"));
}

void addLengths(const HobJob& job, Hob& hob, Working& work)
{
    const RelievedBody& body = hob.body;
    hob.leastCuttingLength = work.step(msg("Least cutting length"), "l_c = [h]/tan [θ] + [p_n]",
                                       hob.rack.height / tan(job.pressureAngle) + hob.rack.pitch, hob.rack.height,
                                       job.pressureAngle, hob.rack.pitch);
    hob.collarLength =
        work.chosen(msg("Collar length"), "l_k", exceeds(2.75_mm, job.module) ? 4_mm : 5_mm, msg("Mehta, §6.7.3"));
    hob.leastLength =
        work.step(msg("Least length"), "L_{min} = [l_c] + 2·[l_k]", hob.leastCuttingLength + 2 * hob.collarLength,
                  hob.leastCuttingLength, hob.collarLength);
    hob.length =
        work.step(msg("Length, with room to shift"), "L = ⌈max([L_{min}], 0.7·[D])⌉",
                  roundUpTo(std::max(hob.leastLength, 0.7 * body.diameter), 1_mm), hob.leastLength, body.diameter);
    hob.collarDiameter = work.step(msg("Collar diameter"), "D_k = [D] − 2·[H] − 2",
                                   body.diameter - 2 * body.fluteDepth - 2_mm, body.diameter, body.fluteDepth);
    hob.boreReliefDiameter =
        work.step(msg("Relieved middle of the bore"), "d_1 = 1.05·[d]", 1.05 * body.bore, body.bore);
}

void addChecks(const HobJob& job, Hob& hob, Working& work)
{
    hob.checks.add(work, LimitCheck::atLeast(LimitKind::SideClearance, hob.body.sideClearance, leastSideClearance),
                   job.relief ? "relief" : "clearance_angle",
                   job.relief ? msg("Use a cam with more relief.") : msg("Use a larger clearance angle."));
    addBodyCheck(hob.body, hob.checks, work);
    hob.checks.add(work, LimitCheck::atMost(LimitKind::LeadAngle, hob.leadAngle, 10_deg),
                   job.starts > 1 ? "starts" : "diameter",
                   job.starts > 1 ? msg("Use fewer starts, or a larger diameter.") : msg("Take a larger diameter."));
}

} // namespace

Hob designHob(const HobJob& job, Working& work)
{
    const Length m = job.module;
    const Length pitch = work.step(msg("Normal pitch"), "p_n = π·[m]", pi * m, m);
    const Length height = work.step(msg("Tooth height"), "h = 2.5·[m]", 2.5 * m, m);
    Hob hob{.rack = {pitch, pitch / 2, height / 2, height, 0.3 * m, 0.2 * m},
            .ground = job.ground.value_or(job.grade == HobGrade::Precision)};
    addBody(job, hob, work);
    addHelix(job, hob, work);
    addFlutes(job, hob, work);
    addLengths(job, hob, work);
    addChecks(job, hob, work);
    return hob;
}

} // namespace swarf
