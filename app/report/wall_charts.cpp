#include "report/wall_charts.h"

#include "base/strings.h"
#include "units/rounding.h"
#include "units/writing.h"

namespace swarf {
namespace {

using namespace pdf;

constexpr Type chartType{2.6};
constexpr Type gearType{3.3, true};
constexpr Type chartBold{2.6, true};
/// Past this a nut jams within a few turns. Engineering default.
constexpr Ratio uselessError = 0.01;

Text titled(const Text& title, const std::string& name)
{
    return name.empty() ? title : notation("%1: %2", title, name);
}

Text numberList(std::vector<int> numbers)
{
    std::ranges::sort(numbers);
    std::vector<Text> texts;
    for (const int number : numbers)
        texts.push_back(textOf(number));
    return Text::list(texts, " ");
}

/// `groups` copies of `columns` side by side, filled downwards as in a newspaper, `depth` rows to a sheet.
void addInGroups(Document& document, const std::vector<Column>& columns, const std::vector<std::vector<Cell>>& lines,
                 std::size_t groups, std::size_t depth)
{
    for (std::size_t first = 0; first < lines.size(); first += groups * depth) {
        const std::size_t count = std::min(groups * depth, lines.size() - first);
        Table table;
        table.rows.resize((count + groups - 1) / groups);
        for (std::size_t index = 0; index < count; ++index) {
            const std::size_t line = index % table.rows.size();
            const bool gutter = index >= table.rows.size();
            if (line == 0 && gutter)
                table.columns.emplace_back();
            if (line == 0)
                table.columns.insert(table.columns.end(), columns.begin(), columns.end());
            Row& row = table.rows[line];
            row.shaded = line % 2 == 1;
            if (gutter)
                row.cells.emplace_back();
            row.cells.insert(row.cells.end(), lines[first + index].begin(), lines[first + index].end());
        }
        if (first > 0)
            document.newSheet();
        document.table(table);
    }
}

Cell errorCell(Ratio error)
{
    if (error == 0)
        return {msg("exact"), chartType};
    const Text amount = notation("%1%2", error < 0 ? "−" : "+", writeNumber(100 * abs(error), 2));
    if (exceeds(abs(error), uselessError))
        return {msg("%1 unusable", amount), chartBold};
    return exceeds(abs(error), usualRatioError) ? Cell(notation("%1 !", amount), chartBold) : Cell(amount, chartType);
}

Table threadTable(const std::vector<ThreadChartRow>& rows, PitchSystem system, std::size_t mostGears)
{
    Table table{{{msg("Pitch"), Align::Right, 22}}};
    for (std::size_t gear = 0; gear < mostGears; ++gear)
        table.columns.push_back({Text::verbatim(std::string(1, static_cast<char>('a' + gear))), Align::Centre, 10});
    table.columns.insert(table.columns.end(),
                         {{msg("Idlers"), Align::Centre}, {msg("Error, %"), Align::Right, 24}, {msg("Threads")}});
    for (const ThreadChartRow& row : rows) {
        if (row.pitch.system != system)
            continue;
        Row line{{{row.pitch.text(), gearType}}, 0, table.rows.size() % 2 == 1};
        for (std::size_t gear = 0; gear < mostGears; ++gear)
            line.cells.emplace_back(gear < row.gears.size() ? textOf(row.gears[gear]) : Text(), gearType);
        std::vector<std::string> names;
        for (const std::string& name : row.threads)
            names.push_back(replaced(name, " ", "\u00a0"));
        line.cells.insert(
            line.cells.end(),
            {{textOf(row.idlers)}, errorCell(row.error), {Text::verbatim(joined(names, ", ")), smallType}});
        table.rows.push_back(line);
    }
    return table;
}

void addThreadKey(Document& document, const ThreadChartJob& job)
{
    const LeadScrewDrive& screw = job.screw;
    std::vector<Cell> fields{field(msg("Lead screw"), screw.statedPitch().text()),
                             field(msg("Gears"), numberList(job.train.kit.gears()))};
    if (screw.starts > 1)
        fields.push_back(field(msg("Starts of the lead screw"), textOf(screw.starts)));
    if (screw.fixedRatio != 1)
        fields.push_back(field(msg("Fixed ratio"), textOf(screw.fixedRatio)));
    document.fields(fields);
    document.paragraph(
        Text::list({msg("Gear a is on the spindle side and drives b; c shares b’s stud and drives d."),
                    job.train.kit.maxPairs > 2 ? msg("Gear e shares d’s stud and drives f.") : Text(),
                    msg("The last gear is on the lead screw. Idlers go before it, and are for a right-hand thread: "
                        "check the direction by hand. An error of + is a long lead; ! marks one above %1, for short, "
                        "loose nuts only.",
                        percent(usualRatioError))},
                   " "),
        smallType);
}

std::vector<Cell> divisionLine(const DivisionChartRow& row, bool geared)
{
    std::vector<Cell> cells{{textOf(row.divisions), chartBold}};
    if (!row.setting) {
        cells.emplace_back(
            msg("needs %1; %2 is within %3", row.circleNeeded, row.nearestCircle, writeSmallAngle(row.nearestError)),
            labelType, geared ? 6 : 3);
        return cells;
    }
    for (const int count : {row.setting->wholeTurns, row.setting->holes, row.setting->circle})
        cells.emplace_back(count == 0 ? notation("–") : textOf(count), chartType);
    if (const std::optional<DifferentialDrive>& drive = row.differential) {
        cells.emplace_back(Text::verbatim(replaced(Presenter().plain(trainText(drive->gears)), " → ", "→")), chartType);
        cells.emplace_back(textOf(drive->idlers), chartType);
        cells.emplace_back(drive->direction == IndexPlateSense::Same ? msg("with") : msg("against"), labelType);
    } else if (geared) {
        cells.resize(cells.size() + 3);
    }
    return cells;
}

void addDivisionKey(Document& document, const DivisionChartJob& job, bool someMissing)
{
    std::vector<Cell> fields{field(msg("Ratio"), notation("%1 : 1", job.head.ratio), smallType),
                             field(msg("Hole circles"), numberList(job.head.circles()), smallType)};
    if (job.kit)
        fields.push_back(field(msg("Gears"), numberList(job.kit->gears()), smallType));
    document.fields(fields);
    document.paragraph(
        Text::list({msg("Do not count the hole that the pin is in."),
                    job.kit ? msg("Gears run from the spindle to the plate, with any idlers before the last; unlock "
                                  "the plate, and check that it turns with or against the crank.")
                            : Text(),
                    someMissing ? msg("Where a circle is lacking, the line names it, then your best circle and the "
                                      "largest error of dividing by its nearest holes.")
                                : Text()},
                   " "),
        smallType);
}

} // namespace

Document threadWallChart(const ThreadChartJob& job, const std::string& name, const Presenter& presenter, Paper paper)
{
    const std::vector<ThreadChartRow> rows = threadChartRows(job.screw, job.train);
    const std::size_t mostGears = 2 * static_cast<std::size_t>(job.train.kit.maxPairs);
    Document document({.title = titled(msg("Change gears"), name), .kind = msg("Metric threads")}, presenter, {paper});
    addThreadKey(document, job);
    document.table(threadTable(rows, PitchSystem::Millimetres, mostGears));
    document.newSheet(msg("Inch threads"));
    addThreadKey(document, job);
    document.table(threadTable(rows, PitchSystem::ThreadsPerInch, mostGears));
    return document;
}

Document divisionWallChart(const DivisionChartJob& job, const std::string& name, const Presenter& presenter,
                           Paper paper)
{
    const std::vector<DivisionChartRow> rows = divisionChartRows(job.head, job.kit);
    std::vector<Column> columns{{notation("n"), Align::Right},
                                {msg("Turns"), Align::Centre},
                                {msg("Holes"), Align::Centre},
                                {msg("Circle"), Align::Centre}};
    if (job.kit)
        columns.insert(columns.end(), {{msg("Gears")}, {msg("Idlers"), Align::Centre}, {msg("Plate")}});
    std::vector<std::vector<Cell>> lines;
    for (const DivisionChartRow& row : rows)
        lines.push_back(divisionLine(row, job.kit.has_value()));

    Document document({.title = titled(msg("Divisions"), name), .kind = msg("Wall chart")}, presenter, {paper});
    addDivisionKey(document, job, std::ranges::any_of(rows, [](const DivisionChartRow& row) { return !row.setting; }));
    addInGroups(document, columns, lines, job.kit ? 2 : 3, paper == Paper::A4 ? 40 : 37);
    return document;
}

Document tickListSheets(const std::vector<CrankPosition>& positions, const Text& setUp, const Presenter& presenter,
                        Paper paper)
{
    std::vector<std::vector<Cell>> lines;
    for (const CrankPosition& position : positions)
        lines.push_back({{notation("☐")},
                         {textOf(position.division), boldType},
                         {textOf(position.passes)},
                         {textOf(position.hole), boldType},
                         {position.circle == 0 ? msg("any") : textOf(position.circle)}});
    Document document({.title = msg("%1 divisions", positions.size()), .kind = msg("Tick list")}, presenter, {paper});
    document.paragraph(setUp, boldType);
    document.paragraph(msg("Mark the starting hole as 0 and number the others from it, the way that the crank turns. "
                           "For each line, come to hole 0 so many times, go on to the hole named, cut, and tick. The "
                           "last line is the start again."),
                       smallType);
    addInGroups(document,
                {{},
                 {msg("No."), Align::Right},
                 {msg("Past 0"), Align::Centre},
                 {msg("Hole"), Align::Centre},
                 {msg("Circle"), Align::Centre}},
                lines, positions.size() > 30 ? 3 : 1, 34);
    return document;
}

} // namespace swarf
