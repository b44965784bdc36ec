#include "plan/plan_figure.h"

#include "common/drawing_view.h"
#include "common/text_label.h"

namespace swarf {

PlanFigure::PlanFigure(PlanSession& session)
    : m_session(session), m_drawing(new DrawingView), m_hint((new TextLabel({}, Tone::Muted))->wrapping())
{
    m_drawing->setHandlesShown(false);
    m_drawing->setAccessibleName(tr("Drawing"));
    m_hint->setObjectName("hint");
    m_hint->setAlignment(Qt::AlignCenter);
    m_hint->setMargin(3 * fontMetrics().height());
    setPaperBackground(*this);
    addWidget(m_drawing);
    addWidget(m_hint);
    connect(&session, &PlanSession::changed, this, &PlanFigure::refresh);
    connect(&session, &PlanSession::inputFocused, m_drawing, &DrawingView::setHighlight);
    refresh();
}

void PlanFigure::refresh()
{
    const RouteItem item = m_session.selection();
    m_drawing->setUnits(m_session.presenter().units);
    if (const Result* result = shownResult()) {
        m_drawing->setDrawing(result->drawing());
        m_drawn = item;
    } else if (m_drawn == item && item.kind == RouteItem::Kind::Step &&
               m_session.evaluation().step(item.place()).calculator != nullptr) {
        m_drawing->setStale(true);
    } else {
        m_drawn.reset();
        m_hint->setWords(hint());
    }
    setCurrentWidget(m_drawn ? static_cast<QWidget*>(m_drawing) : m_hint);
}

const Result* PlanFigure::shownResult() const
{
    const RouteItem item = m_session.selection();
    if (item.kind == RouteItem::Kind::Part)
        return nullptr;
    const OperationResult& operation = m_session.evaluation().operations.at(item.operation);
    if (item.kind == RouteItem::Kind::Setup)
        return operation.setups.at(item.index)->result ? &*operation.setups[item.index]->result : nullptr;
    for (std::size_t index = 0; index < operation.steps.size(); ++index) {
        if (operation.steps[index]->result && (item.kind == RouteItem::Kind::Operation || index == item.index))
            return &*operation.steps[index]->result;
    }
    return nullptr;
}

QString PlanFigure::hint() const
{
    const Plan& plan = m_session.plan();
    const RouteItem item = m_session.selection();
    if (plan.operations.empty())
        return tr("Give the part its material and stock, on the right.\nThen press “+ Operation” and pick a machine.");
    if (item.kind == RouteItem::Kind::Part)
        return tr("Select an operation or a step to see its drawing.");
    const std::vector<Step>& steps = plan.operations[item.operation].steps;
    if (steps.empty())
        return tr("Press “+ Step” and say what is done here.");
    const bool cuts = item.kind == RouteItem::Kind::Step ? steps[item.index].isComputed()
                                                         : std::ranges::any_of(steps, &Step::isComputed);
    return cuts ? tr("Type the step’s sizes, on the right. Tool, feed and speed follow.")
                : tr("This work is timed by hand, so it has no drawing.");
}

} // namespace swarf
