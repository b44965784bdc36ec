#pragma once

#include "catalog/calculator.h"
#include "classroom/lesson.h"

#include <QPointer>

class QPushButton;

namespace swarf {

class ValueGrid;

/// What makes a job's page a lesson: its own figure, the presentation, the pin, the sweep, problems and a saved state.
class LessonTools final : public QObject {
    Q_OBJECT

public:
    /// The tools belong to the page.
    static void attachTo(JobPage& page, const Lesson& lesson);

    [[nodiscard]] JobPage& page() const { return m_page; }
    [[nodiscard]] const Lesson& lesson() const { return m_lesson; }
    /// Null if nothing is pinned.
    [[nodiscard]] const Result* pinned() const { return m_pinned ? &*m_pinned : nullptr; }

    /// Pins the present result, or lets go of the pinned one.
    void togglePin();
    /// Fills `grid` with what has changed since the pin: the inputs, then the main results or `all` of them.
    void showComparison(ValueGrid& grid, bool all) const;

signals:
    /// After every calculation, and when the pin or the units change.
    void changed();

private:
    LessonTools(JobPage& page, Lesson lesson);

    void arrangeForTeaching() const;
    void addComparison();
    void addActions();
    void refresh();
    void present();
    void sweep();
    void saveState() const;
    void openState() const;
    [[nodiscard]] Drawing drawingOf(const Result& result) const;

    JobPage& m_page;
    Lesson m_lesson;
    std::optional<Result> m_pinned;
    LessonFigure* m_figure = nullptr;
    QWidget* m_comparisonPanel = nullptr;
    ValueGrid* m_comparison = nullptr;
    QPushButton* m_pin = nullptr;
    QPointer<QWidget> m_presentation;
    QPointer<QWidget> m_sweep;
};

} // namespace swarf
