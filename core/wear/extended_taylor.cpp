#include "wear/extended_taylor.h"

#include "base/refusal.h"
#include "units/rounding.h"

namespace swarf {

CuttingSpeed TaylorLine::speedFor(Time life, const Text& name, Working& work) const
{
    return work.step(name, "v = [C]/[T]^[n]", speedFor(life), constant, life, exponent);
}

Time TaylorLine::lifeAt(CuttingSpeed speed, const Text& name, Working& work) const
{
    return work.step(name, "T = ([C]/[v])^{1/[n]}", lifeAt(speed), constant, speed, exponent);
}

Ratio ExtendedTaylor::cutTerm(Feed feed, Length depth) const
{
    return std::pow(feed.value(), feedExponent) * std::pow(depth.value(), depthExponent);
}

TaylorLine ExtendedTaylor::at(Feed feed, Length depth, Ratio speedFactor, Working& work) const
{
    const Text name = msg("Speed for a life of one minute");
    const CuttingSpeed speed = speedFactor * constant / cutTerm(feed, depth);
    if (feedExponent != 0 || depthExponent != 0)
        work.step(name, "C = [K]·[C_0]/([f]^[y]·[t]^[x])", speed, speedFactor, constant, feed, feedExponent, depth,
                  depthExponent);
    else if (speedFactor != 1)
        work.step(name, "C = [K]·[C_0]", speed, speedFactor, constant);
    return {exponent, speed};
}

// The printed table's merged cells have slipped by a row. As set out here, adjoining bands give the same speed.
ExtendedTaylor tabulatedTaylor(TaylorData data, Feed feed, Length depth)
{
    if (data == TaylorData::CarbideSteel6Co)
        return exceeds(feed, depth) ? ExtendedTaylor{0.18, 292_m_min, 0.3, 0.15}
                                    : ExtendedTaylor{0.18, 292_m_min, 0.15, 0.3};
    if (data == TaylorData::CarbideCastIron)
        return exceeds(feed, 0.4_mm_rev) ? ExtendedTaylor{0.2, 243_m_min, 0.4, 0.15}
                                         : ExtendedTaylor{0.2, 292_m_min, 0.2, 0.15};
    if (exceeds(feed, 0.75_mm_rev))
        return {0.2, 221_m_min, 0.45, 0.15};
    if (exceeds(feed, 0.3_mm_rev))
        return {0.2, 227_m_min, 0.35, 0.15};
    return {0.2, 273_m_min, 0.2, 0.15};
}

ExtendedTaylor requestedTaylor(const TaylorRequest& request, Feed feed, Length depth, Working& work)
{
    if (request.data) {
        const ExtendedTaylor law = tabulatedTaylor(*request.data, feed, depth);
        work.chosen(
            msg("Taylor constant"), "C_0", law.constant,
            msg("Mehta, table 4.2, with n = %1, y = %2 and x = %3", law.exponent, law.feedExponent, law.depthExponent));
        return law;
    }
    if (!request.exponent)
        refuse("taylor_exponent", msg("Give Taylor’s exponent and constant, or pick tabulated data."));
    if (!request.constant)
        refuse("taylor_constant", msg("Taylor’s constant is needed with the exponent."));
    return {*request.exponent, *request.constant, request.feedExponent, request.depthExponent};
}

void noteUnusedConstants(const TaylorRequest& request, Working& work)
{
    if (request.data && (request.exponent || request.constant))
        work.note(msg("The tabulated law is used, and not your own exponent or constant. Clear it to use yours."));
}

Ratio exponentFromSlope(Ratio slope, Working& work)
{
    return work.step(msg("Taylor exponent"), "n = 1/[m]", 1 / slope, slope);
}

CuttingSpeed constantFromFit(Ratio intercept, Ratio slope, Working& work)
{
    return work.step(msg("Taylor constant"), "C = exp([a]/[m])", CuttingSpeed(std::exp(intercept / slope)), intercept,
                     slope);
}

void warnOutsideTaylorRange(Time life, Working& work)
{
    if (exceeds(shortestTaylorLife, life) || exceeds(life, longestTaylorLife))
        work.warn(msg("A tool life of %1 is outside %2 to %3, where Taylor’s law can be trusted.", life,
                      bare(shortestTaylorLife), longestTaylorLife));
}

} // namespace swarf
