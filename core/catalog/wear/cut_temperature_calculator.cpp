#include "catalog/define.h"
#include "catalog/wear/life_fields.h"
#include "diagram/wear/wear_drawings.h"
#include "wear/cut_temperature.h"

namespace swarf {
namespace {

Choices edgeMaterials()
{
    using enum HotToolMaterial;
    return {{CarbonSteel, "carbon_steel", msg("Carbon steel: hand tools")},
            {AlloySteel, "alloy_steel", msg("Alloy tool steel: taps, soft work")},
            {Hss, "hss", msg("HSS: complex tools, shock")},
            {VanadiumHss, "vanadium_hss", msg("Vanadium HSS: form tools")},
            {CobaltHss, "cobalt_hss", msg("Cobalt HSS: heavy cuts")},
            {SuperHss, "super_hss", msg("Super HSS: titanium")},
            {CastAlloy, "cast_alloy", msg("Cast alloy: interrupted cuts")},
            {CarbideK, "carbide_k", msg("Carbide K: iron, non-ferrous")},
            {CarbideP, "carbide_p", msg("Carbide P: steel")},
            {CarbideM, "carbide_m", msg("Carbide M: stainless")},
            {Ceramic, "ceramic", msg("Ceramic: fast dry finishing")},
            {Diamond, "diamond", msg("Diamond: never on iron or steel")},
            {Cbn, "cbn", msg("CBN: hardened steel")}};
}

void inputs(Inputs& in, CutTemperatureJob& job)
{
    in.section(msg("Cut"));
    in.required("cutting_speed", job.cuttingSpeed, msg("Cutting speed"), "v");
    in.required("uncut_thickness", job.uncutThickness, msg("Uncut thickness"), "a");
    in.required("width_of_cut", job.width, msg("Width of cut"), "b");
    in.add("rake_angle", job.rakeAngle, msg("Rake angle"), "γ").above(-45).below(45);
    in.required("chip_ratio", job.chipRatio, msg("Chip ratio"), "r").atMost(1);
    in.required("cutting_force", job.cuttingForce, msg("Cutting force"), "F_c");
    in.required("thrust_force", job.thrustForce, msg("Thrust force"), "F_t").anySign();
    in.add("contact_length", job.contactLength, msg("Contact length"), "l")
        .advanced()
        .help(msg("If empty, it follows from the chip ratio."));
    in.section(msg("Work"));
    thermalPropertyInputs(in, job.work);
    in.add("chip_specific_heat", job.chipSpecificHeat, msg("Specific heat of the hot chip"), "c_2").advanced();
    in.add("chip_conductivity", job.chipConductivity, msg("Conductivity of the hot chip"), "k_2").advanced();
    in.add("ambient_temperature", job.ambient, msg("Temperature before the cut"), "θ_0").above(-273).advanced();
    in.choice("method", job.method, msg("Heat into the work by"),
              {{ShearHeatMethod::LoewenShaw, "loewen_shaw", msg("Loewen and Shaw")},
               {ShearHeatMethod::ThermalNumber, "thermal_number", msg("The thermal number")}})
        .advanced();
    in.add("work_share", job.workShare, msg("Own share of shear heat into the work"), "x")
        .share()
        .atLeast(0)
        .below(1)
        .advanced();
    in.section(msg("Tool"));
    in.choice("tool_material", job.toolMaterial, msg("Tool material"), edgeMaterials());
    in.add("tool_share", job.toolShare, msg("Share of friction heat into the tool"), "z")
        .share()
        .atLeast(0)
        .below(1)
        .advanced();
    in.add("tool_conductivity", job.toolConductivity, msg("Conductivity of the tool"), "k_3")
        .advanced()
        .help(msg("With it, the tool’s share is calculated."));
}

void outputs(Outputs& out, const CutTemperatures& result)
{
    out.add("shear_plane_temperature", result.shearPlane, msg("Shear plane"), "θ_s").headline();
    out.add("interface_temperature", result.contactMean, msg("Contact, mean"), "θ_i").headline();
    out.add("peak_temperature", result.peak, msg("Contact, peak"), "θ_max").headline();
    out.add("chip_temperature", result.chip, msg("Chip"), "θ_c").headline();
    out.add("critical_temperature", result.critical, msg("The tool softens from"), "θ_cr");
    out.add("too_hot", result.tooHot, msg("Too hot for the tool"));
    out.add("friction_rise", result.frictionRise, msg("Rise by friction"), "Δθ");
    out.add("shear_angle", result.shearAngle, msg("Shear angle"), "φ");
    out.add("shear_strain", result.shearStrain, msg("Shear strain"), "ε");
    out.add("thermal_number", result.thermalNumber, msg("Thermal number"), "R");
    out.add("contact_length", result.contactLength, msg("Contact length"), "l");
    out.add("power", result.power, msg("Power"), "P");
    out.add("shear_power", result.shearPower, msg("Shear power"), "P_s");
    out.add("friction_power", result.frictionPower, msg("Friction power"), "P_f");
    out.add("work_share", result.workShare, msg("Shear heat into the work"), "x").share();
    out.add("tool_share", result.toolShare, msg("Friction heat into the tool"), "z").share();
    out.add("heat_to_chip", result.heatToChip, msg("Heat to the chip"), "Q_c");
    out.add("heat_to_work", result.heatToWork, msg("Heat to the work"), "Q_w");
    out.add("heat_to_tool", result.heatToTool, msg("Heat to the tool"), "Q_t");
}

Text answer(const CutTemperatureJob& /*job*/, const CutTemperatures& result)
{
    return msg("The shear plane reaches %1 and the tool face %2, with a peak of %3.", result.shearPlane,
               result.contactMean, result.peak);
}

} // namespace

Calculator cutTemperatureCalculator()
{
    return define<inputs, cutTemperatures, outputs, answer, drawCutTemperatures>({
        .id = "heat.temperature",
        .title = msg("Temperatures of the cut"),
        .question = msg("What temperatures do the shear plane and the tool face reach?"),
        .source = inMehta(msg("Eq. 4.35 to 4.46")),
        .keywords = msg("cutting temperature shear plane interface Loewen Shaw hot hardness tool material"),
        .guidance =
            msg("Raise the speed: the chip as a whole gets hardly hotter, but the contact does, because the friction "
                "heat has less time to soak in. That is why speed ends an edge’s life. The peak lies well behind "
                "the edge, where the crater forms."),
        .example = {{"cutting_speed", 120},
                    {"uncut_thickness", 0.2},
                    {"width_of_cut", 2.5},
                    {"rake_angle", 10},
                    {"chip_ratio", 0.42},
                    {"cutting_force", 980},
                    {"thrust_force", 450},
                    {"density", 7850},
                    {"specific_heat", 500},
                    {"conductivity", 45},
                    {"tool_material", "carbide_p"}},
    });
}

} // namespace swarf
