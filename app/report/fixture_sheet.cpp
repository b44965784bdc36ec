#include "report/fixture_sheet.h"

#include "planning/setup_study/holding_comparison.h"
#include "planning/setup_study/loosest_datum.h"
#include "report/worked_solution.h"

namespace swarf {
namespace {

using namespace pdf;

void addSummary(Document& document, const StudyResults& study)
{
    Table table{{{msg("Stage")}, {msg("Outcome")}}};
    std::vector<Text> warnings;
    for (const StudyStageInfo& info : studyStages()) {
        const Result* result = study[info.stage].result;
        if (result == nullptr)
            continue;
        table.rows.push_back({{Cell(info.title, boldType), result->answer}});
        for (const Text& warning : result->working.warnings())
            warnings.push_back(notation("%1: %2", info.title, warning));
    }
    document.table(table);
    if (!warnings.empty())
        document.banner(msg("Warnings"), warnings);
}

void addComparison(Document& document, const Calculator& calculator, const Result& result)
{
    const HoldingComparison comparison = compareHoldings(calculator, result);
    Table table{{{msg("Way of holding")}}};
    for (const Text& datum : comparison.datums)
        table.columns.push_back({datum, Align::Right});
    for (const HoldingWay& way : comparison.ways) {
        Row row{{way.current ? Cell(msg("%1 (chosen)", way.name), boldType) : Cell(way.name)}};
        for (const HoldingOption& option : way.options) {
            const bool chosen = way.current && row.cells.size() == comparison.ownDatum + 1;
            row.cells.emplace_back(option.passed == false ? msg("%1, fails", option.error) : textOf(option.error),
                                   chosen ? boldType : bodyType);
        }
        table.rows.push_back(row);
    }
    document.heading(msg("Locating error of other ways, best first"));
    document.table(table);
    if (!comparison.remark.empty())
        document.paragraph(comparison.remark, smallType);
    if (const std::optional<LoosestDatum> datum = loosestDatum(calculator, result))
        document.paragraph(loosestDatumText(datum));
}

void addStage(Document& document, const Calculator& calculator, const Result& result)
{
    const Drawing drawing = result.drawing();
    const double height = drawing.panels.size() > 1 ? 88 : 64;
    document.keepTogether(height + 20);
    document.heading(calculator.info().title);
    document.paragraph(result.answer, boldType);
    document.drawing(drawing, height);
    addGiven(document, calculator, result);
    addResults(document, result);
}

} // namespace

Document fixtureSheet(const StudyResults& study, TitleBlock block, const Presenter& presenter, Paper paper)
{
    block.kind = msg("Fixture sheet");
    Document document(block, presenter, {paper});
    addSummary(document, study);
    for (const StudyStageInfo& info : studyStages()) {
        const auto [calculator, result] = study[info.stage];
        if (result == nullptr)
            continue;
        addStage(document, *calculator, *result);
        if (info.stage == StudyStage::Locate)
            addComparison(document, *calculator, *result);
    }
    return document;
}

} // namespace swarf
