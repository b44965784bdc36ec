#include "exchange/plan_file.h"
#include "planning/cut_limits.h"
#include "routing/suggest_route.h"
#include "store/starter_data.h"
#include "support/paths.h"
#include "support/plans.h"

#include <gtest/gtest.h>

namespace swarf::test {
namespace {

Plan routed(const char* name)
{
    return suggestRoute(readPlanFile(sourcePath(QStringLiteral("tests/data/parts/") + name), starterLibrary),
                        starterLibrary());
}

/// A typed plan: ⌀20 × 200 of EN8 in a chuck, turned in one cut from ⌀21.
Plan turnedRod(const Record& demands, const char* process, Feed feed)
{
    Plan plan = barPlan("EN8", 21_mm, 200_mm);
    Record rod{{"id", "rod"}, {"type", "outer_cylinder"}, {"start", 0}, {"length", 200}, {"diameter", 20}};
    rod.merge(demands);
    plan.part.features = {rod};
    addOperationOn(plan, "16k20");
    addTypedStep(plan, "turn", {{"final_diameter", 20}, {"length", 200}, {"feed", feed.value()}});
    plan.operations[0].steps[0].features = {"rod"};
    plan.operations[0].steps[0].process = process;
    return plan;
}

std::optional<Severity> severityOf(const Plan& plan, std::string_view code)
{
    std::optional<Severity> worst;
    for (const Finding& finding : evaluate(plan).findings) {
        if (finding.code == code)
            worst = std::min(worst.value_or(finding.severity), finding.severity);
    }
    return worst;
}

Plan fixed(Plan plan, std::string_view code)
{
    for (const Finding& finding : evaluate(plan).findings) {
        if (finding.code == code && finding.fix)
            finding.fix->apply(plan);
    }
    return plan;
}

TEST(PartFindings, JudgeTheLastProcessByItsRange)
{
    EXPECT_EQ(severityOf(turnedRod({{"fit", "h6"}}, "finish_turning", 0.1_mm_rev), "tolerance"), Severity::Error);
    EXPECT_EQ(severityOf(turnedRod({{"fit", "h7"}}, "finish_turning", 0.1_mm_rev), "tolerance"), Severity::Note);
    EXPECT_EQ(severityOf(turnedRod({{"fit", "h8"}}, "finish_turning", 0.1_mm_rev), "tolerance"), std::nullopt);
    EXPECT_EQ(severityOf(turnedRod({{"average_roughness", 3.2}}, "rough_turning", 0.1_mm_rev), "finish"),
              Severity::Error);
}

TEST(PartFindings, FeedMarksSpoilAFinish)
{
    // 0.2²/(31.2 × 0.4) mm is Ra 3.2; Ra 1.6 allows 0.141, and the lathe has 0.125.
    const Plan plan = turnedRod({{"average_roughness", 1.6}}, "finish_turning", 0.2_mm_rev);
    EXPECT_EQ(severityOf(plan, "finish"), Severity::Error);
    EXPECT_EQ(fixed(plan, "finish").operations[0].steps[0].inputs["feed"].number(), 0.125);
    EXPECT_EQ(severityOf(fixed(plan, "finish"), "finish"), std::nullopt);
}

TEST(PartFindings, SlenderWorkBendsUnlessItIsSupported)
{
    Plan plan = turnedRod({{"fit", "h8"}}, "finish_turning", 0.1_mm_rev);
    // 3·E·I/L³ with I = π·20⁴/64.
    EXPECT_NEAR(Force(*cutLimitsOf(plan, shapeOf(plan.part)).at(0).stiffness * 1_mm).value(), 618.5, 0.1);
    EXPECT_EQ(severityOf(plan, "deflection"), Severity::Warning);
    plan.operations[0].workholding = "Chuck and tail centre";
    EXPECT_EQ(severityOf(plan, "deflection"), std::nullopt);
}

TEST(PartFindings, ACutMustStartFromWhatTheLastOneLeft)
{
    Plan plan = testPlan("pump-shaft.json");
    EXPECT_EQ(severityOf(plan, "sequence"), std::nullopt);
    plan.operations[1].steps[3].inputs.set("diameter", 45);
    EXPECT_EQ(severityOf(plan, "sequence"), Severity::Error);
    EXPECT_EQ(fixed(plan, "sequence").operations[1].steps[3].inputs["diameter"].number(), 40);
    plan.operations[1].steps[3].start.reset();
    plan.operations[1].steps.resize(4);
    EXPECT_EQ(severityOf(plan, "sequence"), std::nullopt) << "a step that is not placed is not checked";
}

TEST(PartFindings, TappingNeedsItsHole)
{
    Plan plan = routed("bracket.json");
    for (Operation& operation : plan.operations)
        std::ranges::stable_partition(operation.steps, [](const Step& step) { return step.process == "tapping"; });
    EXPECT_NE(complaints(evaluate(plan)).find("sequence: “screws” has no hole yet"), std::string::npos);
}

TEST(PartFindings, RoughingMustNotFollowFinishing)
{
    Plan plan = routed("bracket.json");
    for (Operation& operation : plan.operations)
        std::ranges::stable_partition(operation.steps,
                                      [](const Step& step) { return step.process != "rough_milling"; });
    EXPECT_NE(complaints(evaluate(plan)).find("is roughed after"), std::string::npos);
}

TEST(PartFindings, HssCannotCutWhatHasBeenHardened)
{
    Plan plan = routed("taper-sleeve.json");
    std::ranges::stable_partition(
        plan.operations, [](const Operation& operation) { return operation.steps.at(0).process == "heat_treatment"; });
    for (Tool& tool : plan.tools)
        tool.toolMaterial = "hss";
    EXPECT_NE(complaints(evaluate(plan)).find("cannot cut a hardened surface"), std::string::npos);
}

TEST(PartFindings, StockMustHoldThePartAndEveryFeatureNeedsAStep)
{
    Plan plan = routed("pump-shaft.json");
    std::erase_if(plan.operations, [](const Operation& operation) { return operation.name == "Mill the keyway"; });
    EXPECT_NE(complaints(evaluate(plan)).find("unmachined: No step makes “keyway”"), std::string::npos);
    plan.part.stock->diameter = 36_mm;
    EXPECT_EQ(severityOf(plan, "stock"), Severity::Error);
    EXPECT_EQ(fixed(plan, "stock").part.stock->diameter, 45_mm);
}

} // namespace
} // namespace swarf::test
