#pragma once

#include "diagram/drawing.h"

// The drawing of each calculator of wear, life, finish, heat and cost. The types are in core/wear.

namespace swarf {

[[nodiscard]] Drawing drawWearCurves(const struct WearCurvesJob& job, const struct WearCurves& result);
[[nodiscard]] Drawing drawWearCheck(const struct WearCheckJob& job, const struct WearCheck& result);
[[nodiscard]] Drawing drawRegrinding(const struct RegrindingJob& job, const struct Regrinding& result);

[[nodiscard]] Drawing drawEdgeLife(const struct EdgeLifeJob& job, const struct EdgeLife& result);
[[nodiscard]] Drawing drawLifeFit(const struct LifeFitJob& job, const struct LifeFit& result);
[[nodiscard]] Drawing drawLifeComparison(const struct LifeComparisonJob& job, const struct LifeComparison& result);
[[nodiscard]] Drawing drawMachinability(const struct MachinabilityJob& job, const struct Machinability& result);
[[nodiscard]] Drawing drawFacingTest(const struct FacingTestJob& job, const struct FacingTest& result);
[[nodiscard]] Drawing drawVariableSpeedTest(const struct VariableSpeedJob& job, const struct VariableSpeedTest& result);
[[nodiscard]] Drawing drawOptimumRake(const struct OptimumRakeJob& job, const struct OptimumRake& result);

[[nodiscard]] Drawing drawTurnedFinish(const struct TurnedFinishJob& job, const struct TurnedFinish& result);

[[nodiscard]] Drawing drawHeatPartition(const struct HeatPartitionJob& job, const struct HeatPartition& result);
[[nodiscard]] Drawing drawCutTemperatures(const struct CutTemperatureJob& job, const struct CutTemperatures& result);
[[nodiscard]] Drawing drawHeatSource(const struct HeatSourceJob& job, const struct HeatSourceRise& result);

[[nodiscard]] Drawing drawToolingCost(const struct ToolingCostJob& job, const struct ToolingCost& result);
[[nodiscard]] Drawing drawEconomicSpeed(const struct EconomicSpeedJob& job, const struct EconomicSpeed& result);
[[nodiscard]] Drawing drawCuttingConditions(const struct CuttingConditionsJob& job,
                                            const struct CuttingConditions& result);

} // namespace swarf
