#include "catalog/define.h"
#include "catalog/wear/life_fields.h"
#include "diagram/wear/wear_drawings.h"
#include "wear/heat_source.h"

namespace swarf {
namespace {

void inputs(Inputs& in, HeatSourceJob& job)
{
    using enum HeatSourceKind;
    in.section(msg("Source"));
    in.choice("source", job.source, msg("Kind of source"),
              {{InstantPoint, "instant_point", msg("A flash at a point")},
               {InstantLine, "instant_line", msg("A flash along a line")},
               {InstantPlane, "instant_plane", msg("A flash over a plane")},
               {SteadyPoint, "steady_point", msg("A steady point")},
               {MovingLine, "moving_line", msg("A moving line")},
               {MovingBand, "moving_band", msg("A moving band")}})
        .required();
    in.required("energy", job.energy, msg("Heat released"), "Q")
        .when("source", {"instant_point", "instant_line", "instant_plane"});
    in.required("time", job.time, msg("Time since the flash"), "τ")
        .when("source", {"instant_point", "instant_line", "instant_plane"});
    in.required("power", job.power, msg("Power"), "P").when("source", {"steady_point", "moving_line", "moving_band"});
    in.required("speed", job.speed, msg("Speed of the source"), "v").when("source", {"moving_line", "moving_band"});
    in.required("width", job.width, msg("Width"), "w")
        .when("source", {"instant_line", "instant_plane", "moving_line", "moving_band"});
    in.required("length", job.length, msg("Length"), "l")
        .when("source", {"instant_plane", "moving_line", "moving_band"})
        .help(msg("Of a plane or band; for a moving line, how far behind it to look."));
    in.add("distance", job.distance, msg("Distance from the source"), "d")
        .when("source", {"instant_point", "instant_line", "instant_plane", "steady_point", "moving_line"});
    in.section(msg("Body"));
    thermalPropertyInputs(in, job.body);
    in.add("on_surface", job.onSurface, msg("The source is on an insulated surface"));
}

void outputs(Outputs& out, const HeatSourceRise& result)
{
    out.add("temperature_rise", result.rise, msg("Temperature rise"), "θ").headline();
    out.add("mean_temperature_rise", result.meanRise, msg("Mean rise under the band"), "θ_m").headline();
}

Text answer(const HeatSourceJob& job, const HeatSourceRise& result)
{
    if (result.meanRise)
        return msg("The band heats the body by %1 on average, and by %2 at its trailing edge.", *result.meanRise,
                   result.rise);
    return msg("At %1 from the source the temperature rises by %2.", job.distance, result.rise);
}

} // namespace

Calculator heatSourceCalculator()
{
    return define<inputs, heatSourceRise, outputs, answer, drawHeatSource>({
        .id = "heat.source",
        .title = msg("Ideal heat sources"),
        .question = msg("How much hotter does a body get near a point, line or band of heat?"),
        .source = inMehta(msg("Eq. 4.28 to 4.34")),
        .keywords = msg("heat source instantaneous moving band conduction diffusivity temperature rise"),
        .guidance =
            msg("Heat spreads only as the root of the time, so a fast source warms a thin skin. The moving band is "
                "the model of both the shear plane and the tool face: it is hottest at its trailing edge, half as "
                "much again as its mean."),
        .example = {{"source", "moving_band"},
                    {"power", 0.3},
                    {"speed", 50},
                    {"width", 2.5},
                    {"length", 1.2},
                    {"density", 7850},
                    {"specific_heat", 500},
                    {"conductivity", 45}},
    });
}

} // namespace swarf
