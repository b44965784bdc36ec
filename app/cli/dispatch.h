#pragma once

#include <QStringList>

#include <string>

namespace swarf {

struct Outcome {
    int exitCode = 0; ///< 0 success, 2 bad input, 1 anything else
    std::string output;
    std::string errors;
};

/// Whether the command in `words` needs a QGuiApplication.
[[nodiscard]] bool commandPaints(const QStringList& words);

/// Runs the words that follow the program's name. Never throws.
[[nodiscard]] Outcome runCommandLine(const QStringList& words);

} // namespace swarf
