#include "library/tool.h"

#include "catalog/inputs.h"

namespace swarf {

void declareFields(Inputs& in, Tool& tool)
{
    in.required("id", tool.id, msg("Id")).advanced();
    in.add("name", tool.name, msg("Name"));
    in.add("kind", tool.kind, msg("Kind"));
    in.add("tool_material", tool.toolMaterial, msg("Tool material"));
    in.add("diameter", tool.diameter, msg("Diameter"), "D");
    in.add("teeth", tool.teeth, msg("Teeth"), "z");
    in.add("pitch", tool.pitch, msg("Pitch"), "P").advanced();
    in.add("cutting_edge_angle", tool.cuttingEdgeAngle, msg("Cutting edge angle"), "φ").below(180);
    in.add("point_angle", tool.pointAngle, msg("Point angle")).atMost(180).advanced();
    in.add("rake_angle", tool.rakeAngle, msg("Rake angle"), "γ").range(-60, 60).advanced();
    in.add("nose_radius", tool.noseRadius, msg("Nose radius"), "r").atLeast(0);
    in.add("width_of_cut", tool.widthOfCut, msg("Width of the blade"), "b").advanced();
    in.add("cutting_length", tool.cuttingLength, msg("Cutting length")).advanced();
    in.add("shank_diameter", tool.shankDiameter, msg("Shank diameter")).advanced();
    in.add("smallest_bore", tool.smallestBore, msg("Smallest bore")).advanced();
    in.add("wheel_diameter", tool.wheelDiameter, msg("Wheel diameter")).advanced();
    in.add("wheel_width", tool.wheelWidth, msg("Wheel width")).advanced();
    in.add("taylor_exponent", tool.taylorExponent, msg("Taylor exponent"), "n").atMost(1);
    in.add("taylor_constant", tool.taylorConstant, msg("Taylor constant"), "C")
        .help(msg("The speed at which an edge lasts one minute in this material."));
    in.add("taylor_source", tool.taylorSource, msg("Source of the Taylor constants")).advanced();
    in.add("edge_cost", tool.edgeCost, msg("Cost of an edge"));
    in.add("change_time", tool.changeTime, msg("Time to change an edge"));
    in.add("source", tool.source, msg("Sources")).advanced();
}

} // namespace swarf
