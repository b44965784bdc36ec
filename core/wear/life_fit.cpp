#include "wear/life_fit.h"

#include "base/refusal.h"
#include "machining/cut_blocks.h"
#include "units/rounding.h"

#include <array>

namespace swarf {
namespace {

class LifeFitter {
public:
    LifeFitter(const LifeFitJob& job, Working& work) : m_job(job), m_first(job.tests.front()), m_work(work)
    {
        const auto varies = [&](auto column) {
            return std::ranges::any_of(job.tests,
                                       [&](const LifeTest& test) { return test.*column != m_first.*column; });
        };
        m_feedVaries = varies(&LifeTest::feed);
        m_depthVaries = varies(&LifeTest::depthOfCut);
        m_result.byCuttingSpeed = m_first.cuttingSpeed || job.diameter;
        m_result.inMinutes = m_first.toolLife || (job.diameter && job.length && (m_first.feed || job.asked.feed));
    }

    LifeFit run()
    {
        checkColumns();
        const int questions = static_cast<int>(m_job.asked.cuttingSpeed.has_value()) +
                              static_cast<int>(m_job.asked.spindleSpeed.has_value()) +
                              static_cast<int>(m_job.asked.toolLife.has_value());
        if (questions > 1)
            refuse("cutting_speed",
                   msg("Ask for one thing at a time: a cutting speed, a spindle speed or a tool life."));
        fit();
        addConstants();
        if (m_result.fit.degreesOfFreedom > 0)
            addCertainty();
        if (questions == 1)
            predict();
        return m_result;
    }

private:
    void checkColumns() const
    {
        const auto columns = [](const LifeTest& test) {
            return std::array{test.cuttingSpeed.has_value(), test.toolLife.has_value(), test.feed.has_value(),
                              test.depthOfCut.has_value()};
        };
        if (std::ranges::any_of(m_job.tests, [&](const LifeTest& test) { return columns(test) != columns(m_first); }))
            refuse("tests", msg("Every test must fill in the same columns."));
    }

    [[nodiscard]] double speedOf(const LifeTest& cut) const
    {
        if (cut.cuttingSpeed.has_value() != m_result.byCuttingSpeed && !m_job.diameter)
            refuse("diameter", msg("The diameter is needed to relate a spindle speed to a cutting speed."));
        if (cut.cuttingSpeed)
            return cut.cuttingSpeed->value();
        return m_job.diameter ? cuttingSpeedAt(*cut.spindleSpeed, *m_job.diameter).value() : cut.spindleSpeed->value();
    }

    /// The life that one piece uses, on the scale of the fit.
    [[nodiscard]] double lifePerPiece(double speed, std::optional<Feed> ownFeed) const
    {
        const Feed feed = ownFeed.value_or(m_job.asked.feed.value_or(1_mm_rev));
        if (!m_result.inMinutes)
            return 1 / (speed * feed.value());
        return Time(*m_job.length / (feed * spindleSpeedFor(CuttingSpeed(speed), *m_job.diameter))).value();
    }

    [[nodiscard]] std::vector<double> factorsOf(double speed, const LifeTest& cut) const
    {
        if (m_feedVaries && !cut.feed)
            refuse("feed", msg("The tests varied the feed, so a prediction needs one."));
        if (m_depthVaries && !cut.depthOfCut)
            refuse("depth_of_cut", msg("The tests varied the depth of cut, so a prediction needs one."));
        std::vector<double> factors{std::log(speed)};
        if (m_feedVaries)
            factors.push_back(std::log(cut.feed->value()));
        if (m_depthVaries)
            factors.push_back(std::log(cut.depthOfCut->value()));
        return factors;
    }

    void fit()
    {
        for (const LifeTest& test : m_job.tests) {
            const double speed = speedOf(test);
            const double life = test.toolLife ? test.toolLife->value() : *test.pieces * lifePerPiece(speed, test.feed);
            m_result.observations.push_back({factorsOf(speed, test), std::log(life)});
        }
        const std::size_t needed = m_result.observations.front().factors.size() + 1;
        if (m_job.tests.size() < needed)
            refuse("tests", msg("These tests vary so many things that at least %1 are needed.", needed));
        const std::optional<Regression> fitted = regress(m_result.observations);
        if (!fitted)
            refuse("tests", msg("The tests need at least two speeds, and a feed or depth that varies must not just "
                                "follow another column."));
        if (!exceeds(-fitted->slopes.front(), 1))
            refuse("tests", msg("In these tests the life does not fall faster than the speed rises, so they fit no "
                                "Taylor law. Check the figures."));
        m_result.fit = *fitted;
        m_result.shownFactors = fitted->means;
    }

    void addConstants()
    {
        const Regression& fit = m_result.fit;
        const Text origin = msg("least squares on ln T, over %1 tests", fit.count);
        const Ratio slope = m_work.chosen(msg("Slope against speed"), "m", -fit.slopes.front(), origin);
        m_result.exponent = exponentFromSlope(slope, m_work);
        if (m_feedVaries)
            m_result.feedExponent =
                m_work.step(msg("Feed exponent"), "y = [p]/[m]", -fit.slopes[1] / slope, -fit.slopes[1], slope);
        if (m_depthVaries)
            m_result.depthExponent = m_work.step(msg("Depth exponent"), "x = [q]/[m]", -fit.slopes.back() / slope,
                                                 -fit.slopes.back(), slope);
        if (m_result.byCuttingSpeed && m_result.inMinutes)
            m_result.constant =
                constantFromFit(m_work.chosen(msg("Intercept"), "a", fit.intercept, origin), slope, m_work);
    }

    void addCertainty()
    {
        const Regression& fit = m_result.fit;
        const Ratio slope = -fit.slopes.front();
        const Ratio error = fit.standardError(0);
        const Ratio quantile =
            m_work.chosen(msg("Student’s quantile"), "τ", studentQuantile(m_job.confidence, fit.degreesOfFreedom),
                          msg("for %1; degrees of freedom: %2", percent(m_job.confidence), fit.degreesOfFreedom));
        m_result.quantile = quantile;
        m_result.rSquared = fit.rSquared;
        m_result.exponentLow = m_work.step(msg("Least likely exponent"), "n_1 = 1/([m] + [τ]·[s_m])",
                                           1 / (slope + quantile * error), slope, quantile, error);
        if (slope > quantile * error)
            m_result.exponentHigh = m_work.step(msg("Greatest likely exponent"), "n_2 = 1/([m] − [τ]·[s_m])",
                                                1 / (slope - quantile * error), slope, quantile, error);
        else
            m_work.warn(
                msg("The tests scatter too much to put an upper limit on n. Add tests, further apart in speed."));
    }

    void predict()
    {
        const LifeTest& asked = m_job.asked;
        const Regression& fit = m_result.fit;
        if (asked.toolLife && !m_result.inMinutes)
            refuse("tool_life", msg("Pieces become minutes only with the diameter, length and feed. Give those, or ask "
                                    "about a speed."));
        const Ratio slope = -fit.slopes.front();
        const Ratio level = fit.at(factorsOf(1, asked));
        LifePrediction point;
        if (asked.toolLife) {
            point.life = asked.toolLife->value();
            point.speed = m_work.step(msg("Speed for this life"), "u = exp(([a_0] − ln([T]))/[m])",
                                      std::exp((level - std::log(point.life)) / slope), level, point.life, slope);
        } else {
            point.speed = speedOf(asked);
            point.life =
                m_work.step(m_result.inMinutes ? msg("Life at this speed") : msg("Relative life at this speed"),
                            "T = exp([a_0] − [m]·ln([u]))", std::exp(level - slope * std::log(point.speed)), level,
                            slope, point.speed);
        }
        m_result.shownFactors = factorsOf(point.speed, asked);
        m_result.prediction = inShopUnits(point);

        const double logSpeed = m_result.shownFactors.front();
        const auto slower = [&](const Observation& test) { return exceeds(logSpeed, test.factors.front()); };
        const auto faster = [&](const Observation& test) { return exceeds(test.factors.front(), logSpeed); };
        if (std::ranges::all_of(m_result.observations, slower) || std::ranges::all_of(m_result.observations, faster))
            m_work.warn(msg("This speed is outside those tested, so the prediction is an extrapolation."));
    }

    [[nodiscard]] LifePrediction inShopUnits(LifePrediction point) const
    {
        if (m_result.byCuttingSpeed)
            point.cuttingSpeed = CuttingSpeed(point.speed);
        else
            point.spindleSpeed = SpindleSpeed(point.speed);
        if (m_job.diameter)
            point.spindleSpeed = spindleSpeedFor(*point.cuttingSpeed, *m_job.diameter);
        if (m_first.pieces)
            point.pieces = point.life / lifePerPiece(point.speed, m_feedVaries ? m_job.asked.feed : m_first.feed);
        if (m_result.inMinutes)
            point.toolLife = Time(point.life);
        if (m_result.inMinutes && m_result.fit.degreesOfFreedom > 0) {
            const Ratio spread = spreadOfOneEdge(m_result.fit, m_result.quantile, m_result.shownFactors);
            point.shortest = *point.toolLife / spread;
            point.longest = *point.toolLife * spread;
        }
        return point;
    }

    const LifeFitJob& m_job;
    const LifeTest& m_first;
    Working& m_work;
    bool m_feedVaries = false;
    bool m_depthVaries = false;
    LifeFit m_result;
};

} // namespace

Ratio spreadOfOneEdge(const Regression& fit, Ratio quantile, const std::vector<double>& factors)
{
    return std::exp(quantile * fit.scatter * sqrt(1 + fit.leverage(factors)));
}

LifeFit fitToolLife(const LifeFitJob& job, Working& work)
{
    return LifeFitter(job, work).run();
}

} // namespace swarf
