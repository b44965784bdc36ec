#pragma once

#include "diagram/drawing.h"
#include "planning/workpiece.h"

namespace swarf {

/// The finished part with its sizes: a half section if it is turned, else views of its sides. Each feature's lines and
/// texts have its id as their key. No panels for a part that is not described.
[[nodiscard]] Drawing drawPart(const PartShape& shape);

struct WorkpieceSketch {
    Drawing drawing;                  ///< no panels if the plan tells too little of the work's shape
    std::vector<std::size_t> unshown; ///< the computed steps whose cuts it cannot place
    bool showsACut = false;
};

/// The work as an operation leaves it, or as one `step` of it does: cut surfaces bold and with their sizes, and how it
/// is held. `arriving` is the work as it comes to the operation.
[[nodiscard]] WorkpieceSketch drawWorkpiece(const Plan& plan, const PartShape& shape, const Workpiece& arriving,
                                            std::size_t operation, std::optional<std::size_t> step = {});

/// The work as it comes to each operation.
[[nodiscard]] std::vector<Workpiece> arrivingWorkpieces(const Plan& plan, const PartShape& shape);

} // namespace swarf
