#include "tooling/mill/cutter_geometry.h"

#include "base/refusal.h"
#include "tooling/common/design_tables.h"

namespace swarf {
namespace {

MillToothCircle circleOf(const CutterGeometryJob& job)
{
    if (!job.diameter)
        refuse("diameter", msg("This kind of cutter needs its diameter."));
    if (!job.teeth)
        refuse("teeth", msg("This kind of cutter needs its number of teeth."));
    return {*job.diameter, *job.teeth};
}

RelievedMillTeeth relievedTeeth(const CutterGeometryJob& job, Working& work)
{
    RelievedMillTeeth teeth{.circle = circleOf(job)};
    teeth.rake = givenOrChosen(work, job.request.rake, msg("Rake"), "γ", 0_deg, mehtaSection("5.4"));
    teeth.clearance = givenOrEstimated(work, job.request.clearance, msg("Clearance"), "α", 12_deg, usualPractice());
    const Length pitch = teeth.circle.workOutPitch(work);
    teeth.relief = work.step(msg("Relief"), "K = [p]·tan[α]", pitch * tan(teeth.clearance), pitch, teeth.clearance);
    if (teeth.rake != 0_deg)
        work.warn(
            msg("With a rake the cutter no longer leaves its own profile. The profile must be corrected for it."));
    if (exceeds(0.5_mm, teeth.relief) || exceeds(teeth.relief, 12_mm))
        work.warn(msg("Relieving cams run from %1 to %2; this cutter needs %3. Change the teeth or the clearance.",
                      0.5_mm, 12_mm, teeth.relief));
    return teeth;
}

/// The book prints the law for carbide on steel without its minus; rake cannot rise with the work's strength.
std::optional<Angle> empiricalRake(const CutterGeometryJob& job, Working& work)
{
    const Text name = msg("Rake by the empirical law");
    const WorkMetal& metal = job.request.metal;
    if (!metal.isSteel() && !metal.isCastIron())
        return std::nullopt;
    if (job.request.toolMaterial == EdgeMaterial::Hss) {
        if (!job.chipRatio)
            return std::nullopt;
        return work.step(name, "γ_{emp} = 7·[r_c]^{−1.15}", Angle(7 * std::pow(*job.chipRatio, -1.15)), *job.chipRatio);
    }
    if (metal.isCastIron())
        return work.step(name, "γ_{emp} = 17.2 − 0.066·[HB]", Angle(17.2 - 0.066 * metal.hardness.value()),
                         metal.hardness);
    const Ratio strength = metal.tensileStrength / fromKilogramsPerSquareMillimetre(1);
    return work.step(name, "γ_{emp} = −0.22·10^{−11}·([R_m]/9.80665)^{5.7}", Angle(-0.22e-11 * std::pow(strength, 5.7)),
                     metal.tensileStrength);
}

} // namespace

CutterGeometry cutterGeometry(const CutterGeometryJob& job, Working& work)
{
    CutterGeometry cutter;
    if (job.kind == MillCutterKind::FormRelieved) {
        cutter.relieved = relievedTeeth(job, work);
        return cutter;
    }
    if (job.kind == MillCutterKind::Plain) {
        const MillToothCircle circle = circleOf(job);
        cutter.construction = job.request.constructionAt(circle.diameter, largestSolidPlainMill);
        cutter.plain = plainMillTeeth(job.request, *cutter.construction, circle, work);
    } else {
        cutter.construction = job.request.constructionAt(job.diameter.value_or(0_mm), largestSolidFaceMill);
        cutter.face = faceMillTeeth(job.request, *cutter.construction, work);
    }
    cutter.empiricalRake = empiricalRake(job, work);
    if (cutter.empiricalRake && (exceeds(-20_deg, *cutter.empiricalRake) || exceeds(*cutter.empiricalRake, 30_deg)))
        work.warn(msg("The empirical law gives a rake of %1. Outside −20° to 30° it should not be trusted.",
                      *cutter.empiricalRake));
    return cutter;
}

} // namespace swarf
