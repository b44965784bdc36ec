#pragma once

#include "base/presenter.h"
#include "diagram/drawing.h"

#include <QByteArray>

namespace swarf {

/// Whether there is anything for `figureDxf` to write: a chart has no true size.
[[nodiscard]] bool hasScenes(const Drawing& drawing);

/// Every scene at true size in mm, whatever the presenter's units. Refuses under "output" if there is none.
[[nodiscard]] QByteArray figureDxf(const Drawing& drawing, const Presenter& presenter);

} // namespace swarf
