#include "exchange/dxf/dxf_reader.h"

#include "base/refusal.h"
#include "base/strings.h"
#include "exchange/dxf/dxf_screening.h"
#include "units/rounding.h"

#include <dxflib/dl_creationadapter.h>
#include <dxflib/dl_dxf.h>

#include <map>
#include <set>
#include <sstream>

namespace swarf {
namespace {

/// A few nested blocks can stand for more lines than any memory holds.
constexpr std::size_t mostPlacedItems = 1000000;
constexpr int deepestNesting = 64;

/// By the code of $INSUNITS.
std::optional<Length> unitOfCode(int code)
{
    const std::map<int, Length> units{{1, oneInch},   {2, 12 * oneInch},  {4, 1_mm},          {5, 10_mm},
                                      {6, 1000_mm},   {8, oneInch / 1e6}, {9, oneInch / 1e3}, {10, 36 * oneInch},
                                      {13, 0.001_mm}, {14, 100_mm}};
    const auto found = units.find(code);
    return found == units.end() ? std::nullopt : std::optional(found->second);
}

struct Insertion {
    DL_InsertData data;
    std::string layer;
    double mirror = 1;
};

struct Block {
    Point base;
    std::vector<DxfCurve> curves;
    std::vector<Insertion> insertions;
};

struct Layer {
    std::string lineType;
    bool visible = true;
};

class Collector final : public DL_CreationAdapter {
public:
    void setVariableInt(const std::string& /*name*/, int value, int /*code*/) override { m_unit = unitOfCode(value); }

    void addLayer(const DL_LayerData& data) override
    {
        constexpr int frozen = 1;
        const bool hidden = data.off || attributes.getColor() < 0 || (data.flags & frozen) != 0;
        m_layers[lowerCase(data.name)] = {lowerCase(attributes.getLinetype()), !hidden};
    }

    void addBlock(const DL_BlockData& data) override
    {
        m_open = &m_blocks[lowerCase(data.name)];
        m_open->base = {data.bpx, data.bpy};
    }

    void endBlock() override { m_open = &m_model; }

    void addInsert(const DL_InsertData& data) override
    {
        if (!attributes.isInPaperSpace())
            m_open->insertions.push_back({data, attributes.getLayer(), mirror()});
    }

    void addLine(const DL_LineData& data) override { add(Path::line({data.x1, data.y1}, {data.x2, data.y2})); }
    void addCircle(const DL_CircleData& data) override
    {
        add(Path::circle({data.cx, data.cy}, data.radius).scaled(mirror(), 1));
    }
    void addSpline(const DL_SplineData& /*data*/) override { add({}); }
    void addEllipse(const DL_EllipseData& /*data*/) override { add({}); }

    void addArc(const DL_ArcData& data) override
    {
        const Angle from(data.angle1);
        const Angle turn(data.angle2 - data.angle1);
        const Angle sweep = turn - 360_deg * (roundUp(turn / 360_deg) - 1);
        const Point centre(data.cx, data.cy);
        const Path minor =
            Path::polyline({centre + polar(data.radius, from)}).arcTo(centre + polar(data.radius, from + sweep), sweep);
        add((exceeds(sweep, 180_deg) ? Path::arc(centre, data.radius, from, from + sweep) : minor).scaled(mirror(), 1));
    }

    void addPolyline(const DL_PolylineData& data) override
    {
        constexpr int closed = 1;
        constexpr int splineFitted = 4;
        constexpr int spatial = 8;
        constexpr int mesh = 16 | 64;
        m_polylineMirror = (data.flags & spatial) != 0 ? 1 : mirror();
        m_inPolyline =
            (data.flags & mesh) == 0 && add({.closed = (data.flags & closed) != 0}) && (data.flags & splineFitted) == 0;
    }

    void addVertex(const DL_VertexData& data) override
    {
        if (m_inPolyline && !m_open->curves.empty())
            m_open->curves.back().path.vertices.push_back(
                {{m_polylineMirror * data.x, data.y}, m_polylineMirror * data.bulge});
    }

    DxfDrawing drawing()
    {
        DxfDrawing result{curvesOf(m_model, 0), m_unit};
        for (DxfCurve& curve : result.curves) {
            const Layer& layer = m_layers[lowerCase(curve.layer)];
            curve.visible = layer.visible;
            if (curve.lineType == "bylayer" || curve.lineType == "byblock")
                curve.lineType = layer.lineType;
        }
        return result;
    }

private:
    /// What was mirrored in a CAD program is often stored as seen from behind.
    double mirror() { return getExtrusion()->getDirection()[2] < 0 ? -1 : 1; }

    bool add(const Path& path)
    {
        m_inPolyline = false;
        if (attributes.isInPaperSpace())
            return false;
        m_open->curves.push_back({path, attributes.getLayer(), lowerCase(attributes.getLinetype())});
        return true;
    }

    void count(std::size_t items, int depth)
    {
        m_placed += items;
        if (m_placed > mostPlacedItems || depth > deepestNesting)
            refuse("file",
                   msg("The drawing’s blocks pass the limit of %1 points or %2 levels. Export only the contour.",
                       mostPlacedItems, deepestNesting));
    }

    void place(const Insertion& insertion, Point offset, int depth, std::vector<DxfCurve>& curves)
    {
        const DL_InsertData& data = insertion.data;
        const Block& block = m_blocks[lowerCase(data.name)];
        count(1, depth);
        for (DxfCurve& curve : curvesOf(block, depth + 1)) {
            count(1 + curve.path.vertices.size(), depth);
            const Path turned =
                curve.path.moved(-block.base).scaled(data.sx, data.sy).moved(offset).rotated(Angle(data.angle));
            curve.path = nearlyEqual(abs(data.sx), abs(data.sy))
                             ? turned.moved({data.ipx, data.ipy}).scaled(insertion.mirror, 1)
                             : Path();
            if (curve.layer == "0")
                curve.layer = insertion.layer;
            curves.push_back(std::move(curve));
        }
    }

    std::vector<DxfCurve> curvesOf(const Block& block, int depth)
    {
        std::vector<DxfCurve> curves = block.curves;
        for (const Insertion& insertion : block.insertions) {
            for (int row = 0; row < std::max(1, insertion.data.rows); ++row) {
                for (int column = 0; column < std::max(1, insertion.data.cols); ++column)
                    place(insertion, {column * insertion.data.colSp, row * insertion.data.rowSp}, depth, curves);
            }
        }
        return curves;
    }

    std::optional<Length> m_unit;
    std::map<std::string, Layer> m_layers;
    std::map<std::string, Block> m_blocks;
    Block m_model;
    Block* m_open = &m_model;
    bool m_inPolyline = false;
    double m_polylineMirror = 1;
    std::size_t m_placed = 0;
};

} // namespace

std::vector<std::string> DxfDrawing::layers() const
{
    std::set<std::string> seen;
    std::vector<std::string> names;
    for (const DxfCurve& curve : curves) {
        if (seen.insert(lowerCase(curve.layer)).second)
            names.push_back(curve.layer);
    }
    return names;
}

DxfDrawing readDxf(const QByteArray& bytes)
{
    std::istringstream stream(screenedDxf(bytes));
    Collector collector;
    DL_Dxf().in(stream, &collector);
    DxfDrawing drawing = collector.drawing();
    if (drawing.curves.empty())
        refuse("file", msg("The drawing is empty: its model space has no lines, arcs or polylines."));
    return drawing;
}

} // namespace swarf
