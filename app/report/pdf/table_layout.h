#pragma once

#include "report/pdf/sheet.h"

#include <deque>

namespace swarf::pdf {

/// Between a cell's rules and its text.
inline constexpr QPointF cellPadding(1.3, 0.9);

struct SetCell {
    double left = 0;
    double width = 0;
    Align align = Align::Left;
    Barcode barcode;
    std::deque<Words> lines;
};

/// A row with its text broken into lines.
struct SetRow {
    std::vector<SetCell> cells;
    double leastHeight = 0;
    bool shaded = false;
    Ruling ruling = Ruling::Grid;

    [[nodiscard]] double height() const;
    /// Removes and returns as much of the row as fits into `room`.
    [[nodiscard]] SetRow takeTop(double room);
    void place(Sheet& sheet, QPointF topLeft, const Typesetter& typesetter) const;
};

struct SetTable {
    std::optional<SetRow> head;
    std::vector<SetRow> rows;
};

/// Text wraps to fit `width`. If even single words would not fit side by side, the type gets smaller.
[[nodiscard]] SetTable layOutTable(const Table& table, double width, const Typesetter& typesetter);

} // namespace swarf::pdf
