#pragma once

#include "diagram/drawing.h"
#include "tooling/lathe/recommended_angles.h"
#include "tooling/lathe/tool_shank.h"
#include "tooling/lathe/tool_signature.h"
#include "tooling/lathe/working_angles.h"

namespace swarf {

[[nodiscard]] Drawing drawWorkingAngles(const WorkingAnglesJob& job, const WorkingAngles& result);
[[nodiscard]] Drawing drawRecommendedAngles(const RecommendedAnglesJob& job, const RecommendedAngles& result);
[[nodiscard]] Drawing drawToolSignature(const SignatureJob& job, const ToolSignature& result);
[[nodiscard]] Drawing drawToolShank(const ShankJob& job, const ToolShank& shank);

} // namespace swarf
