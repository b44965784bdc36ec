#include "exchange/dxf/dxf_contour.h"

#include "base/refusal.h"
#include "base/strings.h"
#include "diagram/path_chain.h"
#include "units/rounding.h"

namespace swarf {
namespace {

/// In mm. Ends this near are one corner: inches written to four decimals are 0.0025 mm apart.
constexpr double joinTolerance = 0.005;

bool mentions(const std::string& name, std::initializer_list<std::string_view> words)
{
    const std::string lower = lowerCase(name);
    return std::ranges::any_of(words, [&](std::string_view word) { return lower.find(word) != std::string::npos; });
}

bool isCentreLine(const DxfCurve& curve)
{
    return mentions(curve.layer, {"centre", "center", "axis", "achse", "mittel"}) ||
           mentions(curve.lineType, {"centre", "center", "dashdot", "iso04", "iso08", "mitte"});
}

bool isOutline(const DxfCurve& curve)
{
    return curve.visible && !isCentreLine(curve) &&
           !mentions(curve.lineType, {"dash", "dot", "hidden", "phantom", "iso"}) &&
           !mentions(curve.layer,
                     {"dim", "hatch", "text", "hidden", "construction", "defpoints", "border", "frame", "title"});
}

Length unitOf(const DxfDrawing& drawing, const DxfContourOptions& options, std::vector<Text>& remarks)
{
    if (options.unit)
        return *options.unit;
    if (!drawing.unit)
        remarks.push_back(msg("The file names no unit, and was read in millimetres."));
    else if (*drawing.unit == oneInch)
        remarks.push_back(msg("The file is in inches, and was converted."));
    else if (*drawing.unit != 1_mm)
        remarks.push_back(msg("One unit of the file is %1, and was converted.", *drawing.unit));
    return drawing.unit.value_or(1_mm);
}

double axisOf(const DxfDrawing& drawing, const DxfContourOptions& options, std::vector<Text>& remarks)
{
    if (options.axis)
        return *options.axis;
    Box longest{{}, {}};
    for (const DxfCurve& curve : drawing.curves) {
        const Box box = curve.visible && isCentreLine(curve) ? curve.path.bounds() : Box();
        if (!box.empty() && box.height() < 1e-6 * box.width() && box.width() > longest.width())
            longest = box;
    }
    remarks.push_back(longest.width() > 0 ? msg("The centre line at y = %1 was taken as the axis.", longest.low.y)
                                          : msg("The drawing has no centre line, so y = 0 was taken as the axis."));
    return longest.low.y;
}

/// Between the file's coordinates and mm from the axis.
struct Frame {
    double scale = 1;
    double axis = 0;
    double side = 1;

    [[nodiscard]] Path fromFile(const Path& path) const { return path.moved({0, -axis}).scaled(scale, side * scale); }
    [[nodiscard]] Text inFile(Point point) const
    {
        const auto shown = [](double value) {
            return Text::verbatim(QByteArray::number(std::round(value * 1e4) / 1e4 + 0.0, 'g', 12).toStdString());
        };
        return notation("(%1, %2)", shown(point.x / scale), shown(axis + side * point.y / scale));
    }
};

Text layerList(const DxfDrawing& drawing)
{
    return Text::verbatim(shortened(joined(drawing.layers(), ", "), 200));
}

std::vector<Path> piecesToRead(const DxfDrawing& drawing, const std::string& layer, const Frame& frame)
{
    std::vector<Path> pieces;
    for (const DxfCurve& curve : drawing.curves) {
        if (layer.empty() ? !isOutline(curve) : lowerCase(curve.layer) != lowerCase(layer))
            continue;
        if (curve.path.vertices.empty())
            refuse("file",
                   msg("Layer “%1” has a spline, an ellipse or a stretched block. Convert it to lines and arcs.",
                       curve.layer));
        for (Path& piece : piecesOf(frame.fromFile(curve.path), joinTolerance))
            pieces.push_back(std::move(piece));
    }
    if (pieces.empty() && !layer.empty())
        refuse("layer", msg("There are no lines on a layer “%1”. The layers are: %2.", layer, layerList(drawing)));
    if (pieces.empty())
        refuse("layer", msg("The drawing seems to have only annotation. Choose the contour’s layer from: %1.",
                            layerList(drawing)));
    return pieces;
}

bool risesAboveAxis(const Path& piece)
{
    return piece.bounds().high.y > joinTolerance;
}

/// The outer or inner side of a closed section, without its two end faces.
Path sideOf(const Path& loop, bool inner)
{
    double doubleArea = 0;
    const std::vector<Point> points = loop.flattened();
    for (std::size_t index = 1; index < points.size(); ++index)
        doubleArea += cross(points[index - 1], points[index]);
    // Clockwise, the way from the left end to the right one is the outer.
    const Path turned = (doubleArea < 0) != inner ? loop : loop.reversed();
    const auto endAt = [&](double way) {
        const double extreme =
            way * std::ranges::max(turned.vertices, {}, [&](const Vertex& each) { return way * each.at.x; }).at.x;
        const auto rank = [&](const Vertex& each) {
            return std::pair(way * each.at.x > extreme - joinTolerance, inner ? -each.at.y : each.at.y);
        };
        return static_cast<std::size_t>(std::ranges::max_element(turned.vertices, {}, rank) - turned.vertices.begin());
    };
    const std::size_t last = endAt(1);
    Path side;
    for (std::size_t index = endAt(-1); index != last; index = (index + 1) % turned.vertices.size())
        side.vertices.push_back(turned.vertices[index]);
    return side.lineTo(turned.vertices[last].at);
}

[[noreturn]] void refuseBreak(Point end, Point start, const Frame& frame)
{
    if (start.x < end.x - joinTolerance || (start - end).length() <= joinTolerance)
        refuse("file",
               msg("The drawing has more than one contour near %1. Put the one that you want on a layer of its own.",
                   frame.inFile(start)));
    refuse("file", msg("The contour is open: there is a gap of %1 between %2 and %3. Join the ends in the CAD program.",
                       Length((start - end).length()), frame.inFile(end), frame.inFile(start)));
}

/// Left to right, stepping from one to the next only along a face that the drawing has.
Path joinedAtShoulders(std::vector<Path> chains, const std::vector<Box>& faces, const Frame& frame)
{
    for (Path& chain : chains) {
        if (chain.vertices.front().at.x > chain.vertices.back().at.x)
            chain = chain.reversed();
    }
    std::ranges::sort(chains, {},
                      [](const Path& chain) { return chain.vertices.front().at.x + chain.vertices.back().at.x; });
    Path whole = chains.front();
    for (auto chain = chains.begin() + 1; chain != chains.end(); ++chain) {
        const Point end = whole.vertices.back().at;
        const Point start = chain->vertices.front().at;
        const Box step = Path::line(end, start).bounds();
        if (std::ranges::none_of(faces, [&](const Box& face) { return face.grown(joinTolerance).contains(step); }))
            refuseBreak(end, start, frame);
        chain->vertices.front().at.x = end.x;
        whole.append(*chain);
    }
    return whole;
}

Path upperContour(const std::vector<Path>& pieces, bool inner, const Frame& frame)
{
    std::vector<Path> surfaces;
    std::vector<Box> faces;
    for (const Path& piece : pieces) {
        const Box box = piece.bounds();
        if (!risesAboveAxis(piece))
            continue;
        if (box.width() <= joinTolerance && box.low.y <= joinTolerance)
            faces.push_back(box);
        else if (box.low.y < -joinTolerance)
            refuse("file",
                   msg("The contour crosses the axis near %1. Draw the part along x, and give the y of its axis.",
                       frame.inFile({box.centre().x, 0.0})));
        else
            surfaces.push_back(piece);
    }
    std::vector<Path> chains = chained(surfaces, joinTolerance);
    if (chains.empty())
        refuse("file", msg("The drawing has no contour beside its axis. Draw the part along x."));
    for (Path& chain : chains) {
        if (chain.closed)
            chain = sideOf(chain, inner);
    }
    return joinedAtShoulders(std::move(chains), faces, frame);
}

/// Squares the shoulders that are square within the tolerance, and refuses a contour that runs back.
Path tidied(const Path& contour, const Frame& frame)
{
    Path path = Path::polyline({contour.vertices.front().at});
    for (const Path& piece : piecesOf(contour, 0)) {
        const Point from = path.vertices.back().at;
        const Angle sweep = 4 * arcTan(piece.vertices.front().bulge);
        Point to = piece.vertices.back().at;
        if (to.x < from.x - joinTolerance || exceeds(abs(sweep), 180.01_deg))
            refuse("file",
                   msg("The contour turns back at %1. It is undercut there, or is an outline that was left open.",
                       frame.inFile(from)));
        if (to.x < from.x + joinTolerance / 5)
            to.x = from.x;
        path.arcTo(to, std::clamp(sweep, -180_deg, 180_deg));
    }
    return path.moved({-path.vertices.front().at.x, 0});
}

} // namespace

List DxfContour::rows() const
{
    const auto clean = [](double millimetres) { return std::round(millimetres * 1e9) / 1e9; };
    List corners;
    for (std::size_t index = 0; index < path.vertices.size(); ++index) {
        const Point at = path.vertices[index].at;
        Record corner{{"position", clean(at.x)}, {"diameter", clean(2 * at.y)}};
        const Vertex before = index > 0 ? path.vertices[index - 1] : Vertex();
        if (abs(before.bulge) > 1e-7)
            corner.set("arc_radius", clean(-(at - before.at).length() * (before.bulge + 1 / before.bulge) / 4));
        corners.emplace_back(std::move(corner));
    }
    return corners;
}

DxfContour turnedContour(const DxfDrawing& drawing, const DxfContourOptions& options)
{
    DxfContour contour;
    Frame frame{unitOf(drawing, options, contour.remarks).value(), axisOf(drawing, options, contour.remarks)};
    std::vector<Path> pieces = piecesToRead(drawing, options.layer, frame);
    if (std::ranges::none_of(pieces, risesAboveAxis)) {
        frame.side = -1;
        pieces = piecesToRead(drawing, options.layer, frame);
    }
    contour.path = tidied(upperContour(pieces, options.inner, frame), frame);
    if (contour.path.bounds().width() <= joinTolerance)
        refuse("file", msg("The contour has no length along x. Draw the part with its axis level."));
    return contour;
}

} // namespace swarf
