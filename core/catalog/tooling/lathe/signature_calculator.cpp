#include "catalog/define.h"
#include "catalog/tooling/common/design_fields.h"
#include "diagram/tooling/lathe/lathe_tool_drawings.h"

namespace swarf {
namespace {

/// Each angle is an input and an output under one name.
struct AngleField {
    const char* name;
    std::optional<Angle> SignatureAngles::* member;
    Text label;
    const char* symbol;
};

std::vector<AngleField> edgeFields()
{
    return {
        {"cutting_edge_angle", &SignatureAngles::cuttingEdge, msg("Cutting edge angle"), "φ"},
        {"side_cutting_edge_angle", &SignatureAngles::sideCuttingEdge, msg("Side cutting edge angle"), "φ_s"},
        {"minor_cutting_edge_angle", &SignatureAngles::minorCuttingEdge, msg("Minor (end) cutting edge angle"), "φ′"}};
}

std::vector<AngleField> faceFields()
{
    return {{"back_rake_angle", &SignatureAngles::backRake, msg("Back rake"), "γ_b"},
            {"side_rake_angle", &SignatureAngles::sideRake, msg("Side rake"), "γ_s"},
            {"rake_angle", &SignatureAngles::rake, msg("Orthogonal rake"), "γ_o"},
            {"inclination_angle", &SignatureAngles::inclination, msg("Inclination"), "λ"},
            {"normal_rake_angle", &SignatureAngles::normalRake, msg("Normal rake"), "γ_n"}};
}

std::vector<AngleField> flankFields()
{
    return {{"clearance_angle", &SignatureAngles::clearance, msg("Orthogonal clearance"), "α_o"},
            {"side_clearance_angle", &SignatureAngles::sideClearance, msg("Side clearance"), "α_s"},
            {"normal_clearance_angle", &SignatureAngles::normalClearance, msg("Normal clearance"), "α_n"},
            {"end_clearance_angle", &SignatureAngles::endClearance, msg("End clearance"), "α_e"},
            {"minor_clearance_angle", &SignatureAngles::minorClearance, msg("Minor clearance"), "α′_o"}};
}

void inputs(Inputs& in, SignatureJob& job)
{
    const auto add = [&](const AngleField& field) {
        return in.add(field.name, job.angles.*field.member, field.label, field.symbol);
    };
    in.section(msg("A whole signature"));
    in.add("signature", job.signature, msg("Signature"))
        .anySign()
        .items(7, 7)
        .help(msg("Seven numbers, in degrees and mm. ASA: back rake, side rake, end clearance, side clearance, end "
                  "cutting edge, side cutting edge, nose radius. Orthogonal: inclination, rake, clearance, minor "
                  "clearance, minor cutting edge, cutting edge, nose radius."));
    in.choice(
          "system", job.system, msg("System"),
          {{SignatureSystem::Asa, "asa", msg("ASA")}, {SignatureSystem::Orthogonal, "orthogonal", msg("Orthogonal")}})
        .with("signature");

    in.section(msg("Edges: one of the first two"));
    for (const AngleField& field : edgeFields())
        add(field).below(90);
    in.rule("cutting_edge_angle").below(180);
    in.rule("side_cutting_edge_angle").above(-90);
    in.add("nose_radius", job.angles.noseRadius, msg("Nose radius"), "r").atLeast(0);
    in.section(msg("Face: any two"));
    for (const AngleField& field : faceFields())
        add(field).range(-60, 60);
    in.section(msg("Flanks: one angle of each"));
    for (const AngleField& field : flankFields())
        add(field).below(90);
}

void outputs(Outputs& out, const ToolSignature& result)
{
    out.add("asa_signature", result.asa, msg("ASA signature"));
    out.add("orthogonal_signature", result.orthogonal, msg("Orthogonal signature"));
    for (const AngleField& field : faceFields())
        out.add(field.name, result.angles.*field.member, field.label, field.symbol).headline();
    for (const std::vector<AngleField>& fields : {flankFields(), edgeFields()}) {
        for (const AngleField& field : fields)
            out.add(field.name, result.angles.*field.member, field.label, field.symbol);
    }
    out.add("back_clearance_angle", result.backClearance, msg("Back clearance of the main flank"), "α_b");
    out.add("minor_inclination_angle", result.minorInclination, msg("Inclination of the minor edge"), "λ′");
    out.add("steepest_rake_angle", result.steepestRake, msg("Steepest rake, to grind the face in one tilt"), "γ_{max}");
    out.add("wedge_angle", result.wedgeAngle, msg("Wedge angle"), "β");
    out.add("nose_angle", result.noseAngle, msg("Nose angle"), "ε");
    out.add("nose_radius", result.angles.noseRadius, msg("Nose radius"), "r");
}

Text answer(const SignatureJob& /*job*/, const ToolSignature& result)
{
    const SignatureAngles& tool = result.angles;
    return msg("A back rake of %1 with a side rake of %2 is an orthogonal rake of %3 with an inclination of %4.",
               *tool.backRake, *tool.sideRake, *tool.rake, *tool.inclination);
}

} // namespace

Calculator toolSignatureCalculator()
{
    return define<inputs, convertSignature, outputs, answer, drawToolSignature>({
        .id = "geometry.signature",
        .title = msg("Convert a tool signature"),
        .question = msg("What are this tool’s angles in the ASA, orthogonal and normal systems?"),
        .source = mehtaSections("§1.8"),
        .keywords = msg("signature ASA ORS NRS orthogonal normal back rake side rake convert tool angles"),
        .guidance =
            msg("The tool is the same in every system; only the planes that cut it differ. The numbers hold for a "
                "right-hand tool and for its mirror image."),
        .example = {{"signature", List{8, 14, 6, 6, 10, 15, 0.8}}},
    });
}

} // namespace swarf
