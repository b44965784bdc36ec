#include "machining/turning_table.h"

#include "base/refusal.h"
#include "machining/cut_blocks.h"
#include "units/rounding.h"

namespace swarf {
namespace {

constexpr double depths[] = {1, 4, 8, 16};
constexpr Length heavyCut(8);
constexpr Hardness bandWidth(50);

struct Band {
    TableSteel material;
    double softest;
    double speeds[4][4]; ///< m/min, by tool material and depth; 0 where there is no entry
};

// Four figures (23, 110, 230, 280) are misprinted in m/min and are taken from the ft/min rows.
constexpr Band bands[] = {
    {TableSteel::LowCarbon, 85, {{56, 44, 35, 27}, {165, 135, 105, 81}, {215, 165, 130, 100}, {320, 215, 170}}},
    {TableSteel::LowCarbon, 125, {{46, 38, 30, 24}, {150, 125, 100, 75}, {195, 150, 120, 95}, {290, 190, 150}}},
    {TableSteel::LowCarbon, 175, {{44, 35, 29, 23}, {140, 115, 90, 72}, {175, 135, 105, 81}, {260, 170, 135}}},
    {TableSteel::LowCarbon, 225, {{38, 29, 23, 18}, {125, 110, 87, 67}, {155, 120, 95, 73}, {230, 150, 120}}},
    {TableSteel::LeadedMediumCarbon, 225, {{49, 38, 30, 24}, {150, 120, 95, 75}, {185, 145, 115, 88}, {280, 185, 150}}},
    {TableSteel::LeadedMediumCarbon, 275, {{41, 32, 26}, {140, 105, 84}, {165, 130, 100}, {250, 160, 130}}},
    {TableSteel::LeadedMediumCarbon, 325, {{30, 24, 20}, {120, 90, 70}, {145, 115, 88}, {220, 145, 115}}},
    {TableSteel::LeadedMediumCarbon, 375, {{21, 17, 14}, {100, 76, 60}, {120, 95, 75}, {185, 120, 100}}},
};

constexpr double feeds[4][4] = {{0.18, 0.4, 0.5, 0.75}, {0.18, 0.5, 0.75, 1}, {0.18, 0.5, 0.75, 1}, {0.18, 0.4, 0.5}};

/// A hardness on a boundary takes the harder band.
const Band& bandOf(TableSteel material, Hardness hardness)
{
    std::vector<const Band*> ofSteel;
    for (const Band& band : bands) {
        if (band.material == material)
            ofSteel.push_back(&band);
    }
    const Hardness softest(ofSteel.front()->softest);
    const Hardness hardest = Hardness(ofSteel.back()->softest) + bandWidth;
    if (exceeds(softest, hardness) || exceeds(hardness, hardest))
        refuse("hardness", msg("The table has this steel from %1 to %2, not at %3.", softest, hardest, hardness));
    while (exceeds(Hardness(ofSteel.back()->softest), hardness))
        ofSteel.pop_back();
    return *ofSteel.back();
}

bool isHardLeaded(const Band& band)
{
    return band.material == TableSteel::LeadedMediumCarbon && band.softest >= 275;
}

std::string gradeOf(const Band& band, TableToolMaterial tool, std::size_t column)
{
    if (tool == TableToolMaterial::Hss)
        return isHardLeaded(band) ? "S9, S11" : "S4, S5";
    return (tool == TableToolMaterial::CoatedCarbide ? "CP" : "P") + std::to_string(10 * (column + 1));
}

Feed feedOf(const Band& band, TableToolMaterial tool, std::size_t column)
{
    const bool softLeaded = band.material == TableSteel::LeadedMediumCarbon && !isHardLeaded(band);
    if (softLeaded && tool == TableToolMaterial::Hss && column == 0)
        return 0.2_mm_rev;
    return Feed(feeds[static_cast<std::size_t>(tool)][column]);
}

} // namespace

std::vector<TurningTableEntry> turningTableRow(TableSteel material, Hardness hardness, TableToolMaterial toolMaterial)
{
    std::vector<TurningTableEntry> row;
    for (const double speed : bandOf(material, hardness).speeds[static_cast<std::size_t>(toolMaterial)]) {
        if (speed > 0)
            row.push_back({Length(depths[row.size()]), CuttingSpeed(speed)});
    }
    return row;
}

TurningTableAdvice lookUpTurningTable(const TurningTableJob& job, Working& work)
{
    const Band& band = bandOf(job.material, job.hardness);
    const std::vector<TurningTableEntry> row = turningTableRow(job.material, job.hardness, job.toolMaterial);
    if (exceeds(job.depthOfCut, row.back().depth))
        refuse("depth_of_cut", msg("For this steel and tool the table stops at a depth of %1. Split %2 into passes.",
                                   row.back().depth, job.depthOfCut));
    std::size_t column = 0;
    while (exceeds(job.depthOfCut, row[column].depth))
        ++column;

    const Text origin = msg("the table’s column for %1", row[column].depth);
    TurningTableAdvice advice{.grade = gradeOf(band, job.toolMaterial, column), .tableDepth = row[column].depth};
    advice.speed = work.chosen(msg("Cutting speed"), "v", row[column].speed, origin);
    advice.feed = work.chosen(msg("Feed"), "f", feedOf(band, job.toolMaterial, column), origin);
    advice.nominalRemovalRate =
        work.step<RemovalRate>(msg("Removal rate by the shop rule"), "Q_n = 1000·[v]·[f]·[t]",
                               advice.speed * advice.feed * job.depthOfCut, advice.speed, advice.feed, job.depthOfCut);
    if (job.diameter)
        advice.spindleSpeed = work.step(msg("Spindle speed"), "n = 1000·[v]/(π·[D])",
                                        spindleSpeedFor(advice.speed, *job.diameter), advice.speed, *job.diameter);
    if (advice.tableDepth >= heavyCut)
        work.warn(msg("This is a heavy cut: check that the motor can pull it."));
    if (job.toolMaterial == TableToolMaterial::Hss)
        work.note(msg("Grades S4 and S5 are M2 and M3 steel; S9 and S11 are T15 and M42."));
    return advice;
}

} // namespace swarf
