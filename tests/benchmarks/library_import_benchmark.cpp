#include "benchmark.h"
#include "exchange/files.h"
#include "exchange/json.h"

#include <QFile>
#include <QTemporaryDir>

namespace swarf::benchmark {
namespace {

/// As Fusion writes a tool, with a holder and two presets: about 3 kB.
QByteArray fusionEntry(int index)
{
    const double diameter = 1 + (index % 400) * 0.05;
    Record preset{{"name", "Steel"}, {"guid", "00000000-0000-4000-8000-000000000000"}, {"tool-coolant", "flood"}};
    for (const char* key :
         {"f_n", "f_z", "n", "n_ramp", "v_c", "v_f", "v_f_leadIn", "v_f_leadOut", "v_f_plunge", "v_f_ramp"})
        preset.set(key, 1000 / (diameter + 2));
    Record geometry{{"DC", diameter}, {"NOF", 3}, {"CSP", false}, {"HAND", true}};
    for (const char* key : {"LB", "LCF", "OAL", "SFDM", "shoulder-length"})
        geometry.set(key, 4 * diameter);
    const Record segment{{"height", 12.5}, {"lower-diameter", 28}, {"upper-diameter", 42}};
    const Record holder{{"description", "Collet chuck ER32"}, {"segments", List(6, segment)}, {"type", "holder"}};
    const Record post{
        {"number", index + 1}, {"diameter-offset", index + 1}, {"length-offset", index + 1}, {"turret", 0}};
    const Record tool{{"BMC", "carbide"},        {"description", "End mill " + std::to_string(index)},
                      {"geometry", geometry},    {"holder", holder},
                      {"post-process", post},    {"start-values", Record{{"presets", List(2, preset)}}},
                      {"type", "flat end mill"}, {"unit", "millimeters"},
                      {"vendor", "Maker"}};
    return QByteArray::fromStdString(writeJson(tool)).replace("\n", "\n      ");
}

struct Timing {
    double milliseconds;
    int tools;
};

Timing importTiming(qsizetype bytes)
{
    const QTemporaryDir folder;
    QByteArray file = R"({"version": 12, "data": [)" + fusionEntry(0);
    int tools = 1;
    while (file.size() < bytes)
        file += "," + fusionEntry(tools++);
    writeFile(folder.filePath("tools.json"), file + "]}");
    int run = 0;
    return {medianMilliseconds(3,
                               [&] {
                                   runProgram("swarf-cli", {"library", "import", "tools", folder.filePath("tools.json"),
                                                            "--db", folder.filePath(QString::number(++run) + ".db")});
                               }),
            tools};
}

} // namespace

SWARF_BENCHMARK(libraryImport)
{
    const Timing tenth = importTiming(3'000'000);
    const Timing whole = importTiming(30'000'000);
    report({"import a Fusion library of 30 MB (" + std::to_string(whole.tools) + " tools), whole process",
            whole.milliseconds, 3000, "a tenth of it: " + inMilliseconds(tenth.milliseconds)});
}

} // namespace swarf::benchmark
