#include "base/refusal.h"
#include "exchange/library/library_import.h"
#include "support/library_commands.h"
#include "support/paths.h"

#include <QDir>

#include <random>

namespace swarf::test {
namespace {

using LibraryImporting = LibraryCommands;

const QByteArray fusionLibrary = R"({"version": 12, "data": [
    {"type": "holder", "description": "ER32", "unit": "millimeters"},
    {"type": "flat end mill", "unit": "inches", "BMC": "carbide", "description": "", "post-process": {"number": 7},
     "geometry": {"DC": 0.125, "NOF": 3, "LCF": 0.375, "SIG": 118},
     "start-values": {"presets": [{"name": "Steel", "v_c": 500, "f_z": 0.001, "v_f": 40, "n": 15000}]}},
    {"type": "turning general", "unit": "millimeters", "BMC": "ti coated", "geometry": {"RE": 0.8, "INSD": 9.5}},
    {"type": "drill", "geometry": {"DC": 5}}]})";

const QByteArray toolTable =
    "T1 P1 D.125 Z-1.5 ;Flat end mill\r\n\r\nt2 p2 D0,03125 I95 J155 Q2 ;\r\nspilt comment\r\n";

TEST_F(LibraryImporting, FusionToolsComeInTheirOwnUnits)
{
    const List tools = imported("tools", file("shop.json", fusionLibrary));
    ASSERT_EQ(tools.size(), 2U);
    expectFields(tools[0], R"({"name": "End mill ⌀3.175", "kind": "end_mill", "diameter": 3.175, "teeth": 3,
        "cutting_length": 9.525, "point_angle": null, "number": 7, "source": "shop.json"})");
    expectFields(tools[0]["presets"].list().at(0),
                 R"({"cutting_speed": 152.4, "feed_per_tooth": 0.0254, "feed_rate": 1016, "spindle_speed": 15000})");
    expectFields(tools[1],
                 R"({"kind": "turning", "tool_material": "ti_coated", "nose_radius": 0.8, "diameter": null})");
    EXPECT_EQ(linesOf("skipped"), (std::vector{1, 4}));
}

TEST_F(LibraryImporting, FusionRowsOfOneToolAreItsPresets)
{
    const List tools = imported("tools", file("shop.csv", "I (tool_index),P (preset_name),T (tool_type),D "
                                                          "(tool_diameter),U (tool_unit),N (tool_spindleSpeed)\n"
                                                          "1,Steel,drill,5,millimeters,900\n"
                                                          "1,Brass,drill,5,millimeters,2400\n"
                                                          "2,Steel,drill,5,millimeters,900\n"));
    ASSERT_EQ(tools.size(), 2U);
    expectFields(tools[0]["presets"].list().at(1), R"({"name": "Brass", "spindle_speed": 2400})");
}

TEST_F(LibraryImporting, ALinuxCncTableNeedsItsUnit)
{
    const QString path = file("tool.tbl", "\xEF\xBB\xBF" + toolTable);
    EXPECT_EQ(refusal("tools", path), "unit");
    EXPECT_EQ(refusal("materials", path, {"--unit", "mm"}), "kind");
    const List tools = imported("tools", path, {"--unit", "inch"});
    ASSERT_EQ(tools.size(), 2U);
    expectFields(tools[0], R"({"kind": "end_mill", "diameter": 3.175, "offsets": {"z": -38.1}})");
    expectFields(tools[1], R"({"name": "Turning T2", "diameter": null, "nose_radius": 0.396875, "orientation": 2})");
    EXPECT_EQ(linesOf("skipped"), std::vector{4});
}

TEST_F(LibraryImporting, AFreeCadLibraryFindsItsBitsAndReportsAMissingOne)
{
    QDir(folder.path()).mkdir("Bit");
    QDir(folder.path()).mkdir("Library");
    file("Bit/a.fctb",
         R"({"name": "A", "shape": "endmill.fcstd", "parameter": {"Diameter": "3,175 mm", "Flutes": "0"}})");
    const List tools = imported(
        "tools", file("Library/mill.fctl", R"({"tools": [{"nr": 4, "path": "C:\\Bit\\a.fctb"}, {"path": "b.fctb"}]})"));
    expectFields(tools.at(0), R"({"name": "A", "diameter": 3.175, "teeth": null, "number": 4})");
    EXPECT_EQ(linesOf("skipped"), std::vector{2});
}

TEST_F(LibraryImporting, MaterialCardsOfBothFormsAgree)
{
    const char* expected = R"({"density": 7850, "tensile_strength": 510, "cutting_speed_hss": 20})";
    expectFields(imported("materials", file("a.FCMat", "; A\n[General]\nName = A\nDensity = 7850 kg/m^3\n"
                                                       "UltimateTensileStrength = 510000 kPa\nSurfaceSpeed_HSS = 20\n"))
                     .at(0),
                 expected);
    expectFields(
        imported("materials", file("b.FCMat", "General:\n  Name: B\n  Description: >-\n    Density: 1\nModels:\n"
                                              "  Density:\n    Density: '7.85 g/cm^3'\n  M:\n"
                                              "    UltimateTensileStrength: 510 MPa\n"
                                              "    SurfaceSpeedHSS: 20000 mm/min\n"))
            .at(0),
        expected);
}

TEST_F(LibraryImporting, AShopsListIsReadByItsHeadings)
{
    const List tools = imported("tools", file("list.csv", "Bezeichnung;Typ;Durchmesser;Flutes;Shank (in);Material\n"
                                                          "A;Slot drill;3,175;2;1/8;Solid carbide\n"
                                                          "B;drill;1/4;n/a;;HSS-Co\n"
                                                          "C;drill;12-10;2;;HSS\n"
                                                          "D;drill;6,8;2.5;;HSS\n"
                                                          "E;drill;-4;2;;HSS\n"
                                                          "F;turning;;;;HM\n"));
    ASSERT_EQ(tools.size(), 4U);
    expectFields(tools[0],
                 R"({"kind": "end_mill", "diameter": 3.175, "shank_diameter": 3.175, "tool_material": "carbide"})");
    expectFields(tools[1], R"({"diameter": 6.35, "teeth": null, "tool_material": "hss"})");
    expectFields(tools[2], R"({"name": "D", "diameter": 6.8, "teeth": null})");
    EXPECT_EQ(linesOf("skipped"), (std::vector{4, 6}));
    EXPECT_EQ(linesOf("notes"), std::vector{5});
}

TEST_F(LibraryImporting, GuessesCanBeCorrected)
{
    const QString path = file("list.csv", "What,How big,Z\nA,0.5,-30\nB,0.25,-40\n");
    EXPECT_EQ(refusal("tools", path), "column");
    EXPECT_EQ(refusal("tools", path, {"--column", "How big=diameter:kg"}), "column");
    expectFields(
        imported("tools", path, {"--column", "1=name", "--column", "How big=diameter:in", "--column", "Z="}).at(0),
        R"({"name": "A", "diameter": 12.7, "teeth": null})");
    EXPECT_TRUE(linesOf("notes").empty());
}

TEST_F(LibraryImporting, MachinesAndMaterialsComeWithTheirUnits)
{
    const List machines = imported("machines", file("m.csv", "Machine,Power (W),Swing [in],Speeds,Rate (EUR/h),CNC\n"
                                                             "Old lathe,2200,13,\"45, 90, 180\",38,no\n"
                                                             "Laser,4000,,,90,yes\n"));
    expectFields(machines.at(0), R"({"kind": "lathe", "motor_power": 2.2, "max_diameter": 330.2, "rate": 38,
        "spindle_speeds": [45, 90, 180]})");
    EXPECT_EQ(linesOf("skipped"), std::vector{3});
    expectFields(imported("materials", file("s.csv", "Material,Density,Hardness (HRC),Hardness (HV),Machinability\n"
                                                     "D2,7.7,58,650,27%\n"))
                     .at(0),
                 R"({"density": 7700, "hardness_hrc": 58, "hardness": null, "machinability": 27})");
}

TEST_F(LibraryImporting, WhatTheLibraryHeldIsNotAddedAgainButRepeatsAre)
{
    const QByteArray rows = "name,diameter\nA,5\nA,5\n";
    EXPECT_EQ(imported("tools", file("a.csv", rows), {"--dry-run"}).size(), 2U);
    EXPECT_EQ(imported("tools", file("a.csv", rows)).size(), 2U);
    EXPECT_EQ(imported("tools", file("b.csv", rows + "A,6\n")).size(), 1U);
    EXPECT_EQ(linesOf("skipped"), (std::vector{2, 3}));
}

TEST_F(LibraryImporting, ProgressCanStopIt)
{
    const ImportOptions options{.progress = [](double) { throw std::runtime_error("stop"); }};
    EXPECT_THROW(std::ignore = previewImport(file("shop.json", fusionLibrary), libraryTable("tools"), {}, options),
                 std::runtime_error);
}

TEST_F(LibraryImporting, ADamagedFileIsRefusedOrGivesSoundRecords)
{
    std::mt19937 random(8);
    int sound = 0;
    for (int round = 0; round < 150; ++round) {
        QByteArray bytes = round % 2 == 0 ? fusionLibrary : toolTable;
        bytes[static_cast<qsizetype>(random() % bytes.size())] = "-0e9\"[,; T"[random() % 10];
        try {
            const LibraryImport import = previewImport(file(round % 2 == 0 ? "a.json" : "a.tbl", bytes),
                                                       libraryTable("tools"), {}, {.units = UnitSystem::Metric});
            for (const RecordChange& change : import.changes)
                sound += checkedRecord("tools", *change.after) == *change.after ? 1 : -1000;
        } catch (const Refusal& fault) {
            EXPECT_EQ(fault.input(), "file");
        }
    }
    EXPECT_GT(sound, 100);
}

// The expected values are those of the samples' own descriptions.
TEST_F(LibraryImporting, OtherPeoplesFilesGiveWhatTheyHold)
{
    if (samplePath("tools-fusion").isEmpty())
        GTEST_SKIP() << "The sample files are not there.";
    struct Sample {
        const char* path;
        std::size_t records;
        std::size_t skipped;
        std::optional<double> diameters;
        const char* first;
    };
    const Sample samples[] = {
        {"tools-fusion/non-ferrous.tools", 13, 1, 110.3,
         R"({"number": 11, "point_angle": 120, "tool_material": "hss"})"},
        {"tools-fusion/datron.json", 23, 1, 102, R"({"number": 21, "diameter": 5.5, "teeth": 6})"},
        {"tools-fusion/router.tools", 3, 0, 26, R"({"kind": "chamfer_mill", "tool_material": "carbide", "teeth": 2})"},
        {"tools-fusion/endmills-inch.csv", 5, 0, 47.625, R"({"corner_radius": 2.032, "teeth": 6})"},
        {"tools-freecad/v1/Library/Default.fctl", 15, 0, 162.52, R"({"number": 6, "diameter": 12.65, "teeth": 2})"},
        {"tools-freecad/v1-template/t1.fctb", 1, 0, 1, R"({"kind": "end_mill", "cutting_length": 30})"},
        {"tools-freecad/v2/5mm_Drill.fctb", 1, 0, 5, R"({"point_angle": 119, "overall_length": 50})"},
        {"tools-freecad/v2/375-16_Tap.fctb", 1, 0, 9.525, R"({"pitch": 1.5875, "teeth": 3, "overall_length": 63.5})"},
        {"tools-freecad/v2/iso_shape_c.fctb", 1, 0, 0, R"({"nose_radius": 0.4, "insert_angle": 80})"},
        {"tools-linuxcnc/lathe.tbl", 10, 0, 0, R"({"nose_radius": 0.05, "front_angle": 95, "back_angle": 155})"},
        {"tools-linuxcnc/mill.tbl", 17, 0, 155, R"({"name": "3/4 roughing", "pocket": 101})"},
        {"tools-linuxcnc/non-ferrous.tbl", 13, 1, 110.3, R"({"kind": "spot_drill"})"},
        {"tools-camotics/wave.camotics", 3, 0, 21.875, R"({"point_angle": 45})"},
        {"tools-camotics/botomata_bottom.camotics", 3, 0, 11.1125, R"({"cutting_length": 38.1})"},
        {"tools-spreadsheet/workshop-tools.csv", 50, 5, {}, R"({"kind": "drill", "diameter": 0.3})"},
        {"materials/stainless-304.FCMat", 1, 0, {}, R"({"cutting_speed_carbide": 37.5, "unit_cutting_force": null})"},
        {"materials/low-alloy-steel.FCMat", 1, 0, {}, R"({"unit_cutting_force": 2809, "thickness_exponent": 0.24})"},
        {"materials/design-materials-ansi.csv", 622, 0, {}, R"({"condition": "as-rolled", "tensile_strength": 421})"}};
    for (const Sample& sample : samples) {
        SCOPED_TRACE(sample.path);
        const QString kind = QString(sample.path).section(u'/', 0, 0).section(u'-', 0, 0);
        const List records = imported(kind, samplePath(sample.path), {"--unit", "mm"});
        ASSERT_EQ(records.size(), sample.records);
        EXPECT_EQ(reply["skipped"].list().size(), sample.skipped);
        double diameters = 0;
        for (const Value& record : records)
            diameters += record["diameter"].number();
        EXPECT_NEAR(diameters, sample.diameters.value_or(diameters), 1e-9);
        expectFields(records.front(), sample.first);
    }
}

} // namespace
} // namespace swarf::test
