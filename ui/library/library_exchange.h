#pragma once

namespace swarf {

class LibraryTab;

/// Gives the tab its Import and Export buttons, and lets files be dropped on it.
void addExchange(LibraryTab& tab);

} // namespace swarf
