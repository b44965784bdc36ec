#pragma once

#include "exchange/library/found_records.h"

namespace swarf {

/// The entries under "data" in an Autodesk Fusion tool library. `units` serve an entry that names none.
[[nodiscard]] FoundRecords readFusionTools(const List& entries, std::optional<UnitSystem> units,
                                           const ImportProgress& progress);

/// The `wordKey` of "tool_diameter", from the heading "Diameter (tool_diameter)" of Fusion's CSV, whose titles repeat.
[[nodiscard]] std::string fusionColumnKey(std::string_view heading);

/// Collects Fusion's CSV, which has a row for each preset of each tool.
class FusionRows {
public:
    /// `cell` gives the row's text under a column's key.
    void add(int line, const std::function<std::string(const char* key)>& cell);
    [[nodiscard]] FoundRecords tools(std::optional<UnitSystem> units) const;

private:
    struct Entry {
        int line = 0;
        Record tool;
        List presets;
    };

    std::vector<Entry> m_entries;
};

} // namespace swarf
