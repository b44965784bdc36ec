#pragma once

#include "diagram/drawing.h"

namespace swarf {

struct Hob;
struct HobJob;
struct ModuleCutter;
struct ModuleCutterJob;
struct ShaperCutter;
struct ShaperCutterJob;

[[nodiscard]] Drawing drawModuleCutter(const ModuleCutterJob& job, const ModuleCutter& cutter);
[[nodiscard]] Drawing drawShaperCutter(const ShaperCutterJob& job, const ShaperCutter& cutter);
[[nodiscard]] Drawing drawHob(const HobJob& job, const Hob& hob);

} // namespace swarf
