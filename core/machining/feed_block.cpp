#include "machining/feed_block.h"

#include "base/refusal.h"

namespace swarf {
namespace {

Feed feedPerRevolution(const FeedRequest& request, std::optional<int> teeth, SpindleSpeed spindle, Working& work)
{
    if (request.rate)
        return work.step<Feed>(msg("Feed"), "f = [F]/[n]", *request.rate / spindle, *request.rate, spindle);
    if (!request.perTooth)
        return request.perRevolution.value();
    if (!teeth)
        refuse("teeth", msg("A feed per tooth needs the number of teeth. Give it, or the feed per revolution."));
    return work.step(msg("Feed"), "f = [f_z]·[z]", Feed(*request.perTooth * *teeth), *request.perTooth, *teeth);
}

} // namespace

const char* FeedRequest::inputName() const
{
    if (perTooth)
        return "feed_per_tooth";
    return rate ? "feed_rate" : "feed";
}

ToothFeeds chooseFeeds(const FeedRequest& request, std::optional<int> teeth, SpindleSpeed spindle, Working& work)
{
    const Feed feed = feedPerRevolution(request, teeth, spindle, work);
    ToothFeeds feeds{request.perTooth, feed, request.rate.value_or(0_mm_min)};
    if (teeth && !request.perTooth)
        feeds.perTooth = work.step(msg("Feed per tooth"), "f_z = [f]/[z]", FeedPerTooth(feed / *teeth), feed, *teeth);
    if (!request.rate)
        feeds.rate = work.step<FeedRate>(msg("Feed rate"), "F = [f]·[n]", feed * spindle, feed, spindle);
    return feeds;
}

} // namespace swarf
