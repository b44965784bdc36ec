#pragma once

#include "base/text.h"
#include "base/value.h"
#include "units/unit_table.h"

#include <functional>

namespace swarf {

/// `line` is a line of text or a row of a sheet, in JSON the entry's place in its list, and 0 for the whole file.
struct ImportRemark {
    int line = 0;
    Text reason;
};

struct FoundRecord {
    int line = 0;
    Record record;
};

/// What one column of a spreadsheet is taken for.
struct ColumnMapping {
    std::string heading;
    std::string field; ///< empty if the column is left out
    std::string unit;  ///< of its bare numbers; empty if neither the file nor the user has said
    std::string example;
};

/// What a reader makes of a file, in the library's names and units but not yet checked.
struct FoundRecords {
    Text format;
    std::vector<FoundRecord> records;
    std::vector<ImportRemark> skipped;
    std::vector<ImportRemark> notes;
    std::vector<ColumnMapping> columns; ///< only of a spreadsheet
    std::vector<std::string> sheets;
    Text fault;            ///< why a spreadsheet gives nothing until its columns are corrected
    bool exported = false; ///< written by Swarf, so nothing is to be added to it

    /// Keeps what `read` gives, or skips the line if it is refused.
    void add(int line, const std::function<Record()>& read);
};

/// Is told the share of the work that is done. It may throw, to stop the work.
using ImportProgress = std::function<void(double share)>;

/// Tells `progress`, if there is one, now and then.
void reportProgress(const ImportProgress& progress, std::size_t done, std::size_t all);
/// Reports to `whole` as the part of it between two shares.
[[nodiscard]] ImportProgress partOfProgress(const ImportProgress& whole, double from, double to);

/// The system that "mm", "inches", "Imperial" and the like name.
[[nodiscard]] std::optional<UnitSystem> unitSystemNamed(std::string_view word);

/// Without the binary dust of a conversion: 0.375 in is 9.525 mm, not 9.524999999999999.
[[nodiscard]] double withoutDust(double value);

/// Fills a record from a program's file, where an empty text or a zero stands for "unknown".
class RecordDraft {
public:
    /// `units` are those of bare numbers.
    explicit RecordDraft(UnitSystem units = UnitSystem::Metric) : m_units(units) {}

    /// From a number, or a text with or without a unit; 0 if there is neither. Refuses anything else.
    [[nodiscard]] double amount(std::string_view name, const Value& given, Measure measure = Measure::Length) const;
    void setAmount(std::string_view name, const Value& given, Measure measure = Measure::Length);
    /// For a value that is in the library's unit already.
    void setNumber(std::string_view name, double value);
    void setText(std::string_view name, const Value& given);

    Record record;

private:
    UnitSystem m_units;
};

} // namespace swarf
