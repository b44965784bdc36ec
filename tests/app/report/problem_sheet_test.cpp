#include "report/problem_sheet.h"

#include "support/calculating.h"
#include "support/pdf_reading.h"

#include <gtest/gtest.h>

namespace swarf::test {
namespace {

TEST(ProblemSheet, KeepsTheAnswersOnSheetsOfTheirOwn)
{
    const Calculator& merchant = calculatorNamed("mechanics.merchant");
    const std::vector<Result> problems{merchant.run({{"cutting_force", 1200}, {"thrust_force", 500}}),
                                       merchant.run({{"cutting_force", 800}, {"thrust_force", 600}})};
    const pdf::Document sheet = problemSheet(merchant, problems, 42, AnswerKey::Worked, {});
    EXPECT_EQ(sheet.faults(), std::vector<std::string>());
    const QStringList pages = pdfPages(sheet.pdf());
    ASSERT_EQ(pages.size(), 2);
    EXPECT_TRUE(pages[0].contains("1200 N") && pages[0].contains("set 42"));
    EXPECT_FALSE(pages[0].contains("1300 N") || pages[0].contains("1000 N"));
    EXPECT_TRUE(pages[1].contains("1300 N") && pages[1].contains("1000 N"));
    EXPECT_EQ(problemSheet(merchant, problems, 42, AnswerKey::None, {}).sheetCount(), 1);
}

TEST(ProblemSheet, StatesTheConstantsOfATableButNotThoseThatAreAskedFor)
{
    const auto handout = [](const char* id) {
        const Calculator& calculator = calculatorNamed(id);
        return pdfText(
            problemSheet(calculator, {calculator.run(calculator.info().example)}, 1, AnswerKey::None, {}).pdf());
    };
    EXPECT_NE(handout("force.kienzle").find("= 1500 MPa"), std::string::npos);
    EXPECT_EQ(handout("force.fit").find("MPa"), std::string::npos);
}

TEST(ProblemSheet, FitsThePaperWithTablesOfReadings)
{
    const Calculator& fit = calculatorNamed("force.fit");
    const std::vector<Result> problems = problemVariants(fit, fit.run(fit.info().example), {});
    EXPECT_EQ(problemSheet(fit, problems, 1, AnswerKey::Worked, {}).faults(), std::vector<std::string>());
}

} // namespace
} // namespace swarf::test
