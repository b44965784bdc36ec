#include "base/refusal.h"
#include "cli/table_options.h"
#include "exchange/readings/force_import.h"
#include "exchange/readings/wear_import.h"
#include "exchange/result_json.h"
#include "report/text_table.h"
#include "units/reading.h"
#include "units/writing.h"
#include "wear/wear_study.h"

#include <limits>

namespace swarf {
namespace {

constexpr int shownDigits = 5;

std::optional<double> numberOption(const Invocation& invocation, const char* name, Measure measure)
{
    if (!invocation.has(name))
        return std::nullopt;
    const Reading reading = readQuantity(invocation.option(name).toStdString(), measure);
    if (!reading.ok())
        refuse(name, notation("--%1: %2.", name, reading.fault));
    return reading.value;
}

void useNamedColumns(ColumnUses& uses, const Invocation& invocation, const DataTable& table, const char* option,
                     ColumnRole role, const char* clock = "min")
{
    for (const QString& name : invocation.options.value(QLatin1String(option))) {
        const std::size_t column = columnNamed(table, name.toStdString(), option);
        // One column may both name the series and give the speed; the speed alone then does both.
        const bool speedOverSeries = role == ColumnRole::Speed && uses[column].role == ColumnRole::Series;
        if (uses[column].role != ColumnRole::Unused && uses[column].role != role && !speedOverSeries)
            refuse(option, msg("The column “%1” is chosen for two things.", table.columns[column].name));
        uses[column] = useAs(table, column, role, clock);
    }
}

void useNamedUnit(ColumnUses& uses, const Invocation& invocation, const char* option, ColumnRole role, Measure measure)
{
    if (!invocation.has(option))
        return;
    const std::string unit = invocation.option(option).toStdString();
    if (!conversionFrom(unit, measure) && !(measure == Measure::Time && unit == cyclesUnit))
        refuse(option, msg("“%1” is no unit for --%2. Use one like %3.", unit, option, infoOf(measure).unit));
    for (const std::size_t column : columnsIn(uses, role))
        uses[column] = {role, unit};
}

Reply withWarnings(Record json, std::string text, const std::vector<Text>& warnings, const Presenter& presenter)
{
    List sentences;
    for (const Text& warning : warnings) {
        sentences.emplace_back(presenter.plain(warning));
        text += (sentences.size() == 1 ? "\n" : "") + sentences.back().text() + "\n";
    }
    json.set("warnings", sentences);
    return {withoutNoise(json), text};
}

ColumnUses wearColumns(const Invocation& invocation, const DataTable& table, std::vector<Text>& warnings)
{
    ColumnUses uses(table.columns.size());
    useNamedColumns(uses, invocation, table, "time", ColumnRole::Time);
    useNamedColumns(uses, invocation, table, "wear", ColumnRole::Wear);
    useNamedColumns(uses, invocation, table, "series", ColumnRole::Series);
    useNamedColumns(uses, invocation, table, "speed", ColumnRole::Speed);
    uses = guessWearColumns(table, uses);
    useNamedUnit(uses, invocation, "wear-unit", ColumnRole::Wear, Measure::Length);
    useNamedUnit(uses, invocation, "time-unit", ColumnRole::Time, Measure::Time);
    for (const auto& [role, option] : {std::pair(ColumnRole::Time, "time"), std::pair(ColumnRole::Wear, "wear")}) {
        if (columnsIn(uses, role).empty())
            refuse(option, msg("No column’s name shows that it is the one for --%1. Give its name or number.", option));
    }
    for (const std::size_t column : columnsIn(uses, ColumnRole::Wear)) {
        if (uses[column].unitGuessed && uses[column].unit != "mm")
            warnings.push_back(msg("“%1” states no unit, and by its size was read in %2. See --wear-unit.",
                                   table.columns[column].name, uses[column].unit));
    }
    return uses;
}

Text outcomeText(const WearCurve& curve)
{
    if (curve.outcome == WearOutcome::WornAtStart)
        return msg("past the limit at the start");
    return msg("limit not reached");
}

/// Through the measured lives alone, never an extrapolated one.
std::optional<TaylorLine> taylorLineOf(const std::vector<WearCurve>& worn, Length limit)
{
    WearCurvesJob job{.limit = {.limit = limit}};
    for (const WearCurve& curve : worn) {
        for (const WearReading& reading : curve.readings)
            job.points.push_back(
                {.time = reading.time, .wear = reading.wear, .speed = curve.speed, .series = curve.series});
    }
    Working silent = Working::silent();
    const std::optional<MeasuredTaylor> taylor = worn.empty() ? std::nullopt : wearCurves(job, silent).taylor;
    return taylor ? std::optional(taylor->line) : std::nullopt;
}

Reply readWear(const Invocation& invocation)
{
    const Presenter& presenter = invocation.presenter;
    Working silent = Working::silent();
    const Length limit(numberOption(invocation, "limit", Measure::Length).value_or(flankWearLimit({}, silent).value()));
    if (limit <= 0_mm)
        refuse("limit", msg("The wear limit must be above 0."));
    const DataTable table = invokedTable(invocation, invocation.argument(0, "file"));
    std::vector<Text> warnings = table.remarks;
    const ColumnUses uses = wearColumns(invocation, table, warnings);
    const WearImport imported = importWear(table, uses, invocation.has("worst"));
    warnings.insert(warnings.end(), imported.remarks.begin(), imported.remarks.end());
    const std::size_t timeColumn = columnsIn(uses, ColumnRole::Time).front();
    const Conversion clock = conversionFrom(uses[timeColumn].unit, Measure::Time).value_or(Conversion());

    List records;
    std::vector<WearCurve> worn;
    std::vector<TextRow> rows{{presenter.plain(msg("Series")), presenter.plain(msg("Readings")),
                               presenter.plain(msg("Largest wear")),
                               presenter.plain(msg("Life at %1, by “%2”", limit, table.columns[timeColumn].name))}};
    for (const WearSeries& series : imported.series) {
        Record record{{"name", series.name}, {"points", static_cast<double>(series.readings.size())}};
        TextRow& row = rows.emplace_back(TextRow{series.name, std::to_string(series.readings.size()), "", ""});
        if (!series.readings.empty()) {
            const WearCurve curve =
                analysedWearCurve({{}, series.name, series.speed, series.readings}, limit, usualStageFactor, silent);
            const Length largest = std::ranges::max(series.readings, {}, &WearReading::wear).wear;
            const bool reached = curve.outcome == WearOutcome::Reached;
            if (reached) {
                record.set("tool_life", clock.back(curve.life->value()));
                worn.push_back(curve);
            }
            record.set("largest_wear", largest.value());
            row[2] = presenter.plain(textOf(largest));
            row[3] =
                reached ? writeNumber(record["tool_life"].number(), shownDigits) : presenter.plain(outcomeText(curve));
        }
        if (series.speed)
            record.set("cutting_speed", series.speed->value());
        records.emplace_back(std::move(record));
    }

    Record json{{"series", records}, {"rows", static_cast<double>(table.rowCount())}, {"wear_limit", limit.value()}};
    std::string text = alignedColumns(rows);
    if (const std::optional<TaylorLine> line = imported.inCycles ? std::nullopt : taylorLineOf(worn, limit)) {
        json.merge({{"taylor_exponent", line->exponent}, {"taylor_constant", line->constant.value()}});
        text += "\n" + presenter.plain(msg("Taylor’s line: n = %1 and C = %2.", line->exponent, line->constant)) + "\n";
        if (uses[timeColumn].unitGuessed)
            warnings.push_back(msg("For C the time was taken in %1. See --time-unit.", uses[timeColumn].unit));
    } else {
        warnings.push_back(msg("These readings cannot give Taylor’s n and C: that takes lives in minutes at two "
                               "cutting speeds or more, which fall faster than the speed rises."));
    }
    return withWarnings(json, text, warnings, presenter);
}

RowRange invokedRows(const Invocation& invocation, const ForceLog& log)
{
    constexpr double endless = std::numeric_limits<double>::infinity();
    const std::optional<double> from = numberOption(invocation, "from", Measure::Seconds);
    const std::optional<double> to = numberOption(invocation, "to", Measure::Seconds);
    const char* option = from ? "from" : "to";
    if ((from || to) && !log.timed)
        refuse(option, msg("The table has no column of rising times to take a window from. Name one with --time."));
    const RowRange rows = rowsIn(log, {Seconds(from.value_or(-endless)), Seconds(to.value_or(endless))});
    if (rows.size() == 0)
        refuse(option, msg("No row lies in that window. The log runs from %1 to %2.", Seconds(log.times.front()),
                           Seconds(log.times.back())));
    return rows;
}

Reply readForce(const Invocation& invocation)
{
    const Presenter& presenter = invocation.presenter;
    const DataTable table = invokedTable(invocation, invocation.argument(0, "file"));
    std::vector<Text> warnings = table.remarks;
    ColumnUses uses(table.columns.size());
    useNamedColumns(uses, invocation, table, "time", ColumnRole::Time, "s");
    const ForceLog log = importForceLog(table, guessLogColumns(table, WantedChannels::All, uses), warnings);
    const RowRange window = invokedRows(invocation, log);

    List channels;
    std::vector<TextRow> rows{
        {presenter.plain(msg("Channel")), presenter.plain(msg("Mean")), presenter.plain(msg("Peak")), ""}};
    for (const LogChannel& channel : log.channels) {
        Record record{{"name", channel.name}};
        rows.push_back({channel.name, "–", "–", channel.unit});
        if (const std::optional<ChannelLevel> level = levelOf(channel, window)) {
            record.merge({{"mean", level->mean}, {"peak", level->peak()}});
            rows.back() = {channel.name, writeNumber(level->mean, shownDigits), writeNumber(level->peak(), shownDigits),
                           channel.unit};
        }
        if (!channel.unit.empty())
            record.set("unit", channel.unit);
        channels.emplace_back(std::move(record));
    }
    const Record json{{"rows", static_cast<double>(window.size())},
                      {"channels", channels},
                      {"total_rows", static_cast<double>(table.rowCount())}};
    const std::string count = presenter.plain(msg("Rows: %1 of %2", window.size(), table.rowCount()));
    return withWarnings(json, count + "\n" + alignedColumns(rows), warnings, presenter);
}

} // namespace

Command readingsWearCommand()
{
    return {
        .name = "readings wear",
        .usage = "FILE",
        .summary = msg("Find the tool life of each series in a table of wear readings."),
        .options = withTableOptions(
            {{"time", "COLUMN", msg("The time or count of cuts, by name or number. Columns not given are guessed.")},
             {"wear", "COLUMN", msg("The wear; may be repeated.")},
             {"series", "COLUMN", msg("What tells the tests apart; may be repeated.")},
             {"speed", "COLUMN", msg("The cutting speed.")},
             {"wear-unit", "UNIT", msg("Such as mm, um or in.")},
             {"time-unit", "UNIT", msg("Such as min, s or cycles; it matters only for Taylor’s C.")},
             {"limit", "MM", msg("The wear that ends a life; by default 0.3.")},
             {"worst", "", msg("Take the largest of the wear columns in each row.")}}),
        .mostArguments = 1,
        .run = readWear};
}

Command readingsForceCommand()
{
    return {.name = "readings force",
            .usage = "FILE",
            .summary = msg("Find the mean and the peak of each channel of a force log."),
            .options = withTableOptions({{"from", "S", msg("The time at which the window starts.")},
                                         {"to", "S", msg("The time before which it ends.")},
                                         {"time", "COLUMN", msg("The time, by name or number; by default guessed.")}}),
            .mostArguments = 1,
            .run = readForce};
}

} // namespace swarf
