#pragma once

#include "base/working.h"

#include <optional>

namespace swarf {

enum class WearCriterion : std::uint8_t {
    Iso3685,
    HssSteel,
    HssCastIron,
    CarbideSteelRough,
    CarbideSteelFinish,
    CarbideCastIronRough,
    CarbideCastIronFinish,
    CarbideParting,
    Ceramic
};

struct WearLimitRequest {
    WearCriterion criterion = WearCriterion::Iso3685;
    std::optional<Length> limit; ///< overrides the criterion
};

/// The flank wear that ends an edge's life: the lower end of the range in Mehta, §4.3, or 0.3 mm after ISO 3685.
[[nodiscard]] Length flankWearLimit(const WearLimitRequest& request, Working& work);

} // namespace swarf
