#include "exchange/library/library_import.h"

#include "base/refusal.h"
#include "base/strings.h"
#include "base/working.h"
#include "catalog/validation.h"
#include "exchange/library/held_records.h"
#include "exchange/library/import_fields.h"
#include "exchange/library/library_file.h"
#include "exchange/library/shop_words.h"

#include <QFileInfo>

#include <set>
#include <unordered_map>
#include <unordered_set>

namespace swarf {
namespace {

/// A faulty value costs the record only if the record means nothing without it.
Record checked(const FoundRecord& found, const std::vector<InputSpec>& specs, std::vector<ImportRemark>& notes)
{
    Working silent = Working::silent();
    std::vector<Field> fields;
    for (const Field& field : found.record) {
        const InputSpec* spec = findField(specs, field.name);
        try {
            fields.emplace_back(field.name, spec != nullptr ? validated(*spec, field.value, silent) : field.value);
        } catch (const Refusal& fault) {
            if (isVitalField(*spec))
                throw;
            notes.push_back({found.line, msg("%1 The value is left out.", fault.message())});
        }
    }
    return Record(std::move(fields));
}

/// Gives each record an id that no other has.
class Ids {
public:
    explicit Ids(const std::vector<Record>& held)
    {
        for (const Record& record : held)
            m_held.emplace(record["id"].text(), &record);
    }

    /// Null unless the library has this id and the file has not used it yet.
    [[nodiscard]] const Record* holder(const std::string& id) const
    {
        return m_held.contains(id) && !m_used.contains(id) ? m_held.at(id) : nullptr;
    }

    std::string take(const Record& record, bool replacing)
    {
        // The prefix keeps it clear of starter records that a later version may bring.
        const std::string stem = record["id"].text().empty()
                                     ? "my-" + replaced(lowerCase(shortened(record["name"].text(), 60)), " ", "-")
                                     : record["id"].text();
        std::string id = stem;
        while (m_used.contains(id) || (!replacing && m_held.contains(id)))
            id = stem + "-" + std::to_string(++m_copies[stem] + 1);
        return *m_used.insert(id).first;
    }

private:
    std::unordered_map<std::string, const Record*> m_held;
    std::unordered_set<std::string> m_used;
    std::unordered_map<std::string, int> m_copies;
};

void noteMissingCuttingData(const LibraryTable& table, FoundRecords& found)
{
    const std::set<std::string> usual{"hss", "carbide", "coated_carbide", "cbn", "abrasive"};
    const auto countOf = [&](auto lacks) { return std::ranges::count_if(found.records, lacks, &FoundRecord::record); };
    if (table.name == std::string_view("tools")) {
        if (const auto count =
                countOf([&](const Record& tool) { return !usual.contains(tool["tool_material"].text()); }))
            found.notes.push_back({0, msg("Tools that are not known to be HSS, carbide or CBN: %1. Set their tool "
                                          "material to have speeds and feeds suggested.",
                                          count)});
    } else if (table.name == std::string_view("materials")) {
        if (const auto count = countOf([](const Record& material) { return !material.has("cutting_group"); }))
            found.notes.push_back(
                {0, msg("Materials without a cutting group: %1. Set it to have speeds and feeds suggested.", count)});
    }
}

/// Takes a file's records one by one, and sorts them into those to add and those to skip.
class Sorter {
public:
    Sorter(LibraryImport& import, const std::vector<Record>& held, const QString& path, bool replace)
        : m_import(import), m_specs(importFields(*import.table)), m_held(held), m_ids(held), m_replace(replace),
          m_source(QFileInfo(path).fileName().replace(u';', u',').replace(u':', u' ').toStdString())
    {
    }

    Record admitted(const FoundRecord& found)
    {
        std::vector<ImportRemark> notes;
        Record record = checked(found, m_specs, notes);
        const bool foreign = !m_import.found.exported;
        if (foreign && !record.has("name") && m_import.table->name == std::string_view("tools"))
            record.set("name", madeUpToolName(record));
        if (m_held.has(record))
            refuse("id", msg("“%1” is in the library already.", shortened(record["name"].text(), 60)));

        const Record* former = m_ids.holder(record["id"].text());
        const bool replacing = former != nullptr && m_replace;
        if (former != nullptr && !replacing)
            notes.push_back({found.line, msg("The library has other values under the id “%1”; both records are kept.",
                                             shortened(record["id"].text(), 60))});
        record.set("id", m_ids.take(record, replacing));
        if (foreign && !record.has("source"))
            record.set("source", m_source);
        const char* table = m_import.table->name;
        m_import.changes.push_back(
            {table, replacing ? std::optional(*former) : std::nullopt, checkedRecord(table, record)});
        std::ranges::move(notes, std::back_inserter(m_import.found.notes));
        return record;
    }

private:
    LibraryImport& m_import;
    std::vector<InputSpec> m_specs;
    HeldRecords m_held;
    Ids m_ids;
    bool m_replace;
    std::string m_source;
};

} // namespace

LibraryImport previewImport(const QString& path, const LibraryTable& table, const std::vector<Record>& held,
                            const ImportOptions& options)
{
    constexpr double shareOfReading = 0.5;
    ImportOptions reading = options;
    reading.progress = partOfProgress(options.progress, 0, shareOfReading);
    LibraryImport import{&table, readLibraryFile(path, table, reading)};

    FoundRecords& found = import.found;
    if (found.records.empty() && !found.skipped.empty() && found.columns.empty())
        refuse("file", msg("Nothing in the file can be imported. %1", found.skipped.front().reason));
    const std::vector<FoundRecord> read = std::exchange(found.records, {});
    const ImportProgress progress = partOfProgress(options.progress, shareOfReading, 1);
    Sorter sorter(import, held, path, options.replace);
    for (std::size_t index = 0; index < read.size(); ++index) {
        reportProgress(progress, index, read.size());
        found.add(read[index].line, [&] { return sorter.admitted(read[index]); });
    }
    noteMissingCuttingData(table, found);
    std::ranges::stable_sort(found.skipped, {}, &ImportRemark::line);
    std::ranges::stable_sort(found.notes, {}, &ImportRemark::line);
    return import;
}

} // namespace swarf
