#include "parts/feature_checks.h"
#include "units/angle.h"

#include <algorithm>

namespace swarf {
namespace {

using Type = FeatureType;

bool overlap(const Feature& first, const Feature& second)
{
    return std::min(first.end(), second.end()) - std::max(first.start, second.start) > sameWithin;
}

/// Two surfaces of one layer cannot share a stretch of the axis; a thread may lie on a cylinder, and a groove cross
/// both.
bool ofOneLayer(const Feature& first, const Feature& second)
{
    const auto layerOf = [](Type type) {
        if (type <= Type::Cone)
            return Type::OuterCylinder;
        return type == Type::GearTeeth ? Type::Thread : type;
    };
    const bool patterned = first.type == Type::Keyway || first.type == Type::Flats;
    return first.isTurned() && second.isTurned() && !patterned && first.isInternal() == second.isInternal() &&
           layerOf(first.type) == layerOf(second.type);
}

class TurnedChecks {
public:
    explicit TurnedChecks(PartShape& shape) : m_shape(shape) {}

    void run()
    {
        for (m_index = 0; m_index < m_shape.features.size(); ++m_index)
            checkPlace();
        // A feature that could not be read leaves a gap that is not one.
        if (m_shape.faults.empty())
            checkGaps();
        if (!m_shape.faults.empty())
            return;
        // A bore that is too wide would make a fault of every keyway and thread round it.
        for (m_index = 0; m_index < m_shape.features.size(); ++m_index) {
            if (feature().type <= Type::Cone)
                checkWall();
        }
        if (!m_shape.faults.empty())
            return;
        for (m_index = 0; m_index < m_shape.features.size(); ++m_index)
            checkSizes();
        checkCavities();
    }

private:
    [[nodiscard]] const Feature& feature() const { return m_shape.features[m_index]; }
    [[nodiscard]] const Profile& base() const
    {
        return feature().isInternal() ? m_shape.baseInside : m_shape.baseOutside;
    }
    [[nodiscard]] Length smallestOutside() const
    {
        return m_shape.baseOutside.smallestIn(feature().start, feature().end());
    }
    [[nodiscard]] Length largestInside() const
    {
        return m_shape.baseInside.largestIn(feature().start, feature().end());
    }

    void fault(const char* field, const Text& message) { addFault(m_shape, m_index, field, message); }

    void checkPlace()
    {
        const bool endFace = feature().type == Type::Face && axisOf(*feature().side) == 0;
        if (feature().type > Type::Holes && !endFace)
            fault("type", msg("This is a feature of a prismatic part, and the part is turned."));
        if (feature().isTurned() && feature().end() > m_shape.length() + sameWithin)
            fault("length",
                  msg("It ends at %1, off the end of the part, which is %2 long.", feature().end(), m_shape.length()));
        for (std::size_t other = 0; other < m_index; ++other) {
            if (ofOneLayer(feature(), m_shape.features[other]) && overlap(feature(), m_shape.features[other]))
                fault("start", msg("It overlaps “%1”, which runs from %2 to %3.", m_shape.features[other].id,
                                   m_shape.features[other].start, m_shape.features[other].end()));
        }
    }

    void checkGaps()
    {
        const std::vector<Span>& spans = m_shape.baseOutside.spans();
        for (std::size_t at = 0; at < spans.size(); ++at) {
            if (spans[at].maker)
                continue;
            const std::optional<std::size_t> before = at > 0 ? spans[at - 1].maker : std::nullopt;
            const std::optional<std::size_t> after = at + 1 < spans.size() ? spans[at + 1].maker : std::nullopt;
            m_index = after.value_or(before.value_or(0));
            const Text gap = msg("The outside has a gap from %1 to %2", spans[at].from, spans[at].to);
            fault("start",
                  before && after ? msg("%1, after “%2”.", gap, m_shape.features[*before].id) : notation("%1.", gap));
        }
    }

    void checkSizes()
    {
        if (feature().type == Type::Holes)
            checkHoles();
        if (!feature().isTurned())
            return;
        if (feature().isInternal() && base().smallestIn(feature().start, feature().end()) <= 0_mm)
            fault("start", msg("It is internal, and the part has no bore along all of it."));
        switch (feature().type) {
        case Type::Groove:
            checkGroove();
            break;
        case Type::Chamfer:
            if (!m_shape.spanOfChamfer(feature()))
                fault("start", msg("It breaks no edge: it must begin or end at a face, a shoulder or a groove."));
            break;
        case Type::Thread:
            checkThread();
            break;
        case Type::Keyway:
            checkKeyway();
            break;
        case Type::Flats:
            checkFlats();
            break;
        case Type::GearTeeth:
            checkTeeth();
            break;
        default:
            break;
        }
        checkWall();
    }

    /// Blames the inner surface, unless the outer one is a groove or chamfer cut into a sound wall.
    void checkWall()
    {
        for (const Span& inner : m_shape.inside.within(feature().start, feature().end())) {
            for (const Span& outer : m_shape.outside.within(inner.from, inner.to)) {
                const Length wall = std::min(outer.fromDiameter - inner.diameterAt(outer.from),
                                             outer.toDiameter - inner.diameterAt(outer.to));
                const bool cutInto = outer.maker && m_shape.features[*outer.maker].type > Type::Cone &&
                                     m_shape.baseOutside.smallestIn(outer.from, outer.to) > inner.largest();
                if (wall <= sameWithin && (cutInto || !inner.maker ? outer.maker : inner.maker) == m_index)
                    fault("diameter", msg("It leaves no wall: at %1 the inside is ⌀%2 and the outside ⌀%3.", outer.from,
                                          inner.largest(), outer.smallest()));
            }
        }
    }

    void checkGroove()
    {
        const Length from = feature().start - 0.01_mm;
        const Length to = feature().end() + 0.01_mm;
        const Length surface = feature().isInternal() ? base().smallestIn(from, to) : base().largestIn(from, to);
        if (feature().isInternal() ? feature().diameter <= surface : feature().diameter >= surface)
            fault("diameter", msg("Its root, ⌀%1, cuts nothing from a surface of ⌀%2.", feature().diameter, surface));
    }

    void checkThread()
    {
        const Length major = feature().diameter;
        const Length pitch = *feature().pitch;
        for (const Span& span : base().within(feature().start, feature().end())) {
            const bool relief = m_shape.features[*span.maker].type == Type::Groove;
            const Length least = major - (feature().isInternal() ? 1.5 : 0.5) * pitch;
            const Length most = feature().isInternal() ? major - 0.3 * pitch : major + sameWithin;
            if (!relief && (span.smallest() < least || span.largest() > most))
                fault("diameter", msg("A thread of ⌀%1 does not suit “%2”, which is ⌀%3.", major,
                                      m_shape.features[*span.maker].id, span.largest()));
        }
        if (feature().isInternal() ? major >= smallestOutside() : major - 1.23 * pitch <= largestInside())
            fault("diameter", msg("The thread breaks through the wall."));
    }

    void checkKeyway()
    {
        const Length carrier = base().smallestIn(feature().start, feature().end());
        const Length wall = (smallestOutside() - largestInside()) / 2;
        if (feature().width >= carrier)
            fault("width", msg("It is %1 wide, in a diameter of only %2.", feature().width, carrier));
        if (feature().depth >= wall)
            fault("depth", msg("It is %1 deep, in only %2 of metal.", feature().depth, wall));
    }

    void checkFlats()
    {
        const Length largest = base().largestIn(feature().start, feature().end());
        const Length inscribed = feature().count == 1 ? 2 * feature().across - largest : feature().across;
        if (feature().across >= largest)
            fault("across", msg("%1 across cuts nothing from ⌀%2.", feature().across, largest));
        if (largestInside() > 0_mm && inscribed <= largestInside())
            fault("across", msg("The flats break into the bore."));
    }

    void checkTeeth()
    {
        const Length tip = m_shape.demands[m_index].limits.nominal;
        const Length blank = base().largestIn(feature().start, feature().end());
        // A profile shift of half a module either way is a gear; more is a slip.
        if (abs(blank - tip) > feature().module + sameWithin)
            fault("teeth", msg("%1 teeth of module %2 need a blank of ⌀%3, and this is ⌀%4.", feature().teeth,
                               feature().module.value(), tip, blank));
        if (blank - 4.5 * feature().module <= largestInside())
            fault("module", msg("The teeth break into the bore."));
    }

    void checkHoles()
    {
        const Feature& holes = feature();
        const Length circle = holes.circleDiameter.value_or(0_mm);
        if (!holes.positions.empty() || (holes.side && axisOf(*holes.side) != 0))
            fault("side", msg("On a turned part, holes lie on a circle on the left or right end."));
        if (holes.holeCount() > 1 && circle * sin(180_deg / holes.holeCount()) <= holes.diameter)
            fault("circle_diameter", msg("%1 holes of ⌀%2 run into each other on a circle of ⌀%3.", holes.holeCount(),
                                         holes.diameter, circle));
        Length metal;
        for (const Span& outer : m_shape.baseOutside.spans()) {
            for (const Span& inner : m_shape.baseInside.within(outer.from, outer.to)) {
                if (circle + holes.diameter < outer.largest() &&
                    (inner.largest() <= 0_mm || circle - holes.diameter > inner.smallest()))
                    metal += inner.length();
            }
        }
        if (metal <= 0_mm)
            fault("circle_diameter",
                  msg("Holes of ⌀%1 on a circle of ⌀%2 break out of the part.", holes.diameter, circle));
        if (holes.depth > m_shape.length() + sameWithin)
            fault("depth", msg("The holes are %1 deep, and the part only %2 long.", holes.depth, m_shape.length()));
    }

    /// A bore must open to an end.
    void checkCavities()
    {
        for (const Span& span : m_shape.baseInside.spans()) {
            const bool closedLeft = span.from > 0_mm && m_shape.baseInside.smallestIn(0_mm, span.from) <= 0_mm;
            const bool closedRight = span.to < m_shape.length() - sameWithin &&
                                     m_shape.baseInside.smallestIn(span.to, m_shape.length()) <= 0_mm;
            if (span.maker && closedLeft && closedRight)
                addFault(m_shape, *span.maker, "start", msg("It is closed at both ends, so no tool can reach it."));
        }
    }

    PartShape& m_shape;
    std::size_t m_index = 0;
};

} // namespace

void checkTurnedFeatures(PartShape& shape)
{
    TurnedChecks(shape).run();
}

} // namespace swarf
