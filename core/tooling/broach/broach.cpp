#include "tooling/broach/broach.h"

#include "tooling/broach/broach_blank.h"
#include "tooling/broach/broach_tables.h"
#include "tooling/broach/broach_trial.h"

namespace swarf {
namespace {

RiseRange usualRises(const BroachDesignJob& job)
{
    return job.progressive() ? RiseRange{0.07_mm, 0.4_mm} : broachRiseRange(job.metal, job.shape);
}

void recordSearch(const BroachDesignJob& job, const BroachTrial& found, Working& work)
{
    const auto [least, most] = usualRises(job);
    const Text table = job.progressive() ? msg("Mehta, §6.5") : mehtaTable("6.14");
    if (!job.rise)
        work.estimated(msg("Rise per tooth"), "s", found.rise,
                       msg("found by trial; %1 gives %2 to %3", table, least, most));
    if (job.progressive() && !job.groupSize)
        work.estimated(msg("Teeth in a group"), "n", found.groupSize, msg("found by trial, from 2 to 4"));
    if (!job.pitch)
        work.estimated(msg("Pitch"), "t", found.pitch,
                       msg("found by trial, upwards from %1·√L", job.progressive() ? 1.45 : 1.25));
}

void addTeeth(const BroachDesignJob& job, BroachDesign& broach, Working& work)
{
    const BroachTrial found = searchBroachTeeth(job, broach.blank);
    recordSearch(job, found, work);
    BroachToothing toothing = broachToothing(job, broach.blank, found.rise, found.groupSize);
    const BroachSection& section = broach.blank.sections.back();
    const Length stock = section.to - section.from - broach.blank.semiFinishingAllowance;
    const int steps = roundNearest(stock / (job.sides() * toothing.actualRise));
    work.step(msg("Roughing steps"), "N = ⌈[A_r]/([k]·[s])⌉", steps, stock, job.sides(), found.rise);
    broach.actualRise =
        work.step(msg("Actual rise"), "s′ = [A_r]/([k]·[N])", toothing.actualRise, stock, job.sides(), steps);
    broach.edgeForce = broachEdgeForce(job, broach.actualRise);
    if (job.specificCuttingForce)
        work.step(msg("Force on each mm of edge"), "q = [k_c]·[s′]", broach.edgeForce, *job.specificCuttingForce,
                  broach.actualRise);
    else
        work.chosen(msg("Force on each mm of edge"), "q", broach.edgeForce, mehtaTable("6.16"));

    broach.trial = *tryBroachPitch(job, broach.blank, toothing, found.pitch, work);
    broach.roughingTeeth = toothing.roughingTeeth;
    broach.teeth = std::move(toothing.teeth);
    for (BroachTooth& tooth : broach.teeth)
        tooth.pitch = tooth.kind == ToothDuty::Finish ? found.finishingPitch : found.pitch;
}

int chipBreakersOf(const BroachDesignJob& job, Working& work)
{
    const Text name = msg("Chip-breaking grooves");
    if (job.progressive())
        return givenOrChosen(work, job.chipBreakers, name, "i_g", 0, msg("the teeth of a group divide the chip"));
    if (job.shape != BroachShape::Round)
        return givenOrEstimated(work, job.chipBreakers, name, "i_g", std::max(0, roundUp(job.slotWidth / 8_mm) - 1),
                                msg("on each edge, for chips of 8 mm at most"));
    if (const std::optional<int> grooves = broachGrooves(job.diameter))
        return givenOrChosen(work, job.chipBreakers, name, "i_g", *grooves, msg("Mehta, §6.5"));
    return givenOrEstimated(work, job.chipBreakers, name, "i_g", 2 * roundUp(pi * job.diameter / 13_mm),
                            msg("an even number, for chips of 6.5 mm at most"));
}

void addToothForm(const BroachDesignJob& job, BroachDesign& broach, Working& work)
{
    const Length pitch = broach.trial.pitch;
    const Length depth = broach.trial.gulletDepth;
    if (job.progressive()) {
        broach.landWidth = work.step(msg("Land"), "g = 0.3·[t]", 0.3 * pitch, pitch);
        broach.gulletRadius = work.step(msg("Gullet radius"), "r = 0.5·[h]", 0.5 * depth, depth);
        broach.backRadius = work.step(msg("Radius of the back"), "R = 0.7·[t]", 0.7 * pitch, pitch);
    } else {
        broach.landWidth = work.step(msg("Land"), "g = 0.35·[t]", 0.35 * pitch, pitch);
        broach.gulletRadius = work.step(msg("Gullet radius"), "r = 0.175·[t]", 0.175 * pitch, pitch);
    }
    const Length first = broach.teeth.front().size;
    broach.rootSize = work.step(msg("Core at the first tooth"), "D_r = [D_1] − [k]·[h]", first - job.sides() * depth,
                                first, job.sides(), depth);
    const BroachRakes rakes = broachRakes(job.metal, job.hardness);
    broach.rake = givenOrChosen(work, job.rake, msg("Rake angle"), "γ", rakes.roughing, mehtaTable("5.3"));
    broach.finishingRake = givenOrChosen(work, job.finishingRake, msg("Rake of the finishing teeth"), "γ_f",
                                         rakes.finishing, mehtaTable("5.3"));
    broach.chipBreakers = chipBreakersOf(job, work);
    if (job.shape != BroachShape::Keyway)
        broach.shankDiameter = work.chosen(msg("Shank diameter"), "d_s",
                                           std::max(0_mm, roundDownTo(broach.blank.startSize - 0.5_mm, 0.5_mm)),
                                           msg("at least 0.5 mm under the hole"));
}

void addStroke(const BroachDesignJob& job, BroachDesign& broach, Working& work)
{
    const BroachTrial& trial = broach.trial;
    const Length otherParts = trial.overallLength - broach.roughingTeeth * trial.pitch;
    const int room = roundDown((broach.blank.lengthLimit - otherParts) / trial.pitch);
    if (room >= 1)
        broach.broachesNeeded = work.step(msg("Broaches needed"), "i = ⌈[z_r]/[z_{max}]⌉",
                                          (broach.roughingTeeth + room - 1) / room, broach.roughingTeeth, room);
    broach.stroke =
        work.step(msg("Stroke"), "S = [l_z] + [L] + [l_o]", trial.toothedLength + job.length + job.overtravel,
                  trial.toothedLength, job.length, job.overtravel);
    if (!job.cuttingSpeed)
        return;
    const CuttingSpeed speed = *job.cuttingSpeed;
    broach.machiningTime = work.step<Time>(msg("Machining time"), "T_m = [S]·[K_r]/(1000·[v]·[n_p])",
                                           broach.stroke * job.returnFactor / (speed * job.partsPerStroke),
                                           broach.stroke, job.returnFactor, speed, job.partsPerStroke);
    broach.power =
        work.step<Power>(msg("Power"), "P = [F]·[v]/60000", trial.cuttingForce * speed, trial.cuttingForce, speed);
    if (exceeds(2_m_min, speed) || exceeds(speed, 10_m_min))
        work.warn(msg("Broaches usually run at %1 to %2.", 2_m_min, 10_m_min));
}

struct Remedy {
    const char* input;
    Text advice;
};

Remedy remedyFor(LimitKind kind, const BroachDesign& broach)
{
    switch (kind) {
    case LimitKind::ChipSpace:
        return {"gullet_depth", msg("The chips will choke the gullets. Deepen them, or lower the rise.")};
    case LimitKind::GulletProportion:
        return {"pitch", msg("The teeth are too slender. Open the pitch, or lower the rise.")};
    case LimitKind::FewestTeethInCut:
        return {"pitch", msg("Use a finer pitch, or broach a stack of parts.")};
    case LimitKind::MostTeethInCut:
        return {"pitch", msg("Open the pitch.")};
    case LimitKind::ShankStress:
        return {"shank_area", msg("Use a stronger pull end, a coarser pitch or a smaller rise.")};
    case LimitKind::OverallLength:
        if (broach.broachesNeeded > 1)
            return {"rise_per_tooth",
                    msg("Share the teeth among %1 broaches, or take a larger rise.", *broach.broachesNeeded)};
        return {"shank_length", msg("Shorten the shank, the pilots or the finishing part.")};
    default:
        return {"rise_per_tooth", msg("Lower the rise per tooth, or open the pitch.")};
    }
}

void addWarnings(const BroachDesignJob& job, const BroachDesign& broach, Working& work)
{
    const auto [least, most] = usualRises(job);
    if (exceeds(least, broach.trial.rise) || exceeds(broach.trial.rise, most))
        work.warn(msg("A rise of %1 is outside the usual %2 to %3.", broach.trial.rise, least, most));
    if (!job.specificCuttingForce && !isSteel(job.metal) && job.metal != ToolingMetal::CastIron)
        work.warn(msg("The table of forces lacks this metal, so cast iron stands in. Enter a specific cutting force if "
                      "you know it."));
    if (!job.specificCuttingForce && exceeds(broach.actualRise, 0.2_mm))
        work.warn(msg("The table of forces ends at a rise of %1, and is extended beyond it.", 0.2_mm));
    if (broach.trial.teethInCut == 3)
        work.warn(msg("At times only two teeth cut, and the work may rock. Broach a stack of parts if you can."));
}

} // namespace

BroachDesign designBroach(const BroachDesignJob& job, Working& work)
{
    BroachDesign broach{.shape = job.shape,
                        .blank = broachBlankFor(job, work),
                        .clearance = job.clearance,
                        .finishingClearance = job.finishingClearance};
    addTeeth(job, broach, work);
    addToothForm(job, broach, work);
    addStroke(job, broach, work);
    for (const LimitCheck& check : broachChecks(job, broach.blank, broach.trial)) {
        const Remedy remedy = remedyFor(check.kind, broach);
        broach.checks.add(work, check, remedy.input, remedy.advice);
    }
    addWarnings(job, broach, work);
    return broach;
}

} // namespace swarf
