#include "benchmarks/lesson_drag.h"
#include "common/drawing_view.h"

namespace swarf::benchmark {

SWARF_BENCHMARK(merchantDrag)
{
    reportLessonDrags<DrawingView>({"Merchant's circle", "mechanics.merchant", "circle", "rake_angle", {3, 0}});
}

} // namespace swarf::benchmark
