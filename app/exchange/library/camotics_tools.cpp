#include "exchange/library/camotics_tools.h"

#include "base/refusal.h"
#include "exchange/library/shop_words.h"

#include <numbers>

namespace swarf {
namespace {

Record toolFrom(const Field& entry)
{
    const Value& values = entry.value;
    // As in CAMotics, a tool without units is metric whatever its project is.
    const auto units = values.record().has("units") ? unitSystemNamed(values["units"].text()) : UnitSystem::Metric;
    if (!units)
        refuse("unit", msg("The tool does not say whether it is in millimetres or inches."));
    RecordDraft tool(*units);
    const std::string kind = values.record().has("shape") ? toolKindFor(values["shape"].text()) : "end_mill";
    const double diameter = tool.amount("diameter", values["diameter"]);
    const double length = tool.amount("length", values["length"]);
    if (diameter == 0)
        refuse("diameter", msg("The tool has no diameter."));
    tool.setText("name", values["description"]);
    tool.setText("kind", kind);
    tool.setNumber("diameter", diameter);
    tool.setNumber("cutting_length", length);
    tool.setAmount("number", entry.name, Measure::Count);
    // A cone's angle is not stored: CAMotics shows it from these two, to a hundredth of a degree.
    if (kind == "chamfer_mill" && length > 0)
        tool.setNumber("point_angle",
                       std::round(100 * std::atan2(diameter / 2, length) * 360 / std::numbers::pi) / 100);
    return std::move(tool.record);
}

} // namespace

FoundRecords readCamoticsTools(const Value& file)
{
    FoundRecords found{.format = msg("CAMotics project")};
    int place = 0;
    for (const Field& entry : (file["tools"].isRecord() ? file["tools"] : file).record())
        found.add(++place, [&] { return toolFrom(entry); });
    return found;
}

} // namespace swarf
