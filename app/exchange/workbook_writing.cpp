#include "base/refusal.h"
#include "base/strings.h"
#include "exchange/sheet_writing.h"
#include "exchange/table/zip_packing.h"

// The smallest workbook that ECMA-376 allows. libxlsxwriter cannot share a process with QuaZip: each has a function
// zipOpen, with different arguments.

namespace swarf {
namespace {

const std::string mainSpace = R"( xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main")";
const std::string relationSpace = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

/// In the order of `cellXfs` below. The text format keeps a cell a text even when someone edits it.
enum Style : std::uint8_t { Plain, Bold, AlwaysText };

constexpr const char* styles =
    R"(<fonts><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font>)"
    R"(</fonts><fills><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>)"
    R"(</fills><borders><border/></borders><cellStyleXfs><xf/></cellStyleXfs><cellXfs><xf xfId="0"/>)"
    R"(<xf xfId="0" fontId="1" applyFont="1"/><xf xfId="0" numFmtId="49" applyNumberFormat="1"/></cellXfs>)"
    R"(<cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>)";

constexpr const char* frozenHeadings = R"(<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" )"
                                       R"(activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>)";

/// XML has no way to write the other control characters.
std::string escaped(const std::string& text)
{
    QString words = QString::fromStdString(text);
    words.removeIf(
        [](QChar letter) { return (letter < u' ' && letter != u'\n' && letter != u'\t') || letter >= u'\ufffe'; });
    return words.toHtmlEscaped().toStdString();
}

std::string columnLetters(std::size_t column)
{
    constexpr std::size_t letters = 26;
    return (column >= letters ? columnLetters(column / letters - 1) : "") + static_cast<char>('A' + column % letters);
}

std::string cellXml(const std::string& place, const Value& value, bool heading)
{
    const std::string start = "<c r=\"" + place + "\"";
    if (value.isNumber() && std::isfinite(value.number()))
        return start + "><v>" + exactNumber(value.number()) + "</v></c>";
    if (value.isFlag())
        return start + R"( t="b"><v>)" + (value.flag() ? "1" : "0") + "</v></c>";
    if (value.text().empty())
        return {};
    const Style style = heading ? Bold : startsLikeFormula(value.text()) ? AlwaysText : Plain;
    return start + " s=\"" + std::to_string(style) + R"(" t="inlineStr"><is><t xml:space="preserve">)" +
           escaped(value.text()) + "</t></is></c>";
}

std::string rowXml(std::size_t line, const List& cells)
{
    const std::string number = std::to_string(line);
    std::string xml = "<row r=\"" + number + "\">";
    for (std::size_t column = 0; column < cells.size(); ++column)
        xml += cellXml(columnLetters(column) + number, cells[column], line == 1);
    return xml + "</row>";
}

std::string columnsXml(const WrittenSheet& sheet)
{
    constexpr std::size_t narrowest = 11;
    constexpr std::size_t widest = 50;
    std::string xml = "<cols>";
    for (std::size_t column = 0; column < sheet.headings.size(); ++column) {
        std::size_t width = characterCount(sheet.headings[column]);
        for (const List& row : sheet.rows)
            width = std::max(width, column < row.size() ? characterCount(row[column].text()) : 0);
        const std::string number = std::to_string(column + 1);
        xml += "<col min=\"" + number + "\" max=\"" + number + R"(" customWidth="1" width=")" +
               std::to_string(std::clamp(width + 2, narrowest, widest)) + "\"/>";
    }
    return xml + "</cols>";
}

std::string sheetXml(const WrittenSheet& sheet)
{
    constexpr std::size_t mostRows = 1048575;
    if (sheet.rows.size() > mostRows)
        refuse("output", msg("A sheet holds %1 rows at most. Export as CSV instead.", mostRows));
    std::string xml = "<worksheet" + mainSpace + ">" + frozenHeadings + columnsXml(sheet) + "<sheetData>" +
                      rowXml(1, {sheet.headings.begin(), sheet.headings.end()});
    for (std::size_t row = 0; row < sheet.rows.size(); ++row)
        xml += rowXml(row + 2, sheet.rows[row]);
    return xml + "</sheetData></worksheet>";
}

std::string relation(const std::string& id, const char* type, const std::string& target)
{
    return "<Relationship Id=\"" + id + "\" Type=\"" + relationSpace + "/" + type + "\" Target=\"" + target + "\"/>";
}

std::string relations(const std::string& all)
{
    return R"(<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">)" + all +
           "</Relationships>";
}

std::string contentType(const std::string& part, const char* type)
{
    return "<Override PartName=\"/xl/" + part +
           R"(" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.)" + type + "+xml\"/>";
}

ZipEntry xmlEntry(const std::string& name, const std::string& xml)
{
    return {QString::fromStdString(name),
            QByteArray::fromStdString(R"(<?xml version="1.0" encoding="UTF-8" standalone="yes"?>)" + xml)};
}

} // namespace

QByteArray xlsxBytes(const std::vector<WrittenSheet>& sheets)
{
    std::vector<ZipEntry> entries;
    std::string types = contentType("workbook.xml", "sheet.main") + contentType("styles.xml", "styles");
    std::string links = relation("styles", "styles", "styles.xml");
    std::string names;
    for (const WrittenSheet& sheet : sheets) {
        const std::string number = std::to_string(entries.size() + 1);
        const std::string part = "worksheets/sheet" + number + ".xml";
        types += contentType(part, "worksheet");
        links += relation("rId" + number, "worksheet", part);
        names += "<sheet name=\"" + escaped(sheet.name) + "\" sheetId=\"" + number + "\" r:id=\"rId" + number + "\"/>";
        entries.push_back(xmlEntry("xl/" + part, sheetXml(sheet)));
    }
    entries.insert(
        entries.begin(),
        {xmlEntry(
             "[Content_Types].xml",
             R"(<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">)"
             R"(<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>)"
             R"(<Default Extension="xml" ContentType="application/xml"/>)" +
                 types + "</Types>"),
         xmlEntry("_rels/.rels", relations(relation("rId1", "officeDocument", "xl/workbook.xml"))),
         xmlEntry("xl/_rels/workbook.xml.rels", relations(links)),
         xmlEntry("xl/workbook.xml", "<workbook" + mainSpace + " xmlns:r=\"" + relationSpace +
                                         "\"><bookViews><workbookView/></bookViews><sheets>" + names +
                                         "</sheets></workbook>"),
         xmlEntry("xl/styles.xml", "<styleSheet" + mainSpace + ">" + styles + "</styleSheet>")});
    return zipBytes(entries);
}

} // namespace swarf
