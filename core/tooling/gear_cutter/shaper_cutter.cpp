#include "tooling/gear_cutter/shaper_cutter.h"

#include "base/refusal.h"

namespace swarf {
namespace {

/// Mehta, Table 6.25, which is in modules although it says mm.
constexpr TableKnot tipLands[] = {{1, 0.46}, {1.5, 0.41},  {1.75, 0.40}, {2.75, 0.31}, {3, 0.30},
                                  {4, 0.25}, {4.25, 0.25}, {6, 0.20},    {6.25, 0.20}, {8, 0.10}};
constexpr Length nominalDiameters[] = {25_mm, 38_mm, 50_mm, 75_mm, 100_mm, 125_mm, 160_mm, 200_mm};
constexpr int fewestUsualTeeth = 15;
constexpr int mostUsualTeeth = 40;
constexpr int largestShiftInHundredths = 40;

std::optional<TightMesh> meshOf(const InvoluteGear& first, const InvoluteGear& second)
{
    const Angle theta = first.pressureAngle;
    const Ratio involute =
        involuteOf(theta) + 2 * (first.shift + second.shift) * tan(theta) / (first.teeth + second.teeth);
    if (involute <= 0)
        return std::nullopt;
    const Angle working = angleOfInvolute(involute);
    return TightMesh{working, (first.baseRadius() + second.baseRadius()) / cos(working)};
}

Length landOf(const InvoluteGear& section)
{
    const Length tip = shaperTipDiameter(section);
    return tip * radians(section.halfToothAt(tip / 2));
}

/// The lowest diameter of `gear` that the tips of `other` touch.
Length lowestContact(const InvoluteGear& gear, const InvoluteGear& other, Length otherTip, const TightMesh& mesh)
{
    const Length reach = sqrt(squared(otherTip) - squared(2 * other.baseRadius()));
    return hypot(2 * gear.baseRadius(), std::max(0_mm, mesh.doubleAction() - reach));
}

/// What a section of the cutter must do.
struct Demands {
    InvoluteGear gear;
    Length land;
    Length mateReach; ///< the lowest diameter that the mating gear touches
};

struct SectionChecks {
    TightMesh mesh;
    LimitCheck land;
    LimitCheck undercut;
    LimitCheck trimming;
    LimitCheck fillet;

    [[nodiscard]] bool sparesGear() const { return undercut.passed() && trimming.passed(); }
    [[nodiscard]] bool allPassed() const { return land.passed() && sparesGear() && fillet.passed(); }
};

std::optional<SectionChecks> checksOf(const InvoluteGear& section, const Demands& demands)
{
    const InvoluteGear& gear = demands.gear;
    const std::optional<TightMesh> mesh = meshOf(section, gear);
    if (!mesh)
        return std::nullopt;
    const Length tip = shaperTipDiameter(section);
    const Length gearTip = gear.module * (gear.teeth + 2 + 2 * gear.shift);
    return SectionChecks{
        *mesh, LimitCheck::atLeast(LimitKind::TipLand, landOf(section), demands.land),
        LimitCheck::atMost(LimitKind::Undercut, tip, hypot(mesh->doubleAction(), 2 * section.baseRadius())),
        LimitCheck::atMost(LimitKind::TipTrimming, gearTip, hypot(mesh->doubleAction(), 2 * gear.baseRadius())),
        LimitCheck::atMost(LimitKind::Fillet, lowestContact(gear, section, tip, *mesh), demands.mateReach)};
}

Demands demandsOf(const ShaperCutterJob& job, ShaperCutter& cutter, Working& work)
{
    const Length m = job.module;
    cutter.gear = {m, static_cast<Ratio>(job.gearTeeth), job.pressureAngle, job.gearShift};
    cutter.matingTeeth = givenOrEstimated(work, job.matingTeeth, msg("Teeth of the mating gear"), "z_2", job.gearTeeth,
                                          msg("as many as the gear has"));
    cutter.requiredLand = givenOrChosen(work, job.requiredLand, msg("Least land on the tip"), "s_{min}",
                                        m * heldBetween(tipLands, m.value()), mehtaTable("6.25"));
    const InvoluteGear mate{m, static_cast<Ratio>(cutter.matingTeeth), job.pressureAngle};
    const std::optional<TightMesh> mesh = meshOf(mate, cutter.gear);
    if (!mesh)
        refuse("gear_shift",
               msg("With a shift of %1 the gear’s teeth are too thin to mesh with its mate. Raise the shift.",
                   job.gearShift));
    return {cutter.gear, cutter.requiredLand, lowestContact(cutter.gear, mate, m * (mate.teeth + 2), *mesh)};
}

std::vector<int> toothCountsToTry(const ShaperCutterJob& job)
{
    if (job.teeth)
        return {*job.teeth};
    if (job.nominalDiameter) {
        const int teeth = roundNearest(*job.nominalDiameter / job.module);
        if (teeth < 8 || teeth > 200)
            refuse("nominal_diameter", msg("A cutter of %1 would have %2 teeth of this module; it needs 8 to 200.",
                                           *job.nominalDiameter, teeth));
        return {teeth};
    }
    std::vector<int> counts;
    for (const Length diameter : nominalDiameters) {
        const int teeth = roundNearest(diameter / job.module);
        if (teeth >= fewestUsualTeeth && (teeth <= mostUsualTeeth || counts.empty()))
            counts.push_back(teeth);
    }
    return counts;
}

std::vector<InvoluteGear> facesToTry(const ShaperCutterJob& job, Length leastLand)
{
    std::vector<InvoluteGear> faces;
    for (const int teeth : toothCountsToTry(job)) {
        const auto shifted = [&](Ratio shift) {
            return InvoluteGear{job.module, static_cast<Ratio>(teeth), job.pressureAngle, shift};
        };
        const std::size_t before = faces.size();
        for (int hundredths = largestShiftInHundredths; hundredths >= 0 && !job.shift; --hundredths) {
            if (!exceeds(leastLand, landOf(shifted(hundredths / 100.0))))
                faces.push_back(shifted(hundredths / 100.0));
        }
        if (faces.size() == before)
            faces.push_back(shifted(job.shift.value_or(0)));
    }
    return faces;
}

InvoluteGear chooseFace(const ShaperCutterJob& job, const Demands& demands, Working& work)
{
    std::vector<InvoluteGear> faces = facesToTry(job, demands.land);
    std::erase_if(faces, [&](const InvoluteGear& face) { return !meshOf(face, demands.gear); });
    if (faces.empty())
        refuse("gear_shift",
               msg("With these shifts the teeth are too thin to mesh. Raise the gear’s shift or the cutter’s."));
    const auto sound =
        std::ranges::find_if(faces, [&](const InvoluteGear& face) { return checksOf(face, demands)->allPassed(); });
    const InvoluteGear face = sound != faces.end() ? *sound : faces.front();
    const Text none = msg("the first tried, as none passes every check");
    const Text counted = sound != faces.end() ? msg("the smallest usual cutter that passes every check") : none;
    if (!job.teeth)
        work.estimated(msg("Teeth"), "z", roundNearest(face.teeth),
                       job.nominalDiameter ? msg("the nominal diameter over the module") : counted);
    if (!job.shift)
        work.estimated(msg("Shift of the new cutter"), "ξ", face.shift,
                       sound != faces.end() ? msg("the largest up to 0.4 that passes every check") : none);
    return face;
}

void addAngles(const ShaperCutterJob& job, ShaperCutter& cutter, Working& work)
{
    const Angle theta = job.pressureAngle;
    cutter.rake = givenOrChosen(work, job.rake, msg("Rake angle"), "γ", job.stage == ToothDuty::Rough ? 10_deg : 5_deg,
                                msg("Mehta, §6.7.2"));
    cutter.sideClearance = work.step(msg("Side clearance"), "α_s = atan(tan [α]·tan [θ])",
                                     arcTan(tan(job.clearance) * tan(theta)), job.clearance, theta);
    cutter.groundPressureAngle =
        work.step(msg("Pressure angle to grind"), "θ_g = atan(tan [θ]/(1 − tan [γ]·tan [α]))",
                  arcTan(tan(theta) / (1 - tan(cutter.rake) * tan(job.clearance))), theta, cutter.rake, job.clearance);
}

void addSections(const ShaperCutterJob& job, ShaperCutter& cutter, Working& work)
{
    const auto [m, z, theta, shift] = cutter.face;
    cutter.pitchDiameter = work.step(msg("Pitch diameter"), "D_p = [m]·[z]", m * z, m, z);
    cutter.baseDiameter = work.step(msg("Base diameter"), "D_b = [D_p]·cos [θ]", 2 * cutter.face.baseRadius(),
                                    cutter.pitchDiameter, theta);
    cutter.referenceTipDiameter = shaperTipDiameter({m, z, theta});
    cutter.referenceRootDiameter = shaperRootDiameter({m, z, theta});
    cutter.referenceThickness = pi * m / 2;
    cutter.referenceDistance = work.step(msg("Reference section behind the face"), "a = [ξ]·[m]/tan [α]",
                                         shift * m / tan(job.clearance), shift, m, job.clearance);
    cutter.addendum = work.step(msg("Addendum"), "h_a = [m]·(1.25 + [ξ])", m * (1.25 + shift), m, shift);
    cutter.dedendum = work.step(msg("Dedendum"), "h_f = [m]·(1.25 − [ξ])", m * (1.25 - shift), m, shift);
    cutter.tipDiameter = work.step(msg("Tip diameter"), "D_e = [D_p] + 2·[h_a]", shaperTipDiameter(cutter.face),
                                   cutter.pitchDiameter, cutter.addendum);
    cutter.rootDiameter = work.step(msg("Root diameter"), "D_i = [D_p] − 2·[h_f]", shaperRootDiameter(cutter.face),
                                    cutter.pitchDiameter, cutter.dedendum);
    cutter.toothThickness = work.step(msg("Tooth thickness"), "s = [m]·(π/2 + 2·[ξ]·tan [θ])",
                                      m * (pi / 2 + 2 * shift * tan(theta)), m, shift, theta);
    cutter.tipLand = work.step(msg("Land on the tip"), "s_e = [D_e]·([s]/[D_p] + inv [θ] − inv(acos([D_b]/[D_e])))",
                               landOf(cutter.face), cutter.tipDiameter, cutter.toothThickness, cutter.pitchDiameter,
                               theta, cutter.baseDiameter);
}

void addMesh(const SectionChecks& checks, ShaperCutter& cutter, Working& work)
{
    const auto [m, z, theta, shift] = cutter.face;
    const InvoluteGear& gear = cutter.gear;
    const TightMesh& mesh = checks.mesh;
    cutter.mesh = mesh;
    work.step(msg("Operating pressure angle"), "inv θ_w = inv [θ] + 2·([ξ] + [x_g])·tan [θ]/([z] + [z_g])",
              involuteOf(mesh.pressureAngle), theta, shift, gear.shift, z, gear.teeth);
    work.step(msg("Centre distance"), "A = [m]·([z] + [z_g])·cos [θ]/(2·cos [θ_w])", mesh.centreDistance, m, z,
              gear.teeth, theta, mesh.pressureAngle);
    cutter.gearRootDiameter =
        work.step(msg("Root diameter of the gear"), "d_f = 2·[A] − [D_e]", 2 * mesh.centreDistance - cutter.tipDiameter,
                  mesh.centreDistance, cutter.tipDiameter);
    cutter.involuteStart = work.step(msg("Start of the gear’s involute"),
                                     "d_s = √([d_b]² + max(0, 2·[A]·sin [θ_w] − √([D_e]² − [D_b]²))²)",
                                     Length(checks.fillet.value), 2 * gear.baseRadius(), mesh.centreDistance,
                                     mesh.pressureAngle, cutter.tipDiameter, cutter.baseDiameter);

    cutter.checks.add(work, checks.land, "shift_coefficient",
                      msg("Lower the cutter’s shift, or take a cutter with more teeth."));
    cutter.checks.add(work, checks.undercut, "teeth",
                      msg("Undercut weakens the gear. Take a cutter with fewer teeth, or raise either shift."));
    cutter.checks.add(
        work, checks.trimming, "teeth",
        msg("Slight trimming only eases the tips. To avoid it, take a cutter with more teeth or a larger shift."));
    cutter.checks.add(
        work, checks.fillet, "shift_coefficient",
        msg("The mate’s tips would run into the fillet. Lower the cutter’s shift, or take a cutter with more teeth."));
}

Ratio wornShiftOf(const InvoluteGear& face, const Demands& demands)
{
    const auto sparesGear = [&](Ratio shift) {
        const std::optional<SectionChecks> checks =
            checksOf({face.module, face.teeth, face.pressureAngle, shift}, demands);
        return checks && checks->sparesGear();
    };
    Ratio worn = face.shift;
    if (!sparesGear(worn))
        return worn;
    for (int hundredths = roundDown(100 * worn);
         hundredths >= -largestShiftInHundredths && sparesGear(hundredths / 100.0); --hundredths)
        worn = hundredths / 100.0;
    return worn;
}

} // namespace

Length shaperTipDiameter(const InvoluteGear& section)
{
    return section.module * (section.teeth + 2.5 + 2 * section.shift);
}

Length shaperRootDiameter(const InvoluteGear& section)
{
    return shaperTipDiameter(section) - 5 * section.module;
}

ShaperCutter designShaperCutter(const ShaperCutterJob& job, Working& work)
{
    ShaperCutter cutter;
    const Demands demands = demandsOf(job, cutter, work);
    cutter.face = chooseFace(job, demands, work);
    addAngles(job, cutter, work);
    addSections(job, cutter, work);
    addMesh(*checksOf(cutter.face, demands), cutter, work);
    cutter.wornShift = work.estimated(msg("Shift of the worn cutter"), "ξ_w", wornShiftOf(cutter.face, demands),
                                      msg("the least, down to −0.4, that neither undercuts nor trims the gear"));
    cutter.regrindLength = work.step(msg("Length to regrind"), "l_r = ([ξ] − [ξ_w])·[m]/tan [α]",
                                     (cutter.face.shift - cutter.wornShift) * job.module / tan(job.clearance),
                                     cutter.face.shift, cutter.wornShift, job.module, job.clearance);
    if (cutter.face.teeth < fewestUsualTeeth || cutter.face.teeth > mostUsualTeeth)
        work.warn(msg("Shaper cutters usually have %1 to %2 teeth; this one has %3.", fewestUsualTeeth, mostUsualTeeth,
                      cutter.face.teeth));
    if (exceeds(1_mm, job.module) || exceeds(job.module, 8_mm))
        work.warn(msg("The table of tip lands covers modules of 1 to 8; its nearest row is used."));
    return cutter;
}

} // namespace swarf
