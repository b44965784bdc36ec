#include "benchmarks/benchmark.h"

namespace swarf::benchmark {

SWARF_BENCHMARK(calcProcess)
{
    const double empty = medianMilliseconds(31, [] { runProgram("empty_core"); });
    const double calc =
        medianMilliseconds(31, [] { runProgram("swarf-cli", {"calc", "lathe.turning", "--example", "--json"}); });
    report({"`swarf-cli calc`, whole process", calc, 3 * empty, "an empty QtCore program: " + inMilliseconds(empty)});
}

} // namespace swarf::benchmark
