#pragma once

#include "library/library.h"

#include <QByteArray>

namespace swarf {

/// The records that ship with the program, for one of the library's tables.
[[nodiscard]] List starterRecords(const LibraryTable& table);

/// All of them, without a database.
[[nodiscard]] const Library& starterLibrary();

/// Changes whenever they do.
[[nodiscard]] QByteArray starterDigest();

} // namespace swarf
