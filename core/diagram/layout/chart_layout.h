#pragma once

#include "diagram/layout/canvas.h"

namespace swarf {

void drawChart(Canvas& canvas, const Chart& chart);
void drawBars(Canvas& canvas, const BarChart& chart);

} // namespace swarf
