#pragma once

#include "diagram/style.h"

#include <QColor>

namespace swarf {

/// The shades of the inks. All keep a contrast of at least 4.5 against their paper.
struct Theme {
    bool dark = false;
    QColor paper = Qt::white;

    [[nodiscard]] static Theme on(const QColor& paper);
    [[nodiscard]] QColor colour(Ink ink) const;
    /// `share` of the ink, the rest paper. Opaque, so that it prints and hides what is under it.
    [[nodiscard]] QColor tint(Ink ink, double share = 0.14) const;
    [[nodiscard]] QColor highlight() const;
};

} // namespace swarf
