#pragma once

#include "catalog/tooling/common/tooling_fields.h"
#include "tooling/thread/screw_thread.h"

namespace swarf {

/// Leaves the section of the tool open.
void screwThreadInputs(Inputs& in, ScrewThreadJob& job);
void screwPitchInput(Inputs& in, std::optional<Length>& pitch);
void screwThreadOutputs(Outputs& out, const ScrewThread& thread);

} // namespace swarf
