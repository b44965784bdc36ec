#pragma once

#include "classroom/chart_figure.h"

#include <QCoreApplication>

class QComboBox;

namespace swarf {

/// The wear curves beside the Taylor line that they give. The limit is dragged, and a click leaves a reading out.
class WearFigure final : public ChartFigure {
    Q_DECLARE_TR_FUNCTIONS(WearFigure)

public:
    explicit WearFigure(JobPage& page);

private:
    void conceal(Chart& chart, std::size_t index) const override;
    void showResult(const Result& result, const LessonDisplay& display) override;
    void showCurveNames(const Result& result);
    void toggleReadingAt(QPointF place);

    QWidget* m_stageChoice;
    QComboBox* m_curves;
    TextLabel* m_law;
};

} // namespace swarf
