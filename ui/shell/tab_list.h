// The one list of tabs, in their order: each line names a function `TabSpec f()` under ui/.
// Only tabs.cpp includes it, twice.

// Plan

// Lathe

// Milling & indexing

// Tool design

// Jigs & fixtures

// Classroom
TAB(classroomTab)

// Library
