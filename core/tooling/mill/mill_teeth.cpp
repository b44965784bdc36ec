#include "tooling/mill/mill_teeth.h"

#include "base/refusal.h"
#include "tooling/common/design_tables.h"

namespace swarf {
namespace {

Angle plainHssRake(const WorkMetal& metal)
{
    if (metal.isSoft())
        return 20_deg;
    return metal.family == MetalFamily::Steel && !exceeds(metal.tableStrength(), 80) ? 15_deg : 10_deg;
}

void choosePlainAngles(const MillToothRequest& request, MillConstruction construction, PlainMillTeeth& teeth,
                       Working& work)
{
    const Text book = mehtaSection("5.4.1");
    const bool rough = request.stage == CutterDuty::Rough;
    Angle helix = 13.5_deg;
    if (request.toolMaterial == EdgeMaterial::Hss) {
        teeth.rake = givenOrChosen(work, request.rake, msg("Rake"), "γ", plainHssRake(request.metal), book);
        teeth.clearance = givenOrChosen(work, request.clearance, msg("Clearance"), "α", rough ? 12_deg : 16_deg, book);
        helix = 20_deg;
    } else {
        const Text origin = msg("as for face mills of carbide");
        teeth.rake =
            givenOrEstimated(work, request.rake, msg("Rake"), "γ", request.metal.isSteel() ? -5_deg : 8_deg, origin);
        teeth.clearance = givenOrEstimated(work, request.clearance, msg("Clearance"), "α", 15_deg, origin);
    }
    if (construction == MillConstruction::Solid)
        helix = rough ? 40_deg : 30_deg;
    teeth.helix = givenOrChosen(work, request.helix, msg("Helix angle"), "θ", helix, book);
    teeth.radialRake = work.step(msg("Radial rake"), "γ_f = atan(tan[γ]/cos[θ])",
                                 arcTan(tan(teeth.rake) / cos(teeth.helix)), teeth.rake, teeth.helix);
    teeth.radialClearance = work.step(msg("Radial clearance"), "α_f = atan(tan[α]·cos[θ])",
                                      arcTan(tan(teeth.clearance) * cos(teeth.helix)), teeth.clearance, teeth.helix);
}

void shapeTooth(const MillToothRequest& request, PlainMillTeeth& teeth, Working& work)
{
    const Text book = mehtaSection("5.4.1");
    const Length pitch = teeth.circle.pitch();
    teeth.form = request.formOrUsual();
    const ToothHeightShares shares = toothHeightShares(teeth.form);
    teeth.heightRange = {shares.least * pitch, shares.most * pitch};
    teeth.height = givenOrChosen(work, request.height, msg("Tooth height"), "h", shares.usual * pitch,
                                 msg("%1: %2 to %3 of the pitch", book, shares.least, shares.most));
    teeth.land = givenOrChosen(work, request.land, msg("Land"), "b_α", 1.5_mm, book);
    const bool parabolic = teeth.form == MillToothForm::Parabolic;
    teeth.rootRadius =
        givenOrChosen(work, request.rootRadius, msg("Root radius"), "r", parabolic ? 0.575 * teeth.height : 1_mm, book);
    if (parabolic) {
        teeth.backRadius = work.chosen(msg("Radius of the back"), "R_b", 0.375 * teeth.circle.diameter, book);
        teeth.backAngle = work.chosen(msg("Back angle"), "α_1", teeth.clearance + 12.5_deg, book);
        return;
    }
    const Angle spacing = teeth.circle.pitchAngle();
    teeth.fluteAngle = work.step(msg("Flute angle"), "ϑ = min(5°·⌈(45° + [ε])/5°⌉, 110°)",
                                 std::min(roundUpTo(45_deg + spacing, 5_deg), 110_deg), spacing);
    if (teeth.form == MillToothForm::DoubleClearance) {
        teeth.backAngle = work.chosen(msg("Back angle"), "α_1", 25_deg, book);
        teeth.secondFluteAngle = work.chosen(msg("Second flute angle"), "ϑ_1", 62.5_deg, book);
    }
}

void warnOfImpossibleTooth(const PlainMillTeeth& teeth, Working& work)
{
    if (!exceeds(teeth.circle.diameter / 2, teeth.height))
        work.warn(msg("Teeth %1 high would reach the cutter’s axis. Use more teeth or lower ones.", teeth.height));
    if (exceeds(teeth.land + 2 * teeth.rootRadius, teeth.circle.pitch()))
        work.warn(
            msg("A pitch of %1 has no room for this land and root radius. Make them smaller.", teeth.circle.pitch()));
}

FaceMillTeeth usualFaceTeeth(const MillToothRequest& request, MillConstruction construction)
{
    if (construction == MillConstruction::Solid)
        return {12_deg, 14_deg, 90_deg, 2_deg, request.stage == CutterDuty::Rough ? 37.5_deg : 27.5_deg};
    if (request.toolMaterial == EdgeMaterial::Hss)
        return {15_deg, 12_deg, request.rigidMachine ? 45_deg : 60_deg, 2_deg, 10_deg};
    if (request.metal.isSteel())
        return {-5_deg, 15_deg, request.rigidMachine ? 30_deg : 60_deg, 5_deg, 0_deg};
    return {8_deg, 15_deg, 90_deg, 5_deg, 0_deg};
}

} // namespace

MillToothForm MillToothRequest::formOrUsual() const
{
    return form.value_or(stage == CutterDuty::Finish ? MillToothForm::Trapezoidal : MillToothForm::DoubleClearance);
}

MillConstruction MillToothRequest::constructionAt(Length diameter, Length largestSolid) const
{
    const bool hss = toolMaterial == EdgeMaterial::Hss;
    if (!hss && construction == MillConstruction::Solid)
        refuse("construction",
               msg("A cutter of this size is not made of solid carbide. Choose inserted teeth, or HSS."));
    return construction.value_or(hss && !exceeds(diameter, largestSolid) ? MillConstruction::Solid
                                                                         : MillConstruction::Assembled);
}

Length MillToothCircle::workOutPitch(Working& work) const
{
    return work.step(msg("Pitch"), "p = π·[D]/[Z]", pitch(), diameter, teeth);
}

ToothHeightShares toothHeightShares(MillToothForm form)
{
    return form == MillToothForm::Trapezoidal ? ToothHeightShares{0.5, 0.6, 0.65} : ToothHeightShares{0.3, 0.4, 0.45};
}

PlainMillTeeth plainMillTeeth(const MillToothRequest& request, MillConstruction construction, MillToothCircle circle,
                              Working& work)
{
    PlainMillTeeth teeth{.circle = circle};
    choosePlainAngles(request, construction, teeth, work);
    const Length pitch = circle.workOutPitch(work);
    if (teeth.helix > 0_deg) {
        teeth.fluteLead = work.step(msg("Lead of the flutes"), "P_z = π·[D]/tan[θ]",
                                    pi * circle.diameter / tan(teeth.helix), circle.diameter, teeth.helix);
        teeth.axialPitch =
            work.step(msg("Axial pitch"), "p_x = [p]/tan[θ]", pitch / tan(teeth.helix), pitch, teeth.helix);
    }
    shapeTooth(request, teeth, work);
    warnOfImpossibleTooth(teeth, work);
    return teeth;
}

FaceMillTeeth faceMillTeeth(const MillToothRequest& request, MillConstruction construction, Working& work)
{
    if (request.rake && request.radialRake)
        refuse("radial_rake_angle", msg("Give the orthogonal rake or the radial rake; each follows from the other."));
    const Text book = mehtaSection("5.4.2");
    const FaceMillTeeth usual = usualFaceTeeth(request, construction);
    FaceMillTeeth teeth;
    teeth.clearance = givenOrChosen(work, request.clearance, msg("Clearance"), "α", usual.clearance, book);
    const Angle edge = teeth.cuttingEdgeAngle =
        givenOrChosen(work, request.cuttingEdgeAngle, msg("Cutting edge angle"), "κ", usual.cuttingEdgeAngle, book);
    teeth.minorEdgeAngle =
        givenOrChosen(work, request.minorEdgeAngle, msg("Minor cutting edge angle"), "κ′", usual.minorEdgeAngle, book);
    const Angle axial = teeth.axialRake =
        givenOrChosen(work, request.axialRake, msg("Axial rake"), "γ_p", usual.axialRake, book);
    if (request.radialRake) {
        teeth.radialRake = *request.radialRake;
        teeth.rake = work.step(msg("Rake"), "γ = atan(tan[γ_f]·sin[κ] + tan[γ_p]·cos[κ])",
                               arcTan(tan(teeth.radialRake) * sin(edge) + tan(axial) * cos(edge)), teeth.radialRake,
                               edge, axial);
    } else {
        teeth.rake = givenOrChosen(work, request.rake, msg("Rake"), "γ", usual.rake, book);
        teeth.radialRake =
            work.step(msg("Radial rake"), "γ_f = atan((tan[γ] − tan[γ_p]·cos[κ])/sin[κ])",
                      arcTan((tan(teeth.rake) - tan(axial) * cos(edge)) / sin(edge)), teeth.rake, axial, edge);
    }
    teeth.inclination =
        work.step(msg("Inclination"), "λ = atan(tan[γ_p]·sin[κ] − tan[γ_f]·cos[κ])",
                  arcTan(tan(axial) * sin(edge) - tan(teeth.radialRake) * cos(edge)), axial, edge, teeth.radialRake);
    teeth.transitionAngle = work.step(msg("Transition edge angle"), "κ_0 = [κ]/2", edge / 2, edge);
    teeth.transitionLength = givenOrChosen(work, request.transitionLength, msg("Transition edge"), "b_0", 1.5_mm, book);
    return teeth;
}

} // namespace swarf
