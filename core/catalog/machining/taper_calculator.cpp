#include "catalog/define.h"
#include "diagram/machining/taper_drawing.h"
#include "units/writing.h"

namespace swarf {
namespace {

Choices methods()
{
    return {{TaperMethod::FormTool, "form_tool", msg("Form tool")},
            {TaperMethod::CompoundRest, "compound_rest", msg("Compound rest")},
            {TaperMethod::TailstockOffset, "tailstock_offset", msg("Tailstock set over")},
            {TaperMethod::Attachment, "attachment", msg("Taper attachment")}};
}

void inputs(Inputs& in, TaperTurningJob& job)
{
    in.section(msg("Work"));
    in.add("designation", job.designation, msg("Taper by name"))
        .help(msg("MT0 to MT7 for a Morse taper, a proportion such as 1:20 or 7:24, or 0.75 in/ft."));
    in.add("included_angle", job.includedAngle, msg("Included angle"), "α").below(180);
    in.add("taper", job.taper, msg("Taper"), "C").help(msg("The change of diameter over the length: 0.05 for 1:20."));
    in.atMostOneOf({"designation", "included_angle", "taper"});
    in.add("large_diameter", job.largeDiameter, msg("Large diameter"), "D");
    in.add("small_diameter", job.smallDiameter, msg("Small diameter"), "d").atLeast(0);
    in.add("length", job.length, msg("Length of the taper"), "l");
    in.add("work_length", job.workLength, msg("Length between centres"), "L");
    in.choice(
        "surface", job.surface, msg("Surface"),
        {{TaperSurface::External, "external", msg("External")}, {TaperSurface::Internal, "internal", msg("Internal")}});

    in.section(msg("Method"));
    in.choice("method", job.method, msg("Method"), methods()).help(msg("Leave it open for the first that suits."));
    in.add("compound_travel", job.compoundTravel, msg("Travel of the compound rest")).estimate();
    in.add("max_offset", job.maxOffset, msg("Greatest tailstock offset")).estimate().advanced();
    in.add("max_attachment_angle", job.maxAttachmentAngle, msg("Greatest swivel of the guide bar"))
        .estimate()
        .advanced();
}

void outputs(Outputs& out, const TaperTurning& cone)
{
    out.add("large_diameter", cone.largeDiameter, msg("Large diameter"), "D");
    out.add("small_diameter", cone.smallDiameter, msg("Small diameter"), "d");
    out.add("length", cone.length, msg("Length of the taper"), "l");
    out.add("taper", cone.taper, msg("Taper"), "C");
    out.add("taper_one_in", cone.oneIn, msg("Taper, 1 in")).headline();
    out.add("included_angle", cone.includedAngle, msg("Included angle"), "α");
    out.add("setting_angle", cone.settingAngle, msg("Setting angle"), "θ").headline();
    out.add("slant_length", cone.slantLength, msg("Slant length"), "s").headline();
    out.add("tailstock_offset", cone.tailstockOffset, msg("Tailstock offset"), "h").headline();
    out.add("approximate_offset", cone.approximateOffset, msg("Offset by the shop rule"), "h_r");
    out.choice("suitable_methods", cone.suitableMethods, msg("Methods that suit"), methods());
    out.choice("method", cone.method, msg("Method"), methods());
}

Text answer(const TaperTurningJob& /*job*/, const TaperTurning& cone)
{
    const std::string angle = writeDegreesMinutesSeconds(cone.settingAngle);
    if (cone.method == TaperMethod::FormTool)
        return msg("Set an edge at least %1 long at %2 to the axis, and feed it straight across.", cone.slantLength,
                   angle);
    if (cone.method == TaperMethod::CompoundRest)
        return msg("Swivel the compound rest to %1 and feed it %2 by hand.", angle, cone.slantLength);
    if (cone.method == TaperMethod::Attachment)
        return msg("Swivel the guide bar to %1 and free the cross slide from its screw.", angle);
    if (cone.method && cone.tailstockOffset)
        return msg("Set the tailstock over %1 towards you; the small end is then at the tailstock.",
                   *cone.tailstockOffset);
    if (cone.method)
        return msg("Set the tailstock over until the work lies at %1; the length between centres gives the offset.",
                   angle);
    return msg("The cone’s side lies at %1 to the axis, but no method suits it as it stands.", angle);
}

} // namespace

Calculator taperCalculator()
{
    return define<inputs, turnTaper, outputs, answer, drawTaperTurning>({
        .id = "lathe.taper",
        .title = msg("Turn a taper"),
        .question = msg("Which method suits this taper, and what do I set?"),
        .source = msg("Mehta, Metal Cutting and Design of Cutting Tools, Jigs & Fixtures, Eq. 1.8 and 1.9"),
        .keywords = msg("lathe taper cone morse MT compound rest top slide tailstock set over offset attachment"),
        .guidance = msg("No scale is fine enough for a taper that must hold. Take a trial cut, try it in the mating "
                        "part with marking blue, and correct the setting before you reach the size."),
        .example = {{"designation", "MT3"}, {"work_length", 150}},
    });
}

} // namespace swarf
