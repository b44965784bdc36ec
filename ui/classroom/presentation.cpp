#include "classroom/presentation.h"

#include "classroom/input_controls.h"
#include "classroom/lesson_tools.h"
#include "common/drawing_view.h"
#include "common/text_label.h"
#include "common/value_grid.h"
#include "job/job_page.h"
#include "report/wording.h"
#include "teaching/concealment.h"
#include "teaching/problem_set.h"

#include <QAction>
#include <QBoxLayout>
#include <QPushButton>
#include <QScrollArea>

namespace swarf {
namespace {

/// The screen on which the application's own type is large enough.
constexpr QSizeF plainScreen(1000, 560);

/// The page's own drawing, for a lesson that has no figure of its own.
class DrawingFigure final : public LessonFigure {
public:
    explicit DrawingFigure(JobPage& page) : m_page(page), m_view(new DrawingView)
    {
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins({});
        layout->addWidget(m_view);
        connect(m_view, &DrawingView::dragged, &page.session(), &JobSession::setInputs);
    }

    void refresh(const LessonDisplay& display) override
    {
        m_view->setTextScale(display.textScale);
        m_view->setUnits(m_page.shell().units());
        const Drawing& drawing = m_page.drawingView().drawing();
        if (const Result* result = m_page.session().result())
            m_view->setDrawing(display.revealed ? drawing : concealed(drawing, result->inputs));
        else
            m_view->setStale(true);
    }

private:
    JobPage& m_page;
    DrawingView* m_view;
};

LessonFigure* figureFor(const LessonTools& tools)
{
    const Lesson& lesson = tools.lesson();
    return lesson.makeFigure ? lesson.makeFigure(tools.page()) : new DrawingFigure(tools.page());
}

} // namespace

Presentation::Presentation(LessonTools& tools)
    : QWidget(&tools.page(), Qt::Window), m_tools(tools), m_figure(figureFor(tools)),
      m_controls(new InputControls(tools.page(), tools.lesson().controls)), m_title(new TextLabel),
      m_answer((new TextLabel)->banner()), m_warnings((new TextLabel({}, Tone::Warning))->wrapping()),
      m_guidance((new TextLabel({}, Tone::Muted))->wrapping()), m_results(new ValueGrid(ValueGrid::Look::Lines)),
      m_buttonBar(new QWidget)
{
    setObjectName("presentation");
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowModality(Qt::WindowModal);
    setWindowTitle(plainString(tools.page().session().job().title, tools.page().shell().presenter()));
    setPaperBackground(*this);
    m_title->setWords(windowTitle());
    const JobSession& session = tools.page().session();
    m_guidance->setWords(session.job().guidance.empty() ? session.calculator().info().guidance : session.job().guidance,
                         tools.page().shell().presenter());
    m_answer->setObjectName("presented.answer");
    m_results->setObjectName("presented.results");
    m_results->setAccessibleName(tr("Main results"));
    m_buttonBar->setLayout(makeButtons());

    auto* layout = new QGridLayout(this);
    layout->setSizeConstraint(QLayout::SetNoConstraint);
    layout->setContentsMargins(24, 16, 24, 16);
    layout->setHorizontalSpacing(28);
    layout->addWidget(m_title, 0, 0);
    layout->addWidget(m_buttonBar, 0, 1);
    layout->addWidget(m_figure, 1, 0);
    layout->addWidget(makeSide(), 1, 1);
    layout->addWidget(m_answer, 2, 0, 1, 2);
    layout->setColumnStretch(0, 1);
    layout->setRowStretch(1, 1);

    // Page Up and Page Down are what a presenter's clicker sends.
    if (m_figure->hasSteps()) {
        addKeys({Qt::Key_Left, Qt::Key_PageUp}, [this] { m_figure->step(-1); });
        addKeys({Qt::Key_Right, Qt::Key_PageDown}, [this] { m_figure->step(1); });
    }
    // The page lies hidden underneath, and painting it would halve the speed of a drag.
    tools.page().setUpdatesEnabled(false);
    setUpdatesEnabled(true);
    connect(&tools, &LessonTools::changed, this, &Presentation::refresh);
    connect(&tools.page().session(), &JobSession::variantChanged, this, &QWidget::close);
    refresh();
}

void Presentation::resizeEvent(QResizeEvent* /*event*/)
{
    const double scale = std::max(1.0, std::min(width() / plainScreen.width(), height() / plainScreen.height()));
    m_display.textScale = scale;
    setTextScale(*m_title, 1.4 * scale, true);
    setTextScale(*m_answer, 1.1 * scale);
    setTextScale(*m_side, scale);
    setTextScale(*m_guidance, 0.85 * scale);
    setTextScale(*m_buttonBar, 0.7 * scale);
    m_side->setFixedWidth(width() * 25 / 100);
    refresh();
}

void Presentation::closeEvent(QCloseEvent* /*event*/)
{
    m_tools.page().setUpdatesEnabled(true);
}

QWidget* Presentation::makeSide()
{
    auto* side = new QWidget;
    setPaperBackground(*side);
    auto* layout = new QVBoxLayout(side);
    layout->setContentsMargins(0, 8, 0, 0);
    layout->setSpacing(14);
    layout->addWidget(m_controls);
    layout->addWidget(hairline());
    layout->addWidget(m_results);
    layout->addWidget(m_warnings);
    layout->addStretch();
    layout->addWidget(m_guidance);
    m_side = scrolling(side);
    return m_side;
}

QBoxLayout* Presentation::makeButtons()
{
    auto* layout = new QHBoxLayout;
    layout->setContentsMargins({});
    const auto addButton = [&](const char* name, Qt::Key key, const std::function<void()>& action) {
        auto* button = new QPushButton;
        button->setObjectName(name);
        button->setFocusPolicy(Qt::NoFocus);
        connect(button, &QPushButton::clicked, this, action);
        addKeys({key}, action);
        layout->addWidget(button);
        return button;
    };
    m_reveal = addButton("reveal", Qt::Key_Space, [this] {
        m_display.revealed = !m_display.revealed;
        refresh();
    });
    m_pin = addButton("presented.pin", Qt::Key_P, [this] { m_tools.togglePin(); });
    addButton("leave", Qt::Key_Escape, [this] { close(); })->setText(tr("Leave (Esc)"));
    return layout;
}

void Presentation::addKeys(const QList<QKeySequence>& keys, const std::function<void()>& action)
{
    auto* shortcut = new QAction(this);
    shortcut->setShortcuts(keys);
    connect(shortcut, &QAction::triggered, this, action);
    addAction(shortcut);
}

void Presentation::refresh()
{
    m_display.pinned = m_tools.pinned();
    m_reveal->setText(m_display.revealed ? tr("Hide (Space)") : tr("Reveal (Space)"));
    m_pin->setText(m_display.pinned != nullptr ? tr("Unpin (P)") : tr("Pin (P)"));
    m_guidance->setVisible(m_display.revealed && m_display.pinned == nullptr);
    m_controls->refresh(m_display.revealed);
    m_figure->refresh(m_display);
    showResults();
}

void Presentation::showResults()
{
    const JobSession& session = m_tools.page().session();
    const Presenter presenter = m_tools.page().shell().presenter();
    const Result* result = session.result();
    const bool revealed = m_display.revealed;
    m_results->setEnabled(result != nullptr);
    m_answer->setTone(result != nullptr ? Tone::Accent : Tone::Fault);
    m_warnings->setWords(result != nullptr && revealed ? Text::list(result->working.warnings(), "\n") : Text(),
                         presenter);
    if (result == nullptr) {
        m_answer->setWords(notation("⚠ %1", session.refusal()->message()), presenter);
        return;
    }
    m_answer->setWords(revealed ? result->answer : session.calculator().info().question, presenter);
    if (revealed && m_display.pinned != nullptr) {
        m_tools.showComparison(*m_results, false);
        return;
    }
    std::vector<ValueGrid::Entry> entries;
    for (const OutputSpec* output : askedOutputs(*result))
        entries.push_back({output->name, presenter.marked(output->label),
                           revealed ? presenter.marked(output->shown(result->outputs[output->name])) : "?"});
    m_results->setEntries(std::move(entries));
}

} // namespace swarf
