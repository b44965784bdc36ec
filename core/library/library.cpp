#include "library/library.h"

#include "base/refusal.h"
#include "base/strings.h"
#include "catalog/inputs.h"
#include "catalog/records.h"

#include <algorithm>

namespace swarf {
namespace {

std::string nameKey(std::string_view name)
{
    std::string key = lowerCase(name);
    std::erase_if(key, [](char letter) { return letter == ' ' || letter == '-'; });
    return key;
}

bool answersTo(const Material& material, const std::string& key)
{
    const auto matches = [&](const std::string& name) { return nameKey(name) == key; };
    return matches(material.name) || matches(material.fullName()) || std::ranges::any_of(material.aliases, matches);
}

template <class T, std::vector<T> Library::* Member>
LibraryTable tableOf(const char* name, const Text& title)
{
    const auto append = [](Library& library, const Record& record) {
        (library.*Member).push_back(fromRecord<T>(record));
    };
    const auto records = [](const Library& library) {
        std::vector<Record> all;
        for (const T& record : library.*Member)
            all.push_back(toRecord(record));
        return all;
    };
    return {name, title, fieldsOf<T>, append, records};
}

} // namespace

void declareFields(Inputs& in, MeasuredLife& life)
{
    in.required("id", life.id, msg("Id")).advanced();
    in.add("name", life.name, msg("Name"));
    in.required("material", life.material, msg("Work material"));
    in.required("tool_material", life.toolMaterial, msg("Tool material"));
    in.required("taylor_exponent", life.taylorExponent, msg("Taylor exponent"), "n").atMost(1);
    in.required("taylor_constant", life.taylorConstant, msg("Taylor constant"), "C");
    in.add("source", life.source, msg("Sources"));
}

void declareFields(Inputs& in, TimeStandard& standard)
{
    in.required("id", standard.id, msg("Id")).advanced();
    in.add("name", standard.name, msg("Name"));
    in.add("time", standard.time, msg("Time"));
    in.add("source", standard.source, msg("Sources"));
}

std::vector<const Material*> Library::materialsNamed(std::string_view name) const
{
    const std::string key = nameKey(name);
    std::vector<const Material*> found;
    for (const Material& material : materials) {
        if (material.id == name)
            return {&material};
        if (!key.empty() && (nameKey(material.id) == key || answersTo(material, key)))
            found.push_back(&material);
    }
    // People write "AISI 1045", where the alias is the number alone.
    for (const std::string_view prefix : {"aisi", "sae", "astm", "din"}) {
        if (found.empty() && key.starts_with(prefix))
            return materialsNamed(key.substr(prefix.size()));
    }
    return found;
}

Time Library::standardTime(std::string_view id) const
{
    const TimeStandard* standard = findById(timeStandards, id);
    return standard != nullptr ? standard->time : 0_min;
}

const std::vector<LibraryTable>& libraryTables()
{
    static const std::vector<LibraryTable> tables{
        tableOf<Material, &Library::materials>("materials", msg("Materials")),
        tableOf<CuttingData, &Library::cuttingData>("cutting_data", msg("Cutting data")),
        tableOf<Tool, &Library::tools>("tools", msg("Tools")),
        tableOf<Machine, &Library::machines>("machines", msg("Machines")),
        tableOf<DividingHead, &Library::dividingHeads>("dividing_heads", msg("Dividing heads")),
        tableOf<MeasuredLife, &Library::measuredLives>("tool_lives", msg("Measured tool lives")),
        tableOf<TimeStandard, &Library::timeStandards>("time_standards", msg("Time standards")),
    };
    return tables;
}

const LibraryTable& libraryTable(std::string_view name)
{
    std::vector<std::string> names;
    for (const LibraryTable& table : libraryTables()) {
        if (table.name == name)
            return table;
        names.emplace_back(table.name);
    }
    refuse("kind", msg("The library has no “%1”. It has: %2.", shortened(name, 60), joined(names, ", ")));
}

} // namespace swarf
