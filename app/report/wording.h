#pragma once

#include "base/presenter.h"

#include <QString>

namespace swarf {

/// Speaks the application's language.
[[nodiscard]] Presenter presenterFor(UnitSystem units);

[[nodiscard]] QString plainString(const Text& text, const Presenter& presenter);
/// Escaped, with real subscripts: for a label or tooltip in rich text.
[[nodiscard]] QString htmlString(const Text& text, const Presenter& presenter);
[[nodiscard]] Text verbatim(const QString& words);

} // namespace swarf
