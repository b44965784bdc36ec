#pragma once

#include "base/text.h"

// What goes on paper. Every size is in millimetres.

namespace swarf::pdf {

/// The size is the font's: 3 mm is 8.5 points.
struct Type {
    double size = 3;
    bool bold = false;
};

inline constexpr Type bodyType{3};
inline constexpr Type boldType{3, true};
inline constexpr Type smallType{2.5};
inline constexpr Type labelType{2.2};
inline constexpr Type headingType{3.8, true};

struct Paragraph {
    Text text;
    Type type = bodyType;
    std::string marked; ///< follows `text`: for a line that a presenter has already worded, such as an equation
};

struct Barcode {
    std::vector<bool> modules; ///< true for black; the quiet zones are included
    double moduleWidth = 0;

    [[nodiscard]] double width() const { return moduleWidth * static_cast<double>(modules.size()); }
};

struct Cell {
    Cell() = default;
    Cell(const Text& text, Type type = bodyType, std::size_t columns = 1) : paragraphs{{text, type}}, span(columns) {}

    std::vector<Paragraph> paragraphs;
    std::size_t span = 1;
    Barcode barcode; ///< above the text
};

/// A value under its small label, as on a form.
[[nodiscard]] Cell field(const Text& label, const Text& value, Type type = bodyType);

enum class Align : std::uint8_t { Left, Right, Centre };

/// Columns share the sheet's width by what they hold.
struct Column {
    Text heading;
    Align align = Align::Left;
    double leastWidth = 0; ///< for a box that is filled in by hand
};

struct Row {
    std::vector<Cell> cells; ///< those left out at the end are blank
    double leastHeight = 0;
    bool shaded = false;
};

enum class Ruling : std::uint8_t { Grid, Heavy, Rows, None };

struct Table {
    std::vector<Column> columns; ///< if any has a heading, the headings repeat on each sheet
    std::vector<Row> rows;
    Ruling ruling = Ruling::Grid;
};

} // namespace swarf::pdf
