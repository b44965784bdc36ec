#include "wear/wear_check.h"

#include "base/refusal.h"
#include "units/angle.h"
#include "units/rounding.h"

namespace swarf {
namespace {

void addFlank(const WearCheckJob& job, WearCheck& result, Working& work)
{
    const Length wear = *job.flankWear;
    const Length limit = flankWearLimit(job.limit, work);
    result.wearLimit = limit;
    result.flankShare = work.step(msg("Share used on the flank"), "u_1 = [h]/[h_L]", wear / limit, wear, limit);
    if (job.clearanceAngle)
        result.diameterError = work.step(msg("Error of the diameter"), "ΔD = 2·[h]·tan [α]",
                                         2 * wear * tan(*job.clearanceAngle), wear, *job.clearanceAngle);
}

void addCrater(const WearCheckJob& job, WearCheck& result, Working& work)
{
    if (!job.craterDepth)
        refuse("crater_depth", msg("A crater needs its depth as well as its width."));
    if (!job.craterWidth)
        refuse("crater_width", msg("A crater needs its width as well as its depth."));
    const Length depth = *job.craterDepth;
    const bool carbide = job.toolMaterial == CraterMaterial::Carbide;
    const Ratio index =
        work.step(msg("Crater index"), "K = [h_c]/([b_c]/2 + [l_c])",
                  depth / (*job.craterWidth / 2 + job.craterDistance), depth, *job.craterWidth, job.craterDistance);
    const Ratio limit =
        work.chosen(msg("Limit of the index"), "K_L", carbide ? 0.4 : 0.6, msg("0.4 for carbide, 0.6 for HSS"));
    result.craterIndex = index;
    result.craterLimit = limit;
    result.indexShare = work.step(msg("Share of the index used"), "u_2 = [K]/[K_L]", index / limit, index, limit);
    if (!carbide || job.limit.criterion != WearCriterion::Iso3685)
        return;
    const Length deepest = work.step(msg("Limit of the crater’s depth, ISO 3685"), "h_{cL} = 0.06 + 0.3·[f]",
                                     0.06_mm + 0.3 * Length(job.feed), job.feed);
    result.craterDepthLimit = deepest;
    result.depthShare =
        work.step(msg("Share of the depth used"), "u_3 = [h_c]/[h_{cL}]", depth / deepest, depth, deepest);
}

} // namespace

WearCheck checkWear(const WearCheckJob& job, Working& work)
{
    const bool cratered = job.craterDepth || job.craterWidth;
    if (!job.flankWear && !cratered)
        refuse("flank_wear", msg("Give the flank wear, the size of the crater, or both."));
    WearCheck result;
    if (job.flankWear)
        addFlank(job, result, work);
    if (cratered)
        addCrater(job, result, work);
    const Ratio crater = std::max(result.indexShare.value_or(0), result.depthShare.value_or(0));
    const bool flankGoverns = result.flankShare && !exceeds(crater, *result.flankShare);
    result.governing = flankGoverns ? WornFace::Flank : WornFace::Crater;
    result.usedShare = flankGoverns ? *result.flankShare : crater;
    result.wornOut = !exceeds(1, result.usedShare);
    return result;
}

} // namespace swarf
