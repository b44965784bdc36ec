#pragma once

#include "base/text.h"
#include "base/value.h"

#include <optional>
#include <string>
#include <vector>

namespace swarf {

enum class FieldKind : std::uint8_t { Number, Count, Flag, Choice, Text, Table };

struct Choice {
    /// For a field held as text.
    Choice(std::string choiceName, Text choiceLabel) : name(std::move(choiceName)), label(std::move(choiceLabel)) {}

    /// For a field held as an enum.
    template <class Enum>
    Choice(Enum value, const char* choiceName, Text choiceLabel)
        : name(choiceName), label(std::move(choiceLabel)), code(static_cast<int>(value))
    {
    }

    std::string name;
    Text label;
    int code = 0;
};
using Choices = std::vector<Choice>;

/// What inputs and outputs have in common.
struct FieldSpec {
    std::string name;
    Text label;
    const char* symbol = "";
    FieldKind kind = FieldKind::Number;
    bool isList = false; ///< a list of numbers, counts, choices or texts
    Measure measure = Measure::Number;
    const char* ownUnit = ""; ///< of an empirical constant that no measure fits; never converted
    Choices choices;

    /// The unit of files and JSON.
    [[nodiscard]] std::string_view unit() const { return *ownUnit != '\0' ? ownUnit : infoOf(measure).unit; }
    /// A value of this field as a person reads it: rounded and with its unit, or a choice's label.
    [[nodiscard]] Text shown(const Value& value, bool withUnit = true) const;
};

struct Range {
    std::optional<double> least;
    std::optional<double> most;
    bool leastExcluded = false;
    bool mostExcluded = false;

    [[nodiscard]] bool contains(double value) const;
    /// "above 0 mm and at most 5 mm"; empty if any number will do.
    [[nodiscard]] Text described(Measure measure) const;
};

/// Holds when `input` has one of `values`; with no values, when it is given at all. A flag is "true" or "false".
struct Condition {
    std::string input;
    std::vector<std::string> values;
};

struct InputSpec : FieldSpec {
    bool required = false;
    Value defaultValue; ///< null if there is none
    Range range;
    std::size_t fewestItems = 1;
    std::size_t mostItems = 10000;
    Text help;
    Text section;
    std::vector<Condition> conditions;     ///< the input applies when all hold; otherwise it is hidden and ignored
    std::vector<std::string> alternatives; ///< its "one of" group, itself included
    bool groupRequired = false;
    bool estimate = false; ///< the default is an engineering default
    bool advanced = false; ///< rarely used, so folded away
    std::vector<InputSpec> columns;
};

struct OutputSpec : FieldSpec {
    bool headline = false;
    std::vector<OutputSpec> columns;
};

template <class Spec>
[[nodiscard]] const Spec* findField(const std::vector<Spec>& specs, std::string_view name)
{
    for (const Spec& spec : specs) {
        if (spec.name == name)
            return &spec;
    }
    return nullptr;
}

/// Whether the input's conditions hold for these values, defaults counted.
[[nodiscard]] bool applies(const InputSpec& input, const std::vector<InputSpec>& all, const Record& values);

} // namespace swarf
