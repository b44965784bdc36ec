#include "catalog/machining/feed_fields.h"

namespace swarf {

void feedInputs(Inputs& in, FeedRequest& feed)
{
    in.add("feed_per_tooth", feed.perTooth, msg("Feed per tooth"), "f_z");
    in.add("feed", feed.perRevolution, msg("Feed per revolution"), "f");
    in.add("feed_rate", feed.rate, msg("Feed rate"), "F");
    in.oneOf({"feed_per_tooth", "feed", "feed_rate"});
}

void feedOutputs(Outputs& out, const ToothFeeds& feeds)
{
    out.add("feed_per_tooth", feeds.perTooth, msg("Feed per tooth"), "f_z");
    out.add("feed", feeds.perRevolution, msg("Feed per revolution"), "f");
    out.add("feed_rate", feeds.rate, msg("Feed rate"), "F").headline();
}

} // namespace swarf
