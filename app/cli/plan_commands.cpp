#include "base/refusal.h"
#include "base/strings.h"
#include "cli/plan_inputs.h"
#include "exchange/evaluation_json.h"
#include "exchange/plan_file.h"
#include "exchange/plan_sheets.h"
#include "planning/plan_text.h"
#include "report/evaluation_report.h"
#include "report/text_table.h"
#include "store/plan_import.h"

namespace swarf {
namespace {

Reply evaluateFile(const Invocation& invocation)
{
    const Plan plan = invokedPlan(invocation);
    const Evaluation evaluation = evaluate(plan);
    if (invocation.has("json"))
        return {.json = evaluationRecord(plan, evaluation, invocation.presenter)};
    return {.text = evaluationReport(plan, evaluation, invocation.presenter)};
}

Reply importFile(const Invocation& invocation)
{
    const Plan plan = invokedPlan(invocation);
    Store store(invokedDatabase(invocation));
    const ImportOutcome outcome = importPlan(store, plan).outcome;
    const std::pair<const char*, Text> wording[] = {
        {"added", msg("Imported %1.", planTitle(plan.part))},
        {"unchanged", msg("%1 is in the database already.", planTitle(plan.part))},
        {"replaced", msg("Imported %1. The plan of the same number and revision is now among the deleted plans, from "
                         "where it can be restored.",
                         planTitle(plan.part))}};
    const auto& [name, sentence] = wording[static_cast<std::size_t>(outcome)];
    return {Record{{"number", plan.part.number},
                   {"name", plan.part.name},
                   {"revision", plan.part.revision},
                   {"outcome", name}},
            invocation.presenter.plain(sentence) + "\n"};
}

Reply listPlans(const Invocation& invocation)
{
    std::vector<PlanEntry> entries = Store(invokedDatabase(invocation)).plans(invocation.arguments.join(u' '));
    std::ranges::stable_sort(entries, [](const PlanEntry& a, const PlanEntry& b) {
        return std::tie(a.number, a.revision) < std::tie(b.number, b.revision);
    });
    List records;
    std::vector<TextRow> rows;
    for (const PlanEntry& entry : entries) {
        const TextRow& row = rows.emplace_back(TextRow{entry.number.toStdString(), entry.name.toStdString(),
                                                       entry.revision.toStdString(), entry.material.toStdString()});
        records.emplace_back(Record{{"number", row[0]}, {"name", row[1]}, {"revision", row[2]}, {"material", row[3]}});
    }
    return {records, alignedColumns(rows)};
}

Plan storedPlan(const Invocation& invocation)
{
    const QString number = invocation.argument(0, "number");
    const Store store(invokedDatabase(invocation));
    std::vector<std::string> numbers;
    for (const PlanEntry& entry : store.plans()) {
        if (entry.number == number && (!invocation.has("revision") || entry.revision == invocation.option("revision")))
            return store.plan(entry.id).value().plan;
        numbers.push_back(entry.number.toStdString());
    }
    const std::string wanted = number.toStdString();
    if (std::ranges::count(numbers, wanted) > 0)
        refuse("revision",
               msg("The plan “%1” has no revision “%2”.", wanted, invocation.option("revision").toStdString()));
    if (numbers.empty())
        refuse("number", msg("There is no plan “%1”: the database holds no plans.", wanted));
    refuse("number", msg("There is no plan “%1”. The nearest number is “%2”.", wanted, nearestName(wanted, numbers)));
}

Reply exportPlan(const Invocation& invocation)
{
    const QString format = outputFormat(invocation, {"json", "csv", "xlsx"});
    if (invocation.has("for") && (format != u"csv" || invocation.option("for").toLower() != u"erpnext"))
        refuse("for", msg("The option --for takes “erpnext”, and needs a .csv file."));
    const Plan plan = storedPlan(invocation);
    if (format == u"json")
        return writeOutput(invocation, planFileBytes(plan));
    const auto write = format == u"xlsx" ? planWorkbook : invocation.has("for") ? erpNextRoutingCsv : routingCsv;
    return writeOutput(invocation, write(plan, evaluate(plan), invocation.presenter));
}

} // namespace

QString invokedDatabase(const Invocation& invocation)
{
    return databasePath(invocation.option("db"));
}

Plan invokedPlan(const Invocation& invocation)
{
    std::optional<Library> library;
    const auto source = [&]() -> const Library& {
        return library ? *library : library.emplace(Store(invokedDatabase(invocation)).library());
    };
    return readPlanFile(invocation.argument(0, "file"), source);
}

Command planEvaluateCommand()
{
    return {.name = "plan evaluate",
            .usage = "FILE",
            .summary = msg("Work out a plan’s speeds, times, costs and findings."),
            .mostArguments = 1,
            .run = evaluateFile};
}

Command planImportCommand()
{
    return {.name = "plan import",
            .usage = "FILE",
            .summary = msg("Put a plan file into the database."),
            .mostArguments = 1,
            .run = importFile};
}

Command planListCommand()
{
    return {.name = "plan list",
            .usage = "[WORD…]",
            .summary = msg("List the plans in the database, or those that have these words."),
            .mostArguments = anyNumberOfArguments,
            .run = listPlans};
}

Command planExportCommand()
{
    return {.name = "plan export",
            .usage = "NUMBER -o FILE.json|csv|xlsx",
            .summary =
                msg("Write the plan of a part number to a file, its routing as CSV, or its numbers as a workbook."),
            .options = {outputOption(),
                        {"revision", "TEXT", msg("The revision; by default the one saved last.")},
                        {"for", "erpnext", msg("Lay the CSV out for the import of a Routing in ERPNext.")}},
            .mostArguments = 1,
            .run = exportPlan};
}

} // namespace swarf
