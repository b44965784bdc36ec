#include "library/tool_life.h"

#include "library/measured_life.h"
#include "library/provenance.h"
#include "units/rounding.h"
#include "wear/extended_taylor.h"
#include "wear/machinability.h"

#include <algorithm>

namespace swarf {
namespace {

constexpr const char* publishedTaylorSource = "Mehta, table 4.2";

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
    const MeasuredLife* life = findMeasuredLife(library, material.id, tool.toolMaterial);
    if (life == nullptr)
        return false;
    tool.taylorExponent = life->taylorExponent;
    tool.taylorConstant = life->taylorConstant;
    tool.taylorSource = measuredSource;
    return true;
}

/// Empty where the published law does not apply, or the material lacks the property that corrects it.
std::optional<Ratio> speedFactorOf(const Material& material)
{
    const std::string& group = material.cuttingGroup;
    MachinabilityJob job;
    if (group.size() == 2 && group >= "P1" && group <= "P5" && material.tensileStrength) {
        job.tensileStrength = *material.tensileStrength;
    } else if (group == "K1" && material.hardness) {
        job.method = MachinabilityMethod::CastIron;
        job.hardness = *material.hardness;
    } else {
        return std::nullopt;
    }
    Working silent = Working::silent();
    return machinability(job, silent).speedFactor;
}

/// Mehta's law for turning with uncoated carbide. A plan's tool has one constant for all its steps, so the law is taken
/// at the middle of the roughing range: lighter cuts last longer than the plan says, not shorter.
bool usePublished(Tool& tool, const Material& material, const Library& library)
{
    const CuttingData* data = findCuttingData(library.cuttingData, material.cuttingGroup, tool.toolMaterial);
    const std::optional<Ratio> factor = speedFactorOf(material);
    if (tool.kind != "turning" || !factor || data == nullptr || data->toolMaterial != "carbide")
        return false;
    const std::optional<Feed> feed = middleOf(data->roughFeed);
    const std::optional<Length> depth = middleOf(data->roughDepth);
    if (!feed || !depth)
        return false;
    const TaylorData row = material.cuttingGroup == "K1" ? TaylorData::CarbideCastIron : TaylorData::CarbideSteel10Co;
    Working silent = Working::silent();
    const TaylorLine line = tabulatedTaylor(row, *feed, *depth).at(*feed, *depth, *factor, silent);
    tool.taylorExponent = line.exponent;
    tool.taylorConstant = CuttingSpeed(roundNearest(10 * line.constant.value()) / 10.0);
    tool.taylorSource = publishedTaylorSource;
    return true;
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
    if (!useMeasured(tool, material, library) && !usePublished(tool, material, library))
        usePlaceholder(tool, material, library);
    return tool;
}

} // namespace swarf
