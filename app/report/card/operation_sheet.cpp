#include "report/card/sheets.h"
#include "units/unit_table.h"

namespace swarf::card {
namespace {

using namespace pdf;

void addHead(Document& document, const Source& source, const Operation& operation)
{
    const Text name = Text::list({textOf(operation.number), operationTitle(source.plan, operation)}, "  ");
    document.table(
        {{{}, {}, {}, {}, {{}, Align::Centre}},
         {Row{{field(msg("Operation"), name, headingType), field(msg("Machine"), source.machineName(operation)),
               field(msg("Holding"), holdingOf(operation)),
               field(msg("Material"), textOf(source.plan.part.material.fullName())), source.barcode(operation)}}}});
    if (!operation.note.empty())
        document.paragraph(msg("Note: %1", operation.note), boldType);
}

/// A thread's passes differ in depth, so the table's one figure cannot stand for them.
void addThreadPasses(Document& document, const Source& source, std::size_t operation)
{
    const std::vector<Step>& steps = source.plan.operations[operation].steps;
    for (std::size_t index = 0; index < steps.size(); ++index) {
        const std::optional<Result>& result = source.evaluation.step({operation, index}).result;
        if (!result || steps[index].calc != "threading.single_point")
            continue;
        std::vector<Text> diameters;
        for (const Value& pass : result->outputs["pass_table"].list())
            diameters.push_back(bare(Length(pass["diameter"].number())));
        if (!diameters.empty())
            document.paragraph(msg("Step %1, diameter at the tool’s tip in each pass: %2 %3", index + 1,
                                   Text::list(diameters, " → "), unitOf(Measure::Length, source.options.units)));
    }
}

void addTimes(Document& document, const Source& source, std::size_t index)
{
    const Operation& operation = source.plan.operations[index];
    const OperationResult& result = source.evaluation.operations[index];
    const auto sum = [&](const Text& label, const Text& value, Type type) {
        return markedIfIncomplete(field(label, value, type), result.complete);
    };
    std::vector<Cell> cells{sum(msg("Cutting"), duration(result.machiningTime), bodyType),
                            field(msg("Auxiliary"), duration(result.auxiliaryTime)),
                            field(msg("Handling"), duration(operation.handlingTime)),
                            field(msg("Tool changes"), duration(result.toolChangeTime)),
                            field(msg("Allowance"), Text::amount({source.plan.timeAllowance, Measure::Share})),
                            sum(msg("Piece time"), duration(result.pieceTime), boldType),
                            field(msg("Set-up time"), duration(operation.setupTime), boldType),
                            sum(msg("Batch of %1", source.plan.part.batchSize), duration(result.batchTime), boldType)};
    if (source.options.costs)
        cells.push_back(sum(msg("Cost a piece"), moneyText(result.cost, source.plan), boldType));
    document.fields(cells);
}

Text workpieceCaption(const Source& source)
{
    return source.options.units == UnitSystem::Inch
               ? msg("The work as it leaves; cut surfaces bold. Inches, Ra in µin.")
               : msg("The work as it leaves; cut surfaces bold. Millimetres, Ra in µm.");
}

/// The work takes what is left of the sheet, unless that leaves room for what follows it as well.
void addWorkpiece(Document& document, const Source& source, const Drawing& workpiece, double following)
{
    constexpr double leastHeight = 40;
    constexpr double mostHeight = 100;
    if (workpiece.panels.empty())
        return;
    document.keepTogether(5 + leastHeight);
    document.paragraph(workpieceCaption(source), smallType);
    const double shared = document.roomLeft() - following;
    document.drawing(workpiece, std::min(shared >= leastHeight ? shared : document.roomLeft(), mostHeight));
}

void addCuts(Document& document, const Source& source, const std::vector<std::pair<Text, Drawing>>& views)
{
    constexpr double leastHeight = 48;
    constexpr double mostHeight = 88;
    if (views.empty())
        return;
    const Text units = source.options.units == UnitSystem::Inch
                           ? msg("Sizes in inches. Each view has its own scale.")
                           : msg("Sizes in millimetres. Each view has its own scale.");
    const std::size_t across = views.size() == 4 ? 4 : std::min<std::size_t>(3, views.size());
    const auto rows = static_cast<double>(std::min<std::size_t>(3, (views.size() + across - 1) / across));
    // A few views shrink to share the sheet with their steps; more start a sheet of their own.
    document.keepTogether(6 + rows * leastHeight);
    document.paragraph(units, smallType);
    document.drawings(views, across, std::clamp(document.roomLeft() / rows, leastHeight, mostHeight));
}

/// `workpiece`, if it is given, goes beside the drawing of the only set-up.
void addSetups(Document& document, const Source& source, std::size_t index, const Drawing* workpiece)
{
    constexpr double leastHeight = 52;
    constexpr double mostHeight = 110;
    const std::vector<Setup>& setups = source.plan.operations[index].setups;
    for (std::size_t at = 0; at < setups.size(); ++at) {
        const SetupResult& setup = *source.evaluation.operations[index].setups[at];
        document.keepTogether(setup.result ? leastHeight + 19 : 0);
        document.heading(msg("Set-up %1: %2", at + 1, setupTitle(setups[at])));
        if (!setup.result) {
            document.paragraph(msg("Not computed: see the errors above."), boldType);
            continue;
        }
        document.paragraph(setup.result->answer, boldType);
        for (const Text& note : setup.result->working.notes())
            document.paragraph(note, smallType);
        const double room = at + 1 < setups.size() ? leastHeight : document.roomLeft();
        const double height = std::clamp(room, leastHeight, mostHeight);
        if (workpiece != nullptr)
            document.drawings({{workpieceCaption(source), *workpiece}, {msg("The set-up"), setup.result->drawing()}}, 2,
                              height);
        else
            document.drawing(setup.result->drawing(), height);
    }
}

void addDrawings(Document& document, const Source& source, std::size_t operation)
{
    constexpr double rowOfCuts = 57;
    constexpr double eachSetup = 80;
    // With less than this the work would be cramped, and the set-up starts another sheet anyway.
    constexpr double roomAlone = 62;
    const OperationSketch sketch = operationSketch(source, operation);
    const auto& setups = source.evaluation.operations[operation].setups;
    const bool besideSetup = setups.size() == 1 && setups.front()->result && sketch.cuts.empty() &&
                             !sketch.workpiece.panels.empty() &&
                             (document.roomLeft() >= eachSetup || document.roomLeft() < roomAlone);
    if (!besideSetup) {
        addWorkpiece(document, source, sketch.workpiece,
                     (sketch.cuts.empty() ? 0 : rowOfCuts) + static_cast<double>(setups.size()) * eachSetup);
        addCuts(document, source, sketch.cuts);
    }
    addSetups(document, source, operation, besideSetup ? &sketch.workpiece : nullptr);
}

/// An operation that is printed alone has no route sheet to be signed off on.
void addSignOff(Document& document)
{
    document.table({signOffColumns(), {Row{.leastHeight = 9}}});
}

} // namespace

bool hasOwnSheet(const Operation& operation)
{
    const auto cuts = [](const Step& step) { return step.isComputed() || !step.tool.empty(); };
    return !operation.setups.empty() || std::ranges::any_of(operation.steps, cuts);
}

Text operationSheetKind(const Operation& operation)
{
    return msg("Operation sheet %1", operation.number);
}

void addOperationSheet(Document& document, const Source& source, std::size_t operation)
{
    const bool alone = source.options.operation.has_value();
    std::vector<Text> errors = alone ? source.findings(Severity::Error, {}) : std::vector<Text>();
    std::ranges::move(source.findings(Severity::Error, operation), std::back_inserter(errors));
    addHead(document, source, source.plan.operations[operation]);
    addErrors(document, errors);
    document.table(stepTable(source, operation));
    addThreadPasses(document, source, operation);
    addTimes(document, source, operation);
    addWarnings(document, source.findings(Severity::Warning, operation));
    if (alone)
        addSignOff(document);
    addDrawings(document, source, operation);
}

} // namespace swarf::card
