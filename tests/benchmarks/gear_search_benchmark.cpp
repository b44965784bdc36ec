#include "benchmarks/benchmark.h"
#include "catalog/catalog.h"
#include "report/wall_charts.h"
#include "support/plain_gear_search.h"

#include <stdexcept>

namespace swarf::benchmark {

SWARF_BENCHMARK(changeGears)
{
    // Seventeen different sizes: twins would make less work.
    const ChangeGearKit kit{.own = {20, 24, 25, 30, 32, 35, 38, 40, 45, 48, 50, 55, 57, 60, 65, 72, 80}, .maxPairs = 3};
    const ExactRatio target = LeadScrewDrive{.threadsPerInch = 8}.ratioFor({PitchSystem::Millimetres, 1.75}, 1);
    GearTrain best;
    double plainError = 0;
    const double search = medianMilliseconds(51, [&] { best = GearSearch(kit).nearest(target, 6).front(); });
    const double plain =
        medianMilliseconds(5, [&] { plainError = test::PlainGearSearch(kit, target.value()).error(); });
    if (abs(ratioError(trainRatio(best).value(), target.value()) - plainError) > 1e-12)
        throw std::runtime_error("the search and plain enumeration disagree");
    report({"best change gears of 17, up to three pairs", search, std::min(5.0, plain / 100),
            "plain enumeration: " + inMilliseconds(plain)});
}

SWARF_BENCHMARK(changeGearsOfThirty)
{
    List gears;
    for (int teeth = 20; gears.size() < 30; teeth += 3)
        gears.emplace_back(teeth);
    const Record inputs{{"module", 1.5}, {"lead_screw_pitch", 6}, {"gears", gears}, {"max_pairs", 3}};
    const Calculator& calculator = calculatorNamed("lathe.change_gears");
    report({"best change gears of 30, up to three pairs",
            medianMilliseconds(21, [&] { std::ignore = calculator.run(inputs); }), 16});
}

SWARF_BENCHMARK(wallCharts)
{
    const ThreadChartJob lathe = readThreadChartJob({{"lead_screw_pitch", 6}, {"gear_set", "fives"}, {"max_pairs", 3}});
    const DivisionChartJob head = readDivisionChartJob({{"gear_set", "dividing_head"}});
    report({"thread chart as PDF, 26 gears, three pairs",
            medianMilliseconds(7, [&] { std::ignore = threadWallChart(lathe, {}, {}).pdf(); }), 200});
    report({"division chart as PDF, 2 to 400",
            medianMilliseconds(7, [&] { std::ignore = divisionWallChart(head, {}, {}).pdf(); })});
}

} // namespace swarf::benchmark
