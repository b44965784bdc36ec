#pragma once

#include "catalog/codec.h"

namespace swarf {

/// Refines the output that was just declared.
class OutputRule {
public:
    explicit OutputRule(OutputSpec& spec) : m_spec(spec) {}

    /// One of the two to five results that the user came for.
    OutputRule& headline();
    OutputRule& share();
    OutputRule& unit(const char* ownUnit);

private:
    OutputSpec& m_spec;
};

/// Declares the members of a result as outputs and collects their values. An empty optional is left out.
/// Declare every output, whatever the result: the reference is made by passing a blank one.
class Outputs {
public:
    Outputs();
    Outputs(const Outputs&) = delete;
    Outputs& operator=(const Outputs&) = delete;
    ~Outputs();

    template <class T>
    OutputRule add(std::string_view name, const T& member, const Text& label, const char* symbol = "")
    {
        return declare(name, label, symbol, fieldTypeOf<T>, {}, storeField<T>(&member, {}));
    }

    template <class T>
    OutputRule choice(std::string_view name, const T& member, const Text& label, const Choices& choices)
    {
        return declare(name, label, "", fieldTypeOf<T>, choices, storeField<T>(&member, choices));
    }

    /// `Columns` is a function `void(Outputs&, const Row&)`. Unless `present`, the table is declared but left out.
    template <auto Columns, class Row>
    OutputRule table(std::string_view name, const std::vector<Row>& rows, const Text& label, bool present = true)
    {
        List table;
        for (const Row& row : rows) {
            Outputs cells;
            Columns(cells, row);
            table.emplace_back(std::move(cells.values));
        }
        Outputs columns;
        Columns(columns, Row{});
        return declareTable(name, label, columns, present ? Value(std::move(table)) : Value());
    }

    /// A part of the result that only some jobs have. `Members` is a function `void(Outputs&, const Part&)`.
    template <auto Members, class Part>
    void group(const std::optional<Part>& part)
    {
        const bool wasAbsent = m_absent;
        m_absent = wasAbsent || !part;
        Members(*this, part ? *part : Part{});
        m_absent = wasAbsent;
    }

    /// A name may be declared by two groups of which a result has only one; the first declaration describes it.
    std::vector<OutputSpec> specs;
    Record values;

private:
    OutputRule declare(std::string_view name, const Text& label, const char* symbol, FieldType type,
                       const Choices& choices, Value value);
    OutputRule declareTable(std::string_view name, const Text& label, const Outputs& columns, Value rows);

    bool m_absent = false;
};

} // namespace swarf
