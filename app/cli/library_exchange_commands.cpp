#include "base/refusal.h"
#include "base/strings.h"
#include "cli/plan_inputs.h"
#include "cli/table_options.h"
#include "exchange/library/library_export.h"
#include "exchange/library/library_import.h"
#include "store/store.h"

namespace swarf {
namespace {

std::optional<UnitSystem> invokedUnit(const Invocation& invocation)
{
    const std::string word = invocation.option("unit").toStdString();
    if (invocation.has("unit") && !unitSystemNamed(word))
        refuse("unit", msg("The unit must be mm or inch, not “%1”.", shortened(word, 60)));
    return unitSystemNamed(word);
}

ColumnMapping columnMappingFrom(const QString& option)
{
    if (!option.contains(u'='))
        refuse("column",
               msg("Write a column as HEADING=FIELD or HEADING=FIELD:UNIT, not as “%1”.", option.toStdString()));
    const QString use = option.section(u'=', -1);
    return {option.section(u'=', 0, -2).toStdString(), use.section(u':', 0, 0).trimmed().toStdString(),
            use.section(u':', 1).trimmed().toStdString()};
}

List remarkRecords(const std::vector<ImportRemark>& remarks, const Presenter& presenter)
{
    List records;
    for (const ImportRemark& remark : remarks)
        records.emplace_back(Record{{"line", remark.line}, {"reason", presenter.plain(remark.reason)}});
    return records;
}

std::string remarkLines(const Text& title, const std::vector<ImportRemark>& remarks, const Presenter& presenter)
{
    std::string text = remarks.empty() ? "" : presenter.plain(title) + "\n";
    for (const ImportRemark& remark : remarks)
        text += "  " +
                presenter.plain(remark.line > 0 ? notation("%1: %2", remark.line, remark.reason) : remark.reason) +
                "\n";
    return text;
}

Reply replyFor(const FoundRecords& found, const Invocation& invocation)
{
    const Presenter& presenter = invocation.presenter;
    List columns;
    std::vector<std::string> uses;
    for (const ColumnMapping& use : found.columns) {
        columns.emplace_back(Record{{"heading", use.heading}, {"field", use.field}, {"unit", use.unit}});
        if (!use.field.empty() && !found.exported)
            uses.push_back(use.heading + "=" + use.field + (use.unit.empty() ? "" : ":" + use.unit));
    }
    const auto count = static_cast<int>(found.records.size());
    if (invocation.has("json")) {
        Record reply{{"imported", count},
                     {"skipped", remarkRecords(found.skipped, presenter)},
                     {"notes", remarkRecords(found.notes, presenter)},
                     {"columns", columns}};
        if (invocation.has("dry-run")) {
            List records;
            std::ranges::transform(found.records, std::back_inserter(records), &FoundRecord::record);
            reply.set("records", std::move(records));
        }
        return {.json = reply};
    }
    const Text headline = invocation.has("dry-run") ? msg("%1. Would be imported: %2.", found.format, count)
                                                    : msg("%1. Imported: %2.", found.format, count);
    return {.text = presenter.plain(headline) + "\n" +
                    (uses.empty() ? "" : presenter.plain(msg("Columns: %1", joined(uses, ", "))) + "\n") +
                    remarkLines(msg("Skipped, by line:"), found.skipped, presenter) +
                    remarkLines(msg("Notes:"), found.notes, presenter)};
}

Reply importFile(const Invocation& invocation)
{
    const LibraryTable& table = libraryTable(invocation.argument(0, "kind").toStdString());
    const QString path = invocation.argument(1, "file");
    ImportOptions options{.units = invokedUnit(invocation),
                          .table = invokedTableOptions(invocation),
                          .replace = invocation.has("replace")};
    for (const QString& option : invocation.options.value(QStringLiteral("column")))
        options.columns.push_back(columnMappingFrom(option));

    Store store(invokedDatabase(invocation));
    const LibraryImport import = previewImport(path, table, store.records(table), options);
    if (!import.found.fault.empty())
        refuse("column", msg("%1 Use --column HEADING=FIELD.", import.found.fault));
    if (!invocation.has("dry-run"))
        store.changeRecords(import.changes);
    return replyFor(import.found, invocation);
}

Reply exportTable(const Invocation& invocation)
{
    const LibraryTable& table = libraryTable(invocation.argument(0, "kind").toStdString());
    const QString path = invocation.requiredOption("output");
    const UnitSystem units = invokedUnit(invocation).value_or(invocation.presenter.units);
    const ExportedFiles exported = exportLibrary(table, Store(invokedDatabase(invocation)).records(table), path, units);
    return {Record{{"output", path.toStdString()},
                   {"exported", exported.records},
                   {"left_out", List(exported.leftOut.begin(), exported.leftOut.end())}},
            invocation.presenter.plain(exportSummary(exported, units)) + "\n"};
}

} // namespace

Command libraryImportCommand()
{
    const std::vector<Option> options{
        {"unit", "mm|inch", msg("The unit of sizes where the file states none. A LinuxCNC table needs it.")},
        {"column", "HEADING=FIELD[:UNIT]", msg("What a column holds; with no field, leave it out. May be repeated.")},
        {"replace", "", msg("Replace records that have the same id, instead of keeping both.")},
        {"dry-run", "", msg("Only show what would be imported.")}};
    return {.name = "library import",
            .usage = "KIND FILE",
            .summary = msg("Add records from Fusion, FreeCAD, LinuxCNC, CAMotics, CSV or XLSX to the library."),
            .options = withTableOptions(options),
            .mostArguments = 2,
            .run = importFile};
}

Command libraryExportCommand()
{
    return {.name = "library export",
            .usage = "KIND -o FILE.csv|xlsx|fctl|tbl",
            .summary = msg("Write a table of the library to a spreadsheet, or its tools for FreeCAD or LinuxCNC."),
            .options = {outputOption(), {"unit", "mm|inch", msg("The unit of a LinuxCNC table.")}},
            .mostArguments = 1,
            .run = exportTable};
}

} // namespace swarf
