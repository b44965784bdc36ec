#include "report/result_report.h"

#include "base/markup.h"
#include "catalog/result_text.h"
#include "exchange/json.h"
#include "report/text_table.h"

namespace swarf {
namespace {

std::string section(const Text& heading, const std::vector<TextRow>& rows, const Presenter& presenter)
{
    return rows.empty() ? "" : "\n" + presenter.plain(heading) + "\n" + alignedColumns(rows, 2);
}

std::vector<TextRow> tableRows(const OutputSpec& table, const List& rows, const Presenter& presenter)
{
    std::vector<TextRow> lines(rows.size() + 1);
    for (const OutputSpec& column : table.columns) {
        lines.front().push_back(presenter.plain(columnHeading(column, presenter.units)));
        for (std::size_t row = 0; row < rows.size(); ++row)
            lines[row + 1].push_back(presenter.plain(column.shown(rows[row][column.name], false)));
    }
    return lines;
}

std::vector<TextRow> linesOf(const std::vector<Text>& texts, const Presenter& presenter)
{
    std::vector<TextRow> lines;
    lines.reserve(texts.size());
    for (const Text& text : texts)
        lines.push_back({presenter.plain(text)});
    return lines;
}

template <class Spec>
void addFields(std::vector<TextRow>& rows, const std::vector<Spec>& specs, const std::string& indent,
               const Presenter& presenter)
{
    for (const Spec& spec : specs) {
        rows.push_back({indent + spec.name, std::string(spec.unit()), presenter.plain(spec.label)});
        if constexpr (std::is_same_v<Spec, InputSpec>)
            rows.back().push_back(presenter.plain(inputRules(spec)));
        addFields(rows, spec.columns, indent + "  ", presenter);
    }
}

} // namespace

std::string resultReport(const Result& result, const Presenter& presenter)
{
    std::vector<TextRow> values;
    std::string tables;
    for (const OutputSpec& spec : result.outputSpecs) {
        const Value& value = result.outputs[spec.name];
        if (spec.kind == FieldKind::Table && !value.list().empty())
            tables += section(spec.label, tableRows(spec, value.list(), presenter), presenter);
        else if (spec.kind != FieldKind::Table && !value.isNull())
            values.push_back({presenter.plain(spec.label), presenter.plain(spec.shown(value))});
    }
    std::vector<TextRow> steps;
    for (const WorkingStep& step : result.working.steps())
        steps.push_back({presenter.plain(step.name), plainText(equationLine(step, presenter))});
    return presenter.plain(result.answer) + "\n" +
           section(msg("Warnings"), linesOf(result.working.warnings(), presenter), presenter) +
           section(msg("Results"), values, presenter) + tables +
           section(msg("Notes"), linesOf(result.working.notes(), presenter), presenter) +
           section(msg("Working"), steps, presenter);
}

std::string descriptionReport(const Calculator& calculator, const Presenter& presenter)
{
    const CalculatorInfo& info = calculator.info();
    std::vector<TextRow> inputs;
    addFields(inputs, calculator.inputs(), "", presenter);
    std::vector<TextRow> outputs;
    addFields(outputs, calculator.outputs(), "", presenter);
    const Text heading =
        Text::list({notation("%1: %2", info.id, info.title), info.question, msg("Source: %1", info.source)}, "\n");
    return presenter.plain(heading) + "\n" + section(msg("Inputs"), inputs, presenter) +
           section(msg("Outputs"), outputs, presenter) +
           section(msg("Example"), {{writeJson(info.example, JsonLayout::Compact)}}, presenter);
}

} // namespace swarf
