#include "support/cases.h"

#include "exchange/files.h"
#include "exchange/json.h"
#include "support/paths.h"

#include <QDir>

#include <algorithm>
#include <cmath>

namespace swarf::test {
namespace {

List loadCases()
{
    List cases;
    for (const QString& name : QDir(sourcePath("tests/data/cases")).entryList({"*.json"})) {
        const Value file = testData(qPrintable("cases/" + name));
        cases.insert(cases.end(), file.list().begin(), file.list().end());
    }
    return cases;
}

bool isInterval(const Record& want)
{
    const auto isLimit = [](const Field& field) { return field.name == "min" || field.name == "max"; };
    return want.has("near") || (!want.empty() && std::ranges::all_of(want, isLimit));
}

bool matches(const Value& want, const Value& got, double tolerance)
{
    if (!got.isNumber() || !(want.isNumber() || want.isRecord()))
        return want == got;
    const double number = got.number();
    if (want.isNumber())
        return std::abs(number - want.number()) <= tolerance * std::abs(want.number()) + 1e-9;
    if (want.record().has("near"))
        return std::abs(number - want["near"].number()) <= want["abs"].number();
    return number >= want["min"].as<double>().value_or(number) && number <= want["max"].as<double>().value_or(number);
}

} // namespace

Value testData(const char* relative)
{
    return parseJson(unicodeText(readFile(sourcePath(QStringLiteral("tests/data/") + relative))), relative);
}

List casesOf(std::string_view calculatorId)
{
    static const List all = loadCases();
    List cases;
    std::ranges::copy_if(all, std::back_inserter(cases),
                         [&](const Value& each) { return each["calc"].text() == calculatorId; });
    return cases;
}

std::string differences(const Value& want, const Value& got, double tolerance, const std::string& path)
{
    std::string lines;
    if (want.isRecord() && !isInterval(want.record()) && got.isRecord()) {
        for (const Field& field : want.record())
            lines += differences(field.value, got[field.name], tolerance, path + "." + field.name);
    } else if (want.isList() && got.isList() && want.list().size() == got.list().size()) {
        for (std::size_t index = 0; index < want.list().size(); ++index)
            lines +=
                differences(want.list()[index], got.list()[index], tolerance, path + "[" + std::to_string(index) + "]");
    } else if ((want.isRecord() && !isInterval(want.record())) || !matches(want, got, tolerance)) {
        lines = path + ": want " + writeJson(want, JsonLayout::Compact) + ", got " +
                writeJson(got, JsonLayout::Compact) + "\n";
    }
    return lines;
}

} // namespace swarf::test
