#include "catalog/tooling/thread/screw_thread_fields.h"

namespace swarf {

void screwPitchInput(Inputs& in, std::optional<Length>& pitch)
{
    in.add("pitch", pitch, msg("Pitch"), "P").help(msg("Leave it empty for the coarse pitch of a metric thread."));
}

void screwThreadInputs(Inputs& in, ScrewThreadJob& job)
{
    in.section(msg("Thread"));
    in.choice(
        "form", job.form, msg("Thread form"),
        {{ScrewForm::Metric, "metric", msg("Metric")}, {ScrewForm::Trapezoidal, "trapezoidal", msg("Trapezoidal")}});
    in.required("diameter", job.diameter, msg("Nominal diameter"), "d");
    screwPitchInput(in, job.pitch);
    in.choice(
        "surface", job.surface, msg("Surface"),
        {{ScrewSurface::External, "external", msg("External")}, {ScrewSurface::Internal, "internal", msg("Internal")}});
    in.add("starts", job.starts, msg("Starts"), "z").range(1, 12);
    in.add("thread_angle", job.threadAngle, msg("Thread angle"), "2ε")
        .range(10, 90)
        .advanced()
        .help(msg("60° metric and 30° trapezoidal if left empty; 29° for Acme."));
    in.add("pitch_diameter", job.pitchDiameter, msg("Pitch diameter"), "d_2").advanced();
    in.add("thread_depth", job.depth, msg("Thread depth"), "h").advanced();

    in.section(msg("Work"));
    toolingMetalInput(in, job.metal);
    in.add("tensile_strength", job.tensileStrength, msg("Tensile strength"), "R_m")
        .when("material", {"carbon_steel", "alloy_steel"});
    in.add("hardness", job.hardness, msg("Hardness"), "HB").when("material", {"cast_iron"});

    in.section(msg("Tool"));
    in.add("rake_angle", job.rake, msg("Rake angle"), "γ").range(-10, 30);
    in.add("clearance_angle", job.clearance, msg("Clearance angle"), "α").range(1, 35);
}

void screwThreadOutputs(Outputs& out, const ScrewThread& thread)
{
    out.add("pitch", thread.pitch, msg("Pitch"), "P");
    out.add("lead", thread.lead, msg("Lead"), "P_h");
    out.add("thread_angle", thread.threadAngle, msg("Thread angle"), "2ε");
    out.add("major_diameter", std::max(thread.crestDiameter, thread.rootDiameter), msg("Major diameter"));
    out.add("pitch_diameter", thread.pitchDiameter, msg("Pitch diameter"), "d_2");
    out.add("minor_diameter", std::min(thread.crestDiameter, thread.rootDiameter), msg("Minor diameter"));
    out.add("thread_depth", thread.depth, msg("Thread depth"), "h").headline();
    out.add("lead_angle", thread.leadAngle, msg("Lead angle"), "θ");
    out.add("tip_width", thread.tipWidth, msg("Width of the tip"), "b");
    out.add("rake_angle", thread.rake, msg("Rake angle"), "γ");
    out.add("clearance_angle", thread.clearance, msg("Clearance angle"), "α");
    out.add("face_depth", thread.faceDepth, msg("Depth along the rake face"), "C");
}

} // namespace swarf
