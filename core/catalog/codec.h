#pragma once

#include "catalog/field_spec.h"

#include <type_traits>

namespace swarf {

/// How a member of a job or result becomes a `Value` and back. Values reach `load` already validated.
template <class T>
struct Codec;

[[nodiscard]] int codeOfChoice(const Choices& choices, const std::string& name);
[[nodiscard]] Value nameOfChoice(const Choices& choices, int code);

template <FieldKind Kind, Measure M = Measure::Number>
struct ScalarCodec {
    static constexpr FieldKind kind = Kind;
    static constexpr Measure measure = M;
    static constexpr bool isList = false;
};

template <Dimension D, Measure M>
struct Codec<Quantity<D, M>> : ScalarCodec<FieldKind::Number, M> {
    static Quantity<D, M> load(const Value& value, const Choices&) { return Quantity<D, M>(value.number()); }
    static Value store(Quantity<D, M> quantity, const Choices&) { return quantity.value(); }
};

template <>
struct Codec<Ratio> : ScalarCodec<FieldKind::Number> {
    static Ratio load(const Value& value, const Choices&) { return value.number(); }
    static Value store(Ratio number, const Choices&) { return number; }
};

template <>
struct Codec<int> : ScalarCodec<FieldKind::Count, Measure::Count> {
    static int load(const Value& value, const Choices&) { return static_cast<int>(value.number()); }
    static Value store(int count, const Choices&) { return count; }
};

template <>
struct Codec<bool> : ScalarCodec<FieldKind::Flag> {
    static bool load(const Value& value, const Choices&) { return value.flag(); }
    static Value store(bool flag, const Choices&) { return flag; }
};

template <>
struct Codec<std::string> : ScalarCodec<FieldKind::Text> {
    static std::string load(const Value& value, const Choices&) { return value.text(); }
    static Value store(const std::string& text, const Choices&) { return text.empty() ? Value() : Value(text); }
};

template <class Enum>
    requires std::is_enum_v<Enum>
struct Codec<Enum> : ScalarCodec<FieldKind::Choice> {
    static Enum load(const Value& value, const Choices& choices)
    {
        return static_cast<Enum>(codeOfChoice(choices, value.text()));
    }
    static Value store(Enum choice, const Choices& choices) { return nameOfChoice(choices, static_cast<int>(choice)); }
};

template <class T>
struct Codec<std::optional<T>> : Codec<T> {
    static Value store(const std::optional<T>& value, const Choices& choices)
    {
        return value ? Codec<T>::store(*value, choices) : Value();
    }
};

template <class T>
struct Codec<std::vector<T>> : Codec<T> {
    static constexpr bool isList = true;

    static std::vector<T> load(const Value& value, const Choices& choices)
    {
        std::vector<T> items;
        for (const Value& item : value.list())
            items.push_back(Codec<T>::load(item, choices));
        return items;
    }

    static Value store(const std::vector<T>& items, const Choices& choices)
    {
        List list;
        for (const T& item : items)
            list.push_back(Codec<T>::store(item, choices));
        return list;
    }
};

/// The part of a codec that is needed at run time.
struct FieldType {
    FieldKind kind;
    Measure measure;
    bool isList;
};

template <class T>
inline constexpr FieldType fieldTypeOf = {Codec<T>::kind, Codec<T>::measure, Codec<T>::isList};

template <class T>
Value storeField(const void* member, const Choices& choices)
{
    return Codec<T>::store(*static_cast<const T*>(member), choices);
}

template <class T>
void loadField(void* member, const Value& value, const Choices& choices)
{
    *static_cast<T*>(member) = Codec<T>::load(value, choices);
}

} // namespace swarf
