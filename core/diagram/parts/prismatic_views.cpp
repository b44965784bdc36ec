#include "diagram/parts/prismatic_views.h"

#include "diagram/parts/side_frame.h"
#include "parts/rule_tables.h"

#include <algorithm>
#include <set>

namespace swarf {
namespace {

constexpr double touching = 1e-4;
constexpr std::size_t mostPositionsSized = 6;
constexpr std::array edges{Side::Above, Side::Below, Side::Left, Side::Right};

/// The space that a recess or one hole takes out of the block.
struct Cavity {
    std::size_t feature = 0;
    Cuboid space;
};

PartSide sideOf(const Feature& feature)
{
    return feature.side.value_or(PartSide::Top);
}

Box areaOf(const Feature& recess)
{
    return {{recess.x, recess.y}, {recess.x + recess.length, recess.y + recess.width}};
}

std::vector<Point> centresOf(const Feature& holes, const PartShape& shape)
{
    std::vector<Point> centres;
    for (const HolePosition& position : holes.positions)
        centres.emplace_back(position.x, position.y);
    const auto [across, upwards] = shape.extentOf(sideOf(holes));
    for (int hole = 0; holes.positions.empty() && hole < holes.holeCount(); ++hole)
        centres.push_back(Point(across, upwards) / 2 +
                          polar(holes.circleDiameter.value_or(0_mm) / 2, 360_deg * hole / holes.holeCount()));
    return centres;
}

/// A drill starts on the floor of any recess that it stands in.
Length entryDepth(Point centre, PartSide side, const PartShape& shape)
{
    Length depth;
    for (const Feature& recess : shape.features) {
        if (recess.type > FeatureType::Face && recess.side == side && areaOf(recess).contains({centre, centre}))
            depth = std::max(depth, recess.depth);
    }
    return depth;
}

/// What opens to a finished side runs on through the stock that is still there.
Cuboid opened(Cuboid space, const PrismaticWork& work)
{
    for (std::size_t axis = 0; axis < 3; ++axis) {
        const double size = work.shape.size.at(axis).value();
        if (abs(space.low.at(axis)) < touching)
            space.low.at(axis) = -work.excess.at(2 * axis).value();
        if (abs(space.high.at(axis) - size) < touching)
            space.high.at(axis) = size + work.excess.at(2 * axis + 1).value();
    }
    return space;
}

std::vector<Cavity> cavitiesOf(const PrismaticWork& work)
{
    std::vector<Cavity> cavities;
    for (std::size_t index = 0; index < work.marks.size(); ++index) {
        const Feature& feature = work.shape.features[index];
        const PartSide side = sideOf(feature);
        const SideFrame frame(side, work.shape.size);
        if (work.marks[index].state == FeatureMark::State::Absent)
            continue;
        if (feature.type > FeatureType::Face)
            cavities.push_back({index, opened(frame.under(areaOf(feature), 0_mm, feature.depth), work)});
        if (feature.type != FeatureType::Holes)
            continue;
        for (const Point centre : centresOf(feature, work.shape)) {
            const Length entry = entryDepth(centre, side, work.shape);
            const Length end = feature.through ? work.shape.size.at(axisOf(side)) : entry + feature.depth;
            const Box area = Box::around(centre, {feature.diameter, feature.diameter});
            cavities.push_back({index, opened(frame.under(area, entry, end), work)});
        }
    }
    return cavities;
}

class View {
public:
    View(const PrismaticWork& work, const std::vector<Cavity>& cavities, PartSide side)
        : m_work(work), m_cavities(cavities), m_side(side), m_frame(side, work.shape.size),
          m_block(
              opened({{}, {work.shape.size[0].value(), work.shape.size[1].value(), work.shape.size[2].value()}}, work)),
          m_outline(m_frame.seen(m_block))
    {
    }

    /// `shown` has the sides and sizes that an earlier view has spoken of.
    Scene draw(std::set<PartSide>& shown)
    {
        m_scene.add(Path::rectangle(m_outline.low, m_outline.high), {Pen::None, Ink::Normal, Fill::Tint});
        std::vector<Cavity> notches;
        for (const Cavity& cavity : m_cavities) {
            if (featureOf(cavity).type != FeatureType::Holes && opensTo(cavity, m_side) &&
                opensTo(cavity, oppositeOf(m_side)))
                notches.push_back(cavity);
            else
                addCavity(cavity);
        }
        addSilhouette(notches);
        for (std::size_t index = 0; index < m_work.marks.size(); ++index)
            addSizes(index);
        for (const Side edge : edges) {
            if (shown.insert(m_frame.sideAt(edge)).second)
                addEdgeSizes(edge);
        }
        if (m_work.toolSide)
            addHolding();
        return std::move(m_scene);
    }

private:
    [[nodiscard]] const Feature& featureOf(const Cavity& cavity) const { return m_work.shape.features[cavity.feature]; }
    [[nodiscard]] const PrismaticWork::Face& faceAt(Side edge) const
    {
        return m_work.faces.at(static_cast<std::size_t>(m_frame.sideAt(edge)));
    }

    [[nodiscard]] bool opensTo(const Cavity& cavity, PartSide side) const
    {
        const std::size_t axis = axisOf(side);
        return static_cast<unsigned>(side) % 2 == 0 ? cavity.space.low.at(axis) < m_block.low.at(axis) + touching
                                                    : cavity.space.high.at(axis) > m_block.high.at(axis) - touching;
    }

    void addCavity(const Cavity& cavity)
    {
        const Feature& feature = featureOf(cavity);
        const Box area = m_frame.seen(cavity.space);
        const bool visible = sideOf(feature) == m_side || opensTo(cavity, m_side);
        const Style line = m_work.marks[cavity.feature].line();
        const Style pen = visible ? line : Style{Pen::Hidden, line.ink};
        if (feature.type != FeatureType::Holes || axisOf(sideOf(feature)) != axisOf(m_side)) {
            m_scene.add(Path::rectangle(area.low, area.high), pen, feature.id);
            return;
        }
        const Length drilled = feature.pitch ? tapDrill(feature.diameter, *feature.pitch) : feature.diameter;
        m_scene.add(Path::circle(area.centre(), drilled.value() / 2), pen, feature.id);
        if (feature.pitch)
            m_scene.add(Path::arc(area.centre(), area.width() / 2, 100_deg, 370_deg), style::thin, feature.id);
        for (const Point arm : {Point(0.75 * area.width(), 0.0), Point(0.0, 0.75 * area.width())})
            m_scene.line(area.centre() - arm, area.centre() + arm, {Pen::Dimension, Ink::Muted});
    }

    /// The notches' edges part the view into cells; a line lies wherever a cell of metal meets one of air.
    void addSilhouette(const std::vector<Cavity>& notches)
    {
        std::set<double> xs{m_outline.low.x, m_outline.high.x};
        std::set<double> ys{m_outline.low.y, m_outline.high.y};
        for (const Cavity& notch : notches) {
            const Box area = m_frame.seen(notch.space);
            m_scene.add(Path::rectangle(area.low, area.high), {Pen::None, Ink::Normal, Fill::Paper});
            for (const Point corner : {m_outline.nearestTo(area.low), m_outline.nearestTo(area.high)}) {
                xs.insert(corner.x);
                ys.insert(corner.y);
            }
        }
        for (auto x = xs.begin(); std::next(x) != xs.end(); ++x) {
            for (auto y = ys.begin(); std::next(y) != ys.end(); ++y)
                addCellEdges({{*x, *y}, {*std::next(x), *std::next(y)}}, notches);
        }
    }

    void addCellEdges(const Box& cell, const std::vector<Cavity>& notches)
    {
        const auto notchAt = [&](Point point) {
            return std::ranges::find_if(
                notches, [&](const Cavity& notch) { return m_frame.seen(notch.space).contains({point, point}); });
        };
        if (std::min(cell.width(), cell.height()) < touching || notchAt(cell.centre()) != notches.end())
            return;
        for (const Side edge : edges) {
            const Point middle = middleOfEdge(cell, edge);
            const Point beyond = middle + (middle - cell.centre()).unit() * touching;
            const bool upright = edge == Side::Left || edge == Side::Right;
            const Point half = upright ? Point(0.0, cell.height() / 2) : Point(cell.width() / 2, 0.0);
            const Path line = Path::line(middle - half, middle + half);
            if (!m_outline.contains({beyond, beyond}))
                m_scene.add(line, faceAt(edge).mark.line(), faceAt(edge).key);
            else if (const auto notch = notchAt(beyond); notch != notches.end())
                m_scene.add(line, m_work.marks[notch->feature].line(), featureOf(*notch).id);
        }
    }

    void addSizes(std::size_t index)
    {
        const Feature& feature = m_work.shape.features[index];
        const FeatureMark& mark = m_work.marks[index];
        if (!mark.isSized() || sideOf(feature) != m_side || feature.type == FeatureType::Face)
            return;
        if (feature.type == FeatureType::Holes) {
            addHoleSizes(feature, mark);
            return;
        }
        const Box area = areaOf(feature);
        addCallout(m_scene, {area.centre().x, area.high.y - 0.1 * area.height()}, Side::Above, mark, feature.id);
        const auto [across, upwards] = m_work.shape.extentOf(m_side);
        addDistance({0.0, area.low.y}, area.low, Side::Below, feature.id);
        addDistance({area.low.x, 0.0}, area.low, Side::Left, feature.id);
        if (feature.length < across)
            addDistance(area.low, {area.high.x, area.low.y}, Side::Below, feature.id);
        if (feature.width < upwards)
            addDistance(area.low, {area.low.x, area.high.y}, Side::Left, feature.id);
    }

    void addHoleSizes(const Feature& holes, const FeatureMark& mark)
    {
        const std::vector<Point> centres = centresOf(holes, m_work.shape);
        const Point rim = centres.back() + polar(holes.diameter / 2, 60_deg);
        addCallout(m_scene, rim, rim.x > m_outline.centre().x ? Side::Right : Side::Left, mark, holes.id);
        if (holes.positions.empty()) {
            const auto [across, upwards] = m_work.shape.extentOf(m_side);
            const Point middle = Point(across, upwards) / 2;
            const Point reach = centres.front() - middle;
            m_scene.add(Path::circle(middle, reach.x), style::centre, holes.id);
            m_scene.dimension(middle - reach, middle + reach, Side::Below, diameterText(Length(2 * reach.x)), holes.id);
            return;
        }
        for (std::size_t at = 0; at < std::min(centres.size(), mostPositionsSized); ++at) {
            addDistance({}, centres[at], Side::Below, holes.id);
            addDistance({}, centres[at], Side::Left, holes.id);
        }
    }

    /// Unless it is nothing, or the view has it already.
    void addDistance(Point from, Point to, Side side, const std::string& key)
    {
        const auto along = [side](Point point) { return side == Side::Below ? point.x : point.y; };
        const auto same = [&](const Scene::Distance& other) {
            return other.side == side && along(other.from) == along(from) && along(other.to) == along(to);
        };
        if (along(to) - along(from) > touching && std::ranges::none_of(m_scene.distances, same))
            m_scene.dimension(from, to, side, bare(Length(along(to) - along(from))), key);
    }

    void addEdgeSizes(Side edge)
    {
        const Point middle = middleOfEdge(m_outline, edge);
        const bool upright = edge == Side::Left || edge == Side::Right;
        addCallout(m_scene, upright ? middle : middle + Point(0.35 * m_outline.width(), 0.0), edge, faceAt(edge).mark,
                   faceAt(edge).key);
        const Text& size = m_work.sizeTexts.at(axisOf(m_frame.sideAt(edge)));
        if (edge == Side::Left && !size.empty())
            m_scene.dimension(m_outline.low, {m_outline.high.x, m_outline.low.y}, Side::Below, size);
        else if (edge == Side::Above && !size.empty())
            m_scene.dimension(m_outline.low, {m_outline.low.x, m_outline.high.y}, Side::Left, size);
    }

    void addHolding()
    {
        if (m_side == m_work.toolSide)
            addHoldingInPlan(m_scene, m_work.holding, m_outline);
        for (const Side edge : edges) {
            if (m_frame.sideAt(edge) == oppositeOf(*m_work.toolSide))
                addRestingSymbols(m_scene, m_work.holding, m_outline, edge);
        }
    }

    const PrismaticWork& m_work;
    const std::vector<Cavity>& m_cavities;
    PartSide m_side;
    SideFrame m_frame;
    Cuboid m_block;
    Box m_outline;
    Scene m_scene;
};

std::vector<PartSide> sidesToShow(const PrismaticWork& work)
{
    std::vector<PartSide> sized;
    for (std::size_t index = 0; index < work.marks.size(); ++index) {
        const Feature& feature = work.shape.features[index];
        if (work.marks[index].isSized() && feature.type != FeatureType::Face)
            sized.push_back(sideOf(feature));
    }
    const auto busiest =
        std::ranges::max_element(sized, {}, [&](PartSide side) { return std::ranges::count(sized, side); });
    const PartSide first = work.toolSide.value_or(sized.empty() ? PartSide::Top : *busiest);
    std::vector<PartSide> shown{first, axisOf(first) == axisOf(PartSide::Front) ? PartSide::Top : PartSide::Front};
    for (const PartSide side : sized) {
        if (std::ranges::count(shown, side) == 0)
            shown.push_back(side);
    }
    return shown;
}

} // namespace

Drawing drawPrismatic(const PrismaticWork& work)
{
    const std::array titles{msg("From the left"), msg("From the right"), msg("From the front"),
                            msg("From the back"), msg("From below"),     msg("From above")};
    const std::vector<Cavity> cavities = cavitiesOf(work);
    std::set<PartSide> shown;
    Drawing drawing;
    for (const PartSide side : sidesToShow(work)) {
        const auto [across, upwards] = work.shape.extentOf(side);
        drawing.add(titles.at(static_cast<std::size_t>(side)), View(work, cavities, side).draw(shown),
                    std::sqrt(across.value() * upwards.value()));
    }
    return drawing;
}

} // namespace swarf
