#include "catalog/define.h"
#include "catalog/wear/life_fields.h"
#include "diagram/wear/wear_drawings.h"
#include "wear/heat_partition.h"

namespace swarf {
namespace {

void inputs(Inputs& in, HeatPartitionJob& job)
{
    in.section(msg("Cut"));
    in.choice("material", job.material, msg("Work material"),
              {{HeatedMaterial::Steel, "steel", msg("Steel")},
               {HeatedMaterial::CastIron, "cast_iron", msg("Cast iron")},
               {HeatedMaterial::Aluminium, "aluminium", msg("Aluminium")}});
    in.required("cutting_force", job.cuttingForce, msg("Cutting force"), "F_c");
    in.required("cutting_speed", job.cuttingSpeed, msg("Cutting speed"), "v");
}

void outputs(Outputs& out, const HeatPartition& result)
{
    out.add("power", result.power, msg("Heat made"), "P").headline();
    out.add("heat_to_chip", result.toChip, msg("To the chip")).headline();
    out.add("heat_to_work", result.toWork, msg("To the work")).headline();
    out.add("heat_to_tool", result.toTool, msg("To the tool")).headline();
    out.add("heat_to_surroundings", result.toSurroundings, msg("To the surroundings"));
}

Text answer(const HeatPartitionJob& /*job*/, const HeatPartition& result)
{
    return msg("The cut makes %1 of heat: the chip takes %2, the work %3 and the tool %4.", result.power, result.toChip,
               result.toWork, result.toTool);
}

} // namespace

Calculator heatPartitionCalculator()
{
    return define<inputs, partitionHeat, outputs, answer, drawHeatPartition>({
        .id = "heat.partition",
        .title = msg("Where the heat goes"),
        .question = msg("How much heat comes from this cut, and what takes it away?"),
        .source = inMehta(msg("Eq. 4.1 to 4.3 and table 4.1")),
        .keywords = msg("heat balance distribution chip work tool cutting fluid coolant"),
        .guidance =
            msg("About four fifths of the heat arise in the shear zone and nearly all the rest on the tool face. The "
                "tool takes very little of it, but in so small a spot that it is the hottest place of all. To cool, "
                "use a water-based fluid; to lubricate slow, heavy cuts, a rich emulsion or an oil. Run ceramics "
                "and interrupted carbide dry, and keep water away from magnesium."),
        .example = {{"cutting_force", 1800}, {"cutting_speed", 45}},
    });
}

} // namespace swarf
