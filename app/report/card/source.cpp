#include "report/card/source.h"

#include "diagram/parts/part_drawings.h"
#include "report/pdf/barcode.h"
#include "units/unit_table.h"
#include "units/writing.h"

namespace swarf::card {
namespace {

/// With a longer one the barcode would crowd out the operation's text.
constexpr std::size_t longestCodedNumber = 20;

Text placed(const Finding& finding, const Plan& plan)
{
    if (!finding.operation)
        return finding.message;
    const int number = plan.operations[*finding.operation].number;
    if (finding.step)
        return msg("Operation %1, step %2: %3", number, *finding.step + 1, finding.message);
    return msg("Operation %1: %2", number, finding.message);
}

} // namespace

Source::Source(const Plan& printed, const Evaluation& evaluated, const RouteCardOptions& chosen)
    : plan(printed), evaluation(evaluated), options(chosen), arriving(arrivingWorkpieces(printed, *evaluated.shape)),
      m_findings(printed.operations.size() + 1)
{
    for (const Finding& finding : evaluation.findings)
        m_findings[finding.operation.value_or(plan.operations.size())].push_back(&finding);
}

Text Source::machineName(const Operation& operation) const
{
    if (operation.machine.empty())
        return msg("Sent out");
    const Machine* machine = findById(plan.machines, operation.machine);
    return textOf(machine != nullptr && !machine->name.empty() ? machine->name : operation.machine);
}

Text Source::toolName(const std::string& id) const
{
    const Tool* tool = findById(plan.tools, id);
    return textOf(tool != nullptr && !tool->name.empty() ? tool->name : id);
}

pdf::Cell Source::barcode(const Operation& operation) const
{
    const std::string& part = plan.part.number;
    const bool codable = pdf::isScannable(part) && part.size() <= longestCodedNumber;
    const std::string content = (codable ? part + "/" : "") + std::to_string(operation.number);
    pdf::Cell cell(textOf(content), pdf::labelType);
    cell.barcode = pdf::code128(content);
    return cell;
}

std::vector<Text> Source::findings(Severity severity, std::optional<std::size_t> operation) const
{
    std::vector<Text> lines;
    for (const Finding* finding : m_findings[operation.value_or(plan.operations.size())]) {
        if (finding->severity == severity)
            lines.push_back(placed(*finding, plan));
    }
    return lines;
}

pdf::Column Source::column(const Text& heading, Measure measure) const
{
    const Text unit = measure == Measure::Money ? textOf(plan.currency) : textOf(unitOf(measure, options.units));
    return {Text::list({heading, unit}, "\n"), pdf::Align::Right};
}

Text minutes(Time time)
{
    const bool tiny = time > 0_min && time < Time(0.01);
    return textOf(tiny ? writeNumber(time.value(), 2) : writeFixed(time.value(), 2));
}

Text duration(Time time)
{
    return notation("%1 min", minutes(time));
}

pdf::Cell markedIfIncomplete(pdf::Cell sum, bool complete)
{
    if (!complete)
        sum.paragraphs.push_back({msg("incomplete"), {pdf::smallType.size, true}});
    return sum;
}

pdf::Cell withRemark(pdf::Cell cell, const Text& remark)
{
    cell.paragraphs.push_back({remark, pdf::smallType});
    return cell;
}

Text holdingOf(const Operation& operation)
{
    Text end;
    if (operation.end)
        end = *operation.end == PartEnd::Left ? msg("left end to the tool") : msg("right end to the tool");
    return Text::list({textOf(operation.workholding), end}, "; ");
}

std::vector<pdf::Column> signOffColumns()
{
    return {{msg("Good"), pdf::Align::Centre, 11},
            {msg("Scrap"), pdf::Align::Centre, 11},
            {msg("Operator"), pdf::Align::Centre, 16},
            {msg("Inspector"), pdf::Align::Centre, 16},
            {msg("Date"), pdf::Align::Centre, 16}};
}

void addErrors(pdf::Document& document, const std::vector<Text>& errors)
{
    if (!errors.empty())
        document.banner(msg("Errors: do not release this card until they are put right"), errors);
}

void addWarnings(pdf::Document& document, const std::vector<Text>& warnings)
{
    for (const Text& warning : warnings)
        document.paragraph(msg("Warning. %1", warning));
}

} // namespace swarf::card
