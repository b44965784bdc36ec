#include "catalog/define.h"
#include "catalog/machining/cut_fields.h"
#include "catalog/wear/life_fields.h"
#include "diagram/wear/wear_drawings.h"
#include "wear/cutting_conditions.h"

namespace swarf {
namespace {

void latheInputs(Inputs& in, LatheLimits& lathe)
{
    in.section(msg("Machine"));
    in.add("feeds", lathe.feeds, msg("Feeds of the machine"));
    in.add("max_feed", lathe.maxFeed, msg("Greatest feed")).help(msg("Needed if the machine’s feeds are stepless."));
    in.add("spindle_speeds", lathe.speeds, msg("Speeds of the machine"));
    in.add("min_spindle_speed", lathe.minSpeed, msg("Lowest stepless speed"), "N_min").advanced();
    in.add("max_spindle_speed", lathe.maxSpeed, msg("Highest stepless speed"), "N_max").advanced();
    in.add("motor_power", lathe.motorPower, msg("Motor power"), "P");
    efficiencyInput(in, lathe.efficiency).with("motor_power");
    in.add("max_torque", lathe.maxTorque, msg("Greatest spindle torque"), "M").advanced();
    in.add("max_feed_force", lathe.maxFeedForce, msg("Greatest feed force"), "F_f").advanced();
    in.add("load_factor", lathe.loadFactor, msg("Share of torque and feed force to use"), "λ")
        .share()
        .atMost(1)
        .estimate()
        .advanced();
}

void workInputs(Inputs& in, CuttingConditionsJob& job)
{
    in.section(msg("Work"));
    in.required("diameter", job.diameter, msg("Diameter before"), "D");
    in.required("final_diameter", job.finalDiameter, msg("Diameter after"), "d");
    in.required("length", job.length, msg("Length"), "L");
    in.choice("holding", job.bar.holding, msg("Held"),
              {{BarHolding::Centres, "centres", msg("Between centres")},
               {BarHolding::ChuckAndCentre, "chuck_and_centre", msg("In the chuck, with a centre")},
               {BarHolding::Chuck, "chuck", msg("In the chuck alone")}});
    in.add("max_work_deflection", job.bar.maxDeflection, msg("Deflection allowed"), "δ").help(msg("On the radius."));
    in.add("span", job.bar.span, msg("Free length"))
        .advanced()
        .help(msg("Between the supports, or out of the chuck. If empty, the length cut."));
    in.add("support_factor", job.bar.supportFactor, msg("Support factor"), "k")
        .with("max_work_deflection")
        .advanced()
        .help(msg("Overrides 48 between centres, 102 with chuck and centre, and 3 in the chuck."));
    in.add("work_modulus", job.bar.modulus, msg("Elastic modulus of the work"), "E")
        .with("max_work_deflection")
        .estimate()
        .advanced();
}

void forceInputs(Inputs& in, CuttingConditionsJob& job)
{
    in.required("force_constant", job.force.constant, msg("Cutting force constant"), "C_F")
        .help(msg("The force at a depth and feed of 1 mm. As a start: 1800 N for steel, 1000 N for grey iron."));
    in.add("force_depth_exponent", job.force.depthExponent, msg("Cutting force: depth exponent"), "x").advanced();
    in.add("force_feed_exponent", job.force.feedExponent, msg("Cutting force: feed exponent"), "y").advanced();
    in.add("radial_force_ratio", job.radialForceRatio, msg("Radial over cutting force"), "k_r")
        .atLeast(0)
        .estimate()
        .advanced();
    in.add("feed_force_ratio", job.feedForceRatio, msg("Feed force over cutting force"), "k_f").estimate().advanced();
    in.add("feed_force_constant", job.feedForceConstant, msg("Feed force constant"))
        .advanced()
        .help(msg("Gives the feed force a law of its own, in place of the ratio."));
    in.add("feed_force_depth_exponent", job.feedForceDepthExponent, msg("Feed force: depth exponent"))
        .with("feed_force_constant")
        .advanced()
        .help(msg("1 for carbide, 1.2 for HSS."));
    in.add("feed_force_feed_exponent", job.feedForceFeedExponent, msg("Feed force: feed exponent"))
        .with("feed_force_constant")
        .advanced()
        .help(msg("0.5 for carbide, 0.65 for HSS."));
}

void toolInputs(Inputs& in, CuttingConditionsJob& job)
{
    ShankLimits& shank = job.shank;
    in.section(msg("Tool"));
    finishingTipInputs(in, job.tip);
    in.add("max_tool_deflection", shank.maxDeflection, msg("Tool deflection allowed")).advanced();
    in.add("max_shank_stress", shank.maxStress, msg("Shank stress allowed"), "σ").advanced();
    in.add("shank_width", shank.width, msg("Shank width"), "b").advanced();
    in.add("shank_height", shank.height, msg("Shank height"), "h").advanced();
    in.add("overhang", shank.overhang, msg("Overhang"), "l").advanced();
    in.add("tool_modulus", shank.modulus, msg("Elastic modulus of the shank"))
        .with("max_tool_deflection")
        .estimate()
        .advanced();
}

void lifeInputs(Inputs& in, CuttingConditionsJob& job)
{
    in.section(msg("Tool life"));
    taylorRequestInputs(in, job.law);
    in.choice("goal", job.goal, msg("Aim for"),
              {{LifeGoal::ToolLife, "tool_life", msg("A set tool life")},
               {LifeGoal::MinCost, "min_cost", msg("The least cost")},
               {LifeGoal::MaxProduction, "max_production", msg("The greatest output")}});
    in.add("tool_life", job.toolLife, msg("Tool life"), "T").when("goal", {"tool_life"}).help(usualLivesHelp());
    in.required("tool_change_time", job.toolChangeTime, msg("Time to change an edge"), "T_c")
        .when("goal", {"min_cost", "max_production"});
    in.required("machine_rate", job.machineRate, msg("Rate of machine and operator"), "W").when("goal", {"min_cost"});
    in.add("edge_cost", job.edgeCost, msg("Cost of an edge"), "E").when("goal", {"min_cost"});
}

void inputs(Inputs& in, CuttingConditionsJob& job)
{
    latheInputs(in, job.lathe);
    workInputs(in, job);
    forceInputs(in, job);
    toolInputs(in, job);
    in.section(msg("Cut"));
    in.required("max_depth", job.maxDepth, msg("Deepest cut"), "t_max");
    in.add("semi_finish_depth", job.semiFinishDepth, msg("Semi-finishing depth"), "t_s")
        .help(msg("Usually 0.5 to 2 mm; 0 for no such pass."));
    in.add("finish_depth", job.finishDepth, msg("Finishing depth"), "t_f")
        .help(msg("Usually 0.1 to 0.4 mm; 0 for no such pass."));
    finishTargetInputs(in, job.finish);
    in.add("semi_finish_peak_to_valley", job.semiFinishPeakToValley, msg("Rt after semi-finishing")).advanced();
    roughnessLawInputs(in, job.tip);
    in.add("shown_pass", job.shownPass, msg("Pass to explain")).help(msg("The drawing shows what limits this pass."));
    lifeInputs(in, job);
}

Choices feedConstraints()
{
    const auto choice = [](FeedConstraint constraint, const char* name) {
        return Choice(constraint, name, labelOf(constraint));
    };
    using enum FeedConstraint;
    return {choice(MaxFeed, "max_feed"),
            choice(MotorPower, "power"),
            choice(SpindleTorque, "torque"),
            choice(FeedForce, "feed_force"),
            choice(WorkDeflection, "work_deflection"),
            choice(ToolDeflection, "tool_deflection"),
            choice(ToolStrength, "tool_strength"),
            choice(NoseRadius, "nose_radius"),
            choice(SurfaceFinish, "roughness")};
}

Choices speedConstraints()
{
    const auto choice = [](SpeedConstraint constraint, const char* name) {
        return Choice(constraint, name, labelOf(constraint));
    };
    return {choice(SpeedConstraint::ToolLife, "tool_life"), choice(SpeedConstraint::MotorPower, "power"),
            choice(SpeedConstraint::MaxSpindleSpeed, "max_spindle_speed"),
            choice(SpeedConstraint::MinSpindleSpeed, "min_spindle_speed")};
}

void cutOutputs(Outputs& out, const ConditionsPass& pass)
{
    out.add("depth_of_cut", pass.depth, msg("Depth of cut"), "t").headline();
    out.add("feed", pass.feed, msg("Feed"), "f").headline();
    out.choice("feed_limited_by", pass.feedLimitedBy, msg("Feed set by"), feedConstraints());
    out.add("spindle_speed", pass.speeds.spindle, msg("Spindle speed"), "N").headline();
    out.add("cutting_speed", pass.speeds.cutting, msg("Cutting speed"), "v");
    out.choice("speed_limited_by", pass.speedLimitedBy, msg("Speed set by"), speedConstraints());
    out.add("cutting_force", pass.cuttingForce, msg("Cutting force"), "F_c");
    out.add("torque", pass.torque, msg("Torque"), "M");
    out.add("power", pass.power, msg("Power at the cut"), "P");
    out.add("tool_life", pass.toolLife, msg("Tool life"), "T");
}

void passColumns(Outputs& out, const ConditionsPass& pass)
{
    out.choice("kind", pass.kind, msg("Pass"),
               {{ConditionsPassKind::Rough, "rough", msg("Rough")},
                {ConditionsPassKind::SemiFinish, "semi_finish", msg("Semi-finish")},
                {ConditionsPassKind::Finish, "finish", msg("Finish")}});
    out.add("diameter", pass.diameter, msg("Diameter before"), "D");
    cutOutputs(out, pass);
    out.add("machining_time", pass.machiningTime, msg("Machining time"), "T_m");
}

void limitColumns(Outputs& out, const ConstrainedFeed& limit)
{
    out.add("pass", limit.pass, msg("Pass"));
    out.choice("constraint", limit.constraint, msg("Limit"), feedConstraints());
    out.add("feed", limit.feed, msg("Feed allowed"), "f");
}

void outputs(Outputs& out, const CuttingConditions& result)
{
    out.add("passes", static_cast<int>(result.passes.size()), msg("Passes"), "i").headline();
    cutOutputs(out, result.passes.empty() ? ConditionsPass() : result.passes.front());
    out.add("machining_time", result.machiningTime, msg("Machining time of all passes"), "T_m").headline();
    out.add("target_life", result.targetLife, msg("Tool life aimed for"));
    out.add("edges_per_piece", result.edgesPerPiece, msg("Edges a piece"));
    out.table<passColumns>("pass_table", result.passes, msg("Passes"));
    out.table<limitColumns>("feed_limits", result.feedLimits, msg("Limits on the feed"));
}

Text answer(const CuttingConditionsJob& /*job*/, const CuttingConditions& result)
{
    const ConditionsPass& first = result.passes.front();
    const Text cut = msg("%1 deep at %2 (set by the %3) and %4 (set by the %5)", first.depth, first.feed,
                         labelOf(first.feedLimitedBy), first.speeds.spindle, labelOf(first.speedLimitedBy));
    if (result.passes.size() == 1)
        return msg("Take one pass, %1; it cuts for %2.", cut, result.machiningTime);
    return msg("Take %1 passes, the first %2; they cut for %3.", result.passes.size(), cut, result.machiningTime);
}

} // namespace

Calculator cuttingConditionsCalculator()
{
    return define<inputs, chooseCuttingConditions, outputs, answer, drawCuttingConditions>({
        .id = "economics.cutting_conditions",
        .title = msg("Best depths, feeds and speeds"),
        .question = msg("How hard can this lathe cut this bar, and what holds each pass back?"),
        .source = inMehta(msg("§4.9.1 to 4.9.4")),
        .keywords =
            msg("optimum cutting conditions constraints passes feed speed power torque deflection lathe turning"),
        .guidance =
            msg("Depth costs the least tool life and speed the most, so the depth is chosen first, then the feed, "
                "and the speed last. Only the limit that binds is worth easing: a steady rest for deflection, a "
                "larger nose for finish, a better grade for tool life."),
        .example = {{"feeds", List{0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.8}},
                    {"spindle_speeds", List{45, 63, 90, 125, 180, 250, 355, 500, 710, 1000, 1400}},
                    {"motor_power", 7.5},
                    {"max_torque", 500},
                    {"diameter", 70},
                    {"final_diameter", 58},
                    {"length", 380},
                    {"span", 450},
                    {"max_work_deflection", 0.05},
                    {"force_constant", 1800},
                    {"nose_radius", 1.2},
                    {"max_depth", 3},
                    {"finish_depth", 0.4},
                    {"target_average_roughness", 1.6},
                    {"taylor_data", "carbide_steel_10co"}},
    });
}

} // namespace swarf
