#include "plan/plan_figure.h"

#include "common/drawing_view.h"
#include "common/text_label.h"
#include "diagram/parts/part_drawings.h"

#include <QCheckBox>
#include <QMouseEvent>

namespace swarf {
namespace {

double distanceTo(const Path& path, Point point)
{
    double least = std::numeric_limits<double>::max();
    const std::vector<Point> corners = path.flattened();
    for (std::size_t at = 1; at < corners.size(); ++at) {
        const Point run = corners[at] - corners[at - 1];
        const double along = std::clamp(dot(point - corners[at - 1], run.unit()), 0.0, run.length());
        least = std::min(least, (corners[at - 1] + run.unit() * along - point).length());
    }
    return least;
}

/// Of the nearest text or line that has one, within a few text heights. A tie goes to what was drawn on top.
std::string keyNear(const Picture& picture, Point point)
{
    std::string key;
    double reach = picture.panels.empty() ? 0 : 5 * picture.panels.front().textHeight;
    const auto consider = [&](const std::string& candidate, double distance) {
        if (!candidate.empty() && distance <= reach) {
            key = candidate;
            reach = distance;
        }
    };
    for (const PicturePanel& panel : picture.panels) {
        for (const Stroke& stroke : panel.strokes) {
            if (stroke.style.pen != Pen::Dimension)
                consider(stroke.key, distanceTo(stroke.path, point));
        }
        for (const Caption& caption : panel.captions)
            consider(caption.key, (caption.box.nearestTo(point) - point).length());
    }
    return key;
}

} // namespace

PlanFigure::PlanFigure(PlanSession& session)
    : m_session(session), m_drawing(new DrawingView), m_hint((new TextLabel({}, Tone::Muted))->wrapping()),
      m_cutAlone(new QCheckBox(tr("Show the cut itself"), m_drawing))
{
    m_cutAlone->setObjectName("cut_alone");
    m_cutAlone->move(6, 2);
    connect(m_cutAlone, &QCheckBox::toggled, this, &PlanFigure::refresh);
    m_drawing->installEventFilter(this);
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

bool PlanFigure::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() == QEvent::MouseButtonPress && m_session.selection().kind == RouteItem::Kind::Part) {
        const QPointF place = static_cast<QMouseEvent*>(event)->position();
        const PartShape& shape = *m_session.evaluation().shape;
        const auto index = shape.indexOf(keyNear(m_drawing->picture(), {place.x(), m_drawing->height() - place.y()}));
        m_session.selectFeature(index ? std::optional(shape.rows[*index]) : std::nullopt);
    }
    return QStackedWidget::eventFilter(watched, event);
}

Drawing PlanFigure::workDrawing()
{
    const Plan& plan = m_session.plan();
    const RouteItem item = m_session.selection();
    const PartShape* shape = m_session.evaluation().shape.get();
    const bool isStep = item.kind == RouteItem::Kind::Step;
    if (shape == nullptr || item.kind == RouteItem::Kind::Part || item.kind == RouteItem::Kind::Setup) {
        m_cutAlone->hide();
        return shape != nullptr && item.kind == RouteItem::Kind::Part ? drawPart(*shape) : Drawing();
    }
    WorkpieceSketch sketch = drawWorkpiece(plan, *shape, workpieceAfter(plan, *shape, item.operation, 0),
                                           item.operation, isStep ? std::optional(item.index) : std::nullopt);
    const bool tells =
        sketch.showsACut || (sketch.unshown.empty() && shape->isDescribed() && !sketch.drawing.panels.empty());
    const bool hasChoice = tells && isStep && plan.operations[item.operation].steps[item.index].isComputed();
    m_cutAlone->setVisible(hasChoice);
    return tells && !(hasChoice && m_cutAlone->isChecked()) ? std::move(sketch.drawing) : Drawing();
}

void PlanFigure::refresh()
{
    const RouteItem item = m_session.selection();
    m_drawing->setUnits(m_session.presenter().units);
    const std::optional<std::size_t> feature = m_session.feature();
    if (feature || item.kind == RouteItem::Kind::Part || m_drawn != item)
        m_drawing->setHighlight(feature ? m_session.plan().part.features[*feature]["id"].text() : "");
    if (Drawing work = workDrawing(); !work.panels.empty()) {
        m_drawing->setDrawing(std::move(work));
        m_drawn = item;
    } else if (const Result* result = shownResult()) {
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
        return tr("Give the part its material, on the right, and type its features below: Swarf can then suggest a "
                  "route.\nOr give it its stock, press “+ Operation” and plan it yourself.");
    if (item.kind == RouteItem::Kind::Part)
        return tr("Select an operation or a step to see its drawing.");
    const std::vector<Step>& steps = plan.operations[item.operation].steps;
    if (steps.empty())
        return tr("Press “+ Step” and say what is done here.");
    const bool cuts = item.kind == RouteItem::Kind::Step ? steps[item.index].isComputed()
                                                         : std::ranges::any_of(steps, &Step::isComputed);
    return cuts ? tr("Type what the step still lacks, on the right. Tool, feed and speed follow from its sizes.")
                : tr("This work is timed by hand, so it has no drawing.");
}

} // namespace swarf
