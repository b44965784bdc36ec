#include "library/value_origin.h"

#include "library/provenance.h"

namespace swarf {

ValueOrigin originOf(std::string_view table, const Record& record, const InputSpec& field)
{
    if ((field.kind != FieldKind::Number && field.kind != FieldKind::Count) || !record.has(field.name))
        return {};
    const std::string source = sourceOf(record["source"].text(), field.name);
    if (source.empty())
        return {ValueBasis::Unstated, msg("not stated")};
    // A ⌀8 drill's diameter is what makes it that drill, not a guess.
    const bool size =
        field.measure == Measure::Length || field.measure == Measure::Angle || field.kind == FieldKind::Count;
    if (source == engineeringDefault && table == "tools" && size)
        return {ValueBasis::Nominal, msg("nominal")};
    if (source == engineeringDefault)
        return {ValueBasis::Estimate, msg("estimate")};
    if (source == ownSource)
        return {ValueBasis::Own, msg("your own")};
    return {source.starts_with(measuredSource) ? ValueBasis::Measured : ValueBasis::Published, sourceText(source)};
}

Text withBasisSign(ValueBasis basis, const Text& value)
{
    if (basis == ValueBasis::Estimate)
        return notation("≈ %1", value);
    return basis == ValueBasis::Measured ? notation("● %1", value) : value;
}

} // namespace swarf
