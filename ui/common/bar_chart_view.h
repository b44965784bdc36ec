#pragma once

#include "base/presenter.h"
#include "diagram/chart.h"

#include <QWidget>

class QChartView;

namespace swarf {

/// Any `BarChart`, drawn by Qt Charts. Parts of the same name share a colour, a hatching and an entry of the legend;
/// the pointer shows a part's value.
class BarChartView final : public QWidget {
public:
    explicit BarChartView(QWidget* parent = nullptr);

    void setChart(const Text& title, BarChart chart, const Presenter& presenter);
    [[nodiscard]] const BarChart& chart() const { return m_chart; }

protected:
    void changeEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void rebuild();

    QChartView* m_view;
    Text m_title;
    BarChart m_chart;
    Presenter m_presenter;
};

} // namespace swarf
