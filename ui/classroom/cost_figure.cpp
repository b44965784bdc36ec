#include "classroom/cost_figure.h"

#include "common/chart_view.h"
#include "common/text_label.h"

#include "job/job_page.h"

#include <QBoxLayout>
#include <QPushButton>

namespace swarf {
namespace {

/// `value`, and how far it is from the best unless that would read as 0.
Text withLoss(const Text& value, const char* pattern, const Value& loss)
{
    const Ratio share = std::round(1000 * loss.number()) / 1000;
    return share > 0 ? notation(pattern, value, percent(share)) : value;
}

Text readingOf(const Record& outputs, bool revealed)
{
    const auto speed = outputs["cutting_speed"].as<CuttingSpeed>();
    if (!speed)
        return msg("Type a speed to judge, or go to one.");
    if (!revealed)
        return msg("At %1: ?", *speed);
    std::vector<Text> parts{msg("life %1", Time(outputs["tool_life"].number()))};
    if (const auto cost = outputs["cost_per_piece"].as<Money>())
        parts.push_back(withLoss(msg("cost %1", *cost), "%1 (+%2)", outputs["extra_cost"]));
    if (const auto pieces = outputs["pieces_per_hour"].as<Ratio>())
        parts.push_back(withLoss(msg("%1 an hour", *pieces), "%1 (−%2)", outputs["lost_output"]));
    return msg("At %1: %2", *speed, Text::list(parts, " · "));
}

} // namespace

CostFigure::CostFigure(JobPage& page)
    : ChartFigure(page), m_charts(new QBoxLayout(QBoxLayout::TopToBottom)), m_reading(new TextLabel({}, Tone::Accent))
{
    pane(0).view->setObjectName("chart.first");
    pane(1).view->setObjectName("chart.second");

    for (const std::size_t index : {0, 1}) {
        pane(index).box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        m_charts->addWidget(pane(index).box, index == 0 ? 3 : 2);
    }
    m_reading->setObjectName("reading");
    m_reading->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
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
    const Record& outputs = result.outputs;
    m_reading->setWords(readingOf(outputs, display.revealed), page().shell().presenter());
    for (const auto& [output, button] : m_jumps) {
        button->setHidden(!outputs.has(output));
        button->setEnabled(display.revealed);
    }
}

/// One above the other shows that the charts share an axis, but needs the height.
void CostFigure::resizeEvent(QResizeEvent* /*event*/)
{
    const bool stacked = height() > 30 * fontMetrics().height();
    m_charts->setDirection(stacked ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
    for (const std::size_t index : {0, 1})
        pane(index).view->setStacked(stacked);
}

} // namespace swarf
