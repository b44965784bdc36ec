#include "cli/calculation_table.h"

#include "base/refusal.h"
#include "base/strings.h"
#include "cli/calculator_inputs.h"
#include "cli/table_options.h"
#include "exchange/json.h"
#include "exchange/result_json.h"
#include "exchange/table/columns.h"
#include "exchange/table_csv.h"
#include "units/reading.h"

namespace swarf {
namespace {

constexpr std::size_t mostRows = 100000;

struct InputColumn {
    std::size_t index = 0;
    const InputSpec* input = nullptr;
    Conversion conversion; ///< of its bare numbers
};

bool isEmptyColumn(const DataTable& table, std::size_t column)
{
    for (std::size_t row = 0; row < table.rowCount(); ++row) {
        if (!table.grid.cell(row, column).empty())
            return false;
    }
    return true;
}

/// Such a column is copied to the output. Any other unknown name may be a misspelt input.
bool isLabel(const Calculator& calculator, const TableColumn& column)
{
    constexpr std::string_view names[] = {"id",    "name",   "label",   "part",    "description", "note",
                                          "notes", "remark", "remarks", "comment", "comments"};
    const std::string key = nameKey(column.name);
    return std::ranges::count(names, key) > 0 && calculator.input(key) == nullptr && calculator.output(key) == nullptr;
}

InputColumn inputColumn(const Calculator& calculator, const TableColumn& column, std::size_t index)
{
    const InputSpec* input = calculator.input(nameKey(column.name));
    if (input == nullptr) {
        std::vector<std::string> names;
        for (const InputSpec& known : calculator.inputs())
            names.push_back(known.name);
        const std::string name = shortened(column.name, 60);
        refuse(name,
               msg("The column “%1” is named for no input. The nearest name is “%2”.", name, nearestName(name, names)));
    }
    if (column.unit.empty() || column.unit == input->unit())
        return {index, input};
    const std::optional<Conversion> conversion = conversionFrom(column.unit, input->measure);
    if (!conversion || input->isList)
        refuse(input->name, msg("The column “%1” cannot be in “%2”.", column.name, column.unit));
    return {index, input, *conversion};
}

std::vector<InputColumn> inputColumns(const Calculator& calculator, const DataTable& table)
{
    if (table.headerLine == 0)
        refuse("table", msg("The table needs a first row with the names of the inputs."));
    std::vector<InputColumn> columns;
    for (std::size_t index = 0; index < table.columns.size(); ++index) {
        if (isLabel(calculator, table.columns[index]) ||
            (table.columns[index].heading.empty() && isEmptyColumn(table, index)))
            continue;
        const InputColumn column = inputColumn(calculator, table.columns[index], index);
        if (std::ranges::count(columns, column.input, &InputColumn::input) > 0)
            refuse(column.input->name, msg("“%1” is given twice.", column.input->name));
        columns.push_back(column);
    }
    return columns;
}

/// What cannot be read stays text, for the calculator to refuse.
Value valueOf(const InputColumn& column, std::string_view cell, DecimalMark mark)
{
    const InputSpec& input = *column.input;
    const std::string text(cell);
    if (cell.starts_with('[') && (input.isList || input.kind == FieldKind::Table))
        return parseJson(text, input.name);
    if (cell.empty() || input.isList || input.kind == FieldKind::Text)
        return cell.empty() ? Value() : Value(text);
    if (input.kind == FieldKind::Choice)
        return findField(input.choices, text) != nullptr || nameKey(text).empty() ? text : nameKey(text);
    if (input.kind == FieldKind::Flag)
        return cell == "0" || cell == "1" ? Value(cell == "1") : Value(text);
    if (const std::optional<double> number = cellNumber(cell, mark))
        return column.conversion.forward(*number);
    // A spreadsheet turns "3/8" into a date, which must not be worked out as a difference.
    if (std::ranges::count(cell, '-') == 2 && cell.find('-') == 4)
        refuse(input.name, msg("%1: “%2” is a date, not a number.", input.label, text));
    const Reading reading = readQuantity(cell, input.measure, column.conversion);
    if (reading.ok() && !reading.ambiguous)
        return reading.value;
    return isMissing(cell) ? Value() : Value(text);
}

/// The labels and inputs that the table has, then every output that fits a cell. A name that is both has one column.
OutputSpec printedColumns(const Calculator& calculator, const DataTable& given, const std::vector<InputColumn>& inputs)
{
    OutputSpec table;
    const auto add = [&](const std::string& name) {
        if (findField(table.columns, name) == nullptr)
            table.columns.emplace_back().name = name;
    };
    for (const TableColumn& column : given.columns) {
        if (isLabel(calculator, column))
            add(column.name);
    }
    for (const InputColumn& column : inputs) {
        if (column.input->kind != FieldKind::Table)
            add(column.input->name);
    }
    for (const OutputSpec& output : calculator.outputs()) {
        if (output.kind != FieldKind::Table)
            add(output.name);
    }
    add("warnings");
    add("error");
    return table;
}

struct Batch {
    const Calculator& calculator;
    const Presenter& presenter;
    const DataTable& table;
    std::vector<InputColumn> columns;
    Record common;
    std::vector<std::size_t> labelColumns;

    /// Its line, and its inputs, outputs and warnings or its error.
    [[nodiscard]] Record calculate(std::size_t row) const
    {
        Record record{{"line", static_cast<double>(table.grid.lineOf(row))}};
        Record labels;
        for (const std::size_t column : labelColumns)
            labels.set(table.columns[column].name, std::string(table.grid.cell(row, column)));
        if (!labels.empty())
            record.set("labels", labels);
        Record given;
        try {
            Cells cells;
            table.readRow(row, cells);
            for (const InputColumn& column : columns) {
                if (Value value = valueOf(column, cellAt(cells, column.index), table.decimalMark); !value.isNull())
                    given.set(column.input->name, std::move(value));
            }
            Record inputs = common;
            overlayInputs(inputs, given, calculator);
            const Result result = calculator.run(inputs, Working::silent());
            List warnings;
            for (const Text& warning : result.working.warnings())
                warnings.emplace_back(presenter.plain(warning));
            record.merge({{"inputs", given}, {"outputs", withoutNoise(result.outputs)}, {"warnings", warnings}});
        } catch (const Refusal& refusal) {
            record.merge(
                {{"inputs", given},
                 {"error", Record{{"input", refusal.input()}, {"message", presenter.plain(refusal.message())}}}});
        }
        return record;
    }
};

Record printedRow(const Value& calculated)
{
    Record row = calculated["inputs"].record();
    row.merge(calculated["labels"].record());
    row.merge(calculated["outputs"].record());
    if (!calculated["warnings"].list().empty())
        row.set("warnings", calculated["warnings"]);
    if (const Value& error = calculated["error"]; !error.isNull())
        row.set("error", error["input"].text() + ": " + error["message"].text());
    return row;
}

} // namespace

Reply calculateTable(const Invocation& invocation)
{
    const Calculator& calculator = invokedCalculator(invocation);
    const Presenter& presenter = invocation.presenter;
    const DataTable table = invokedTable(invocation, invocation.requiredOption("table"));
    if (table.rowCount() > mostRows)
        refuse("table", msg("The table has more rows than the limit of %1.", mostRows));
    Batch batch{calculator, presenter, table, inputColumns(calculator, table), invokedInputs(invocation)};
    for (std::size_t column = 0; column < table.columns.size(); ++column) {
        if (isLabel(calculator, table.columns[column]))
            batch.labelColumns.push_back(column);
    }

    Reply reply;
    for (const Text& remark : table.remarks)
        reply.notes += presenter.plain(remark) + "\n";
    Record json{{"calculator", calculator.info().id}};
    List rows;
    for (std::size_t row = 0; row < table.rowCount(); ++row) {
        const Record calculated = batch.calculate(row);
        rows.emplace_back(invocation.has("json") ? calculated : printedRow(calculated));
        if (!calculated.has("error"))
            continue;
        Record error = calculated["error"].record();
        error.set("message", presenter.plain(msg("Line %1: %2", table.grid.lineOf(row), error["message"].text())));
        reply.notes += "swarf-cli: " + error["input"].text() + ": " + error["message"].text() + "\n";
        if (!std::exchange(reply.partlyRefused, true))
            json.set("error", error);
    }
    if (invocation.has("json")) {
        json.set("rows", std::move(rows));
        reply.json = std::move(json);
        return reply;
    }
    // A byte-order mark suits a file, but would spoil the first name for a program that reads the output.
    const std::string csv = tableCsv(printedColumns(calculator, table, batch.columns), rows).toStdString();
    reply.text = replaced(csv.starts_with("\xEF\xBB\xBF") ? csv.substr(3) : csv, "\r\n", "\n");
    return reply;
}

} // namespace swarf
