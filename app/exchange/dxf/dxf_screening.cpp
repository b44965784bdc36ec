#include "exchange/dxf/dxf_screening.h"

#include "base/refusal.h"
#include "base/strings.h"
#include "exchange/files.h"

#include <QStringDecoder>

#include <algorithm>
#include <optional>
#include <vector>

namespace swarf {
namespace {

constexpr int startsRecord = 0;
constexpr int startsVariable = 9;
constexpr int layerName = 8;
constexpr int firstX = 10;
constexpr int bulge = 42;
constexpr int paperSpace = 67;
constexpr int vertexCount = 90;
constexpr int comment = 999;

struct Group {
    int code = 0;
    std::string value;
    int line = 0; ///< of the value
};

std::string textOfFile(const QByteArray& bytes)
{
    if (bytes.startsWith("AutoCAD Binary DXF"))
        refuse("file", msg("This is a binary DXF. Save it as an ASCII DXF."));
    if (bytes.startsWith("AC10"))
        refuse("file", msg("This is a DWG drawing. Save it as an ASCII DXF."));
    const bool wide =
        bytes.size() >= 4 && (bytes[0] == '\0') != (bytes[1] == '\0') && (bytes[2] == '\0') != (bytes[3] == '\0');
    return QStringConverter::encodingForData(bytes) || wide ? unicodeText(bytes) : bytes.toStdString();
}

class GroupReader {
public:
    explicit GroupReader(std::string_view text) : m_rest(text) {}

    /// The first group, which must open a section.
    Group first()
    {
        const std::size_t start = m_rest.find_first_not_of(" \t\r\n");
        if (start == std::string_view::npos)
            refuse("file", msg("The file is empty."));
        m_line = static_cast<int>(std::ranges::count(m_rest.substr(0, start), '\n'));
        m_rest.remove_prefix(start);
        const std::optional<Group> group = read();
        if (!group || group->code != startsRecord || group->value != "SECTION")
            refuse("file", msg("This is not a DXF drawing. Export it from the CAD program as an ASCII DXF."));
        return *group;
    }

    Group next()
    {
        const std::optional<Group> group = read();
        if (!group && m_rest.find_first_not_of(" \t\r\n") == std::string_view::npos)
            refuse("file",
                   msg("The DXF file breaks off at line %1, before its end mark. Copy or export it again.", m_line));
        if (!group)
            refuse("file", msg("The DXF file is damaged: line %1 should hold a group code.", m_line));
        return *group;
    }

private:
    std::string line()
    {
        const std::size_t end = std::min(m_rest.find_first_of("\r\n"), m_rest.size());
        std::string text = trimmed(m_rest.substr(0, end));
        m_rest.remove_prefix(end);
        // Some transfers turn CR LF into CR CR LF.
        for (const std::string_view ending : {"\r\r\n", "\r\n", "\r", "\n"}) {
            if (m_rest.starts_with(ending)) {
                m_rest.remove_prefix(ending.size());
                break;
            }
        }
        ++m_line;
        return text;
    }

    std::optional<Group> read()
    {
        Group group{comment};
        while (group.code == comment) {
            bool whole = false;
            group.code = QByteArray::fromStdString(line()).toInt(&whole);
            if (!whole || m_rest.empty())
                return std::nullopt;
            group.value = line();
        }
        group.line = m_line;
        return group;
    }

    std::string_view m_rest;
    int m_line = 0;
};

bool holdsNumber(int code)
{
    return (code >= firstX && code < vertexCount) || code == 210 || code == 220 || code == 230;
}

bool holdsName(int code)
{
    return code == 2 || code == 6 || code == layerName;
}

std::string checkedNumber(const Group& group)
{
    constexpr double largest = 1e9;
    bool sound = false;
    // Some programs write the decimal comma of their locale.
    const QByteArray number = QByteArray::fromStdString(group.value).replace(',', '.');
    const double value = number.toDouble(&sound);
    if (!sound || !(abs(value) <= largest))
        refuse("file", msg("The DXF file is damaged: “%1” in line %2 is not a usable number.",
                           QString::fromStdString(group.value).left(30).toStdString(), group.line));
    return QByteArray::number(value, 'g', 17).toStdString();
}

/// Before AutoCAD 2007 a name is in a code page, or escaped. It is only ever shown, so Latin-1 may stand in.
std::string nameInUtf8(const std::string& name)
{
    constexpr qsizetype longest = 255;
    const QByteArray bytes = QByteArray::fromStdString(name).left(4 * longest).replace('\0', ' ');
    QStringDecoder decode(QStringConverter::Utf8, QStringConverter::Flag::Stateless);
    QString text = decode(bytes);
    if (decode.hasError())
        text = QString::fromLatin1(bytes);
    for (qsizetype at = text.indexOf(u"\\U+"); at >= 0; at = text.indexOf(u"\\U+", at + 1)) {
        if (const ushort unit = text.mid(at + 3, 4).toUShort(nullptr, 16); unit >= 0x20)
            text.replace(at, 7, QChar(unit));
    }
    return text.left(longest).toStdString();
}

void append(std::string& text, int code, const std::string& value)
{
    text += std::to_string(code) + "\n" + value + "\n";
}

void appendRecord(std::string& text, const std::vector<Group>& record)
{
    constexpr std::string_view read[] = {"$INSUNITS", "LAYER",  "BLOCK",      "ENDBLK",   "INSERT", "LINE",
                                         "ARC",       "CIRCLE", "LWPOLYLINE", "POLYLINE", "VERTEX", "SEQEND"};
    const std::string& kind = record.front().value;
    const bool onlyNoticed = kind == "SPLINE" || kind == "ELLIPSE";
    if (!onlyNoticed && std::ranges::find(read, kind) == std::end(read))
        return;
    append(text, record.front().code, kind);
    const bool light = kind == "LWPOLYLINE";
    const auto vertices = std::ranges::count(record, firstX, &Group::code);
    if (light)
        append(text, vertexCount, std::to_string(vertices));
    bool inVertex = false;
    for (const Group& group : record) {
        inVertex = inVertex || group.code == firstX;
        if (holdsName(group.code))
            append(text, group.code, nameInUtf8(group.value));
        else if (onlyNoticed ? group.code == paperSpace
                             : holdsNumber(group.code) && !(light && group.code == bulge && !inVertex))
            append(text, group.code, checkedNumber(group));
    }
}

} // namespace

std::string screenedDxf(const QByteArray& bytes)
{
    const std::string source = textOfFile(bytes);
    GroupReader reader(source);
    std::string text;
    std::vector<Group> record{reader.first()};
    while (record.front().value != "EOF") {
        Group group = reader.next();
        if (group.code == startsRecord || group.code == startsVariable) {
            appendRecord(text, record);
            record.clear();
        }
        record.push_back(std::move(group));
    }
    append(text, startsRecord, "EOF");
    return text;
}

} // namespace swarf
