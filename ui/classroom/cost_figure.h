#pragma once

#include "classroom/chart_figure.h"

#include <QCoreApplication>

class QBoxLayout;
class QPushButton;

namespace swarf {

/// Cost and output on one axis of life or speed. The speed is dragged, and the figure says what that speed costs.
class CostFigure final : public ChartFigure {
    Q_DECLARE_TR_FUNCTIONS(CostFigure)

public:
    explicit CostFigure(JobPage& page);

private:
    /// A button that sets the speed to one of the result's outputs.
    struct Jump {
        const char* output;
        QPushButton* button;
    };

    void conceal(Chart& chart, std::size_t index) const override;
    void showResult(const Result& result, const LessonDisplay& display) override;
    void resizeEvent(QResizeEvent* event) override;
    QBoxLayout* makeJumps();

    QBoxLayout* m_charts;
    TextLabel* m_reading;
    std::vector<Jump> m_jumps;
};

} // namespace swarf
