#include "diagram/scene.h"

namespace swarf {
namespace {

Side sideTowards(Point direction)
{
    if (abs(direction.x) >= abs(direction.y))
        return direction.x < 0 ? Side::Left : Side::Right;
    return direction.y < 0 ? Side::Below : Side::Above;
}

} // namespace

void Scene::add(const Path& path, Style style, std::string_view key)
{
    shapes.push_back({path, style, std::string(key)});
}

void Scene::line(Point from, Point to, Style style)
{
    add(Path::line(from, to), style);
}

void Scene::arrow(Point from, Point to, const Text& text, Ink ink, std::string_view key)
{
    shapes.push_back({Path::line(from, to), {Pen::Outline, ink}, std::string(key), true});
    label(to, text, sideTowards(to - from), ink, key);
}

void Scene::turnArrow(Point centre, double radius, Angle from, Angle to, const Text& text, Ink ink)
{
    shapes.push_back({Path::arc(centre, radius, from, to), {Pen::Outline, ink}, {}, true});
    const Point outwards = polar(radius, (from + to) / 2);
    label(centre + outwards, text, sideTowards(outwards), ink);
}

void Scene::symbol(Point at, const Path& path, Style style)
{
    symbols.push_back({at, path, style});
}

void Scene::dot(Point at, Ink ink)
{
    symbol(at, Path::circle({}, 0.2), {Pen::Thin, ink, Fill::Solid});
}

void Scene::label(Point at, const Text& text, Side side, Ink ink, std::string_view key)
{
    if (!text.empty())
        labels.push_back({at, text, side, ink, std::string(key)});
}

void Scene::note(Point at, const Text& text, Side side, std::string_view key)
{
    labels.push_back({at, text, side, Ink::Normal, std::string(key), true});
}

void Scene::dimension(Point from, Point to, Side side, const Text& text, std::string_view key)
{
    distances.push_back({from, to, side, text, std::string(key)});
}

void Scene::alignedDimension(Point from, Point to, Side side, const Text& text, std::string_view key)
{
    distances.push_back({from, to, side, text, std::string(key), true});
}

void Scene::angle(Point vertex, Angle from, Angle to, const Text& text, std::string_view key, double radius)
{
    angles.push_back({vertex, from, to, text, std::string(key), radius});
}

void Scene::handle(Point at, std::string_view key, std::function<Record(Point)> drag)
{
    handles.push_back({at, std::string(key), std::move(drag)});
}

void Scene::keepInView(Point point)
{
    view.include(point);
}

Box Scene::bounds() const
{
    Box box = view;
    for (const Shape& shape : shapes)
        box.include(shape.path.bounds());
    for (const Symbol& each : symbols)
        box.include(each.at);
    for (const Label& each : labels)
        box.include(each.at);
    for (const AngleMark& each : angles)
        box.include(each.vertex);
    for (const Distance& each : distances) {
        box.include(each.from);
        box.include(each.to);
    }
    return box;
}

Text diameterText(Length diameter)
{
    return notation("⌀%1", bare(diameter));
}

} // namespace swarf
