#pragma once

#include "wear/extended_taylor.h"

namespace swarf {

enum class EconomicAxis : std::uint8_t { ToolLife, Speed };

struct EconomicSpeedJob {
    TaylorLine line;
    Time toolChangeTime;
    std::optional<HourlyRate> machineRate;
    Money edgeCost;
    Time regrindTime;
    std::optional<HourlyRate> regrindRate;
    std::optional<Length> diameter;
    std::optional<Length> length;
    std::optional<Feed> feed;
    Time handlingTime;
    Money materialCost;
    std::optional<Money> price;
    std::optional<CuttingSpeed> cuttingSpeed; ///< to judge
    bool wholePieces = false;
    std::vector<CuttingSpeed> candidateSpeeds;
    std::vector<SpindleSpeed> spindleSpeeds;
    EconomicAxis chartAxis = EconomicAxis::ToolLife;

    [[nodiscard]] bool hasPiece() const { return diameter && length && feed; }
};

enum class EconomicGoal : std::uint8_t { MaxProduction, MinCost, MaxProfit };

/// One speed and what follows from it, as far as the job allows.
struct EconomicRow {
    Time toolLife;
    CuttingSpeed cuttingSpeed;
    std::optional<SpindleSpeed> spindleSpeed;
    std::optional<Time> machiningTime;
    std::optional<Ratio> piecesPerEdge;
    std::optional<Time> pieceTime;
    std::optional<Ratio> piecesPerHour;
    std::optional<Money> machiningCost;
    std::optional<Money> changeCost;
    std::optional<Money> toolCost;
    std::optional<Money> fixedCost; ///< material and handling
    std::optional<Money> costPerPiece;
    std::optional<HourlyRate> profitRate;
    EconomicGoal goal = EconomicGoal::MaxProduction; ///< of an optimum
};

struct EconomicSpeed {
    std::optional<Money> edgeCost; ///< with its regrinding
    EconomicRow maxProduction;
    std::optional<EconomicRow> minCost;
    std::optional<EconomicRow> maxProfit;
    std::vector<EconomicRow> curve;
    std::optional<EconomicRow> judged;
    std::optional<bool> inEfficientRange;
    std::optional<Ratio> extraCost;  ///< of the judged speed, as a share of the least
    std::optional<Ratio> lostOutput; ///< and as a share of the most
    std::vector<EconomicRow> steps;  ///< the speeds to choose from, rising
    std::optional<EconomicRow> bestStepForProduction;
    std::optional<EconomicRow> bestStepForCost;

    [[nodiscard]] std::vector<EconomicRow> optima() const;
};

/// The row at any speed, with no rounding to whole pieces.
[[nodiscard]] EconomicRow economicRowAt(const EconomicSpeedJob& job, const EconomicSpeed& result, CuttingSpeed speed);

/// The part of the time or cost of a piece that depends on the speed, over its least value at `optimum`.
/// It needs no piece: the loss for each edge follows from the life at the optimum.
[[nodiscard]] Ratio relativeToOptimum(const TaylorLine& line, const EconomicRow& optimum, CuttingSpeed speed);

/// The speeds for most output, least cost and most profit. Source: Mehta, Eq. 4.66 to 4.76.
[[nodiscard]] EconomicSpeed economicSpeed(const EconomicSpeedJob& job, Working& work);

} // namespace swarf
