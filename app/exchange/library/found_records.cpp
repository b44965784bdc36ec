#include "exchange/library/found_records.h"

#include "base/refusal.h"
#include "base/strings.h"
#include "units/reading.h"
#include "units/writing.h"

#include <array>
#include <charconv>

namespace swarf {

void FoundRecords::add(int line, const std::function<Record()>& read)
{
    try {
        records.push_back({line, read()});
    } catch (const Refusal& fault) {
        skipped.push_back({line, fault.message()});
    }
}

void reportProgress(const ImportProgress& progress, std::size_t done, std::size_t all)
{
    constexpr std::size_t stride = 128;
    if (progress && done % stride == 0)
        progress(static_cast<double>(done) / static_cast<double>(std::max<std::size_t>(all, 1)));
}

ImportProgress partOfProgress(const ImportProgress& whole, double from, double to)
{
    if (!whole)
        return {};
    return [=](double share) { whole(from + share * (to - from)); };
}

std::optional<UnitSystem> unitSystemNamed(std::string_view word)
{
    const std::string name = lowerCase(trimmed(word));
    if (name == "mm" || name == "metric" || name.starts_with("millimet"))
        return UnitSystem::Metric;
    if (name == "in" || name == "inch" || name == "inches" || name == "imperial" || name == "\"")
        return UnitSystem::Inch;
    return std::nullopt;
}

double withoutDust(double value)
{
    constexpr int digits = 12;
    std::array<char, 32> text{};
    const char* end =
        std::to_chars(text.data(), text.data() + text.size(), value, std::chars_format::general, digits).ptr;
    std::from_chars(text.data(), end, value);
    return value;
}

double RecordDraft::amount(std::string_view name, const Value& given, Measure measure) const
{
    // Looking a unit up costs more than all the rest of reading a value.
    static const auto fromInch = [] {
        std::array<Conversion, std::size(measureTable)> all;
        for (std::size_t index = 0; index < all.size(); ++index) {
            const auto each = static_cast<Measure>(index);
            all[index] = conversionFrom(infoOf(each).inchUnit, each).value_or(Conversion());
        }
        return all;
    }();
    const Conversion bare = m_units == UnitSystem::Inch ? fromInch[static_cast<std::size_t>(measure)] : Conversion();
    if (given.isNumber())
        return bare.forward(given.number());
    if (given.isNull() || (given.isText() && trimmed(given.text()).empty()))
        return 0;
    const Reading reading = readQuantity(given.text(), measure, bare);
    if (!reading.ok())
        refuse(name, msg("%1: %2.", name, reading.fault));
    return reading.value;
}

void RecordDraft::setAmount(std::string_view name, const Value& given, Measure measure)
{
    setNumber(name, amount(name, given, measure));
}

void RecordDraft::setNumber(std::string_view name, double value)
{
    if (!std::isfinite(value))
        refuse(name, msg("%1 is too large to be meant.", name));
    if (value != 0)
        record.set(name, withoutDust(value));
}

void RecordDraft::setText(std::string_view name, const Value& given)
{
    std::string text = given.isNumber() ? writeNumber(given.number(), 15) : trimmed(given.text());
    std::erase_if(text, [](unsigned char byte) { return byte < ' ' && byte != '\n' && byte != '\t'; });
    if (!text.empty())
        record.set(name, std::move(text));
}

} // namespace swarf
