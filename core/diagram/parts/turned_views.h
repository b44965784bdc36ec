#pragma once

#include "diagram/drawing.h"
#include "diagram/parts/feature_marks.h"

// Turned work along x, with its axis at y = 0: in section above the axis, seen from outside below it.
namespace swarf {

struct TurnedBody {
    const Profile& outside;
    const Profile& inside;
};

void addTurnedBody(Scene& scene, TurnedBody body);

/// The span's line, wherever it can be seen.
void addSurface(Scene& scene, const Span& span, bool internal, Style style, std::string_view key);

/// Where a callout points to.
[[nodiscard]] Point middleOf(const Span& span);

/// Threads, keyways, flats, teeth and holes: what the two profiles do not show.
void addTurnedDetails(Scene& scene, TurnedBody body, const PartShape& shape, const FeatureMarks& marks);

/// A view along the axis for the first few keyways, flats and hole circles that are sized.
void addCrossSections(Drawing& drawing, TurnedBody body, const PartShape& shape, const FeatureMarks& marks);

} // namespace swarf
