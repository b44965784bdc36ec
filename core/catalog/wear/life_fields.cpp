#include "catalog/wear/life_fields.h"

#include "wear/cut_temperature.h"

namespace swarf {

InputRule asTaylorExponent(InputRule rule)
{
    return rule.below(1).help(
        msg("On steel with HSS: turning 0.125, drilling 0.1, reaming 0.4, plain milling 0.33, face milling 0.2, "
            "broaching 0.62. On steel with carbide: turning 0.25, drilling 0.2, reaming 0.75, plain milling 0.33, face "
            "milling 0.2. On cast iron with HSS: drilling 0.2, reaming 0.3, plain milling 0.25, face milling 0.15, "
            "broaching 0.5. On cast iron with carbide: turning 0.2, drilling 0.25, reaming 0.45, face milling 0.35."));
}

void taylorRequestInputs(Inputs& in, TaylorRequest& law)
{
    in.choice("taylor_data", law.data, msg("Tabulated law"),
              {{TaylorData::CarbideSteel10Co, "carbide_steel_10co", msg("Carbide P30 (10 % Co) on steel")},
               {TaylorData::CarbideSteel6Co, "carbide_steel_6co", msg("Carbide (6 % Co) on steel: doubtful data")},
               {TaylorData::CarbideCastIron, "carbide_cast_iron", msg("Carbide on grey iron")}})
        .help(
            msg("Turning steel of 735 MPa or iron of 190 HB with uncoated carbide. It overrides the constants below."));
    asTaylorExponent(in.add("taylor_exponent", law.exponent, msg("Taylor exponent"), "n"));
    in.add("taylor_constant", law.constant, msg("Taylor constant"), "C_0")
        .help(msg("The speed for a life of one minute, at a feed and depth of 1 mm if they have exponents."));
    in.add("feed_exponent", law.feedExponent, msg("Feed exponent"), "y")
        .below(2)
        .advanced()
        .help(msg("HSS on steel: 0.36 up to 0.4 mm/rev, 0.66 above."));
    in.add("depth_exponent", law.depthExponent, msg("Depth exponent"), "x")
        .below(2)
        .advanced()
        .help(msg("HSS on steel: 0.26, or 0.18 in cuts under 1 mm."));
    in.add("speed_factor", law.speedFactor, msg("Speed factor of the material"), "K")
        .help(msg("Below 1 for work that is harder to cut than the law’s own."));
}

void taylorLineOutputs(Outputs& out, const TaylorLine& line)
{
    out.add("taylor_exponent", line.exponent, msg("Taylor exponent"), "n").headline();
    out.add("taylor_constant", line.constant, msg("Taylor constant"), "C").headline();
}

void thermalPropertyInputs(Inputs& in, ThermalProperties& body)
{
    in.required("density", body.density, msg("Density"), "ρ").help(msg("Steel: about 7850 kg/m³."));
    in.required("specific_heat", body.specificHeat, msg("Specific heat"), "c").help(msg("Steel: about 500 J/(kg·K)."));
    in.required("conductivity", body.conductivity, msg("Conductivity"), "k").help(msg("Steel: about 45 W/(m·K)."));
}

void wearLimitInputs(Inputs& in, WearLimitRequest& limit)
{
    using enum WearCriterion;
    in.choice("criterion", limit.criterion, msg("Wear criterion"),
              {{Iso3685, "iso_3685", msg("ISO 3685, inserts: 0.3 mm")},
               {HssSteel, "hss_steel", msg("HSS on steel: 0.6 mm")},
               {HssCastIron, "hss_cast_iron", msg("HSS on cast iron: 1.5 mm")},
               {CarbideSteelRough, "carbide_steel_rough", msg("Carbide roughing steel: 1 mm")},
               {CarbideSteelFinish, "carbide_steel_finish", msg("Carbide finishing steel: 0.4 mm")},
               {CarbideCastIronRough, "carbide_cast_iron_rough", msg("Carbide roughing cast iron: 0.8 mm")},
               {CarbideCastIronFinish, "carbide_cast_iron_finish", msg("Carbide finishing cast iron: 0.6 mm")},
               {CarbideParting, "carbide_parting", msg("Carbide parting off: 0.8 mm")},
               {Ceramic, "ceramic", msg("Ceramic: 0.6 mm")}});
    in.add("wear_limit", limit.limit, msg("Own wear limit"), "h_L").help(msg("Overrides the criterion."));
}

void finishingTipInputs(Inputs& in, FinishingTip& tip)
{
    in.add("nose_radius", tip.noseRadius, msg("Nose radius"), "r").atLeast(0);
    in.add("cutting_edge_angle", tip.edgeAngle, msg("Cutting edge angle"), "κ")
        .below(180)
        .help(msg("Between the edge and the feed direction. Without it the nose alone forms the groove."));
    in.add("minor_cutting_edge_angle", tip.minorEdgeAngle, msg("Minor cutting edge angle"), "κ′").below(90);
}

void finishTargetInputs(Inputs& in, FinishTargets& targets)
{
    in.add("target_average_roughness", targets.average, msg("Ra on the drawing"), "Ra");
    in.add("target_peak_to_valley", targets.peakToValley, msg("Rt or Rz on the drawing"), "Rt");
}

void roughnessLawInputs(Inputs& in, FinishingTip& tip)
{
    in.add("roughness_factor", tip.roughnessFactor, msg("Real over ideal roughness"), "k")
        .atLeast(1)
        .help(msg("1 is the bare imprint of the tip; real surfaces are often 1.5 to 2 times as rough."));
    in.add("roughness_constant", tip.law.constant, msg("Shop law: constant"), "C")
        .advanced()
        .help(msg("Of your own law H = C·t^x·f^y·(κ·κ′)^z/r^q, in µm, mm and degrees."));
    const auto exponent = [&](const char* name, auto& member, const Text& label, const char* symbol) {
        in.add(name, member, label, symbol).with("roughness_constant").advanced();
    };
    exponent("roughness_feed_exponent", tip.law.feedExponent, msg("Shop law: feed exponent"), "y");
    exponent("roughness_depth_exponent", tip.law.depthExponent, msg("Shop law: depth exponent"), "x");
    exponent("roughness_angle_exponent", tip.law.angleExponent, msg("Shop law: angle exponent"), "z");
    exponent("roughness_radius_exponent", tip.law.radiusExponent, msg("Shop law: radius exponent"), "q");
}

Text usualLivesHelp()
{
    return msg("Usual: 60 min on a manual machine, 20 to 30 on CNC, a shift on a transfer line; 120 to 180 for plain, "
               "face and side mills, 60 to 120 for end mills and form cutters.");
}

Text inMehta(const Text& place)
{
    return msg("Mehta, Metal Cutting and Design of Cutting Tools, Jigs & Fixtures, %1", place);
}

} // namespace swarf
