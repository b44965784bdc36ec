#include "benchmarks/benchmark.h"
#include "exchange/plan_file.h"
#include "optimising/optimiser.h"
#include "planning/editing.h"
#include "store/starter_data.h"

namespace swarf::benchmark {
namespace {

/// The first example's longest operation on this machine, repeated to a hundred steps that can be optimised.
Plan hundredCutsOn(const char* machine)
{
    constexpr std::size_t steps = 100;
    Plan plan = readPlanFile(examplePlanPaths().first(), starterLibrary);
    Operation longest = plan.operations.at(2);
    longest.machine = useMachine(plan, *findById(starterLibrary().machines, machine));
    longest.setups.clear();
    std::erase_if(longest.steps, [](const Step& step) { return !isOptimised(step.calc); });
    plan.operations.clear();
    while (stepCount(plan) < steps)
        plan.operations.push_back(longest);
    renumber(plan);
    return plan;
}

} // namespace

SWARF_BENCHMARK(optimiser)
{
    for (const auto& [machine, kind] : {std::pair("16k20", "geared"), std::pair("haas-st10", "stepless")}) {
        const Plan plan = hundredCutsOn(machine);
        report(
            {"optimise 100 steps on a " + std::string(kind) + " lathe",
             medianMilliseconds(5, [&] { std::ignore = optimise(plan, Aim::Cost, starterLibrary()); }), 500,
             "evaluating them once: " + inMilliseconds(medianMilliseconds(5, [&] { std::ignore = evaluate(plan); }))});
    }
}

} // namespace swarf::benchmark
