#include "cli/dispatch.h"
#include "exchange/files.h"
#include "exchange/json.h"
#include "planning/evaluation.h"
#include "planning/plan_record.h"
#include "report/route_card.h"
#include "support/pdf_reading.h"
#include "support/plans.h"

#include <QTemporaryDir>
#include <gtest/gtest.h>

namespace swarf::test {
namespace {

// By hand. The turning step travels 98 + 2 mm at 0.25 × 400 mm/min: 1 min, at π × 50 × 0.4 = 62.83 m/min.
// With C twice that and n = 0.25 an edge lasts 16 min, so the batch of 40 uses 2.5 edges.
// Piece times: 0.5 × 1.1 = 0.55 and (1 + 0.5 + 0.375 + 2/16) × 1.1 = 2.2. Batch: 30 + 40 × 2.75 = 140 min.
// Cost of operation 20 at 1 a minute: 2.2 + 20/40 + 8/16 = 3.20.
constexpr const char* pinJson = R"({
  "format": "swarf-plan", "version": 1, "company": "Example Works", "currency": "EUR", "time_allowance": 0.1,
  "author": "Planning", "approver": "Quality", "date": "2026-03-02",
  "part": {"number": "PN-7", "name": "Pin", "revision": "C", "batch_size": 40,
    "material": {"name": "Mild steel", "cutting_group": "P2", "density": 7850, "unit_cutting_force": 1500,
                 "thickness_exponent": 0.22},
    "stock": {"shape": "round", "diameter": 50, "length": 127}},
  "machines": [{"id": "saw", "name": "Band saw", "kind": "saw", "rate": 30},
               {"id": "lathe", "name": "Centre lathe", "kind": "lathe", "rate": 60}],
  "tools": [{"id": "knife", "name": "Knife tool", "kind": "turning", "tool_material": "carbide",
             "taylor_exponent": 0.25, "taylor_constant": 125.66370614359172, "edge_cost": 8, "change_time": 2}],
  "operations": [
    {"number": 10, "name": "Saw", "machine": "saw", "setup_time": 10, "steps": [{"text": "Cut off", "time": 0.5}]},
    {"number": 20, "name": "Turn", "machine": "lathe", "workholding": "Chuck", "setup_time": 20, "handling_time": 0.375,
     "steps": [{"text": "Rough", "calc": "lathe.turning", "tool": "knife", "auxiliary_time": 0.5,
                "inputs": {"diameter": 50, "final_diameter": 44.45, "length": 98, "depth_of_cut": 3, "through": false,
                           "feed": 0.25, "spindle_speed": 400}}]}]})";

Plan pinPlan()
{
    return planFrom(parseJson(pinJson, "plan"), {});
}

pdf::Document cardOf(const Plan& plan, const RouteCardOptions& options = {})
{
    return routeCard(plan, evaluate(plan), options);
}

void expectAll(const QString& text, const QStringList& phrases)
{
    for (const QString& phrase : phrases)
        EXPECT_TRUE(text.contains(phrase)) << qPrintable(phrase) << "\nis not in\n" << qPrintable(text);
}

TEST(RouteCard, HasARouteSheetAnOperationSheetAndAToolListThatAddUp)
{
    const QStringList pages = pdfPages(cardOf(pinPlan()).pdf());
    ASSERT_EQ(pages.size(), 3);
    for (const QString& page : pages)
        expectAll(page, {"Example Works", "Pin", "PN-7", "Planning", "Quality", "2026-03-02", " of 3"});
    expectAll(pages[0], {"Route sheet", "Mild steel", "⌀50 × 127 mm", "1.96 kg", "40 pieces", "Cut off", "10.00 0.55",
                         "20.00 2.20", "30.00 min", "2.75 min", "140.00 min", "Inspector"});
    expectAll(pages[1],
              {"Operation sheet 20", "Chuck", "Knife tool 44.45 from 50 98 2.775 1 0.25 100 400 62.8 1.00 0.50",
               "2.20 min", "108.00 min", "⌀44.45"});
    expectAll(pages[2], {"Tool list", "Knife tool Carbide 20 40.00 16 2.50 3"});
}

TEST(RouteCard, ShowsCostsOnlyOnRequest)
{
    const QString shopFloor = pdfPages(cardOf(pinPlan()).pdf()).join(u' ');
    EXPECT_FALSE(shopFloor.contains("EUR") || shopFloor.contains("cost", Qt::CaseInsensitive));
    expectAll(pdfPages(cardOf(pinPlan(), {.costs = true}).pdf()).join(u' '), {"2.20 3.20", "3.20 EUR", "2.50 3 20.00"});
}

TEST(RouteCard, InInchesHasNoMetricUnit)
{
    const QString text = pdfPages(cardOf(pinPlan(), {.units = UnitSystem::Inch}).pdf()).join(u' ');
    expectAll(text, {"× 5 in", "⌀1.75", "in/rev", "ft/min", " lb"});
    for (const char* unit : {" mm", " m/min", " kg"})
        EXPECT_FALSE(text.contains(unit)) << unit;
}

TEST(RouteCard, BarcodesScanFromABlackAndWhitePrint)
{
    Plan plan = pinPlan();
    EXPECT_EQ(pdfBarcodes(cardOf(plan).pdf(), 1, 200), QStringList({"CODE-128:PN-7/10", "CODE-128:PN-7/20"}));
    plan.part.number = "Abcdefghij-Klmnopq_s";
    EXPECT_EQ(pdfBarcodes(cardOf(plan, {.paper = pdf::Paper::Letter, .costs = true}).pdf(), 1, 300),
              QStringList({"CODE-128:Abcdefghij-Klmnopq_s/10", "CODE-128:Abcdefghij-Klmnopq_s/20"}));
    plan.part.number = "ВАЛ-7";
    EXPECT_EQ(pdfBarcodes(cardOf(plan).pdf(), 2, 200), QStringList({"CODE-128:20"}));
}

TEST(RouteCard, AStepThatCannotBeComputedMakesABannerAndIncompleteTotals)
{
    Plan plan = pinPlan();
    EXPECT_EQ(pdfText(cardOf(plan).pdf()).find("incomplete"), std::string::npos);
    plan.operations[1].steps[0].inputs.set("final_diameter", 60);
    const QStringList pages = pdfPages(cardOf(plan).pdf());
    for (const QString& page : pages.mid(0, 2))
        expectAll(page, {"do not release", "Operation 20, step 1:", "min incomplete"});
    expectAll(pages[1], {"Not computed"});
}

TEST(RouteCard, PrintsASetUpWithItsAnswerAndDrawing)
{
    Plan plan = pinPlan();
    plan.operations[0].setups.push_back({"indexing.divisions", {{"divisions", 6}}, "Hexagon"});
    const Result setup = evaluate(plan).operations[0].setups[0]->result.value();
    const QStringList pages = pdfPages(cardOf(plan).pdf());
    expectAll(pages.at(1),
              {"Operation sheet 10", "Set-up 1: Hexagon", QString::fromStdString(Presenter().plain(setup.answer))});
}

TEST(RouteCard, ListsAThreadsPassesDownToItsRoot)
{
    Plan plan = pinPlan();
    Step& step = plan.operations[1].steps[0];
    step.calc = "threading.single_point";
    step.inputs = {{"diameter", 20}, {"pitch", 1.5}, {"length", 22}, {"spindle_speed", 200}};
    // The root of M20 × 1.5 is at 20 − 1.2269 × 1.5.
    expectAll(pdfPages(cardOf(plan).pdf()).at(1), {"1.5 lead", "in each pass: 19.", "→ 18.16 mm"});
}

TEST(RouteCard, PrintsTypedTextAsItIsHoweverLong)
{
    Plan plan = pinPlan();
    plan.part.name = "<b>Вал</b> & =1+1";
    const std::string endless = QString("Ж ЖЖЖЖ").repeated(1600).toStdString();
    plan.operations[1].steps[0].text = endless;
    plan.operations[0].note = endless;
    const pdf::Document card = cardOf(plan);
    const QStringList pages = pdfPages(card.pdf());
    for (const QString& page : pages)
        expectAll(page, {"<b>Вал</b> & =1+1"});
    EXPECT_GE(pages.join(u' ').count(u'Ж'), 16000);
    EXPECT_EQ(card.faults(), std::vector<std::string>());
}

TEST(RouteCard, NothingIsClippedOrOverlapsForWholePlans)
{
    for (const char* name : {"pump-shaft.json", "clamp-plate.json", "faults.json"}) {
        for (const RouteCardOptions& options : {RouteCardOptions(), {UnitSystem::Inch, pdf::Paper::Letter, true}})
            EXPECT_EQ(cardOf(testPlan(name), options).faults(), std::vector<std::string>()) << name;
    }
}

TEST(RouteCard, AnEmptyPlanIsOneSheet)
{
    expectAll(pdfPages(cardOf({}).pdf()).join(u' '), {"Sheet 1 of 1", "no operations"});
}

class RouteCardCommand : public testing::Test {
protected:
    Outcome run(const QStringList& options)
    {
        writeFile(m_folder.filePath("pin.json"), pinJson);
        return runCommandLine(QStringList{"route-card", m_folder.filePath("pin.json"), "-o", output()} + options);
    }

    [[nodiscard]] QString output() const { return m_folder.filePath("card.pdf"); }

private:
    QTemporaryDir m_folder;
};

TEST_F(RouteCardCommand, PrintsOneOperationAloneOnLetterPaper)
{
    ASSERT_EQ(run({"--operation", "20", "--paper", "letter", "--units", "inch", "--costs"}).exitCode, 0);
    const QByteArray bytes = readFile(output());
    const QString text = pdfPages(bytes).join(u' ');
    expectAll(text, {"Operation sheet 20", "in/rev", "3.20 EUR", "Inspector", "Edges used"});
    EXPECT_FALSE(text.contains("Band saw"));
    EXPECT_EQ(pdfImage(bytes, 1, 10).size(), QSize(110, 85));
}

TEST_F(RouteCardCommand, RefusesABadOptionAndKeepsTheOldFile)
{
    writeFile(output(), "old");
    EXPECT_NE(run({"--operation", "15"}).errors.find("10, 20"), std::string::npos);
    for (const QStringList& options : {QStringList{"--operation", "ten"}, {"--paper", "a9"}})
        EXPECT_EQ(run(options).exitCode, 2);
    EXPECT_EQ(readFile(output()), "old");
}

} // namespace
} // namespace swarf::test
