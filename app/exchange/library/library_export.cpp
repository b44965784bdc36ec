#include "exchange/library/library_export.h"

#include "base/refusal.h"
#include "base/strings.h"
#include "catalog/validation.h"
#include "exchange/files.h"
#include "exchange/json.h"
#include "exchange/library/freecad_tools.h"
#include "exchange/library/import_fields.h"
#include "exchange/library/linuxcnc_tools.h"
#include "exchange/sheet_writing.h"

#include <QDir>

namespace swarf {
namespace {

bool survivesInCell(const std::string& text)
{
    const QString words = QString::fromStdString(text);
    const auto isControl = [](QChar letter) {
        return letter.category() == QChar::Other_Control || letter.category() == QChar::Other_Format;
    };
    return !text.empty() && std::ranges::none_of(words, isControl) &&
           words == words.trimmed().normalized(QString::NormalizationForm_C);
}

/// Null if a cell could not give the value back as it is.
Value cellOf(const InputSpec& field, const Value& value)
{
    if (!field.isList) {
        const bool words = field.kind == FieldKind::Text || field.kind == FieldKind::Choice;
        return (words ? survivesInCell(value.text()) : value.isNumber() || value.isFlag()) ? value : Value();
    }
    std::vector<std::string> items;
    for (const Value& item : value.list()) {
        items.push_back(item.isNumber() ? exactNumber(item.number()) : item.text());
        if (!survivesInCell(items.back()) || items.back().find(';') != std::string::npos)
            return {};
    }
    return items.empty() ? Value() : joined(items, "; ");
}

/// What is too long for one cell goes on in the next.
void appendOtherFields(List& row, const Record& rest)
{
    constexpr auto mostInCell = static_cast<qsizetype>(longestTextCharacters) - 1;
    QByteArray json = rest.empty() ? QByteArray() : asciiJson(writeJson(rest, JsonLayout::Compact));
    // A space at the end of a cell would be trimmed.
    if (json.size() > mostInCell)
        json.replace(' ', "\\u0020");
    for (qsizetype start = 0; start < json.size(); start += mostInCell)
        row.emplace_back(json.mid(start, mostInCell).toStdString());
}

WrittenSheet sheetOf(const LibraryTable& table, const std::vector<Record>& records)
{
    const std::vector<InputSpec> fields = importFields(table);
    WrittenSheet sheet{table.name};
    for (const InputSpec& field : fields) {
        const std::string unit(field.unit());
        sheet.headings.push_back(unit.empty() ? field.name : field.name + " [" + unit + "]");
    }
    sheet.headings.emplace_back(otherFieldsColumn);
    for (Record rest : records) {
        List& row = sheet.rows.emplace_back();
        for (const InputSpec& field : fields) {
            const Value& value = rest[field.name];
            if (!row.emplace_back(cellOf(field, value)).isNull() || value == Value(""))
                rest.erase(field.name);
        }
        appendOtherFields(row, rest);
        sheet.headings.resize(std::max(sheet.headings.size(), row.size()), otherFieldsColumn);
    }
    return sheet;
}

ExportedFiles filesOf(const LibraryTable& table, const std::vector<Record>& records, const QString& path,
                      UnitSystem units)
{
    const QString format = QFileInfo(path).suffix().toLower();
    if (!exportFormats(table).contains(format))
        refuse("output", msg("The output file’s name must end in one of: %1.",
                             ("." + exportFormats(table).join(u", .")).toStdString()));
    if (format == u"fctl")
        return freeCadExport(records, path);
    if (format == u"tbl")
        return linuxCncExport(records, path, units);
    const WrittenSheet sheet = sheetOf(table, records);
    return {{{path, format == u"csv" ? csvBytes(sheet) : xlsxBytes({sheet})}}, static_cast<int>(records.size())};
}

} // namespace

QStringList exportFormats(const LibraryTable& table)
{
    if (table.name == std::string_view("tools"))
        return {"xlsx", "csv", "fctl", "tbl"};
    return {"xlsx", "csv"};
}

ExportedFiles exportLibrary(const LibraryTable& table, const std::vector<Record>& records, const QString& path,
                            UnitSystem units)
{
    ExportedFiles exported = filesOf(table, records, path, units);
    // FreeCAD's folder of bits may be new; a mistyped folder in `path` is still refused.
    if (exported.files.size() > 1 && QFileInfo(path).dir().exists())
        QDir().mkdir(QFileInfo(exported.files.front().path).path());
    for (const ExportedFile& file : exported.files)
        writeFile(file.path, file.bytes);
    return exported;
}

Text exportSummary(const ExportedFiles& exported, UnitSystem units)
{
    const QString& path = exported.files.back().path;
    std::vector<Text> sentences{msg("Records written to %1: %2.", path.toStdString(), exported.records)};
    if (path.endsWith(u".tbl", Qt::CaseInsensitive))
        sentences.push_back(msg("Sizes are in %1. Measure the length offsets on the machine before you cut.",
                                unitOf(Measure::Length, units)));
    if (!exported.leftOut.empty())
        sentences.push_back(msg("Left out, since the format has no such tool: %1 (%2).", exported.leftOut.size(),
                                shortened(joined(exported.leftOut, "; "), 120)));
    return Text::list(sentences, " ");
}

} // namespace swarf
