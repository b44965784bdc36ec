#pragma once

#include "diagram/layout/picture.h"

#include <QByteArray>

namespace swarf {

/// Views that are laid out at true size, as a DXF of AutoCAD 2000 in mm. The first keeps its own origin, and the others
/// follow to its right at whole multiples of 10 mm.
[[nodiscard]] QByteArray writeDxf(const std::vector<PicturePanel>& views);

} // namespace swarf
