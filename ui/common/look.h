#pragma once

#include "report/theme.h"

class QScrollArea;
class QWidget;

namespace swarf {

enum class Appearance : std::uint8_t { System, Light, Dark };

/// Gives the whole application Swarf's style and the palette of `appearance`.
void applyLook(Appearance appearance);

/// A colour by its meaning. Meaning never rests on it alone: add a sign or a word.
enum class Tone : std::uint8_t { Normal, Muted, Accent, Good, Warning, Fault };

[[nodiscard]] QColor toneColour(Tone tone, const QWidget& widget);
/// A faint background that text of any tone can be read on.
[[nodiscard]] QColor toneWash(Tone tone, const QWidget& widget);
/// The inks of drawings, on the widget's paper.
[[nodiscard]] Theme themeOf(const QWidget& widget);

/// A line edit or combo box with this property set to true has a red frame.
inline constexpr const char* faultProperty = "faulty";

/// Scales the widget's font against the application's.
void setTextScale(QWidget& widget, double scale, bool bold = false);
/// Paints the widget's background in the colour of paper, as drawings have.
void setPaperBackground(QWidget& widget);
/// `content` in a frameless area that scrolls up and down only.
[[nodiscard]] QScrollArea* scrolling(QWidget* content);
/// A hairline between two parts of a layout.
[[nodiscard]] QWidget* hairline(Qt::Orientation orientation = Qt::Horizontal);

} // namespace swarf
