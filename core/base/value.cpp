#include "base/value.h"

#include <algorithm>

namespace swarf {
namespace {

template <class T, class Variant>
const T& heldOrEmpty(const Variant& data)
{
    static const T empty{};
    const T* held = std::get_if<T>(&data);
    return held != nullptr ? *held : empty;
}

} // namespace

Field::Field(std::string_view fieldName, Value fieldValue) : name(fieldName), value(std::move(fieldValue)) {}

Record::Record() = default;
Record::Record(std::initializer_list<Field> fields) : m_fields(fields) {}
Record::Record(std::vector<Field> fields) : m_fields(std::move(fields)) {}
Record::Record(const Record& other) = default;
Record::Record(Record&& other) noexcept = default;
Record& Record::operator=(const Record& other) = default;
Record& Record::operator=(Record&& other) noexcept = default;
Record::~Record() = default;

const Value& Record::operator[](std::string_view name) const
{
    static const Value absent;
    const auto found = std::ranges::find(m_fields, name, &Field::name);
    return found != m_fields.end() ? found->value : absent;
}

bool Record::has(std::string_view name) const
{
    return !(*this)[name].isNull();
}

void Record::set(std::string_view name, Value value)
{
    const auto found = std::ranges::find(m_fields, name, &Field::name);
    if (found != m_fields.end())
        found->value = std::move(value);
    else
        m_fields.emplace_back(name, std::move(value));
}

void Record::merge(const Record& other)
{
    for (const Field& field : other)
        set(field.name, field.value);
}

void Record::erase(std::string_view name)
{
    const auto found = std::ranges::find(m_fields, name, &Field::name);
    if (found != m_fields.end())
        m_fields.erase(found);
}

bool Record::empty() const
{
    return m_fields.empty();
}

std::size_t Record::size() const
{
    return m_fields.size();
}

const Field* Record::begin() const
{
    return m_fields.data();
}

const Field* Record::end() const
{
    return m_fields.data() + m_fields.size();
}

bool Record::operator==(const Record& other) const
{
    if (size() != other.size())
        return false;
    for (std::size_t index = 0; index < size(); ++index) {
        const Field& field = m_fields[index];
        const Field& twin = other.m_fields[index];
        if (field.value != (twin.name == field.name ? twin.value : other[field.name]))
            return false;
    }
    return true;
}

Value::Value() = default;
Value::Value(bool flag) : m_data(flag) {}
Value::Value(int number) : m_data(static_cast<double>(number)) {}
Value::Value(double number) : m_data(number) {}
Value::Value(LongInteger number) : m_data(number) {}
Value::Value(const char* text) : m_data(std::string(text)) {}
Value::Value(std::string text) : m_data(std::move(text)) {}
Value::Value(List list) : m_data(std::move(list)) {}
Value::Value(Record record) : m_data(std::move(record)) {}
Value::Value(const Value& other) = default;
Value::Value(Value&& other) noexcept = default;
Value& Value::operator=(const Value& other) = default;
Value& Value::operator=(Value&& other) noexcept = default;
Value::~Value() = default;

bool Value::flag() const
{
    return heldOrEmpty<bool>(m_data);
}

double Value::number() const
{
    const LongInteger* whole = longInteger();
    return whole != nullptr ? static_cast<double>(whole->value) : heldOrEmpty<double>(m_data);
}

const std::string& Value::text() const
{
    return heldOrEmpty<std::string>(m_data);
}

const List& Value::list() const
{
    return heldOrEmpty<List>(m_data);
}

const Record& Value::record() const
{
    return heldOrEmpty<Record>(m_data);
}

bool Value::operator==(const Value& other) const
{
    return m_data == other.m_data;
}

} // namespace swarf
