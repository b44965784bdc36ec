#include "catalog/define.h"
#include "catalog/tooling/thread/screw_thread_fields.h"
#include "diagram/tooling/thread/thread_tool_drawings.h"
#include "tooling/thread/tap.h"

namespace swarf {
namespace {

void sizeOverrides(Inputs& in, TapSetJob& job)
{
    const Text ofFinishing = msg("Of the finishing tap, which is larger than the basic thread.");
    in.add("major_diameter", job.majorDiameter, msg("Major diameter"), "D").advanced().help(ofFinishing);
    in.add("pitch_diameter", job.pitchDiameter, msg("Pitch diameter"), "D_2").advanced().help(ofFinishing);
    in.add("minor_diameter", job.minorDiameter, msg("Minor diameter"), "D_1").advanced();
    in.add("shank_length", job.shankLength, msg("Shank length"), "l_s").advanced();
    in.add("core_ratio", job.coreShare, msg("Core to major diameter"), "k_c").range(0.2, 0.8).advanced();
    in.add("land_ratio", job.landShare, msg("Land to major diameter"), "k_b").range(0.05, 0.7).advanced();
    in.add("flute_face_radius", job.faceRadius, msg("Flute radius at the face"), "r").advanced();
    in.add("flute_back_radius", job.backRadius, msg("Flute radius at the heel"), "R").advanced();
}

void inputs(Inputs& in, TapSetJob& job)
{
    in.section(msg("Thread"));
    in.required("diameter", job.diameter, msg("Nominal diameter"), "d").range(1, 100);
    screwPitchInput(in, job.pitch);
    in.choice("hand", job.hand, msg("Hand of the thread"), windingHandChoices());
    in.add("through", job.through, msg("Through hole"));
    in.add("tap_class", job.tapClass, msg("Tap class"), "c")
        .range(1, 3)
        .help(msg("Class 2 cuts a 6H nut; 1 cuts tighter and 3 looser."));

    in.section(msg("Work"));
    toolingMetalInput(in, job.metal);

    in.section(msg("Tool"));
    in.choice("tap_type", job.type, msg("Kind of tap"),
              {{TapType::Hand, "hand", msg("Hand tap")},
               {TapType::Machine, "machine", msg("Machine tap")},
               {TapType::Nut, "nut", msg("Nut tap")},
               {TapType::Gauge, "gauge", msg("Gauge tap")}});
    in.add("taps_in_set", job.tapsInSet, msg("Taps in the set"), "i").range(1, 3);
    in.add("flutes", job.flutes, msg("Flutes"), "Z")
        .range(2, 8)
        .help(msg("Hand and machine taps have 2–3 up to M6, 3–4 up to M16, 4 up to M24 and 4–6 above. For the same "
                  "sizes nut taps have 3, 3–4, 3–4 and 4, and gauge taps 3, 3–4, 4–6 and 6–8."));
    in.add("uncut_thickness", job.uncutThickness, msg("Rise per tooth"), "a")
        .help(msg("A larger rise shortens the chamfer of the first tap."));
    in.add("sizing_threads", job.sizingThreads, msg("Sizing threads"), "z_s").range(1, 30).advanced();
    in.add("rake_angle", job.rake, msg("Rake angle"), "γ").range(-5, 30).advanced();
    in.add("clearance_angle", job.clearance, msg("Clearance angle"), "α").range(1, 20).advanced();
    sizeOverrides(in, job);
}

void diameterOutputs(Outputs& out, const TapOfSet& tap)
{
    out.add("major_diameter", tap.majorDiameter, msg("Major diameter"), "D");
    out.add("pitch_diameter", tap.pitchDiameter, msg("Pitch diameter"), "D_2");
    out.add("minor_diameter", tap.minorDiameter, msg("Minor diameter"), "D_1");
}

void tapColumns(Outputs& out, const TapOfSet& tap)
{
    out.choice("name", tap.role, msg("Tap"),
               {{TapRole::Rough, "rough", msg("Rough")},
                {TapRole::Medium, "medium", msg("Medium")},
                {TapRole::Finishing, "finishing", msg("Finishing")}});
    diameterOutputs(out, tap);
    out.add("core_diameter", tap.coreDiameter, msg("Core"));
    out.add("land_width", tap.landWidth, msg("Land"), "b");
    out.add("chamfer_length", tap.chamferLength, msg("Chamfer"), "l_1");
    out.add("chamfer_angle", tap.chamferAngle, msg("Chamfer angle"), "φ");
    out.add("relief", tap.relief, msg("Relief"), "K");
    out.add("share", tap.share, msg("Share of the cut")).share();
}

void outputs(Outputs& out, const TapSet& set)
{
    out.add("pitch", set.pitch, msg("Pitch"), "P");
    out.add("tap_drill_diameter", set.drillDiameter, msg("Tap drill"), "d_d").headline();
    out.add("basic_pitch_diameter", set.basicPitchDiameter, msg("Basic pitch diameter"), "d_2");
    out.add("lower_deviation", set.lowerDeviation, msg("Lower deviation of the pitch diameter"), "E_m");
    out.add("upper_deviation", set.upperDeviation, msg("Upper deviation of the pitch diameter"), "E_s");
    diameterOutputs(out, set.finishing);
    out.add("taps_in_set", set.tapsInSet, msg("Taps in the set"), "i").headline();
    out.add("flutes", set.flutes, msg("Flutes"), "Z").headline();
    out.choice("flute_hand", set.fluteHand, msg("Hand of the flutes, if helical (8–10°)"), windingHandChoices());
    out.add("rake_angle", set.rake, msg("Rake angle"), "γ");
    out.add("clearance_angle", set.clearance, msg("Clearance angle"), "α");
    out.add("uncut_thickness", set.uncutThickness, msg("Rise per tooth"), "a");
    out.add("chamfer_length", set.chamferLength, msg("Chamfer of the first tap"), "l_1");
    out.add("sizing_length", set.sizingLength, msg("Sizing part"), "l_2");
    out.add("thread_length", set.threadLength, msg("Length of thread"), "l");
    out.add("shank_length", set.shankLength, msg("Shank length"), "l_s");
    out.add("overall_length", set.overallLength, msg("Overall length"), "L").headline();
    out.add("back_taper", set.backTaper, msg("Back taper"), "Δd");
    out.add("shank_diameter", set.shankDiameter, msg("Shank diameter"), "d_s");
    out.add("square_size", set.squareSize, msg("Square"), "s");
    out.add("core_ratio", set.coreShare, msg("Core to major diameter"), "k_c");
    out.add("land_ratio", set.landShare, msg("Land to major diameter"), "k_b");
    out.add("flute_face_radius", set.faceRadius, msg("Flute radius at the face"), "r");
    out.add("flute_back_radius", set.backRadius, msg("Flute radius at the heel"), "R");
    out.table<tapColumns>("taps", set.taps, msg("Taps"));
    limitCheckOutputs(out, set.checks);
}

Text answer(const TapSetJob& /*job*/, const TapSet& set)
{
    const Text taps = set.tapsInSet == 1 ? msg("one tap") : msg("a set of %1 taps", set.tapsInSet);
    return msg("Make %1 with %2 flutes, %3 long, for a hole drilled to %4. %5", taps, set.flutes, set.overallLength,
               set.drillDiameter, set.checks.verdict());
}

} // namespace

Calculator tapDesignCalculator()
{
    return define<inputs, designTapSet, outputs, answer, drawTapSet>({
        .id = "design.tap",
        .title = msg("Tap or set of taps"),
        .question = msg("To what sizes are the taps for a metric thread made?"),
        .source = mehtaSections("§5.6.3, §6.6.1"),
        .keywords = msg("tap set taper plug bottoming serial hand machine nut tapping drill flutes chamfer 6H"),
        .guidance = msg("Straight flutes serve most work; a point ground at 5–15°, or flutes wound against the thread, "
                        "drive the chips on through the hole. More flutes leave a better thread but take more "
                        "torque. Tap at 6–15 m/min."),
        .example = {{"diameter", 20}},
    });
}

} // namespace swarf
