#include "tooling/mill/plain_mill.h"

#include "base/refusal.h"
#include "tooling/common/design_tables.h"

namespace swarf {
namespace {

constexpr int mostMillTeeth = 200;
constexpr double cutterLengths[] = {40, 50, 63, 80, 100, 125, 160, 200, 250, 315};
constexpr double cutterDiameters[] = {63, 80, 100, 125, 160, 200, 250};

/// Mehta, Table 6.9: by the width, the diameters for depths of cut up to 2, 5, 8 and 10 mm.
struct DiameterRow {
    double upTo;
    double byDepth[4];
};
constexpr DiameterRow diameterRows[] = {
    {40, {50, 63, 63, 80}},      {70, {63, 80, 100, 100}},    {100, {80, 100, 100, 100}}, {150, {100, 125, 125, 160}},
    {200, {100, 125, 160, 200}}, {250, {125, 125, 160, 200}}, {300, {160, 200, 200, 250}}};

/// Mehta, Table 6.8. Where it lists one bore, both are that one.
struct BoreRow {
    double from;
    double larger;
    double smaller;
};
constexpr BoreRow boreRows[] = {{40, 16, 16},  {50, 19, 19},  {63, 27, 22},  {80, 32, 32},
                                {100, 40, 32}, {125, 50, 40}, {160, 60, 50}, {200, 60, 60}};

Length tabulatedDiameter(const PlainMillJob& job)
{
    if (exceeds(job.depth, 10_mm))
        refuse("depth_of_cut",
               msg("The table of diameters ends at a depth of %1. Take two passes, or give the cutter’s diameter.",
                   10_mm));
    const auto column = static_cast<std::size_t>(bandValue(job.depth.value(), {{2, 0}, {5, 1}, {8, 2}}, 3));
    return Length(firstRowUpTo(diameterRows, job.width).byDepth[column]);
}

void countTeeth(const MillToothRequest& request, Length diameter, PlainMill& mill, Working& work)
{
    Ratio factor = request.stage == CutterDuty::Rough ? 1.05 : 2;
    if (mill.construction == MillConstruction::Assembled) {
        Ratio perMillimetre = request.metal.isCastIron() ? 0.09 : 0.025;
        if (request.metal.isSteel())
            perMillimetre = 0.05;
        const int extra = exceeds(diameter, 200_mm) ? 2 : 0;
        mill.materialTeeth = work.step(msg("Teeth by the material"), "Z_m = max(round([c]·[D]) + [ΔZ], 3)",
                                       std::max(roundNearest(perMillimetre * diameter.value()) + extra, 3),
                                       perMillimetre, diameter, extra);
        factor = 0.9;
    }
    mill.formulaTeeth = request.toolMaterial == EdgeMaterial::Carbide
                            ? *mill.materialTeeth
                            : work.step(msg("Teeth by the formula"), "Z_f = round([K]·√[D])",
                                        roundNearest(factor * sqrt(diameter.value())), factor, diameter);
}

struct Proportions {
    MillToothCircle circle;
    Length bore;
    Length toothHeight;
};

/// The fewest teeth, and then the largest bore, that leave a full tooth on a body 0.3 of the bore thick.
Proportions proportionsFor(const PlainMillJob& job, Length diameter, int formulaTeeth)
{
    const BoreRow& listed = lastRowFrom(boreRows, diameter);
    const ToothHeightShares shares = toothHeightShares(job.request.formOrUsual());
    Proportions last;
    for (int teeth = job.teeth.value_or(formulaTeeth); teeth <= job.teeth.value_or(mostMillTeeth); ++teeth) {
        for (const double listedBore : {listed.larger, listed.smaller}) {
            const MillToothCircle circle{diameter, teeth};
            const Length bore = job.bore.value_or(Length(listedBore));
            const Length room = diameter / 2 - 0.8 * bore;
            last = {circle, bore, job.request.height.value_or(shares.least * circle.pitch())};
            if (!exceeds(last.toothHeight, room))
                return {circle, bore, job.request.height.value_or(std::min(shares.usual * circle.pitch(), room))};
            if (job.request.height && listedBore == listed.smaller)
                return last;
        }
    }
    return last;
}

void shapeBody(const PlainMillJob& job, Length diameter, PlainMill& mill, Working& work)
{
    if (job.bore && !exceeds(diameter, 1.6 * *job.bore))
        refuse("bore_diameter", msg("A bore of %1 leaves no room for teeth on a cutter of %2. Keep it below %3.",
                                    *job.bore, diameter, diameter / 1.6));
    const Proportions found = proportionsFor(job, diameter, mill.formulaTeeth);
    if (!job.teeth)
        work.chosen(msg("Teeth"), "Z", found.circle.teeth, msg("the fewest from the formula’s that fit over the bore"));
    mill.bore = givenOrChosen(work, job.bore, msg("Bore"), "d", found.bore, mehtaTable("6.8"));
    MillToothRequest request = job.request;
    request.height = givenOrChosen(work, request.height, msg("Tooth height"), "h", found.toothHeight,
                                   msg("%1, as far as the bore allows", mehtaSection("5.4.1")));
    mill.bodyThickness =
        work.step(msg("Body under the teeth"), "m = ([D] − [d])/2 − [h]",
                  (diameter - mill.bore) / 2 - found.toothHeight, diameter, mill.bore, found.toothHeight);
    if (!exceeds(mill.bodyThickness, 0_mm))
        refuse(job.request.height ? "tooth_height" : "teeth",
               msg("Teeth %1 high would break into the bore. Use more teeth, lower ones or a smaller bore.",
                   found.toothHeight));
    mill.teeth = plainMillTeeth(request, mill.construction, found.circle, work);
}

void checkCutter(const PlainMillJob& job, PlainMill& mill, Working& work)
{
    const auto [diameter, teeth] = mill.teeth.circle;
    mill.checks.add(work, MarginKind::Body, mill.bodyThickness / (0.3 * mill.bore) - 1, "teeth",
                    msg("Use more teeth, which are lower, or a smaller bore."));
    mill.checks.add(work, MarginKind::Collar, (diameter - 1.5 * mill.bore) / (2 * job.depth) - 1, "diameter",
                    msg("The spacing collars would touch the work. Take a cutter of at least %1.",
                        1.5 * mill.bore + 2 * job.depth));
    if (!job.feedPerTooth)
        return;
    const Ratio room =
        work.step(msg("Teeth that leave room for the chip"), "N = 0.2·[D]/√([t]·[f_z])",
                  0.2 * diameter / sqrt(job.depth * *job.feedPerTooth), diameter, job.depth, *job.feedPerTooth);
    mill.mostTeeth = roundDown(room);
    mill.checks.add(work, MarginKind::ChipSpace, room / teeth - 1, "feed_per_tooth",
                    msg("Feed less, or use at most %1 teeth.", *mill.mostTeeth));
}

MillArbor loadArbor(const PlainMillJob& job, const PlainMill& mill, Working& work)
{
    const Force force = *job.cuttingForce;
    const Length diameter = mill.teeth.circle.diameter;
    MillArbor arbor;
    arbor.span = givenOrEstimated(work, job.arborSpan, msg("Arbor span"), "s", std::max(250_mm, mill.length + 50_mm),
                                  usualPractice());
    if (exceeds(mill.length, arbor.span))
        refuse("arbor_span", msg("A cutter %1 long does not fit between supports %2 apart.", mill.length, arbor.span));
    arbor.radialForce =
        givenOrEstimated(work, job.radialForce, msg("Radial force"), "F_r", 0.4 * force, notation("0.4·P"));
    arbor.load = work.step(msg("Load on the arbor"), "F = √([P]² + [F_r]²)", hypot(force, arbor.radialForce), force,
                           arbor.radialForce);
    const auto moment = work.step<Torque>(msg("Bending moment"), "M = [F]·[s]/4000", arbor.load * arbor.span / 4,
                                          arbor.load, arbor.span);
    arbor.torque = work.step<Torque>(msg("Torque"), "T = [P]·[D]/2000", force * diameter / 2, force, diameter);
    arbor.stress = work.step<Stress>(msg("Stress in the arbor"), "σ = 16000·([M] + √([M]² + [T]²))/(π·[d]³)",
                                     16 * (moment + hypot(moment, arbor.torque)) / (pi * cubed(mill.bore)), moment,
                                     arbor.torque, mill.bore);
    arbor.deflection =
        work.step<Length>(msg("Deflection of the arbor"), "δ = 4·[F]·[s]³/(3·π·[E]·[d]⁴)",
                          4 * arbor.load * cubed(arbor.span) / (3 * pi * job.modulus * squared(squared(mill.bore))),
                          arbor.load, arbor.span, job.modulus, mill.bore);
    return arbor;
}

void checkArbor(const PlainMillJob& job, PlainMill& mill, Working& work)
{
    MillArbor arbor = loadArbor(job, mill, work);
    arbor.allowableDeflection =
        givenOrEstimated(work, job.allowableDeflection, msg("Allowable deflection"), "δ_a",
                         job.request.stage == CutterDuty::Rough ? 0.2_mm : 0.05_mm, usualPractice());
    const Ratio strength = job.allowableStress / arbor.stress;
    const Ratio stiffness = arbor.allowableDeflection / arbor.deflection;
    arbor.requiredDiameter =
        work.step(msg("Least arbor diameter"), "d_{min} = [d]·max(∛([σ]/[σ_a]), ([δ]/[δ_a])^{1/4})",
                  mill.bore / std::min(std::cbrt(strength), std::pow(stiffness, 0.25)), mill.bore, arbor.stress,
                  job.allowableStress, arbor.deflection, arbor.allowableDeflection);
    const Text advice =
        msg("Bring the arbor support closer, lighten the cut, or use an arbor of at least %1.", arbor.requiredDiameter);
    mill.checks.add(work, MarginKind::ArborStrength, strength - 1, "arbor_span", advice);
    mill.checks.add(work, MarginKind::ArborStiffness, stiffness - 1, "arbor_span", advice);
    mill.arbor = arbor;
}

PlainMill designAt(const PlainMillJob& job, Length diameter, Working& work)
{
    PlainMill mill;
    mill.construction = job.request.constructionAt(diameter, largestSolidPlainMill);
    if (mill.construction == MillConstruction::Solid && exceeds(diameter, largestSolidPlainMill))
        work.warn(
            msg("Above %1 a solid cutter wastes high-speed steel. Inserted teeth are usual.", largestSolidPlainMill));
    mill.length = givenOrChosen(work, job.length, msg("Length"), "L",
                                nextListedSize(cutterLengths, job.width + 10_mm).value_or(315_mm),
                                msg("%1, the next length from %2", mehtaSection("6.4.1"), job.width + 10_mm));
    if (exceeds(job.width, mill.length))
        refuse("length", msg("The cutter must be at least as long as the surface is wide, %1.", job.width));
    countTeeth(job.request, diameter, mill, work);
    shapeBody(job, diameter, mill, work);
    checkCutter(job, mill, work);
    if (job.cuttingForce)
        checkArbor(job, mill, work);
    return mill;
}

bool arborHoldsAt(const PlainMillJob& job, Length diameter)
{
    Working unrecorded = Working::silent();
    const MarginChecks checks = designAt(job, diameter, unrecorded).checks;
    return marginHolds(checks.marginOf(MarginKind::ArborStrength).value_or(0)) &&
           marginHolds(checks.marginOf(MarginKind::ArborStiffness).value_or(0));
}

std::optional<Length> largerSizeThatHolds(const PlainMillJob& job, Length tabulated)
{
    for (const double size : cutterDiameters) {
        try {
            if (Length(size) > tabulated && arborHoldsAt(job, Length(size)))
                return Length(size);
        } catch (const Refusal&) {
            // The given teeth do not suit this size; a larger one may still do.
        }
    }
    return std::nullopt;
}

} // namespace

PlainMill designPlainMill(const PlainMillJob& job, Working& work)
{
    if (job.diameter)
        return designAt(job, *job.diameter, work);
    const Length tabulated = tabulatedDiameter(job);
    if (job.cuttingForce && !job.bore && !arborHoldsAt(job, tabulated)) {
        if (const std::optional<Length> larger = largerSizeThatHolds(job, tabulated)) {
            const Text origin = msg("%1 gives %2, whose arbor is too weak", mehtaTable("6.9"), tabulated);
            return designAt(job, work.estimated(msg("Diameter"), "D", *larger, origin), work);
        }
    }
    return designAt(job, work.chosen(msg("Diameter"), "D", tabulated, mehtaTable("6.9")), work);
}

} // namespace swarf
