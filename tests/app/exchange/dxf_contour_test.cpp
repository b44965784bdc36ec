#include "cli/dispatch.h"
#include "exchange/dxf/dxf_part.h"
#include "exchange/files.h"
#include "exchange/json.h"
#include "parts/part_shape.h"
#include "planning/plan.h"
#include "report/figure_dxf.h"
#include "support/calculating.h"

#include <QStringEncoder>
#include <QTemporaryDir>
#include <gtest/gtest.h>

namespace swarf::test {
namespace {

/// In these texts a space separates the lines of the file.
QByteArray dxfOf(const QByteArray& entities, const QByteArray& sectionsBefore = {})
{
    return QByteArray(sectionsBefore + "0 SECTION 2 ENTITIES " + entities + "0 ENDSEC 0 EOF ").replace(' ', '\n');
}

QByteArray line(Point from, Point to, const char* layer = "0")
{
    return QString::asprintf("0 LINE 8 %s 10 %g 20 %g 11 %g 21 %g ", layer, from.x, from.y, to.x, to.y).toUtf8();
}

QByteArray linesThrough(const std::vector<Point>& points)
{
    QByteArray entities;
    for (std::size_t index = 1; index < points.size(); ++index)
        entities += line(points[index - 1], points[index]);
    return entities;
}

/// "position:diameter" of each corner, with "R" and the radius of an arc.
std::string contourOf(const QByteArray& file, const DxfContourOptions& options = {})
{
    QStringList corners;
    for (const Value& row : turnedContour(readDxf(file), options).rows()) {
        corners.append(QString::asprintf("%g:%g", row["position"].number(), row["diameter"].number()));
        if (row.record().has("arc_radius"))
            corners.back() += QString::asprintf("R%g", row["arc_radius"].number());
    }
    return corners.join(u' ').toStdString();
}

testing::AssertionResult isRefusedWith(const char* words, const QByteArray& file, const DxfContourOptions& options = {})
{
    const std::string message = refusalMessage([&] { contourOf(file, options); });
    return testing::AssertionResult(message.find(words) != std::string::npos) << "the message is: " << message;
}

/// A cylinder, a fillet of 5, a shoulder and another cylinder, out of order and partly backwards.
QByteArray steppedPin()
{
    return line({25, 18}, {15, 18}) + "0 ARC 8 0 10 10 20 15 40 5 50 270 51 0 " + line({0, 10}, {10, 10}) +
           line({15, 18}, {15, 15});
}

constexpr const char* steppedPinContour = "0:20 10:20 15:30R-5 15:36 25:36";

TEST(DxfContour, ChainsLinesAndArcsInAnyOrder)
{
    EXPECT_EQ(contourOf(dxfOf(steppedPin())), steppedPinContour);
    EXPECT_EQ(contourOf(dxfOf(steppedPin() + line({10, 10}, {0, 10}))), steppedPinContour) << "a line drawn twice";
}

TEST(DxfContour, ReadsBulgesOfBothKindsOfPolyline)
{
    EXPECT_EQ(contourOf(dxfOf("0 LWPOLYLINE 90 3 70 0 10 0 20 10 42 -1 10 8 20 10 10 12 20 10 ")), "0:20 8:20R4 12:20");
    EXPECT_EQ(contourOf(dxfOf("0 POLYLINE 66 1 0 VERTEX 10 8 20 10 42 -1 0 VERTEX 10 0 20 10 0 SEQEND ")),
              "0:20 8:20R-4");
}

TEST(DxfContour, TurnsBackWhatWasStoredAsSeenFromBehind)
{
    const QByteArray mirrored =
        steppedPin().replace("10 10 20 15 40 5 50 270 51 0 ", "10 -10 20 15 40 5 50 180 51 270 210 0 220 0 230 -1 ");
    EXPECT_EQ(contourOf(dxfOf(mirrored)), steppedPinContour);
}

TEST(DxfContour, ConvertsInchesAndSaysSo)
{
    const QByteArray file = dxfOf(line({1, 0.5}, {2, 0.75}), "0 SECTION 2 HEADER 9 $INSUNITS 70 1 0 ENDSEC ");
    EXPECT_EQ(contourOf(file), "0:25.4 25.4:38.1");
    EXPECT_EQ(Presenter().plain(turnedContour(readDxf(file)).remarks.at(0)),
              "The file is in inches, and was converted.");
    EXPECT_EQ(contourOf(file, {.unit = 1_mm}), "0:1 1:1.5");
}

TEST(DxfContour, TakesTheUpperHalfOfAWholeViewAboutItsCentreLine)
{
    const QByteArray view = linesThrough({{50, 110}, {70, 110}, {70, 90}, {50, 90}, {50, 110}}) +
                            linesThrough({{70, 115}, {80, 115}, {80, 85}, {70, 85}, {70, 115}}) +
                            line({45, 100}, {85, 100}, "Center") + line({50, 130}, {80, 130}, "Dimensions");
    EXPECT_EQ(contourOf(dxfOf(view)), "0:20 20:20 20:30 30:30");
    EXPECT_EQ(contourOf(dxfOf(line({0, -5}, {9, -7}))), "0:10 9:14") << "drawn below the axis";
}

TEST(DxfContour, TakesEitherSideOfAClosedSection)
{
    const QByteArray bush = dxfOf("0 LWPOLYLINE 90 4 70 1 10 0 20 5 10 20 20 6 10 20 20 12 10 0 20 10 ");
    EXPECT_EQ(contourOf(bush), "0:20 20:24");
    EXPECT_EQ(contourOf(bush, {.inner = true}), "0:10 20:12");
}

TEST(DxfContour, PutsBlocksInPlaceAndKeepsToOneLayer)
{
    const QByteArray blocks =
        "0 SECTION 2 BLOCKS 0 BLOCK 2 Pin 10 1 20 0 " + line({1, 2}, {4, 3}) + "0 ENDBLK 0 ENDSEC ";
    const QByteArray file =
        dxfOf("0 INSERT 8 Part 2 PIN 10 7 20 1 41 2 42 2 " + line({0, 50}, {90, 50}, "Other"), blocks);
    EXPECT_EQ(contourOf(file, {.layer = "part"}), "0:10 6:14");
    EXPECT_TRUE(isRefusedWith("more than one contour", file));
    EXPECT_TRUE(isRefusedWith("Other, Part", file, {.layer = "Prat"}));
}

TEST(DxfContour, ReadsTheFileHoweverItWasSaved)
{
    const QByteArray file = dxfOf(steppedPin());
    EXPECT_EQ(contourOf(QByteArray(file).replace("\n", "\r\n")), steppedPinContour);
    EXPECT_EQ(contourOf(QByteArray(file).replace('\n', '\r')), steppedPinContour);
    EXPECT_EQ(contourOf("\xEF\xBB\xBF" + file.trimmed()), steppedPinContour);
    EXPECT_EQ(contourOf(QStringEncoder(QStringEncoder::Utf16LE)(QString::fromUtf8(file))), steppedPinContour);
    EXPECT_EQ(contourOf("999\n" + QByteArray(5000, 'x') + "\n" + file + "trailing"), steppedPinContour);
    EXPECT_EQ(contourOf(dxfOf("0 LINE 8 Ma\xDF 10 0 20 2,5 11 4 21 2,5 "), {.layer = "Maß"}), "0:5 4:5");
    EXPECT_EQ(contourOf(dxfOf("0 LWPOLYLINE 90 2000000000 42 1 10 0 20 3 10 4 20 3 ")), "0:6 4:6") << "a wrong count";
}

TEST(DxfContour, SaysWhatIsWrongWithAFile)
{
    EXPECT_TRUE(isRefusedWith("file is empty", ""));
    EXPECT_TRUE(isRefusedWith("drawing is empty", dxfOf("")));
    EXPECT_TRUE(isRefusedWith("not a DXF", "position,diameter\n0,20\n"));
    EXPECT_TRUE(isRefusedWith("DWG", "AC1032"));
    EXPECT_TRUE(isRefusedWith("binary", "AutoCAD Binary DXF\r\n"));
    EXPECT_TRUE(isRefusedWith("“1O” in line 8", dxfOf("0 LINE 10 1O ")));
    EXPECT_TRUE(isRefusedWith("spline", dxfOf(steppedPin() + "0 SPLINE 8 0 72 99999999 ")));
    EXPECT_TRUE(isRefusedWith("gap of 0.5 mm between (10, 10) and (10.5, 10)",
                              dxfOf(line({0, 10}, {10, 10}) + line({10.5, 10}, {20, 10}))));
    EXPECT_TRUE(isRefusedWith("turns back", dxfOf(linesThrough({{0, 5}, {20, 5}, {20, 9}, {1, 9}}))));
    EXPECT_TRUE(isRefusedWith("crosses the axis", dxfOf(line({0, -5}, {20, 5}))));
    EXPECT_TRUE(isRefusedWith(
        "limit", dxfOf("0 INSERT 2 A ", "0 SECTION 2 BLOCKS 0 BLOCK 2 A 0 INSERT 2 A 0 ENDBLK 0 ENDSEC ")));
}

TEST(DxfContour, NeverTakesATruncatedFileForAWholeOne)
{
    const QByteArray file = dxfOf(steppedPin()).trimmed();
    for (qsizetype length = 10; length < file.size(); ++length)
        EXPECT_TRUE(isRefusedWith("breaks off", file.left(length))) << length;
}

TEST(DxfContour, ReadsWhatSwarfWrites)
{
    Scene scene;
    scene.add(Path::line({0, 10}, {10, 10})
                  .arcTo({15, 15}, 90_deg)
                  .lineTo({15, 18})
                  .lineTo({25, 18})
                  .lineTo({25, 0})
                  .lineTo({})
                  .close(),
              style::section);
    scene.line({-2, 0}, {27, 0}, style::centre);
    scene.dimension({0, 10}, {25, 18}, Side::Above, notation("25"));
    EXPECT_EQ(contourOf(figureDxf(Drawing().add({}, scene), {})), steppedPinContour);
}

TEST(ContourCommand, WritesTheInputsOfAFormToolAndRefusesAFolder)
{
    const QTemporaryDir folder;
    writeFile(folder.filePath("pin.dxf"), dxfOf(steppedPin()));
    ASSERT_EQ(runCommandLine({"contour", folder.filePath("pin.dxf"), "-o", folder.filePath("pin.json")}).exitCode, 0);
    const Value inputs = parseJson(readFile(folder.filePath("pin.json")).toStdString(), "file");
    EXPECT_EQ(inputs["profile"].list().at(2)["arc_radius"].number(), -5);

    const Outcome refused = runCommandLine({"contour", folder.path(), "--json"});
    EXPECT_EQ(refused.exitCode, 2);
    EXPECT_NE(refused.output.find("is a folder"), std::string::npos);
}

/// Each feature's designation, start and end; then any fault.
std::string featuresIn(const QByteArray& file, const DxfContourOptions& options = {})
{
    const PartShape shape = shapeOf({.features = turnedPart(readDxf(file), options).features});
    std::vector<Text> lines;
    for (const Feature& feature : shape.features)
        lines.push_back(notation("%1 @%2-%3", designationOf(feature), bare(feature.start), bare(feature.end())));
    for (const FeatureFault& fault : shape.faults)
        lines.push_back(fault.message);
    return Presenter().plain(Text::list(lines, "; "));
}

TEST(DxfPart, FindsDiametersTapersGroovesAndChamfersInAHalfOrAWholeOutline)
{
    std::vector<Point> half{{0, 0}, {0, 9}, {1, 10}, {20, 10}, {20, 8}, {23, 8}, {23, 15}, {40, 15}, {70, 12}, {70, 0}};
    const char* expected =
        "⌀20 @0-23; ⌀30 @23-40; taper ⌀30 to ⌀24 @40-70; chamfer 1 × 45° @0-1; groove ⌀16 × 3 @20-23";
    const QByteArray upper = linesThrough(half);
    EXPECT_EQ(featuresIn(dxfOf(upper)), expected);
    for (Point& corner : half)
        corner.y = -corner.y;
    EXPECT_EQ(featuresIn(dxfOf(upper + linesThrough(half))), expected);
}

TEST(DxfPart, TakesTheBoreOfASectionInInches)
{
    const QByteArray section = linesThrough({{0, 0.5}, {0, 1}, {2, 1}, {2, 0.25}, {1, 0.25}, {1, 0.5}, {0, 0.5}});
    EXPECT_EQ(featuresIn(dxfOf(section), {.unit = oneInch}), "⌀50.8 @0-50.8; ⌀25.4 @0-25.4; ⌀12.7 @25.4-50.8");
}

TEST(DxfPart, SaysWhatBecameOfEachArc)
{
    // A fillet in the shoulder, a radius on its edge, and a ball end: 15 · (1 − cos 7.5°) = 0.128.
    const QByteArray file = dxfOf(line({0, 10}, {18, 10}) + "0 ARC 8 0 10 18 20 12 40 2 50 270 51 360 " +
                                  line({20, 12}, {20, 14}) + "0 ARC 8 0 10 21 20 14 40 1 50 90 51 180 " +
                                  line({21, 15}, {40, 15}) + "0 ARC 8 0 10 40 20 0 40 15 50 0 51 90 ");
    const std::string features = featuresIn(file);
    EXPECT_TRUE(features.starts_with("⌀20 @0-20; ⌀30 @20-40; taper ⌀30 to ⌀28.978 @40-43.882")) << features;
    EXPECT_TRUE(features.ends_with("chamfer 1 × 45° @20-21")) << features;
    const std::string remarks = Presenter().plain(Text::list(turnedPart(readDxf(file)).remarks));
    for (const char* words :
         {"fillet R2 at 18 mm", "radius R1 at 20 mm", "R15 at 40 mm was taken as 6 tapers, up to 0.128"})
        EXPECT_NE(remarks.find(words), std::string::npos) << remarks;
}

TEST(DxfPart, GoesFromTheCommandLineToARoute)
{
    const QTemporaryDir folder;
    writeFile(folder.filePath("pin.dxf"), dxfOf(linesThrough({{0, 10}, {30, 10}, {30, 15}, {40, 15}})));
    const QString database = "--db=" + folder.filePath("swarf.db");
    const QString part = folder.filePath("pin.json");
    ASSERT_EQ(runCommandLine({"part", "from-dxf", folder.filePath("pin.dxf"), "-o", part, database}).exitCode, 0);
    EXPECT_EQ(parseJson(readFile(part).toStdString(), "file")["part"]["features"].list().size(), 2U);
    ASSERT_EQ(
        runCommandLine({"part", "from-dxf", folder.filePath("pin.dxf"), "-o", part, "--material", "EN8", database})
            .exitCode,
        0);
    EXPECT_EQ(runCommandLine({"plan", "suggest", part, "-o", folder.filePath("route.json"), database}).exitCode, 0);
}

} // namespace
} // namespace swarf::test
