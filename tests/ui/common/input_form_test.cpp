#include "catalog/inputs.h"
#include "common/drawing_view.h"
#include "common/input_form.h"
#include "exchange/files.h"
#include "ui/support/driving.h"

#include <QApplication>
#include <QClipboard>
#include <QTemporaryDir>
#include <QTest>

namespace swarf::test {
namespace {

struct Reading {
    Time time;
    Length wear;
};

void readingColumns(Inputs& in, Reading& row)
{
    in.required("time", row.time, msg("Time"));
    in.required("wear", row.wear, msg("Wear"));
}

std::vector<InputSpec> someInputs()
{
    Length size;
    bool tapered = false;
    Angle taper = 5_deg;
    Force force(100);
    std::vector<Reading> readings;
    Inputs in;
    in.required("size", size, msg("Size"));
    in.add("tapered", tapered, msg("Tapered"));
    in.add("taper", taper, msg("Taper")).when("tapered", {"true"}).atMost(45);
    in.add("force", force, msg("Force")).advanced();
    in.table<readingColumns>("readings", readings, msg("Readings"));
    return in.specs();
}

class InputFormTest : public testing::Test {
protected:
    InputFormTest() { form.show(); }

    InputForm form{someInputs()};
};

TEST_F(InputFormTest, ReadsUnitsFractionsAndSums)
{
    const std::pair<const char*, double> cases[] = {
        {"12,5", 12.5}, {"3/8 in", 9.525}, {"50 - 2*1.5", 47}, {"2 cm", 20}};
    for (const auto& [text, millimetres] : cases) {
        type(form, "size", text);
        EXPECT_NEAR(form.values()["size"].number(), millimetres, 1e-9) << text;
    }
}

TEST_F(InputFormTest, SaysHowAnAmbiguousCommaWasRead)
{
    type(form, "size", "1,250");
    EXPECT_TRUE(textOf(form, "size.note").contains("1.25 mm"));
}

TEST_F(InputFormTest, AnInputThatDoesNotApplyIsHiddenAndCannotHoldUpTheResult)
{
    EXPECT_EQ(findVisible(form, "taper"), nullptr);
    click(form, "tapered");
    type(form, "taper", "60");
    EXPECT_TRUE(textOf(form, "taper.note").contains("45"));
    click(form, "tapered");
    EXPECT_FALSE(form.effectiveValues().has("taper"));
}

TEST_F(InputFormTest, AFoldedInputOpensWhenItIsAtFault)
{
    EXPECT_EQ(findVisible(form, "force"), nullptr);
    EXPECT_TRUE(form.setFault("force", Text::verbatim("<b>too</b> much")));
    EXPECT_EQ(textOf(form, "force.note"), "⚠ <b>too</b> much");
}

TEST_F(InputFormTest, ATableTakesAPasteFromASpreadsheet)
{
    QApplication::clipboard()->setText("t\tVB\r\n2\t0,11\r\n5\t0.2\r\n");
    QTest::keySequence(&find(form, "readings"), QKeySequence::Paste);
    const List expected{Record{{"time", 2}, {"wear", 0.11}}, Record{{"time", 5}, {"wear", 0.2}}};
    EXPECT_EQ(form.values()["readings"].list(), expected);
}

Drawing squareWithHandle()
{
    Scene scene;
    scene.add(Path::rectangle({0.0, 0.0}, {40.0, 40.0}), style::work);
    scene.handle({40.0, 20.0}, "size", [](Point to) { return Record{{"size", to.x}}; });
    return Drawing().add({}, scene);
}

TEST(DrawingView, DraggingAHandleGivesTheInputInTheScenesUnits)
{
    DrawingView view;
    view.setDrawing(squareWithHandle());
    view.show();
    Record last;
    QObject::connect(&view, &DrawingView::dragged, [&](const Record& changes) { last = changes; });
    drag(view, view.placeOf({20.0, 20.0}), view.placeOf({10.0, 20.0}));
    EXPECT_TRUE(last.empty());
    drag(view, view.handlePlace("size").value(), view.placeOf({25.0, 20.0}));
    EXPECT_NEAR(last["size"].number(), 25, 1e-6);
}

TEST(DrawingView, ExportsInTheFormatThatTheNameAsksFor)
{
    const QTemporaryDir folder;
    DrawingView view;
    view.setDrawing(squareWithHandle());
    const std::pair<const char*, const char*> formats[] = {{"a.png", "\x89PNG"}, {"a.svg", "<?xml"}, {"a.pdf", "%PDF"}};
    for (const auto& [name, signature] : formats) {
        whenAskedForFile(folder.filePath(name));
        trigger(view, "Export the drawing…");
        EXPECT_TRUE(readFile(folder.filePath(name)).startsWith(signature)) << name;
    }
}

} // namespace
} // namespace swarf::test
