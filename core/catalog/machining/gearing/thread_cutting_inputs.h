#pragma once

#include "base/value.h"

namespace swarf {

/// The inputs of threading.single_point that follow from those of lathe.change_gears: the pitch, starts and length,
/// and from a thread's name its diameter and profile. `given` may hold a diameter or surface to go by instead.
/// Empty if they name no thread, or cannot be read.
[[nodiscard]] Record threadCuttingInputs(const Record& changeGearInputs, const Record& given = {});

} // namespace swarf
