#include "teaching/concealment.h"

namespace swarf {
namespace {

Text withoutNumbers(const Text& text)
{
    if (text.kind() == Text::Kind::Amount || text.kind() == Text::Kind::BareAmount)
        return notation("?");
    std::vector<Text> arguments;
    for (const Text& argument : text.parts().arguments)
        arguments.push_back(withoutNumbers(argument));
    return arguments.empty() ? text : Text(text.kind(), text.source(), arguments.data(), arguments.size());
}

template <class Item>
void conceal(std::vector<Item>& items, const Record& given)
{
    for (Item& item : items) {
        if (!given.has(item.key))
            item.text = withoutNumbers(item.text);
    }
}

void conceal(Scene& scene, const Record& given)
{
    conceal(scene.labels, given);
    conceal(scene.distances, given);
    conceal(scene.angles, given);
}

void conceal(Chart& chart, const Record& given)
{
    conceal(chart.verticals, given);
    conceal(chart.horizontals, given);
    for (Chart::Marker& marker : chart.markers)
        marker.text = withoutNumbers(marker.text);
    for (Chart::Band& band : chart.bands)
        band.text = withoutNumbers(band.text);
}

Scene questionMark()
{
    Scene scene;
    scene.add(Path::rectangle({-2, -0.5}, {2, 0.5}), style::construction);
    scene.label({}, notation("?"), Side::Centre);
    return scene;
}

} // namespace

Drawing concealed(Drawing drawing, const Record& given)
{
    for (Panel& panel : drawing.panels) {
        if (auto* scene = std::get_if<Scene>(&panel.content)) {
            conceal(*scene, given);
        } else if (auto* chart = std::get_if<Chart>(&panel.content)) {
            conceal(*chart, given);
        } else {
            panel.content = questionMark();
        }
    }
    return drawing;
}

} // namespace swarf
