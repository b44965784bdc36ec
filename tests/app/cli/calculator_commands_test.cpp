#include "cli/dispatch.h"
#include "exchange/files.h"
#include "exchange/json.h"

#include <QImage>
#include <QTemporaryDir>
#include <gtest/gtest.h>

namespace swarf::test {
namespace {

TEST(CalcCommand, TakesValuesWithUnitsAndPrintsMetricJson)
{
    const Outcome outcome =
        runCommandLine({"calc", "lathe.turning", "diameter=1 in", "cutting_speed=100 sfm", "--json"});
    ASSERT_EQ(outcome.exitCode, 0);
    const Value reply = parseJson(outcome.output, "reply");
    EXPECT_NEAR(reply["outputs"]["spindle_speed"].number(), 381.97, 0.005); // 12 × 100/π
    EXPECT_EQ(reply["units"]["spindle_speed"].text(), "1/min");
    EXPECT_EQ(reply["steps"].list().at(0)["substitution"].text(), "1000·30.48/(π·25.4)");
}

TEST(CalcCommand, NamesTheNearestInputForAnUnknownOne)
{
    const Outcome outcome = runCommandLine({"--json", "calc", "lathe.turning", "diamter=50"});
    EXPECT_EQ(outcome.exitCode, 2);
    const Value error = parseJson(outcome.output, "reply")["error"];
    EXPECT_EQ(error["input"].text(), "diamter");
    EXPECT_NE(error["message"].text().find("“diameter”"), std::string::npos);
}

TEST(SolveCommand, PrintsTheValueAndTheResult)
{
    const Outcome outcome = runCommandLine({"solve", "lathe.turning", "diameter=1 in", "--for", "spindle_speed",
                                            "--target", "cutting_speed=100 sfm", "--json"});
    ASSERT_EQ(outcome.exitCode, 0) << outcome.output;
    const Value reply = parseJson(outcome.output, "reply");
    EXPECT_NEAR(reply["value"].number(), 381.97, 0.005); // 12 × 100/π
    EXPECT_NEAR(reply["outputs"]["cutting_speed"].number(), 30.48, 1e-6);
}

TEST(SolveCommand, RefusesATargetThatCannotBeReached)
{
    const Outcome outcome =
        runCommandLine({"solve", "lathe.turning", "--example", "--for", "depth_of_cut", "--target", "pass_depth=50"});
    EXPECT_EQ(outcome.exitCode, 2);
    EXPECT_NE(outcome.errors.find("The nearest is 6 mm"), std::string::npos) << outcome.errors;
}

TEST(CommandLine, RefusesWhatItDoesNotKnow)
{
    for (const QStringList& words : {QStringList{},
                                     {"clac"},
                                     {"calc"},
                                     {"calc", "lathe.turn"},
                                     {"list", "--colour"},
                                     {"list", "extra"},
                                     {"draw", "lathe.turning", "--example", "-o", "x.gif"}}) {
        const Outcome outcome = runCommandLine(words);
        EXPECT_EQ(outcome.exitCode, 2) << qPrintable(words.join(u' '));
        EXPECT_FALSE(outcome.errors.empty());
    }
}

TEST(CommandLine, HelpsWithEachCommand)
{
    EXPECT_NE(runCommandLine({"--help"}).output.find("describe ID"), std::string::npos);
    EXPECT_NE(runCommandLine({"calc", "--help"}).output.find("--input FILE"), std::string::npos);
}

TEST(DrawCommand, WritesSvgWithRealTextAndPng)
{
    const QTemporaryDir folder;
    for (const char* name : {"a.svg", "a.png"})
        ASSERT_EQ(
            runCommandLine({"draw", "lathe.turning", "--example", "diameter=77", "-o", folder.filePath(name)}).exitCode,
            0);
    EXPECT_TRUE(readFile(folder.filePath("a.svg")).contains("⌀77"));
    EXPECT_EQ(QImage(folder.filePath("a.png")).size(), QSize(1920, 1200));
}

} // namespace
} // namespace swarf::test
