#include "parts/contour_features.h"

#include "parts/feature_editing.h"
#include "parts/profile.h"
#include "units/rounding.h"

#include <algorithm>

namespace swarf {
namespace {

/// Inches written to four decimals are up to 0.0013 mm out, twice that on a diameter.
constexpr Length drawingError = 0.004_mm;
constexpr Length longestChamfer = 4_mm;
constexpr Length widestGroove = 6_mm;
constexpr Angle widestChord = 15_deg;

/// To the hundredth that it was surely meant to be, or else to the micrometre.
double tidied(Length size)
{
    const double hundredths = std::round(size.value() * 100) / 100;
    return abs(hundredths - size.value()) < 0.0015 ? hundredths : std::round(size.value() * 1000) / 1000;
}

bool isLevel(const Span& span)
{
    return span.largest() - span.smallest() < drawingError;
}

class ContourReader {
public:
    ContourReader(bool internal, List& features, std::vector<Text>& remarks)
        : m_internal(internal), m_features(features), m_remarks(remarks)
    {
    }

    void read(const Path& contour)
    {
        for (std::size_t at = 1; at < contour.vertices.size(); ++at)
            addPiece(contour.vertices[at - 1], contour.vertices[at].at);
        const std::vector<Span> drawn = m_spans;
        std::vector<std::pair<FeatureType, Record>> details;
        for (std::size_t at = 0; at < drawn.size(); ++at) {
            if (const std::optional<Length> under = chamferedDiameter(drawn, at)) {
                const Angle angle = arcTan((drawn[at].largest() - drawn[at].smallest()) / 2 / drawn[at].length());
                details.emplace_back(FeatureType::Chamfer, sizesOf(drawn[at]));
                details.back().second.set("angle", std::round(10 * angle.value()) / 10);
                m_spans[at].fromDiameter = m_spans[at].toDiameter = *under;
            }
        }
        mergeLevels();
        for (std::size_t at = 1; at + 1 < m_spans.size(); ++at) {
            if (const std::optional<Length> surface = groovedDiameter(at)) {
                details.emplace_back(FeatureType::Groove, sizesOf(m_spans[at]));
                details.back().second.set("diameter", tidied(m_spans[at].fromDiameter));
                m_spans[at].fromDiameter = m_spans[at].toDiameter = *surface;
            }
        }
        mergeLevels();
        for (const Span& span : m_spans)
            addSurface(span);
        for (const auto& [type, sizes] : details)
            add(type, sizes);
    }

private:
    /// More metal is more.
    [[nodiscard]] Length metal(Length diameter) const { return m_internal ? -diameter : diameter; }

    void addLine(Point from, Point to)
    {
        if (Length(to.x - from.x) > drawingError)
            m_spans.push_back({Length(from.x), Length(to.x), Length(2 * from.y), Length(2 * to.y)});
    }

    void addPiece(const Vertex& from, Point to)
    {
        const Angle sweep = 4 * arcTan(from.bulge);
        if (abs(sweep) < 0.01_deg) {
            addLine(from.at, to);
            return;
        }
        const Point chord = to - from.at;
        const Length radius(chord.length() / 2 / sin(abs(sweep) / 2));
        const Length start(from.at.x);
        const bool small = Length(chord.x) <= longestChamfer && abs(sweep) < 100_deg;
        if (small && (sweep > 0_deg) != m_internal) {
            const double level = m_internal ? std::max(from.at.y, to.y) : std::min(from.at.y, to.y);
            addLine({from.at.x, level}, {to.x, level});
            m_remarks.push_back(msg("The fillet R%1 at %2 was taken as a sharp corner.", bare(radius), start));
            return;
        }
        const int chords = small ? 1 : roundUp(abs(sweep) / widestChord);
        const Point centre = (from.at + to) / 2 + chord.normal() * (0.5 * cos(sweep / 2) / sin(sweep / 2));
        for (int step = 0; step < chords; ++step)
            addLine(centre + (from.at - centre).rotated(sweep * step / chords),
                    centre + (from.at - centre).rotated(sweep * (step + 1) / chords));
        m_remarks.push_back(small ? msg("The radius R%1 at %2 was taken as a straight edge break.", bare(radius), start)
                                  : msg("The arc R%1 at %2 was taken as %3 tapers, up to %4 off it.", bare(radius),
                                        start, chords, Length(radius * (1 - cos(sweep / chords / 2)))));
    }

    /// A short slope that falls from a cylinder to a face.
    [[nodiscard]] std::optional<Length> chamferedDiameter(const std::vector<Span>& spans, std::size_t at) const
    {
        const Span& slope = spans[at];
        const Ratio rise = (slope.largest() - slope.smallest()) / 2 / slope.length();
        if (slope.length() > longestChamfer || rise < tan(14_deg) || rise > tan(76_deg))
            return std::nullopt;
        const Span* before = at > 0 ? &spans[at - 1] : nullptr;
        const Span* after = at + 1 < spans.size() ? &spans[at + 1] : nullptr;
        const bool rises = metal(slope.toDiameter) > metal(slope.fromDiameter);
        const auto [cylinder, beyond] = rises ? std::pair(after, before) : std::pair(before, after);
        const Length top = rises ? slope.toDiameter : slope.fromDiameter;
        if (cylinder == nullptr || !isLevel(*cylinder) || abs(cylinder->fromDiameter - top) > drawingError)
            return std::nullopt;
        return beyond == nullptr || isLevel(*beyond) ? std::optional(cylinder->fromDiameter) : std::nullopt;
    }

    /// A narrow dip between two cylinders is cut into the lower of them.
    [[nodiscard]] std::optional<Length> groovedDiameter(std::size_t at) const
    {
        const Span& dip = m_spans[at];
        const Span& lower =
            metal(m_spans[at - 1].toDiameter) < metal(m_spans[at + 1].fromDiameter) ? m_spans[at - 1] : m_spans[at + 1];
        const bool isGroove = isLevel(dip) && isLevel(lower) && dip.length() <= widestGroove &&
                              metal(lower.fromDiameter) > metal(dip.fromDiameter) + drawingError;
        return isGroove ? std::optional(lower.fromDiameter) : std::nullopt;
    }

    void mergeLevels()
    {
        std::vector<Span> merged;
        for (const Span& span : m_spans) {
            if (!merged.empty() && isLevel(span) && isLevel(merged.back()) &&
                abs(span.fromDiameter - merged.back().fromDiameter) < drawingError)
                merged.back().to = span.to;
            else if (merged.empty())
                merged.push_back(span);
            else
                merged.push_back({merged.back().to, span.to, span.fromDiameter, span.toDiameter});
        }
        m_spans = std::move(merged);
    }

    [[nodiscard]] static Record sizesOf(const Span& span)
    {
        const double length = std::round((tidied(span.to) - tidied(span.from)) * 1000) / 1000;
        return {{"start", tidied(span.from)}, {"length", length}};
    }

    void addSurface(const Span& span)
    {
        // A point is a taper to next to nothing.
        constexpr Length least = 0.01_mm;
        Record sizes = sizesOf(span);
        sizes.set("diameter", tidied(std::max(span.fromDiameter, least)));
        if (!isLevel(span)) {
            sizes.set("end_diameter", tidied(std::max(span.toDiameter, least)));
            add(FeatureType::Cone, sizes);
        } else if (span.largest() > least) {
            add(m_internal ? FeatureType::Bore : FeatureType::OuterCylinder, sizes);
        }
    }

    void add(FeatureType type, const Record& sizes)
    {
        Record feature = namedFeature(type, m_features);
        if (m_internal && type != FeatureType::Bore)
            feature.set("surface", "internal");
        feature.merge(sizes);
        m_features.emplace_back(std::move(feature));
    }

    bool m_internal;
    List& m_features;
    std::vector<Text>& m_remarks;
    std::vector<Span> m_spans;
};

} // namespace

void addContourFeatures(const Path& contour, bool internal, List& features, std::vector<Text>& remarks)
{
    ContourReader(internal, features, remarks).read(contour);
}

} // namespace swarf
