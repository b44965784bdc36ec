#include "base/strings.h"
#include "exchange/table/workbook.h"
#include "store/store.h"
#include "support/library_commands.h"
#include "support/paths.h"

#include <QDir>

namespace swarf::test {
namespace {

using LibraryExporting = LibraryCommands;

void addAwkwardRecords(Store& store)
{
    const Record preset{{"name", "Stahl, „weich“ - nass"}, {"feed_rate", 1.0 / 3}};
    store.saveRecord(libraryTable("tools"), {{"id", "-1"},
                                             {"name", "=SUM(A1)"},
                                             {"kind", "My Kind"},
                                             {"diameter", 3.175},
                                             {"vendor", "'@x"},
                                             {"presets", List(200, preset)}});
    store.saveRecord(libraryTable("tools"), {{"id", "007"}, {"name", " two\nlines, \"quoted\" "}, {"note", "n/a"}});
    store.saveRecord(libraryTable("materials"),
                     {{"id", "1,250"}, {"name", "+Сталь"}, {"aliases", List{"a;b", "1.0718"}}, {"density", 7.85}});
}

TEST_F(LibraryExporting, EveryTableImportsAgainUnchanged)
{
    Store store(database);
    addAwkwardRecords(store);
    for (const LibraryTable& table : libraryTables()) {
        for (const QString& path : {folder.filePath("table.csv"), folder.filePath("table.xlsx")}) {
            SCOPED_TRACE(path.toStdString() + " " + table.name);
            const std::vector<Record> before = store.records(table);
            run({"library", "export", table.name, "-o", path});
            EXPECT_EQ(run({"library", "import", table.name, path})["imported"].number(), 0);
            store.transaction([&] {
                for (const Record& record : before)
                    store.removeRecord(table, record["id"].text());
            });
            run({"library", "import", table.name, path});
            const std::vector<Record> after = store.records(table);
            ASSERT_EQ(after.size(), before.size());
            for (std::size_t index = 0; index < before.size(); ++index)
                EXPECT_TRUE(after[index] == before[index]) << writeJson(after[index]) << writeJson(before[index]);
        }
    }
}

TEST_F(LibraryExporting, ATextThatStartsLikeAFormulaStaysText)
{
    Store store(database);
    addAwkwardRecords(store);
    run({"library", "export", "tools", "-o", folder.filePath("tools.csv")});
    EXPECT_TRUE(readFile(folder.filePath("tools.csv")).contains("\r\n'-1,'=SUM(A1),My Kind,,3.175,"));
    EXPECT_EQ(refusal("machines", folder.filePath("tools.csv")), "kind");
}

TEST_F(LibraryExporting, AnEditedExportReplacesRecordsOnlyWhenAsked)
{
    const QString path = folder.filePath("times.csv");
    run({"library", "export", "time_standards", "-o", path});
    writeFile(path, readFile(path).replace("Set up a saw,10,", "Set up a saw,12,"));
    EXPECT_EQ(run({"library", "import", "time_standards", path, "--dry-run"})["records"].list().at(0)["id"].text(),
              "setup.saw-2");
    EXPECT_EQ(run({"library", "import", "time_standards", path, "--replace"})["imported"].number(), 1);
    EXPECT_EQ(Store(database).library().standardTime("setup.saw").value(), 12);
}

TEST_F(LibraryExporting, ToolsGoToLinuxCncAndFreeCad)
{
    const QByteArray line = "T1 P9 D0.125 Z-1.5 ;Long end mill\n";
    imported("tools", file("in.tbl", line), {"--unit", "inch"});
    run({"library", "export", "tools", "--unit", "inch", "-o", folder.filePath("out.tbl")});
    const QByteArray table = readFile(folder.filePath("out.tbl"));
    EXPECT_TRUE(table.startsWith("T2 P2 D0.062992 ;Roughing tool")); // twice a nose radius of 0.8 mm
    EXPECT_TRUE(table.endsWith(line));

    QDir(folder.path()).mkdir("Library");
    const Value exported = run({"library", "export", "tools", "-o", folder.filePath("Library/shop.fctl")});
    expectFields(parseJson(readFile(folder.filePath("Bit/shop-T1.fctb")).toStdString(), "bit"),
                 R"({"version": 2, "shape": "endmill.fcstd", "parameter": {"Diameter": "3.175 mm"}})");
    EXPECT_EQ(imported("tools", folder.filePath("Library/shop.fctl")).size(), exported["exported"].number() - 1)
        << "all but the one that is there with the same number";
}

TEST_F(LibraryExporting, APlanGoesToAWorkbookAndARouting)
{
    const QString plan = sourcePath("tests/data/plans/pump-shaft.json");
    const Value worked = run({"plan", "evaluate", plan});
    const QString number = QString::fromStdString(run({"plan", "import", plan})["number"].text());
    const std::size_t operations = worked["operations"].list().size();

    run({"plan", "export", number, "-o", folder.filePath("plan.xlsx")});
    const WorkbookSheet costs = readWorkbookSheet(readFile(folder.filePath("plan.xlsx")), "Costs");
    EXPECT_EQ(joined({costs.names.begin(), costs.names.begin() + 3}, " "), "Routing Steps Costs");
    EXPECT_NEAR(std::stod(std::string(costs.grid.cell(operations + 2, 6))), 21.6647, 1e-3);

    const auto linesOfCsv = [&](const QStringList& options) {
        run(QStringList{"plan", "export", number, "-o", folder.filePath("plan.csv")} + options);
        return readFile(folder.filePath("plan.csv")).trimmed().split('\n');
    };
    const QList<QByteArray> lines = linesOfCsv({});
    ASSERT_EQ(lines.size(), operations + 1);
    const qsizetype runTime = lines[0].split(',').indexOf("run_time_min");
    EXPECT_NEAR(lines[1].split(',').at(runTime).toDouble(), worked["operations"].list()[0]["piece_time"].number(),
                1e-6);

    // ERPNext takes a fixed time once and any other for each piece.
    const QList<QByteArray> rows = linesOfCsv({"--for", "erpnext"});
    const QList<QByteArray> setup = rows.at(1).split(',');
    EXPECT_EQ(setup.at(4), lines[1].split(',').at(runTime - 1));
    EXPECT_EQ(setup.at(5), "1");
    EXPECT_TRUE(rows.at(2).startsWith(",2,"));
}

} // namespace
} // namespace swarf::test
