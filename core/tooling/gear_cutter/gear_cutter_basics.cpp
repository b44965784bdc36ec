#include "tooling/gear_cutter/gear_cutter_basics.h"

namespace swarf {

Ratio involuteOf(Angle angle)
{
    return tan(angle) - radians(angle);
}

Angle angleOfInvolute(Ratio involute)
{
    // Both first guesses lie above the root of a convex function, from where Newton's method only descends.
    Ratio arc = std::min(std::cbrt(3 * involute), std::atan(involute + pi / 2));
    for (int round = 0; round < 8; ++round)
        arc -= (std::tan(arc) - arc - involute) / squared(std::tan(arc));
    return fromRadians(arc);
}

Angle InvoluteGear::pressureAngleAt(Length radius) const
{
    return arcCos(std::min(1.0, baseRadius() / radius));
}

Angle InvoluteGear::halfToothAt(Length radius) const
{
    return fromRadians((pi / 2 + 2 * shift * tan(pressureAngle)) / teeth + involuteOf(pressureAngle) -
                       involuteOf(pressureAngleAt(radius)));
}

LimitCheck RelievedBody::thicknessCheck() const
{
    return LimitCheck::atLeast(LimitKind::Body, thickness, 0.3 * bore);
}

RelievedBody soundBody(const RelievedBodyJob& job, const RelievedBodyRow& row, const Text& table,
                       const BodyCompletion& complete, Working& work)
{
    RelievedBody body{.diameter = job.diameter.value_or(row.diameter)};
    body.bore = givenOrChosen(work, job.bore, msg("Bore"), "d", row.bore, table);
    body.teeth = givenOrChosen(work, job.teeth, msg("Teeth"), "Z", row.teeth, table);
    const auto tooThin = [&] {
        Working silent = Working::silent();
        complete(body, silent);
        body.thickness = (body.diameter - body.bore) / 2 - body.fluteDepth;
        return !body.thicknessCheck().passed();
    };
    while (tooThin() && !job.diameter)
        body.diameter += 5_mm;
    if (!job.diameter && body.diameter > row.diameter)
        work.estimated(msg("Outside diameter"), "D", body.diameter,
                       msg("%1 gives %2, which leaves too thin a body", table, row.diameter));
    else if (!job.diameter)
        work.chosen(msg("Outside diameter"), "D", body.diameter, table);
    complete(body, work);
    work.step(msg("Body under the flutes"), "e = ([D] − [d])/2 − [H]", body.thickness, body.diameter, body.bore,
              body.fluteDepth);
    return body;
}

Length reliefOf(const RelievedBody& body, Working& work)
{
    return work.step(msg("Relief"), "K = π·[D]·tan [α]/[Z]", pi * body.diameter * tan(body.clearance) / body.teeth,
                     body.diameter, body.clearance, body.teeth);
}

void addBodyCheck(const RelievedBody& body, LimitChecks& checks, Working& work)
{
    checks.add(work, body.thicknessCheck(), "diameter", msg("Take a larger outside diameter, or a smaller bore."));
}

} // namespace swarf
