#include "base/strings.h"
#include "cli/dispatch.h"
#include "exchange/files.h"
#include "exchange/table_csv.h"
#include "report/tool_sheet.h"
#include "support/calculating.h"
#include "support/pdf_reading.h"

#include <QTemporaryDir>
#include <gtest/gtest.h>

namespace swarf::test {
namespace {

TEST(ToolSheet, OfEveryToolIsSoundOnBothPapersAndInBothUnits)
{
    for (const Calculator& calculator : allCalculators()) {
        if (!calculator.id().starts_with("design.") && !calculator.id().starts_with("threading."))
            continue;
        SCOPED_TRACE(calculator.id());
        const Result result = calculator.run(calculator.info().example);
        EXPECT_EQ(joined(toolSheet(calculator, result, {}).faults(), "; "), "");
        EXPECT_EQ(
            joined(toolSheet(calculator, result, {UnitSystem::Inch}, {.working = true, .paper = pdf::Paper::Letter})
                       .faults(),
                   "; "),
            "");
    }
}

TEST(ToolSheet, GivesTheScaleTheMaterialEveryToothAndWhatFailed)
{
    const QTemporaryDir folder;
    const QString path = folder.filePath("sheet.pdf");
    // Mehta, Example 6.7, whose core is overstressed.
    QStringList arguments{"tool-sheet",  "design.broach",
                          "diameter=25", "initial_diameter=24",
                          "length=60",   "rise_per_tooth=0.03",
                          "pitch=10",    "gullet_depth=3",
                          "--name",      "Bush <b>25_H7</b>",
                          "--number",    "T-104",
                          "-o",          path};
    ASSERT_EQ(runCommandLine(arguments).exitCode, 0);
    const QStringList pages = pdfPages(readFile(path));
    for (const char* words : {"Bush <b>25_H7</b>", "T-104", "(1:2)", "HS6-5-2", "63–66 HRC", "1 of 6 FAILED"})
        EXPECT_TRUE(pages.front().contains(words)) << words;
    const QString all = pages.join(u' ');
    for (int tooth = 1; tooth <= 15; ++tooth)
        EXPECT_TRUE(all.contains(QString::asprintf("%d Round Roughing %g 0.03 10", tooth, 24 + 0.06 * tooth))) << tooth;
    EXPECT_TRUE(all.contains("Stress in the core 266 MPa 245 MPa"));
    EXPECT_FALSE(all.contains("Working"));

    ASSERT_EQ(runCommandLine(arguments << "--working").exitCode, 0);
    EXPECT_NE(pdfText(readFile(path)).find("Mehta, Table 6.15"), std::string::npos);
}

TEST(TableCsv, HoldsTheCoordinatesUnroundedUnderTheirUnits)
{
    const QTemporaryDir folder;
    const QString path = folder.filePath("profile.csv");
    ASSERT_EQ(runCommandLine({"table", "design.module_cutter", "module=8", "gear_teeth=30", "-o", path}).exitCode, 0);
    const QByteArrayList lines = readFile(path).trimmed().split('\n');
    ASSERT_EQ(lines.size(), 12);
    EXPECT_EQ(lines.front(), "radius (mm),x (mm),y (mm)\r");
    EXPECT_TRUE(lines.back().startsWith("114,11.976")) << lines.back().constData(); // case q-6.20
    EXPECT_EQ(runCommandLine({"table", "design.hob", "module=2", "--name", "profile", "-o", path}).exitCode, 2);
}

TEST(TableCsv, ConvertsToInchesAndKeepsTextInert)
{
    OutputSpec table;
    table.columns.resize(2);
    table.columns[0].name = "name";
    table.columns[1].name = "x";
    table.columns[1].measure = Measure::Length;
    EXPECT_EQ(tableCsv(table, {Record{{"name", "=SUM(1,\"2\")"}, {"x", -12.7}}}, UnitSystem::Inch),
              "name,x (in)\r\n\"'=SUM(1,\"\"2\"\")\",-0.5\r\n");
}

} // namespace
} // namespace swarf::test
