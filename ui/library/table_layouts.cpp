#include "library/table_layouts.h"

#include "library/tool_words.h"

namespace swarf {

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
    return field.kind == FieldKind::Text && !field.isList ? toolWord(field.name, value.text()) : field.shown(value);
}

} // namespace swarf
