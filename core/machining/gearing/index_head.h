#pragma once

#include "base/text.h"
#include "machining/gearing/exact_ratio.h"

#include <optional>

// A dividing head, and the crank movements that its plates can set. Source: Mehta, §1.5.1.

namespace swarf {

enum class NamedPlates : std::uint8_t { Book, BrownSharpe, Cincinnati };

struct IndexHead {
    int ratio = 40; ///< turns of the crank for one of the work
    NamedPlates named = NamedPlates::Book;
    std::vector<int> ownCircles; ///< override `named`

    /// Ascending, each once.
    [[nodiscard]] std::vector<int> circles() const;
    /// The circles on the side of a plate that has `circle`; all of them, if the plates are not a known set.
    [[nodiscard]] std::vector<int> plateWith(int circle) const;
};

/// One movement of the crank. `holes` counts spaces, so the sector arms enclose one more. Whole turns have no circle.
struct CrankSetting {
    int wholeTurns = 0;
    int holes = 0;
    int circle = 0;

    [[nodiscard]] ExactRatio turns() const;
    /// "3 turns and 13 holes of the 27 circle".
    [[nodiscard]] Text text() const;
};

/// Every way to set `turns`, by rising circle; empty if there is none.
[[nodiscard]] std::vector<CrankSetting> crankSettings(ExactRatio turns, const std::vector<int>& circles);
/// The one on the largest circle.
[[nodiscard]] std::optional<CrankSetting> crankSetting(ExactRatio turns, const std::vector<int>& circles);

/// A line of the tick list: where the pin stands when a division is reached.
struct CrankPosition {
    int division = 0;
    Angle angle;        ///< of the work, as it should be
    int totalTurns = 0; ///< times that the crank has passed or reached the starting hole
    int hole = 0;       ///< counted on from the starting hole, which is 0
    int circle = 0;
    int passes = 0; ///< of `totalTurns`, those made since the division before
    Angle error;
};

/// Divisions 1 to `divisions`, each reached by the same movement. The last brings the work back to its start.
[[nodiscard]] std::vector<CrankPosition> crankPositions(const CrankSetting& setting, int divisions);

/// An error of indexing: 6.7″, or 1′38″.
[[nodiscard]] std::string writeSmallAngle(Angle angle);

} // namespace swarf
