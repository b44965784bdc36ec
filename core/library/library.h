#pragma once

#include "library/cutting_data.h"
#include "library/machine.h"
#include "library/material.h"
#include "library/tool.h"

namespace swarf {

/// Taylor's constants from the user's own wear test of one tool material in one work material.
struct MeasuredLife {
    std::string id;
    std::string name;
    std::string material; ///< its id
    std::string toolMaterial;
    Ratio taylorExponent = 0;
    CuttingSpeed taylorConstant;
    std::string source;
    Record extra;

    bool operator==(const MeasuredLife&) const = default;
};

/// A standard time, such as "setup.lathe" or "handling.chuck.2".
struct TimeStandard {
    std::string id;
    std::string name;
    Time time;
    std::string source;
    Record extra;

    bool operator==(const TimeStandard&) const = default;
};

void declareFields(Inputs& in, MeasuredLife& life);
void declareFields(Inputs& in, TimeStandard& standard);

/// The shop's data, in memory.
struct Library {
    std::vector<Material> materials;
    std::vector<CuttingData> cuttingData;
    std::vector<Tool> tools;
    std::vector<Machine> machines;
    std::vector<DividingHead> dividingHeads;
    std::vector<MeasuredLife> measuredLives;
    std::vector<TimeStandard> timeStandards;

    /// By id, else by name or alias; case, spaces and hyphens do not count. An alias can fit two conditions of a steel.
    [[nodiscard]] std::vector<const Material*> materialsNamed(std::string_view name) const;
    /// 0 if the library has no such standard.
    [[nodiscard]] Time standardTime(std::string_view id) const;
};

template <class T>
[[nodiscard]] const T* findById(const std::vector<T>& records, std::string_view id)
{
    for (const T& record : records) {
        if (record.id == id)
            return &record;
    }
    return nullptr;
}

/// One of the library's tables, for code that treats them all alike: the store, lists, import and export.
struct LibraryTable {
    const char*
        name; ///< "materials", "cutting_data", "tools", "machines", "dividing_heads", "tool_lives", "time_standards"
    Text title;
    const std::vector<InputSpec>& (*fields)();
    /// Throws `Refusal` under a field's name.
    void (*append)(Library& library, const Record& record);
    std::vector<Record> (*records)(const Library& library);
};

[[nodiscard]] const std::vector<LibraryTable>& libraryTables();
/// Refuses an unknown name.
[[nodiscard]] const LibraryTable& libraryTable(std::string_view name);

} // namespace swarf
