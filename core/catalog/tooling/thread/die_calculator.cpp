#include "catalog/define.h"
#include "catalog/tooling/thread/screw_thread_fields.h"
#include "diagram/tooling/thread/thread_tool_drawings.h"
#include "tooling/thread/threading_die.h"

namespace swarf {
namespace {

void inputs(Inputs& in, ThreadingDieJob& job)
{
    in.section(msg("Thread"));
    in.required("diameter", job.diameter, msg("Nominal diameter"), "d").range(1, 135);
    screwPitchInput(in, job.pitch);

    in.section(msg("Work"));
    toolingMetalInput(in, job.metal);

    in.section(msg("Tool"));
    in.add("outside_diameter", job.outsideDiameter, msg("Outside diameter"), "D")
        .help(msg("The size that your holder takes."));
    in.add("holes", job.holes, msg("Chip holes"), "Z").range(3, 12);
    in.add("rake_angle", job.rake, msg("Rake angle"), "γ").range(0, 30).help(msg("Measured square to the axis."));
    in.add("chamfer_angle", job.chamferAngle, msg("Chamfer angle"), "φ").range(5, 45);
    in.add("clearance_angle", job.clearance, msg("Clearance angle"), "α").range(1, 20).advanced();
    in.add("land_ratio", job.landRatio, msg("Land to gap"), "k").range(0.5, 1.5).advanced();
    in.add("face_length_ratio", job.faceLengthRatio, msg("Straight face, in pitches"), "k_x").range(0, 2).advanced();
    in.add("chamfer_margin", job.chamferMargin, msg("Chamfer beyond the thread"), "a_1").range(0, 2).advanced();
    in.add("sizing_threads", job.sizingThreads, msg("Sizing threads"), "z_s").range(1, 12).advanced();
    in.choice("wall_rule", job.wallRule, msg("Least wall"),
              {{DieWallRule::SquareRoot, "square_root", msg("0.6 √D, near to bought dies")},
               {DieWallRule::Proportional, "proportional", msg("A share of the outside diameter")}})
        .advanced();
}

void outputs(Outputs& out, const ThreadingDie& die)
{
    out.add("pitch", die.pitch, msg("Pitch"), "P");
    out.add("thread_depth", die.depth, msg("Thread depth"), "h");
    out.add("minor_diameter", die.minorDiameter, msg("Minor diameter"), "d_m");
    out.add("outside_diameter", die.outsideDiameter, msg("Outside diameter"), "D").headline();
    out.add("table_diameter", die.tableDiameter, msg("Usual die size"), "D_t");
    out.add("height", die.height, msg("Height"), "B").headline();
    out.add("holes", die.holes, msg("Chip holes"), "Z").headline();
    out.add("hole_diameter", die.holeDiameter, msg("Diameter of the holes"), "d_h").headline();
    out.add("hole_circle_diameter", die.holeCircle, msg("Circle of the holes"), "D_1").headline();
    out.add("web_thickness", die.web, msg("Web between the holes"), "w");
    out.add("wall_thickness", die.wall, msg("Wall outside the holes"), "e");
    out.add("gap_width", die.gapWidth, msg("Gap"), "c");
    out.add("land_width", die.landWidth, msg("Land"), "b");
    out.add("half_gap_angle", die.halfGap, msg("Half angle of the gap"), "ω");
    out.add("face_length", die.faceLength, msg("Straight face"), "x");
    out.add("rake_angle", die.rake, msg("Rake angle"), "γ");
    out.add("normal_rake_angle", die.normalRake, msg("Normal rake"), "γ_n");
    out.add("relief", die.relief, msg("Relief"), "K");
    out.add("chamfer_angle", die.chamferAngle, msg("Chamfer angle"), "φ");
    out.add("uncut_thickness", die.uncutThickness, msg("Rise per tooth"), "a");
    out.add("chamfer_length", die.chamferLength, msg("Chamfer length"), "l_1");
    out.add("sizing_length", die.sizingLength, msg("Sizing part"), "l_2");
    limitCheckOutputs(out, die.checks);
}

Text answer(const ThreadingDieJob& /*job*/, const ThreadingDie& die)
{
    return msg("Make the die %1 across and %2 high, with %3 holes of %4 on a circle of %5. %6", die.outsideDiameter,
               die.height, die.holes, die.holeDiameter, die.holeCircle, die.checks.verdict());
}

} // namespace

Calculator dieDesignCalculator()
{
    return define<inputs, designThreadingDie, outputs, answer, drawThreadingDie>({
        .id = "design.die",
        .title = msg("Round threading die"),
        .question = msg("To what sizes is the die for a metric thread made, and where do its holes go?"),
        .source = mehtaSections("§5.6.4, §6.6.2"),
        .keywords = msg("die button round split threading die stock chip holes"),
        .guidance = msg("The holes form the rake faces, so more rake means larger holes and a thinner wall. Take "
                        "10–12° for hard work, 10–20° for medium and 20–25° for soft. Cut at 6–15 m/min."),
        .example = {{"diameter", 12}},
    });
}

} // namespace swarf
