#include "parts/profile.h"

#include <algorithm>

namespace swarf {

Length Span::diameterAt(Length x) const
{
    return length() > 0_mm ? fromDiameter + (toDiameter - fromDiameter) * ((x - from) / length()) : fromDiameter;
}

Span Span::between(Length left, Length right) const
{
    left = std::max(left, from);
    right = std::min(right, to);
    return {left, right, diameterAt(left), diameterAt(right), maker};
}

Profile::Profile(Length from, Length to, Length diameter) : m_spans{{from, to, diameter, diameter}} {}

std::vector<Span> Profile::within(Length from, Length to) const
{
    std::vector<Span> pieces;
    for (const Span& span : m_spans) {
        if (const Span piece = span.between(from, to); piece.length() > sameWithin)
            pieces.push_back(piece);
    }
    return pieces;
}

Length Profile::largestIn(Length from, Length to) const
{
    Length most;
    for (const Span& span : within(from, to))
        most = std::max(most, span.largest());
    return most;
}

Length Profile::smallestIn(Length from, Length to) const
{
    std::optional<Length> least;
    for (const Span& span : within(from, to))
        least = std::min(least.value_or(span.smallest()), span.smallest());
    return least.value_or(0_mm);
}

Length Profile::meanDiameter() const
{
    Length mean;
    for (const Span& span : m_spans)
        mean += (span.fromDiameter + span.toDiameter) / 2 * (span.length() / (right() - left()));
    return mean;
}

void Profile::set(const Span& span)
{
    const Span piece = span.between(left(), right());
    if (piece.length() <= sameWithin)
        return;
    std::vector<Span> spans = within(left(), piece.from);
    spans.push_back(piece);
    std::ranges::copy(within(piece.to, right()), std::back_inserter(spans));
    m_spans = std::move(spans);
}

void Profile::reduceTo(const Span& span)
{
    cutTo(span, 1);
}

void Profile::enlargeTo(const Span& span)
{
    cutTo(span, -1);
}

void Profile::trim(Length from, Length to)
{
    if (std::vector<Span> kept = within(from, to); !kept.empty())
        m_spans = std::move(kept);
}

void Profile::cutTo(const Span& span, int sign)
{
    std::vector<Span> cuts;
    for (const Span& old : within(span.from, span.to)) {
        const Length atLeft = sign * (old.fromDiameter - span.diameterAt(old.from));
        const Length atRight = sign * (old.toDiameter - span.diameterAt(old.to));
        if (std::max(atLeft, atRight) <= sameWithin)
            continue;
        // Where the tool's path crosses the old surface, it cuts on one side only.
        const auto crossing = [&] { return old.from + old.length() * (atLeft / (atLeft - atRight)); };
        const Span cut =
            span.between(atLeft < -sameWithin ? crossing() : old.from, atRight < -sameWithin ? crossing() : old.to);
        if (!cuts.empty() && abs(cuts.back().to - cut.from) <= sameWithin)
            cuts.back() = span.between(cuts.back().from, cut.to);
        else
            cuts.push_back(cut);
    }
    for (const Span& cut : cuts)
        set(cut);
}

} // namespace swarf
