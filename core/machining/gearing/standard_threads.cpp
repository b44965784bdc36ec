#include "machining/gearing/standard_threads.h"

#include "units/writing.h"

namespace swarf {
namespace {

// The series of ISO 261, ISO 2902, ASME B1.1, BS 84 and ISO 228. A pipe thread's size is not its diameter.
constexpr StandardThreadSize metricCoarse[] = {
    {"1", 1, 0.25},  {"1.2", 1.2, 0.25}, {"1.4", 1.4, 0.3},  {"1.6", 1.6, 0.35}, {"1.8", 1.8, 0.35},
    {"2", 2, 0.4},   {"2.2", 2.2, 0.45}, {"2.5", 2.5, 0.45}, {"3", 3, 0.5},      {"3.5", 3.5, 0.6},
    {"4", 4, 0.7},   {"4.5", 4.5, 0.75}, {"5", 5, 0.8},      {"6", 6, 1},        {"7", 7, 1},
    {"8", 8, 1.25},  {"9", 9, 1.25},     {"10", 10, 1.5},    {"11", 11, 1.5},    {"12", 12, 1.75},
    {"14", 14, 2},   {"16", 16, 2},      {"18", 18, 2.5},    {"20", 20, 2.5},    {"22", 22, 2.5},
    {"24", 24, 3},   {"27", 27, 3},      {"30", 30, 3.5},    {"33", 33, 3.5},    {"36", 36, 4},
    {"39", 39, 4},   {"42", 42, 4.5},    {"45", 45, 4.5},    {"48", 48, 5},      {"52", 52, 5},
    {"56", 56, 5.5}, {"60", 60, 5.5},    {"64", 64, 6},      {"68", 68, 6}};
constexpr StandardThreadSize metricFine[] = {
    {"1.6", 1.6, 0.2}, {"2", 2, 0.25},  {"3", 3, 0.35},  {"4", 4, 0.5},    {"5", 5, 0.5},   {"6", 6, 0.75},
    {"8", 8, 0.75},    {"8", 8, 1},     {"10", 10, 1},   {"10", 10, 1.25}, {"12", 12, 1},   {"12", 12, 1.25},
    {"12", 12, 1.5},   {"14", 14, 1.5}, {"16", 16, 1.5}, {"18", 18, 1.5},  {"20", 20, 1.5}, {"20", 20, 2},
    {"22", 22, 1.5},   {"24", 24, 2},   {"27", 27, 2},   {"30", 30, 2},    {"33", 33, 2},   {"36", 36, 3},
    {"42", 42, 3},     {"48", 48, 3},   {"56", 56, 4},   {"64", 64, 4}};
constexpr StandardThreadSize trapezoidal[] = {
    {"8", 8, 1.5}, {"10", 10, 2},  {"12", 12, 3},  {"14", 14, 3},  {"16", 16, 4},   {"18", 18, 4},
    {"20", 20, 4}, {"22", 22, 5},  {"24", 24, 5},  {"26", 26, 5},  {"28", 28, 5},   {"30", 30, 6},
    {"32", 32, 6}, {"36", 36, 6},  {"40", 40, 7},  {"44", 44, 7},  {"48", 48, 8},   {"52", 52, 8},
    {"60", 60, 9}, {"70", 70, 10}, {"80", 80, 10}, {"90", 90, 12}, {"100", 100, 12}};
constexpr StandardThreadSize unc[] = {
    {"#1", 0.073, 64},    {"#2", 0.086, 56},   {"#3", 0.099, 48},    {"#4", 0.112, 40},  {"#5", 0.125, 40},
    {"#6", 0.138, 32},    {"#8", 0.164, 32},   {"#10", 0.19, 24},    {"#12", 0.216, 24}, {"1/4", 0.25, 20},
    {"5/16", 0.3125, 18}, {"3/8", 0.375, 16},  {"7/16", 0.4375, 14}, {"1/2", 0.5, 13},   {"9/16", 0.5625, 12},
    {"5/8", 0.625, 11},   {"3/4", 0.75, 10},   {"7/8", 0.875, 9},    {"1", 1, 8},        {"1 1/8", 1.125, 7},
    {"1 1/4", 1.25, 7},   {"1 3/8", 1.375, 6}, {"1 1/2", 1.5, 6},    {"1 3/4", 1.75, 5}, {"2", 2, 4.5},
    {"2 1/4", 2.25, 4.5}, {"2 1/2", 2.5, 4},   {"2 3/4", 2.75, 4},   {"3", 3, 4}};
constexpr StandardThreadSize unf[] = {
    {"#0", 0.06, 80},     {"#1", 0.073, 72},    {"#2", 0.086, 64},    {"#3", 0.099, 56},    {"#4", 0.112, 48},
    {"#5", 0.125, 44},    {"#6", 0.138, 40},    {"#8", 0.164, 36},    {"#10", 0.19, 32},    {"#12", 0.216, 28},
    {"1/4", 0.25, 28},    {"5/16", 0.3125, 24}, {"3/8", 0.375, 24},   {"7/16", 0.4375, 20}, {"1/2", 0.5, 20},
    {"9/16", 0.5625, 18}, {"5/8", 0.625, 18},   {"3/4", 0.75, 16},    {"7/8", 0.875, 14},   {"1", 1, 12},
    {"1 1/8", 1.125, 12}, {"1 1/4", 1.25, 12},  {"1 3/8", 1.375, 12}, {"1 1/2", 1.5, 12}};
constexpr StandardThreadSize bsw[] = {
    {"1/8", 0.125, 40},   {"3/16", 0.1875, 24}, {"1/4", 0.25, 20},    {"5/16", 0.3125, 18}, {"3/8", 0.375, 16},
    {"7/16", 0.4375, 14}, {"1/2", 0.5, 12},     {"9/16", 0.5625, 12}, {"5/8", 0.625, 11},   {"3/4", 0.75, 10},
    {"7/8", 0.875, 9},    {"1", 1, 8},          {"1 1/8", 1.125, 7},  {"1 1/4", 1.25, 7},   {"1 1/2", 1.5, 6},
    {"1 3/4", 1.75, 5},   {"2", 2, 4.5}};
constexpr StandardThreadSize bsf[] = {{"3/16", 0.1875, 32}, {"1/4", 0.25, 26},    {"5/16", 0.3125, 22},
                                      {"3/8", 0.375, 20},   {"7/16", 0.4375, 18}, {"1/2", 0.5, 16},
                                      {"9/16", 0.5625, 16}, {"5/8", 0.625, 14},   {"3/4", 0.75, 12},
                                      {"7/8", 0.875, 11},   {"1", 1, 10}};
constexpr StandardThreadSize pipeThreads[] = {
    {"1/8", 0.383, 28}, {"1/4", 0.518, 19}, {"3/8", 0.656, 19},   {"1/2", 0.825, 14},   {"5/8", 0.902, 14},
    {"3/4", 1.041, 14}, {"1", 1.309, 11},   {"1 1/4", 1.650, 11}, {"1 1/2", 1.882, 11}, {"2", 2.347, 11}};

struct SeriesTable {
    std::span<const StandardThreadSize> sizes;
    PitchSystem system;
    const char* prefix;
    const char* separator; ///< between size and pitch; empty if the name leaves the pitch out
    const char* suffix;
};

/// In the order of `ThreadSeries`.
constexpr SeriesTable allSeries[] = {
    {metricCoarse, PitchSystem::Millimetres, "M", "", ""},  {metricFine, PitchSystem::Millimetres, "M", "×", ""},
    {trapezoidal, PitchSystem::Millimetres, "Tr", "×", ""}, {unc, PitchSystem::ThreadsPerInch, "", "", " UNC"},
    {unf, PitchSystem::ThreadsPerInch, "", "", " UNF"},     {bsw, PitchSystem::ThreadsPerInch, "", "", " BSW"},
    {bsf, PitchSystem::ThreadsPerInch, "", "", " BSF"},     {pipeThreads, PitchSystem::ThreadsPerInch, "G", "", ""},
};

} // namespace

std::span<const StandardThreadSize> sizesOfSeries(ThreadSeries series)
{
    return allSeries[static_cast<std::size_t>(series)].sizes;
}

std::vector<StandardThread> standardThreads()
{
    std::vector<StandardThread> threads;
    for (const SeriesTable& series : allSeries) {
        for (const StandardThreadSize& each : series.sizes) {
            std::string name = std::string(series.prefix) + each.size;
            if (*series.separator != '\0')
                name += series.separator + writeNumber(each.pitch, 4);
            threads.push_back({name + series.suffix, {series.system, each.pitch}});
        }
    }
    return threads;
}

} // namespace swarf
