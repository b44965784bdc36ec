#include "library/tool_life.h"

#include "library/provenance.h"

#include <algorithm>

namespace swarf {
namespace {

Band<CuttingSpeed> scaled(Band<CuttingSpeed> band, std::optional<Ratio> share)
{
    if (!share)
        return {};
    for (CuttingSpeed& speed : band)
        speed *= *share;
    return band;
}

bool useMeasured(Tool& tool, const Material& material, const Library& library)
{
    // A wear test is a turning test: its constant says nothing about a drill or a tap.
    if (tool.kind != "turning" && tool.kind != "boring")
        return false;
    for (const MeasuredLife& life : library.measuredLives) {
        if (life.material == material.id && life.toolMaterial == tool.toolMaterial) {
            tool.taylorExponent = life.taylorExponent;
            tool.taylorConstant = life.taylorConstant;
            tool.taylorSource = measuredSource;
            return true;
        }
    }
    return false;
}

/// Without a wear test: the law through the usual life at the middle of the range of speed.
void usePlaceholder(Tool& tool, const Material& material, const Library& library)
{
    const CuttingData* data = findCuttingData(library.cuttingData, material.cuttingGroup, tool.toolMaterial);
    const std::optional<CuttingSpeed> speed = data != nullptr ? middleOf(speedBandFor(*data, tool.kind)) : std::nullopt;
    if (!speed || !data->taylorExponent || !data->midSpeedLife)
        return;
    tool.taylorExponent = data->taylorExponent;
    tool.taylorConstant = CuttingSpeed(
        std::round(10 * speed->value() * std::pow(data->midSpeedLife->value(), *data->taylorExponent)) / 10);
    tool.taylorSource = engineeringDefault;
}

} // namespace

std::optional<Time> toolLifeAt(const Tool& tool, CuttingSpeed speed)
{
    if (!tool.taylorExponent || !tool.taylorConstant)
        return std::nullopt;
    // Far outside its tests the law gives any number at all; these bounds keep sums and quotients finite.
    return Time(std::clamp(std::pow(*tool.taylorConstant / speed, 1 / *tool.taylorExponent), 1e-9, 1e12));
}

Band<CuttingSpeed> speedBandFor(const CuttingData& data, std::string_view toolKind)
{
    if (toolKind == "turning" || toolKind == "boring")
        return data.turnSpeed;
    if (toolKind == "grooving")
        return scaled(data.turnSpeed, data.groovingShare);
    if (toolKind == "threading")
        return scaled(data.turnSpeed, data.threadingShare);
    if (toolKind == "shaping")
        return scaled(data.turnSpeed, data.shapingShare);
    if (toolKind.ends_with("mill"))
        return data.millSpeed;
    if (toolKind.ends_with("drill"))
        return data.drillSpeed;
    if (toolKind == "reamer" || toolKind == "countersink" || toolKind == "counterbore")
        return data.reamSpeed;
    return toolKind == "tap" ? data.tapSpeed : Band<CuttingSpeed>();
}

Tool withToolLife(Tool tool, const Material& material, const Library& library)
{
    tool.taylorExponent.reset();
    tool.taylorConstant.reset();
    tool.taylorSource.clear();
    if (!useMeasured(tool, material, library))
        usePlaceholder(tool, material, library);
    return tool;
}

} // namespace swarf
