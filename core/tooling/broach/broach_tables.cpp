#include "tooling/broach/broach_tables.h"

#include <array>

namespace swarf {
namespace {

/// Soft, medium or hard.
std::size_t steelClass(Hardness hardness)
{
    if (!exceeds(hardness, Hardness(197)))
        return 0;
    return exceeds(hardness, Hardness(229)) ? 2 : 1;
}

/// For a rise under 0.03 mm, up to 0.07 mm, and above.
std::array<Ratio, 3> spaceFactors(ToolingMetal metal, Hardness hardness)
{
    constexpr std::array<Ratio, 3> steels[] = {{3, 4, 4.5}, {2.5, 3, 3.5}, {3, 3.5, 4}};
    if (isSteel(metal))
        return steels[steelClass(hardness)];
    if (isSoft(metal))
        return {2, 3, 3.5};
    return {2.5, 2.5, 2};
}

/// Rise in mm, and kgf for each mm of edge.
std::span<const TableKnot> edgeForces(ToolingMetal metal)
{
    static constexpr TableKnot carbonSteel[] = {{0.02, 10.5}, {0.05, 18.1}, {0.08, 23.5},
                                                {0.1, 27.3},  {0.15, 37.9}, {0.2, 47.3}};
    static constexpr TableKnot alloySteel[] = {{0.02, 13.6}, {0.05, 22.2}, {0.08, 30.2},
                                               {0.1, 35.4},  {0.15, 48},   {0.2, 62}};
    static constexpr TableKnot castIron[] = {{0.02, 8.9}, {0.05, 15.5}, {0.08, 20.2},
                                             {0.1, 23.6}, {0.15, 32.1}, {0.2, 40.2}};
    if (!isSteel(metal))
        return castIron;
    return metal == ToolingMetal::CarbonSteel ? carbonSteel : alloySteel;
}

} // namespace

RiseRange broachRiseRange(ToolingMetal metal, BroachShape shape)
{
    constexpr RiseRange steel[] = {{0.02_mm, 0.05_mm}, {0.04_mm, 0.08_mm}, {0.03_mm, 0.2_mm}};
    constexpr RiseRange castIron[] = {{0.03_mm, 0.08_mm}, {0.04_mm, 0.1_mm}, {0.06_mm, 0.15_mm}};
    constexpr RiseRange bronze[] = {{0.05_mm, 0.1_mm}, {0.05_mm, 0.12_mm}, {0.06_mm, 0.2_mm}};
    constexpr RiseRange soft[] = {{0.02_mm, 0.05_mm}, {0.02_mm, 0.1_mm}, {0.05_mm, 0.2_mm}};
    const auto column = static_cast<std::size_t>(shape);
    if (isSteel(metal))
        return steel[column];
    if (isSoft(metal))
        return soft[column];
    return metal == ToolingMetal::CastIron ? castIron[column] : bronze[column];
}

Ratio broachSpaceFactor(const BroachDesignJob& job, Length rise)
{
    if (job.progressive() && isSteel(job.metal)) {
        if (exceeds(rise, 0.15_mm))
            return 2.2;
        return exceeds(rise, 0.1_mm) ? 2.5 : 3;
    }
    const auto [thin, medium, thick] = spaceFactors(job.metal, job.hardness);
    if (exceeds(0.03_mm, rise))
        return thin;
    return exceeds(rise, 0.07_mm) ? thick : medium;
}

Stiffness broachEdgeForce(const BroachDesignJob& job, Length rise)
{
    if (job.specificCuttingForce)
        return *job.specificCuttingForce * rise;
    return extendedBetween(edgeForces(job.metal), rise.value()) * oneKilogramForce / 1_mm;
}

Stress broachAllowableStress(BroachShape shape)
{
    return (shape == BroachShape::Keyway ? 20 : 25) * oneKilogramForce / Area(1);
}

BroachRakes broachRakes(ToolingMetal metal, Hardness hardness)
{
    constexpr Angle steels[] = {17_deg, 15_deg, 10_deg};
    if (isSteel(metal))
        return {steels[steelClass(hardness)], 5_deg};
    if (metal == ToolingMetal::CastIron)
        return {exceeds(hardness, Hardness(180)) ? 5_deg : 10_deg, -5_deg};
    return isSoft(metal) ? BroachRakes{20_deg, 20_deg} : BroachRakes{5_deg, -10_deg};
}

std::optional<int> broachGrooves(Length diameter)
{
    struct Row {
        double upTo;
        int grooves;
    };
    constexpr Row rows[] = {{13, 6}, {16, 8}, {20, 10}, {25, 12}};
    if (exceeds(10_mm, diameter) || exceeds(diameter, 25_mm))
        return std::nullopt;
    return firstRowUpTo(rows, diameter).grooves;
}

} // namespace swarf
