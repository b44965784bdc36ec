#include "catalog/define.h"
#include "catalog/machining/gearing/gearing_fields.h"
#include "diagram/machining/gearing/gearing_drawings.h"

namespace swarf {
namespace {

void inputs(Inputs& in, NearestHolesJob& job)
{
    in.section(msg("Dividing head"));
    indexHeadInputs(in, job.head);

    in.section(msg("Work"));
    in.required("divisions", job.divisions, msg("Divisions"), "n").range(2, 10000);
    in.choice("scheme", job.use, msg("Circles to use"),
              {{CircleUse::AnyCircle, "any_circle", msg("Whichever is nearest")},
               {CircleUse::OneCircle, "one_circle", msg("One throughout")}});
    in.add("diameter", job.diameter, msg("Diameter"), "D").help(msg("To state the error as a length."));
}

void outputs(Outputs& out, const NearestHoles& result)
{
    out.add("largest_error", result.largestError, msg("Largest error"), "δ").headline();
    out.add("largest_arc_error", result.largestArcError, msg("Largest error at the diameter"), "e").headline();
    out.add("largest_spacing_error", result.largestSpacingError, msg("Largest error between neighbours")).headline();
    out.add("hole_circle", result.circle, msg("Circle")).headline();
    out.add("crank_turns", result.crankTurns, msg("Turns of the crank for a division"), "T");
    out.add("exact", result.exact, msg("Exact"));
    tickListOutput(out, result.positions);
}

Text answer(const NearestHolesJob& job, const NearestHoles& result)
{
    if (result.exact)
        return msg("Follow the list: each of the %1 divisions falls exactly on a hole.", job.divisions);
    const std::string error = writeSmallAngle(result.largestError);
    if (result.circle)
        return msg("Follow the list on the %1 circle: none of the %2 divisions is more than %3 out.", *result.circle,
                   job.divisions, error);
    return msg("Follow the list from circle to circle: none of the %1 divisions is more than %2 out.", job.divisions,
               error);
}

} // namespace

Calculator nearestHolesCalculator()
{
    return define<inputs, divideByNearestHoles, outputs, answer, drawNearestHoles>({
        .id = "indexing.nearest_holes",
        .title = msg("Divide by the nearest holes"),
        .question = msg("How close can I divide with neither the right circle nor change gears?"),
        .source = msg("Each division’s true crank position, k·N/n turns, rounded to the nearest hole"),
        .keywords = msg("dividing head plain rotary table 127 teeth prime approximate indexing no gears nearest hole"),
        .guidance = msg("Every division is rounded from its own true place, so the errors never add up and the last "
                        "one closes on the starting hole."),
        .example = {{"divisions", 127}, {"scheme", "one_circle"}, {"diameter", 127}},
    });
}

} // namespace swarf
