// The one list of calculators: each line names a function `Calculator f()` under core/catalog.
// Only catalog.cpp includes it, twice.

// Lathe
CALCULATOR(turningCalculator)
CALCULATOR(facingCalculator)

// Drilling, milling, shaping, sawing, grinding
CALCULATOR(drillingCalculator)
CALCULATOR(tappingCalculator)
CALCULATOR(slabMillingCalculator)
CALCULATOR(faceMillingCalculator)
CALCULATOR(shapingCalculator)
CALCULATOR(broachStrokeCalculator)
CALCULATOR(sawingCalculator)
CALCULATOR(cylindricalGrindingCalculator)
CALCULATOR(surfaceGrindingCalculator)

// Tapers, gears and indexing
CALCULATOR(taperCalculator)
CALCULATOR(turningTableCalculator)
CALCULATOR(changeGearsCalculator)
CALCULATOR(divisionsCalculator)
CALCULATOR(nearestHolesCalculator)
CALCULATOR(angleIndexingCalculator)
CALCULATOR(helicalMillingCalculator)

// Chip, mechanics and forces
CALCULATOR(chipSectionCalculator)
CALCULATOR(chipFormationCalculator)
CALCULATOR(chipBreakerCalculator)
CALCULATOR(builtUpEdgeCalculator)
CALCULATOR(merchantCalculator)
CALCULATOR(forcePredictionCalculator)
CALCULATOR(shearStressCalculator)
CALCULATOR(obliqueCalculator)
CALCULATOR(chatterCalculator)
CALCULATOR(turningForceCalculator)
CALCULATOR(drillingForceCalculator)
CALCULATOR(millingForceCalculator)
CALCULATOR(kienzleCalculator)
CALCULATOR(kienzleFitCalculator)
CALCULATOR(motorPowerCalculator)

// Wear, life, finish, heat and economics
CALCULATOR(heatPartitionCalculator)
CALCULATOR(cutTemperatureCalculator)
CALCULATOR(heatSourceCalculator)
CALCULATOR(wearCurveCalculator)
CALCULATOR(wearCheckCalculator)
CALCULATOR(regrindingCalculator)
CALCULATOR(edgeLifeCalculator)
CALCULATOR(lifeFitCalculator)
CALCULATOR(lifeComparisonCalculator)
CALCULATOR(machinabilityCalculator)
CALCULATOR(facingTestCalculator)
CALCULATOR(variableSpeedCalculator)
CALCULATOR(optimumRakeCalculator)
CALCULATOR(turnedFinishCalculator)
CALCULATOR(toolingCostCalculator)
CALCULATOR(economicSpeedCalculator)
CALCULATOR(cuttingConditionsCalculator)

// Tool geometry and design

// Broaches, threading tools and gear cutters
CALCULATOR(singlePointThreadCalculator)

// Fits, locating, clamping, jigs and fixtures
CALCULATOR(fitCalculator)
