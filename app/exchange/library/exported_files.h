#pragma once

#include "base/text.h"
#include "base/value.h"

#include <QByteArray>
#include <QString>

namespace swarf {

struct ExportedFile {
    QString path;
    QByteArray bytes;
};

/// An export that is made but not yet written.
struct ExportedFiles {
    std::vector<ExportedFile> files; ///< a file comes after those that it names
    int records = 0;
    std::vector<std::string> leftOut; ///< the names of records that the format has no place for
};

/// The same JSON with all but ASCII escaped.
[[nodiscard]] QByteArray asciiJson(const std::string& json);

/// For a tool changer: a tool keeps its own number unless an earlier one has it; the others get the lowest free ones.
[[nodiscard]] std::vector<int> distinctToolNumbers(const std::vector<Record>& tools);

} // namespace swarf
