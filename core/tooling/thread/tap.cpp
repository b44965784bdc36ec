#include "tooling/thread/tap.h"

#include "base/refusal.h"

namespace swarf {
namespace {

constexpr Length thinnestChip = 0.02_mm;
constexpr Length thickestChip = 0.15_mm;

/// In pitches: what a tap lacks of the finishing tap's diameters, and its chamfer unless it is the first.
struct SetMember {
    TapRole role;
    Ratio offMajor;
    Ratio offPitchDiameter;
    Ratio chamfer;
    Ratio share;
};

/// Mehta, Table 6.18.
std::vector<SetMember> membersOfSet(int taps)
{
    if (taps == 1)
        return {{TapRole::Finishing, 0, 0, 0, 1}};
    if (taps == 2)
        return {{TapRole::Rough, 0.2, 0.1, 0, 0.75}, {TapRole::Finishing, 0, 0, 2, 0.25}};
    return {{TapRole::Rough, 0.5, 0.15, 0, 0.5},
            {TapRole::Medium, 0.1, 0.07, 3, 0.35},
            {TapRole::Finishing, 0, 0, 2, 0.15}};
}

Length meanOfDiameterStep(Length diameter)
{
    constexpr double ends[] = {0.99, 1.4, 2.8, 5.6, 11.2, 22.4, 45, 90, 180};
    std::size_t upper = 1;
    while (upper + 1 < std::size(ends) && exceeds(diameter.value(), ends[upper]))
        ++upper;
    return Length(sqrt(ends[upper - 1] * ends[upper]));
}

void refuseDisorder(const TapSetJob& job, const TapOfSet& tap, Length pitch)
{
    if (exceeds(tap.pitchDiameter - 0.15 * pitch, tap.minorDiameter) &&
        exceeds(tap.majorDiameter - 0.35 * pitch, tap.pitchDiameter))
        return;
    const char* last = job.majorDiameter ? "major_diameter" : "pitch";
    const char* second = job.minorDiameter ? "minor_diameter" : last;
    refuse(job.pitchDiameter ? "pitch_diameter" : second,
           msg("The tap’s pitch diameter, %1, must be over %2 above its minor diameter, %3, and over %4 below its "
               "major diameter, %5.",
               tap.pitchDiameter, 0.15 * pitch, tap.minorDiameter, 0.35 * pitch, tap.majorDiameter));
}

void addDiameters(const TapSetJob& job, TapSet& set, Working& work)
{
    const Length d = job.diameter;
    const Length pitch = set.pitch;
    const Length height = fundamentalHeight(pitch, work);
    const Length basic = work.step(msg("Basic pitch diameter"), "d_2 = [d] − 3·[H]/4", d - 0.75 * height, d, height);
    set.basicPitchDiameter = basic;
    set.drillDiameter = work.step(msg("Tap drill"), "d_d = [d] − [P]", d - pitch, d, pitch);
    const Length mean =
        work.estimated(msg("Mean of the diameter step"), "g", meanOfDiameterStep(d), notation("ISO 965"));
    const Length unit =
        work.step(msg("Tolerance unit"), "u = 0.0954·[P]^{0.4}·[g]^{0.1}",
                  Length(0.0954 * std::pow(pitch.value(), 0.4) * std::pow(mean.value(), 0.1)), pitch, mean);
    const int grade = job.tapClass;
    set.lowerDeviation =
        work.step(msg("Lower deviation"), "E_m = (0.2·[c] − 0.1)·[u]", (0.2 * grade - 0.1) * unit, grade, unit);
    set.upperDeviation =
        work.step(msg("Upper deviation"), "E_s = (0.2·[c] + 0.1)·[u]", (0.2 * grade + 0.1) * unit, grade, unit);

    TapOfSet& tap = set.finishing;
    tap.majorDiameter = job.majorDiameter
                            ? *job.majorDiameter
                            : work.step(msg("Major diameter of the tap"), "D = [d] + 0.4·[u]", d + 0.4 * unit, d, unit);
    tap.pitchDiameter = job.pitchDiameter ? *job.pitchDiameter
                                          : work.step(msg("Pitch diameter of the tap"), "D_2 = [d_2] + 0.2·[c]·[u]",
                                                      basic + 0.2 * grade * unit, basic, grade, unit);
    tap.minorDiameter = job.minorDiameter ? *job.minorDiameter
                                          : work.step(msg("Minor diameter of the tap"), "D_1 = [d] − 5·[H]/4",
                                                      d - 1.25 * height, d, height);
    refuseDisorder(job, tap, pitch);
}

int usualTapsInSet(const TapSetJob& job, Length pitch)
{
    if (job.type == TapType::Nut || !exceeds(pitch, 2_mm))
        return 1;
    return exceeds(pitch, 3_mm) ? 3 : 2;
}

int usualFlutes(const TapSetJob& job)
{
    if (exceeds(18_mm, job.diameter))
        return 3;
    return job.type == TapType::Gauge && !exceeds(27_mm, job.diameter) ? 6 : 4;
}

Angle usualRake(ToolingMetal metal)
{
    if (isSteel(metal))
        return 10_deg;
    return isSoft(metal) ? 25_deg : 5_deg;
}

void chooseEdges(const TapSetJob& job, TapSet& set, Working& work)
{
    const Text book = msg("Mehta, §5.6.3 and §6.6.1");
    set.tapsInSet =
        givenOrChosen(work, job.tapsInSet, msg("Taps in the set"), "i", usualTapsInSet(job, set.pitch), book);
    set.flutes = givenOrChosen(work, job.flutes, msg("Flutes"), "Z", usualFlutes(job), mehtaTable("6.19"));
    set.fluteHand = job.through ? opposite(job.hand) : job.hand;
    if (job.metal == ToolingMetal::BronzeBrass || job.metal == ToolingMetal::Copper)
        set.rake =
            givenOrEstimated(work, job.rake, msg("Rake angle"), "γ", usualRake(job.metal), msg("as for a like metal"));
    else
        set.rake = givenOrChosen(work, job.rake, msg("Rake angle"), "γ", usualRake(job.metal), book);
    set.clearance = givenOrChosen(work, job.clearance, msg("Clearance angle"), "α",
                                  job.type == TapType::Hand ? 6_deg : 10_deg, book);
}

/// Outside the table its end row is scaled to the diameter.
Length fluteRadius(std::span<const TableKnot> radii, Length diameter)
{
    const double within = std::clamp(diameter.value(), radii.front().key, radii.back().key);
    return diameter * (heldBetween(radii, within) / within);
}

void chooseSection(const TapSetJob& job, TapSet& set, Working& work)
{
    constexpr TableKnot faceRadii[] = {{6, 1}, {10, 1.5}, {20, 2}, {30, 3.5}, {42, 5}, {52, 7}};
    constexpr TableKnot backRadii[] = {{6, 4.2}, {10, 6.6}, {20, 10.5}, {30, 15.7}, {42, 22.3}, {52, 28.6}};
    constexpr TableKnot cores[] = {{3, 0.4}, {4, 0.5}, {6, 0.64}};
    constexpr TableKnot softCores[] = {{3, 0.4}, {4, 0.45}};
    const bool soft = isSoft(job.metal);
    const Ratio core = soft ? heldBetween(softCores, set.flutes) : heldBetween(cores, set.flutes);
    const Ratio softLand = set.flutes == 4 ? 0.22 : 0.9 / set.flutes;
    set.coreShare = givenOrChosen(work, job.coreShare, msg("Core to major diameter"), "k_c", core, mehtaTable("6.20"));
    set.landShare = givenOrChosen(work, job.landShare, msg("Land to major diameter"), "k_b",
                                  soft ? softLand : 1.2 / set.flutes, mehtaTable("6.20"));
    set.faceRadius = givenOrChosen(work, job.faceRadius, msg("Flute radius at the face"), "r",
                                   fluteRadius(faceRadii, job.diameter), mehtaTable("6.21"));
    set.backRadius = givenOrChosen(work, job.backRadius, msg("Flute radius at the heel"), "R",
                                   fluteRadius(backRadii, job.diameter), mehtaTable("6.21"));
    if (job.landShare && set.landShare >= sin(180_deg / set.flutes))
        refuse("land_ratio", msg("With %1 lands this wide there is no room for flutes. Narrow the lands.", set.flutes));
}

Length chipThicknessOf(const TapSetJob& job, const TapSet& set, Length height, Working& work)
{
    const Text name = msg("Rise per tooth");
    if (set.tapsInSet == 1 && !job.through)
        return givenOrEstimated(work, job.uncutThickness, name, "a", std::min(height / (2 * set.flutes), thickestChip),
                                msg("a short chamfer, to reach the bottom of the hole"));
    const Ratio share = job.type == TapType::Nut ? 0.016 : 0.02;
    return givenOrChosen(work, job.uncutThickness, name, "a", std::clamp(share * set.pitch, thinnestChip, thickestChip),
                         msg("%1 of the pitch; Mehta, §6.6.1", share));
}

void addTaps(const TapSetJob& job, TapSet& set, Working& work)
{
    for (const SetMember& member : membersOfSet(set.tapsInSet)) {
        TapOfSet tap = set.finishing;
        tap.role = member.role;
        tap.share = member.share;
        tap.majorDiameter -= member.offMajor * set.pitch;
        tap.pitchDiameter -= member.offPitchDiameter * set.pitch;
        tap.coreDiameter = set.coreShare * tap.majorDiameter;
        tap.landWidth = set.landShare * tap.majorDiameter;
        tap.relief = pi * tap.majorDiameter * tan(set.clearance) / set.flutes;
        tap.chamferLength = member.chamfer * set.pitch;
        if (set.taps.empty()) {
            const Length rise = chipThicknessOf(job, set, tap.height(), work);
            set.uncutThickness = rise;
            set.chamferLength = work.step<Length>(msg("Chamfer of the first tap"), "l_1 = [h]·[P]/([a]·[Z])",
                                                  tap.height() * set.pitch / (rise * set.flutes), tap.height(),
                                                  set.pitch, rise, set.flutes);
            tap.chamferLength = set.chamferLength;
        }
        tap.chamferAngle = arcTan(tap.height() / tap.chamferLength);
        set.taps.push_back(tap);
    }
}

void addLengths(const TapSetJob& job, TapSet& set, Working& work)
{
    set.sizingLength =
        work.step(msg("Sizing part"), "l_2 = [z_s]·[P]", job.sizingThreads * set.pitch, job.sizingThreads, set.pitch);
    set.threadLength = work.step(msg("Length of thread"), "l = [l_1] + [l_2]", set.chamferLength + set.sizingLength,
                                 set.chamferLength, set.sizingLength);
    set.shankLength = givenOrEstimated(work, job.shankLength, msg("Shank length"), "l_s", 2 * job.diameter + 30_mm,
                                       notation("2·d + 30 mm"));
    set.overallLength = work.step(msg("Overall length"), "L = [l] + [l_s]", set.threadLength + set.shankLength,
                                  set.threadLength, set.shankLength);
    const Ratio taper = job.type == TapType::Hand ? 0.001 : 0.00075;
    set.backTaper = work.step(msg("Back taper"), "Δd = [k]·[l]", taper * set.threadLength, taper, set.threadLength);
    set.shankDiameter =
        work.estimated(msg("Shank diameter"), "d_s", roundDownTo(0.95 * set.finishing.minorDiameter, 0.1_mm),
                       msg("just under the minor diameter, to pass through the hole"));
    set.squareSize = work.step(msg("Square"), "s = 0.8·[d_s]", 0.8 * set.shankDiameter, set.shankDiameter);
}

void addChecks(TapSet& set, Working& work)
{
    set.checks.add(work, LimitCheck::atLeast(LimitKind::ThinnestChip, set.uncutThickness, thinnestChip),
                   "uncut_thickness", msg("The teeth will rub. Enter a larger rise per tooth."));
    set.checks.add(work, LimitCheck::atMost(LimitKind::ThickestChip, set.uncutThickness, thickestChip),
                   "uncut_thickness", msg("The chips will tear the thread. Enter a smaller rise per tooth."));
    const auto steepest =
        std::ranges::max_element(set.taps, {}, [](const TapOfSet& tap) { return tap.chamferAngle.value(); });
    const LimitCheck chamfer = LimitCheck::atMost(LimitKind::ChamferAngle, steepest->chamferAngle, 30_deg);
    if (steepest == set.taps.begin())
        set.checks.add(work, chamfer, "uncut_thickness", msg("Lengthen the chamfer with a smaller rise per tooth."));
    else
        set.checks.add(work, chamfer, "minor_diameter",
                       msg("The thread is too deep for its pitch. Raise the minor diameter."));
}

} // namespace

TapSet designTapSet(const TapSetJob& job, Working& work)
{
    TapSet set{.pitch = metricPitchFor(job.diameter, job.pitch, work)};
    addDiameters(job, set, work);
    chooseEdges(job, set, work);
    chooseSection(job, set, work);
    addTaps(job, set, work);
    addLengths(job, set, work);
    addChecks(set, work);
    if (exceeds(3_mm, job.diameter) || exceeds(job.diameter, 52_mm))
        work.warn(msg("The tables for taps cover diameters of %1 to %2.", 3_mm, 52_mm));
    if (job.through && !job.uncutThickness)
        work.note(
            msg("The chamfer is %1 pitches long; a bought machine tap (DIN form B) has 3.5 to 5. A rise per tooth "
                "of %2 gives 4 pitches.",
                std::round(10 * (set.chamferLength / set.pitch)) / 10, set.taps.front().height() / (4 * set.flutes)));
    return set;
}

} // namespace swarf
