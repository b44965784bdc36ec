#include "cli/dispatch.h"
#include "exchange/files.h"
#include "exchange/json.h"
#include "support/cases.h"
#include "support/paths.h"

#include <QFileInfo>
#include <QTemporaryDir>
#include <gtest/gtest.h>

namespace swarf::test {
namespace {

class PlanCommands : public testing::Test {
protected:
    Value run(QStringList words, int exitCode = 0) const
    {
        const Outcome outcome = runCommandLine(words << "--json" << "--db" << database);
        EXPECT_EQ(outcome.exitCode, exitCode) << outcome.output;
        return parseJson(outcome.output, "reply");
    }

    /// The pump shaft's file, with one piece of its text replaced.
    QString variant(const char* from, const QByteArray& to) const
    {
        QByteArray text = QByteArray::fromStdString(writeJson(testData("plans/pump-shaft.json"), JsonLayout::Compact));
        const qsizetype at = text.indexOf(from);
        EXPECT_GE(at, 0) << from;
        writeFile(folder.filePath("in.json"), text.replace(at, qstrlen(from), to));
        return folder.filePath("in.json");
    }

    QTemporaryDir folder;
    QString database = folder.filePath("shop.db");
};

TEST_F(PlanCommands, AWholePlanNeedsNoDatabase)
{
    EXPECT_NEAR(run({"plan", "evaluate", sourcePath("tests/data/plans/pump-shaft.json")})["cost"].number(), 21.6647,
                1e-3);
    EXPECT_FALSE(QFileInfo::exists(database));
}

TEST_F(PlanCommands, ImportAndExportKeepEveryFieldKnownOrNot)
{
    const QString file = variant(
        R"("revision":"B")",
        R"("revision":"B","erp":{"id":9007199254740993,"tags":[null,"ä"]},"features":[{"id":"a","type":"future","x":0.1}])");
    run({"plan", "import", file});
    EXPECT_EQ(run({"plan", "list"}).list().at(0)["number"].text(), "SH-104");
    run({"plan", "export", "SH-104", "-o", folder.filePath("out.json")});
    const QByteArray exported = readFile(folder.filePath("out.json"));
    EXPECT_EQ(differences(parseJson(readFile(file).toStdString(), "in"), parseJson(exported.toStdString(), "out"), 0),
              "");
    EXPECT_TRUE(exported.contains("9007199254740993"));
}

TEST_F(PlanCommands, APartNumberMayLackItsQuotes)
{
    EXPECT_EQ(run({"plan", "import", variant(R"("SH-104")", "100104")})["number"].text(), "100104");
}

TEST_F(PlanCommands, SuggestKeepsARouteUnlessToldToReplaceIt)
{
    const QString routed = folder.filePath("routed.json");
    run({"plan", "suggest", sourcePath("tests/data/parts/flange.json"), "-o", routed});
    EXPECT_TRUE(run({"plan", "evaluate", routed})["complete"].flag());
    EXPECT_EQ(run({"plan", "suggest", routed, "-o", routed}, 2)["error"]["input"].text(), "operations");
    run({"plan", "suggest", routed, "-o", routed, "--replace"});
}

TEST_F(PlanCommands, RefuseAFaultyFileByItsField)
{
    struct Case {
        const char* from;
        QByteArray to;
        const char* input;
    };
    const Case cases[] = {
        {R"("version":1)", R"("version":2)", "version"},
        {"swarf-plan", "other", "format"},
        {R"("batch_size":50)", R"("batch_size":0)", "part.batch_size"},
        {R"("batch_size":50)", R"("batch_size":2.5)", "part.batch_size"},
        {R"("setup_time":32)", R"("setup_time":-1)", "operations[1].setup_time"},
        {R"("shape":"round")", R"("shape":"oval")", "part.stock.shape"},
        {R"("machines":[)", R"("machines":["16k21",)", "machines[0]"},
        {R"("id":"mill")", R"("id":"saw")", "machines"},
        {"Pump shaft", QByteArray(10001, 'x'), "name"},
        {R"("operations":[)", R"("operations":[[)", "file"},
    };
    for (const Case& each : cases) {
        for (const char* command : {"evaluate", "import"})
            EXPECT_EQ(run({"plan", command, variant(each.from, each.to)}, 2)["error"]["input"].text(), each.input);
    }
    EXPECT_TRUE(run({"plan", "list"}).list().empty());
}

TEST_F(PlanCommands, AFailedExportLeavesTheFileAlone)
{
    writeFile(folder.filePath("out.json"), "mine");
    EXPECT_EQ(run({"plan", "export", "none", "-o", folder.filePath("out.json")}, 2)["error"]["input"].text(), "number");
    EXPECT_TRUE(readFile(folder.filePath("out.json")) == "mine");
}

TEST_F(PlanCommands, ListTheLibrary)
{
    EXPECT_EQ(run({"library", "list", "materials"}).list().size(), 60);
    EXPECT_EQ(run({"library", "list", "machines"}).list().at(0)["motor_power"].number(), 11);
    EXPECT_EQ(run({"library", "list", "spanners"}, 2)["error"]["input"].text(), "kind");
}

} // namespace
} // namespace swarf::test
