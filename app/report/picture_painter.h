#pragma once

#include "diagram/layout/picture.h"
#include "report/lettering.h"
#include "report/theme.h"

namespace swarf {

/// Options that measure text as `paintPicture` sets it.
[[nodiscard]] LayoutOptions layoutOptions(const Presenter& presenter, double textHeight);

/// Paints with the picture's top left corner at the painter's origin. Items whose key is `highlighted` light up.
void paintPicture(QPainter& painter, const Picture& picture, const Theme& theme = {},
                  std::string_view highlighted = {});

} // namespace swarf
