#include "tooling/common/margin_checks.h"

#include "units/rounding.h"

#include <algorithm>

namespace swarf {

const MarginName& marginName(MarginKind kind)
{
    static const MarginName names[] = {
        {"clearance", msg("Working clearance")},
        {"strength", msg("Strength")},
        {"stiffness", msg("Stiffness")},
        {"impact", msg("Section for impact")},
        {"seat", msg("Steel under the tip")},
        {"blade", msg("Blade width")},
        {"reach", msg("Reach")},
        {"form", msg("Accuracy of form")},
        {"wall", msg("Wall at the bore")},
        {"bolt_strength", msg("Bolt strength")},
        {"bolt_stiffness", msg("Bolt stiffness")},
        {"entry", msg("Entry into the hole")},
        {"body", msg("Body under the teeth")},
        {"collar", msg("Collars clear the work")},
        {"chip_space", msg("Chip space")},
        {"arbor_strength", msg("Arbor strength")},
        {"arbor_stiffness", msg("Arbor stiffness")},
        {"coverage", msg("Covers the width")},
    };
    static_assert(std::size(names) == static_cast<std::size_t>(MarginKind::Coverage) + 1);
    return names[static_cast<std::size_t>(kind)];
}

bool marginHolds(Ratio margin)
{
    return margin >= -slack;
}

void MarginChecks::add(Working& work, MarginKind kind, Ratio margin, const char* input, const Text& advice)
{
    rows.push_back({kind, margin});
    work.check({marginName(kind).label, marginHolds(margin), percent(margin), advice, input});
}

std::optional<Ratio> MarginChecks::marginOf(MarginKind kind) const
{
    const auto found = std::ranges::find(rows, kind, &Row::kind);
    return found == rows.end() ? std::nullopt : std::optional(found->margin);
}

bool MarginChecks::allPassed() const
{
    return std::ranges::all_of(rows, marginHolds, &Row::margin);
}

Text MarginChecks::verdict() const
{
    std::vector<Text> failed;
    for (const Row& row : rows) {
        if (!marginHolds(row.margin))
            failed.push_back(marginName(row.kind).label);
    }
    return failed.empty() ? msg("It passes every check.") : msg("It fails on: %1.", Text::list(failed));
}

} // namespace swarf
