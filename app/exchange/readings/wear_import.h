#pragma once

#include "base/value.h"
#include "exchange/readings/column_uses.h"
#include "wear/wear_curve.h"

namespace swarf {

struct WearSeries {
    std::string name;
    std::optional<CuttingSpeed> speed;
    std::vector<WearReading> readings; ///< by time; a cycle counts as a minute
};

struct WearImport {
    std::vector<WearSeries> series; ///< in the file's order
    bool inCycles = false;
    std::vector<Text> remarks;

    [[nodiscard]] std::size_t readingCount() const;
    /// As the `points` of the calculator wear.curve.
    [[nodiscard]] List points() const;
};

/// Guesses, by name, the roles that no column of `uses` has yet. `uses` may be empty.
[[nodiscard]] ColumnUses guessWearColumns(const DataTable& table, ColumnUses uses = {});

/// One series for each value of the series columns, each speed and each column of wear; with `worst`, the columns of
/// wear give one, of the largest in each row. Blanks are left out, and readings repeated at one time are averaged.
[[nodiscard]] WearImport importWear(const DataTable& table, const ColumnUses& uses, bool worst = false);

} // namespace swarf
