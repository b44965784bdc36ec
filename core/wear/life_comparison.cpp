#include "wear/life_comparison.h"

#include "units/rounding.h"

namespace swarf {
namespace {

std::optional<TaylorCrossover> crossoverOf(const TaylorLine& a, const TaylorLine& b, Working& work)
{
    constexpr Ratio remotest = 1e6;
    if (nearlyEqual(a.exponent, b.exponent))
        return std::nullopt;
    const Time life(std::pow(a.constant / b.constant, 1 / (a.exponent - b.exponent)));
    if (exceeds(life / 1_min, remotest) || exceeds(1_min / life, remotest))
        return std::nullopt;
    work.step(msg("Life at which the lines cross"), "T_x = ([C_a]/[C_b])^{1/([n_a] − [n_b])}", life, a.constant,
              b.constant, a.exponent, b.exponent);
    warnOutsideTaylorRange(life, work);
    return TaylorCrossover{life, a.speedFor(life, msg("Speed at which they cross"), work),
                           a.exponent > b.exponent ? Contender::A : Contender::B};
}

} // namespace

LifeComparison compareLives(const LifeComparisonJob& job, Working& work)
{
    LifeComparison result;
    result.speedA = job.a.speedFor(job.toolLife, msg("Speed of A"), work);
    result.speedB = job.b.speedFor(job.toolLife, msg("Speed of B"), work);
    result.index = work.step(msg("Machinability index"), "K = [v_a]/[v_b]", result.speedA / result.speedB,
                             result.speedA, result.speedB);
    if (!nearlyEqual(result.index, 1.0))
        result.faster = result.index > 1 ? Contender::A : Contender::B;
    if (job.cuttingSpeed) {
        result.lifeA = job.a.lifeAt(*job.cuttingSpeed, msg("Life of A"), work);
        result.lifeB = job.b.lifeAt(*job.cuttingSpeed, msg("Life of B"), work);
    }
    result.crossover = crossoverOf(job.a, job.b, work);
    return result;
}

} // namespace swarf
