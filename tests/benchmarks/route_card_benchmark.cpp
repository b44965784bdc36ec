#include "benchmarks/benchmark.h"
#include "exchange/plan_file.h"
#include "planning/evaluation.h"
#include "report/route_card.h"
#include "store/starter_data.h"

namespace swarf::benchmark {
namespace {

/// From the plan to the bytes of its PDF, for the first example's operations over and over.
double cardMilliseconds(std::size_t operations, int runs)
{
    const Library& library = starterLibrary();
    Plan plan = readPlanFile(examplePlanPaths().first(), [&]() -> const Library& { return library; });
    const std::vector<Operation> route = std::exchange(plan.operations, {});
    for (std::size_t index = 0; index < operations; ++index) {
        plan.operations.push_back(route[index % route.size()]);
        plan.operations.back().number = 10 * static_cast<int>(index + 1);
    }
    return medianMilliseconds(runs, [&] { std::ignore = routeCard(plan, evaluate(plan)).pdf(); });
}

} // namespace

SWARF_BENCHMARK(routeCard)
{
    constexpr double linearWithin = 1.25;
    const double hundred = cardMilliseconds(100, 5);
    report({"route card of 100 operations as PDF", hundred, 1000,
            "10 operations: " + inMilliseconds(cardMilliseconds(10, 5))});
    report({"route card of 1000 operations as PDF", cardMilliseconds(1000, 1), linearWithin * 10 * hundred,
            "10 × the card of 100: " + inMilliseconds(10 * hundred)});
}

} // namespace swarf::benchmark
