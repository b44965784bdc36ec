#include "exchange/library/library_file.h"

#include "base/refusal.h"
#include "exchange/files.h"
#include "exchange/json.h"
#include "exchange/library/camotics_tools.h"
#include "exchange/library/freecad_material.h"
#include "exchange/library/freecad_tools.h"
#include "exchange/library/fusion_tools.h"
#include "exchange/library/linuxcnc_tools.h"
#include "exchange/library/sheet_records.h"
#include "exchange/table/text_decoding.h"
#include "exchange/table/zip_archive.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace swarf {
namespace {

enum class Format : std::uint8_t { Spreadsheet, Json, LinuxCnc, MaterialCard };

Format formatOfName(const QString& path)
{
    const QString extension = QFileInfo(path).suffix().toLower();
    if (QStringList{"tools", "json", "fctl", "fctb", "camotics"}.contains(extension))
        return Format::Json;
    if (extension == u"tbl")
        return Format::LinuxCnc;
    return extension == u"fcmat" ? Format::MaterialCard : Format::Spreadsheet;
}

Format formatOf(const QString& path, const QByteArray& bytes)
{
    if (const Format named = formatOfName(path); named != Format::Spreadsheet)
        return named;
    constexpr qsizetype bytesJudged = 2000;
    static const QRegularExpression toolLine(QStringLiteral(R"(^T\d+ +P\d+ )"), QRegularExpression::MultilineOption);
    const QString start = QString::fromUtf8(bytes.left(bytesJudged)).trimmed();
    if (start.startsWith(u'{'))
        return Format::Json;
    if (start.contains(u"[FCMat]"))
        return Format::MaterialCard;
    return toolLine.match(start).hasMatch() ? Format::LinuxCnc : Format::Spreadsheet;
}

FoundRecords readJsonTools(std::string_view text, const QString& path, const ImportOptions& options)
{
    constexpr double shareOfParsing = 0.7;
    const Value file = parseJson(text, "file");
    const ImportProgress progress = partOfProgress(options.progress, shareOfParsing, 1);
    const auto isCamoticsTool = [](const Field& entry) { return entry.value.record().has("diameter"); };
    if (file["data"].isList())
        return readFusionTools(file["data"].list(), options.units, progress);
    if (file["parameter"].isRecord())
        return readFreeCadBit(file);
    if (file["tools"].isList() && !file.record().has("format"))
        return readFreeCadLibrary(file, path, progress);
    if (file["tools"].isRecord() || std::ranges::any_of(file.record(), isCamoticsTool))
        return readCamoticsTools(file);
    refuse("file", msg("The file is JSON, but not a tool library of Fusion, FreeCAD or CAMotics."));
}

void expectTable(const LibraryTable& table, std::string_view name)
{
    if (table.name != name)
        refuse("kind", msg("A file of this format belongs in “%1”, not in “%2”.", name, table.name));
}

} // namespace

FoundRecords readLibraryFile(const QString& path, const LibraryTable& table, const ImportOptions& options)
{
    QByteArray bytes = readFile(path);
    Format format = formatOf(path, bytes);
    if (ZipArchive::recognises(bytes)) {
        std::optional<QByteArray> packed = ZipArchive(bytes).read(QStringLiteral("tools.json"));
        if (!packed && format != Format::Spreadsheet)
            refuse("file", msg("The file is a zip archive, but not a Fusion library: it holds no “tools.json”."));
        if (packed) {
            bytes = std::move(*packed);
            format = Format::Json;
        }
    }
    if (format == Format::Spreadsheet)
        return readSpreadsheet(bytes, table, options);

    expectTable(table, format == Format::MaterialCard ? "materials" : "tools");
    std::vector<Text> remarks;
    bytes = decodedText(bytes, options.table.encoding, remarks);
    if (bytes.startsWith("\xEF\xBB\xBF"))
        bytes.remove(0, 3);
    const std::string_view text(bytes.constData(), static_cast<std::size_t>(bytes.size()));
    FoundRecords found = format == Format::Json       ? readJsonTools(text, path, options)
                         : format == Format::LinuxCnc ? readLinuxCncTools(text, options.units)
                                                      : readFreeCadMaterial(text);
    for (const Text& remark : remarks)
        found.notes.push_back({0, remark});
    return found;
}

const LibraryTable& tableForFile(const QString& path, const LibraryTable& otherwise)
{
    const Format format = formatOfName(path);
    if (format == Format::Spreadsheet)
        return otherwise;
    return libraryTable(format == Format::MaterialCard ? "materials" : "tools");
}

} // namespace swarf
