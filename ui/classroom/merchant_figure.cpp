#include "classroom/merchant_figure.h"

#include "common/drawing_view.h"
#include "common/input_form.h"
#include "common/text_label.h"
#include "job/job_page.h"
#include "teaching/concealment.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QKeyEvent>
#include <QToolButton>

namespace swarf {
namespace {

constexpr int stageCount = static_cast<int>(CircleStage::Whole) + 1;

DrawingView* viewNamed(const char* name, const QString& title)
{
    auto* view = new DrawingView;
    view->setObjectName(name);
    view->setAccessibleName(title);
    view->setMinimumHeight(70);
    view->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    return view;
}

} // namespace

MerchantFigure::MerchantFigure(JobPage& page)
    : m_page(page), m_circle(viewNamed("circle", tr("Merchant’s circle"))),
      m_velocities(viewNamed("velocities", tr("Velocity triangle"))), m_energy(viewNamed("energy", tr("Energy split"))),
      m_theories(viewNamed("theories", tr("Shear-angle theories"))), m_caption((new TextLabel)->wrapping())
{
    setObjectName("merchant");
    setFocusPolicy(Qt::StrongFocus);
    setAccessibleName(m_circle->accessibleName());
    setAccessibleDescription(tr("The left and right arrow keys build the circle up, one force at a time."));
    setMinimumHeight(20 * fontMetrics().height());
    setPaperBackground(*this);

    auto* side = new QVBoxLayout;
    side->addWidget(m_velocities, 26);
    side->addWidget(m_energy, 22);
    side->addWidget(m_theories, 52);
    auto* views = new QHBoxLayout;
    views->addWidget(m_circle, 67);
    views->addLayout(side, 33);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(14, 0, 8, 4);
    layout->setSpacing(2);
    layout->addWidget(makeOptions());
    layout->addLayout(views, 1);
    layout->addWidget(makeSteps());
    connectDragging();
}

void MerchantFigure::refresh(const LessonDisplay& display)
{
    m_revealed = display.revealed;
    m_pinned = display.pinned != nullptr ? std::optional(circleOfResult(*display.pinned)) : std::nullopt;
    if (std::exchange(m_textScale, display.textScale) != display.textScale) {
        m_circle->setTextScale(m_textScale);
        for (DrawingView* view : {m_velocities, m_energy, m_theories})
            view->setTextScale(0.85 * m_textScale);
        setTextScale(*m_options, std::max(1.0, 0.7 * m_textScale));
        setTextScale(*m_steps, m_textScale);
    }
    redraw();
}

void MerchantFigure::step(int direction)
{
    // Going on from the whole circle starts again from the bare cut, so that one key is enough for a lecture.
    const int stage = std::max(0, static_cast<int>(m_view.stage) + direction) % stageCount;
    m_view.stage = static_cast<CircleStage>(stage);
    redraw();
}

void MerchantFigure::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Left || event->key() == Qt::Key_Right)
        step(event->key() == Qt::Key_Left ? -1 : 1);
    else
        event->ignore();
}

QWidget* MerchantFigure::makeOptions()
{
    m_options = new QWidget;
    auto* layout = new QHBoxLayout(m_options);
    layout->setContentsMargins({});
    const auto addPair = [&](const char* name, const QString& text, bool CircleView::* shown) {
        auto* box = new QCheckBox(text);
        box->setObjectName(name);
        box->setChecked(true);
        connect(box, &QCheckBox::toggled, this, [this, shown](bool checked) {
            m_view.*shown = checked;
            redraw();
        });
        layout->addWidget(box);
    };
    addPair("pair.measured", tr("Measured"), &CircleView::measuredPair);
    addPair("pair.face", tr("Face"), &CircleView::facePair);
    addPair("pair.shear", tr("Shear plane"), &CircleView::shearPair);

    auto* keeps = new QComboBox;
    keeps->setObjectName("keeps");
    keeps->setAccessibleName(tr("What a drag keeps"));
    keeps->addItem(tr("A drag keeps friction and shear stress"), "material");
    keeps->addItem(tr("A drag keeps the measured forces"), "readings");
    connect(keeps, &QComboBox::currentIndexChanged, this, [this](int index) {
        m_keeps = static_cast<DragKeeps>(index);
        redraw();
    });
    layout->addSpacing(12);
    layout->addWidget(keeps);
    layout->addStretch();
    return m_options;
}

QWidget* MerchantFigure::makeSteps()
{
    m_steps = new QWidget;
    auto* layout = new QHBoxLayout(m_steps);
    layout->setContentsMargins({});
    const auto addButton = [&](const char* name, const QString& sign, const QString& tip, int direction) {
        auto* button = new QToolButton;
        button->setObjectName(name);
        button->setText(sign);
        button->setToolTip(tip);
        button->setAccessibleName(tip);
        button->setFocusPolicy(Qt::NoFocus);
        connect(button, &QToolButton::clicked, this, [this, direction] {
            setFocus();
            step(direction);
        });
        layout->addWidget(button);
        return button;
    };
    m_back = addButton("step.back", QStringLiteral("←"), tr("One force fewer"), -1);
    addButton("step.forward", QStringLiteral("→"), tr("The next force, or start again"), 1);
    m_caption->setObjectName("stage");
    layout->addWidget(m_caption, 1);
    return m_steps;
}

void MerchantFigure::connectDragging()
{
    connect(m_circle, &DrawingView::dragged, this, [this](const Record& changes) {
        m_dragging = true;
        m_page.session().setInputs(changes);
    });
    connect(m_circle, &DrawingView::dragFinished, this, [this] {
        m_dragging = false;
        redraw();
    });
    connect(&m_page.form(), &InputForm::focused, m_circle, &DrawingView::setHighlight);
}

/// The scale changes only when it must, so that a larger force is seen as a larger circle.
void MerchantFigure::holdScale(const MerchantCircle& circle)
{
    constexpr Ratio roomToGrow = 1.05;
    constexpr Ratio smallestCircle = 0.7;
    const Force tightest = tightestScale(circle.cutting, circle.thrust);
    if (!m_dragging && (tightest > m_view.scale || tightest < smallestCircle * m_view.scale))
        m_view.scale = roomToGrow * tightest;
}

void MerchantFigure::redraw()
{
    m_back->setEnabled(m_view.stage != CircleStage::Cut);
    m_caption->setWords(captionOf(m_view.stage), m_page.shell().presenter());
    const Result* result = m_page.session().result();
    if (result == nullptr) {
        for (DrawingView* view : {m_circle, m_velocities, m_energy, m_theories})
            view->setStale(true);
        return;
    }
    const MerchantCircle circle = circleOfResult(*result);
    const MerchantCircle* pinned = m_pinned ? &*m_pinned : nullptr;
    holdScale(circle);
    showIn(*m_circle, Drawing().add({}, draggableCircle(circle, m_view, m_keeps, pinned)), *result);
    showIn(*m_theories, Drawing().add(msg("Theories"), measuredAmongTheories(circle, pinned)), *result);
    showIn(*m_velocities, circle.shear ? Drawing().add(msg("Velocities"), velocityTriangle(circle.chip)) : Drawing(),
           *result);
    showIn(*m_energy, circle.shear ? Drawing().add(msg("Energy"), energySplit(circle)) : Drawing(), *result);
}

void MerchantFigure::showIn(DrawingView& view, const Drawing& drawing, const Result& result) const
{
    view.setUnits(m_page.shell().units());
    view.setDrawing(m_revealed ? drawing : concealed(drawing, result.inputs));
}

} // namespace swarf
