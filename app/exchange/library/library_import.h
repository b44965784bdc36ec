#pragma once

#include "exchange/library/found_records.h"
#include "exchange/table/data_table.h"
#include "library/library.h"
#include "library/record_changes.h"

#include <QString>

namespace swarf {

struct ImportOptions {
    /// For numbers whose unit the file does not state.
    std::optional<UnitSystem> units;
    /// Corrections of the guesses. A `heading` may also be the column's number, counted from 1.
    std::vector<ColumnMapping> columns;
    TableOptions table;
    /// A record whose id the library has takes that record's place. Otherwise it is added under a new id.
    bool replace = false;
    ImportProgress progress;
};

struct LibraryImport {
    const LibraryTable* table = nullptr;
    FoundRecords found;
    RecordChanges changes; ///< one for each of `found.records`
};

/// Reads the file and compares it with the records that the table `held`; changes nothing. Refuses a file of no use.
[[nodiscard]] LibraryImport previewImport(const QString& path, const LibraryTable& table,
                                          const std::vector<Record>& held, const ImportOptions& options = {});

} // namespace swarf
