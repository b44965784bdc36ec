// The one list of commands: each line names a function `Command f()` in this folder.
// Only dispatch.cpp includes it, twice.

// Calculators
COMMAND(listCommand)
COMMAND(describeCommand)
COMMAND(calcCommand)
COMMAND(drawCommand)

// Goal seek and charts
COMMAND(solveCommand)
COMMAND(chartThreadsCommand)
COMMAND(chartDivisionsCommand)

// Plans
COMMAND(partFromDxfCommand)
COMMAND(planEvaluateCommand)
COMMAND(planSuggestCommand)
COMMAND(planOptimiseCommand)
COMMAND(planImportCommand)
COMMAND(planListCommand)
COMMAND(planExportCommand)

// Tool design
COMMAND(toolSheetCommand)
COMMAND(tableCommand)
COMMAND(contourCommand)

// Printing
COMMAND(routeCardCommand)
COMMAND(costSheetCommand)

// Library
COMMAND(libraryListCommand)
COMMAND(libraryImportCommand)
COMMAND(libraryExportCommand)

// Measurements
COMMAND(readingsWearCommand)
COMMAND(readingsForceCommand)
