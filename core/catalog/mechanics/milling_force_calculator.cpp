#include "catalog/define.h"
#include "catalog/machining/cut_fields.h"
#include "catalog/mechanics/section_fields.h"
#include "diagram/mechanics/force_drawings.h"

namespace swarf {
namespace {

void inputs(Inputs& in, MillingForcesJob& job)
{
    millingCutInputs(in, job.cut);
    in.choice("direction", job.direction, msg("Direction"),
              {{MillingSense::Up, "up", msg("Up (conventional)")}, {MillingSense::Down, "down", msg("Down (climb)")}});
    kienzleLawInputs(in, job.law, vulfMaterials());
    in.choice("average", job.average, msg("Thickness to use"),
              {{ThicknessAverage::Mean, "mean", msg("The true mean")},
               {ThicknessAverage::MidArc, "mid_arc", msg("At mid arc, as in the textbook")}})
        .advanced();
    in.add("radial_force_ratio", job.radialForceRatio, msg("Radial force ratio"), "r_r")
        .range(0, 2)
        .advanced()
        .help(msg("As a share of the cutting force; usually 0.4 to 0.6."));
    in.add("axial_force_ratio", job.axialForceRatio, msg("Axial force ratio"), "r_a")
        .range(0, 2)
        .when("operation", {"plain_milling"})
        .advanced()
        .help(msg("Usually 0.2 to 0.4."));
    efficiencyInput(in, job.efficiency);
}

void loadOutputs(Outputs& out, const PlainMillingLoads& loads)
{
    out.add("feed_force", loads.feed, msg("Force against the feed"), "F_f").headline();
    out.add("lifting_force", loads.lifting, msg("Force that lifts the work"), "F_v").headline();
    out.add("arbor_force", loads.arbor, msg("Force that bends the arbor"), "R");
    out.add("axial_force", loads.axial, msg("Axial force"), "F_a");
}

void outputs(Outputs& out, const MillingForces& result)
{
    out.add("cutting_force", result.cutting, msg("Cutting force"), "F_c").headline();
    out.add("radial_force", result.radial, msg("Radial force"), "F_r");
    out.group<loadOutputs>(result.loads);
    out.add("torque", result.torque, msg("Torque"), "M").headline();
    out.group<drivePowerOutputs>(result.power);
    out.add("specific_cutting_force", result.specificForce, msg("Specific cutting force"), "k_c");
    out.add("uncut_thickness", result.thickness, msg("Uncut thickness"), "h");
    out.add("total_area", result.section.totalArea, msg("Mean area of all chips"), "A");
}

Text answer(const MillingForcesJob& /*job*/, const MillingForces& result)
{
    if (!result.loads)
        return msg("The cutter takes a mean force of %1 and a torque of %2.", result.cutting, result.torque);
    const auto& [axial, arbor, feed, lifting] = *result.loads;
    return msg("The cutter %1 and %2.",
               feed < 0_newton ? msg("drags the table with %1", -feed) : msg("resists the feed with %1", feed),
               lifting < 0_newton ? msg("presses the work down with %1", -lifting)
                                  : msg("lifts the work with %1", lifting));
}

} // namespace

Calculator millingForceCalculator()
{
    return define<inputs, meanMillingForces, outputs, answer, drawMillingForces>({
        .id = "force.milling",
        .title = msg("Milling forces"),
        .question = msg("Which way, and how hard, does the cutter push the arbor and the work?"),
        .source = msg("Vulf’s formula, in Mehta, §3.3.4, Eq. 3.53 to 3.58"),
        .keywords = msg("milling force up down climb conventional backlash arbor lifting fixture Vulf"),
        .guidance = msg("Switch between up and down milling: the force is as large, but it turns round. Down milling "
                        "holds the work on the table and drags the table into its backlash. Up milling opposes the "
                        "feed and, once the cut is deep, tries to lift the work."),
        .example = {{"operation", "plain_milling"},
                    {"material", "low_carbon_steel"},
                    {"diameter", 80},
                    {"teeth", 10},
                    {"helix_angle", 30},
                    {"depth_of_cut", 15},
                    {"width_of_cut", 20},
                    {"feed_per_tooth", 0.08},
                    {"cutting_speed", 25}},
    });
}

} // namespace swarf
