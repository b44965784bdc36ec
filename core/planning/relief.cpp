#include "planning/relief.h"

#include "base/refusal.h"
#include "catalog/records.h"
#include "planning/cut_load.h"
#include "planning/machine_steps.h"
#include "units/rounding.h"

#include <algorithm>

namespace swarf {
namespace {

// Engineering defaults: below these a tool rubs, or the cut is no longer the one that was planned.
constexpr Length shallowestPass = 0.1_mm;
constexpr Ratio smallestShareOfFeed = 0.3;
constexpr Ratio smallestShareOfSpeed = 0.1;
constexpr int mostTries = 12;

class Search {
public:
    Search(const StepContext& context, const Calculator& calculator, const Record& inputs, const Result& result)
        : m_context(context), m_calculator(calculator), m_inputs(inputs), m_result(result), m_share(shareOf(result))
    {
    }

    [[nodiscard]] std::optional<Relief> morePasses() const
    {
        const auto depth = m_result.outputs["pass_depth"].as<Length>();
        const bool layerKnown = m_result.inputs.has("allowance") || m_result.inputs.has("final_diameter");
        if (!depth || !layerKnown)
            return std::nullopt;
        int passes = m_result.outputs["passes"].as<int>().value_or(1);
        const Length layer = passes * *depth;
        passes = std::max(passes + 1, roundUp(passes * m_share / comfortableLoad));
        for (int tries = 0; tries < mostTries && !exceeds(shallowestPass, layer / passes); ++tries, ++passes) {
            const Length lighter = roundUpTo(layer / passes, 0.001_mm);
            if (fits("depth_of_cut", lighter.value()))
                return Relief{"depth_of_cut", lighter.value(), msg("take %1 passes of %2", passes, lighter),
                              msg("Take %1 passes", passes)};
        }
        return std::nullopt;
    }

    [[nodiscard]] std::optional<Relief> finerFeed() const
    {
        if (m_context.step.calc.starts_with("milling.")) {
            const auto rate =
                lowered("feed_rate", m_result.outputs["feed_rate"].as<FeedRate>(), smallestShareOfFeed, 1_mm_min);
            return rate
                       ? std::optional(Relief{"feed_rate", rate->value(), msg("feed at %1", *rate), msg("Reduce feed")})
                       : std::nullopt;
        }
        const Record& holder = m_result.outputs.has("feed") ? m_result.outputs : m_result.inputs;
        const auto feed = lowered("feed", holder["feed"].as<Feed>(), smallestShareOfFeed, 0.005_mm_rev);
        return feed ? std::optional(Relief{"feed", feed->value(), msg("feed at %1", *feed), msg("Reduce feed")})
                    : std::nullopt;
    }

    [[nodiscard]] std::optional<Relief> lowerSpeed() const
    {
        const auto speed = lowered("cutting_speed", m_result.outputs["cutting_speed"].as<CuttingSpeed>(),
                                   smallestShareOfSpeed, 0.5_m_min);
        return speed ? std::optional(
                           Relief{"cutting_speed", speed->value(), msg("cut at %1", *speed), msg("Reduce speed")})
                     : std::nullopt;
    }

private:
    [[nodiscard]] Ratio shareOf(const Result& result) const
    {
        Working silent = Working::silent();
        return shareOfMachine(loadOf(m_context, result, silent), *m_context.machine);
    }

    [[nodiscard]] bool fits(const char* input, const Value& value) const
    {
        try {
            const Record changed = withField(m_inputs, m_calculator.inputs(), input, value);
            return !exceeds(shareOf(runOnMachine(m_context, m_calculator, changed).result), comfortableLoad);
        } catch (const Refusal&) {
            return false;
        }
    }

    template <class T>
    [[nodiscard]] std::optional<T> lowered(const char* input, std::optional<T> now, Ratio smallestShare, T grain) const
    {
        Ratio share = comfortableLoad / m_share;
        for (int tries = 0; now && tries < mostTries && share >= smallestShare; ++tries, share *= 0.9) {
            const T value = roundDownTo(share * *now, grain);
            if (fits(input, value.value()))
                return value;
        }
        return std::nullopt;
    }

    const StepContext& m_context;
    const Calculator& m_calculator;
    const Record& m_inputs;
    const Result& m_result;
    Ratio m_share;
};

} // namespace

std::optional<Relief> findRelief(const StepContext& context, const Calculator& calculator, const Record& inputs,
                                 const Result& result, const std::vector<std::string>& fixed)
{
    const auto isFree = [&](std::initializer_list<std::string_view> names) {
        return std::ranges::find_first_of(fixed, names) == fixed.end();
    };
    const Search search(context, calculator, inputs, result);
    std::optional<Relief> relief;
    if (isFree({"depth_of_cut"}))
        relief = search.morePasses();
    if (!relief && isFree({"feed", "feed_per_tooth", "feed_rate"}))
        relief = search.finerFeed();
    if (!relief && isFree({"cutting_speed", "spindle_speed"}))
        relief = search.lowerSpeed();
    return relief;
}

} // namespace swarf
