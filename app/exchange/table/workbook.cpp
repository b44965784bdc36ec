#include "exchange/table/workbook.h"

#include "base/refusal.h"
#include "base/strings.h"
#include "exchange/table/cell_number.h"
#include "exchange/table/zip_archive.h"

#include <QBuffer>
#include <QDateTime>
#include <QDir>
#include <QRegularExpression>
#include <QXmlStreamReader>

namespace swarf {
namespace {

enum class CellFormat : std::uint8_t { Number, Date, Duration };

struct Workbook {
    ZipArchive zip;
    std::vector<std::pair<std::string, QString>> sheets; ///< name and path
    std::vector<std::string> sharedTexts;
    std::vector<CellFormat> formats; ///< by style
    QDate dayZero{1899, 12, 30};
};

[[noreturn]] void refuseDamaged()
{
    refuse("file", msg("The workbook is damaged. Open it in a spreadsheet program and save it again."));
}

/// Calls `visit` at the start of each element of the part, if the part is there.
void walk(ZipArchive& zip, const QString& path, const std::function<void(QXmlStreamReader&)>& visit)
{
    std::optional<QByteArray> bytes = zip.read(path);
    if (!bytes)
        return;
    QBuffer buffer(&*bytes);
    buffer.open(QIODevice::ReadOnly);
    QXmlStreamReader xml(&buffer);
    // No workbook has a DTD, and the entities of one could swell without limit.
    while (!xml.atEnd() && xml.readNext() != QXmlStreamReader::DTD) {
        if (xml.isStartElement())
            visit(xml);
    }
    if (xml.hasError() || xml.isDTD())
        refuseDamaged();
}

QString attribute(const QXmlStreamReader& xml, QStringView name)
{
    for (const QXmlStreamAttribute& each : xml.attributes()) {
        if (each.name() == name)
            return each.value().toString();
    }
    return {};
}

/// The runs of a text, without their phonetic readings.
QString richText(QXmlStreamReader& xml)
{
    QString text;
    for (int depth = 1; depth > 0 && !xml.hasError();) {
        if (!xml.readNextStartElement())
            --depth;
        else if (xml.name() == u"t")
            text += xml.readElementText();
        else if (xml.name() == u"r")
            ++depth;
        else
            xml.skipCurrentElement();
    }
    return text.remove(QStringLiteral("_x000D_"));
}

void readSheetList(Workbook& book)
{
    QHash<QString, QString> paths;
    walk(book.zip, "xl/_rels/workbook.xml.rels", [&](QXmlStreamReader& xml) {
        const QString target = attribute(xml, u"Target");
        paths.insert(attribute(xml, u"Id"), QDir::cleanPath(target.startsWith(u'/') ? target.mid(1) : "xl/" + target));
    });
    walk(book.zip, "xl/workbook.xml", [&](QXmlStreamReader& xml) {
        if (xml.name() == u"sheet" && !attribute(xml, u"state").contains(u"hidden", Qt::CaseInsensitive))
            book.sheets.emplace_back(attribute(xml, u"name").toStdString(), paths.value(attribute(xml, u"id")));
        if (const QString mac = attribute(xml, u"date1904"); mac == u"1" || mac == u"true")
            book.dayZero = QDate(1904, 1, 1);
    });
    if (book.sheets.empty())
        refuse("file", msg("The file is a zip archive, but no XLSX workbook. Save the table as XLSX or CSV."));
}

CellFormat formatOf(int id, QString code)
{
    static const QRegularExpression literals(R"("[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general)");
    code = code.toLower().remove(literals);
    if ((id >= 14 && id <= 17) || id == 22 || code.contains(u'y') || code.contains(u'd'))
        return CellFormat::Date;
    const bool duration =
        (id >= 18 && id <= 21) || (id >= 45 && id <= 47) || code.contains(u'h') || code.contains(u's');
    return duration ? CellFormat::Duration : CellFormat::Number;
}

void readFormats(Workbook& book)
{
    QHash<int, QString> codes;
    walk(book.zip, "xl/styles.xml", [&](QXmlStreamReader& xml) {
        if (xml.name() == u"numFmt")
            codes.insert(attribute(xml, u"numFmtId").toInt(), attribute(xml, u"formatCode"));
        if (xml.name() != u"cellXfs")
            return;
        for (; xml.readNextStartElement(); xml.skipCurrentElement()) {
            const int id = attribute(xml, u"numFmtId").toInt();
            book.formats.push_back(formatOf(id, codes.value(id)));
        }
    });
}

QString numberText(const Workbook& book, const QString& value, std::size_t style)
{
    constexpr double lastDay = 2958465;
    constexpr qint64 millisecondsADay = 86400000;
    bool isNumber = false;
    const double number = value.toDouble(&isNumber);
    const CellFormat format = style < book.formats.size() ? book.formats[style] : CellFormat::Number;
    if (!isNumber)
        return value;
    if (format == CellFormat::Number || !(number >= 0 && number <= lastDay))
        return QString::number(number, 'g', 15);
    const qint64 milliseconds = qRound64(number * millisecondsADay);
    const QTime time = QTime::fromMSecsSinceStartOfDay(static_cast<int>(milliseconds % millisecondsADay));
    if (format == CellFormat::Duration)
        return QString::number(milliseconds / 3600000) + time.toString(time.msec() > 0 ? u":mm:ss.zzz" : u":mm:ss");
    const QString date = book.dayZero.addDays(milliseconds / millisecondsADay).toString(Qt::ISODate);
    return time == QTime(0, 0) ? date : date + u' ' + time.toString(Qt::ISODate);
}

std::string cellText(const Workbook& book, QXmlStreamReader& xml)
{
    const QString type = attribute(xml, u"t");
    const std::size_t style = attribute(xml, u"s").toUInt();
    QString value;
    QString formula;
    while (xml.readNextStartElement()) {
        if (xml.name() == u"v")
            value = xml.readElementText();
        else if (xml.name() == u"is")
            value = richText(xml);
        else if (xml.name() == u"f")
            formula = u'=' + xml.readElementText();
        else
            xml.skipCurrentElement();
    }
    if (value.isEmpty())
        return type == u"str" ? std::string() : formula.toStdString();
    if (type == u"b")
        return value == u"0" ? "false" : "true";
    if (type != u"s")
        return (type.isEmpty() || type == u"n" ? numberText(book, value, style) : value).toStdString();
    if (value.toUInt() >= book.sharedTexts.size())
        refuseDamaged();
    return book.sharedTexts[value.toUInt()];
}

/// 1 for "A7", 28 for "AB7"; 0 if the cell does not say where it is.
std::size_t columnNumber(const QString& reference)
{
    std::size_t number = 0;
    for (const QChar letter : reference.left(4).toUpper()) {
        if (letter >= u'A' && letter <= u'Z')
            number = 26 * number + (letter.unicode() - u'A' + 1);
    }
    return number;
}

WorkbookSheet readSheet(Workbook& book, const std::string& name, const QString& path)
{
    WorkbookSheet sheet{.name = name};
    CellGrid& grid = sheet.grid;
    std::size_t line = 0;
    std::size_t column = 0;
    std::size_t written = 0;
    walk(book.zip, path, [&](QXmlStreamReader& xml) {
        if (xml.name() == u"row") {
            grid.endRow(line);
            line = std::max<std::size_t>(line + 1, attribute(xml, u"r").toUInt());
            column = written = 0;
        } else if (xml.name() == u"c") {
            column = std::max(column + 1, columnNumber(attribute(xml, u"r")));
            const bool storedAsText = attribute(xml, u"t").contains(u's', Qt::CaseInsensitive);
            const std::string text = cellText(book, xml);
            if (storedAsText && sheet.doubt.empty() && isAmbiguousNumber(text) && text.find('.') != std::string::npos)
                sheet.doubt = msg("The text “%1” in line %2 was read with a decimal point. If it means thousands, "
                                  "store it as a number.",
                                  text, line);
            while (!trimmed(text).empty() && written < column)
                grid.addCell(++written == column ? std::string_view(text) : std::string_view(), line);
        }
    });
    grid.endRow(line);
    return sheet;
}

bool holdsTable(const CellGrid& grid)
{
    const std::size_t rows = grid.rowCount();
    return rows > 1 &&
           (grid.cells(rows / 2).size() > 1 || grid.cells(rows - 1).size() > 1 || cellNumber(grid.cell(rows - 1, 0)));
}

} // namespace

WorkbookSheet readWorkbookSheet(const QByteArray& bytes, const std::string& name)
{
    Workbook book{ZipArchive(bytes)};
    readSheetList(book);
    readFormats(book);
    walk(book.zip, "xl/sharedStrings.xml", [&](QXmlStreamReader& xml) {
        if (xml.name() == u"si")
            book.sharedTexts.push_back(richText(xml).toStdString());
    });
    WorkbookSheet sheet;
    std::vector<std::string> names;
    for (const auto& [sheetName, path] : book.sheets) {
        names.push_back(sheetName);
        if (name.empty() ? holdsTable(sheet.grid) : lowerCase(sheetName) != lowerCase(name))
            continue;
        if (WorkbookSheet next = readSheet(book, sheetName, path); sheet.grid.rowCount() == 0 || holdsTable(next.grid))
            sheet = std::move(next);
    }
    sheet.names = std::move(names);
    if (sheet.name.empty() && !name.empty())
        refuse("sheet", msg("There is no sheet “%1”. The workbook has: %2.", name, joined(sheet.names, ", ")));
    return sheet;
}

} // namespace swarf
