#include "exchange/dxf/dxf_writer.h"

#include "base/markup.h"
#include "base/refusal.h"
#include "diagram/path_chain.h"
#include "exchange/files.h"

#include <QFile>
#include <QTemporaryDir>

#include <dxflib/dl_dxf.h>

#include <map>
#include <numeric>

namespace swarf {
namespace {

constexpr int byLayer = 256;
constexpr int lineWeightByLayer = -1;

struct Layer {
    const char* name;
    const char* lineType;
    int colour;     ///< in AutoCAD's index
    int lineWeight; ///< in hundredths of a mm
};

constexpr Layer outlineLayer{"OUTLINE", "CONTINUOUS", 7, 50};
constexpr Layer thinLayer{"THIN", "CONTINUOUS", 7, 25};
constexpr Layer centreLayer{"CENTRE", "CENTER", 1, 25};
constexpr Layer hiddenLayer{"HIDDEN", "DASHED", 6, 25};
constexpr Layer constructionLayer{"CONSTRUCTION", "PHANTOM", 8, 18};
constexpr Layer hatchLayer{"HATCH", "CONTINUOUS", 8, 18};
constexpr Layer dimensionLayer{"DIMENSIONS", "CONTINUOUS", 3, 18};
constexpr Layer textLayer{"TEXT", "CONTINUOUS", 7, 25};
constexpr Layer allLayers[] = {{"0", "CONTINUOUS", 7, 25}, outlineLayer, thinLayer,      centreLayer, hiddenLayer,
                               constructionLayer,          hatchLayer,   dimensionLayer, textLayer};

const Layer& layerOf(Pen pen)
{
    switch (pen) {
    case Pen::Outline:
    case Pen::Bold:
        return outlineLayer;
    case Pen::Thin:
        return thinLayer;
    case Pen::Centre:
        return centreLayer;
    case Pen::Hidden:
        return hiddenLayer;
    case Pen::Hatch:
        return hatchLayer;
    case Pen::Dimension:
        return dimensionLayer;
    default:
        return constructionLayer;
    }
}

/// In ASCII, with whatever a CAD program would take for a control code made literal.
std::string dxfText(const std::string& marked)
{
    QString plain;
    for (const TextRun& run : runsOf(marked)) {
        if (run.script != Script::Normal)
            plain += run.script == Script::Sub ? u'_' : u'^';
        plain += QString::fromStdString(run.words);
    }
    const bool percentCodes = plain.contains(u"%%") || plain.contains(u"%⌀") || plain.contains(u"%°");
    std::string text;
    for (const QChar letter : plain) {
        const char16_t unit = letter.unicode();
        if (unit == u'⌀')
            text += "%%c";
        else if (unit == u'°')
            text += "%%d";
        else if (unit == u'%' && percentCodes)
            text += "%%%";
        else if (unit == u'^')
            text += "^ ";
        else if (unit < u' ' || unit > u'~' || unit == u'\\')
            text += QString::asprintf("\\U+%04X", static_cast<unsigned>(unit)).toStdString();
        else
            text += static_cast<char>(unit);
    }
    return text;
}

/// A wire-EDM program stumbles over a piece of no length.
Path withoutRepeatedCorners(const Path& path)
{
    constexpr double sameCorner = 1e-7;
    Path clean{.closed = path.closed};
    for (const Path& piece : piecesOf(path, sameCorner))
        clean.append(piece);
    if (clean.closed && !clean.vertices.empty())
        clean.vertices.pop_back();
    return clean;
}

Box extentOf(const PicturePanel& view)
{
    Box box;
    for (const Stroke& stroke : view.strokes)
        box.include(stroke.path.bounds());
    for (const Caption& caption : view.captions)
        box.include(caption.box);
    return box.empty() ? Box{{}, {}} : box;
}

/// dxflib leaves out which dictionary owns each object, and a strict reader then has to repair the file.
QByteArray withOwners(const QByteArray& file)
{
    const qsizetype start = file.indexOf('\n', file.lastIndexOf("\nOBJECTS") + 1) + 1;
    const QByteArrayList lines = file.mid(start).split('\n');
    std::map<QByteArray, QByteArray> owners;
    QByteArray handle;
    for (qsizetype index = 0; index + 1 < lines.size(); index += 2) {
        const int code = lines[index].trimmed().toInt();
        if (code == 5)
            handle = lines[index + 1];
        if (code == 350)
            owners[lines[index + 1]] = handle;
    }
    const QByteArray ending = lines.front().endsWith('\r') ? "\r\n" : "\n";
    QByteArray owned = file.left(start);
    for (qsizetype index = 0; index + 1 < lines.size(); index += 2) {
        owned += lines[index] + '\n' + lines[index + 1] + '\n';
        if (lines[index].trimmed() == "5" && owners.contains(lines[index + 1]))
            owned += "330" + ending + owners[lines[index + 1]] + '\n';
    }
    return owned;
}

class Writer {
public:
    explicit Writer(const QString& path) : m_out(m_dxf.out(QFile::encodeName(path).constData(), DL_Codes::AC1015))
    {
        if (!m_out)
            refuse("output", msg("The DXF cannot be written: there is no room for a temporary file."));
    }

    void begin(const Box& extent)
    {
        writeHeader(extent);
        writeTables();
        m_out->sectionBlocks();
        for (const char* name : {"*Model_Space", "*Paper_Space", "*Paper_Space0"}) {
            m_dxf.writeBlock(*m_out, DL_BlockData(name, 0, 0, 0, 0));
            m_dxf.writeEndBlock(*m_out, name);
        }
        m_out->sectionEnd();
        m_out->sectionEntities();
    }

    void add(const PicturePanel& view, Point offset)
    {
        for (const Stroke& stroke : view.strokes) {
            if (stroke.style.pen != Pen::None)
                addPath(withoutRepeatedCorners(stroke.path.moved(offset)), stroke.style, view.textHeight);
        }
        constexpr double capitalHeight = 0.7;
        constexpr int centred = 1;
        constexpr int middle = 2;
        for (const Caption& caption : view.captions) {
            const Point at = caption.box.centre() + offset;
            m_dxf.writeText(*m_out,
                            DL_TextData(at.x, at.y, 0, at.x, at.y, 0, capitalHeight * view.textHeight, 1, 0, centred,
                                        middle, dxfText(caption.marked), "Standard", caption.upright ? pi / 2 : 0),
                            DL_Attributes(textLayer.name, byLayer, lineWeightByLayer, "BYLAYER", 1.0));
        }
    }

    void end()
    {
        m_out->sectionEnd();
        m_dxf.writeObjects(*m_out);
        m_dxf.writeObjectsEnd(*m_out);
        m_out->dxfEOF();
        m_out->close();
    }

private:
    /// dxflib's own header promises that no handle is above FFFF.
    void writeHeader(const Box& extent)
    {
        constexpr int millimetres = 4;
        m_out->sectionHeader();
        m_out->dxfString(9, "$ACADVER");
        m_out->dxfString(1, "AC1015");
        m_out->dxfString(9, "$HANDSEED");
        m_out->dxfHex(5, 0xFFFFFF);
        m_out->dxfString(9, "$INSUNITS");
        m_out->dxfInt(70, millimetres);
        m_out->dxfString(9, "$MEASUREMENT");
        m_out->dxfInt(70, 1);
        m_out->dxfString(9, "$EXTMIN");
        m_out->coord(10, extent.low.x, extent.low.y);
        m_out->dxfString(9, "$EXTMAX");
        m_out->coord(10, extent.high.x, extent.high.y);
        m_out->sectionEnd();
    }

    /// Dashes and, negative, gaps, in text heights.
    void writeLineType(const char* name, std::vector<double> pattern)
    {
        const double length = std::transform_reduce(pattern.begin(), pattern.end(), 0.0, std::plus(),
                                                    [](double each) { return abs(each); });
        m_dxf.writeLinetype(*m_out,
                            DL_LinetypeData(name, name, 0, static_cast<int>(pattern.size()), length, pattern.data()));
    }

    void writeTables()
    {
        m_out->sectionTables();
        m_dxf.writeVPort(*m_out);
        m_out->tableLinetypes(6);
        for (const char* name : {"BYBLOCK", "BYLAYER", "CONTINUOUS"})
            writeLineType(name, {});
        writeLineType("CENTER", {2, -0.3, 0.3, -0.3});
        writeLineType("DASHED", {0.7, -0.3});
        writeLineType("PHANTOM", {1.5, -0.25, 0.25, -0.25, 0.25, -0.25});
        m_out->tableEnd();
        m_out->tableLayers(static_cast<int>(std::size(allLayers)));
        for (const Layer& layer : allLayers)
            m_dxf.writeLayer(*m_out, DL_LayerData(layer.name, 0),
                             DL_Attributes("", layer.colour, layer.lineWeight, layer.lineType, 1.0));
        m_out->tableEnd();
        m_out->tableStyle(1);
        m_dxf.writeStyle(*m_out, DL_StyleData("Standard", 0, 0, 1, 0, 0, 2.5, "DejaVuSans.ttf", ""));
        m_out->tableEnd();
        m_dxf.writeView(*m_out);
        m_dxf.writeUcs(*m_out);
        m_out->tableAppid(1);
        m_dxf.writeAppid(*m_out, "ACAD");
        m_out->tableEnd();
        m_dxf.writeDimStyle(*m_out, 2.5, 1.25, 0.625, 0.625, 2.5);
        m_dxf.writeBlockRecord(*m_out);
        m_out->tableEnd();
        m_out->sectionEnd();
    }

    void addPath(const Path& path, Style style, double textHeight)
    {
        constexpr int blue = 5;
        const std::vector<Vertex>& corners = path.vertices;
        if (corners.size() < 2)
            return;
        const DL_Attributes look(layerOf(style.pen).name, style.ink == Ink::Tool ? blue : byLayer, lineWeightByLayer,
                                 "BYLAYER", textHeight);
        const Point first = corners.front().at;
        const Point last = corners.back().at;
        const bool pair = corners.size() == 2;
        if (pair && !path.closed && corners[0].bulge == 0) {
            m_dxf.writeLine(*m_out, DL_LineData(first.x, first.y, 0, last.x, last.y, 0), look);
        } else if (pair && path.closed && abs(corners[0].bulge * corners[1].bulge - 1) < 1e-12) {
            const Point centre =
                (first + last) / 2 + (last - first).normal() * ((1 / corners[0].bulge - corners[0].bulge) / 4);
            m_dxf.writeCircle(*m_out, DL_CircleData(centre.x, centre.y, 0, (first - centre).length()), look);
        } else if (corners.size() == 3 && style.pen == Pen::Dimension && style.fill == Fill::Solid) {
            const Point second = corners[1].at;
            m_dxf.writeSolid(
                *m_out, DL_SolidData(first.x, first.y, 0, second.x, second.y, 0, last.x, last.y, 0, last.x, last.y, 0),
                look);
        } else {
            m_dxf.writePolyline(*m_out, DL_PolylineData(static_cast<int>(corners.size()), 0, 0, path.closed ? 1 : 0),
                                look);
            for (const Vertex& corner : corners)
                m_dxf.writeVertex(*m_out, DL_VertexData(corner.at.x, corner.at.y, 0, corner.bulge));
            m_dxf.writePolylineEnd(*m_out);
        }
    }

    DL_Dxf m_dxf;
    std::unique_ptr<DL_WriterA> m_out;
};

} // namespace

QByteArray writeDxf(const std::vector<PicturePanel>& views)
{
    constexpr double grid = 10;
    constexpr double largest = 1e15;
    Box whole;
    std::vector<Point> offsets;
    for (const PicturePanel& view : views) {
        const Box box = extentOf(view);
        if (!Box::around({}, {largest, largest}).contains(box))
            refuse("output", msg("The drawing is too large for a DXF. Check the inputs."));
        const double shift =
            whole.empty() ? 0 : grid * std::ceil((whole.high.x + 2 * view.textHeight - box.low.x) / grid);
        offsets.emplace_back(shift, 0.0);
        whole.include(Box{box.low + offsets.back(), box.high + offsets.back()});
    }

    // dxflib writes only to a file, and does not report a failed write.
    const QTemporaryDir folder;
    const QString path = folder.filePath(QStringLiteral("drawing.dxf"));
    Writer writer(path);
    writer.begin(whole);
    for (std::size_t index = 0; index < views.size(); ++index)
        writer.add(views[index], offsets[index]);
    writer.end();
    const QByteArray bytes = readFile(path);
    if (!bytes.right(8).trimmed().endsWith("EOF"))
        refuse("output", msg("The DXF cannot be written: there is no room for a temporary file."));
    return withOwners(bytes);
}

} // namespace swarf
