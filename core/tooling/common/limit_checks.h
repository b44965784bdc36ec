#pragma once

#include "base/working.h"
#include "units/rounding.h"

#include <string>
#include <vector>

namespace swarf {

enum class LimitKind : std::uint8_t {
    FlankClearance,
    EntersHole,
    ThinnestChip,
    ThickestChip,
    ChamferAngle,
    Wall,
    Web,
    ChipSpace,
    GulletProportion,
    FewestTeethInCut,
    MostTeethInCut,
    CoreStress,
    ShankStress,
    MachineForce,
    OverallLength,
    SideClearance,
    Body,
    TipLand,
    Undercut,
    TipTrimming,
    Fillet,
    LeadAngle,
};

struct LimitName {
    LimitKind kind;
    const char* name; ///< public, as in files and on the command line
    Text label;
};

/// In the order of `LimitKind`.
[[nodiscard]] const std::vector<LimitName>& limitNames();

/// A value held against its limit. Both and the margin are in the unit of `measure`.
struct LimitCheck {
    LimitKind kind = LimitKind::FlankClearance;
    Measure measure = Measure::Number;
    double value = 0;
    double limit = 0;
    double margin = 0;

    template <class T>
    [[nodiscard]] static LimitCheck atLeast(LimitKind kind, T value, T limit)
    {
        const Amount amount = amountOf(value);
        return {kind, amount.measure, amount.value, amountOf(limit).value, amountOf(value - limit).value};
    }

    template <class T>
    [[nodiscard]] static LimitCheck atMost(LimitKind kind, T value, T limit)
    {
        LimitCheck check = atLeast(kind, value, limit);
        check.margin = -check.margin;
        return check;
    }

    [[nodiscard]] bool passed() const { return margin >= -slack; }
};

/// The checks of one design, in the order in which they were made.
struct LimitChecks {
    std::vector<LimitCheck> rows;

    /// Also records the check in the working. `advice` says how to change `input` if it fails.
    void add(Working& work, const LimitCheck& check, const char* input, const Text& advice);
    [[nodiscard]] bool allPassed() const;
    /// "It passes every check.", or which ones fail.
    [[nodiscard]] Text verdict() const;
};

} // namespace swarf
