#pragma once

#include "base/text.h"
#include "base/value.h"

namespace swarf {

class Inputs;

enum class StockShape : std::uint8_t { Round, Tube, Hexagon, Block, Casting, Forging };

/// The blank of one piece. Only the sizes of its shape count.
struct Stock {
    StockShape shape = StockShape::Round;
    Length diameter;
    Length innerDiameter;
    Length across;
    Length length;
    Length width;
    Length height;
    Mass mass;
    Record extra;

    /// Empty if it needs a density and has none.
    [[nodiscard]] std::optional<Mass> massOf(std::optional<Density> density) const;
    /// The circle that it sweeps in a chuck; empty for a casting or forging.
    [[nodiscard]] std::optional<Length> swing() const;
    /// "Round bar ⌀45 × 188 mm".
    [[nodiscard]] Text described() const;
    bool operator==(const Stock&) const = default;
};

void declareFields(Inputs& in, Stock& stock);

/// As `fromRecord`, and refuses a tube whose bore is not inside it.
[[nodiscard]] Stock stockFrom(const Record& record);

} // namespace swarf
