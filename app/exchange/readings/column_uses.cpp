#include "exchange/readings/column_uses.h"

#include "base/refusal.h"

#include <algorithm>

namespace swarf {
namespace {

ColumnUse statedOr(const TableColumn& column, ColumnRole role, Measure measure, const std::string& likeliest)
{
    const std::string stated = statedUnit(column, measure);
    return {role, stated.empty() ? likeliest : stated, stated.empty()};
}

/// No wear land is 5 mm wide, and none that is worth a reading is under 5 µm.
bool wearLooksLikeMicrons(const DataTable& table, std::size_t column)
{
    constexpr double widestLand = 5;
    int votes = 0;
    for (std::size_t row = 0; row < std::min<std::size_t>(table.rowCount(), 5000); ++row) {
        if (const double wear = cellNumber(table.grid.cell(row, column), table.decimalMark).value_or(0); wear > 0)
            votes += wear > widestLand ? 1 : -1;
    }
    return votes > 0;
}

ColumnUse timeUse(const TableColumn& column, const char* clock)
{
    constexpr std::string_view counts[] = {"cycle*", "cut",   "cuts",  "pass*", "order",
                                           "run",    "part*", "hole*", "piece*"};
    const auto called = [&](std::string_view word) { return isCalled(column, word); };
    if (column.unit == cyclesUnit ||
        (statedUnit(column, Measure::Time).empty() && !called("time") && std::ranges::any_of(counts, called)))
        return {ColumnRole::Time, cyclesUnit};
    const bool seconds = called("timestamp") || called("sec*");
    return statedOr(column, ColumnRole::Time, Measure::Time, seconds ? "s" : clock);
}

} // namespace

ColumnUse useAs(const DataTable& table, std::size_t column, ColumnRole role, const char* clock)
{
    const TableColumn& named = table.columns.at(column);
    switch (role) {
    case ColumnRole::Time:
        return timeUse(named, clock);
    case ColumnRole::Wear:
        return statedOr(named, role, Measure::Length, wearLooksLikeMicrons(table, column) ? "µm" : "mm");
    case ColumnRole::Speed:
        return statedOr(named, role, Measure::CuttingSpeed, "m/min");
    case ColumnRole::Feed:
        return statedOr(named, role, Measure::Feed, "mm/rev");
    case ColumnRole::Depth:
        return statedOr(named, role, Measure::Length, "mm");
    case ColumnRole::Channel:
    case ColumnRole::CuttingForce:
        return statedOr(named, role, Measure::Force, "N");
    default:
        return {role};
    }
}

std::vector<std::size_t> columnsIn(const ColumnUses& uses, ColumnRole role)
{
    std::vector<std::size_t> columns;
    for (std::size_t column = 0; column < uses.size(); ++column) {
        if (uses[column].role == role)
            columns.push_back(column);
    }
    return columns;
}

std::optional<std::size_t> onlyColumn(const ColumnUses& uses, ColumnRole role, bool needed, const char* option,
                                      const Text& what)
{
    const std::vector<std::size_t> columns = columnsIn(uses, role);
    if (columns.size() > 1)
        refuse(option, msg("Only one column can hold %1.", what));
    if (columns.empty() && needed)
        refuse(option, msg("Choose the column that holds %1.", what));
    return columns.empty() ? std::nullopt : std::optional(columns.front());
}

std::vector<std::size_t> likeliestColumns(const DataTable& table, const ColumnUses& uses,
                                          std::initializer_list<std::string_view> words)
{
    std::vector<std::size_t> found;
    for (const std::string_view word : words) {
        for (const std::size_t column : columnsIn(uses, ColumnRole::Unused)) {
            if (table.columns[column].numeric && isCalled(table.columns[column], word))
                found.push_back(column);
        }
        if (!found.empty())
            break;
    }
    return found;
}

} // namespace swarf
