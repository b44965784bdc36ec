#include "catalog/define.h"
#include "catalog/machining/cut_fields.h"
#include "diagram/machining/stroke_drawings.h"

namespace swarf {
namespace {

Choices cuttingGroups()
{
    Choices groups;
    for (const BandSawRate& row : bandSawRates())
        groups.emplace_back(row.group, notation("%1: %2", row.group, row.material));
    return groups;
}

void inputs(Inputs& in, SawingJob& job)
{
    in.section(msg("Bar"));
    in.add("diameter", job.diameter, msg("Diameter"), "D");
    in.add("inner_diameter", job.innerDiameter, msg("Bore of a tube"), "d").with("diameter");
    in.add("width", job.width, msg("Width"), "B");
    in.required("height", job.height, msg("Height"), "H").with("width");
    in.add("area", job.area, msg("Area"), "A").help(msg("Of any other section, or of a bundle."));
    in.oneOf({"diameter", "width", "area"});
    in.choice("cutting_group", job.cuttingGroup, msg("Cutting group"), cuttingGroups());
    in.add("length", job.length, msg("Length of a blank"), "l");
    in.add("cuts", job.cuts, msg("Cuts"), "i");

    in.section(msg("Saw"));
    in.choice("machine", job.machine, msg("Saw"),
              {{SawKind::BandSaw, "band_saw", msg("Band saw")}, {SawKind::HackSaw, "hack_saw", msg("Power hack saw")}});
    in.add("cutting_rate", job.cuttingRate, msg("Sawing rate"), "q")
        .help(msg("If empty, the usual one for the cutting group."));
    in.add("kerf", job.kerf, msg("Kerf"), "k")
        .advanced()
        .help(msg("The width of the cut. If empty, %1 for a band saw and %2 for a hack saw.", 1.5_mm, 2.5_mm));
    in.add("setting_time", job.settingTime, msg("Setting time a cut"), "T_s").advanced();
}

void outputs(Outputs& out, const Sawing& result)
{
    out.add("area", result.area, msg("Area of the section"), "A");
    out.add("cutting_rate", result.cuttingRate, msg("Sawing rate"), "q");
    out.add("kerf", result.kerf, msg("Kerf"), "k");
    out.add("time_per_cut", result.timePerCut, msg("Time of one cut"), "T_1").headline();
    timeOutputs(out, result.machiningTime, result.totalTime);
    out.add("kerf_loss", result.kerfLoss, msg("Bar lost in the cuts"), "l_k");
    out.add("removed_volume", result.removedVolume, msg("Volume removed"), "V");
    out.add("stock_length", result.stockLength, msg("Bar needed"), "L").headline();
    out.add("kerf_share", result.kerfShare, msg("Share of the bar lost"), "s").share();
}

Text answer(const SawingJob& job, const Sawing& result)
{
    if (job.cuts == 1)
        return msg("The cut takes %1 and turns %2 of bar into chips.", result.timePerCut, result.kerf);
    if (!result.stockLength)
        return msg("%1 cuts take %2 and turn %3 of bar into chips.", job.cuts, result.machiningTime, result.kerfLoss);
    return msg("%1 blanks take %2 of sawing and %3 of bar.", job.cuts, result.machiningTime, *result.stockLength);
}

} // namespace

Calculator sawingCalculator()
{
    return define<inputs, sawOff, outputs, answer, drawSawing>({
        .id = "sawing.cut_off",
        .title = msg("Saw blanks from a bar"),
        .question = msg("How long does the sawing take, and how much bar is needed?"),
        .source = msg("Engineering default: the area of the section over a rate for the material"),
        .keywords = msg("saw band saw hacksaw cut off blank billet bar tube kerf waste time"),
        .guidance = msg("Time a few cuts on your own saw and enter its rate. Add the end that the vice must hold to "
                        "the length of bar."),
        .example = {{"diameter", 60}, {"cutting_group", "P3"}, {"length", 45}, {"cuts", 12}},
    });
}

} // namespace swarf
