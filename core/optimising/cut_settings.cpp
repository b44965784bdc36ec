#include "optimising/cut_settings.h"

#include "machining/cut_blocks.h"
#include "units/rounding.h"

#include <algorithm>

namespace swarf {
namespace {

/// Without the binary dust that a file would show.
Ratio tidied(Ratio number)
{
    return std::round(number * 1e6) / 1e6;
}

/// Round numbers, 1 to 2.5 % apart but no closer than `finest`, from `least` to the first beyond `most`.
std::vector<Ratio> grid(Ratio least, Ratio most, Ratio finest)
{
    const auto grainAt = [&](Ratio value) {
        const Ratio decade = std::pow(10, std::floor(std::log10(value) + slack));
        const Ratio coarse = exceeds(5, value / decade) ? 0.05 : 0.1;
        return std::max(finest, decade * (exceeds(2, value / decade) ? 0.02 : coarse));
    };
    least = std::max(least, finest);
    std::vector<Ratio> values{tidied(grainAt(least) * std::floor(least / grainAt(least) + slack))};
    while (!exceeds(values.back(), most))
        values.push_back(tidied(values.back() + grainAt(values.back())));
    return values;
}

/// Where no setting falls in the range, the nearest below it will do.
template <class T>
CutSettings<T> inRange(std::vector<CutSetting<T>> offered, const CutRange<T>& range)
{
    std::ranges::sort(offered, {}, &CutSetting<T>::real);
    const std::size_t above = std::erase_if(offered, [&](const auto& each) { return exceeds(each.real, range.most); });
    const T least = offered.empty() ? range.least : std::min(range.least, offered.back().real);
    std::erase_if(offered, [&](const auto& each) { return exceeds(least, each.real); });
    return {std::move(offered), above > 0 ? range.ceiling : Limit::Machine};
}

template <class T>
void addOwn(CutSettings<T>& settings, T own)
{
    std::erase_if(settings.rising, [&](const auto& each) { return nearlyEqual(each.real, own); });
    const auto next = std::ranges::find_if(settings.rising, [&](const auto& each) { return each.real > own; });
    settings.rising.insert(next, {own});
}

} // namespace

SettingLister::SettingLister(const StepContext& context, const StepResult& start, const CutRanges& ranges, bool keepOwn)
    : m_step(context.step), m_machine(*context.machine), m_start(start), m_ranges(ranges), m_keepOwn(keepOwn),
      m_milling(m_step.calc.starts_with("milling.")), m_circumference(*start.cuttingSpeed / *start.spindleSpeed),
      m_askedFeed(start.feed.value_or(1_mm_rev))
{
    if (const auto perTooth = m_step.inputs["feed_per_tooth"].as<Feed>(); perTooth && m_milling)
        m_askedFeed = start.result->inputs["teeth"].as<int>().value_or(1) * *perTooth;
    else if (m_milling)
        m_askedFeed = m_step.inputs["feed"].as<Feed>().value_or(m_askedFeed);
    if (!ranges.feed.held)
        m_turnFeeds = m_milling ? toothFeeds() : spindleFeeds();
}

std::vector<CutSetting<CuttingSpeed>> SettingLister::steppedSpeeds() const
{
    const std::vector<SpindleSpeed>& steps = m_machine.spindleSpeeds;
    const char* direct = m_step.calc == "shaping.surface" ? "stroke_rate" : "spindle_speed";
    std::vector<CutSetting<CuttingSpeed>> offered;
    for (const SpindleSpeed step : steps) {
        const CuttingSpeed speed = step * m_circumference;
        // A cutting speed carries over to another machine, so it is typed wherever it leads to this step.
        const CuttingSpeed rounded = std::max(roundTo(speed, 0.1_m_min), 0.1_m_min);
        const bool leadsHere = nearestStep(steps, SpindleSpeed(rounded / m_circumference)) == step &&
                               !exceeds(speed, stepTolerance * rounded) && !m_step.inputs.has("spindle_speeds");
        if (leadsHere && !m_step.inputs.has(direct))
            offered.push_back({speed, "cutting_speed", tidied(rounded.value())});
        else
            offered.push_back({speed, direct, step.value()});
    }
    return offered;
}

std::vector<CutSetting<CuttingSpeed>> SettingLister::steplessSpeeds() const
{
    const auto typedTop = m_start.result->inputs["max_spindle_speed"].as<SpindleSpeed>();
    std::optional<SpindleSpeed> top = m_machine.maxSpindleSpeed;
    if (typedTop)
        top = std::min(*typedTop, top.value_or(*typedTop));
    const CuttingSpeed lowest = m_machine.minSpindleSpeed.value_or(0_rpm) * m_circumference;
    const CutRange<CuttingSpeed>& range = m_ranges.speed;
    std::vector<CutSetting<CuttingSpeed>> offered;
    for (const Ratio speed : grid(range.least.value(), range.most.value(), 0.1)) {
        if (CuttingSpeed(speed) >= lowest && (!top || CuttingSpeed(speed) < *top * m_circumference))
            offered.push_back({CuttingSpeed(speed), "cutting_speed", speed});
    }
    // Asked for a little more, the machine gives its top speed.
    if (top) {
        const CuttingSpeed fastest = *top * m_circumference;
        offered.push_back({fastest, "cutting_speed", tidied(roundUpTo(fastest, 0.1_m_min).value())});
    }
    return offered;
}

CutSettings<CuttingSpeed> SettingLister::speeds() const
{
    const CutRange<CuttingSpeed>& range = m_ranges.speed;
    CutSettings<CuttingSpeed> settings{.ceiling = range.ceiling};
    if (!range.held)
        settings = inRange(m_machine.spindleSpeeds.empty() ? steplessSpeeds() : steppedSpeeds(), range);
    if (range.held || m_keepOwn)
        addOwn(settings, *m_start.cuttingSpeed);
    return settings;
}

std::vector<CutSetting<Feed>> SettingLister::spindleFeeds() const
{
    std::vector<CutSetting<Feed>> offered;
    for (const Feed feed : m_machine.feeds)
        offered.push_back({feed, "feed", feed.value()});
    if (!offered.empty())
        return offered;
    const CutRange<Feed>& range = m_ranges.feed;
    for (const Ratio value : grid(range.least.value(), range.most.value(), range.most < 0.1_mm_rev ? 0.001 : 0.005)) {
        const Feed feed(value);
        if (feed >= m_machine.minFeed.value_or(feed) && feed <= m_machine.maxFeed.value_or(feed))
            offered.push_back({feed, "feed", value});
    }
    return offered;
}

std::vector<CutSetting<Feed>> SettingLister::toothFeeds() const
{
    const std::optional<int> given = m_start.result->inputs["teeth"].as<int>();
    const int teeth = given.value_or(1);
    std::vector<CutSetting<Feed>> offered;
    for (const Ratio value : grid(m_ranges.feed.least.value() / teeth, m_ranges.feed.most.value() / teeth, 0.001))
        offered.push_back({teeth * Feed(value), given ? "feed_per_tooth" : "feed", value});
    return offered;
}

std::vector<CutSetting<Feed>> SettingLister::tableFeeds(SpindleSpeed spindle) const
{
    std::vector<CutSetting<Feed>> offered;
    for (const FeedRate rate : m_machine.feedRates)
        offered.push_back({Feed(rate / spindle), "feed_rate", rate.value()});
    if (!offered.empty())
        return offered;
    offered = m_turnFeeds;
    if (const std::optional<FeedRate> most = m_machine.maxFeedRate)
        std::erase_if(offered, [&](const CutSetting<Feed>& each) { return each.real * spindle > *most; });
    return offered;
}

Feed SettingLister::ownFeedAt(SpindleSpeed spindle) const
{
    FeedRate rate = m_askedFeed * spindle;
    if (m_step.inputs.has("feed_rate"))
        rate = m_step.inputs["feed_rate"].as<FeedRate>().value_or(m_start.feedRate.value_or(rate));
    if (m_milling && !m_machine.feedRates.empty())
        return Feed(nearestStep(m_machine.feedRates, rate) / spindle);
    if (m_milling)
        return Feed(std::min(rate, m_machine.maxFeedRate.value_or(rate)) / spindle);
    const Feed feed(rate / spindle);
    return m_step.inputs.has("feed_rate") && !m_machine.feeds.empty() ? nearestStep(m_machine.feeds, feed) : feed;
}

CutSettings<Feed> SettingLister::feeds(CuttingSpeed speed) const
{
    const SpindleSpeed spindle = speed / m_circumference;
    const CutRange<Feed>& range = m_ranges.feed;
    CutSettings<Feed> settings{.ceiling = range.ceiling};
    if (!range.held)
        settings = inRange(m_milling ? tableFeeds(spindle) : m_turnFeeds, range);
    // At a lower speed the same feed rate would be a thicker chip than anyone has asked for.
    const Feed own = ownFeedAt(spindle);
    if ((range.held || m_keepOwn) && !exceeds(own, std::max({range.most, m_askedFeed, m_start.feed.value_or(own)})))
        addOwn(settings, own);
    return settings;
}

CutSettings<int> SettingLister::passes() const
{
    const CutRange<Length>& range = m_ranges.depth;
    CutSettings<int> settings{.ceiling = range.ceiling};
    if (!range.held) {
        const Length layer = *layerOf(m_start);
        const int fewest = std::max(1, roundUp(layer / range.most));
        const int most = std::min(std::max(fewest, roundDown(layer / range.least)), mostPasses);
        // Beyond 25 passes one more makes no difference worth trying.
        for (int count = fewest; count <= most; count += 1 + count / 25) {
            const Length depth = roundUpTo(layer / count, 0.01_mm);
            const Length typed = roundUp(layer / depth) == count ? depth : roundUpTo(layer / count, 0.00001_mm);
            settings.rising.push_back({count, "depth_of_cut", tidied(typed.value())});
        }
    }
    if (range.held || m_keepOwn)
        addOwn(settings, m_start.passes.value_or(1));
    return settings;
}

} // namespace swarf
