#pragma once

#include <QByteArray>

#include <string>

namespace swarf {

/// Checks a DXF file group by group and returns, as DXF again, only the unit, layers, blocks and curves.
/// dxflib needs this first: it takes any file for a DXF, reads a bad number as 0, hangs on a long line and trusts the
/// counts of vertices. Refuses under "file".
[[nodiscard]] std::string screenedDxf(const QByteArray& bytes);

} // namespace swarf
