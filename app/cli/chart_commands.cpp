#include "base/refusal.h"
#include "base/strings.h"
#include "cli/calculator_inputs.h"
#include "cli/paper_option.h"
#include "cli/plan_inputs.h"
#include "report/wall_charts.h"
#include "store/store.h"

namespace swarf {
namespace {

/// The record that the option names by its id or name; empty, and no database is opened, without the option.
Record namedRecord(const Invocation& invocation, const char* option, const char* table, const char* having)
{
    if (!invocation.has(option))
        return {};
    const std::string wanted = invocation.option(option).toStdString();
    std::vector<std::string> ids;
    for (const Record& record : Store(invokedDatabase(invocation)).records(libraryTable(table))) {
        if (record["id"].text() == wanted || lowerCase(record["name"].text()) == lowerCase(wanted))
            return record;
        if (record.has(having))
            ids.push_back(record["id"].text());
    }
    refuse(option,
           msg("The library has no “%1”. It has: %2.", shortened(wanted, 60), shortened(joined(ids, ", "), 400)));
}

Reply chartThreads(const Invocation& invocation)
{
    std::ignore = outputFormat(invocation, {"pdf"});
    const Record lathe = namedRecord(invocation, "machine", "machines", "gears");
    const ThreadChartJob job = readThreadChartJob(lathe, assignments(invocation.arguments));
    return writeOutput(
        invocation, threadWallChart(job, lathe["name"].text(), invocation.presenter, invokedPaper(invocation)).pdf());
}

Reply chartDivisions(const Invocation& invocation)
{
    std::ignore = outputFormat(invocation, {"pdf"});
    const Record head = namedRecord(invocation, "head", "dividing_heads", "hole_circles");
    const DivisionChartJob job = readDivisionChartJob(head, assignments(invocation.arguments));
    return writeOutput(
        invocation, divisionWallChart(job, head["name"].text(), invocation.presenter, invokedPaper(invocation)).pdf());
}

} // namespace

Command chartThreadsCommand()
{
    return {.name = "chart threads",
            .usage = "[--machine ID] [NAME=VALUE…] -o FILE.pdf",
            .summary = msg("Write a lathe’s wall chart of threads. Names are those of %1.", "lathe.change_gears"),
            .options = {{"machine", "ID", msg("A lathe of the library.")}, paperOption(), outputOption()},
            .mostArguments = anyNumberOfArguments,
            .run = chartThreads,
            .paints = true};
}

Command chartDivisionsCommand()
{
    return {.name = "chart divisions",
            .usage = "[--head ID] [NAME=VALUE…] -o FILE.pdf",
            .summary = msg("Write a dividing head’s wall chart. Names are those of %1.", "indexing.divisions"),
            .options = {{"head", "ID", msg("A dividing head of the library.")}, paperOption(), outputOption()},
            .mostArguments = anyNumberOfArguments,
            .run = chartDivisions,
            .paints = true};
}

} // namespace swarf
