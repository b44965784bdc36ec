#pragma once

namespace swarf {

class JobPage;

/// Adds a button that fills the form tool's contour from a DXF, after showing how the file was read.
void addContourImport(JobPage& page);

} // namespace swarf
