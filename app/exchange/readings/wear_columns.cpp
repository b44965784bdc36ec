#include "exchange/readings/wear_import.h"

#include <map>
#include <set>

namespace swarf {
namespace {

bool lacks(const ColumnUses& uses, ColumnRole role)
{
    return columnsIn(uses, role).empty();
}

/// A running number is no name of a series.
bool groupsRows(const DataTable& table, std::size_t column)
{
    std::set<std::string_view> seen;
    for (std::size_t row = 0; row < table.rowCount(); ++row) {
        if (const std::string_view cell = table.grid.cell(row, column); !cell.empty() && !seen.insert(cell).second)
            return true;
    }
    return false;
}

void guessSeries(const DataTable& table, ColumnUses& uses)
{
    for (const std::string_view word :
         {"series", "case", "tool", "tool_id", "tool_no", "edge", "insert", "cutter", "test", "test_id", "trial",
          "experiment", "experiment_tag", "experiment_id", "werkzeug", "versuch"}) {
        for (const std::size_t column : columnsIn(uses, ColumnRole::Unused)) {
            if (nameKey(table.columns[column].name) == word && groupsRows(table, column)) {
                uses[column] = {ColumnRole::Series};
                return;
            }
        }
    }
}

/// So that a guess never splits the series that were asked for.
bool constantInEachSeries(const DataTable& table, const ColumnUses& uses, std::size_t column)
{
    const std::vector<std::size_t> series = columnsIn(uses, ColumnRole::Series);
    if (series.empty())
        return groupsRows(table, column);
    std::map<Cells, std::string_view> values;
    for (std::size_t row = 0; row < table.rowCount(); ++row) {
        Cells key;
        for (const std::size_t each : series)
            key.push_back(table.grid.cell(row, each));
        const std::string_view value = table.grid.cell(row, column);
        if (isMissing(value) || values.emplace(key, value).first->second != value)
            return false;
    }
    return true;
}

void guessSpeed(const DataTable& table, ColumnUses& uses)
{
    for (const std::size_t column :
         likeliestColumns(table, uses, {"cutting_speed", "vc", "v_c", "schnittgeschw*", "speed", "v"})) {
        const TableColumn& named = table.columns[column];
        const bool another =
            isCalled(named, "spindle") || isCalled(named, "feed") || !statedUnit(named, Measure::SpindleSpeed).empty();
        if (!another && constantInEachSeries(table, uses, column)) {
            uses[column] = useAs(table, column, ColumnRole::Speed);
            return;
        }
    }
}

/// A table of bare numbers is taken in the order in which they are typed: time, wear, speed.
void guessByPlace(const DataTable& table, ColumnUses& uses)
{
    for (const ColumnRole role : {ColumnRole::Time, ColumnRole::Wear, ColumnRole::Speed}) {
        const std::vector<std::size_t> unused = likeliestColumns(table, uses, {"*"});
        if (lacks(uses, role) && !unused.empty())
            uses[unused.front()] = useAs(table, unused.front(), role);
    }
}

} // namespace

ColumnUses guessWearColumns(const DataTable& table, ColumnUses uses)
{
    uses.resize(table.columns.size());
    if (table.headerLine == 0 && table.columns.size() <= 3) {
        guessByPlace(table, uses);
        return uses;
    }
    if (lacks(uses, ColumnRole::Time)) {
        const std::vector<std::size_t> times =
            likeliestColumns(table, uses,
                             {"cutting_time", "time*", "zeit", "schnittzeit", "minutes", "t", "cycle*", "order", "cut",
                              "cuts", "pass*", "run", "parts", "holes", "pieces"});
        if (!times.empty())
            uses[times.front()] = useAs(table, times.front(), ColumnRole::Time);
    }
    if (lacks(uses, ColumnRole::Wear)) {
        for (const std::size_t column :
             likeliestColumns(table, uses, {"vb*", "wear*", "flank*", "verschlei*", "flute*", "tooth*", "edge*", "h"}))
            uses[column] = useAs(table, column, ColumnRole::Wear);
    }
    if (lacks(uses, ColumnRole::Series))
        guessSeries(table, uses);
    if (lacks(uses, ColumnRole::Speed))
        guessSpeed(table, uses);
    return uses;
}

} // namespace swarf
