// The one list of tabs, in their order: each line names a function `TabSpec f()` under ui/.
// Only tabs.cpp includes it, twice.

// Plan
TAB(planTab)

// Lathe
TAB(latheTab)

// Milling & indexing
TAB(millingTab)

// Tool design
TAB(toolDesignTab)

// Jigs & fixtures
TAB(fixturesTab)

// Classroom
TAB(classroomTab)

// Library
TAB(libraryTab)
