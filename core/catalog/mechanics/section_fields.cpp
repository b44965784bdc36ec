#include "catalog/mechanics/section_fields.h"

namespace swarf {
namespace {

Choices millingOperations()
{
    return {{CutKind::PlainMilling, "plain_milling", msg("Plain milling")},
            {CutKind::FaceMilling, "face_milling", msg("Face milling")}};
}

InputRule forMilling(InputRule rule)
{
    return rule.when("operation", {"plain_milling", "face_milling"});
}

void toolInputs(Inputs& in, EdgeCut& cut, const Choices& operations)
{
    in.section(msg("Tool"));
    in.choice("operation", cut.operation, msg("Operation"), operations).required();
    in.add("teeth", cut.teeth, msg("Teeth"), "z")
        .when("operation", {"drilling", "plain_milling", "face_milling"})
        .help(msg("A drill has two lips unless you say otherwise."));
    leadAngleInput(in, cut.cuttingEdgeAngle).when("operation", {"turning", "face_milling"});
    in.add("helix_angle", cut.helixAngle, msg("Helix angle"), "ω").range(0, 70).when("operation", {"plain_milling"});
}

void depthInputs(Inputs& in, EdgeCut& cut)
{
    in.section(msg("Cut"));
    in.required("depth_of_cut", cut.depthOfCut, msg("Depth of cut"), "t")
        .when("operation", {"turning", "plain_milling", "face_milling"})
        .help(msg("On the radius in turning and plain milling, along the axis in face milling."));
    forMilling(in.required("width_of_cut", cut.widthOfCut, msg("Width of cut"), "B"));
    in.choice("position", cut.position, msg("Position of the cutter"),
              {{CutterPosition::Centred, "centred", msg("Over the work")},
               {CutterPosition::Flush, "flush", msg("At a shoulder")}})
        .when("operation", {"face_milling"});
    in.add("offset", cut.offset, msg("Offset"), "e")
        .anySign()
        .when("position", {"centred"})
        .help(msg("From the cutter’s axis to the middle of the work, positive towards where the teeth enter."));
    forMilling(in.add("feed_per_tooth", cut.feedPerTooth, msg("Feed per tooth"), "f_z"));
    forMilling(in.add("feed_rate", cut.feedRate, msg("Feed rate"), "v_f"));
    in.oneOf({"feed_per_tooth", "feed_rate"});
}

} // namespace

void knownSpeedInputs(Inputs& in, KnownSpeeds& speeds)
{
    in.add("diameter", speeds.diameter, msg("Diameter"), "D").help(msg("Of whatever turns: the work or the tool."));
    in.add("cutting_speed", speeds.cutting, msg("Cutting speed"), "v");
    in.add("spindle_speed", speeds.spindle, msg("Spindle speed"), "n")
        .help(msg("With a diameter, give only one of the two speeds."));
}

void knownSpeedOutputs(Outputs& out, const KnownSpeeds& speeds)
{
    out.add("cutting_speed", speeds.cutting, msg("Cutting speed"), "v");
    out.add("spindle_speed", speeds.spindle, msg("Spindle speed"), "n");
}

InputRule leadAngleInput(Inputs& in, Angle& cuttingEdgeAngle)
{
    return in.add("cutting_edge_angle", cuttingEdgeAngle, msg("Cutting edge angle"), "κ")
        .range(5, 120)
        .help(msg("Between the edge and the feed direction; 90° is square."));
}

void edgeCutInputs(Inputs& in, EdgeCut& cut)
{
    Choices operations = millingOperations();
    operations.insert(operations.begin(), {{CutKind::Turning, "turning", msg("Turning")},
                                           {CutKind::Drilling, "drilling", msg("Drilling")}});
    toolInputs(in, cut, operations);
    in.add("inclination_angle", cut.inclinationAngle, msg("Inclination angle"), "λ")
        .range(-45, 45)
        .when("operation", {"turning"})
        .advanced();
    in.add("point_angle", cut.pointAngle, msg("Point angle"), "σ").range(60, 180).when("operation", {"drilling"});
    depthInputs(in, cut);
    in.required("feed", cut.feed, msg("Feed"), "f").when("operation", {"turning", "drilling"});
    in.add("initial_diameter", cut.initialDiameter, msg("Hole before the cut"), "d")
        .when("operation", {"drilling"})
        .help(msg("A pilot hole, or the length of the chisel edge to see the lips alone."));
    knownSpeedInputs(in, cut.speeds);
}

void millingCutInputs(Inputs& in, EdgeCut& cut)
{
    toolInputs(in, cut, millingOperations());
    depthInputs(in, cut);
    knownSpeedInputs(in, cut.speeds);
    in.rule("teeth").required().help({});
    in.rule("diameter").required().help({});
}

void kienzleLawInputs(Inputs& in, KienzleRequest& request, const std::vector<KienzleMaterial>& table)
{
    in.section(msg("Material"));
    in.choice("material", request.material, msg("Material"), choicesOfRows(table));
    in.add("unit_cutting_force", request.unitForce, msg("Unit cutting force"), "k_{c1.1}")
        .help(msg("The force on a chip 1 mm wide and 1 mm thick. A maker’s figure for the grade beats the table."));
    in.oneOf({"material", "unit_cutting_force"});
    in.add("thickness_exponent", request.exponent, msg("Thickness exponent"), "m_c")
        .range(0, largestKienzleExponent)
        .help(msg("The material’s if left empty, or else 0.25. With 0, the unit force is taken as it is."));
}

void drivePowerOutputs(Outputs& out, const DrivePower& power)
{
    out.add("power", power.atCut, msg("Power at the cut"), "P");
    out.add("motor_power", power.motor, msg("Motor power"), "P_m").headline();
}

} // namespace swarf
