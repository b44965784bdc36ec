#include "cli/dispatch.h"
#include "exchange/files.h"
#include "exchange/json.h"
#include "support/paths.h"
#include "support/pdf_reading.h"

#include <QFile>
#include <QTemporaryDir>
#include <gtest/gtest.h>

namespace swarf::test {
namespace {

class CostingCommands : public testing::Test {
protected:
    Value reply(const QStringList& words, int exitCode = 0) const
    {
        const Outcome outcome = runCommandLine(words + QStringList{"--json", "--db", folder.filePath("costs.db")});
        EXPECT_EQ(outcome.exitCode, exitCode) << outcome.output;
        return parseJson(outcome.output, "reply");
    }

    QTemporaryDir folder;
    QString shaft = sourcePath("tests/data/plans/pump-shaft.json");
};

TEST_F(CostingCommands, AnOptimisedFileCostsWhatWasPromised)
{
    const QString out = folder.filePath("better.json");
    const Value found = reply({"plan", "optimise", shaft, "--for", "cost", "-o", out});
    EXPECT_LT(found["after"]["cost"].number(), found["before"]["cost"].number());
    EXPECT_NEAR(reply({"plan", "evaluate", out})["cost"].number(), found["after"]["cost"].number(), 1e-9);
    EXPECT_EQ(found["steps"].list().at(2)["limits"]["speed"].text(), "power");
}

TEST_F(CostingCommands, AnUnknownAimWritesNothing)
{
    const QString out = folder.filePath("none.json");
    EXPECT_EQ(reply({"plan", "optimise", shaft, "--for", "speed", "-o", out}, 2)["error"]["input"].text(), "for");
    EXPECT_FALSE(QFile::exists(out));
}

TEST_F(CostingCommands, TheCostSheetPrintsItsPrices)
{
    const QString out = folder.filePath("costs.pdf");
    const Value sheet = reply({"cost-sheet", shaft, "--quantities", "50,500", "--margin", "25", "-o", out});
    // By hand: 21.6647/0.75.
    EXPECT_NEAR(sheet["quantities"].list().at(0)["price"].number(), 28.89, 1e-9);
    const std::string text = pdfText(readFile(out));
    for (const char* words : {"Cost sheet", "28.89", "1444.50", "20 Turn the drive end"})
        EXPECT_NE(text.find(words), std::string::npos) << words;
}

TEST_F(CostingCommands, BadTermsAreRefusedByName)
{
    const auto refused = [&](const char* option, const char* value) {
        return reply({"cost-sheet", shaft, option, value}, 2)["error"]["input"].text();
    };
    EXPECT_EQ(refused("--margin", "100"), "margin");
    EXPECT_TRUE(refused("--quantities", "10,0").starts_with("quantities"));
    EXPECT_TRUE(refused("--quantities", "2.5").starts_with("quantities"));
    EXPECT_EQ(refused("--bar-length", "8 in"), "bar_length");
}

} // namespace
} // namespace swarf::test
