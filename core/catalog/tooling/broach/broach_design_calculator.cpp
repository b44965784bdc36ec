#include "catalog/define.h"
#include "catalog/tooling/common/tooling_fields.h"
#include "diagram/tooling/broach/broach_drawing.h"

namespace swarf {
namespace {

Choices shapeChoices()
{
    return {{BroachShape::Round, "round", msg("Round")},
            {BroachShape::Spline, "spline", msg("Spline")},
            {BroachShape::Keyway, "keyway", msg("Keyway")}};
}

void workInputs(Inputs& in, BroachDesignJob& job)
{
    in.section(msg("Work"));
    in.choice("shape", job.shape, msg("Shape"), shapeChoices());
    in.required("diameter", job.diameter, msg("Diameter"), "D")
        .range(3, 300)
        .help(msg("The finished hole, the major diameter of a spline, or the bore that has the keyway."));
    in.required("length", job.length, msg("Length of the hole"), "L")
        .range(4, 500)
        .help(msg("Of the whole stack, if parts are stacked."));
    in.add("initial_diameter", job.initialDiameter, msg("Hole before broaching"), "D_0")
        .when("shape", {"round", "spline"});
    in.required("splines", job.splines, msg("Splines"), "z").range(2, 60).when("shape", {"spline"});
    in.required("slot_width", job.slotWidth, msg("Width of the slot"), "b").when("shape", {"spline", "keyway"});
    in.add("minor_diameter", job.minorDiameter, msg("Minor diameter"), "d")
        .when("shape", {"spline"})
        .help(msg("Enter it if the broach is to size the bore as well."));
    in.required("keyway_depth", job.keywayDepth, msg("Depth of the keyway"), "t_k")
        .when("shape", {"keyway"})
        .help(msg("From the crown of the bore."));
    in.add("hole_tolerance", job.holeTolerance, msg("Tolerance"), "IT").range(0, 1);
    in.add("lower_deviation", job.lowerDeviation, msg("Lower deviation"), "EI").range(-1, 1).advanced();
    toolingMetalInput(in, job.metal);
    in.add("hardness", job.hardness, msg("Hardness"), "HB");
    in.add("specific_cutting_force", job.specificCuttingForce, msg("Specific cutting force"), "k_c")
        .advanced()
        .help(msg("Takes the place of the table of forces."));
}

void toothInputs(Inputs& in, BroachDesignJob& job)
{
    in.section(msg("Teeth"));
    in.choice("scheme", job.scheme, msg("Scheme"),
              {{BroachScheme::RisingTooth, "rising_tooth", msg("Every tooth rises")},
               {BroachScheme::Progressive, "progressive", msg("Progressive, in groups")}});
    in.add("rise_per_tooth", job.rise, msg("Rise per tooth"), "s").range(0.005, 0.5).help(msg("On each side."));
    in.add("group_size", job.groupSize, msg("Teeth in a group"), "n").range(2, 5).when("scheme", {"progressive"});
    in.add("pitch", job.pitch, msg("Pitch"), "t");
    in.add("gullet_depth", job.gulletDepth, msg("Gullet depth"), "h");
    in.add("space_factor", job.spaceFactor, msg("Chip space factor"), "K").range(1, 10).advanced();
    in.add("semi_finishing_allowance", job.semiFinishingAllowance, msg("Semi-finishing allowance"), "x").advanced();
    in.add("semi_finishing_teeth", job.semiFinishingTeeth, msg("Semi-finishing teeth")).range(1, 10).advanced();
    in.add("finishing_teeth", job.finishingTeeth, msg("Finishing teeth"), "z_f").range(1, 10).advanced();
    in.add("rake_angle", job.rake, msg("Rake angle"), "γ").range(-10, 30).advanced();
    in.add("finishing_rake_angle", job.finishingRake, msg("Rake of the finishing teeth"), "γ_f")
        .range(-15, 30)
        .advanced();
    in.add("clearance_angle", job.clearance, msg("Clearance angle"), "α").range(0.5, 10).advanced();
    in.add("finishing_clearance_angle", job.finishingClearance, msg("Clearance of the finishing teeth"), "α_f")
        .range(0.25, 10)
        .advanced();
    in.add("chip_breakers", job.chipBreakers, msg("Chip-breaking grooves"), "i_g").range(0, 300).advanced();
}

void bodyInputs(Inputs& in, BroachDesignJob& job)
{
    in.section(msg("Body"));
    in.choice("action", job.action, msg("Action"),
              {{BroachAction::Pull, "pull", msg("Pulled")}, {BroachAction::Push, "push", msg("Pushed")}});
    in.add("body_height", job.bodyHeight, msg("Height of the bar"), "H_0").when("shape", {"keyway"});
    in.add("body_width", job.bodyWidth, msg("Width of the bar"), "B").when("shape", {"keyway"});
    in.add("shank_length", job.shankLength, msg("Shank length"), "l_s").atLeast(0).advanced();
    const Text together =
        msg("With the grip, the platen and the flange all given, the shank is made to fit the machine.");
    in.add("grip_length", job.gripLength, msg("Length in the puller"), "l_g").advanced().help(together);
    in.add("platen_thickness", job.platenThickness, msg("Thickness of the platen"), "b_p").advanced().help(together);
    in.add("flange_thickness", job.flangeThickness, msg("Thickness of the flange"), "b_f").advanced().help(together);
    in.add("taper_length", job.taperLength, msg("Lead-in taper"), "l_t").advanced();
    in.add("rear_pilot_length", job.rearPilotLength, msg("Rear pilot"), "l_r").advanced();
    in.add("rear_support_length", job.rearSupportLength, msg("Rear support"), "l_e")
        .advanced()
        .help(msg("Only a machine that returns the broach by itself needs one, as long as the shank."));
    in.add("shank_area", job.shankArea, msg("Weakest section of the shank"), "A_s").advanced();
    in.add("allowable_stress", job.allowableStress, msg("Allowable stress"), "σ_a").advanced();
}

void inputs(Inputs& in, BroachDesignJob& job)
{
    workInputs(in, job);
    toothInputs(in, job);
    bodyInputs(in, job);
    in.section(msg("Machine"));
    in.add("machine_force", job.machineForce, msg("Force of the machine"));
    in.add("machine_stroke", job.machineStroke, msg("Stroke of the machine"));
    in.add("cutting_speed", job.cuttingSpeed, msg("Cutting speed"), "v");
    in.add("return_factor", job.returnFactor, msg("Return factor"), "K_r")
        .range(1, 3)
        .advanced()
        .help(msg("1 plus the cutting speed over the return speed."));
    in.add("parts_per_stroke", job.partsPerStroke, msg("Parts a stroke"), "n_p").range(1, 100).advanced();
    in.add("overtravel", job.overtravel, msg("Overtravel"), "l_o").atLeast(0).estimate().advanced();
}

void toothColumns(Outputs& out, const BroachTooth& tooth)
{
    static const Choices shapes = shapeChoices();
    out.add("number", tooth.number, msg("Tooth"));
    out.choice("section", tooth.section, msg("Section"), shapes);
    out.choice("kind", tooth.kind, msg("Kind"), toothDutyChoices());
    out.add("size", tooth.size, msg("Size"));
    out.add("rise", tooth.rise, msg("Rise"));
    out.add("pitch", tooth.pitch, msg("Pitch"));
    out.add("force", tooth.force, msg("Force"));
}

void sizeOutputs(Outputs& out, const BroachBlank& blank)
{
    const std::optional<Length> start = blank.startSize;
    out.add("initial_diameter", blank.bodyWidth ? std::nullopt : start, msg("Hole before broaching"), "D_0");
    out.add("body_height", blank.bodyWidth ? start : std::nullopt, msg("Height of the bar"), "H_0");
    out.add("body_width", blank.bodyWidth, msg("Width of the bar"), "B");
    out.add("start_size", blank.startSize, msg("Size of the front pilot"));
    out.add("final_size", blank.finalSize, msg("Size of the last tooth"), "D_f");
    out.add("allowance", blank.finalSize - blank.startSize, msg("Allowance"), "A");
    out.add("allowance_min", blank.leastAllowance, msg("Least allowance"), "A_{min}");
    out.add("allowance_max", blank.mostAllowance, msg("Greatest allowance"), "A_{max}");
    out.add("semi_finishing_allowance", blank.semiFinishingAllowance, msg("Semi-finishing allowance"), "x");
}

void toothOutputs(Outputs& out, const BroachDesign& broach)
{
    const BroachTrial& trial = broach.trial;
    out.add("rise_per_tooth", trial.rise, msg("Rise per tooth"), "s");
    out.add("actual_rise", broach.actualRise, msg("Actual rise"), "s′").headline();
    out.add("group_size", trial.groupSize, msg("Teeth in a group"), "n");
    out.add("pitch", trial.pitch, msg("Pitch"), "t").headline();
    out.add("finishing_pitch", trial.finishingPitch, msg("Pitch of the finishing teeth"), "t_f");
    out.add("roughing_teeth", broach.roughingTeeth, msg("Roughing teeth"), "z_r");
    out.add("total_teeth", static_cast<int>(broach.teeth.size()), msg("Teeth in all")).headline();
    out.add("space_factor", trial.spaceFactor, msg("Chip space factor"), "K");
    out.add("chip_area", trial.chipArea, msg("Area of a chip"), "A_c");
    out.add("chip_space_area", trial.chipSpace, msg("Space for a chip"), "A_g");
    out.add("required_gullet_depth", trial.requiredGulletDepth, msg("Gullet depth needed"), "h_{min}");
    out.add("gullet_depth", trial.gulletDepth, msg("Gullet depth"), "h");
    out.add("land_width", broach.landWidth, msg("Land"), "g");
    out.add("gullet_radius", broach.gulletRadius, msg("Gullet radius"), "r");
    out.add("back_radius", broach.backRadius, msg("Radius of the back"), "R");
    out.add("rake_angle", broach.rake, msg("Rake angle"), "γ");
    out.add("finishing_rake_angle", broach.finishingRake, msg("Rake of the finishing teeth"), "γ_f");
    out.add("clearance_angle", broach.clearance, msg("Clearance angle"), "α");
    out.add("finishing_clearance_angle", broach.finishingClearance, msg("Clearance of the finishing teeth"), "α_f");
    out.add("chip_breakers", broach.chipBreakers, msg("Chip-breaking grooves"), "i_g");
}

void bodyOutputs(Outputs& out, const BroachDesign& broach)
{
    out.add("root_size", broach.rootSize, msg("Core at the first tooth"), "D_r");
    out.add("shank_diameter", broach.shankDiameter, msg("Shank diameter"), "d_s");
    out.add("neck_length", broach.blank.neckLength, msg("Neck"), "l_n");
    out.add("shank_length", broach.blank.shankLength, msg("Shank length"), "l_s");
    out.add("front_pilot_length", broach.trial.frontPilotLength, msg("Front pilot"), "l_p");
    out.add("toothed_length", broach.trial.toothedLength, msg("Toothed length"), "l_z");
    out.add("rear_pilot_length", broach.blank.rearPilotLength, msg("Rear pilot"), "l_r");
    out.add("rear_support_length", broach.blank.rearSupportLength, msg("Rear support"), "l_e");
    out.add("overall_length", broach.trial.overallLength, msg("Overall length"), "L_b").headline();
    out.add("broaches_needed", broach.broachesNeeded, msg("Broaches needed"), "i");
}

void outputs(Outputs& out, const BroachDesign& broach)
{
    sizeOutputs(out, broach.blank);
    toothOutputs(out, broach);
    bodyOutputs(out, broach);
    out.add("teeth_in_cut", broach.trial.teethInCut, msg("Most teeth in the cut"), "Z");
    out.add("edge_force", broach.edgeForce, msg("Force on each mm of edge"), "q");
    out.add("cutting_force", broach.trial.cuttingForce, msg("Cutting force"), "F").headline();
    out.add("stress", broach.trial.stress, msg("Stress in the weakest core"), "σ");
    out.add("allowable_stress", broach.blank.allowableStress, msg("Allowable stress"), "σ_a");
    out.add("stroke", broach.stroke, msg("Stroke"), "S");
    out.add("machining_time", broach.machiningTime, msg("Machining time"), "T_m");
    out.add("power", broach.power, msg("Power"), "P");
    out.table<toothColumns>("tooth_table", broach.teeth, msg("Teeth"));
    limitCheckOutputs(out, broach.checks);
}

Text answer(const BroachDesignJob& /*job*/, const BroachDesign& broach)
{
    const Text verdict = broach.checks.verdict();
    const Text tool = broach.broachesNeeded > 1
                          ? msg("%1 Share the teeth among %2 broaches.", verdict, *broach.broachesNeeded)
                          : verdict;
    return msg("%1 teeth, rising %2 at a pitch of %3, make a broach %4 long that takes %5. %6", broach.teeth.size(),
               broach.actualRise, broach.trial.pitch, broach.trial.overallLength, broach.trial.cuttingForce, tool);
}

} // namespace

Calculator broachDesignCalculator()
{
    return define<inputs, designBroach, outputs, answer, drawBroachDesign>({
        .id = "design.broach",
        .title = msg("Broach"),
        .question = msg("Which teeth cut a hole, spline or keyway, and is the broach strong enough to carry them?"),
        .source = mehtaSections("§5.5, §6.5"),
        .keywords = msg("broach pull push round spline keyway gullet rise per tooth progressive rotor cut"),
        .guidance = msg("A broach suits only work near the length that it was made for, so stack thin parts. Keep "
                        "under 10 m/min, or the edge builds up, and regrind only the faces. The broaches of a set are "
                        "equally long, and each starts at the size where the last ended."),
        .example = {{"diameter", 25}, {"length", 50}, {"hole_tolerance", 0.021}},
    });
}

} // namespace swarf
