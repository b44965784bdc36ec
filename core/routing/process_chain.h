#pragma once

#include "library/library.h"
#include "parts/part_shape.h"

namespace swarf {

/// One process of a chain, and how far from the nominal size it leaves the surface.
struct Stage {
    std::string process;
    Length offset;
};

/// The processes that make one surface, first to last, with the sizes worked back from the last.
struct Chain {
    std::vector<Stage> stages;
    Text reason;

    /// The first stage of that process; null if there is none.
    [[nodiscard]] const Stage* find(std::string_view process) const;
};

/// A surface of the part: a feature, or a size that a feature implies, such as the hole under a thread.
struct Target {
    Text name;
    Demand demand;
    bool hard = false; ///< it is hardened, and fine enough to need grinding afterwards
};

[[nodiscard]] Target targetOf(const PartShape& shape, std::size_t feature);
/// Of general tolerance and finish.
[[nodiscard]] Target plainTarget(Length size);

[[nodiscard]] Chain outsideChain(const Target& target);

/// Offsets are the layer left on the face.
[[nodiscard]] Chain flatChain(const Target& target);

struct HoleSetting {
    Length diameter;
    bool inLathe = false;
    bool mustBeBored = false; ///< a taper, a recess or a flat shoulder
};

/// Drills and reamers are of the library's sizes wherever the hole can be made with those.
[[nodiscard]] Chain holeChain(const Target& target, const HoleSetting& hole, const Library& library);

/// The largest tool of that kind that is not above `most`; empty if there is none.
[[nodiscard]] std::optional<Length> largestToolUpTo(const Library& library, std::string_view kind, Length most);

/// To the micrometre, as a card gives it.
[[nodiscard]] Length tidySize(Length size);

} // namespace swarf
