#include "support/readers.h"

#include "base/markup.h"
#include "base/refusal.h"
#include "catalog/validation.h"
#include "exchange/dxf/dxf_part.h"
#include "exchange/dxf/dxf_reader.h"
#include "exchange/files.h"
#include "exchange/json.h"
#include "exchange/lesson_file.h"
#include "exchange/library/library_import.h"
#include "exchange/readings/force_import.h"
#include "exchange/readings/wear_import.h"
#include "exchange/table/data_table.h"
#include "fixtures/drawn_size.h"
#include "machining/gearing/thread_designation.h"
#include "machining/named_tapers.h"
#include "parts/feature_typing.h"
#include "planning/evaluation.h"
#include "planning/plan_record.h"
#include "store/starter_data.h"
#include "units/reading.h"

#include <QFile>
#include <QTemporaryDir>

namespace swarf::test {
namespace {

/// True unless it is refused.
template <class Read>
bool tried(Read read)
{
    try {
        std::ignore = read();
        return true;
    } catch (const Refusal&) {
        return false;
    }
}

/// What is typed into a field. Each parser gets the text, whatever the others make of it.
void readTyped(const QByteArray& bytes)
{
    const std::string text = QString::fromUtf8(bytes).toStdString();
    for (const Measure measure :
         {Measure::Length, Measure::Angle, Measure::Force, Measure::Count, Measure::Share, Measure::Temperature}) {
        if (const Reading reading = readQuantity(text, measure); reading.ok() && !std::isfinite(reading.value))
            throw std::logic_error("a quantity was read as no finite number");
    }
    tried([&] { return listItems(text, false); });
    tried([&] { return htmlText(markScripts(text)) + plainText(text); });
    tried([&] { return readDrawnSize(text); });
    tried([&] { return readThreadDesignation(text); });
    tried([&] { return readTaperDesignation(text); });
    tried([&] { return typedFeature(text, {}, UnitSystem::Metric); });
    tried([&] { return withSizeText({{"type", "outer_cylinder"}}, text, UnitSystem::Inch); });
}

void readPlan(const QByteArray& bytes)
{
    const Plan plan = planFrom(parseJson(unicodeText(bytes), "file"), starterLibrary);
    std::ignore = evaluate(plan);
    std::ignore = writeJson(recordOf(plan));
}

void readMeasurements(const QByteArray& bytes)
{
    const DataTable table = readTable(bytes);
    std::vector<Text> remarks;
    tried([&] { return importWear(table, guessWearColumns(table)); });
    tried([&] { return importForceLog(table, guessLogColumns(table, WantedChannels::All), remarks); });
    tried([&] { return importForceTests(table, guessForceTestColumns(table), 1_mm, remarks); });
}

void readOutline(const QByteArray& bytes)
{
    std::ignore = turnedPart(readDxf(bytes));
}

void importFile(const QByteArray& bytes, const char* name, const char* table)
{
    static const QTemporaryDir folder;
    QFile file(folder.filePath(name));
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size() || !file.flush())
        throw std::runtime_error("a scratch file cannot be written");
    std::ignore = previewImport(file.fileName(), libraryTable(table), {}, {.units = UnitSystem::Metric});
}

/// Fusion, FreeCAD and CAMotics files are told apart by their content.
void readToolJson(const QByteArray& bytes)
{
    importFile(bytes, "tools.json", "tools");
}

} // namespace

bool Reader::accepts(const QByteArray& bytes) const
{
    return tried([&] {
        read(bytes);
        return true;
    });
}

std::span<const Reader> readers()
{
    static constexpr Reader all[] = {
        {"typed", readTyped},
        {"plan", readPlan},
        {"lesson", [](const QByteArray& bytes) { std::ignore = readLesson(bytes); }},
        {"table", readMeasurements},
        {"dxf", readOutline},
        {"tool_json", readToolJson},
        {"tool_table", [](const QByteArray& bytes) { importFile(bytes, "tools.tbl", "tools"); }},
        {"tool_sheet", [](const QByteArray& bytes) { importFile(bytes, "tools.csv", "tools"); }},
        {"material_card", [](const QByteArray& bytes) { importFile(bytes, "card.FCMat", "materials"); }},
    };
    return all;
}

} // namespace swarf::test
