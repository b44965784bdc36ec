#pragma once

#include "planning/workpiece.h"

namespace swarf {

/// What the part asks of the cut that finishes one of its turned or bored surfaces.
struct CutLimits {
    StepPlace place;
    std::size_t feature = 0;
    std::optional<Feed> coarsestFeed;   ///< whose marks are as rough as the feature may be
    std::optional<Stiffness> stiffness; ///< of slender work at the cut, as it is held
    Length allowedDeflection;           ///< a third of the tolerance

    [[nodiscard]] std::optional<Force> greatestRadialForce() const;
};

/// One for each feature whose last sizing step is a turning or boring one.
[[nodiscard]] std::vector<CutLimits> cutLimitsOf(const Plan& plan, const PartShape& shape);

/// The step's own `process`; without one, the finest that its calculator can stand for.
[[nodiscard]] std::string_view processOf(const Step& step);

/// For each feature, its last step of a process that sets size and finish.
[[nodiscard]] std::vector<std::optional<StepPlace>> lastSizingSteps(const Plan& plan, const PartShape& shape);

/// Ra = f²/(31.2·r), the imprint of a round nose, solved for the feed.
[[nodiscard]] Feed feedForRoughness(Roughness roughness, Length noseRadius);

} // namespace swarf
