#include "tooling/common/limit_checks.h"

namespace swarf {
namespace {

const Text& labelOf(LimitKind kind)
{
    return limitNames()[static_cast<std::size_t>(kind)].label;
}

} // namespace

const std::vector<LimitName>& limitNames()
{
    static const std::vector<LimitName> names{
        {LimitKind::FlankClearance, "flank_clearance", msg("Working flank clearance")},
        {LimitKind::EntersHole, "enters_hole", msg("Entry into the hole")},
        {LimitKind::ThinnestChip, "thinnest_chip", msg("Least chip thickness")},
        {LimitKind::ThickestChip, "thickest_chip", msg("Greatest chip thickness")},
        {LimitKind::ChamferAngle, "chamfer_angle", msg("Chamfer angle")},
        {LimitKind::Wall, "wall", msg("Wall outside the holes")},
        {LimitKind::Web, "web", msg("Web between the holes")},
        {LimitKind::ChipSpace, "chip_space", msg("Chip space")},
        {LimitKind::GulletProportion, "gullet_proportion", msg("Gullet depth for the pitch")},
        {LimitKind::FewestTeethInCut, "fewest_teeth_in_cut", msg("Fewest teeth in the cut")},
        {LimitKind::MostTeethInCut, "most_teeth_in_cut", msg("Most teeth in the cut")},
        {LimitKind::CoreStress, "stress", msg("Stress in the core")},
        {LimitKind::ShankStress, "shank_stress", msg("Stress in the shank")},
        {LimitKind::MachineForce, "machine_force", msg("Force of the machine")},
        {LimitKind::OverallLength, "length", msg("Overall length")},
        {LimitKind::SideClearance, "side_clearance", msg("Side clearance")},
        {LimitKind::Body, "body", msg("Body under the flutes")},
        {LimitKind::TipLand, "tip_land", msg("Land on the tip")},
        {LimitKind::Undercut, "undercut", msg("Undercut of the gear")},
        {LimitKind::TipTrimming, "tip_trimming", msg("Trimming of the gear’s tips")},
        {LimitKind::Fillet, "fillet", msg("Root fillet against the mate")},
        {LimitKind::LeadAngle, "lead_angle", msg("Lead angle")},
    };
    return names;
}

void LimitChecks::add(Working& work, const LimitCheck& check, const char* input, const Text& advice)
{
    rows.push_back(check);
    work.check({labelOf(check.kind), check.passed(), {check.margin, check.measure}, advice, input});
}

bool LimitChecks::allPassed() const
{
    return std::ranges::all_of(rows, &LimitCheck::passed);
}

Text LimitChecks::verdict() const
{
    std::vector<Text> failed;
    for (const LimitCheck& check : rows) {
        if (!check.passed())
            failed.push_back(labelOf(check.kind));
    }
    return failed.empty() ? msg("It passes every check.") : msg("It fails on: %1.", Text::list(failed, "; "));
}

} // namespace swarf
