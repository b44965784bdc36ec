#include "benchmarks/lesson_drag.h"
#include "common/chart_view.h"

namespace swarf::benchmark {

SWARF_BENCHMARK(chartDrag)
{
    reportLessonDrags<ChartView>({"wear curves", "wear.curve", "chart.wear", "wear_limit", {0, 3}});
    reportLessonDrags<ChartView>(
        {"cost and output", "economics.cutting_speed", "chart.first", "cutting_speed", {3, 0}});
}

} // namespace swarf::benchmark
