#include "classroom/cost_figure.h"

#include "common/chart_view.h"
#include "common/text_label.h"
#include "common/value_grid.h"
#include "job/job_page.h"

#include <QBoxLayout>
#include <QPushButton>

namespace swarf {

CostFigure::CostFigure(JobPage& page)
    : ChartFigure(page), m_charts(new QBoxLayout(QBoxLayout::TopToBottom)),
      m_reading(new ValueGrid(ValueGrid::Look::Lines))
{
    pane(0).view->setObjectName("chart.first");
    pane(1).view->setObjectName("chart.second");
    pane(0).view->alignWith(*pane(1).view);
    for (const std::size_t index : {0, 1}) {
        pane(index).box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        m_charts->addWidget(pane(index).box, index == 0 ? 3 : 2);
    }
    m_reading->setObjectName("reading");
    m_reading->setAccessibleName(tr("At the chosen speed"));
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(m_charts, 1);
    layout->addWidget(m_reading);
    layout->addLayout(makeJumps());
}

QBoxLayout* CostFigure::makeJumps()
{
    auto* row = new QHBoxLayout;
    row->addWidget(new TextLabel(tr("Drag the speed, or go to"), Tone::Muted));
    const auto add = [&](const char* output, const QString& text) {
        auto* button = new QPushButton(text);
        button->setObjectName(QStringLiteral("go.") + output);
        // In a presentation the space bar reveals the result, and must not press a button.
        button->setFocusPolicy(Qt::TabFocus);
        connect(button, &QPushButton::clicked, this, [this, output] {
            if (const Result* result = page().session().result())
                page().session().setInput("cutting_speed", Value(result->outputs[output]));
        });
        row->addWidget(button);
        m_jumps.push_back({output, button});
    };
    add("min_cost_speed", tr("Least cost"));
    add("best_cost_speed", tr("Cheapest step"));
    add("max_profit_speed", tr("Most profit"));
    add("max_production_speed", tr("Most output"));
    row->addStretch();
    return row;
}

void CostFigure::conceal(Chart& chart, std::size_t /*index*/) const
{
    chart.bands.clear();
    chart.markers.clear();
    std::erase_if(chart.series, [](const Series& series) { return series.plot != Plot::Line; });
}

void CostFigure::showResult(const Result& result, const LessonDisplay& display)
{
    const Presenter presenter = page().shell().presenter();
    const Record& outputs = result.outputs;
    std::vector<ValueGrid::Entry> entries;
    const auto add = [&](const char* name, const char* loss = "", const char* pattern = "") {
        const OutputSpec& output = *findField(result.outputSpecs, name);
        if (!outputs.has(name))
            return;
        Text value = output.shown(outputs[name]);
        // Under a twentieth of a per cent, a loss would read as 0.
        if (const Ratio share = std::round(1000 * outputs[loss].number()) / 1000; share > 0)
            value = notation(pattern, value, percent(share));
        entries.push_back({name, presenter.marked(output.label), display.revealed ? presenter.marked(value) : "?"});
    };
    add("tool_life");
    add("cost_per_piece", "extra_cost", "%1 (+%2)");
    add("pieces_per_hour", "lost_output", "%1 (−%2)");
    m_reading->setEntries(std::move(entries));
    for (const auto& [output, button] : m_jumps) {
        button->setHidden(!outputs.has(output));
        button->setEnabled(display.revealed);
    }
}

/// One above the other shows that the charts share an axis, but needs the height.
void CostFigure::resizeEvent(QResizeEvent* /*event*/)
{
    m_charts->setDirection(height() > 28 * fontMetrics().height() ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
}

} // namespace swarf
