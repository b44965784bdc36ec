#include "library/table_layouts.h"

namespace swarf {
namespace {

/// A shop's own kinds and tool materials are shown as they were typed.
Text wordFor(const std::string& name)
{
    static const Choices words{{"turning", msg("Turning tool")},
                               {"boring", msg("Boring bar")},
                               {"grooving", msg("Grooving tool")},
                               {"threading", msg("Threading tool")},
                               {"drill", msg("Drill")},
                               {"centre_drill", msg("Centre drill")},
                               {"countersink", msg("Countersink")},
                               {"counterbore", msg("Counterbore")},
                               {"reamer", msg("Reamer")},
                               {"tap", msg("Tap")},
                               {"end_mill", msg("End mill")},
                               {"face_mill", msg("Face mill")},
                               {"plain_mill", msg("Plain mill")},
                               {"side_mill", msg("Side mill")},
                               {"shaping", msg("Shaping tool")},
                               {"broach", msg("Broach")},
                               {"wheel", msg("Grinding wheel")},
                               {"hss", msg("HSS")},
                               {"carbide", msg("Carbide")},
                               {"coated_carbide", msg("Coated carbide")},
                               {"cbn", msg("CBN")},
                               {"abrasive", msg("Abrasive")}};
    const Choice* known = findField(words, name);
    return known != nullptr ? known->label : Text::verbatim(name);
}

} // namespace

TableLayout layoutOf(std::string_view table)
{
    if (table == "materials")
        return {{"name", "aliases", "cutting_group", "hardness", "unit_cutting_force"},
                "cutting_group",
                msg("Other names are the nearest grades in other standards, not substitutes."),
                true};
    if (table == "cutting_data")
        return {{"name", "turn_speed", "mill_speed", "drill_speed"},
                "tool_material",
                msg("For a new tool material or cutting group, duplicate the nearest record and give it the new name."),
                true};
    if (table == "tools")
        return {{"name", "kind", "tool_material", "diameter", "teeth"}, "kind", {}, true};
    if (table == "machines")
        return {{"name", "kind", "motor_power", "max_diameter", "rate"},
                "kind",
                msg("Check the speeds, feeds and rate against your own machine before you plan with it."),
                true};
    if (table == "dividing_heads")
        return {{"name", "head_ratio", "hole_circles"}};
    if (table == "tool_lives")
        return {{"name", "tool_material", "taylor_exponent", "taylor_constant"},
                "tool_material",
                msg("The wear and tool life lessons of the Classroom save your own tests here.")};
    return {.columns = {"name", "time"},
            .hint = msg("Plans take their set-up and handling times from these until you type your own."),
            .fixedSet = true};
}

std::string recordTitle(const Record& record)
{
    const std::string& name = record[record["name"].text().empty() ? "id" : "name"].text();
    return record["condition"].text().empty() ? name : name + ", " + record["condition"].text();
}

Text cellText(const InputSpec& field, const Value& value)
{
    if (value.isNull())
        return {};
    if (field.mostItems == 2 && value.list().size() == 2)
        return notation("%1–%2", field.shown(value.list().front(), false), field.shown(value.list().back()));
    const bool coded = field.kind == FieldKind::Text && (field.name == "kind" || field.name == "tool_material");
    return coded ? wordFor(value.text()) : field.shown(value);
}

} // namespace swarf
