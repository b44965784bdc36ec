#include "catalog/catalog.h"
#include "cli/dispatch.h"
#include "exchange/files.h"
#include "exchange/json.h"
#include "exchange/readings/force_import.h"
#include "support/paths.h"

#include <QTemporaryDir>
#include <gtest/gtest.h>

namespace swarf::test {
namespace {

/// The path of a file with this content comes last in the command.
Outcome runOn(const QByteArray& content, const QStringList& words)
{
    const QTemporaryDir folder;
    writeFile(folder.filePath("table.csv"), content);
    return runCommandLine(words + QStringList{folder.filePath("table.csv")});
}

Value readings(const char* kind, const QByteArray& content, const QStringList& options = {})
{
    return parseJson(runOn(content, QStringList{"readings", kind, "--json"} + options).output, "reply");
}

Value named(const Value& list, const std::string& name)
{
    const auto found = std::ranges::find(list.list(), name, [](const Value& item) { return item["name"].text(); });
    EXPECT_NE(found, list.list().end()) << name;
    return found != list.list().end() ? *found : Value();
}

double lifeOf(const Value& reply, const std::string& series)
{
    return named(reply["series"], series)["tool_life"].number();
}

bool says(const Value& reply, const char* words)
{
    return writeJson(reply).find(words) != std::string::npos;
}

TEST(ReadingsWear, InterpolatesEachSeriesInTheFilesOwnTime)
{
    const Value reply = readings(
        "wear", "Tool;Time (s);VB\nA;60;100\nA;120;\nA;180;500\nB;60;100\nB;120;200\nB;180;250\nC;60;400\nD;60;\n");
    EXPECT_NEAR(lifeOf(reply, "A"), 120, 1e-9); // half way from 100 to 500 µm; a blank read as 0 would give 156
    EXPECT_EQ(named(reply["series"], "A")["points"].number(), 2);
    for (const char* without : {"B", "C", "D"})
        EXPECT_TRUE(named(reply["series"], without)["tool_life"].isNull()) << without;
    EXPECT_TRUE(says(reply, "read in µm"));
    EXPECT_TRUE(says(reply, "cannot give Taylor"));
}

TEST(ReadingsWear, TakesNamedColumnsAndUnits)
{
    const QByteArray table = "k,n,left,right\nx,1,0.005,0.010\nx,3,0.025,0.020\n";
    const QStringList options{"--time",   "n", "--wear",      "left", "--wear",  "4",
                              "--series", "K", "--wear-unit", "in",   "--limit", "0.381"};
    EXPECT_NEAR(lifeOf(readings("wear", table, options), "x, left"), 2, 1e-9);
    EXPECT_NEAR(lifeOf(readings("wear", table, options), "x, right"), 2, 1e-9);
    EXPECT_NEAR(lifeOf(readings("wear", table, options + QStringList{"--worst"}), "x"), 1 + 2.0 / 3, 1e-9);
    EXPECT_EQ(readings("wear", table)["error"]["input"].text(), "time");
    EXPECT_TRUE(says(readings("wear", table, {"--time", "n", "--wear", "lft"}), "The nearest is “left”"));
    EXPECT_EQ(readings("wear", table, options + QStringList{"--wear-unit", "kg"})["error"]["input"].text(),
              "wear-unit");
}

TEST(ReadingsWear, GivesTaylorsLineFromSeveralSpeeds)
{
    // Lives of 16 and 1 min at 100 and 200 m/min: n = ln 2/ln 16 and C = 200.
    const Value reply = readings("wear", "time,wear,vc\n8,0.2,100\n24,0.4,100\n0.5,0.2,200\n1.5,0.4,200\n");
    EXPECT_NEAR(lifeOf(reply, "100"), 16, 1e-9);
    EXPECT_NEAR(reply["taylor_exponent"].number(), 0.25, 1e-9);
    EXPECT_NEAR(reply["taylor_constant"].number(), 200, 1e-6);
}

TEST(ReadingsWear, AveragesRepeatsButRefusesASecondTest)
{
    EXPECT_NEAR(lifeOf(readings("wear", "t,VB\n1,0.1\n1,0.3\n3,0.4\n"), "VB"), 2, 1e-9);
    EXPECT_TRUE(says(readings("wear", "t,VB\n1,0.1\n3,0.4\n1,0.2\n"), "Lines 2 and 4 have the same time"));
    EXPECT_TRUE(says(readings("wear", "t,VB\n1,0.1\n3,-0.4\n"), "Line 3 has a negative number"));
}

TEST(ReadingsForce, AveragesAWindowInNewtons)
{
    const QByteArray log = "time [ms],Fz [kN],Fy\n0,9,9\n100,1,-7\n200,,2\n300,2,2\n400,9,9\n";
    const Value reply = readings("force", log, {"--from", "0.1", "--to", "0.4"});
    EXPECT_EQ(reply["rows"].number(), 3);
    EXPECT_EQ(reply["channels"].list().size(), 2U);
    EXPECT_NEAR(named(reply["channels"], "Fz")["mean"].number(), 1500, 1e-9);
    EXPECT_NEAR(named(reply["channels"], "Fy")["peak"].number(), -7, 1e-9);
    EXPECT_TRUE(says(readings("force", log, {"--from", "5"}), "The log runs from 0 s to 0.4 s"));
    EXPECT_EQ(readings("force", "Fz\n1\n2\n", {"--to", "1"})["error"]["input"].text(), "to");
}

TEST(ReadingsForce, CountsTheTimeOfALabViewFileThatHasNone)
{
    const QByteArray log = "LabVIEW Measurement,\nX0,10\nDelta_X,0.5\nX_Value,Fz,Comment\n,1\n,2\n,4\n";
    EXPECT_NEAR(named(readings("force", log, {"--from", "10.5"})["channels"], "Fz")["mean"].number(), 3, 1e-9);
}

TEST(CalcTable, PrintsARowForEachAndReportsABadOne)
{
    const Outcome outcome = runOn("Diameter (in);cutting_speed;Remarks\n1;100 sfm;=first\n2,0;\n-1;50\n",
                                  {"calc", "lathe.turning", "cutting_speed=50.8", "--table"});
    EXPECT_EQ(outcome.exitCode, 2);
    EXPECT_NE(outcome.errors.find("diameter: Line 4"), std::string::npos) << outcome.errors;
    const DataTable printed = readTable(QByteArray::fromStdString(outcome.output));
    const std::vector<double> speeds =
        readNumbers(printed, {{columnNamed(printed, "spindle_speed", "column")}}).front();
    ASSERT_EQ(speeds.size(), 3U);
    EXPECT_EQ(printed.grid.cell(0, 0), "'=first");
    EXPECT_NEAR(speeds[0], 1200 / pi, 1e-5);
    EXPECT_NEAR(speeds[1], 1000 / pi, 1e-5);
    EXPECT_TRUE(printed.grid.cell(2, columnNamed(printed, "error", "column")).starts_with("diameter"));
}

TEST(CalcTable, GivesJsonAndRefusesAnUnknownColumn)
{
    const QStringList words{"calc", "lathe.turning", "--json", "--table"};
    const Outcome good = runOn("diameter,cutting_speed\n50,50\n", words);
    EXPECT_EQ(good.exitCode, 0);
    EXPECT_NEAR(parseJson(good.output, "reply")["rows"].list().at(0)["outputs"]["spindle_speed"].number(), 1000 / pi,
                1e-6);
    EXPECT_NE(runOn("diamter,cutting_speed\n50,50\n", words).output.find("“diameter”"), std::string::npos);
    EXPECT_NE(runOn("diameter,cutting_speed\n2024-03-08,50\n", words).output.find("is a date"), std::string::npos);
}

/// The expected values are those that come with the files.
class LaboratoryFiles : public testing::Test {
protected:
    void SetUp() override
    {
        if (samplePath("wear/nasa-milling.csv").isEmpty())
            GTEST_SKIP() << "SWARF_SAMPLES does not name the sample files";
    }

    static QByteArray file(const char* name) { return readFile(samplePath(name)); }
};

TEST_F(LaboratoryFiles, NasaMilling)
{
    const Value reply = readings("wear", file("wear/nasa-milling.csv"));
    EXPECT_EQ(reply["rows"].number(), 167);
    EXPECT_EQ(reply["series"].list().size(), 16U);
    EXPECT_TRUE(says(reply, "blank wear or time: 21"));
    for (const auto& [name, life] : {std::pair("1", 29.33), {"3", 59.4}, {"11", 55.8}, {"13", 15.33}})
        EXPECT_NEAR(lifeOf(reply, name), life, 0.005) << name;
    EXPECT_EQ(named(reply["series"], "13")["largest_wear"].number(), 1.53);
    EXPECT_EQ(named(reply["series"], "6")["points"].number(), 1);
    EXPECT_TRUE(named(reply["series"], "6")["tool_life"].isNull());
}

TEST_F(LaboratoryFiles, ThreeFlutesInMicrons)
{
    const QByteArray table = file("wear/phm2010-c1.csv");
    EXPECT_EQ(readings("wear", table)["series"].list().size(), 3U);
    EXPECT_FALSE(says(readings("wear", table), "tool_life"));
    const Value worst = readings("wear", table, {"--worst", "--limit", "0.15"})["series"].list().at(0);
    EXPECT_EQ(worst["points"].number(), 315);
    EXPECT_NEAR(worst["tool_life"].number(), 270.74, 0.005);
    EXPECT_NEAR(worst["largest_wear"].number(), 0.17269, 5e-6);
}

TEST_F(LaboratoryFiles, StainlessInCyclesAndTitaniumInSeconds)
{
    const Value stainless = readings("wear", file("wear/turning-1.4571.csv"), {"--limit", "0.15"});
    EXPECT_EQ(stainless["series"].list().size(), 18U);
    EXPECT_EQ(named(stainless["series"], "T18")["points"].number(), 79);
    EXPECT_NEAR(lifeOf(stainless, "T10"), 4.417, 5e-4);
    EXPECT_TRUE(named(stainless["series"], "T1")["tool_life"].isNull());
    EXPECT_TRUE(says(stainless, "cannot give Taylor"));

    const Value titanium = readings("wear", file("wear/nuaa-titanium-w1-w2.csv"), {"--limit", "0.2"});
    EXPECT_EQ(named(titanium["series"], "W1")["points"].number(), 589);
    EXPECT_NEAR(lifeOf(titanium, "W1"), 1073.7, 0.05);
    EXPECT_NEAR(lifeOf(titanium, "W2"), 1515.8, 0.05);
}

TEST_F(LaboratoryFiles, LabViewLog)
{
    const QByteArray log = file("forces/turning-entry.lvm");
    const Value whole = readings("force", log);
    EXPECT_EQ(whole["rows"].number(), 5500);
    EXPECT_EQ(whole["channels"].list().size(), 4U);
    EXPECT_NEAR(named(whole["channels"], "Fz")["peak"].number(), 765.92, 0.005);
    const Value cutting = readings("force", log, {"--from", "1.3", "--to", "1.4"})["channels"];
    const Value idle = readings("force", log, {"--from", "0.85", "--to", "0.9"})["channels"];
    for (const auto& [name, mean, offset] :
         {std::tuple("Fx", 249.15, 6.6), {"Fy", 303.73, -3.59}, {"Fz", 725.71, -11.71}}) {
        EXPECT_NEAR(named(cutting, name)["mean"].number(), mean, 0.005) << name;
        EXPECT_NEAR(named(idle, name)["mean"].number(), offset, 0.005) << name;
    }
}

TEST_F(LaboratoryFiles, FeedSeries)
{
    const DataTable table = readTable(file("forces/turning-feed-series.csv"));
    ColumnUses uses = guessForceTestColumns(table);
    std::vector<Text> remarks;
    const auto fit = [&] {
        return calculatorNamed("force.fit").run({{"tests", importForceTests(table, uses, 1_mm, remarks)}}).outputs;
    };
    EXPECT_NEAR(fit()["unit_cutting_force"].number(), 1631.3, 0.05);
    std::swap(uses[columnNamed(table, "f", "feed")], uses[columnNamed(table, "f_cal", "feed")]);
    EXPECT_NEAR(fit()["unit_cutting_force"].number(), 1609.5, 0.1);
    EXPECT_NEAR(fit()["thickness_exponent"].number(), 0.136, 5e-4);
}

TEST_F(LaboratoryFiles, RoughnessTableAndDynoWareFragment)
{
    const Value reply = readings("force", file("forces/turning-forces-roughness.csv"));
    EXPECT_EQ(reply["rows"].number(), 324);
    EXPECT_NEAR(named(reply["channels"], "Ra")["mean"].number(), 0.7156, 5e-5);
    EXPECT_NEAR(named(reply["channels"], "Fx")["mean"].number(), 145.11, 0.005);
    EXPECT_NEAR(named(reply["channels"], "Fx")["peak"].number(), 289.6, 0.05);
    EXPECT_TRUE(says(readings("force", file("forces/dynoware-fragment.csv")),
                     "DynoWare export of 4 channels at 100000 Hz has commas as both"));
}

} // namespace
} // namespace swarf::test
