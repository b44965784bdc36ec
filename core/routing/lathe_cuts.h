#pragma once

#include "routing/draft.h"

namespace swarf {

/// One cylinder or cone of the part, outside or inside, and how it is made.
struct Surface {
    Span span;
    std::optional<std::size_t> feature; ///< empty for a surface that is only implied, or that the other end completes
    Text name;
    Chain chain;
    Roughness roughness;
    bool leftToGroove = false;
};

/// The surfaces that one clamping cuts, outside or inside, from the farthest to the one at the tool's end.
class LatheCuts {
public:
    /// `from` and `to` bound what this clamping cuts. A feature that reaches beyond them is named only if it
    /// `completes` it.
    LatheCuts(Draft& draft, bool internal, Length from, Length to, bool completes);

    /// Down to each surface's roughed size; inside, drilling first.
    void rough();
    /// The further stages that a lathe does; the rest wait in the draft.
    void finish();
    /// A through bore is drilled in the first clamping, with the smallest drill that any stretch of it needs.
    void drillThrough();

private:
    [[nodiscard]] Surface surfaceOf(const Span& span, bool named) const;
    [[nodiscard]] const Profile& work() const;
    [[nodiscard]] Length metBy(Length from, Length to) const;
    /// By how much `size` is still inside the metal that a cut meets.
    [[nodiscard]] Length layerTo(Length size, Length met) const;
    [[nodiscard]] Length roughSize(const Surface& surface) const;
    [[nodiscard]] Span toToolEnd(const Span& span) const;
    [[nodiscard]] Stage roughing(const Surface& surface, Length size) const;
    void roughFromToolEnd(std::size_t index);
    void roughRecess(const Surface& surface);
    void roughTaper(const Surface& surface);
    void drill(const Surface& surface, const Span& reach, Length diameter);
    void turn(const Surface& surface, const Stage& stage, const Span& reach, Length size);
    void turn(const Surface& surface, const Stage& stage, const Span& reach, Meeting meeting);
    void ream(const Surface& surface, const Stage& stage);

    Draft& m_draft;
    bool m_internal;
    PartEnd m_end;
    std::vector<Surface> m_surfaces;
};

/// Grooves, chamfers and threads between `from` and `to`, in that order.
void cutDetails(Draft& draft, bool internal, Length from, Length to);

} // namespace swarf
