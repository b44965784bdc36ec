#pragma once

#include "mechanics/known_speeds.h"

// What each cutting edge takes off. Source: Mehta, §2.2, Eq. 2.1 to 2.39.

namespace swarf {

enum class CutKind : std::uint8_t { Turning, Drilling, PlainMilling, FaceMilling };
/// Flush is a shoulder: one side of the cut is tangent to the cutter.
enum class CutterPosition : std::uint8_t { Centred, Flush };

struct EdgeCut {
    CutKind operation = CutKind::Turning;
    KnownSpeeds speeds;                       ///< only turning can do without the diameter
    Feed feed;                                ///< turning and drilling
    std::optional<FeedPerTooth> feedPerTooth; ///< milling: this or `feedRate`
    std::optional<FeedRate> feedRate;
    Length depthOfCut;               ///< radial in plain milling, axial in face milling; not for drilling
    Length widthOfCut;               ///< axial in plain milling, across the feed in face milling
    std::optional<int> teeth;        ///< a drill has 2 unless told
    Angle cuttingEdgeAngle = 90_deg; ///< turning and face milling
    Angle inclinationAngle;          ///< turning
    Angle pointAngle = 118_deg;
    Length initialDiameter; ///< of a hole that is drilled larger
    Angle helixAngle;       ///< plain milling
    CutterPosition position = CutterPosition::Centred;
    Length offset;              ///< of the work's centre line from the axis, towards the entry
    bool helixThinning = false; ///< thicknesses × cos ω, as Mehta's Eq. 2.19 to 2.25 have it

    [[nodiscard]] bool isMilling() const
    {
        return operation == CutKind::PlainMilling || operation == CutKind::FaceMilling;
    }
};

/// The tooth angle is 0 where the tooth moves parallel to the feed. Entry and exit are those of up milling.
struct ToothArc {
    FeedPerTooth feedPerTooth;
    std::optional<FeedRate> feedRate;
    Angle entry;
    Angle exit;
    Angle engagement;
    Length chipLength;
    Ratio teethInCut = 0;
    Length maxThickness;
    Length midArcThickness;
    std::optional<Length> axialPitch;
    std::optional<Ratio> overlapRatio; ///< the force is steady when this is whole
};

struct CutSection {
    KnownSpeeds speeds;
    Angle edgeAngle;
    int edges = 1;
    Length thickness; ///< in milling, the mean over the arc
    Length width;
    Area area;      ///< of one edge
    Area totalArea; ///< of all edges, as a mean over time
    Length edgeLength;
    std::optional<RemovalRate> removalRate;
    std::optional<ToothArc> arc;
};

/// h = f sin κ and b = t/sin κ, for a single-point tool.
[[nodiscard]] Length thicknessOfFeed(Feed feed, Angle edgeAngle, Working& work);
[[nodiscard]] Length widthAlongEdge(Length depth, Angle edgeAngle, Working& work);

/// Refuses a cut that the tool cannot take, and one that lacks what its operation needs.
[[nodiscard]] CutSection sectionOf(const EdgeCut& cut, Working& work);

/// The same, with a warning if the cutter runs idle between teeth.
[[nodiscard]] CutSection describeSection(const EdgeCut& cut, Working& work);

/// How far the far end of a helical tooth trails its near end.
[[nodiscard]] Angle helixLag(const EdgeCut& cut);

/// What one milling tooth is cutting when its leading end stands at `toothAngle`.
[[nodiscard]] Area toothChipArea(const EdgeCut& cut, const ToothArc& arc, Angle toothAngle);

} // namespace swarf
