#include "exchange/library/import_fields.h"

namespace swarf {

std::vector<InputSpec> importFields(const LibraryTable& table)
{
    std::vector<InputSpec> fields = table.fields();
    const auto add = [&](const char* name, const Text& label, FieldKind kind, Measure measure = Measure::Number) {
        if (findField(fields, name) == nullptr)
            fields.push_back(
                {{.name = name, .label = label, .kind = kind, .measure = measure}, false, {}, {.least = 0}});
    };
    if (table.name == std::string_view("tools")) {
        add("number", msg("Tool number"), FieldKind::Count, Measure::Count);
        add("pocket", msg("Pocket"), FieldKind::Count, Measure::Count);
        add("corner_radius", msg("Corner radius"), FieldKind::Number, Measure::Length);
        add("overall_length", msg("Overall length"), FieldKind::Number, Measure::Length);
        add("stick_out", msg("Stick-out"), FieldKind::Number, Measure::Length);
        add("chip_load", msg("Chip load"), FieldKind::Number, Measure::FeedPerTooth);
        add("vendor", msg("Vendor"), FieldKind::Text);
        add("product_id", msg("Order number"), FieldKind::Text);
    } else if (table.name == std::string_view("materials")) {
        add("yield_strength", msg("Yield strength"), FieldKind::Number, Measure::Stress);
        add("cutting_speed_hss", msg("Cutting speed with HSS"), FieldKind::Number, Measure::CuttingSpeed);
        add("cutting_speed_carbide", msg("Cutting speed with carbide"), FieldKind::Number, Measure::CuttingSpeed);
    }
    add("note", msg("Note"), FieldKind::Text);
    return fields;
}

std::vector<InputSpec> mappableFields(const LibraryTable& table)
{
    std::vector<InputSpec> fields = importFields(table);
    fields.push_back({{.name = rowUnitColumn, .label = msg("Unit of the row"), .kind = FieldKind::Text}});
    return fields;
}

bool isVitalField(const InputSpec& field)
{
    return field.required || field.name == "name" || field.name == "diameter";
}

} // namespace swarf
