#include "diagram/machining/gearing/train_scene.h"

#include <algorithm>
#include <numeric>
#include <tuple>

namespace swarf {
namespace {

constexpr const char* gearLetters[] = {"a", "b", "c", "d", "e", "f"};

struct Wheel {
    std::optional<std::size_t> place; ///< in the train; an idler has none
    double radius = 0;
    std::size_t shaft = 0;
    bool outerPlane = false;
};

struct Mounting {
    std::vector<Wheel> wheels;
    std::vector<double> shafts{0};
    std::optional<MountingFault> fault;

    void mesh(std::optional<std::size_t> place, double radius)
    {
        shafts.push_back(shafts.back() + wheels.back().radius + radius);
        wheels.push_back({place, radius, shafts.size() - 1, wheels.back().outerPlane});
    }

    [[nodiscard]] bool blames(const Wheel& wheel) const
    {
        if (!fault || !wheel.place)
            return false;
        return fault->kind == MountingFault::Kind::TrainOutOfReach || wheel.place == fault->gear ||
               (fault->kind != MountingFault::Kind::FoulsShaft && wheel.place == fault->other);
    }

    [[nodiscard]] bool fouled(std::size_t shaft) const
    {
        return fault && fault->kind == MountingFault::Kind::FoulsShaft &&
               std::ranges::any_of(
                   wheels, [&](const Wheel& each) { return each.shaft == shaft && each.place == fault->other; });
    }
};

Mounting mountingOf(const GearTrain& train, int idlers, const BanjoRules& banjo)
{
    const double meanTeeth = std::accumulate(train.begin(), train.end(), 0.0) / static_cast<double>(train.size());
    const double idlerTeeth = std::max<double>(0.7 * meanTeeth, smallestIdler(train, banjo));
    Mounting mounting{.fault = mountingFault(train, banjo)};
    for (std::size_t driver = 0; driver < train.size(); driver += 2) {
        mounting.wheels.push_back({driver, train[driver] / 2.0, mounting.shafts.size() - 1, driver == 2});
        for (int idler = 0; idler < idlers && driver + 2 == train.size(); ++idler)
            mounting.mesh(std::nullopt, idlerTeeth / 2);
        mounting.mesh(driver + 1, train[driver + 1] / 2.0);
    }
    return mounting;
}

Style styleOf(const Wheel& wheel, const Mounting& mounting)
{
    if (!wheel.place)
        return {Pen::Hidden, Ink::Muted};
    if (mounting.blames(wheel))
        return {Pen::Bold, Ink::Red};
    return wheel.outerPlane ? Style{Pen::Bold, Ink::Orange} : Style{Pen::Outline, Ink::Blue, Fill::Tint};
}

void addPitchCircles(Scene& scene, const GearTrain& train, const Mounting& mounting)
{
    std::vector<Wheel> wheels = mounting.wheels;
    // A filled circle would hide the open ones that overlap it.
    std::ranges::sort(wheels, {}, [&](const Wheel& each) {
        return std::tuple(styleOf(each, mounting).fill == Fill::None, each.shaft, each.outerPlane);
    });
    for (const Wheel& wheel : wheels) {
        const Point centre(mounting.shafts[wheel.shaft], 0);
        const Style style = styleOf(wheel, mounting);
        scene.add(Path::circle(centre, wheel.radius), style, "gears");
        if (!wheel.place)
            continue;
        // Each count stands towards the gear that it meshes with, so two on one stud keep apart.
        const Angle towardsMate = *wheel.place % 2 == 0 ? 70_deg : 110_deg;
        scene.label(centre + polar(wheel.radius, towardsMate), textOf(train[*wheel.place]), Side::Above, style.ink);
    }
}

void addShafts(Scene& scene, const Mounting& mounting, double edgeViewTop)
{
    const double smallest = std::ranges::min(mounting.wheels, {}, &Wheel::radius).radius;
    for (std::size_t shaft = 0; shaft < mounting.shafts.size(); ++shaft) {
        const Point centre(mounting.shafts[shaft], 0);
        const bool fouled = mounting.fouled(shaft);
        scene.line(centre, {centre.x, edgeViewTop}, style::centre);
        scene.add(Path::circle(centre, 0.25 * smallest),
                  fouled ? Style{Pen::Bold, Ink::Red, Fill::Solid} : style::hole);
        const bool clockwise = shaft % 2 == 0;
        scene.turnArrow(centre, 0.65 * smallest, clockwise ? 180_deg : 0_deg, clockwise ? 0_deg : 180_deg, {},
                        Ink::Normal);
        if (fouled)
            scene.label(centre - Point(0, 0.25 * smallest), msg("fouled"), Side::Below, Ink::Red);
    }
}

void addEdgeView(Scene& scene, const GearTrain& train, const Mounting& mounting, double top, double thickness)
{
    for (const Wheel& wheel : mounting.wheels) {
        const Point centre(mounting.shafts[wheel.shaft], top - (wheel.outerPlane ? 1.6 : 0.5) * thickness);
        const Point half(wheel.radius, thickness / 2);
        Style style = styleOf(wheel, mounting);
        style.fill = wheel.place ? Fill::Tint : Fill::Paper;
        scene.add(Path::rectangle(centre - half, centre + half), style, "gears");
        const Text name =
            wheel.place ? notation("%1 %2", gearLetters[*wheel.place], train[*wheel.place]) : msg("idler");
        scene.label(centre, name, Side::Centre);
        if (wheel.outerPlane && wheel.shaft + 1 == mounting.shafts.size())
            scene.line({centre.x, top}, {centre.x, centre.y + half.y}, style::centre);
    }
}

} // namespace

Scene trainScene(const GearTrain& train, int idlers, const BanjoRules& banjo, const TrainEnds& ends)
{
    const Mounting mounting = mountingOf(train, idlers, banjo);
    const double largest = std::ranges::max(mounting.wheels, {}, &Wheel::radius).radius;
    const double thickness = 0.075 * (mounting.shafts.back() + 2 * largest);
    const double top = -largest - 0.6 * thickness;
    const double bottom = top - (train.size() > 2 ? 2.1 : 1) * thickness;
    Scene scene;
    addPitchCircles(scene, train, mounting);
    addShafts(scene, mounting, top);
    addEdgeView(scene, train, mounting, top, thickness);
    scene.label({0, bottom}, ends.first, Side::Below);
    scene.label({mounting.shafts.back(), bottom}, ends.last, Side::Below);
    return scene;
}

} // namespace swarf
