#include "wear/wear_limit.h"

namespace swarf {

Length flankWearLimit(const WearLimitRequest& request, Working& work)
{
    constexpr Length limits[] = {0.3_mm, 0.6_mm, 1.5_mm, 1.0_mm, 0.4_mm, 0.8_mm, 0.6_mm, 0.8_mm, 0.6_mm};
    const Text name = msg("Wear limit");
    if (request.limit)
        return work.chosen(name, "h_L", *request.limit, msg("as given"));
    return work.chosen(name, "h_L", limits[static_cast<std::size_t>(request.criterion)],
                       request.criterion == WearCriterion::Iso3685 ? msg("ISO 3685")
                                                                   : msg("the lower end of Mehta’s range"));
}

} // namespace swarf
