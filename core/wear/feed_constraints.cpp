#include "wear/feed_constraints.h"

#include "base/refusal.h"

#include <algorithm>

namespace swarf {
namespace {

/// 0.5 mm/rev for a nose of 0.8 mm. Engineering default.
constexpr Ratio feedPerNoseRadius = 0.625;

/// k in δ = F·L³/(k·E·I), from beam theory. Mehta has 100, 140 and 2.4.
Ratio supportFactorOf(BarHolding holding)
{
    constexpr Ratio factors[] = {48, 102, 3};
    return factors[static_cast<std::size_t>(holding)];
}

Length shankSize(const char* input, std::optional<Length> size)
{
    if (!size)
        refuse(input, msg("A limit on the tool needs the width and height of its shank, and its overhang."));
    return *size;
}

class FeedLimiter {
public:
    FeedLimiter(const CuttingConditionsJob& job, const ConditionsPass& pass, Working& work)
        : m_job(job), m_lathe(job.lathe), m_pass(pass), m_work(work)
    {
    }

    std::vector<ConstrainedFeed> all()
    {
        addFeedBox();
        addDrive();
        if (m_lathe.maxFeedForce)
            addFeedForce();
        if (m_job.bar.maxDeflection)
            addWorkDeflection();
        if (m_job.shank.maxDeflection || m_job.shank.maxStress)
            addShank();
        addTip();
        return m_limits;
    }

private:
    [[nodiscard]] Text forceName(FeedConstraint constraint) const
    {
        return msg("Pass %1, force allowed: %2", m_pass.number, labelOf(constraint));
    }

    [[nodiscard]] Text feedName(FeedConstraint constraint) const
    {
        return msg("Pass %1, feed allowed: %2", m_pass.number, labelOf(constraint));
    }

    void add(FeedConstraint constraint, Feed feed) { m_limits.push_back({m_pass.number, constraint, feed}); }

    /// Records the force that `constraint` allows, and the feed at which `law` reaches it.
    template <class... Operands>
    void addForce(FeedConstraint constraint, const PowerLawForce& law, const char* equation, Force force,
                  Operands... operands)
    {
        m_work.step(forceName(constraint), equation, force, operands...);
        add(constraint,
            m_work.step(feedName(constraint), "f = ([F]/([C_F]·[t]^[x]))^{1/[y]}", law.feedFor(force, m_pass.depth),
                        force, law.constant, m_pass.depth, law.depthExponent, law.feedExponent));
    }

    void addFeedBox()
    {
        const Feed coarsest = m_lathe.feeds.empty() ? *m_lathe.maxFeed : std::ranges::max(m_lathe.feeds);
        add(FeedConstraint::MaxFeed, std::min(coarsest, m_lathe.maxFeed.value_or(coarsest)));
    }

    // Power is tested at the lowest speed: a coarse feed run slowly removes more than a fine one run fast.
    void addDrive()
    {
        const Length diameter = m_pass.diameter;
        if (const std::optional<SpindleSpeed> lowest = m_lathe.lowestSpeed(); lowest && m_lathe.motorPower)
            addForce(FeedConstraint::MotorPower, m_job.force, "F = 6·10^7·[P]·[η]/(π·[D]·[N_min])",
                     *m_lathe.motorPower * m_lathe.efficiency / cuttingSpeedAt(*lowest, diameter), *m_lathe.motorPower,
                     m_lathe.efficiency, diameter, *lowest);
        if (m_lathe.maxTorque)
            addForce(FeedConstraint::SpindleTorque, m_job.force, "F = 2000·[λ]·[M]/[D]",
                     2 * m_lathe.loadFactor * *m_lathe.maxTorque / diameter, m_lathe.loadFactor, *m_lathe.maxTorque,
                     diameter);
    }

    void addFeedForce()
    {
        const Force most = *m_lathe.maxFeedForce;
        const Ratio load = m_lathe.loadFactor;
        if (m_job.feedForceConstant)
            addForce(FeedConstraint::FeedForce,
                     {*m_job.feedForceConstant, m_job.feedForceDepthExponent, m_job.feedForceFeedExponent},
                     "F = [λ]·[F_f]", load * most, load, most);
        else
            addForce(FeedConstraint::FeedForce, m_job.force, "F = [λ]·[F_f]/[k_f]", load * most / m_job.feedForceRatio,
                     load, most, m_job.feedForceRatio);
    }

    // Mehta, Eq. 4.58, takes the polar moment; a bar bends about a diameter.
    void addWorkDeflection()
    {
        const BarLimits& bar = m_job.bar;
        const Ratio support = bar.supportFactor.value_or(supportFactorOf(bar.holding));
        const Length after = m_pass.diameter - 2 * m_pass.depth;
        const Length span = bar.span.value_or(m_job.length);
        const SecondMoment moment = pi * squared(squared(after)) / 64;
        addForce(FeedConstraint::WorkDeflection, m_job.force, "F = [δ]·[k]·[E]·π·[d]⁴/(64·[L]³·√(1 + [k_r]²))",
                 *bar.maxDeflection * support * bar.modulus * moment /
                     (cubed(span) * hypot(1.0, m_job.radialForceRatio)),
                 *bar.maxDeflection, support, bar.modulus, after, span, m_job.radialForceRatio);
    }

    void addShank()
    {
        const ShankLimits& shank = m_job.shank;
        const Length width = shankSize("shank_width", shank.width);
        const Length height = shankSize("shank_height", shank.height);
        const Length overhang = shankSize("overhang", shank.overhang);
        if (shank.maxDeflection)
            addForce(FeedConstraint::ToolDeflection, m_job.force, "F = [δ]·[E]·[b]·[h]³/(4·[l]³)",
                     *shank.maxDeflection * shank.modulus * width * cubed(height) / (4 * cubed(overhang)),
                     *shank.maxDeflection, shank.modulus, width, height, overhang);
        if (shank.maxStress)
            addForce(FeedConstraint::ToolStrength, m_job.force, "F = [σ]·[b]·[h]²/(6·[l])",
                     *shank.maxStress * width * squared(height) / (6 * overhang), *shank.maxStress, width, height,
                     overhang);
    }

    void addTip()
    {
        if (const Length radius = m_job.tip.noseRadius.value_or(0_mm); radius > 0_mm)
            add(FeedConstraint::NoseRadius, m_work.step(feedName(FeedConstraint::NoseRadius), "f = 0.625·[r]",
                                                        Feed(feedPerNoseRadius * radius), radius));
        FinishTargets targets = m_pass.last ? m_job.finish : FinishTargets();
        if (!targets.any() && m_pass.kind == ConditionsPassKind::SemiFinish)
            targets.peakToValley = m_job.semiFinishPeakToValley;
        if (targets.any())
            add(FeedConstraint::SurfaceFinish, greatestFeedForFinish({m_job.tip, targets, {}, m_pass.depth}, m_work));
    }

    const CuttingConditionsJob& m_job;
    const LatheLimits& m_lathe;
    const ConditionsPass& m_pass;
    Working& m_work;
    std::vector<ConstrainedFeed> m_limits;
};

} // namespace

Force PowerLawForce::at(Length depth, Feed feed) const
{
    return constant * std::pow(depth.value(), depthExponent) * std::pow(feed.value(), feedExponent);
}

Feed PowerLawForce::feedFor(Force force, Length depth) const
{
    return Feed(std::pow(force / at(depth, 1_mm_rev), 1 / feedExponent));
}

std::optional<SpindleSpeed> LatheLimits::lowestSpeed() const
{
    return speeds.empty() ? minSpeed : std::ranges::min(speeds);
}

std::optional<SpindleSpeed> LatheLimits::highestSpeed() const
{
    return speeds.empty() ? maxSpeed : std::ranges::max(speeds);
}

Text labelOf(FeedConstraint constraint)
{
    const Text labels[] = {msg("feed box"),       msg("motor power"),     msg("spindle torque"),
                           msg("feed force"),     msg("work deflection"), msg("tool deflection"),
                           msg("shank strength"), msg("nose radius"),     msg("finish")};
    return labels[static_cast<std::size_t>(constraint)];
}

Text labelOf(SpeedConstraint constraint)
{
    const Text labels[] = {msg("tool life"), msg("motor power"), msg("top speed"), msg("lowest speed")};
    return labels[static_cast<std::size_t>(constraint)];
}

std::vector<ConstrainedFeed> constrainedFeeds(const CuttingConditionsJob& job, const ConditionsPass& pass,
                                              Working& work)
{
    return FeedLimiter(job, pass, work).all();
}

} // namespace swarf
