#pragma once

namespace swarf {

class JobPage;

/// Makes Print give the tool sheet, and adds Export: the drawing as DXF and each table as CSV.
void addDesignExports(JobPage& page);

} // namespace swarf
