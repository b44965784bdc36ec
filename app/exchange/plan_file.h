#pragma once

#include "planning/plan_record.h"

#include <QStringList>

namespace swarf {

/// Refuses a missing, damaged, foreign or newer file, and says which field is at fault.
[[nodiscard]] Plan readPlanFile(const QString& path, const LibrarySource& library);

[[nodiscard]] QByteArray planFileBytes(const Plan& plan);

/// The plans that ship with the program.
[[nodiscard]] QStringList examplePlanPaths();

} // namespace swarf
