#pragma once

#include <QStringList>

#include <functional>
#include <optional>
#include <string>

namespace swarf::benchmark {

struct Figure {
    std::string work;
    double value = 0;
    std::optional<double> limit; ///< the target: `value` must not be above it
    std::string baseline;        ///< what it is compared with, in words
    const char* unit = "ms";
};

/// Prints one row of the table.
void report(const Figure& figure);

/// The median wall time of `runs` runs, after one that is not counted.
[[nodiscard]] double medianMilliseconds(int runs, const std::function<void()>& work);

/// Runs a program of this build to its end; throws if it fails.
void runProgram(const QString& name, const QStringList& arguments = {});

/// "12.3 ms".
[[nodiscard]] std::string inMilliseconds(double milliseconds);

bool enlist(const char* name, void (*run)());

} // namespace swarf::benchmark

/// Defines a benchmark. `swarf-benchmarks NAME…` runs those whose names hold one of the words.
#define SWARF_BENCHMARK(name)                                                                                          \
    static void name##Benchmark();                                                                                     \
    static const bool name##Enlisted = swarf::benchmark::enlist(#name, name##Benchmark);                               \
    static void name##Benchmark()
