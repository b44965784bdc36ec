#include "classroom/lesson_tools.h"
#include "job/job_page.h"

namespace swarf {

#define CHAPTER(function) Chapter function();
#include "classroom/chapter_list.h"
#undef CHAPTER

namespace {

void addChapter(TabSpec& tab, const Chapter& chapter)
{
    for (const Lesson& lesson : chapter.lessons) {
        JobSpec& job = tab.jobs.emplace_back(lesson.job);
        job.group = chapter.title;
        job.addsToPlan = false;
        job.customise = [lesson](JobPage& page) {
            LessonTools::attachTo(page, lesson);
            if (lesson.job.customise)
                lesson.job.customise(page);
        };
    }
}

} // namespace

TabSpec classroomTab()
{
    TabSpec tab{"classroom", msg("Classroom")};
#define CHAPTER(function) addChapter(tab, function());
#include "classroom/chapter_list.h"
#undef CHAPTER
    return tab;
}

} // namespace swarf
