#include "catalog/records.h"

#include "base/working.h"
#include "catalog/inputs.h"

#include <fmt/core.h>

namespace swarf {

Record readFields(FieldDeclaration declare, void* record, const Record& given)
{
    Inputs in;
    declare(in, record);
    Record known;
    for (const InputSpec& spec : in.specs()) {
        const Value& value = given[spec.name];
        // A part number or a revision is often typed without its quotes.
        if (spec.kind == FieldKind::Text && !spec.isList && value.isNumber())
            known.set(spec.name, value.longInteger() != nullptr ? fmt::format("{}", value.longInteger()->value)
                                                                : fmt::format("{}", value.number()));
        else if (!value.isNull() && !(spec.isList && value == Value(List())))
            known.set(spec.name, value);
    }
    Working silent = Working::silent();
    const Record used = in.read(known, silent);

    std::vector<Field> extra;
    for (const Field& field : given) {
        if (!used.has(field.name) && (known.has(field.name) || findField(in.specs(), field.name) == nullptr))
            extra.push_back(field);
    }
    return Record(std::move(extra));
}

Record writeFields(FieldDeclaration declare, void* record, const Record& extra)
{
    Inputs in;
    declare(in, record);
    const Record all = in.write();
    std::vector<Field> fields;
    for (const Field& field : all) {
        if (applies(*findField(in.specs(), field.name), in.specs(), all))
            fields.push_back(field);
    }
    const Record own(fields);
    for (const Field& field : extra) {
        if (!own.has(field.name))
            fields.push_back(field);
    }
    return Record(std::move(fields));
}

std::vector<InputSpec> specsOfFields(FieldDeclaration declare, void* blank)
{
    Inputs in;
    declare(in, blank);
    return in.specs();
}

Record withField(Record values, const std::vector<InputSpec>& specs, std::string_view name, const Value& value)
{
    if (value.isNull()) {
        values.erase(name);
        return values;
    }
    if (const InputSpec* spec = findField(specs, name)) {
        for (const std::string& rival : spec->alternatives) {
            if (rival != name)
                values.erase(rival);
        }
    }
    values.set(name, value);
    return values;
}

} // namespace swarf
