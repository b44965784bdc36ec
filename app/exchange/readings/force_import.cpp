#include "exchange/readings/force_import.h"

#include "base/refusal.h"
#include "base/strings.h"

#include <algorithm>

namespace swarf {
namespace {

bool isForce(const TableColumn& column)
{
    constexpr std::string_view words[] = {"force*", "kraft", "thrust", "fx", "fy", "fz", "fc", "ff", "fp", "fr", "ft"};
    return !statedUnit(column, Measure::Force).empty() ||
           std::ranges::any_of(words, [&](std::string_view word) { return isCalled(column, word); });
}

void countRows(ForceLog& log, const DataTable& table)
{
    setEvenTimes(log, table.rowCount(), table.startTime, table.samplingRate.value_or(Frequency(1)));
    log.timed = table.samplingRate.has_value();
}

/// A row with a blank time keeps its samples, at the time of the row before.
void settleTimes(ForceLog& log, const DataTable& table, std::vector<Text>& remarks)
{
    const auto first = std::ranges::find_if(log.times, [](double time) { return !std::isnan(time); });
    if (first == log.times.end()) {
        countRows(log, table);
        return;
    }
    double latest = *first;
    for (std::size_t row = 0; row < log.times.size(); ++row) {
        if (log.times[row] < latest) {
            countRows(log, table);
            remarks.push_back(
                log.timed
                    ? msg("The time runs backwards in line %1, so it is counted from the sampling rate.",
                          table.grid.lineOf(row))
                    : msg("The time runs backwards in line %1, so the rows are only counted.", table.grid.lineOf(row)));
            return;
        }
        latest = std::fmax(latest, log.times[row]);
        log.times[row] = latest;
    }
}

void remarkOnUnits(const DataTable& table, const ColumnUses& uses, std::vector<Text>& remarks)
{
    std::vector<Text> doubtful;
    for (const std::size_t column : columnsIn(uses, ColumnRole::Channel)) {
        if (uses[column].unitGuessed && !table.columns[column].unit.empty())
            doubtful.push_back(notation("%1 (%2)", table.columns[column].name, table.columns[column].unit));
    }
    if (!doubtful.empty())
        remarks.push_back(msg("Taken as newtons, though the file says otherwise: %1.", Text::list(doubtful)));
}

} // namespace

ColumnUses guessLogColumns(const DataTable& table, WantedChannels wanted, ColumnUses uses)
{
    uses.resize(table.columns.size());
    const std::vector<std::size_t> times = likeliestColumns(table, uses, {"x_value", "time*", "zeit", "sec*", "t"});
    const bool unnamed = table.headerLine == 0 && table.columns.size() > 1;
    if (columnsIn(uses, ColumnRole::Time).empty() &&
        (unnamed || (!times.empty() && !isForce(table.columns[times.front()])))) {
        const std::size_t time = unnamed ? 0 : times.front();
        uses[time] = useAs(table, time, ColumnRole::Time, "s");
    }
    std::vector<std::size_t> channels = likeliestColumns(table, uses, {"*"});
    std::erase_if(channels, [&](std::size_t column) { return table.columns[column].name == "X_Value"; });
    const bool someForce =
        std::ranges::any_of(channels, [&](std::size_t column) { return isForce(table.columns[column]); });
    for (const std::size_t column : channels) {
        if (isForce(table.columns[column]) || (wanted == WantedChannels::Forces && !someForce))
            uses[column] = useAs(table, column, ColumnRole::Channel);
        else if (wanted == WantedChannels::All)
            uses[column] = {ColumnRole::Channel};
    }
    return uses;
}

ForceLog importForceLog(const DataTable& table, const ColumnUses& uses, std::vector<Text>& remarks)
{
    ForceLog log;
    std::vector<NumberColumn> requests;
    for (const std::size_t column : columnsIn(uses, ColumnRole::Channel)) {
        const bool force = !uses[column].unit.empty();
        requests.push_back({column, force ? Measure::Force : Measure::Number, uses[column].unit});
        log.channels.push_back({table.columns[column].name, force ? "N" : table.columns[column].unit});
    }
    if (requests.empty())
        refuse("file", msg("No column of numbers is chosen as a force. Check the separator and the columns."));
    const std::optional<std::size_t> time = onlyColumn(uses, ColumnRole::Time, false, "time", msg("the time"));
    if (time)
        requests.push_back({*time, Measure::Seconds, uses[*time].unit == cyclesUnit ? "" : uses[*time].unit});

    std::vector<std::vector<double>> numbers = readNumbers(table, requests);
    for (std::size_t index = 0; index < log.channels.size(); ++index)
        log.channels[index].samples = std::move(numbers[index]);
    if (time)
        log.times = std::move(numbers.back());
    settleTimes(log, table, remarks);
    remarkOnUnits(table, uses, remarks);
    return log;
}

ColumnUses guessForceTestColumns(const DataTable& table)
{
    ColumnUses uses(table.columns.size());
    const auto guess = [&](ColumnRole role, std::initializer_list<std::string_view> words) {
        if (const std::vector<std::size_t> found = likeliestColumns(table, uses, words); !found.empty())
            uses[found.front()] = useAs(table, found.front(), role);
    };
    guess(ColumnRole::CuttingForce, {"cutting_force", "fc", "f_c", "fz", "f_z", "force"});
    guess(ColumnRole::Feed, {"feed", "vorschub", "f"});
    guess(ColumnRole::Depth, {"depth", "ap", "a_p", "doc", "t"});
    return uses;
}

List importForceTests(const DataTable& table, const ColumnUses& uses, std::optional<Length> depth,
                      std::vector<Text>& remarks)
{
    const std::size_t feed = *onlyColumn(uses, ColumnRole::Feed, true, "feed", msg("the feed"));
    const std::size_t force = *onlyColumn(uses, ColumnRole::CuttingForce, true, "force", msg("the cutting force"));
    const auto depths = onlyColumn(uses, ColumnRole::Depth, false, "depth", msg("the depth of cut"));
    if (!depths && !depth)
        refuse("depth", msg("Choose the column that holds the depth of cut, or type the one depth of all the cuts."));
    std::vector<NumberColumn> requests{{feed, Measure::Feed, uses[feed].unit},
                                       {force, Measure::Force, uses[force].unit}};
    if (depths)
        requests.push_back({*depths, Measure::Length, uses[*depths].unit});
    const std::vector<std::vector<double>> numbers = readNumbers(table, requests);
    List tests;
    for (std::size_t row = 0; row < table.rowCount(); ++row) {
        if (std::ranges::none_of(numbers, [&](const std::vector<double>& column) { return std::isnan(column[row]); }))
            tests.emplace_back(Record{{"feed", numbers[0][row]},
                                      {"depth_of_cut", depths ? numbers[2][row] : depth->value()},
                                      {"cutting_force", abs(numbers[1][row])}});
    }
    if (tests.size() < table.rowCount())
        remarks.push_back(msg("Rows left out for a blank: %1.", table.rowCount() - tests.size()));
    return tests;
}

} // namespace swarf
