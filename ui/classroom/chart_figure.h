#pragma once

#include "classroom/lesson.h"

#include <array>

namespace swarf {

class ChartView;
class TextLabel;
struct Chart;

/// A figure that shows a result's one or two charts live. A subclass lays them out, and adds what goes round them.
class ChartFigure : public LessonFigure {
public:
    void refresh(const LessonDisplay& display) final;

protected:
    /// A chart under its title; it is hidden while the result has no such chart.
    struct Pane {
        QWidget* box = nullptr;
        TextLabel* title = nullptr;
        ChartView* view = nullptr;
    };

    explicit ChartFigure(JobPage& page);

    /// Takes from the chart at `index` whatever answers the lesson's question.
    virtual void conceal(Chart& chart, std::size_t index) const = 0;
    /// After the charts, while there is a result.
    virtual void showResult(const Result& result, const LessonDisplay& display) = 0;

    [[nodiscard]] JobPage& page() const { return m_page; }
    [[nodiscard]] const Pane& pane(std::size_t index) const { return m_panes.at(index); }

private:
    JobPage& m_page;
    std::array<Pane, 2> m_panes;
    double m_textScale = 1;
};

} // namespace swarf
