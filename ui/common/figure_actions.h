#pragma once

#include "base/presenter.h"

class QString;
class QWidget;

namespace swarf {

struct Drawing;

/// Puts the drawing on the clipboard as an image, on white whatever the theme.
void copyFigure(const Drawing& drawing, const Presenter& presenter);

/// Asks for a file, and writes the drawing in the format that its name asks for.
bool exportFigure(QWidget* parent, const Drawing& drawing, const Presenter& presenter, const QString& suggestedName);

} // namespace swarf
