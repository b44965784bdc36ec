#include "machining/milling.h"

#include "base/refusal.h"
#include "units/angle.h"
#include "units/rounding.h"

namespace swarf {
namespace {

void setUp(const MillingCut& job, MillingRun& run, Working& work)
{
    run.passes = splitIntoPasses(job.passes, work);
    run.speeds = chooseSpeeds(job.speed, job.diameter, work);
    run.feeds = chooseFeeds(job.feed, job.teeth, run.speeds.spindle, work);
    if (!exceeds(job.diameter, run.feeds.perRevolution))
        refuse(job.feed.inputName(), msg("At %1 a cutter of %2 moves on by more than its own diameter in a turn. "
                                         "Lower the feed.",
                                         run.feeds.perRevolution, job.diameter));
}

void addTimes(const MillingCut& job, Length travel, MillingRun& run, Working& work)
{
    int cuts = run.passes.count;
    if (job.lanes > 1)
        cuts = work.step(msg("Cuts in all lanes"), "i = [i_1]·[j]", cuts * job.lanes, cuts, job.lanes);
    run.travel = travel;
    run.machiningTime = work.step<Time>(msg("Machining time"), "T_m = [i]·[L]/[F]", cuts * travel / run.feeds.rate,
                                        cuts, travel, run.feeds.rate);
    run.totalTime = totalTime(*run.machiningTime, cuts, travel, job.idle, work);
}

RemovalRate removalRateOf(Length width, Length depth, FeedRate rate, Working& work)
{
    return work.step<RemovalRate>(msg("Removal rate"), "Q = [B]·[t]·[F]", width * depth * rate, width, depth, rate);
}

void addArcOfCut(const MillingCut& job, MillingRun& run, Working& work)
{
    const Angle arc = run.engagementAngle;
    run.chipLength = work.step(msg("Length of the chip"), "l_c = π·[D]·[ψ]/360°", job.diameter / 2 * radians(arc),
                               job.diameter, arc);
    if (job.teeth)
        run.teethInCut =
            work.step(msg("Teeth in cut"), "z_c = [z]·[ψ]/360°", *job.teeth * (arc / 360_deg), *job.teeth, arc);
}

void addSlabChip(const SlabMillingJob& job, FeedPerTooth feed, SlabMilling& result, Working& work)
{
    const Length diameter = job.diameter;
    const Length radius = diameter / 2;
    const Length depth = result.passes.depthOrZero();
    const Feed perTurn = result.feeds.perRevolution;
    result.maxUncutThickness = work.step(msg("Greatest uncut thickness"), "a_max = [f_z]·sin [ψ]",
                                         Length(feed * sin(result.engagementAngle)), feed, result.engagementAngle);
    result.meanUncutThickness = work.step<Length>(msg("Mean uncut thickness"), "a_m = [f_z]·[t]/[l_c]",
                                                  feed * depth / result.chipLength, feed, depth, result.chipLength);
    result.approximateMeanThickness = work.step(msg("The same for a shallow cut"), "a_m′ = [f_z]·√([t]/[D])",
                                                Length(feed * sqrt(depth / diameter)), feed, depth, diameter);

    // A tooth runs on a trochoid, which is flatter at the bottom in up milling than in down milling.
    const bool up = job.direction == MillingDirection::Up;
    const Length rolling = Length(perTurn) / (up ? 2 * pi : -2 * pi);
    result.peakToValley = work.step<Roughness>(
        msg("Height of the tooth marks"),
        up ? "R_t = 1000·[f_z]²·[R]/(8·([R] + [f]/(2·π))²)" : "R_t = 1000·[f_z]²·[R]/(8·([R] − [f]/(2·π))²)",
        squared(feed) * radius / (8 * squared(radius + rolling)), feed, radius, perTurn);
    result.approximatePeakToValley =
        work.step<Roughness>(msg("The same for a circular path"), "R_t′ = 1000·[f_z]²/(4·[D])",
                             squared(feed) / (4 * diameter), feed, diameter);
}

/// How far the cutter's axis is from the middle of the cut.
Length eccentricityOf(const FaceMillingJob& job, Length width, Working& work)
{
    if (exceeds(width, job.diameter))
        refuse("width_of_cut", msg("A cutter of %1 cannot take a cut %2 wide. Take several lanes, or a larger cutter.",
                                   job.diameter, width));
    const Length spare = std::max(0_mm, job.diameter - width) / 2;
    if (job.operation != FaceMillingOperation::Face)
        return work.step(msg("Axis from the middle of the cut"), "e = ([D] − [B])/2", spare, job.diameter, width);
    if (exceeds(abs(job.offset), spare))
        refuse("offset", msg("With an offset of %1 the cutter misses one side of the work. At most %2 is possible.",
                             abs(job.offset), spare));
    return abs(job.offset);
}

void addSides(const FaceMillingJob& job, FaceMilling& result, Working& work)
{
    const Length radius = job.diameter / 2;
    const Length width = result.widthOfCut;
    const Length axis = eccentricityOf(job, width, work);
    const auto aheadAt = [&](Length across) { return Length(sqrt(abs(squared(radius) - squared(across)))); };
    const Length inner = work.step(msg("Near side from the axis"), "y_1 = [e] − [B]/2",
                                   std::max(axis - width / 2, -radius), axis, width);
    const Length outer = work.step(msg("Far side from the axis"), "y_2 = [e] + [B]/2",
                                   nearlyEqual(axis + width / 2, radius) ? radius : axis + width / 2, axis, width);
    result.nearSide = {inner, work.step(msg("Lead of the rim at first touch"), "x_1 = √([R]² − max(0, [y_1])²)",
                                        aheadAt(std::max(0_mm, inner)), radius, inner)};
    result.farSide = {outer, work.step(msg("Lead of the rim at the far side"), "x_2 = √([R]² − [y_2]²)", aheadAt(outer),
                                       radius, outer)};
    result.engagementAngle = work.step(msg("Angle of engagement"), "ψ = asin([y_2]/[R]) − asin([y_1]/[R])",
                                       arcSin(outer / radius) - arcSin(inner / radius), outer, radius, inner);
}

Length faceEntry(const FaceMillingJob& job, const FaceMilling& result, Working& work)
{
    const Length depth = result.passes.depthOrZero();
    const Angle edge = job.cuttingEdgeAngle;
    const Length first = result.nearSide.ahead;
    const Length last = result.farSide.ahead;
    if (job.operation == FaceMillingOperation::Keyway)
        return work.estimated(msg("Entry"), "l_e", depth, msg("the plunge of one pass"));
    if (job.finishing)
        return work.step(msg("Entry and exit"), "l_e = 2·[x_1] + [t]·cot [φ]", 2 * first + depth * cot(edge), first,
                         depth, edge);
    return work.step(msg("Entry"), "l_e = [x_1] − [x_2] + [t]·cot [φ]", first - last + depth * cot(edge), first, last,
                     depth, edge);
}

Length faceTravel(const FaceMillingJob& job, Length length, Length entry, Working& work)
{
    if (job.operation != FaceMillingOperation::Keyway)
        return passTravel(length, entry, job.overruns, true, work);
    if (exceeds(job.diameter, length))
        refuse("length", msg("A keyway with closed ends is at least as long as its cutter is wide: %1, not %2.",
                             job.diameter, length));
    return work.step(msg("Travel"), "L = [l] − [D] + [l_e] + [l_a]",
                     std::max(0_mm, length - job.diameter) + entry + job.overruns.approach, length, job.diameter, entry,
                     job.overruns.approach);
}

std::optional<Roughness> faceFeedMarks(const FaceMillingJob& job, FeedPerTooth feed, Working& work)
{
    const Length nose = job.noseRadius;
    const std::optional<Angle> minor = job.minorCuttingEdgeAngle;
    if (nose == 0_mm) {
        if (!minor)
            return std::nullopt;
        return work.step(msg("Height of the feed marks"), "R_t = 1000·[f_z]/(cot [φ] + cot [φ′])",
                         Roughness(feed / (cot(job.cuttingEdgeAngle) + cot(*minor))), feed, job.cuttingEdgeAngle,
                         *minor);
    }
    if (!exceeds(2 * nose, feed))
        refuse("nose_radius", msg("A nose radius of %1 cannot span a feed of %2. It must be above %3, or 0 for a "
                                  "sharp corner.",
                                  nose, feed, Length(feed / 2)));
    if (minor && exceeds(feed, 2 * nose * sin(*minor)))
        work.warn(msg("At this feed the minor edge trims the marks of the nose, so their height is an upper bound."));
    return work.step(msg("Height of the feed marks"), "R_t = 1000·([r] − √([r]² − [f_z]²/4))",
                     Roughness(nose - sqrt(squared(nose) - squared(feed) / 4)), nose, feed);
}

void addFaceChip(const FaceMillingJob& job, FeedPerTooth feed, FaceMilling& result, Working& work)
{
    const Length radius = job.diameter / 2;
    const Angle edge = job.cuttingEdgeAngle;
    const Length lead = result.nearSide.ahead;
    result.maxUncutThickness = work.step<Length>(msg("Greatest uncut thickness"), "a_max = [f_z]·sin [φ]·[x_1]/[R]",
                                                 feed * sin(edge) * lead / radius, feed, edge, lead, radius);
    result.meanUncutThickness = work.step<Length>(msg("Mean uncut thickness"), "a_m = [f_z]·sin [φ]·[B]/[l_c]",
                                                  feed * sin(edge) * result.widthOfCut / result.chipLength, feed, edge,
                                                  result.widthOfCut, result.chipLength);
    result.peakToValley = faceFeedMarks(job, feed, work);
}

} // namespace

SlabMilling millSlab(const SlabMillingJob& job, Working& work)
{
    SlabMilling result;
    setUp(job, result, work);
    const Length diameter = job.diameter;
    const Length depth = result.passes.depthOrZero();
    if (exceeds(depth, diameter / 2))
        refuse("depth_of_cut", msg("A cut %1 deep passes the axis of a cutter of %2. Take more passes, or a larger "
                                   "cutter.",
                                   depth, diameter));

    result.entry = work.step<Length>(msg("Entry of the cutter"), "l_e = √([t]·([D] − [t]))",
                                     sqrt(depth * (diameter - depth)), depth, diameter);
    if (job.length) {
        const auto [approach, overtravel] = job.overruns;
        const Length travel = job.finishing ? work.step(msg("Travel"), "L = [l] + [l_a] + 2·[l_e] + [l_o]",
                                                        *job.length + approach + 2 * result.entry + overtravel,
                                                        *job.length, approach, result.entry, overtravel)
                                            : passTravel(*job.length, result.entry, job.overruns, true, work);
        addTimes(job, travel, result, work);
    }
    if (job.widthOfCut)
        result.removalRate = removalRateOf(*job.widthOfCut, depth, result.feeds.rate, work);

    result.engagementAngle = work.step(msg("Angle of engagement"), "ψ = acos(1 − 2·[t]/[D])",
                                       arcCos(1 - 2 * depth / diameter), depth, diameter);
    addArcOfCut(job, result, work);
    if (result.feeds.perTooth)
        addSlabChip(job, *result.feeds.perTooth, result, work);
    const Feed feed = result.feeds.perRevolution;
    result.waviness = work.step<Roughness>(msg("Waviness if one tooth stands proud"), "W = 1000·[f]²/(4·[D])",
                                           squared(feed) / (4 * diameter), feed, diameter);
    return result;
}

FaceMilling millFace(const FaceMillingJob& job, Working& work)
{
    FaceMilling result;
    const bool fullWidth = job.operation == FaceMillingOperation::Slot || job.operation == FaceMillingOperation::Keyway;
    result.widthOfCut = fullWidth ? job.diameter : job.widthOfCut;
    setUp(job, result, work);
    addSides(job, result, work);
    result.entry = faceEntry(job, result, work);
    if (job.length)
        addTimes(job, faceTravel(job, *job.length, result.entry, work), result, work);
    if (result.passes.depth)
        result.removalRate = removalRateOf(result.widthOfCut, *result.passes.depth, result.feeds.rate, work);
    addArcOfCut(job, result, work);
    if (result.feeds.perTooth)
        addFaceChip(job, *result.feeds.perTooth, result, work);
    return result;
}

} // namespace swarf
