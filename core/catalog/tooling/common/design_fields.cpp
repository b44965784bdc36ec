#include "catalog/tooling/common/design_fields.h"

namespace swarf {

void workMetalInputs(Inputs& in, WorkMetal& metal)
{
    in.choice("material", metal.family, msg("Kind of material"),
              {{MetalFamily::Steel, "steel", msg("Steel")},
               {MetalFamily::StainlessSteel, "stainless_steel", msg("Stainless steel")},
               {MetalFamily::CastIron, "cast_iron", msg("Cast iron")},
               {MetalFamily::Copper, "copper", msg("Copper")},
               {MetalFamily::Brass, "brass", msg("Brass")},
               {MetalFamily::Bronze, "bronze", msg("Bronze")},
               {MetalFamily::Aluminium, "aluminium", msg("Aluminium")},
               {MetalFamily::HardenedAluminium, "hardened_aluminium", msg("Hardened aluminium")},
               {MetalFamily::Babbitt, "babbitt", msg("Babbitt")},
               {MetalFamily::Plastic, "plastic", msg("Plastic")}});
    in.add("tensile_strength", metal.tensileStrength, msg("Tensile strength"), "R_m")
        .when("material", {"steel", "stainless_steel", "hardened_aluminium"})
        .estimate();
    in.add("hardness", metal.hardness, msg("Hardness"), "HB").when("material", {"cast_iron", "bronze"}).estimate();
}

void edgeMaterialInput(Inputs& in, EdgeMaterial& material)
{
    in.choice(
        "tool_material", material, msg("Tool material"),
        {{EdgeMaterial::Hss, "hss", msg("High-speed steel")}, {EdgeMaterial::Carbide, "carbide", msg("Carbide")}});
}

void cutterDutyInput(Inputs& in, CutterDuty& stage)
{
    in.choice("stage", stage, msg("Stage"),
              {{CutterDuty::Rough, "rough", msg("Roughing")}, {CutterDuty::Finish, "finish", msg("Finishing")}});
}

void turnedSideInput(Inputs& in, TurnedSide& side)
{
    in.choice(
        "surface", side, msg("Surface"),
        {{TurnedSide::External, "external", msg("Outside")}, {TurnedSide::Internal, "internal", msg("Inside a hole")}});
}

void angleMethodInput(Inputs& in, AngleMethod& method, const Text& difference)
{
    in.choice(
          "method", method, msg("Method"),
          {{AngleMethod::Exact, "exact", msg("Exact")}, {AngleMethod::Textbook, "textbook", msg("As in the textbook")}})
        .advanced()
        .help(difference);
}

InputRule modulusInput(Inputs& in, Stress& modulus)
{
    return in.add("elastic_modulus", modulus, msg("Elastic modulus"), "E").advanced();
}

InputRule cuttingPressureInput(Inputs& in, std::optional<Stress>& pressure)
{
    return in.add("specific_cutting_force", pressure, msg("Specific cutting force"), "k");
}

Text chosenValuesHeading()
{
    return msg("Chosen from tables; type to override");
}

void marginOutputs(Outputs& out, const MarginChecks& checks, std::initializer_list<MarginKind> kinds)
{
    for (const MarginKind kind : kinds) {
        const MarginName& check = marginName(kind);
        const std::optional<Ratio> margin = checks.marginOf(kind);
        const std::optional<bool> holds = margin ? std::optional(marginHolds(*margin)) : std::nullopt;
        out.add(std::string(check.name) + "_margin", margin, msg("%1: margin", check.label)).share();
        out.add(std::string(check.name) + "_ok", holds, msg("%1: passed", check.label));
    }
    out.add("all_ok", checks.allPassed(), msg("Passes every check"));
}

} // namespace swarf
