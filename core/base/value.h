#pragma once

#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace swarf {

class Value;
struct Field;
using List = std::vector<Value>;

/// Named values in the order in which they were set.
class Record {
public:
    Record();
    Record(std::initializer_list<Field> fields);
    /// The names must differ.
    explicit Record(std::vector<Field> fields);
    Record(const Record& other);
    Record(Record&& other) noexcept;
    Record& operator=(const Record& other);
    Record& operator=(Record&& other) noexcept;
    ~Record();

    /// A null value for a name that is absent.
    [[nodiscard]] const Value& operator[](std::string_view name) const;
    /// True if the name is there and its value is not null.
    [[nodiscard]] bool has(std::string_view name) const;
    void set(std::string_view name, Value value);
    /// Sets every field of `other`.
    void merge(const Record& other);
    void erase(std::string_view name);

    [[nodiscard]] bool empty() const;
    [[nodiscard]] std::size_t size() const;
    [[nodiscard]] const Field* begin() const;
    [[nodiscard]] const Field* end() const;
    /// The order does not count.
    [[nodiscard]] bool operator==(const Record& other) const;

private:
    std::vector<Field> m_fields;
};

/// What crosses between typed code and files, forms and the command line. Formulas never see one.
class Value {
public:
    /// A whole number too large for a double. It is only carried from load to save.
    struct LongInteger {
        std::int64_t value;
        bool operator==(const LongInteger&) const = default;
    };

    Value();
    Value(bool flag);
    Value(int number);
    Value(double number);
    Value(LongInteger number);
    Value(const char* text);
    Value(std::string text);
    Value(List list);
    Value(Record record);
    Value(const Value& other);
    Value(Value&& other) noexcept;
    Value& operator=(const Value& other);
    Value& operator=(Value&& other) noexcept;
    ~Value();

    [[nodiscard]] bool isNull() const { return m_data.index() == 0; }
    [[nodiscard]] bool isFlag() const { return std::holds_alternative<bool>(m_data); }
    [[nodiscard]] bool isNumber() const { return std::holds_alternative<double>(m_data) || longInteger(); }
    [[nodiscard]] bool isText() const { return std::holds_alternative<std::string>(m_data); }
    [[nodiscard]] bool isList() const { return std::holds_alternative<List>(m_data); }
    [[nodiscard]] bool isRecord() const { return std::holds_alternative<Record>(m_data); }

    // Each of these gives false, 0 or empty for a value of another type.
    [[nodiscard]] bool flag() const;
    [[nodiscard]] double number() const;
    [[nodiscard]] const LongInteger* longInteger() const { return std::get_if<LongInteger>(&m_data); }
    [[nodiscard]] const std::string& text() const;
    [[nodiscard]] const List& list() const;
    [[nodiscard]] const Record& record() const;
    [[nodiscard]] const Value& operator[](std::string_view name) const { return record()[name]; }

    /// A number as the quantity `T`; empty if this is not a number.
    template <class T>
    [[nodiscard]] std::optional<T> as() const
    {
        return isNumber() ? std::optional<T>(T(number())) : std::nullopt;
    }

    [[nodiscard]] bool operator==(const Value& other) const;

private:
    std::variant<std::monostate, bool, double, LongInteger, std::string, List, Record> m_data;
};

struct Field {
    Field(std::string_view fieldName, Value fieldValue);

    std::string name;
    Value value;
};

} // namespace swarf
