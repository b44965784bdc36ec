#include "exchange/library/fusion_tools.h"

#include "base/refusal.h"
#include "base/strings.h"
#include "exchange/library/shop_words.h"

#include <algorithm>

namespace swarf {
namespace {

struct PresetField {
    const char* name;
    const char* jsonKey;
    const char* csvKey;
    Measure measure;
};

constexpr PresetField presetFields[] = {{"spindle_speed", "n", "tool_spindleSpeed", Measure::SpindleSpeed},
                                        {"cutting_speed", "v_c", "tool_surfaceSpeed", Measure::CuttingSpeed},
                                        {"feed_rate", "v_f", "tool_feedCutting", Measure::FeedRate},
                                        {"feed_per_tooth", "f_z", "tool_feedPerTooth", Measure::FeedPerTooth},
                                        {"plunge_rate", "v_f_plunge", "tool_feedPlunge", Measure::FeedRate},
                                        {"stepdown", "stepdown", "tool_stepdown", Measure::Length},
                                        {"stepover", "stepover", "tool_stepover", Measure::Length}};

Record presetFrom(const Value& name, const Value& values, UnitSystem units)
{
    RecordDraft preset(units);
    preset.setText("name", name);
    for (const PresetField& field : presetFields)
        preset.setAmount(field.name, values[field.jsonKey], field.measure);
    return std::move(preset.record);
}

/// The first version keeps one set of values under "*"; later ones keep a list.
List presetsFrom(const Value& startValues, UnitSystem units)
{
    List presets;
    if (startValues["*"].isRecord())
        presets.emplace_back(presetFrom({}, startValues["*"], units));
    for (const Value& values : startValues["presets"].list())
        presets.emplace_back(presetFrom(values["name"], values, units));
    return presets;
}

void readRotatingGeometry(RecordDraft& tool, const std::string& kind, const Value& geometry)
{
    // On Fusion's "boring bar", which turns in the spindle, DC is the hole.
    tool.setAmount(kind == "boring" ? "smallest_bore" : "diameter", geometry["DC"]);
    if (kind != "boring" && !tool.record.has("diameter"))
        refuse("diameter", msg("The tool has no diameter."));
    tool.setAmount("teeth", geometry["NOF"], Measure::Count);
    tool.setAmount(kind == "t_slot_mill" ? "width_of_cut" : "cutting_length", geometry["LCF"]);
    tool.setAmount("shank_diameter", geometry["SFDM"]);
    tool.setAmount("corner_radius", geometry["RE"]);
    tool.setAmount("overall_length", geometry["OAL"]);
    tool.setAmount("stick_out", geometry["LB"]);
    // Every tool carries these keys, with whatever they held before its type was changed.
    if (kind == "tap" || kind == "thread_mill")
        tool.setAmount("pitch", geometry["TP"]);
    if (kind.ends_with("drill") || kind == "countersink")
        tool.setAmount("point_angle", geometry["SIG"], Measure::Angle);
    if (kind == "chamfer_mill")
        tool.setNumber("point_angle", 2 * tool.amount("point_angle", geometry["TA"], Measure::Angle));
}

void readInsertGeometry(RecordDraft& tool, const std::string& kind, const Value& geometry)
{
    if (geometry["SC"].text() == "R")
        tool.setNumber("nose_radius", tool.amount("nose_radius", geometry["INSD"]) / 2);
    else
        tool.setAmount("nose_radius", geometry["RE"]);
    if (kind == "grooving")
        tool.setAmount("width_of_cut", geometry["tool_grooveWidth"]);
}

Record toolFrom(const Value& entry, std::optional<UnitSystem> units)
{
    const std::string type = lowerCase(trimmed(entry["type"].text()));
    if (type.empty())
        refuse("type", msg("The entry does not say what type of tool it is."));
    if (type == "holder" || type == "tool block")
        refuse("type", msg("“%1” is a holder, not a tool.", shortened(entry["description"].text(), 60)));
    if (entry.record().has("unit"))
        units = unitSystemNamed(entry["unit"].text());
    if (!units)
        refuse("unit", msg("The tool does not say whether it is in millimetres or inches."));

    RecordDraft tool(*units);
    const std::string kind = toolKindFor(type);
    tool.setText("name", entry["description"]);
    tool.setText("kind", kind);
    tool.setText("tool_material", toolMaterialFor(entry["BMC"].text()));
    if (type.starts_with("turning"))
        readInsertGeometry(tool, kind, entry["geometry"]);
    else
        readRotatingGeometry(tool, kind, entry["geometry"]);
    tool.setAmount("number", entry["post-process"]["number"], Measure::Count);
    tool.setText("vendor", entry["vendor"]);
    tool.setText("product_id", entry["product-id"]);
    if (List presets = presetsFrom(entry["start-values"], *units); !presets.empty())
        tool.record.set("presets", std::move(presets));
    return std::move(tool.record);
}

} // namespace

FoundRecords readFusionTools(const List& entries, std::optional<UnitSystem> units, const ImportProgress& progress)
{
    FoundRecords found{.format = msg("Fusion tool library")};
    for (std::size_t index = 0; index < entries.size(); ++index) {
        reportProgress(progress, index, entries.size());
        found.add(static_cast<int>(index) + 1, [&] { return toolFrom(entries[index], units); });
    }
    return found;
}

std::string fusionColumnKey(std::string_view heading)
{
    const std::size_t open = heading.rfind('(');
    const std::size_t close = heading.rfind(')');
    if (open == std::string_view::npos || close == std::string_view::npos || close < open)
        return {};
    return wordKey(heading.substr(open, close - open));
}

void FusionRows::add(int line, const std::function<std::string(const char* key)>& cell)
{
    Record tool{{"index", cell("tool_index")},
                {"type", cell("tool_type")},
                {"description", cell("tool_description")},
                {"BMC", cell("tool_material")},
                {"vendor", cell("tool_vendor")},
                {"product-id", cell("tool_productId")},
                {"post-process", Record{{"number", cell("tool_number")}}},
                {"geometry", Record{{"DC", cell("tool_diameter")},
                                    {"NOF", cell("tool_numberOfFlutes")},
                                    {"LCF", cell("tool_fluteLength")},
                                    {"SFDM", cell("tool_shaftDiameter")},
                                    {"RE", cell("tool_cornerRadius")},
                                    {"OAL", cell("tool_overallLength")},
                                    {"LB", cell("tool_bodyLength")},
                                    {"TP", cell("tool_threadPitch")},
                                    {"SIG", cell("tool_tipAngle")},
                                    {"TA", cell("tool_taperAngle")},
                                    {"tool_grooveWidth", cell("tool_grooveWidth")}}}};
    if (std::string unit = cell("tool_unit"); !unit.empty())
        tool.set("unit", std::move(unit));
    if (m_entries.empty() || m_entries.back().tool != tool)
        m_entries.push_back({line, std::move(tool)});

    Record preset{{"name", cell("preset_name")}};
    for (const PresetField& field : presetFields)
        preset.set(field.jsonKey, cell(field.csvKey));
    if (std::ranges::any_of(preset, [](const Field& field) { return !field.value.text().empty(); }))
        m_entries.back().presets.emplace_back(std::move(preset));
}

FoundRecords FusionRows::tools(std::optional<UnitSystem> units) const
{
    FoundRecords found{.format = msg("Fusion tool library")};
    for (const Entry& entry : m_entries) {
        Record tool = entry.tool;
        tool.set("start-values", Record{{"presets", entry.presets}});
        found.add(entry.line, [&] { return toolFrom(tool, units); });
    }
    return found;
}

} // namespace swarf
