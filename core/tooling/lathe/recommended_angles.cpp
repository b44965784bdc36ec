#include "tooling/lathe/recommended_angles.h"

#include "base/refusal.h"
#include "tooling/common/design_tables.h"

namespace swarf {
namespace {

std::optional<Ratio> slenderness(const RecommendedAnglesJob& job, Working& work)
{
    if (job.length.has_value() != job.diameter.has_value())
        refuse(job.length ? "diameter" : "length",
               msg("Give both the length and the diameter of the work, or neither."));
    if (!job.length)
        return std::nullopt;
    return work.step(msg("Length to diameter"), "s = [l]/[D]", *job.length / *job.diameter, *job.length, *job.diameter);
}

Text withinRange(const std::vector<Angle>& range)
{
    if (range.front() == range.back())
        return mehtaSection("5.1.2");
    return msg("%1: %2 to %3", mehtaSection("5.1.2"), range.front(), range.back());
}

void chooseRake(const RecommendedAnglesJob& job, RecommendedAngles& result, Working& work)
{
    const WorkMetal& metal = job.metal;
    Angle rake = 7.5_deg;
    result.rakeRange = {5_deg, 10_deg};
    if (job.toolMaterial == EdgeMaterial::Hss) {
        result.rakeRange = {5_deg, 25_deg};
        rake = metal.isBrittle() ? 5_deg : 25_deg;
        if (metal.isSteel())
            rake = Angle(std::clamp(25 - 0.3 * (metal.tableStrength() - 50), 10.0, 25.0));
    } else if (metal.isCastIron() || (metal.isSteel() && exceeds(metal.tableStrength(), 100))) {
        result.rakeRange = {-10_deg, -5_deg};
        rake = metal.isCastIron() ? -10_deg : -5_deg;
    }
    const bool interpolated = job.toolMaterial == EdgeMaterial::Hss && metal.isSteel();
    const auto choose = interpolated ? givenOrEstimated<Angle> : givenOrChosen<Angle>;
    result.rake = choose(work, job.rake, msg("Rake"), "γ", rake, withinRange(result.rakeRange));
}

/// A small angle spreads the wear but pushes slender work away.
std::vector<Angle> cuttingEdgeRange(LatheToolUse use, std::optional<Ratio> lengthRatio)
{
    if (use == LatheToolUse::Parting)
        return {90_deg, 90_deg};
    if (lengthRatio && exceeds(6, *lengthRatio))
        return {10_deg, 30_deg};
    if (!lengthRatio || !exceeds(*lengthRatio, 12))
        return {45_deg, 45_deg};
    if (!exceeds(*lengthRatio, 15))
        return {75_deg, 75_deg};
    return {80_deg, 90_deg};
}

std::vector<Angle> minorEdgeRange(const RecommendedAnglesJob& job)
{
    if (job.use == LatheToolUse::Parting)
        return {1_deg, 2_deg};
    if (job.use == LatheToolUse::TwoWay)
        return {30_deg, 30_deg};
    if (job.stage == CutterDuty::Finish)
        return {5_deg, 10_deg};
    return {10_deg, 15_deg};
}

Angle chooseInclination(const RecommendedAnglesJob& job, Working& work)
{
    const Text name = msg("Inclination");
    if (job.use == LatheToolUse::Parting)
        return givenOrEstimated(work, job.inclination, name, "λ", 0_deg, usualPractice());
    if (job.interrupted)
        return givenOrChosen(work, job.inclination, name, "λ", -15_deg, withinRange({-20_deg, -10_deg}));
    return givenOrChosen(work, job.inclination, name, "λ", job.stage == CutterDuty::Finish ? 4_deg : -4_deg,
                         mehtaSection("5.1.2"));
}

} // namespace

RecommendedAngles recommendAngles(const RecommendedAnglesJob& job, Working& work)
{
    RecommendedAngles result;
    result.lengthRatio = slenderness(job, work);
    chooseRake(job, result, work);

    const Angle clearance =
        8_deg + (job.stage == CutterDuty::Finish ? 2_deg : 0_deg) + (job.metal.isBrittle() ? 0_deg : 2_deg);
    result.clearance = givenOrChosen(work, job.clearance, msg("Clearance"), "α", clearance, mehtaSection("5.1.2"));

    result.cuttingEdgeRange = cuttingEdgeRange(job.use, result.lengthRatio);
    result.cuttingEdgeAngle = givenOrChosen(work, job.cuttingEdgeAngle, msg("Cutting edge angle"), "κ",
                                            result.cuttingEdgeRange.back(), withinRange(result.cuttingEdgeRange));

    const bool parting = job.use == LatheToolUse::Parting;
    result.minorEdgeRange = minorEdgeRange(job);
    const Angle middle = (result.minorEdgeRange.front() + result.minorEdgeRange.back()) / 2;
    const Text minorName = msg("Minor cutting edge angle");
    result.minorEdgeAngle =
        parting ? givenOrEstimated(work, job.minorEdgeAngle, minorName, "κ′", middle, usualPractice())
                : givenOrChosen(work, job.minorEdgeAngle, minorName, "κ′", middle, withinRange(result.minorEdgeRange));

    result.inclination = chooseInclination(job, work);
    if (!parting)
        result.noseRadiusRange = {0.5_mm, 3_mm};
    return result;
}

} // namespace swarf
