#include "exchange/table/instrument_files.h"

#include "base/refusal.h"

namespace swarf {
namespace {

constexpr std::size_t longestSettings = 500;

template <class Test>
std::optional<std::size_t> firstRowWhere(const CellGrid& grid, Test test)
{
    for (std::size_t row = 1; row < std::min(grid.rowCount(), longestSettings); ++row) {
        if (test(grid.cell(row, 0)))
            return row;
    }
    return std::nullopt;
}

std::optional<std::size_t> settingRow(const CellGrid& grid, std::string_view key)
{
    return firstRowWhere(grid, [&](std::string_view cell) { return cell.starts_with(key); });
}

std::optional<double> settingNumber(const CellGrid& grid, std::string_view key)
{
    const std::optional<std::size_t> row = settingRow(grid, key);
    return row ? cellNumber(grid.cell(*row, 1)) : std::nullopt;
}

TableLayout labViewLayout(DataTable& table)
{
    const CellGrid& grid = table.grid;
    const std::optional<std::size_t> names = settingRow(grid, "X_Value");
    if (!names)
        refuse("file",
               msg("This LabVIEW file ends before its line of channel names, which starts with “%1”.", "X_Value"));
    table.format = TableFormat::LabView;
    if (const double interval = settingNumber(grid, "Delta_X").value_or(0); interval > 0)
        table.samplingRate = Frequency(1 / interval);
    table.startTime = Seconds(settingNumber(grid, "X0").value_or(0));
    if (const std::optional<std::size_t> mark = settingRow(grid, "Decimal_Separator"))
        table.decimalMark = grid.cell(*mark, 1) == "," ? DecimalMark::Comma : DecimalMark::Either;
    const std::optional<std::size_t> units = settingRow(grid, "Y_Unit_Label");
    return {names, units < names ? units : std::nullopt, *names + 1};
}

bool isDynoWareSetting(std::string_view firstCell)
{
    return firstCell.ends_with(':') || firstCell.starts_with("DynoWare");
}

TableLayout dynoWareLayout(DataTable& table)
{
    const CellGrid& grid = table.grid;
    const auto names = firstRowWhere(grid, [](std::string_view cell) { return !isDynoWareSetting(cell); });
    if (!names)
        refuse("file", msg("This DynoWare export ends before its line of channel names."));
    table.format = TableFormat::DynoWare;
    if (const double rate = settingNumber(grid, "Sampling rate").value_or(0); rate > 0)
        table.samplingRate = Frequency(rate);
    if (*names + 1 < grid.rowCount() && !startsLikeNumber(grid.cell(*names + 1, 0)))
        return {names, *names + 1, *names + 2};
    return {names, std::nullopt, *names + 1};
}

} // namespace

std::optional<TableLayout> instrumentLayout(DataTable& table)
{
    const std::string_view signature = table.grid.cell(0, 0);
    if (signature.starts_with("LabVIEW Measurement"))
        return labViewLayout(table);
    if (signature.starts_with("DynoWare"))
        return dynoWareLayout(table);
    return std::nullopt;
}

void removeRepeatedSettings(DataTable& table)
{
    CellGrid& grid = table.grid;
    if (table.format == TableFormat::DynoWare)
        grid.removeRows([&](std::size_t row) { return isDynoWareSetting(grid.cell(row, 0)); });
    if (table.format != TableFormat::LabView)
        return;
    // A row of data starts with its time or, where there is no column of times, with a blank.
    grid.removeRows([&](std::size_t row) {
        const std::string_view first = grid.cell(row, 0);
        return !first.empty() && (first.front() == '*' || (first.front() >= 'A' && first.front() <= 'Z'));
    });
}

} // namespace swarf
