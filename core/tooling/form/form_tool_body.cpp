#include "tooling/form/form_tool_body.h"

#include "base/refusal.h"
#include "tooling/common/design_tables.h"

namespace swarf {
namespace {

/// Outside diameter and bore. Mehta's list in §6.2 ends at 90; the larger sizes continue it.
struct ListedDisc {
    double from;
    double bore;
};
constexpr ListedDisc listedDiscs[] = {{30, 13}, {40, 16},  {50, 16},  {60, 22}, {75, 22},
                                      {90, 27}, {100, 27}, {125, 32}, {160, 40}};
constexpr Length largestInBook = 90_mm;
constexpr Length leastWall = 6_mm;

Length recordListed(const Text& name, std::string_view symbol, Length value, Length diameter, Working& work)
{
    if (exceeds(diameter, largestInBook))
        return work.estimated(name, symbol, value, msg("the sizes of %1, continued", mehtaSection("6.2")));
    return work.chosen(name, symbol, value, msg("the sizes of %1", mehtaSection("6.2")));
}

/// The bolt is a beam under the force spread over the width. Mehta's Eq. 6.7 has the constant of Eq. 6.8 and the
/// breaking stress, which make the bolt 2.5 times too thin.
void sizeBolt(const FormToolJob& job, const FormTool& tool, FormToolBody& body, Working& work)
{
    const bool overhung = job.boltSupport == FormBoltSupport::Overhung;
    const Force force = tool.cuttingForce;
    const auto moment = force * tool.width / (overhung ? 2 : 12);
    body.boltForStrength = work.step(
        msg("Bolt for strength"), overhung ? "d_1 = ∛(32·[P]·[W]/(2·π·[σ_b]))" : "d_1 = ∛(32·[P]·[W]/(12·π·[σ_b]))",
        Length(std::cbrt(Volume(32 * moment / (pi * job.boltStress)).value())), force, tool.width, job.boltStress);
    const auto sag = force * cubed(tool.width) / (overhung ? 8 : 384);
    body.boltForStiffness = work.step<Length>(msg("Bolt for stiffness"),
                                              overhung ? "d_2 = (64·[P]·[W]³/(8·π·[E]·0.2·[T_b]))^{1/4}"
                                                       : "d_2 = (64·[P]·[W]³/(384·π·[E]·0.2·[T_b]))^{1/4}",
                                              sqrt(sqrt(64 * sag / (pi * job.modulus * 0.2 * job.boltTolerance))),
                                              force, tool.width, job.modulus, job.boltTolerance);
}

FormToolBody bodyOf(const FormToolJob& job, const FormTool& tool, Length diameter, MarginChecks& checks, Working& work)
{
    FormToolBody body;
    body.bore = job.bore
                    ? *job.bore
                    : recordListed(msg("Bore"), "d", Length(lastRowFrom(listedDiscs, diameter).bore), diameter, work);
    const Length room = (diameter - body.bore) / 2 - tool.profileDepth;
    body.chipGap = givenOrChosen(work, job.chipGap, msg("Chip gap"), "K", std::clamp(room - 8_mm, 3_mm, 12_mm),
                                 msg("%1: %2 to %3", mehtaSection("6.2"), 3_mm, 12_mm));
    body.wall = work.step(msg("Wall at the bore"), "m = ([D] − [d])/2 − [t] − [K]", room - body.chipGap, diameter,
                          body.bore, tool.profileDepth, body.chipGap);
    body.serrationDiameter =
        work.step(msg("Diameter of the serrations"), "d_s = 1.65·[d]", 1.65 * body.bore, body.bore);
    sizeBolt(job, tool, body, work);

    checks.add(work, MarginKind::Wall, body.wall / leastWall - 1, "tool_diameter",
               msg("Less than %1 is left round the bore. Take a larger tool or a smaller bore.", leastWall));
    const Text advice =
        msg("Take a bore of at least %1, or feed more lightly.", std::max(body.boltForStrength, body.boltForStiffness));
    checks.add(work, MarginKind::BoltStrength, cubed(body.bore / body.boltForStrength) - 1, "bore_diameter", advice);
    checks.add(work, MarginKind::BoltStiffness, std::pow(body.bore / body.boltForStiffness, 4) - 1, "bore_diameter",
               advice);
    return body;
}

Length diameterForHeight(const FormToolJob& job, Working& work)
{
    return work.step(msg("Diameter for that centre height"), "D = 2·[h]/sin[α]",
                     2 * *job.centreHeight / sin(job.clearance), *job.centreHeight, job.clearance);
}

Length externalDiameter(const FormToolJob& job, const FormTool& tool, Working& work)
{
    const Length least = job.centreHeight ? diameterForHeight(job, work) : 6 * tool.profileDepth;
    const auto suits = [&](const ListedDisc& listed) {
        MarginChecks checks;
        Working unrecorded = Working::silent();
        if (!job.centreHeight)
            bodyOf(job, tool, Length(listed.from), checks, unrecorded);
        return !exceeds(least.value(), listed.from) && checks.allPassed();
    };
    const Length diameter(std::find_if(std::begin(listedDiscs), std::end(listedDiscs) - 1, suits)->from);
    if (job.centreHeight && exceeds(least, diameter))
        refuse("centre_height", msg("That height needs a tool of %1, and the sizes end at %2. Give at most %3.", least,
                                    diameter, diameter / 2 * sin(job.clearance)));
    return recordListed(msg("Tool diameter"), "D", diameter, diameter, work);
}

Length internalDiameter(const FormToolJob& job, FormTool& tool, Working& work)
{
    const Length hole = 2 * (tool.baseRadius - tool.profileDepth);
    const Length diameter = job.centreHeight
                                ? diameterForHeight(job, work)
                                : givenOrChosen(work, job.toolDiameter, msg("Tool diameter"), "D", 0.75 * hole,
                                                msg("%1: 0.6 to 0.85 of the smallest diameter", mehtaSection("6.2")));
    if (!exceeds(hole, diameter))
        refuse("tool_diameter", msg("A tool of %1 does not enter a hole of %2. Make it smaller.", diameter, hole));
    tool.checks.add(work, MarginKind::Entry, 0.85 * hole / diameter - 1, "tool_diameter",
                    msg("Make the tool %1 or less, to leave room for the chips.", 0.85 * hole));
    return diameter;
}

} // namespace

void sizeCircularFormTool(const FormToolJob& job, FormTool& tool, Working& work)
{
    if (job.toolDiameter && job.centreHeight)
        refuse("centre_height", msg("Give the tool’s diameter or its centre height; each follows from the other."));
    FormToolDisc disc;
    if (job.side == TurnedSide::Internal) {
        disc.diameter = internalDiameter(job, tool, work);
    } else {
        disc.diameter = job.toolDiameter ? *job.toolDiameter : externalDiameter(job, tool, work);
        tool.body = bodyOf(job, tool, disc.diameter, tool.checks, work);
    }
    const Length radius = disc.diameter / 2;
    disc.faceOffset = work.step(msg("Face offset"), "H = [R]·sin([α] + [γ])", radius * sin(tool.clearance + tool.rake),
                                radius, tool.clearance, tool.rake);
    disc.centreHeight = work.step(msg("Tool axis above the work’s"), "h = [R]·sin[α]", radius * sin(tool.clearance),
                                  radius, tool.clearance);
    tool.disc = disc;
}

} // namespace swarf
