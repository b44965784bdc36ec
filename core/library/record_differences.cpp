#include "library/record_differences.h"

namespace swarf {

std::vector<FieldDifference> differingFields(const Record& before, const Record& after)
{
    std::vector<FieldDifference> differences;
    for (const Field& field : after) {
        if (!field.value.isNull() && field.value != before[field.name])
            differences.push_back({field.name, before[field.name], field.value});
    }
    for (const Field& field : before) {
        if (!field.value.isNull() && !after.has(field.name))
            differences.push_back({field.name, field.value, {}});
    }
    return differences;
}

Record withDifferences(Record base, const Record& before, const Record& after)
{
    for (const FieldDifference& difference : differingFields(before, after)) {
        if (difference.after.isNull())
            base.erase(difference.name);
        else
            base.set(difference.name, difference.after);
    }
    return base;
}

} // namespace swarf
