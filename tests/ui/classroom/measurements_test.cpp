#include "common/chart_view.h"
#include "common/table_source.h"
#include "exchange/files.h"
#include "job/job_page.h"
#include "support/paths.h"
#include "ui/support/test_window.h"

#include <QApplication>
#include <QClipboard>
#include <QUndoStack>
#include <QWheelEvent>

namespace swarf::test {
namespace {

/// Imports the clipboard's text, after `correct` has worked on the preview.
void importPasted(QWidget& page, const QString& text, const std::function<void(QWidget&)>& correct = {})
{
    QApplication::clipboard()->setText(text);
    whenDialogOpens([&](QWidget& dialog) {
        click(dialog, "paste");
        if (correct)
            correct(dialog);
        click(dialog, "accept");
    });
    click(page, "import");
}

void importFile(QWidget& page, const QString& path, const QString& picture)
{
    whenDialogOpens([&](QWidget& dialog) {
        find<TableSource>(dialog).openFile(path);
        screenshot(dialog, picture);
        click(dialog, "accept");
    });
    click(page, "import");
}

/// 10 s at 100 Hz: idle until 3 s, then `force` until 7 s and a fifth less after it. Fz points the other way.
QString steppedLog(double force)
{
    QString text = "Time (s)\tFx\tFz\n";
    for (int row = 0; row < 1000; ++row) {
        const double load = row < 300 ? 0 : force * (row < 700 ? 1 : 0.8);
        text += QStringLiteral("%1\t%2\t%3\n").arg(row / 100.0).arg(10 + load / 2).arg(20 - load);
    }
    return text;
}

TEST(WearImport, PreviewsGuessesAndTakesCorrections)
{
    const TestWindow window;
    JobPage& page = window.openJob("wear.curve");
    importPasted(page, "Test 4\ntime\tland\tVB\n60\t100\t7\n120\t\t8\n180\t500\t9\n", [](QWidget& dialog) {
        EXPECT_EQ(textOf(dialog, "role.VB"), "Wear");
        EXPECT_EQ(textOf(dialog, "unit.time"), "min");
        choose(dialog, "role.VB", "–");
        EXPECT_TRUE(textOf(dialog, "outcome").contains("Choose the column that holds the wear"));
        EXPECT_FALSE(find(dialog, "accept").isEnabled());
        choose(dialog, "role.land", "Wear");
        EXPECT_EQ(textOf(dialog, "unit.land"), "µm");
        choose(dialog, "unit.time", "s");
        EXPECT_TRUE(textOf(dialog, "outcome").contains("Readings: 2"));
    });
    // Half way from 100 µm at 1 min to 500 µm at 3 min.
    EXPECT_NEAR(page.session().result()->outputs["tool_life"].number(), 2, 1e-9);
    page.session().undoStack().undo();
    EXPECT_TRUE(page.session().result()->outputs.has("taylor_exponent"));
}

TEST(WearImport, ExplainsABadFileAndRereadsItAsCorrected)
{
    const TestWindow window;
    JobPage& page = window.openJob("wear.curve");
    writeFile(window.file("wear.csv"), "t,VB\n1,5,0,2\n2,5,0,4\n");
    whenDialogOpens([&](QWidget& dialog) {
        screenshot(dialog, "import-empty");
        whenAskedForFile(window.file("wear.csv"));
        click(dialog, "open");
        EXPECT_TRUE(textOf(dialog, "outcome").contains("both the separator and the decimal mark"));
        EXPECT_FALSE(find(dialog, "accept").isEnabled());
    });
    click(page, "import");
    EXPECT_TRUE(page.session().typedValues().empty());

    importPasted(page, "t;VB (mm)\n1,000;0.2\n3,000;0.4\n", [](QWidget& dialog) {
        EXPECT_TRUE(textOf(dialog, "outcome").contains("was read as 1000"));
        choose(dialog, "decimal", "Comma");
    });
    EXPECT_NEAR(page.session().result()->outputs["tool_life"].number(), 2, 1e-9);
}

TEST(ForceTestImport, FitsTheConstantsOfATable)
{
    const TestWindow window;
    JobPage& page = window.openJob("force.fit");
    // F = 2000·b·h^0.5 with b = 2.
    importPasted(page, "feed;Fc [kN]\n0,04;0,8\n0,25;2\n", [](QWidget& dialog) {
        EXPECT_FALSE(find(dialog, "accept").isEnabled());
        type(dialog, "depth", "2");
    });
    EXPECT_NEAR(page.session().result()->outputs["unit_cutting_force"].number(), 2000, 1e-6);
}

TEST(ForceLogLesson, DraggedWindowsGiveTheForcesOfMerchantsCircle)
{
    const TestWindow window;
    QWidget& page = window.open("force_log");
    screenshot(window, "force-log-example");
    importPasted(page, steppedLog(1000));
    EXPECT_TRUE(textOf(page, "answer").contains("Cutting force 1000 N, Feed force 500 N"));

    auto& chart = find<ChartView>(page);
    drag(chart, *chart.handlePlace("cutting_to"), chart.placeOf({9.5, 0}));
    drag(chart, *chart.handlePlace("cutting_from"), chart.placeOf({7.5, 0}));
    EXPECT_NEAR(textOf(page, "cutting_from").toDouble(), 7.5, 0.05);
    drag(chart, *chart.handlePlace("idle_to"), chart.placeOf({8.5, 0}));
    EXPECT_TRUE(textOf(page, "answer").contains("overlap"));
    EXPECT_FALSE(find(page, "merchant").isEnabled());
    type(page, "idle_to", "2");

    click(page, "merchant");
    const Result* circle = find<JobPage>(window).session().result();
    ASSERT_NE(circle, nullptr);
    EXPECT_NEAR(circle->outputs["resultant_force"].number(), std::hypot(800, 400), 1e-6);
}

TEST(ForceLogLesson, SeveralLogsGiveTheKienzleConstants)
{
    const TestWindow window;
    for (const auto& [feed, force] : {std::pair("0.04", 800), {"0.25", 2000}}) {
        QWidget& page = window.open("force_log");
        importPasted(page, steppedLog(force));
        click(page, "kienzle");
        ASSERT_TRUE(page.isVisible()) << "the feed of the last log must not be used again";
        type(page, "feed", feed);
        type(page, "depth_of_cut", "2");
        click(page, "kienzle");
    }
    const Result* fit = find<JobPage>(window).session().result();
    ASSERT_NE(fit, nullptr);
    EXPECT_NEAR(fit->outputs["unit_cutting_force"].number(), 2000, 1e-6); // F = 2000·b·h^0.5
    EXPECT_NEAR(fit->outputs["thickness_exponent"].number(), 0.5, 1e-9);
}

TEST(ForceLogLesson, ZoomingInShowsMoreOfTheSamples)
{
    const TestWindow window;
    auto& chart = find<ChartView>(window.open("force_log"));
    const std::size_t coarse = chart.chart().series.back().points.size();
    const QPointF centre = chart.rect().center();
    QWheelEvent wheel(centre, centre, {}, {0, 1200}, Qt::NoButton, Qt::NoModifier, Qt::NoScrollPhase, false);
    QApplication::sendEvent(&chart, &wheel);
    settle();
    EXPECT_GT(chart.chart().series.back().points.size(), coarse + 100);
}

TEST(ForceLogLesson, TakesASamplingRateForALogWithoutTimes)
{
    const TestWindow window;
    QWidget& page = window.open("force_log");
    importPasted(page, "Fz\n0\n0\n100\n100\n", [](QWidget& dialog) {
        EXPECT_FALSE(find(dialog, "accept").isEnabled());
        type(dialog, "rate", "2");
    });
    EXPECT_EQ(textOf(page, "cutting_from"), "1");
    EXPECT_TRUE(textOf(page, "answer").contains("Cutting force 100 N"));
}

TEST(LaboratoryFiles, OpenInTheLessons)
{
    if (samplePath("wear/nasa-milling.csv").isEmpty())
        GTEST_SKIP() << "SWARF_SAMPLES does not name the sample files";
    const TestWindow window;
    JobPage& wear = window.openJob("wear.curve");
    for (const auto& [name, curves] :
         {std::pair("nasa-milling", 16U), {"phm2010-c1", 3U}, {"turning-1.4571", 18U}, {"nuaa-titanium-w1-w2", 2U}}) {
        importFile(wear, samplePath(QStringLiteral("wear/%1.csv").arg(name)), QStringLiteral("import-%1").arg(name));
        ASSERT_NE(wear.session().result(), nullptr) << name;
        EXPECT_EQ(wear.session().result()->outputs["curves"].list().size(), curves);
        EXPECT_TRUE(textOf(wear, "answer").contains("cannot give Taylor")) << name;
        screenshot(window, QStringLiteral("wear-%1").arg(name));
    }
    type(wear, "wear_limit", "0.2");
    EXPECT_NEAR(wear.session().result()->outputs["curves"].list().at(0)["tool_life"].number(), 17.90, 0.005);

    QWidget& log = window.open("force_log");
    importFile(log, samplePath("forces/turning-entry.lvm"), "import-log");
    screenshot(window, "force-log");
    for (const auto& [name, time] :
         {std::pair("idle_from", "0.85"), {"idle_to", "0.9"}, {"cutting_to", "1.4"}, {"cutting_from", "1.3"}})
        type(log, name, time);
    click(log, "merchant");
    ASSERT_NE(find<JobPage>(window).session().result(), nullptr);
    EXPECT_NEAR(find<JobPage>(window).session().values()["cutting_force"].number(), 725.71 + 11.71, 0.01);
    screenshot(window, "force-log-merchant");
}

} // namespace
} // namespace swarf::test
