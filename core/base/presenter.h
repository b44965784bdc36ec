#pragma once

#include "base/text.h"

#include <functional>
#include <string>

namespace swarf {

/// Puts texts into one language and one system of units. The default is English and metric.
struct Presenter {
    UnitSystem units = UnitSystem::Metric;
    std::function<std::string(const char* source)> translate;

    [[nodiscard]] std::string plain(const Text& text) const;
    /// With subscripts marked; see markup.h.
    [[nodiscard]] std::string marked(const Text& text) const;
};

} // namespace swarf
