#pragma once

#include "machining/cut_blocks.h"

// The feed of a tool with several teeth. Source: Mehta, Eq. 1.5 and 1.6.

namespace swarf {

/// One of the three.
struct FeedRequest {
    std::optional<FeedPerTooth> perTooth;
    std::optional<Feed> perRevolution;
    std::optional<FeedRate> rate;

    /// The public name of the one that was given.
    [[nodiscard]] const char* inputName() const;
};

struct ToothFeeds {
    std::optional<FeedPerTooth> perTooth; ///< known if the teeth are
    Feed perRevolution;
    FeedRate rate;
};

/// f = f_z·z and F = f·n. Refuses `teeth` if a feed per tooth comes without them.
[[nodiscard]] ToothFeeds chooseFeeds(const FeedRequest& request, std::optional<int> teeth, SpindleSpeed spindle,
                                     Working& work);

} // namespace swarf
