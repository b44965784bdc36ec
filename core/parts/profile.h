#pragma once

#include "units/quantity.h"

#include <optional>
#include <vector>

namespace swarf {

/// A straight piece of a turned outline: a cylinder or a cone.
struct Span {
    Length from;
    Length to;
    Length fromDiameter;
    Length toDiameter;
    /// What made it. In a part's shape the index of a feature; in a workpiece the operation that last cut it.
    std::optional<std::size_t> maker;

    [[nodiscard]] Length length() const { return to - from; }
    [[nodiscard]] Length diameterAt(Length x) const;
    [[nodiscard]] Length largest() const { return std::max(fromDiameter, toDiameter); }
    [[nodiscard]] Length smallest() const { return std::min(fromDiameter, toDiameter); }
    [[nodiscard]] Span between(Length left, Length right) const;
};

/// Diameter against position along the axis, as spans that join from left to right. Solid is an inside of ⌀0.
class Profile {
public:
    Profile() = default;
    Profile(Length from, Length to, Length diameter);

    [[nodiscard]] const std::vector<Span>& spans() const { return m_spans; }
    [[nodiscard]] Length left() const { return m_spans.empty() ? Length() : m_spans.front().from; }
    [[nodiscard]] Length right() const { return m_spans.empty() ? Length() : m_spans.back().to; }

    /// The spans within a stretch, cut to it. One that only touches it does not count.
    [[nodiscard]] std::vector<Span> within(Length from, Length to) const;
    /// Both are 0 for a stretch that lies outside the profile.
    [[nodiscard]] Length largestIn(Length from, Length to) const;
    [[nodiscard]] Length smallestIn(Length from, Length to) const;
    [[nodiscard]] Length largest() const { return largestIn(left(), right()); }
    [[nodiscard]] Length meanDiameter() const;

    /// Puts `span` in place of what is there.
    void set(const Span& span);
    /// Likewise, but only where that makes the profile smaller, as turning does; or larger, as boring does.
    void reduceTo(const Span& span);
    void enlargeTo(const Span& span);
    /// Keeps only this stretch.
    void trim(Length from, Length to);

private:
    void cutTo(const Span& span, int sign);

    std::vector<Span> m_spans;
};

/// Positions and sizes closer than this are the same.
inline constexpr Length sameWithin(1e-4);

} // namespace swarf
