#pragma once

#include "catalog/field_spec.h"

// Library and plan records declare their fields as a calculator declares its inputs, in a function
// `void declareFields(Inputs&, T&)`, and keep whatever else a file gave them in a member `Record extra`.

namespace swarf {

class Inputs;

using FieldDeclaration = void (*)(Inputs& in, void* record);

/// Returns the fields that the record did not take.
[[nodiscard]] Record readFields(FieldDeclaration declare, void* record, const Record& given);
[[nodiscard]] Record writeFields(FieldDeclaration declare, void* record, const Record& extra);
[[nodiscard]] std::vector<InputSpec> specsOfFields(FieldDeclaration declare, void* blank);

template <class T>
void declareFieldsOf(Inputs& in, void* record)
{
    declareFields(in, *static_cast<T*>(record));
}

/// Throws `Refusal` under the field's name.
template <class T>
[[nodiscard]] T fromRecord(const Record& given)
{
    T record{};
    record.extra = readFields(declareFieldsOf<T>, &record, given);
    return record;
}

template <class T>
[[nodiscard]] Record toRecord(const T& record)
{
    // Declaring takes the members' addresses; writing only reads through them.
    return writeFields(declareFieldsOf<T>, const_cast<T*>(&record), record.extra);
}

/// For a form or a table of such records.
template <class T>
[[nodiscard]] const std::vector<InputSpec>& fieldsOf()
{
    static const std::vector<InputSpec> specs = [] {
        T blank{};
        return specsOfFields(declareFieldsOf<T>, &blank);
    }();
    return specs;
}

/// `values` with one of them set, or removed if `value` is null. Setting one of a "one of" group removes its rivals.
[[nodiscard]] Record withField(Record values, const std::vector<InputSpec>& specs, std::string_view name,
                               const Value& value);

} // namespace swarf
