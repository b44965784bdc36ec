#pragma once

#include "base/working.h"
#include "machining/gearing/index_head.h"

namespace swarf {

enum class CircleUse : std::uint8_t { AnyCircle, OneCircle };

struct NearestHolesJob {
    int divisions = 0;
    CircleUse use = CircleUse::AnyCircle;
    std::optional<Length> diameter; ///< at which to state the error as a length
    IndexHead head;
};

struct NearestHoles {
    Ratio crankTurns = 0;
    Angle largestError;        ///< of any division from its true place
    Angle largestSpacingError; ///< of the step between two neighbours
    std::optional<Length> largestArcError;
    bool exact = false;
    std::optional<int> circle; ///< if one serves throughout
    std::vector<CrankPosition> positions;
};

/// Divides without the right circle or any gears. Each division is rounded from its own true place, k·N/n turns from
/// the start, so no error is carried on to the next and the last lands on the starting hole.
[[nodiscard]] NearestHoles divideByNearestHoles(const NearestHolesJob& job, Working& work);

/// The circle whose largest error is least, and that error.
[[nodiscard]] std::pair<int, Angle> bestSingleCircle(int divisions, const IndexHead& head);

} // namespace swarf
