#include "exchange/readings/wear_import.h"

#include "base/refusal.h"
#include "base/strings.h"
#include "units/writing.h"

#include <algorithm>
#include <map>

namespace swarf {
namespace {

using Numbers = std::vector<double>;

/// The columns in use, read.
struct Source {
    const DataTable& table;
    std::vector<std::size_t> seriesColumns;
    Numbers times;
    Numbers speeds; ///< empty if there is no such column
    std::vector<Numbers> wear;
    std::vector<std::string> wearNames;
};

struct Group {
    std::string name;
    std::optional<CuttingSpeed> speed;
    std::vector<std::size_t> rows;
};

Numbers measured(const DataTable& table, const NumberColumn& request)
{
    Numbers numbers = std::move(readNumbers(table, {request}).front());
    const auto negative = std::ranges::find_if(numbers, [](double number) { return number < 0; });
    if (negative != numbers.end())
        refuse("file", msg("Line %1 has a negative number in the column “%2”. Correct it, or leave the cell blank.",
                           table.grid.lineOf(static_cast<std::size_t>(negative - numbers.begin())),
                           table.columns[request.column].name));
    return numbers;
}

void keepWorst(Source& source)
{
    for (const Numbers& other : source.wear)
        std::ranges::transform(source.wear.front(), other, source.wear.front().begin(),
                               [](double one, double two) { return std::fmax(one, two); });
    source.wear.resize(1);
    source.wearNames = {joined(source.wearNames, "/")};
}

/// "3.0" names the same tool as "3".
std::string seriesName(const Source& source, std::size_t row)
{
    std::vector<std::string> parts;
    for (const std::size_t column : source.seriesColumns) {
        const std::string_view cell = source.table.grid.cell(row, column);
        if (cell.empty())
            refuse("series", msg("Line %1 has a reading, but nothing in the column “%2”. Fill it in.",
                                 source.table.grid.lineOf(row), source.table.columns[column].name));
        const bool whole = (cell.ends_with(".0") || cell.ends_with(",0")) && cellNumber(cell);
        parts.emplace_back(whole ? cell.substr(0, cell.size() - 2) : cell);
    }
    return joined(parts, ", ");
}

std::vector<Group> groupsOf(const Source& source)
{
    std::vector<Group> groups;
    std::map<std::pair<std::string, double>, std::size_t> known;
    for (std::size_t row = 0; row < source.times.size(); ++row) {
        const double speed = source.speeds.empty() ? 1 : source.speeds[row];
        const bool blank = std::ranges::all_of(source.wear, [&](const Numbers& wear) { return std::isnan(wear[row]); });
        const auto unnamed = [&](std::size_t column) { return source.table.grid.cell(row, column).empty(); };
        if (blank && (std::isnan(speed) || std::ranges::any_of(source.seriesColumns, unnamed)))
            continue;
        if (!(speed > 0))
            refuse("speed",
                   msg("Line %1 has a reading, but no cutting speed. Fill it in.", source.table.grid.lineOf(row)));
        const std::string name = seriesName(source, row);
        const auto [place, isNew] = known.emplace(std::pair(lowerCase(name), speed), groups.size());
        if (isNew)
            groups.push_back({name, source.speeds.empty() ? std::nullopt : std::optional(CuttingSpeed(speed))});
        groups[place->second].rows.push_back(row);
    }
    return groups;
}

struct Tally {
    std::size_t blanks = 0;
    std::size_t repeats = 0;
};

/// Readings of one time in successive rows are repeats. If they lie apart, a second test has begun.
std::vector<WearReading> readingsOf(const Source& source, const Group& group, const Numbers& wear, Tally& tally)
{
    struct Sum {
        Length wear;
        int count = 0;
        std::size_t row = 0;
    };
    std::map<double, Sum> byTime;
    std::size_t previous = 0;
    for (const std::size_t row : group.rows) {
        if (std::isnan(wear[row]) || std::isnan(source.times[row])) {
            ++tally.blanks;
            continue;
        }
        Sum& sum = byTime[source.times[row]];
        if (sum.count > 0 && sum.row != previous)
            refuse("series", msg("Lines %1 and %2 have the same time. If they are of different tests, choose the "
                                 "column that names the series.",
                                 source.table.grid.lineOf(sum.row), source.table.grid.lineOf(row)));
        tally.repeats += sum.count > 0 ? 1 : 0;
        sum = {sum.wear + Length(wear[row]), sum.count + 1, row};
        previous = row;
    }
    std::vector<WearReading> readings;
    readings.reserve(byTime.size());
    for (const auto& [time, sum] : byTime)
        readings.push_back({Time(time), sum.wear / sum.count});
    return readings;
}

void addSeries(WearImport& imported, const Source& source)
{
    const std::vector<Group> groups = groupsOf(source);
    std::map<std::string, int> namesakes;
    for (const Group& group : groups)
        ++namesakes[group.name];
    Tally tally;
    for (const Group& group : groups) {
        for (std::size_t index = 0; index < source.wear.size(); ++index) {
            std::vector<std::string> parts{group.name};
            if (namesakes[group.name] > 1)
                parts.push_back(writeNumber(group.speed->value(), 6));
            std::erase(parts, "");
            if (source.wear.size() > 1 || parts.empty())
                parts.push_back(source.wearNames[index]);
            imported.series.push_back(
                {joined(parts, ", "), group.speed, readingsOf(source, group, source.wear[index], tally)});
        }
    }
    if (tally.blanks > 0)
        imported.remarks.push_back(msg("Readings left out for a blank wear or time: %1.", tally.blanks));
    if (tally.repeats > 0)
        imported.remarks.push_back(msg("Readings averaged with another of the same time: %1. If they are of different "
                                       "edges, choose the column that names the series.",
                                       tally.repeats));
}

} // namespace

std::size_t WearImport::readingCount() const
{
    std::size_t count = 0;
    for (const WearSeries& each : series)
        count += each.readings.size();
    return count;
}

List WearImport::points() const
{
    List rows;
    for (const WearSeries& each : series) {
        const bool toldBySpeed = each.speed && each.name == writeNumber(each.speed->value(), 6);
        for (const WearReading& reading : each.readings) {
            Record row{{inCycles ? "cycles" : "time", reading.time.value()}, {"wear", reading.wear.value()}};
            if (each.speed)
                row.set("cutting_speed", each.speed->value());
            if (series.size() > 1 && !toldBySpeed)
                row.set("series", each.name);
            rows.emplace_back(std::move(row));
        }
    }
    return rows;
}

WearImport importWear(const DataTable& table, const ColumnUses& uses, bool worst)
{
    const std::size_t time = *onlyColumn(uses, ColumnRole::Time, true, "time", msg("the time"));
    WearImport imported{.inCycles = uses[time].unit == cyclesUnit};
    Source source{table, columnsIn(uses, ColumnRole::Series),
                  measured(table, {time, Measure::Time, imported.inCycles ? "" : uses[time].unit})};
    if (const auto speed = onlyColumn(uses, ColumnRole::Speed, false, "speed", msg("the cutting speed")))
        source.speeds = measured(table, {*speed, Measure::CuttingSpeed, uses[*speed].unit});
    for (const std::size_t column : columnsIn(uses, ColumnRole::Wear)) {
        source.wear.push_back(measured(table, {column, Measure::Length, uses[column].unit}));
        source.wearNames.push_back(table.columns[column].name);
    }
    if (source.wear.empty())
        refuse("wear", msg("Choose the column that holds %1.", msg("the wear")));
    if (worst)
        keepWorst(source);
    addSeries(imported, source);
    if (std::ranges::all_of(imported.series, [](const WearSeries& series) { return series.readings.empty(); }))
        refuse("wear", msg("No row has both a time and a wear. Check the choice of columns."));
    return imported;
}

} // namespace swarf
