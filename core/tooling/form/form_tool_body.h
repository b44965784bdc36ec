#pragma once

#include "tooling/form/form_tool.h"

namespace swarf {

/// Sizes a circular tool for the width, depth, angles and force already in `tool`, and checks its bolt or its entry.
void sizeCircularFormTool(const FormToolJob& job, FormTool& tool, Working& work);

} // namespace swarf
