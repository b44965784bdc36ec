#pragma once

#include "diagram/drawing.h"

namespace swarf {

struct Chaser;
struct ChaserJob;
struct TapSet;
struct TapSetJob;
struct ThreadingDie;
struct ThreadingDieJob;

[[nodiscard]] Drawing drawChaser(const ChaserJob& job, const Chaser& chaser);
[[nodiscard]] Drawing drawTapSet(const TapSetJob& job, const TapSet& set);
[[nodiscard]] Drawing drawThreadingDie(const ThreadingDieJob& job, const ThreadingDie& die);

} // namespace swarf
