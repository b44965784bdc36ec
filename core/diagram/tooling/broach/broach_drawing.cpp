#include "diagram/tooling/broach/broach_drawing.h"

#include "diagram/tooling/broach/broach_tooth_shape.h"

namespace swarf {
namespace {

/// With more, the side view shows only the line of the tips.
constexpr std::size_t mostTeethDrawn = 400;
/// With more, the saw teeth of the force run together.
constexpr std::size_t mostTeethTraced = 60;

Ink inkOf(ToothDuty kind)
{
    if (kind == ToothDuty::Rough)
        return Ink::Cut;
    return kind == ToothDuty::SemiFinish ? Ink::Purple : Ink::Green;
}

/// Sizes count from y = 0: the axis, or the back of a keyway broach.
class SideView {
public:
    SideView(const BroachDesignJob& job, const BroachDesign& broach)
        : m_job(job), m_broach(broach), m_blank(broach.blank),
          m_firstTooth(m_blank.shankLength + broach.trial.frontPilotLength),
          m_shankSize(broach.shankDiameter.value_or(m_blank.startSize)), m_rearSize(m_blank.sections.back().from)
    {
        if (job.shape == BroachShape::Round)
            m_rearSize = m_blank.finalSize;
    }

    [[nodiscard]] Scene scene() const
    {
        Scene scene;
        addWork(scene);
        Path upper = frontEnd();
        addTeeth(upper);
        addRearEnd(upper);
        if (keyway()) {
            scene.add(upper.lineTo(at(m_broach.trial.overallLength, 0_mm)).lineTo({}).close(), style::tool);
        } else {
            scene.add(closedAboutAxis(upper), style::tool);
            scene.line(at(-0.3 * m_blank.finalSize, 0_mm),
                       at(m_broach.trial.overallLength + 0.3 * m_blank.finalSize, 0_mm), style::centre);
        }
        addRiseSteps(scene);
        addDimensions(scene);
        return scene;
    }

private:
    [[nodiscard]] bool keyway() const { return m_job.shape == BroachShape::Keyway; }
    [[nodiscard]] Point at(Length x, Length size) const { return {x, size / m_job.sides()}; }
    [[nodiscard]] Point under(Length x, Length size) const { return at(x, keyway() ? 0_mm : -size); }
    [[nodiscard]] Length wall() const { return 0.3 * m_job.diameter; }

    [[nodiscard]] std::vector<ChainLink> shankParts() const
    {
        const Length taper = std::min(m_job.taperLength, m_blank.shankLength);
        const Length neck = m_blank.neckLength.value_or(0_mm);
        if (!m_blank.neckLength || neck + taper > m_blank.shankLength)
            return {{"l_s − l_t", m_blank.shankLength - taper, "shank_length"}, {"l_t", taper, "taper_length"}};
        return {{"l_g", m_blank.shankLength - neck - taper, "grip_length"},
                {"l_n", neck, "platen_thickness"},
                {"l_t", taper, "taper_length"}};
    }

    [[nodiscard]] Path frontEnd() const
    {
        const std::vector<ChainLink> parts = shankParts();
        const Length grip = parts.front().length;
        const Length taperStart = m_blank.shankLength - parts.back().length;
        const Length neckSize = taperStart > grip ? std::max(m_shankSize - 1_mm, m_shankSize / 2) : m_shankSize;
        Path path;
        for (const Point corner : {at(0_mm, m_shankSize), at(grip, m_shankSize), at(grip, neckSize),
                                   at(taperStart, neckSize), at(m_blank.shankLength, m_blank.startSize)})
            path.append(Path::polyline({corner}));
        return path;
    }

    void addTeeth(Path& upper) const
    {
        BroachToothShape ahead = BroachToothShape::of(m_broach, ToothDuty::Rough);
        Length x = m_firstTooth;
        upper.lineTo(at(x - std::min(ahead.pitch - ahead.land, m_broach.trial.frontPilotLength), m_blank.startSize));
        for (const BroachTooth& tooth : m_broach.teeth) {
            const BroachToothShape shape = BroachToothShape::of(m_broach, tooth.kind);
            const Point tip = at(x, tooth.size);
            ahead.rake = shape.rake;
            if (m_broach.teeth.size() <= mostTeethDrawn)
                upper.append(ahead.gulletBetween(upper.vertices.back().at, tip)).append(shape.landFrom(tip));
            else if (tooth.number == 1 || tooth.kind != ToothDuty::Rough)
                upper.lineTo(tip);
            ahead = shape;
            x += tooth.pitch;
        }
        const Point heel = upper.vertices.back().at;
        const Point groove = at(x, m_rearSize) - Point(0_mm, ahead.depth / 2);
        upper.lineTo({(heel.x + groove.x) / 2, groove.y}).lineTo(groove).lineTo(at(x, m_rearSize));
    }

    void addRearEnd(Path& upper) const
    {
        const Length end = m_broach.trial.overallLength;
        upper.lineTo(at(end - m_blank.rearSupportLength, m_rearSize));
        if (m_blank.rearSupportLength > 0_mm)
            upper.lineTo(at(end - m_blank.rearSupportLength, m_shankSize)).lineTo(at(end, m_shankSize));
    }

    void addWork(Scene& scene) const
    {
        const Point inner = at(m_blank.shankLength, m_blank.startSize);
        const Path half = Path::rectangle(inner, inner + Point(m_job.length, wall()));
        scene.add(half, style::section, "length");
        scene.add(half.scaled(1, -1).moved({0_mm, keyway() ? 2 * m_blank.startSize - m_job.diameter : 0_mm}),
                  style::section, "length");
        scene.dimension(inner + Point(0_mm, wall()), inner + Point(m_job.length, wall()), Side::Above,
                        sizeText("L", m_job.length), "length");
    }

    /// The outline is true to size, on which the rise cannot be seen; so it is shown again, enlarged, over the teeth.
    void addRiseSteps(Scene& scene) const
    {
        const Length base = m_blank.finalSize / m_job.sides() + 0.25 * wall();
        const Length height = std::max(0.5 * m_job.diameter, 0.05 * m_broach.trial.overallLength);
        const auto level = [&](Length size) {
            return base + height * ((size - m_blank.startSize) / (m_blank.finalSize - m_blank.startSize));
        };
        Length x = m_firstTooth;
        for (auto tooth = m_broach.teeth.begin(); tooth != m_broach.teeth.end();) {
            const ToothDuty kind = tooth->kind;
            const Point start(x, base);
            const int first = tooth->number;
            Path zone = Path::polyline({start});
            for (; tooth != m_broach.teeth.end() && tooth->kind == kind; ++tooth) {
                zone.append(Path::line({x, level(tooth->size)}, {x + tooth->pitch, level(tooth->size)}));
                x += tooth->pitch;
            }
            scene.add(zone.lineTo({x, base}).close(), {Pen::Hatch, inkOf(kind), Fill::Tint}, "rise_per_tooth");
            scene.dimension(start, {x, base}, Side::Above,
                            notation("%1 × %2", std::prev(tooth)->number - first + 1, bare(std::prev(tooth)->pitch)),
                            "pitch");
        }
    }

    void addDimensions(Scene& scene) const
    {
        const BroachTrial& trial = m_broach.trial;
        std::vector<ChainLink> parts = shankParts();
        parts.insert(parts.end(), {{"l_p", trial.frontPilotLength},
                                   {"l_z", trial.toothedLength},
                                   {"l_r", m_blank.rearPilotLength, "rear_pilot_length"},
                                   {"l_e", m_blank.rearSupportLength, "rear_support_length"}});
        addChain(scene, under(0_mm, m_shankSize), {1, 0}, Side::Below, parts);
        scene.dimension(under(0_mm, m_shankSize), under(trial.overallLength, m_shankSize), Side::Below,
                        bare(trial.overallLength), "machine_stroke");
        const auto across = [&](Length x, Length size, const char* key) {
            const Text text = keyway() ? bare(size) : diameterText(size);
            scene.alignedDimension(under(x, size), at(x, size), Side::Centre, text, key);
        };
        if (!keyway() && m_blank.shankLength > 0_mm)
            across(shankParts().front().length / 2, m_shankSize, "shank_area");
        if (m_job.action == BroachAction::Pull)
            scene.note(at(0.1 * m_blank.shankLength, m_shankSize), msg("end to suit the puller"), Side::Above,
                       "shank_area");
        across(m_blank.shankLength + 0.8 * m_job.length, m_blank.startSize,
               keyway() ? "body_height" : "initial_diameter");
        across(m_firstTooth + trial.toothedLength - trial.finishingPitch, m_blank.finalSize, "diameter");
    }

    const BroachDesignJob& m_job;
    const BroachDesign& m_broach;
    const BroachBlank& m_blank;
    Length m_firstTooth;
    Length m_shankSize;
    Length m_rearSize;
};

/// One gullet between two teeth, the first of whose edges is at the origin.
Scene toothDetail(const BroachDesign& broach, ToothDuty kind)
{
    const BroachToothShape shape = BroachToothShape::of(broach, kind);
    const bool cuts = kind == ToothDuty::Rough;
    const Point next(shape.pitch, cuts && broach.trial.groupSize == 1 ? broach.actualRise : 0_mm);
    const Point centre = shape.gulletCentre(next);
    const Point bottom = centre - Point(0_mm, shape.drawnRadius());
    const double floor = -1.35 * shape.depth.value();
    Path outline = shape.landFrom({});
    const Point heel = outline.vertices.back().at;
    outline.append(shape.gulletBetween(heel, next)).append(shape.landFrom(next));
    const Point faceFoot = shape.gulletCentre({}) + polar(shape.drawnRadius(), shape.rake);
    outline.lineTo({next.x + heel.x, floor}).lineTo({faceFoot.x, floor}).lineTo(faceFoot).close();

    Scene scene;
    scene.add(outline, {Pen::Outline, inkOf(kind), Fill::Tint});
    if (cuts) {
        const double coil = broach.trial.requiredGulletDepth.value() / 2;
        const Point eye(std::min(centre.x, next.x - coil * (1 - sin(shape.rake)) / cos(shape.rake)), next.y - coil);
        const auto spiral = [&](double turns) {
            return eye + polar(coil * (1 - 0.3 * turns), 90_deg + turns * 360_deg);
        };
        scene.add(arcsAlong(spiral, 0, 2.5, 10), {Pen::Hatch, Ink::Blue}, "space_factor");
        scene.add(Path::circle(eye, coil), {Pen::Dotted, Ink::Blue}, "space_factor");
    } else {
        scene.note(Point(shape.band / 2, 0_mm), msg("band %1–%2", bare(0.05_mm), bare(0.2_mm)), Side::Above);
    }
    scene.dimension({}, next, Side::Below, sizeText("t", shape.pitch), "pitch");
    scene.dimension(next, next + heel, Side::Below, sizeText("g", shape.land));
    scene.dimension(bottom, next, Side::Left, sizeText("h", shape.depth), "gullet_depth");
    scene.angle(next, -90_deg, shape.rake - 90_deg, sizeText("γ", shape.rake),
                cuts ? "rake_angle" : "finishing_rake_angle", 1.6);
    scene.note(next + heel * 0.7, sizeText("α", shape.clearance), Side::Above,
               cuts ? "clearance_angle" : "finishing_clearance_angle");
    const Text radius = radiusSizeText(shape.drawnRadius());
    scene.note(bottom, shape.backRadius ? msg("%1, back %2", radius, radiusSizeText(*shape.backRadius)) : radius,
               Side::Left);
    return scene;
}

Scene splineSection(const BroachDesignJob& job, const BroachBlank& blank)
{
    const double outer = blank.finalSize.value() / 2;
    const double inner = blank.sections.back().from.value() / 2;
    const Angle spacing = 360_deg / job.splines;
    const double half = std::min(job.slotWidth.value() / 2, inner * sin(spacing / 2));
    const Point foot(half, sqrt(squared(inner) - squared(half)));
    const Point top(half, sqrt(squared(outer) - squared(half)));
    Path tooth = Path::line(foot, top);
    arcAround(tooth, {}, {-top.x, top.y}, ArcSense::Anticlockwise);
    arcAround(tooth.lineTo({-foot.x, foot.y}), {}, foot.rotated(spacing), ArcSense::Anticlockwise);
    Path outline;
    for (int index = 0; index < job.splines; ++index)
        outline.append(tooth.rotated(spacing * index));
    outline.vertices.pop_back();
    Scene scene;
    scene.add(outline.close(), style::tool, "splines");
    addCentreCross(scene, {}, outer);
    scene.dimension({-top.x, top.y}, top, Side::Above, bare(job.slotWidth), "slot_width");
    scene.dimension({-inner, 0}, {inner, 0}, Side::Below, diameterText(blank.sections.back().from), "minor_diameter");
    return scene;
}

Scene keywaySection(const BroachDesignJob& job, const BroachBlank& blank)
{
    const Length bore = job.diameter / 2;
    const Length half = job.slotWidth / 2;
    const Length body = blank.bodyWidth.value_or(job.slotWidth) / 2;
    const Length shoulder = sqrt(squared(bore) - squared(half));
    const Length back = shoulder - blank.startSize;
    const Length top = back + blank.finalSize;
    const Length step = std::max<Length>(back, sqrt(squared(bore) - squared(std::clamp(body, half, bore))));
    Scene scene;
    scene.add(Path::circle({}, bore.value()), {Pen::Phantom}, "diameter");
    const Path outline = Path::polygon({{-half, top},
                                        {-half, step},
                                        {-body, step},
                                        {-body, back},
                                        {body, back},
                                        {body, step},
                                        {half, step},
                                        {half, top}});
    scene.add(outline, style::tool, "body_width");
    scene.dimension({-half, top}, {half, top}, Side::Above, bare(job.slotWidth), "slot_width");
    scene.dimension({0_mm, bore}, {half, top}, Side::Right, bare(top - bore), "keyway_depth");
    if (body != half)
        scene.dimension({-body, back}, {body, back}, Side::Below, bare(2 * body), "body_width");
    return scene;
}

/// The band that a trace of very many teeth would fill.
std::vector<Point> bandOf(const std::vector<Point>& trace)
{
    constexpr std::size_t slices = 60;
    const std::size_t each = std::max<std::size_t>(8, trace.size() / slices);
    std::vector<Point> upper;
    std::vector<Point> lower;
    for (std::size_t first = 0; first < trace.size(); first += each) {
        const auto slice = std::span(trace).subspan(first, std::min(each, trace.size() - first));
        const auto [least, most] = std::ranges::minmax(slice, {}, &Point::y);
        for (const double travel : {slice.front().x, slice.back().x}) {
            upper.emplace_back(travel, most.y);
            lower.emplace_back(travel, least.y);
        }
    }
    upper.insert(upper.end(), lower.rbegin(), lower.rend());
    return upper;
}

Chart forceChart(const BroachDesignJob& job, const BroachDesign& broach)
{
    Chart chart{.x = {msg("Travel"), Measure::Length}, .y = {msg("Force"), Measure::Force, false, 0}};
    const std::vector<Point> trace = broachForceTrace(broach.teeth, job.length);
    chart.series.push_back(broach.teeth.size() > mostTeethTraced ? Series{{}, bandOf(trace), Plot::Region}
                                                                 : Series{{}, trace});
    if (job.machineForce && *job.machineForce < 2 * broach.trial.cuttingForce)
        chart.horizontals.push_back({job.machineForce->value(), msg("machine"), Ink::Red, "machine_force"});
    return chart;
}

} // namespace

std::vector<Point> broachForceTrace(const std::vector<BroachTooth>& teeth, Length workLength)
{
    std::vector<Point> trace;
    Force force;
    const auto stepAt = [&](Length travel, Force change) {
        trace.emplace_back(travel.value(), force.value());
        force = std::max(Force(), force + change);
        trace.emplace_back(travel.value(), force.value());
    };
    Length entry;
    Length exit = workLength;
    auto entering = teeth.begin();
    for (const BroachTooth& leaving : teeth) {
        for (; entering != teeth.end() && !exceeds(entry, exit); ++entering) {
            stepAt(entry, entering->force);
            entry += entering->pitch;
        }
        stepAt(exit, -leaving.force);
        exit += leaving.pitch;
    }
    return trace;
}

Drawing drawBroachDesign(const BroachDesignJob& job, const BroachDesign& broach)
{
    Drawing drawing;
    drawing.add(msg("Side view, with the rise enlarged above it"), SideView(job, broach).scene(), 3.2);
    drawing.add(msg("Cutting tooth and chip"), toothDetail(broach, ToothDuty::Rough), 1.3);
    drawing.add(msg("Finishing tooth"), toothDetail(broach, ToothDuty::Finish), 1.1);
    if (job.shape == BroachShape::Spline)
        drawing.add(msg("Last tooth"), splineSection(job, broach.blank), 0.7);
    if (job.shape == BroachShape::Keyway)
        drawing.add(msg("Last tooth"), keywaySection(job, broach.blank), 0.7);
    return drawing.add({}, forceChart(job, broach), 1.2);
}

} // namespace swarf
