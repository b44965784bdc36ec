#pragma once

#include "base/working.h"

#include <optional>
#include <vector>

namespace swarf {

enum class MarginKind : std::uint8_t {
    Clearance,
    Strength,
    Stiffness,
    Impact,
    Seat,
    Blade,
    Reach,
    Form,
    Wall,
    BoltStrength,
    BoltStiffness,
    Entry,
    Body,
    Collar,
    ChipSpace,
    ArborStrength,
    ArborStiffness,
    Coverage,
};

struct MarginName {
    const char* name; ///< public: the outputs are this with "_margin" and "_ok"
    Text label;
};

[[nodiscard]] const MarginName& marginName(MarginKind kind);

/// A margin is the share by which a design beats its limit: 0 is just enough.
[[nodiscard]] bool marginHolds(Ratio margin);

/// With less working clearance than this a flank rubs.
inline constexpr Angle leastWorkingClearance(2);

/// The checks of one design, in the order in which they were made.
struct MarginChecks {
    struct Row {
        MarginKind kind;
        Ratio margin;
    };

    /// Also records the check in the working. `advice` says how to change `input` if it fails.
    void add(Working& work, MarginKind kind, Ratio margin, const char* input, const Text& advice);
    [[nodiscard]] std::optional<Ratio> marginOf(MarginKind kind) const;
    [[nodiscard]] bool allPassed() const;
    /// "It passes every check.", or which ones fail.
    [[nodiscard]] Text verdict() const;

    std::vector<Row> rows;
};

} // namespace swarf
