#pragma once

#include "base/presenter.h"
#include "diagram/drawing.h"

#include <QByteArray>
#include <QImage>

namespace swarf {

inline constexpr QSize usualFigureSize(960, 600);

/// On white, with `density` pixels to each unit of `size`.
[[nodiscard]] QImage figureImage(const Drawing& drawing, const Presenter& presenter, QSize size = usualFigureSize,
                                 double density = 2);
[[nodiscard]] QByteArray figurePng(const Drawing& drawing, const Presenter& presenter, QSize size = usualFigureSize);
[[nodiscard]] QByteArray figureSvg(const Drawing& drawing, const Presenter& presenter, QSize size = usualFigureSize);

} // namespace swarf
