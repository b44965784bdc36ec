#pragma once

#include <QString>

namespace swarf::test {

/// A path in the source tree, as "tests/data/cases/wear.json".
[[nodiscard]] QString sourcePath(const QString& relative);

/// A file among other people's sample files, which are not part of the project; $SWARF_SAMPLES names their folder.
/// Empty if they are not there: the test then skips.
[[nodiscard]] QString samplePath(const QString& relative);

} // namespace swarf::test
