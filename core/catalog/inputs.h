#pragma once

#include "catalog/codec.h"

namespace swarf {

class Working;

/// Refines the input that was just declared. Limits are in the input's own unit.
/// Without any, a number must be above 0, or at least 0 if its default is 0.
class InputRule {
public:
    explicit InputRule(InputSpec& spec) : m_spec(spec) {}

    InputRule& range(double least, double most);
    InputRule& atLeast(double least);
    InputRule& above(double least);
    InputRule& atMost(double most);
    InputRule& below(double most);
    InputRule& anySign();
    /// How many items a list or rows a table may have.
    InputRule& items(std::size_t fewest, std::size_t most);
    /// A fraction of 1, shown and typed in per cent.
    InputRule& share();
    InputRule& unit(const char* ownUnit);
    InputRule& help(const Text& sentence);
    /// Applies only while the choice or flag `selector` has one of `values`.
    InputRule& when(const char* selector, std::initializer_list<const char*> values);
    /// Applies only while `other` is given.
    InputRule& with(const char* other);
    /// Must be given, if it applies. For a choice or table; a number has `Inputs::required`.
    InputRule& required();
    InputRule& estimate();
    InputRule& advanced();

private:
    InputSpec& m_spec;
};

/// Declares the members of a struct as inputs, once; forms, help, validation and files all come from that.
/// A member's value at the time is its default. An empty optional, list or string has none.
class Inputs {
public:
    Inputs();
    Inputs(const Inputs&) = delete;
    Inputs& operator=(const Inputs&) = delete;
    ~Inputs();

    template <class T>
    InputRule add(std::string_view name, T& member, const Text& label, const char* symbol = "")
    {
        return declare(name, label, symbol, fieldTypeOf<T>, {&member, loadField<T>, storeField<T>}, {});
    }

    template <class T>
    InputRule required(std::string_view name, T& member, const Text& label, const char* symbol = "")
    {
        return add(name, member, label, symbol).required();
    }

    /// `member` is an enum or a string, perhaps optional, or a list of them.
    template <class T>
    InputRule choice(std::string_view name, T& member, const Text& label, const Choices& choices)
    {
        return declare(name, label, "", fieldTypeOf<T>, {&member, loadField<T>, storeField<T>}, choices);
    }

    /// `Columns` is a function `void(Inputs&, Row&)` that declares a row as any other struct.
    template <auto Columns, class Row>
    InputRule table(std::string_view name, std::vector<Row>& rows, const Text& label)
    {
        Row blank{};
        Inputs columns;
        Columns(columns, blank);
        return declareTable(name, label, {&rows, loadRows<Columns, Row>, storeRows<Columns, Row>}, columns);
    }

    /// Of those that apply, exactly one must be given, unless one has a default.
    void oneOf(std::initializer_list<const char*> names);
    void atMostOneOf(std::initializer_list<const char*> names);
    /// The heading of the inputs that follow, such as Machine, Work or Tool.
    void section(const Text& heading);
    /// To refine an input that a shared block declared.
    InputRule rule(std::string_view name);

    [[nodiscard]] const std::vector<InputSpec>& specs() const { return m_specs; }
    /// Validates `given`, sets the members, and returns what was used, defaults included. Throws `Refusal`.
    Record read(const Record& given, Working& work) const;
    /// The members as they are now; empty ones are left out.
    [[nodiscard]] Record write() const;

private:
    struct Binding {
        void* member;
        void (*load)(void* member, const Value& value, const Choices& choices);
        Value (*store)(const void* member, const Choices& choices);
    };

    InputRule declare(std::string_view name, const Text& label, const char* symbol, FieldType type, Binding binding,
                      const Choices& choices);
    InputRule declareTable(std::string_view name, const Text& label, Binding binding, const Inputs& columns);
    InputSpec& specNamed(std::string_view name);
    void load(const Record& validated) const;

    template <auto Columns, class Row>
    static void loadRows(void* member, const Value& table, const Choices&)
    {
        auto& rows = *static_cast<std::vector<Row>*>(member);
        rows.clear();
        Row row{};
        Inputs columns;
        Columns(columns, row);
        for (const Value& cells : table.list()) {
            row = Row{};
            columns.load(cells.record());
            rows.push_back(row);
        }
    }

    template <auto Columns, class Row>
    static Value storeRows(const void* member, const Choices&)
    {
        List table;
        for (Row row : *static_cast<const std::vector<Row>*>(member)) {
            Inputs columns;
            Columns(columns, row);
            table.emplace_back(columns.write());
        }
        return table;
    }

    std::vector<InputSpec> m_specs;
    std::vector<Binding> m_bindings;
    Text m_section;
};

} // namespace swarf
