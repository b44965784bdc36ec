#pragma once

#include "planning/plan.h"
#include "support/calculating.h"

namespace swarf::test {

/// A plan with a part that can be made and no route: any starter material, batch and heat treatment.
[[nodiscard]] Plan randomTurnedPart(Dice& dice);
[[nodiscard]] Plan randomPrismaticPart(Dice& dice);

} // namespace swarf::test
