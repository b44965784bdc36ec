#include "common/drawing_view.h"
#include "common/look.h"
#include "common/result_view.h"
#include "job/job_page.h"
#include "ui/support/test_window.h"

#include <QApplication>
#include <QClipboard>
#include <QTest>

namespace swarf::test {
namespace {

std::vector<TabSpec> latheJobs()
{
    const JobSpec diameter{.id = "diameter",
                           .group = msg("Cut"),
                           .title = msg("Make a diameter"),
                           .variants = {{"lathe.turning", msg("Outside"), {{"operation", "turning"}}},
                                        {"lathe.turning",
                                         msg("Inside"),
                                         {{"operation", "boring"}},
                                         {{"diameter", 20}, {"final_diameter", 24}, {"cutting_speed", 80}}},
                                        {"lathe.facing"}}};
    return {{"lathe", msg("Lathe"), {diameter, {.group = msg("Check"), .calc = "force.power"}}}};
}

class JobPageTest : public testing::Test {
protected:
    TestWindow window{latheJobs()};
    JobPage& page = window.openJob("diameter");
};

TEST_F(JobPageTest, OpensOnTheWorkedExample)
{
    // 150 m/min at ⌀70 is 682 1/min.
    EXPECT_TRUE(textOf(page, "answer").contains("682")) << textOf(page, "answer").toStdString();
    EXPECT_EQ(textOf(page, "diameter"), "70");
    EXPECT_FALSE(page.drawingView().drawing().panels.empty());
    EXPECT_EQ(findVisible(page, "operation"), nullptr);
    screenshot(window, "job");
}

TEST_F(JobPageTest, ResultsFollowTypingInAnyUnit)
{
    type(page, "diameter", "2 1/2 in");
    EXPECT_NEAR(page.session().result()->outputs["spindle_speed"].number(), 150000 / (pi * 63.5), 1e-6);
    EXPECT_EQ(page.drawingView().highlight(), "diameter");
    screenshot(window, "job-typing");
    type(page, "length", "100");
    EXPECT_EQ(textOf(page, "diameter"), "63.5");
}

TEST_F(JobPageTest, ABadInputIsMarkedInPlaceAndTheResultsGoStale)
{
    type(page, "feed", "fast");
    EXPECT_TRUE(textOf(page, "feed.note").contains("fast"));
    EXPECT_TRUE(page.resultView().isStale());
    EXPECT_TRUE(page.drawingView().isStale());
    EXPECT_FALSE(find(page, "copy").isEnabled());
    screenshot(window, "job-stale");
    type(page, "feed", "0,2");
    EXPECT_FALSE(page.resultView().isStale());
    EXPECT_EQ(findVisible(page, "feed.note"), nullptr);
}

TEST_F(JobPageTest, TypingOneOfTwoRivalsClearsTheOther)
{
    type(page, "spindle_speed", "500");
    EXPECT_EQ(textOf(page, "cutting_speed"), "");
    EXPECT_EQ(page.resultView().shownValue("cutting_speed"), "110 m/min");
}

TEST_F(JobPageTest, InchesAreShownButNeverStored)
{
    choose(window, "units", "Inch");
    EXPECT_EQ(textOf(page, "diameter"), "2.7559");
    EXPECT_TRUE(page.resultView().shownValue("cutting_speed").endsWith("ft/min"));
    type(page, "length", "4");
    choose(window, "units", "Metric");
    EXPECT_EQ(page.session().values()["diameter"].number(), 70);
    EXPECT_EQ(textOf(page, "length"), "101.6");
}

TEST_F(JobPageTest, EachVariantKeepsItsValues)
{
    type(page, "diameter", "64");
    choose(page, "variant", "Inside");
    EXPECT_EQ(page.session().result()->inputs["operation"].text(), "boring");
    EXPECT_EQ(textOf(page, "diameter"), "20");
    choose(page, "variant", "Outside");
    EXPECT_EQ(textOf(page, "diameter"), "64");
}

TEST_F(JobPageTest, TheTabKeyGoesDownTheFormAfterAChangeOfVariant)
{
    choose(page, "variant", "Inside");
    find(page, "variant").setFocus();
    for (const char* next : {"pick.material", "diameter", "final_diameter", "length", "through"}) {
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_Tab);
        EXPECT_EQ(QApplication::focusWidget()->objectName(), next);
    }
}

TEST_F(JobPageTest, UndoTakesBackTheWholeEditOfAField)
{
    type(page, "length", "250");
    trigger(window, "undo");
    EXPECT_EQ(textOf(page, "length"), "120");
    trigger(window, "redo");
    EXPECT_EQ(textOf(page, "length"), "250");
}

TEST_F(JobPageTest, ASuggestionReplacesTheExampleAndGivesWayToTyping)
{
    page.session().addAdviser([](const Calculator&, const Record&) {
        return SuggestedValues{{"feed", 0.25, Text::verbatim("from the chart")}};
    });
    EXPECT_EQ(textOf(page, "feed.note"), "from the chart");
    type(page, "feed", "0.4");
    EXPECT_EQ(page.session().result()->inputs["feed"].number(), 0.4);
    click(page, "feed.back");
    EXPECT_EQ(page.session().result()->inputs["feed"].number(), 0.25);
}

TEST_F(JobPageTest, InputsFromElsewhereOpenTheVariantThatTakesThem)
{
    const Record bore{{"operation", "boring"}, {"diameter", 30}, {"final_diameter", 32}, {"spindle_speed", 400}};
    EXPECT_EQ(window.shell().openWith("lathe.turning", bore), &page);
    EXPECT_EQ(textOf(page, "variant"), "Inside");
    EXPECT_EQ(page.session().effectiveValues(), bore);
}

TEST_F(JobPageTest, CopyGivesTheAnswerAndTheWorking)
{
    click(page, "Copy");
    EXPECT_TRUE(QApplication::clipboard()->text().startsWith(textOf(page, "answer")));
    EXPECT_TRUE(QApplication::clipboard()->text().contains("Working"));
}

TEST_F(JobPageTest, TheDrawingFollowsTheDarkTheme)
{
    trigger(window, "Dark");
    page.resultView().setWorkingOpen(true);
    EXPECT_LT(page.drawingView().grab().toImage().pixelColor(1, 1).lightness(), 60);
    EXPECT_GT(find(page, "answer").palette().color(QPalette::WindowText).lightness(), 200);
    screenshot(window, "job-dark");
}

} // namespace
} // namespace swarf::test
