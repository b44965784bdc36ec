#pragma once

#include "base/working.h"

#include <optional>

namespace swarf {

/// A tool that is reground, inserts, or both to compare.
struct ToolingCostJob {
    std::optional<Money> toolPrice;
    int regrinds = 0;
    Money regrindCost;
    Money salvageValue;
    bool suppliedSharp = false;
    std::optional<Money> insertPrice;
    int insertEdges = 0;
    Ratio damageFactor = 1;
    std::optional<Time> toolLife;
    std::optional<Time> machiningTime;
};

enum class EdgeSupply : std::uint8_t { Insert, Reground };

struct EdgeBreakEven {
    int edges = 0;
    std::optional<Ratio> batch; ///< whole, but it may be past the range of an int
};

struct ToolingCost {
    std::optional<Money> regroundEdgeCost;
    std::optional<Money> insertEdgeCost;
    std::optional<int> piecesPerEdge;
    std::optional<EdgeSupply> cheaper;
    std::optional<EdgeBreakEven> lasting; ///< from here on the cheaper edge is never the greater outlay
    std::optional<EdgeBreakEven> firstCrossing;
};

/// What has been paid by the time `edges` are used: tools and inserts come whole.
[[nodiscard]] Money outlayForEdges(const ToolingCostJob& job, EdgeSupply supply, int edges);

/// The cost of an edge, and the batch from which the cheaper tool pays. Source: Mehta, §4.9 and question 4.7.
[[nodiscard]] ToolingCost toolingCost(const ToolingCostJob& job, Working& work);

} // namespace swarf
