#pragma once

namespace swarf {

/// Call right after constructing the Qt application, in every program.
void setUpApplication();

} // namespace swarf
