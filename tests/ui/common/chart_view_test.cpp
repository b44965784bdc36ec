#include "common/chart_view.h"
#include "ui/support/driving.h"

#include <QApplication>
#include <QWheelEvent>

namespace swarf::test {
namespace {

class ChartViewTest : public testing::Test {
protected:
    ChartViewTest()
    {
        view.resize(600, 400);
        view.setChart(chartWithLimit(0.3));
        view.show();
        settle();
    }

    static Chart chartWithLimit(double limit)
    {
        Chart chart{.x = {msg("Life"), Measure::Time, true, 1.0, 100.0},
                    .y = {msg("Wear"), Measure::Length, false, 0.0}};
        chart.series.push_back({msg("edge"), {{1, 0.1}, {10, 0.2}, {100, 0.5}}});
        chart.horizontals.push_back({limit, swarf::textOf(Length(limit)), Ink::Red, "limit"});
        chart.handles.push_back({{80, limit}, "limit", [](Point to) { return Record{{"limit", to.y}}; }});
        return chart;
    }

    ChartView view;
};

TEST_F(ChartViewTest, PlacesDecadesEvenlyAndFollowsTheUnits)
{
    const auto xOf = [&](double life) { return view.placeOf({life, 0.2}).x(); };
    EXPECT_GT(xOf(10) - xOf(1), 200);
    EXPECT_NEAR(xOf(100) - xOf(10), xOf(10) - xOf(1), 1e-6);
    EXPECT_EQ(view.labels(), QStringList({"edge", "0.3 mm"}));
    view.setUnits(UnitSystem::Inch);
    EXPECT_TRUE(view.labels().last().endsWith("in")) << qPrintable(view.labels().last());
}

TEST_F(ChartViewTest, AGuideIsDraggedFromAnywhereWhileTheScaleStandsStill)
{
    double limit = 0;
    QObject::connect(&view, &ChartView::dragged, [&](const Record& changes) {
        limit = changes["limit"].number();
        view.setChart(chartWithLimit(10 * limit));
    });
    drag(view, view.placeOf({3, 0.3}), view.placeOf({3, 0.45}));
    EXPECT_NEAR(limit, 0.45, 1e-6);
    EXPECT_TRUE(view.rect().contains(view.handlePlace("limit")->toPoint()));
}

TEST_F(ChartViewTest, ZoomsAboutThePointerPansAndComesBack)
{
    const QPointF middle = view.placeOf({10, 0.2});
    const QPointF end = view.placeOf({100, 0.5});
    QWheelEvent wheel(middle, view.mapToGlobal(middle), {}, {0, 240}, Qt::NoButton, Qt::NoModifier, Qt::NoScrollPhase,
                      false);
    QApplication::sendEvent(&view, &wheel);
    view.setChart(chartWithLimit(0.3));
    EXPECT_NEAR(view.pointAt(middle).x, 10, 0.3);
    EXPECT_GT(view.placeOf({100, 0.5}).x(), view.width());

    drag(view, middle, middle + QPointF(80, 0));
    EXPECT_NEAR(view.pointAt(middle + QPointF(80, 0)).x, 10, 0.3);
    view.resetZoom();
    EXPECT_EQ(view.placeOf({100, 0.5}), end);
}

} // namespace
} // namespace swarf::test
