#include "catalog/define.h"
#include "catalog/wear/life_fields.h"
#include "diagram/wear/wear_drawings.h"
#include "wear/regrinding.h"

namespace swarf {
namespace {

void wearReadingColumns(Inputs& in, WearReading& reading)
{
    in.required("time", reading.time, msg("Time"), "t").atLeast(0);
    in.required("wear", reading.wear, msg("Wear"), "h").atLeast(0);
}

void inputs(Inputs& in, RegrindingJob& job)
{
    in.section(msg("Tool"));
    in.choice("surface", job.surface, msg("Ground on the"),
              {{RegroundSurface::Flank, "flank", msg("Flank")}, {RegroundSurface::Face, "face", msg("Face")}});
    in.required("tip_size", job.tipSize, msg("Size of the tip"), "B")
        .help(msg("Its width along the rake face if the flank is ground; its thickness if the face is."));
    in.add("usable_share", job.usableShare, msg("Share that can be ground away"), "k").share().atMost(1);
    in.add("grinding_allowance", job.allowance, msg("Extra stock for each grind"), "Δ")
        .help(msg("Usually 0.1 to 0.15 mm."));
    in.required("clearance_angle", job.clearanceAngle, msg("Clearance angle"), "α")
        .below(45)
        .when("surface", {"flank"});
    in.add("rake_angle", job.rakeAngle, msg("Rake angle"), "γ").above(-45).below(45).when("surface", {"flank"});
    in.section(msg("Wear"));
    in.table<wearReadingColumns>("points", job.points, msg("Readings"))
        .help(msg("They override the single reading below."));
    in.add("wear", job.wear, msg("Or one wear"), "h");
    in.add("tool_life", job.toolLife, msg("and its tool life"), "T");
}

void choiceOutputs(Outputs& out, const RegrindChoice& choice)
{
    out.add("wear", choice.wear, msg("Wear"), "h").headline();
    out.add("tool_life", choice.toolLife, msg("Tool life"), "T");
    out.add("stock_per_regrind", choice.stock, msg("Stock a regrind"), "y");
    out.add("regrinds", choice.regrinds, msg("Regrinds"), "i").headline();
    out.add("total_life", choice.totalLife, msg("Total life"), "T_Σ").headline();
    out.add("service_index", choice.serviceIndex, msg("Service index"), "Z");
}

void outputs(Outputs& out, const Regrinding& result)
{
    choiceOutputs(out, result.best);
    out.add("tangent_intercept", result.tangentIntercept, msg("Start of the tangent, below zero"), "h_0");
    out.table<choiceOutputs>("table", result.table, msg("Every reading"), !result.table.empty());
}

Text answer(const RegrindingJob& /*job*/, const Regrinding& result)
{
    const RegrindChoice& best = result.best;
    return msg("Regrind at %1 of wear, every %2: with %3 regrinds the tip cuts for %4 in all.", best.wear,
               best.toolLife, best.regrinds, best.totalLife);
}

Value reading(double time, double wear)
{
    return Record{{"time", time}, {"wear", wear}};
}

} // namespace

Calculator regrindingCalculator()
{
    return define<inputs, planRegrinding, outputs, answer, drawRegrinding>({
        .id = "wear.regrinding",
        .title = msg("When to regrind"),
        .question = msg("Regrinding at which wear gets the most cutting out of a tip?"),
        .source = inMehta(msg("Eq. 4.4 to 4.8")),
        .keywords = msg("regrind resharpen optimum wear total life brazed tip grinding allowance"),
        .guidance =
            msg("Regrind early and the fixed allowance eats the tip; regrind late and runaway wear does. The best "
                "point is where a line from −Δ/c just touches the wear curve from below: at its knee."),
        .example = {{"tip_size", 10},
                    {"clearance_angle", 10},
                    {"rake_angle", 8},
                    {"points", List{reading(5, 0.22), reading(15, 0.34), reading(30, 0.48), reading(45, 0.63),
                                    reading(55, 0.78), reading(62, 1.1), reading(66, 1.6)}}},
    });
}

} // namespace swarf
