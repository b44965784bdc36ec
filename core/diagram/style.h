#pragma once

#include <cstdint>

namespace swarf {

/// Line types after ISO 128. They carry the meaning in black and white, and choose the layer in DXF.
enum class Pen : std::uint8_t { None, Outline, Bold, Thin, Centre, Hidden, Phantom, Dotted, Dimension, Hatch, Grid };

/// A colour by its role; the theme picks the shade.
enum class Ink : std::uint8_t { Normal, Muted, Tool, Cut, Fixture, Blue, Green, Red, Purple, Orange, Teal };

/// Any fill hides what was drawn under it.
enum class Fill : std::uint8_t { None, Paper, Tint, Solid, Hatch, BackHatch, CrossHatch };

enum class Side : std::uint8_t { Above, Below, Left, Right, Centre };

struct Style {
    Pen pen = Pen::Outline;
    Ink ink = Ink::Normal;
    Fill fill = Fill::None;
};

namespace style {
inline constexpr Style outline{};
inline constexpr Style work{Pen::Outline, Ink::Normal, Fill::Tint};
inline constexpr Style section{Pen::Outline, Ink::Normal, Fill::Hatch};
inline constexpr Style hole{Pen::Outline, Ink::Normal, Fill::Paper};
inline constexpr Style removed{Pen::Thin, Ink::Cut, Fill::BackHatch};
inline constexpr Style cutSurface{Pen::Bold};
inline constexpr Style tool{Pen::Outline, Ink::Tool, Fill::Tint};
inline constexpr Style toolElsewhere{Pen::Phantom, Ink::Tool};
inline constexpr Style fixture{Pen::Thin, Ink::Fixture, Fill::Tint};
inline constexpr Style centre{Pen::Centre, Ink::Muted};
inline constexpr Style hidden{Pen::Hidden};
inline constexpr Style thin{Pen::Thin};
inline constexpr Style construction{Pen::Dotted, Ink::Muted};
} // namespace style

} // namespace swarf
