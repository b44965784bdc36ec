#include "base/refusal.h"
#include "exchange/dxf/dxf_reader.h"
#include "exchange/files.h"
#include "exchange/json.h"
#include "report/figure_dxf.h"
#include "support/calculating.h"
#include "support/paths.h"

#include <QProcess>
#include <QTemporaryDir>
#include <gtest/gtest.h>

namespace swarf::test {
namespace {

/// What ezdxf finds in each drawing's DXF; `detail` is "audit" or "entities".
List readByEzdxf(const std::vector<Drawing>& drawings, const char* detail)
{
    const QTemporaryDir folder;
    QStringList arguments{sourcePath("tests/support/dxf_report.py"), detail};
    for (const Drawing& drawing : drawings) {
        arguments.append(folder.filePath(QString::number(arguments.size()) + ".dxf"));
        writeFile(arguments.back(), figureDxf(drawing, {UnitSystem::Inch}));
    }
    // The distribution's ezdxf belongs to the system's Python, which need not be the first on the path.
    QByteArray errors;
    for (const char* python : {"/usr/bin/python3", "python3"}) {
        QProcess process;
        process.start(python, arguments);
        if (process.waitForFinished(-1) && process.exitCode() == 0)
            return parseJson(process.readAllStandardOutput().toStdString(), "report").list();
        errors += process.readAllStandardError();
    }
    ADD_FAILURE() << "ezdxf did not read the files: " << errors.constData();
    return List(drawings.size());
}

bool hasOutline(const Value& file, double width, double height)
{
    return std::ranges::any_of(file["entities"].list(), [&](const Value& entity) {
        const bool closed = entity["closed"].flag() || entity["type"].text() == "CIRCLE";
        return closed && abs(entity["width"].number() - width) < 0.002 &&
               abs(entity["height"].number() - height) < 0.002;
    });
}

bool has(const Value& file, const char* property, const std::string& value)
{
    return std::ranges::any_of(file["entities"].list(),
                               [&](const Value& entity) { return entity[property].text() == value; });
}

TEST(FigureDxf, OfEveryCalculatorPassesTheAudit)
{
    std::vector<Drawing> drawings;
    std::vector<std::string_view> ids;
    for (const Calculator& calculator : allCalculators()) {
        const Drawing drawing = calculator.run(calculator.info().example).drawing();
        if (hasScenes(drawing)) {
            drawings.push_back(drawing);
            ids.push_back(calculator.id());
        }
    }
    const List files = readByEzdxf(drawings, "audit");
    for (std::size_t index = 0; index < ids.size(); ++index) {
        SCOPED_TRACE(ids[index]);
        EXPECT_EQ(writeJson(files[index]["faults"]), "[]");
        EXPECT_EQ(files[index]["units"].number(), 4);
        EXPECT_GT(files[index]["count"].number(), 0);
    }
}

TEST(FigureDxf, ReadsBackWithTheComputedDimensionsInMillimetres)
{
    const Result broach = calculate("design.broach", {{"diameter", 25}, {"initial_diameter", 24}, {"length", 60}});
    const Result cutter = calculate("design.module_cutter", {{"module", 8}, {"gear_teeth", 30}});
    const Result tap = calculate("design.tap", {{"diameter", 20}});
    const List files = readByEzdxf({broach.drawing(), cutter.drawing(), tap.drawing()}, "entities");

    // The sizes are those of the cases ex-6.7-search, q-6.20 and q-6.18.
    EXPECT_TRUE(hasOutline(files[0], 505.25, 25));
    EXPECT_TRUE(has(files[0], "text", "505.25"));
    EXPECT_TRUE(hasOutline(files[1], 23.9532, 19.3691));
    EXPECT_TRUE(hasOutline(files[1], 32, 32));
    EXPECT_TRUE(hasOutline(files[2], 104.243, 19.5726));
    EXPECT_TRUE(hasOutline(files[2], 104.243, 20.0726));
    for (const char* layer : {"OUTLINE", "CENTRE", "HATCH", "DIMENSIONS", "TEXT"})
        EXPECT_TRUE(has(files[1], "layer", layer)) << layer;
    EXPECT_TRUE(files[1]["entities"].list().at(0)["arcs"].flag());
}

TEST(FigureDxf, KeepsAUsersWordsAsText)
{
    Scene scene;
    scene.add(Path::circle({}, 40), style::outline);
    scene.label({}, Text::verbatim("Фреза 5%%d"));
    scene.label({0, 20}, Text::verbatim("a\n0\nEOF"));
    const Drawing drawing = Drawing().add({}, scene);
    const QByteArray bytes = figureDxf(drawing, {});
    EXPECT_TRUE(bytes.contains("\\U+0424\\U+0440\\U+0435\\U+0437\\U+0430 5%%%%%%d"));
    EXPECT_TRUE(hasOutline(readByEzdxf({drawing}, "entities").front(), 80, 80));
}

TEST(FigureDxf, CutsTheHatchingOutOfAHole)
{
    Scene scene;
    scene.add(Path::rectangle({-20, -20}, {20, 20}), style::section);
    scene.add(Path::circle({}, 10), style::hole);
    int lines = 0;
    for (const DxfCurve& curve : readDxf(figureDxf(Drawing().add({}, scene), {})).curves) {
        if (curve.layer != "HATCH")
            continue;
        EXPECT_GT(curve.path.bounds().centre().length(), 9.9);
        ++lines;
    }
    EXPECT_GT(lines, 20);
}

TEST(FigureDxf, RefusesAChart)
{
    EXPECT_EQ(refusedInput([] { std::ignore = figureDxf(Drawing().add({}, Chart()), {}); }), "output");
}

} // namespace
} // namespace swarf::test
