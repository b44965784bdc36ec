#include "base/strings.h"
#include "cli/plan_inputs.h"
#include "report/text_table.h"
#include "store/store.h"

namespace swarf {
namespace {

/// A terminal has room for a few fields; --json gives all.
std::vector<const InputSpec*> listedFields(const LibraryTable& table)
{
    std::vector<const InputSpec*> fields;
    for (const char* name : {"id", "name", "condition", "kind", "cutting_group", "tool_material", "diameter", "teeth",
                             "motor_power", "rate", "time", "aliases"}) {
        if (const InputSpec* field = findField(table.fields(), name))
            fields.push_back(field);
    }
    return fields;
}

Reply listLibrary(const Invocation& invocation)
{
    const LibraryTable& table = libraryTable(invocation.argument(0, "kind").toStdString());
    const std::vector<Record> records = Store(invokedDatabase(invocation)).records(table);
    const std::vector<const InputSpec*> fields = listedFields(table);
    std::vector<TextRow> rows(1);
    for (const InputSpec* field : fields)
        rows.back().push_back(invocation.presenter.plain(field->label));
    for (const Record& record : records) {
        TextRow& row = rows.emplace_back();
        for (const InputSpec* field : fields)
            row.push_back(record.has(field->name) ? invocation.presenter.plain(field->shown(record[field->name])) : "");
    }
    return {List(records.begin(), records.end()), alignedColumns(rows)};
}

} // namespace

Command libraryListCommand()
{
    return {.name = "library list",
            .usage = "KIND",
            .summary = msg("List the library’s %1.",
                           "materials, tools, machines, cutting_data, dividing_heads, tool_lives, time_standards"),
            .mostArguments = 1,
            .run = listLibrary};
}

} // namespace swarf
