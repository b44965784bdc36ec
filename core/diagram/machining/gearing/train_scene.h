#pragma once

#include "diagram/scene.h"
#include "machining/gearing/gear_train.h"

namespace swarf {

/// What the train connects.
struct TrainEnds {
    Text first;
    Text last;
};

/// The pitch circles in mounting order, at module 1, and under them the same gears edge-on in their two planes.
[[nodiscard]] Scene trainScene(const GearTrain& train, int idlers, const BanjoRules& banjo, const TrainEnds& ends);

} // namespace swarf
