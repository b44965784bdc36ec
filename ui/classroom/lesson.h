#pragma once

#include "job/job_spec.h"

#include <QWidget>

namespace swarf {

struct Result;

/// How a lesson is being shown.
struct LessonDisplay {
    double textScale = 1;           ///< against the application's font; lines grow with it
    bool revealed = true;           ///< if not, the figure gives away no result
    const Result* pinned = nullptr; ///< to compare with; valid only during the call
};

/// A lesson's own figure, in place of the result's drawing. The page has one and the presentation makes another;
/// both work on the page's session.
class LessonFigure : public QWidget {
public:
    using QWidget::QWidget;

    /// Called at first, after every calculation, and when `display` or the units change. The session may be refused.
    virtual void refresh(const LessonDisplay& display) = 0;
    /// A figure that is built up in steps takes the presentation's arrow keys: −1 is back and 1 forward.
    [[nodiscard]] virtual bool hasSteps() const { return false; }
    virtual void step(int /*direction*/) {}
};

/// A main input in the presentation: a slider, or a list for a choice. Without limits they are set round its value.
struct LessonControl {
    std::string input;
    double least = 0;
    double most = 0;
};

struct Lesson {
    /// `{.calc = "chip.breaker"}` is enough. A page of its own that is no `JobPage` gets no teaching tools.
    JobSpec job;
    std::vector<LessonControl> controls; ///< if empty, the first few numbers that are given
    std::function<LessonFigure*(JobPage& page)> makeFigure;
};

/// A lesson that keeps to its worked example, whatever material is picked in the other tabs.
[[nodiscard]] inline Lesson lessonOn(const char* calc, std::vector<LessonControl> controls)
{
    return {.job = {.calc = calc, .picksMaterial = false}, .controls = std::move(controls)};
}

[[nodiscard]] inline Lesson withLibraryMaterial(Lesson lesson)
{
    lesson.job.picksMaterial = true;
    return lesson;
}

/// A heading of the Classroom's list, with its lessons in teaching order.
struct Chapter {
    Text title;
    std::vector<Lesson> lessons;
};

} // namespace swarf
