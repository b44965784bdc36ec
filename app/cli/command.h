#pragma once

#include "base/presenter.h"
#include "base/value.h"

#include <QHash>
#include <QStringList>

namespace swarf {

/// A command line, parsed. The words that name the command are gone from `arguments`.
struct Invocation {
    QStringList arguments;
    QHash<QString, QStringList> options; ///< by long name; a flag has an empty list
    Presenter presenter;

    [[nodiscard]] bool has(const char* name) const;
    /// Empty if it was not given.
    [[nodiscard]] QString option(const char* name) const;
    [[nodiscard]] QString requiredOption(const char* name) const;
    /// Refuses under `name` if there is no such argument.
    [[nodiscard]] QString argument(qsizetype index, const char* name) const;
};

/// What a command prints: `json` with --json, else `text`.
struct Reply {
    Value json;
    std::string text;
    std::string notes;          ///< for standard error, where `text` is data for another program
    bool partlyRefused = false; ///< it is printed, but the exit status is that of bad input
};

struct Option {
    const char* name;
    const char* valueName; ///< empty for a flag
    Text help;
};

struct Command {
    const char* name;  ///< one or two words
    const char* usage; ///< what follows the name
    Text summary;
    std::vector<Option> options; ///< besides --json, --db, --units and --help
    qsizetype mostArguments = 0;
    /// Throws `Refusal` for bad input.
    Reply (*run)(const Invocation&) = nullptr;
    bool paints = false; ///< needs fonts, and so the slower start of a QGuiApplication
};

inline constexpr qsizetype anyNumberOfArguments = 10000;

/// -o or --output.
[[nodiscard]] Option outputOption();
/// Writes the file that -o names, and says so.
[[nodiscard]] Reply writeOutput(const Invocation& invocation, const QByteArray& bytes);
/// The lower-case extension of the file that -o names; refuses any but the `known` ones.
[[nodiscard]] QString outputFormat(const Invocation& invocation, const QStringList& known);

} // namespace swarf
