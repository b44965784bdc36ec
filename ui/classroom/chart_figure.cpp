#include "classroom/chart_figure.h"

#include "common/chart_view.h"
#include "common/drawing_view.h"
#include "common/text_label.h"
#include "job/job_page.h"
#include "report/wording.h"

#include <QBoxLayout>

namespace swarf {

ChartFigure::ChartFigure(JobPage& page) : m_page(page)
{
    setPaperBackground(*this);
    for (Pane& pane : m_panes) {
        pane = {new QWidget(this), new TextLabel({}, Tone::Muted), new ChartView};
        pane.title->setAlignment(Qt::AlignHCenter);
        pane.title->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        auto* layout = new QVBoxLayout(pane.box);
        layout->setContentsMargins({});
        layout->setSpacing(0);
        layout->addWidget(pane.title);
        layout->addWidget(pane.view, 1);
        connect(pane.view, &ChartView::dragged, &page.session(), &JobSession::setInputs);
    }
}

void ChartFigure::refresh(const LessonDisplay& display)
{
    const Presenter presenter = m_page.shell().presenter();
    const Result* result = m_page.session().result();
    if (std::exchange(m_textScale, display.textScale) != display.textScale)
        setTextScale(*this, display.textScale);
    // The page has drawn the result already, with any pinned curves.
    const std::vector<Panel>& panels = m_page.drawingView().drawing().panels;
    for (std::size_t index = 0; index < m_panes.size(); ++index) {
        const Pane& pane = m_panes[index];
        pane.view->setTextScale(display.textScale);
        pane.view->setUnits(presenter.units);
        pane.box->setHidden(index >= panels.size());
        if (index >= panels.size())
            continue;
        Chart chart = std::get<Chart>(panels[index].content);
        if (!display.revealed)
            conceal(chart, index);
        pane.view->setChart(std::move(chart));
        pane.view->setStale(result == nullptr);
        pane.view->setAccessibleName(plainString(panels[index].title, presenter));
        pane.title->setWords(panels[index].title, presenter);
    }
    if (result != nullptr)
        showResult(*result, display);
}

} // namespace swarf
