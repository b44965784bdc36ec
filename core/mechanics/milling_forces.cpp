#include "mechanics/milling_forces.h"

#include "base/refusal.h"
#include "units/angle.h"

namespace swarf {
namespace {

PlainMillingLoads loadsOf(const MillingForcesJob& job, const MillingForces& forces, Angle arc, Working& work)
{
    const Force cutting = forces.cutting;
    const Force radial = forces.radial;
    const Angle helix = job.cut.helixAngle;
    PlainMillingLoads loads;
    loads.axial = work.step(msg("Axial force"), "F_a = [r_a]·[F_c]·tan [ω]", job.axialForceRatio * cutting * tan(helix),
                            job.axialForceRatio, cutting, helix);
    loads.arbor = work.step<Force>(msg("Force that bends the arbor"), "R = √([F_c]² + [F_r]²)", hypot(cutting, radial),
                                   cutting, radial);

    const Ratio cosine =
        work.step(msg("Mean of cos ψ, weighted by area"), "c = (1 + cos [δ])/2", (1 + cos(arc)) / 2, arc);
    const Ratio sine =
        work.step(msg("Mean of sin ψ, weighted by area"), "s = (π·[δ]/180° − sin [δ]·cos [δ])/(2·(1 − cos [δ]))",
                  (radians(arc) - sin(arc) * cos(arc)) / (2 * (1 - cos(arc))), arc);
    const bool up = job.direction == MillingSense::Up;
    const Force tangential = up ? cutting : -cutting;
    loads.feed =
        work.step(msg("Force against the feed"), up ? "F_f = [F_c]·[c] + [F_r]·[s]" : "F_f = −[F_c]·[c] + [F_r]·[s]",
                  tangential * cosine + radial * sine, cutting, cosine, radial, sine);
    loads.lifting =
        work.step(msg("Force that lifts the work"), up ? "F_v = [F_c]·[s] − [F_r]·[c]" : "F_v = −[F_c]·[s] − [F_r]·[c]",
                  tangential * sine - radial * cosine, cutting, sine, radial, cosine);
    if (loads.feed < 0_newton)
        work.note(msg("The cutter drags the table along, so the feed screw needs a backlash eliminator."));
    return loads;
}

} // namespace

const std::vector<KienzleMaterial>& vulfMaterials()
{
    constexpr Stress kilogramForce = oneKilogramForce / Area(1);
    static const std::vector<KienzleMaterial> table{
        {"alloy_steel", msg("Alloy steel"), {210 * kilogramForce, 0.28}},
        {"low_carbon_steel", msg("Low-carbon steel"), {140 * kilogramForce, 0.28}},
        {"bronze", msg("Bronze"), {40 * kilogramForce, 0.40}},
    };
    return table;
}

MillingForces meanMillingForces(const MillingForcesJob& job, Working& work)
{
    MillingForces forces{.section = sectionOf(job.cut, work)};
    const CutSection& section = forces.section;
    if (!section.arc)
        refuse("operation", msg("These formulas are for plain and face milling."));
    const KienzleLaw law = chooseLaw(job.law, vulfMaterials(), msg("Mehta, Table 3.3"), work);
    forces.thickness = job.average == ThicknessAverage::Mean ? section.thickness : section.arc->midArcThickness;
    forces.specificForce = work.step(msg("Specific cutting force"), "k_c = [k_{c1.1}]/[h]^[m_c]",
                                     law.at(forces.thickness), law.unitForce, forces.thickness, law.exponent);
    const auto cutting =
        work.step<Force>(msg("Cutting force"), "F_c = [k_c]·[A]", forces.specificForce * section.totalArea,
                         forces.specificForce, section.totalArea);
    forces.cutting = cutting;
    forces.radial = work.step(msg("Radial force"), "F_r = [r_r]·[F_c]", job.radialForceRatio * cutting,
                              job.radialForceRatio, cutting);
    forces.torque = torqueAtRim(cutting, *section.speeds.diameter, work);
    if (section.speeds.cutting)
        forces.power = throughDrive(powerOfForce(cutting, *section.speeds.cutting, work), job.efficiency, work);
    if (job.cut.operation == CutKind::PlainMilling)
        forces.loads = loadsOf(job, forces, section.arc->engagement, work);
    return forces;
}

} // namespace swarf
