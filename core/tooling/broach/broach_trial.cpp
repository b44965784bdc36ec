#include "tooling/broach/broach_trial.h"

#include "base/refusal.h"
#include "tooling/broach/broach_tables.h"

namespace swarf {
namespace {

constexpr Length pitchStep = 0.5_mm;
constexpr Length riseStep = 0.01_mm;

Length edgeLength(const BroachDesignJob& job, BroachShape shape, Length size)
{
    if (shape == BroachShape::Round)
        return pi * size;
    return shape == BroachShape::Spline ? job.splines * job.slotWidth : job.slotWidth;
}

void addSection(const BroachDesignJob& job, const BroachBlank& blank, const BroachSection& section,
                BroachToothing& toothing)
{
    const auto addTeeth = [&](int count, ToothDuty kind, Length size, Length rise, Stiffness edgeForce) {
        const Force force = edgeForce * edgeLength(job, section.shape, size);
        for (int index = 0; index < count; ++index) {
            toothing.teeth.push_back(
                {static_cast<int>(toothing.teeth.size()) + 1, section.shape, kind, size, rise, {}, force});
            toothing.forceBefore.push_back(toothing.forceBefore.back() + force);
        }
    };
    // The bore of a spline is cut all round, and so takes the light rise of a round broach.
    const bool bore = section.shape != job.shape;
    const Length wanted =
        bore ? std::min(toothing.rise, broachRiseRange(job.metal, section.shape).least) : toothing.rise;
    const int group = bore ? 1 : toothing.groupSize;
    const Length last = blank.semiFinishingAllowance;
    const Length stock = section.to - section.from - last;
    const int steps = std::max(1, roundUp(stock / (job.sides() * wanted)));
    toothing.actualRise = stock / (job.sides() * steps);
    const Stiffness roughing = broachEdgeForce(job, toothing.actualRise) / group;
    for (int step = 1; step <= steps; ++step)
        addTeeth(group, ToothDuty::Rough, section.from + stock * step / steps, toothing.actualRise, roughing);
    const Length light = last / (job.sides() * job.semiFinishingTeeth);
    for (int left = job.semiFinishingTeeth - 1; left >= 0; --left)
        addTeeth(1, ToothDuty::SemiFinish, section.to - last * left / job.semiFinishingTeeth, light,
                 broachEdgeForce(job, light));
    addTeeth(job.finishingTeeth, ToothDuty::Finish, section.to, {}, {});
    toothing.roughingTeeth += steps * group;
    toothing.finishingTeeth += job.finishingTeeth;
}

void addGullet(const BroachDesignJob& job, BroachTrial& trial, Working& work)
{
    trial.spaceFactor = givenOrChosen(work, job.spaceFactor, msg("Chip space factor"), "K",
                                      broachSpaceFactor(job, trial.rise), msg("Mehta, Table 6.15"));
    trial.chipArea =
        work.step<Area>(msg("Area of a chip"), "A_c = [s]·[L]", trial.rise * job.length, trial.rise, job.length);
    trial.chipSpace = work.step(msg("Space for a chip"), "A_g = [K]·[A_c]", trial.spaceFactor * trial.chipArea,
                                trial.spaceFactor, trial.chipArea);
    trial.requiredGulletDepth = work.step<Length>(msg("Gullet depth needed"), "h_{min} = 1.13·√[A_g]",
                                                  1.13 * sqrt(trial.chipSpace), trial.chipSpace);
    const Length proportional = (job.progressive() ? 0.4 : 0.2) * trial.pitch;
    trial.gulletDepth = givenOrChosen(work, job.gulletDepth, msg("Gullet depth"), "h",
                                      roundUpTo(std::max(trial.requiredGulletDepth, proportional), 0.1_mm),
                                      msg("enough for the chip, and in proportion to the pitch"));
}

Area coreArea(const BroachBlank& blank, Length size, Length gulletDepth)
{
    if (blank.bodyWidth)
        return *blank.bodyWidth * (size - gulletDepth);
    return pi * squared(size - 2 * gulletDepth) / 4;
}

/// A pulled core carries the teeth behind it, and a pushed one those ahead.
void addLoad(const BroachDesignJob& job, const BroachBlank& blank, const BroachToothing& toothing, BroachTrial& trial,
             Working& work)
{
    const std::size_t count = toothing.teeth.size();
    const auto inCut = static_cast<std::size_t>(trial.teethInCut);
    const std::vector<Force>& before = toothing.forceBefore;
    Force worstLoad;
    Area worstCore(1);
    for (std::size_t index = 0; index < count; ++index) {
        const Force behind = before[std::min(index + inCut, count)] - before[index];
        const Force load =
            job.action == BroachAction::Pull ? behind : before[index] - before[index - std::min(index, inCut)];
        const Area core = coreArea(blank, toothing.teeth[index].size, trial.gulletDepth);
        trial.cuttingForce = std::max(trial.cuttingForce, behind);
        if (load / core > worstLoad / worstCore) {
            worstLoad = load;
            worstCore = core;
        }
    }
    work.chosen(msg("Cutting force"), "F", trial.cuttingForce, msg("the greatest sum over the teeth in the cut"));
    trial.stress = work.step<Stress>(msg("Stress in the weakest core"), "σ = [F_i]/[A_i]", worstLoad / worstCore,
                                     worstLoad, worstCore);
}

void addLengths(const BroachDesignJob& job, const BroachBlank& blank, const BroachToothing& toothing,
                BroachTrial& trial, Working& work)
{
    const Length pitch = trial.pitch;
    const Length rounded = roundDownTo(0.7 * pitch, pitchStep);
    trial.finishingPitch = work.chosen(msg("Pitch of the finishing teeth"), "t_f",
                                       rounded > 0_mm ? rounded : 0.7 * pitch, msg("0.7 of the pitch; Mehta, §6.5"));
    const int finishing = toothing.finishingTeeth;
    const int cutting = static_cast<int>(toothing.teeth.size()) - finishing;
    trial.frontPilotLength =
        work.step(msg("Front pilot"), "l_p = [L] + [t]/2", job.length + pitch / 2, job.length, pitch);
    trial.toothedLength =
        work.step(msg("Toothed length"), "l_z = [z_c]·[t] + [z_f]·[t_f]",
                  cutting * pitch + finishing * trial.finishingPitch, cutting, pitch, finishing, trial.finishingPitch);
    trial.overallLength = work.step(msg("Overall length"), "L_b = [l_s] + [l_p] + [l_z] + [l_r] + [l_e]",
                                    blank.shankLength + trial.frontPilotLength + trial.toothedLength +
                                        blank.rearPilotLength + blank.rearSupportLength,
                                    blank.shankLength, trial.frontPilotLength, trial.toothedLength,
                                    blank.rearPilotLength, blank.rearSupportLength);
}

/// From `first` to `last` in either direction; only the value given, if there is one.
std::vector<Length> candidates(std::optional<Length> given, Length first, Length last, Length step)
{
    if (given)
        return {*given};
    std::vector<Length> values;
    const double stepsPerUnit = std::round(1_mm / abs(step));
    for (int index = 0; index <= roundDown((last - first) / step); ++index)
        values.emplace_back(std::round((first + index * step).value() * stepsPerUnit) / stepsPerUnit);
    return values;
}

struct SearchRound {
    std::vector<Length> rises;
    std::vector<Length> pitches;
};

std::vector<SearchRound> searchRounds(const BroachDesignJob& job)
{
    const Length usual((job.progressive() ? 1.45 : 1.25) * sqrt(job.length.value()));
    const Length finest = std::min(roundUpTo(usual, pitchStep), roundDownTo(job.length / 2, pitchStep));
    const auto pitchesUpTo = [&](Length coarsest) {
        return candidates(job.pitch, finest, std::max(finest, std::min(roundDownTo(coarsest, pitchStep), 2 * finest)),
                          pitchStep);
    };
    if (job.progressive())
        return {{candidates(job.rise, 0.2_mm, 0.07_mm, -riseStep), pitchesUpTo(job.length / 3)}};
    const auto [least, most] = broachRiseRange(job.metal, job.shape);
    return {{candidates(job.rise, roundDownTo((least + most) / 2, riseStep), least, -riseStep),
             pitchesUpTo(job.length / 3)},
            {candidates(job.rise, most, 0.02_mm, -riseStep), pitchesUpTo(job.length / 2)}};
}

std::vector<int> groupSizes(const BroachDesignJob& job)
{
    if (!job.progressive())
        return {1};
    return job.groupSize ? std::vector{*job.groupSize} : std::vector{2, 3, 4};
}

/// Keeps the best of the trials so far.
class Shortlist {
public:
    [[nodiscard]] const std::optional<BroachTrial>& best() const { return m_best; }
    [[nodiscard]] bool settled() const { return m_merit == Merit::Sound; }

    void offer(const BroachTrial& trial, const std::vector<LimitCheck>& checks)
    {
        const Merit merit = meritOf(checks);
        const bool stronger = m_best && merit == Merit::Overloaded && trial.stress < m_best->stress - 1e-6_mpa;
        if (!m_best || merit > m_merit || (merit == m_merit && stronger)) {
            m_best = trial;
            m_merit = merit;
        }
    }

private:
    enum class Merit : std::uint8_t { Unworkable, Overloaded, TooLong, Sound };

    static Merit meritOf(const std::vector<LimitCheck>& checks)
    {
        const auto failed = std::ranges::find_if_not(checks, &LimitCheck::passed);
        if (failed == checks.end())
            return Merit::Sound;
        if (failed->kind == LimitKind::OverallLength)
            return Merit::TooLong;
        return failed - checks.begin() < 4 ? Merit::Unworkable : Merit::Overloaded;
    }

    std::optional<BroachTrial> m_best;
    Merit m_merit = Merit::Unworkable;
};

void tryPitches(const BroachDesignJob& job, const BroachBlank& blank, const BroachToothing& toothing,
                const std::vector<Length>& pitches, Shortlist& shortlist)
{
    Working silent = Working::silent();
    for (auto pitch = pitches.begin(); pitch != pitches.end() && !shortlist.settled(); ++pitch) {
        if (const std::optional<BroachTrial> trial = tryBroachPitch(job, blank, toothing, *pitch, silent))
            shortlist.offer(*trial, broachChecks(job, blank, *trial));
    }
}

} // namespace

BroachToothing broachToothing(const BroachDesignJob& job, const BroachBlank& blank, Length rise, int groupSize)
{
    BroachToothing toothing{.rise = rise, .groupSize = groupSize, .forceBefore = {Force()}};
    for (const BroachSection& section : blank.sections)
        addSection(job, blank, section, toothing);
    return toothing;
}

std::optional<BroachTrial> tryBroachPitch(const BroachDesignJob& job, const BroachBlank& blank,
                                          const BroachToothing& toothing, Length pitch, Working& work)
{
    BroachTrial trial{.rise = toothing.rise, .groupSize = toothing.groupSize, .pitch = pitch};
    addGullet(job, trial, work);
    if (!exceeds(blank.startSize, job.sides() * trial.gulletDepth) || !exceeds(pitch, trial.gulletDepth))
        return std::nullopt;
    trial.teethInCut = work.step(msg("Most teeth in the cut"), "Z = ⌊[L]/[t]⌋ + 1", roundDown(job.length / pitch) + 1,
                                 job.length, pitch);
    addLoad(job, blank, toothing, trial, work);
    addLengths(job, blank, toothing, trial, work);
    return trial;
}

std::vector<LimitCheck> broachChecks(const BroachDesignJob& job, const BroachBlank& blank, const BroachTrial& trial)
{
    std::vector checks{
        LimitCheck::atLeast(LimitKind::ChipSpace, trial.gulletDepth, trial.requiredGulletDepth),
        LimitCheck::atMost(LimitKind::GulletProportion, trial.gulletDepth, roundUpTo(0.4 * trial.pitch, 0.1_mm)),
        LimitCheck::atLeast(LimitKind::FewestTeethInCut, trial.teethInCut - 1, 2),
        LimitCheck::atMost(LimitKind::MostTeethInCut, trial.teethInCut, 8),
        LimitCheck::atMost(LimitKind::CoreStress, trial.stress, blank.allowableStress)};
    if (job.shankArea)
        checks.push_back(LimitCheck::atMost<Stress>(LimitKind::ShankStress, trial.cuttingForce / *job.shankArea,
                                                    blank.allowableStress));
    if (job.machineForce)
        checks.push_back(LimitCheck::atMost(LimitKind::MachineForce, trial.cuttingForce, *job.machineForce));
    checks.push_back(LimitCheck::atMost(LimitKind::OverallLength, trial.overallLength, blank.lengthLimit));
    return checks;
}

BroachTrial searchBroachTeeth(const BroachDesignJob& job, const BroachBlank& blank)
{
    Shortlist shortlist;
    for (const SearchRound& round : searchRounds(job)) {
        for (const Length rise : round.rises) {
            for (const int group : groupSizes(job)) {
                if (!shortlist.settled())
                    tryPitches(job, blank, broachToothing(job, blank, rise, group), round.pitches, shortlist);
            }
        }
    }
    if (!shortlist.best())
        refuse("gullet_depth", msg("The gullets would be as deep as the pitch, or leave no core in a broach of %1. Use "
                                   "a shallower gullet, "
                                   "a coarser pitch or a smaller rise.",
                                   blank.startSize));
    return *shortlist.best();
}

} // namespace swarf
