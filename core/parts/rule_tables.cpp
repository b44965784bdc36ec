#include "parts/rule_tables.h"

#include "base/strings.h"
#include "units/rounding.h"

#include <charconv>
#include <stdexcept>

namespace swarf {
namespace {

using Row = std::vector<std::string>;
using Table = std::vector<Row>;

/// Without the heading.
Table tableNamed(std::string_view name)
{
    Table rows;
    for (const std::string& line : split(ruleText(name), '\n')) {
        if (!trimmed(line).empty())
            rows.push_back(split(trimmed(line), ';'));
    }
    rows.erase(rows.begin());
    return rows;
}

double numberIn(const std::string& cell)
{
    double number = 0;
    if (std::from_chars(cell.data(), cell.data() + cell.size(), number).ec != std::errc())
        throw std::logic_error("a planning table has no number in: " + cell);
    return number;
}

const Row* rowOf(const Table& table, std::string_view key)
{
    const auto found = std::ranges::find_if(table, [&](const Row& row) { return row.front() == key; });
    return found != table.end() ? &*found : nullptr;
}

} // namespace

const Capability* capabilityOf(std::string_view process)
{
    static const std::vector<Capability> all = [] {
        std::vector<Capability> rows;
        for (const Row& row : tableNamed("capability"))
            rows.push_back({row[0], roundNearest(numberIn(row[1])), roundNearest(numberIn(row[2])),
                            Roughness(numberIn(row[3])), Roughness(numberIn(row[4]))});
        return rows;
    }();
    const auto found = std::ranges::find(all, process, &Capability::process);
    return found != all.end() ? &*found : nullptr;
}

Length allowanceFor(std::string_view process, Length size)
{
    static const Table table = tableNamed("allowances");
    const Row* row = rowOf(table, process);
    const Length classLimits[] = {20_mm, 50_mm, 120_mm};
    const auto sizeClass = std::ranges::count_if(classLimits, [&](Length limit) { return exceeds(size, limit); });
    return row != nullptr ? Length(numberIn(row->at(1 + sizeClass))) : 0_mm;
}

std::vector<ProcessChain> chainsFor(std::string_view surface)
{
    static const Table table = tableNamed("chains");
    std::vector<ProcessChain> chains;
    for (const Row& row : table) {
        if (row[0] == surface)
            chains.push_back(split(row[1], ' '));
    }
    return chains;
}

std::vector<Length> standardSizes(std::string_view stock)
{
    static const Table table = tableNamed("sizes");
    std::vector<Length> sizes;
    if (const Row* row = rowOf(table, stock)) {
        for (const std::string& size : split(row->at(1), ' '))
            sizes.emplace_back(numberIn(size));
    }
    return sizes;
}

Length tapDrill(Length diameter, Length pitch)
{
    static const Table table = tableNamed("tap_drills");
    for (const Row& row : table) {
        if (nearlyEqual(Length(numberIn(row[0])), diameter) && nearlyEqual(Length(numberIn(row[1])), pitch))
            return Length(numberIn(row[2]));
    }
    // Drills are made in steps of 0.1 mm.
    return Length(std::round(10 * (diameter - pitch).value() + slack) / 10);
}

std::optional<Stress> youngsModulus(std::string_view cuttingGroup)
{
    static const Table table = tableNamed("moduli");
    const Row* row = rowOf(table, cuttingGroup);
    row = row != nullptr ? row : rowOf(table, cuttingGroup.substr(0, 1));
    return row != nullptr ? std::optional(Stress(numberIn(row->at(1)))) : std::nullopt;
}

Ratio ruleNumber(std::string_view name)
{
    static const Table table = tableNamed("rules");
    const Row* row = rowOf(table, name);
    if (row == nullptr)
        throw std::logic_error("there is no planning rule " + std::string(name));
    return numberIn(row->at(1));
}

} // namespace swarf
