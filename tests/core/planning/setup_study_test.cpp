#include "planning/setup_study/holding_comparison.h"
#include "planning/setup_study/loosest_datum.h"
#include "planning/setup_study/study.h"
#include "support/calculating.h"
#include "support/cases.h"

#include <gtest/gtest.h>

#include <algorithm>

namespace swarf::test {
namespace {

std::optional<LoosestDatum> loosestOf(const char* calc, const Record& inputs)
{
    return loosestDatum(calculatorNamed(calc), calculate(calc, inputs));
}

void expectOwnWayAndOthers(const Calculator& calculator, const Record& inputs)
{
    const Result result = calculator.run(inputs);
    const HoldingComparison comparison = compareHoldings(calculator, result);
    EXPECT_GE(comparison.ways.size(), 2U);
    ASSERT_EQ(std::ranges::count(comparison.ways, true, &HoldingWay::current), 1);
    const HoldingOption& own =
        std::ranges::find(comparison.ways, true, &HoldingWay::current)->options[comparison.ownDatum];
    const HoldingOption& best = comparison.ways.front().options[comparison.ownDatum];
    EXPECT_EQ(own.error.value(), result.outputs["locating_error"].number());
    EXPECT_TRUE(best.error <= own.error + 1e-9_mm || own.passed == false);
}

TEST(HoldingComparison, HoldsTheOwnWayAndOthersForEveryScheme)
{
    for (const std::string& calc : studyStages()[StudyStage::Locate].calculators) {
        SCOPED_TRACE(calc);
        expectOwnWayAndOthers(calculatorNamed(calc), calculatorNamed(calc).info().example);
        for (const Value& each : casesOf(calc)) {
            SCOPED_TRACE(each["id"].text());
            if (!each.record().has("refuse"))
                expectOwnWayAndOthers(calculatorNamed(calc), each["inputs"].record());
        }
    }
}

TEST(LoosestDatum, MatchesHandCalculation)
{
    // A floating hole: 0.1 − 0.03 is the greatest clearance, of which the g6 pin takes 0.020.
    const auto hole = loosestOf(
        "locating.pin",
        {{"hole", 25}, {"hole_class", "H7"}, {"pin_class", "g6"}, {"tolerance", 0.1}, {"process_error", 0.03}});
    EXPECT_NEAR(hole->loosest.value().value(), 0.05, 1e-9);
    EXPECT_EQ(hole->grade, 8);
    // 0.2·2·tan 30° = 0.2309.
    const auto centre = loosestOf("locating.centres", {{"centre_hole_tolerance", 0.1}, {"tolerance", 0.2}});
    EXPECT_NEAR(centre->loosest.value().value(), 0.230, 1e-9);
}

TEST(LoosestDatum, SaysWhenTheDatumIsNotWhatMatters)
{
    EXPECT_TRUE(
        loosestOf("locating.self_centring", {{"diameter", 50}, {"runout", 0.02}, {"tolerance", 0.1}})->unlimited);
    const auto hopeless = loosestOf("locating.self_centring", {{"diameter", 50}, {"runout", 0.2}, {"tolerance", 0.1}});
    EXPECT_FALSE(hopeless->loosest || hopeless->unlimited);
    EXPECT_FALSE(loosestOf("locating.v_block", {{"diameter", 50}}));
}

TEST(SavedStudy, ComesBackAndRefusesWhatItCannotRead)
{
    SetupStudy study;
    study[StudyStage::Locate] = {"locating.pin", {{"hole", 20}}};
    study[StudyStage::Body] = {"jig.body", {{"mass", 4}}};
    Record saved = studyRecord(study);
    EXPECT_EQ(studyRecord(studyFrom(saved)), saved);
    saved.set("version", 2);
    EXPECT_EQ(refusedInput([&] { std::ignore = studyFrom(saved); }), "version");
    EXPECT_EQ(refusedInput([] { std::ignore = studyFrom({}); }), "locate");
}

} // namespace
} // namespace swarf::test
