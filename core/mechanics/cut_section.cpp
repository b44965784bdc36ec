#include "mechanics/cut_section.h"

#include "base/refusal.h"
#include "units/angle.h"
#include "units/rounding.h"

namespace swarf {
namespace {

constexpr int drillLips = 2;

Length toolDiameter(const EdgeCut& cut)
{
    if (!cut.speeds.diameter)
        refuse("diameter", msg("The diameter of the tool is needed."));
    return *cut.speeds.diameter;
}

void addTurning(const EdgeCut& cut, CutSection& section, Working& work)
{
    const Length depth = cut.depthOfCut;
    const Angle edge = cut.cuttingEdgeAngle;
    if (cut.speeds.diameter && exceeds(2 * depth, *cut.speeds.diameter))
        refuse("depth_of_cut", msg("A cut %1 deep goes past the axis of a bar of %2.", depth, *cut.speeds.diameter));
    section.edgeAngle = edge;
    section.thickness = thicknessOfFeed(cut.feed, edge, work);
    section.width = widthAlongEdge(depth, edge, work);
    section.edgeLength = section.width / cos(cut.inclinationAngle);
    if (cut.inclinationAngle != 0_deg)
        work.step(msg("Length of edge in the cut"), "l = [b]/cos [λ]", section.edgeLength, section.width,
                  cut.inclinationAngle);
    section.totalArea = work.step<Area>(msg("Area of the cut"), "A = [f]·[t]", cut.feed * depth, cut.feed, depth);
    if (const auto speed = section.speeds.cutting)
        section.removalRate = work.step<RemovalRate>(msg("Removal rate"), "Q = 1000·[v]·[A]",
                                                     *speed * section.totalArea, *speed, section.totalArea);
}

void addDrilling(const EdgeCut& cut, CutSection& section, Working& work)
{
    const Length drill = toolDiameter(cut);
    const Length hole = cut.initialDiameter;
    if (!exceeds(drill, hole))
        refuse("initial_diameter",
               msg("The hole before the cut, %1, must be smaller than the drill, %2.", hole, drill));
    const Angle edge = work.step(msg("Cutting edge angle"), "κ = [σ]/2", cut.pointAngle / 2, cut.pointAngle);
    section.edgeAngle = edge;
    section.edges = cut.teeth.value_or(drillLips);
    section.thickness = work.step(msg("Uncut thickness"), "h = [f]/[z]·sin [κ]",
                                  Length(cut.feed) / section.edges * sin(edge), cut.feed, section.edges, edge);
    section.width = work.step(msg("Uncut width"), "b = ([D] − [d])/(2·sin [κ])", (drill - hole) / (2 * sin(edge)),
                              drill, hole, edge);
    section.edgeLength = section.width;
    section.totalArea = work.step<Area>(msg("Area cut by all lips"), "A = [f]·([D] − [d])/2",
                                        cut.feed * (drill - hole) / 2, cut.feed, drill, hole);
    if (const auto spindle = section.speeds.spindle)
        section.removalRate = work.step<RemovalRate>(msg("Removal rate"), "Q = π/4·([D]² − [d]²)·[f]·[n]",
                                                     pi / 4 * (squared(drill) - squared(hole)) * cut.feed * *spindle,
                                                     drill, hole, cut.feed, *spindle);
}

/// The size of the cut in the plane in which the cutter turns.
Length radialEngagement(const EdgeCut& cut)
{
    return cut.operation == CutKind::PlainMilling ? cut.depthOfCut : cut.widthOfCut;
}

void addMillingFeed(const EdgeCut& cut, const CutSection& section, ToothArc& arc, Working& work)
{
    const int teeth = section.edges;
    const std::optional<SpindleSpeed> spindle = section.speeds.spindle;
    if (cut.feedPerTooth) {
        arc.feedPerTooth = *cut.feedPerTooth;
        if (spindle)
            arc.feedRate = work.step<FeedRate>(msg("Feed rate"), "v_f = [f_z]·[z]·[n]",
                                               arc.feedPerTooth * teeth * *spindle, arc.feedPerTooth, teeth, *spindle);
        return;
    }
    if (!cut.feedRate)
        refuse("feed_per_tooth", msg("A feed per tooth or a feed rate is needed."));
    if (!spindle)
        refuse("cutting_speed", msg("A feed rate gives the feed per tooth only with a cutting or spindle speed."));
    arc.feedRate = cut.feedRate;
    arc.feedPerTooth = work.step<FeedPerTooth>(msg("Feed per tooth"), "f_z = [v_f]/([z]·[n])",
                                               *cut.feedRate / (teeth * *spindle), *cut.feedRate, teeth, *spindle);
}

void addEntryAndExit(const EdgeCut& cut, Length diameter, ToothArc& arc, Working& work)
{
    const bool plain = cut.operation == CutKind::PlainMilling;
    const Length across = radialEngagement(cut);
    if (exceeds(across, diameter))
        refuse(plain ? "depth_of_cut" : "width_of_cut",
               msg("A cutter of %1 cannot take %2 in one pass.", diameter, across));
    const auto toothAngle = [](Ratio cosine) { return arcCos(std::clamp(cosine, -1.0, 1.0)); };
    if (plain || cut.position == CutterPosition::Flush) {
        arc.exit = work.step(msg("Exit angle"), plain ? "ψ_2 = acos(1 − 2·[t]/[D])" : "ψ_2 = acos(1 − 2·[B]/[D])",
                             toothAngle(1 - 2 * across / diameter), across, diameter);
        arc.engagement = arc.exit;
        return;
    }
    const Length offset = cut.offset;
    if (exceeds(abs(offset), (diameter - across) / 2))
        refuse("offset", msg("At an offset of %1 the work sticks out past the cutter. The most is %2 either way.",
                             offset, (diameter - across) / 2));
    arc.entry = work.step(msg("Entry angle"), "ψ_1 = acos((2·[e] + [B])/[D])",
                          toothAngle((2 * offset + across) / diameter), offset, across, diameter);
    arc.exit = work.step(msg("Exit angle"), "ψ_2 = acos((2·[e] − [B])/[D])",
                         toothAngle((2 * offset - across) / diameter), offset, across, diameter);
    arc.engagement = work.step(msg("Engagement angle"), "δ = [ψ_2] − [ψ_1]", arc.exit - arc.entry, arc.exit, arc.entry);
}

void addThicknesses(CutSection& section, ToothArc& arc, Working& work)
{
    const FeedPerTooth feed = arc.feedPerTooth;
    const Angle edge = section.edgeAngle;
    const Length fullest = Length(feed) * sin(edge);
    section.thickness = work.step(msg("Mean uncut thickness"), "h = [f_z]·sin [κ]·(cos [ψ_1] − cos [ψ_2])/(π·[δ]/180°)",
                                  fullest * (cos(arc.entry) - cos(arc.exit)) / radians(arc.engagement), feed, edge,
                                  arc.entry, arc.exit, arc.engagement);
    const Angle thickest = std::clamp(90_deg, arc.entry, arc.exit);
    arc.maxThickness = work.step(msg("Greatest uncut thickness"), "h_max = [f_z]·sin [κ]·sin [ψ]",
                                 fullest * sin(thickest), feed, edge, thickest);
    arc.midArcThickness = work.step(msg("Thickness at mid arc"), "h_mid = [f_z]·sin [κ]·sin(([ψ_1] + [ψ_2])/2)",
                                    fullest * sin((arc.entry + arc.exit) / 2), feed, edge, arc.entry, arc.exit);
}

void addHelix(const EdgeCut& cut, Length diameter, CutSection& section, ToothArc& arc, Working& work)
{
    const Angle helix = cut.helixAngle;
    const Length width = cut.widthOfCut;
    section.edgeLength =
        work.step(msg("Length of edge in the cut"), "l = min([B]/cos [ω], [l_c]/sin [ω])",
                  std::min(width / cos(helix), arc.chipLength / sin(helix)), width, helix, arc.chipLength);
    const Length pitch = work.step(msg("Axial pitch"), "p_a = π·[D]/([z]·tan [ω])",
                                   pi * diameter / (section.edges * tan(helix)), diameter, section.edges, helix);
    arc.axialPitch = pitch;
    arc.overlapRatio = work.step(msg("Overlap ratio"), "K = [B]/[p_a]", width / pitch, width, pitch);
    if (!cut.helixThinning)
        return;
    section.thickness = work.step(msg("Mean thickness, thinned by the helix"), "h′ = [h]·cos [ω]",
                                  section.thickness * cos(helix), section.thickness, helix);
    arc.maxThickness *= cos(helix);
    arc.midArcThickness *= cos(helix);
}

void addMilling(const EdgeCut& cut, CutSection& section, Working& work)
{
    const Length diameter = toolDiameter(cut);
    if (!cut.teeth)
        refuse("teeth", msg("The number of the cutter’s teeth is needed."));
    const bool plain = cut.operation == CutKind::PlainMilling;
    const int teeth = *cut.teeth;
    const Length depth = cut.depthOfCut;
    const Length width = cut.widthOfCut;
    section.edges = teeth;
    section.edgeAngle = plain ? 90_deg : cut.cuttingEdgeAngle;

    ToothArc arc;
    addMillingFeed(cut, section, arc, work);
    addEntryAndExit(cut, diameter, arc, work);
    addThicknesses(section, arc, work);
    section.width = plain ? width : widthAlongEdge(depth, section.edgeAngle, work);
    section.edgeLength = section.width;
    arc.chipLength = work.step(msg("Length of the arc"), "l_c = π·[D]·[δ]/360°", diameter * radians(arc.engagement) / 2,
                               diameter, arc.engagement);
    arc.teethInCut = work.step(msg("Teeth in the cut"), "z_c = [z]·[δ]/360°", teeth * arc.engagement / 360_deg, teeth,
                               arc.engagement);
    section.totalArea = work.step<Area>(msg("Mean area cut by all teeth"), "A = [t]·[B]·[f_z]·[z]/(π·[D])",
                                        depth * width * arc.feedPerTooth * teeth / (pi * diameter), depth, width,
                                        arc.feedPerTooth, teeth, diameter);
    if (arc.feedRate)
        section.removalRate = work.step<RemovalRate>(msg("Removal rate"), "Q = [t]·[B]·[v_f]",
                                                     depth * width * *arc.feedRate, depth, width, *arc.feedRate);
    if (plain && cut.helixAngle > 0_deg)
        addHelix(cut, diameter, section, arc, work);
    section.arc = arc;
}

/// The integral of sin ψ over every stretch of the arc that lies between 0 and `angle`.
Ratio sweptTo(const ToothArc& arc, Angle angle)
{
    const Ratio turns = std::floor(angle / 360_deg);
    const Angle within = std::clamp(angle - turns * 360_deg, arc.entry, arc.exit);
    return turns * (cos(arc.entry) - cos(arc.exit)) + cos(arc.entry) - cos(within);
}

} // namespace

Length thicknessOfFeed(Feed feed, Angle edgeAngle, Working& work)
{
    return work.step(msg("Uncut thickness"), "h = [f]·sin [κ]", Length(feed) * sin(edgeAngle), feed, edgeAngle);
}

Length widthAlongEdge(Length depth, Angle edgeAngle, Working& work)
{
    return work.step(msg("Uncut width"), "b = [t]/sin [κ]", depth / sin(edgeAngle), depth, edgeAngle);
}

CutSection sectionOf(const EdgeCut& cut, Working& work)
{
    CutSection section;
    section.speeds = completeSpeeds(cut.speeds, work);
    if (cut.isMilling())
        addMilling(cut, section, work);
    else if (cut.operation == CutKind::Turning)
        addTurning(cut, section, work);
    else
        addDrilling(cut, section, work);
    section.area = section.thickness * section.width;
    return section;
}

CutSection describeSection(const EdgeCut& cut, Working& work)
{
    const CutSection section = sectionOf(cut, work);
    if (section.arc && exceeds(1, section.arc->teethInCut + section.arc->overlapRatio.value_or(0)))
        work.warn(
            msg("Each tooth leaves the cut before the next enters, so the force drops to zero between teeth. More "
                "teeth or a helix would smooth it."));
    return section;
}

Angle helixLag(const EdgeCut& cut)
{
    if (cut.operation != CutKind::PlainMilling)
        return 0_deg;
    return fromRadians(2 * cut.widthOfCut * tan(cut.helixAngle) / toolDiameter(cut));
}

Area toothChipArea(const EdgeCut& cut, const ToothArc& arc, Angle toothAngle)
{
    const Area fullest = arc.feedPerTooth * (cut.operation == CutKind::PlainMilling ? cut.widthOfCut : cut.depthOfCut);
    const Angle lag = helixLag(cut);
    if (lag > 0.001_deg)
        return fullest * (sweptTo(arc, toothAngle) - sweptTo(arc, toothAngle - lag)) / radians(lag);
    const Angle within = toothAngle - std::floor(toothAngle / 360_deg) * 360_deg;
    return within >= arc.entry && within <= arc.exit ? fullest * sin(within) : Area();
}

} // namespace swarf
