#pragma once

#include "catalog/field_spec.h"
#include "mechanics/force_log.h"

// From a force log to the inputs of mechanics.merchant and force.fit.

namespace swarf {

struct LoggedForce {
    Text name;
    std::size_t channel = 0;
    CutLevels levels;
    Force force; ///< with the sign that the calculators want, whichever way the dynamometer's axis points
};

struct LoggedCut {
    CutWindows windows;
    std::vector<LoggedForce> forces; ///< the cutting force, then the feed and the radial force if they have a channel
    Record merchantInputs;

    [[nodiscard]] Text answer() const;
    /// A row of force.fit's tests. Refuses if the feed or the depth of cut was not given.
    [[nodiscard]] Record kienzleTest() const;
};

/// Which channel is which force, the two windows, and the conditions of the cut.
[[nodiscard]] std::vector<InputSpec> loggedCutInputs(const ForceLog& log);

/// Values for the channels and windows. The largest force is taken for the cutting force.
[[nodiscard]] Record guessLoggedCut(const ForceLog& log);

/// The channels that `values` names, each once.
[[nodiscard]] std::vector<std::size_t> chosenChannels(const Record& values);

/// Empty while the cutting window lacks an end.
[[nodiscard]] std::optional<CutWindows> chosenWindows(const Record& values);

/// Throws `Refusal`, naming an input.
[[nodiscard]] LoggedCut loggedCut(const ForceLog& log, const Record& values);

} // namespace swarf
