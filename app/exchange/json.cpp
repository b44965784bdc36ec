#include "exchange/json.h"

#include "base/refusal.h"
#include "base/strings.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <cmath>

namespace swarf {
namespace {

using Json = nlohmann::ordered_json;

constexpr std::int64_t largestExactInteger = std::int64_t{1} << 53;

/// Builds the value from the parser's events, so that the depth is checked before it is reached.
class ValueBuilder final : public Json::json_sax_t {
public:
    ValueBuilder(std::string_view text, std::string_view inputName) : m_text(text), m_inputName(inputName) {}

    bool null() override { return add({}); }
    bool boolean(bool flag) override { return add(flag); }
    bool number_float(double number, const std::string& /*text*/) override { return add(number); }
    bool string(std::string& text) override { return add(std::move(text)); }
    bool binary(Json::binary_t& /*bytes*/) override { return false; }
    bool start_object(std::size_t /*size*/) override { return open(true); }
    bool start_array(std::size_t /*size*/) override { return open(false); }
    bool end_object() override { return close(); }
    bool end_array() override { return close(); }

    bool number_integer(std::int64_t number) override
    {
        const bool exact = number >= -largestExactInteger && number <= largestExactInteger;
        return add(exact ? Value(static_cast<double>(number)) : Value(Value::LongInteger{number}));
    }

    bool number_unsigned(std::uint64_t number) override
    {
        const bool fits = number <= static_cast<std::uint64_t>(std::numeric_limits<std::int64_t>::max());
        return fits ? number_integer(static_cast<std::int64_t>(number)) : add(static_cast<double>(number));
    }

    bool key(std::string& name) override
    {
        m_open.back().fields.emplace_back(name, Value());
        return true;
    }

    bool parse_error(std::size_t position, const std::string& token, const Json::exception& /*error*/) override
    {
        if (position > m_text.size())
            refuse(m_inputName, msg("The JSON text ends too early: it is empty or was cut short."));
        const auto line = std::ranges::count(m_text.substr(0, position), '\n') + 1;
        refuse(m_inputName, msg("This is not valid JSON: see line %1, near “%2”.", line, shortened(token, 40)));
    }

    Value result;

private:
    struct Container {
        bool isRecord = false;
        std::vector<Field> fields;
        List items;
    };

    bool add(Value value)
    {
        if (m_open.empty())
            result = std::move(value);
        else if (m_open.back().isRecord)
            m_open.back().fields.back().value = std::move(value);
        else
            m_open.back().items.push_back(std::move(value));
        return true;
    }

    bool open(bool isRecord)
    {
        if (m_open.size() >= deepestJsonNesting)
            refuse(m_inputName, msg("The JSON text is nested deeper than the limit of %1 levels.", deepestJsonNesting));
        m_open.push_back({isRecord});
        return true;
    }

    bool close()
    {
        Container done = std::move(m_open.back());
        m_open.pop_back();
        refuseRepeatedNames(done.fields);
        return add(done.isRecord ? Value(Record(std::move(done.fields))) : Value(std::move(done.items)));
    }

    /// Keeping either of two values would be a guess.
    void refuseRepeatedNames(const std::vector<Field>& fields) const
    {
        std::vector<std::string_view> names;
        names.reserve(fields.size());
        for (const Field& field : fields)
            names.emplace_back(field.name);
        std::ranges::sort(names);
        const auto repeat = std::ranges::adjacent_find(names);
        if (repeat != names.end())
            refuse(m_inputName, msg("The JSON text gives “%1” twice in one object.", shortened(*repeat, 60)));
    }

    std::string_view m_text;
    std::string_view m_inputName;
    std::vector<Container> m_open;
};

Json numberToJson(const Value& value)
{
    if (const Value::LongInteger* whole = value.longInteger())
        return whole->value;
    const double number = value.number();
    const bool isWhole = number == std::floor(number) && std::abs(number) <= static_cast<double>(largestExactInteger);
    return isWhole ? Json(static_cast<std::int64_t>(number)) : Json(number);
}

Json toJson(const Value& value)
{
    if (value.isNumber())
        return numberToJson(value);
    if (value.isFlag())
        return value.flag();
    if (value.isText())
        return value.text();
    if (value.isList()) {
        Json list = Json::array();
        for (const Value& item : value.list())
            list.push_back(toJson(item));
        return list;
    }
    if (!value.isRecord())
        return nullptr;
    // Appended directly: the names differ already, and the map's own insertion searches them all each time.
    Json::object_t fields;
    fields.reserve(value.record().size());
    for (const Field& field : value.record())
        fields.emplace_back(field.name, toJson(field.value));
    return fields;
}

} // namespace

Value parseJson(std::string_view text, std::string_view inputName)
{
    ValueBuilder builder(text, inputName);
    Json::sax_parse(text.begin(), text.end(), &builder);
    return std::move(builder.result);
}

std::string writeJson(const Value& value, JsonLayout layout)
{
    return toJson(value).dump(layout == JsonLayout::Indented ? 1 : -1, ' ', false, Json::error_handler_t::replace);
}

} // namespace swarf
