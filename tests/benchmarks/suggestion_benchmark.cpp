#include "benchmarks/benchmark.h"
#include "planning/editing.h"
#include "planning/evaluation.h"
#include "routing/suggest_route.h"
#include "store/starter_data.h"

namespace swarf::benchmark {
namespace {

/// Fifteen diameters, every other one ground, each with a groove or a keyway.
Plan shaftOfThirtyFeatures()
{
    Plan plan;
    setMaterial(plan, *starterLibrary().materialsNamed("EN8").at(0), starterLibrary());
    plan.part.batchSize = 50;
    for (int index = 0; index < 15; ++index) {
        const std::string number = std::to_string(index);
        const int diameter = 70 - 5 * std::abs(index - 7);
        plan.part.features.emplace_back(Record{{"id", "seat" + number},
                                               {"type", "outer_cylinder"},
                                               {"start", 25 * index},
                                               {"length", 25},
                                               {"diameter", diameter},
                                               {"fit", index % 2 == 0 ? "k6" : "h9"}});
        const Record keyway{{"id", "key" + number}, {"type", "keyway"}, {"start", 25 * index + 3},
                            {"length", 19},         {"width", 8},       {"depth", 4}};
        const Record groove{{"id", "groove" + number},
                            {"type", "groove"},
                            {"start", 25 * index + 10},
                            {"length", 2},
                            {"diameter", diameter - 2}};
        plan.part.features.emplace_back(index % 3 == 0 ? keyway : groove);
    }
    return plan;
}

} // namespace

SWARF_BENCHMARK(suggestRoute)
{
    const Plan part = shaftOfThirtyFeatures();
    Plan plan;
    const double suggesting = medianMilliseconds(11, [&] { plan = suggestRoute(part, starterLibrary()); });
    const double evaluating = medianMilliseconds(11, [&] { std::ignore = evaluate(plan); });
    report({"suggest a route for 30 features, from all starter machines", suggesting, 100,
            "evaluating its " + std::to_string(stepCount(plan)) + " steps once: " + inMilliseconds(evaluating)});
}

} // namespace swarf::benchmark
