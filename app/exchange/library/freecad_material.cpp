#include "exchange/library/freecad_material.h"

#include "base/refusal.h"
#include "base/strings.h"
#include "exchange/json.h"
#include "exchange/library/shop_words.h"

#include <QScopeGuard>
#include <yaml.h>

#include <map>

namespace swarf {
namespace {

/// By `wordKey`. A property has the same name in both forms, whichever section or model holds it.
using Properties = std::map<std::string, std::string>;

bool isIni(const std::vector<std::string>& lines)
{
    for (const std::string& whole : lines) {
        const std::string line = trimmed(whole);
        if (!line.empty() && !line.starts_with('#'))
            return line.starts_with(';') || line.starts_with('[');
    }
    return false;
}

Properties iniProperties(const std::vector<std::string>& lines)
{
    Properties properties;
    for (const std::string& whole : lines) {
        const std::string line = trimmed(whole);
        const std::size_t equals = line.find('=');
        if (equals != std::string::npos && !line.starts_with(';') && !line.starts_with('#'))
            properties.emplace(wordKey(line.substr(0, equals)), line.substr(equals + 1));
    }
    return properties;
}

/// Keeps each key that has a plain value, from the parser's events.
class YamlProperties {
public:
    void take(const yaml_event_t& event)
    {
        if (event.type == YAML_MAPPING_START_EVENT || event.type == YAML_SEQUENCE_START_EVENT) {
            if (m_inMapping.size() >= deepestJsonNesting)
                refuse("file", msg("The card is nested deeper than the limit of %1 levels.", deepestJsonNesting));
            m_inMapping.push_back(event.type == YAML_MAPPING_START_EVENT);
        } else if (event.type == YAML_MAPPING_END_EVENT || event.type == YAML_SEQUENCE_END_EVENT) {
            m_inMapping.pop_back();
        } else if (event.type == YAML_SCALAR_EVENT && !m_inMapping.empty() && m_inMapping.back()) {
            std::string text(reinterpret_cast<const char*>(event.data.scalar.value), event.data.scalar.length);
            if (!m_key) {
                m_key = wordKey(text);
                return;
            }
            properties.emplace(*m_key, std::move(text));
        }
        m_key.reset();
    }

    Properties properties;

private:
    std::vector<bool> m_inMapping;
    std::optional<std::string> m_key;
};

Properties yamlProperties(std::string_view text)
{
    yaml_parser_t parser;
    if (yaml_parser_initialize(&parser) == 0)
        throw std::bad_alloc();
    const auto closeParser = qScopeGuard([&] { yaml_parser_delete(&parser); });
    yaml_parser_set_input_string(&parser, reinterpret_cast<const unsigned char*>(text.data()), text.size());
    YamlProperties found;
    while (true) {
        yaml_event_t event;
        if (yaml_parser_parse(&parser, &event) == 0)
            refuse("file", msg("This is not a valid material card: see line %1 (%2).", parser.problem_mark.line + 1,
                               parser.problem != nullptr ? parser.problem : "YAML"));
        const auto closeEvent = qScopeGuard([&] { yaml_event_delete(&event); });
        if (event.type == YAML_STREAM_END_EVENT)
            return std::move(found.properties);
        found.take(event);
    }
}

Record materialFrom(const Properties& properties, std::vector<ImportRemark>& notes)
{
    struct Property {
        const char* key;
        const char* field;
        Measure measure;
    };
    constexpr Property known[] = {{"density", "density", Measure::Density},
                                  {"ultimatetensilestrength", "tensile_strength", Measure::Stress},
                                  {"yieldstrength", "yield_strength", Measure::Stress},
                                  {"thermalconductivity", "conductivity", Measure::Conductivity},
                                  {"specificheat", "specific_heat", Measure::SpecificHeat},
                                  {"specificcuttingforce", "unit_cutting_force", Measure::Stress},
                                  {"unitcuttingforce", "unit_cutting_force", Measure::Stress},
                                  {"materialconstant", "thickness_exponent", Measure::Number},
                                  {"chipthicknessexponent", "thickness_exponent", Measure::Number},
                                  {"surfacespeedhss", "cutting_speed_hss", Measure::CuttingSpeed},
                                  {"surfacespeedcarbide", "cutting_speed_carbide", Measure::CuttingSpeed}};
    const auto textOf = [&](const char* key) { return properties.contains(key) ? trimmed(properties.at(key)) : ""; };
    RecordDraft material;
    material.setText("name", textOf("cardname"));
    material.setText("name", textOf("name"));
    if (!material.record.has("name"))
        refuse("file", msg("This is not a FreeCAD material card: it has no “Name”."));
    if (!textOf("materialnumber").empty())
        material.record.set("aliases", List{textOf("materialnumber")});
    if (conversionFrom(textOf("hardnessunits"), Measure::Hardness))
        material.setAmount("hardness", textOf("hardness"), Measure::Hardness);
    for (const Property& property : known) {
        try {
            material.setAmount(property.field, textOf(property.key), property.measure);
        } catch (const Refusal& fault) {
            notes.push_back({1, msg("%1 The value is left out.", fault.message())});
        }
    }
    return std::move(material.record);
}

} // namespace

FoundRecords readFreeCadMaterial(std::string_view text)
{
    const std::vector<std::string> lines = split(replaced(text, "\r", "\n"), '\n');
    FoundRecords found{.format = msg("FreeCAD material card")};
    const Record material = materialFrom(isIni(lines) ? iniProperties(lines) : yamlProperties(text), found.notes);
    found.records.push_back({1, material});
    if (material.has("unit_cutting_force"))
        found.notes.push_back({1, msg("FreeCAD’s own cards have a milling factor of 1.2 in the unit cutting force. It "
                                      "is taken as it stands, so forces may come out a fifth too high.")});
    return found;
}

} // namespace swarf
