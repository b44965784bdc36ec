#pragma once

#include "base/value.h"

namespace swarf {

/// The inputs of threading.single_point that follow from those of lathe.change_gears: the pitch, starts and length,
/// and from a thread's name its diameter and profile. `given` may hold a diameter or surface to go by instead.
/// Empty if they name no thread, or cannot be read.
[[nodiscard]] Record threadCuttingInputs(const Record& changeGearInputs, const Record& given = {});

/// `hand` and `starts`, where a thread's name gives other than a single right-hand thread.
[[nodiscard]] Record handAndStartsOf(const std::string& name);

} // namespace swarf
