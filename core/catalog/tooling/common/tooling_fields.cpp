#include "catalog/tooling/common/tooling_fields.h"

namespace swarf {
namespace {

Choices limitChoices()
{
    Choices choices;
    for (const LimitName& each : limitNames())
        choices.emplace_back(each.kind, each.name, each.label);
    return choices;
}

void checkColumns(Outputs& out, const LimitCheck& check)
{
    static const Choices names = limitChoices();
    out.choice("name", check.kind, msg("Check"), names);
    out.add("value", check.value, msg("Value"));
    out.add("limit", check.limit, msg("Limit"));
    out.add("margin", check.margin, msg("Margin"));
    out.add("unit", std::string(infoOf(check.measure).unit), msg("Unit"));
    out.add("passed", check.passed(), msg("Passed"));
}

} // namespace

const Choices& windingHandChoices()
{
    static const Choices hands{{WindingHand::Right, "right", msg("Right-hand")},
                               {WindingHand::Left, "left", msg("Left-hand")}};
    return hands;
}

const Choices& toothDutyChoices()
{
    static const Choices duties{{ToothDuty::Rough, "rough", msg("Roughing")},
                                {ToothDuty::SemiFinish, "semi_finish", msg("Semi-finishing")},
                                {ToothDuty::Finish, "finish", msg("Finishing")}};
    return duties;
}

void toolingMetalInput(Inputs& in, ToolingMetal& metal)
{
    in.choice("material", metal, msg("Work material"),
              {{ToolingMetal::CarbonSteel, "carbon_steel", msg("Carbon steel")},
               {ToolingMetal::AlloySteel, "alloy_steel", msg("Alloy steel")},
               {ToolingMetal::CastIron, "cast_iron", msg("Cast iron")},
               {ToolingMetal::BronzeBrass, "bronze_brass", msg("Bronze or brass")},
               {ToolingMetal::Aluminium, "aluminium", msg("Aluminium")},
               {ToolingMetal::Copper, "copper", msg("Copper")}});
}

void limitCheckOutputs(Outputs& out, const LimitChecks& checks)
{
    out.table<checkColumns>("checks", checks.rows, msg("Checks"));
    out.add("all_ok", checks.allPassed(), msg("All checks pass"));
}

Text mehtaSections(const char* sections)
{
    return msg("Mehta, Metal Cutting and Design of Cutting Tools, Jigs & Fixtures, %1", sections);
}

} // namespace swarf
