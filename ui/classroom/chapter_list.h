// The one list of the Classroom's chapters, in teaching order: each line names a function `Chapter f()`.
// Only classroom_tab.cpp includes it, twice.

CHAPTER(chipChapter)
CHAPTER(forcesChapter)

// Measured forces
CHAPTER(measuredForcesChapter)

// Heat, wear, life and economics
CHAPTER(heatChapter)
CHAPTER(wearChapter)
CHAPTER(toolLifeChapter)
CHAPTER(economicsChapter)
