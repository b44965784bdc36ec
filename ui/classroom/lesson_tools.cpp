#include "classroom/lesson_tools.h"

#include "classroom/presentation.h"
#include "classroom/problem_dialog.h"
#include "classroom/sweep_dialog.h"
#include "common/dialogs.h"
#include "common/drawing_view.h"
#include "common/result_view.h"
#include "common/text_label.h"
#include "common/value_grid.h"
#include "exchange/files.h"
#include "exchange/lesson_file.h"
#include "job/job_page.h"
#include "report/wording.h"
#include "teaching/comparison.h"

#include <QBoxLayout>
#include <QMenu>
#include <QPushButton>
#include <QSplitter>

namespace swarf {

void LessonTools::attachTo(JobPage& page, const Lesson& lesson)
{
    (new LessonTools(page, lesson))->refresh();
}

LessonTools::LessonTools(JobPage& page, Lesson lesson) : QObject(&page), m_page(page), m_lesson(std::move(lesson))
{
    page.setDrawingSource([this](const Result& result) { return drawingOf(result); });
    if (m_lesson.makeFigure) {
        m_figure = m_lesson.makeFigure(page);
        page.setFigure(m_figure);
    }
    arrangeForTeaching();
    addComparison();
    addActions();
    connect(&page.session(), &JobSession::variantChanged, this, [this] { m_pinned.reset(); });
    connect(&page.session(), &JobSession::changed, this, &LessonTools::refresh);
    connect(&page.shell(), &Shell::unitsChanged, this, &LessonTools::refresh);
}

void LessonTools::togglePin()
{
    const Result* result = m_page.session().result();
    m_pinned = m_pinned || result == nullptr ? std::nullopt : std::optional(*result);
    m_page.session().recalculate();
}

void LessonTools::showComparison(ValueGrid& grid, bool all) const
{
    const Presenter presenter = m_page.shell().presenter();
    std::vector<ValueGrid::Entry> entries;
    const auto add = [&](const std::vector<ComparedValue>& values, Tone tone) {
        for (const auto& [name, label, change] : values)
            entries.push_back({name, presenter.marked(label), presenter.marked(change), tone});
    };
    if (const Result* result = m_page.session().result(); result != nullptr && m_pinned) {
        add(changedInputs(m_page.session().calculator(), *m_pinned, *result), Tone::Accent);
        add(comparedOutputs(*m_pinned, *result, all), Tone::Normal);
    }
    grid.setEntries(std::move(entries));
}

/// What to notice comes before the form, and the figure has more of the height than on a job's page.
void LessonTools::arrangeForTeaching() const
{
    constexpr int afterTitleAndQuestion = 2;
    if (auto* guidance = dynamic_cast<TextLabel*>(m_page.findChild<QLabel*>("guidance"))) {
        auto* steps = qobject_cast<QBoxLayout*>(guidance->parentWidget()->layout());
        steps->removeWidget(guidance);
        steps->insertWidget(afterTitleAndQuestion, guidance);
        guidance->setTone(Tone::Normal);
    }
    const QWidget* figure = m_figure != nullptr ? static_cast<QWidget*>(m_figure) : &m_page.drawingView();
    if (auto* splitter = qobject_cast<QSplitter*>(figure->parentWidget()))
        splitter->setSizes({m_figure != nullptr ? 8000 : 7200, m_figure != nullptr ? 2000 : 2800});
}

void LessonTools::addComparison()
{
    m_comparison = new ValueGrid(ValueGrid::Look::Lines);
    m_comparison->setObjectName("comparison");
    m_comparison->setAccessibleName(tr("Against the pinned result"));
    m_comparisonPanel = new QWidget;
    auto* layout = new QVBoxLayout(m_comparisonPanel);
    layout->setContentsMargins({});
    layout->addWidget(headingLabel(m_comparison->accessibleName()));
    layout->addWidget(m_comparison);
    layout->addWidget(hairline());
    m_page.resultView().addPanel(m_comparisonPanel);
}

void LessonTools::addActions()
{
    QPushButton* show = m_page.addButton(tr("Present"), [this] { present(); });
    show->setObjectName("present");
    show->setShortcut(Qt::Key_F5);
    show->setToolTip(tr("Full screen, with the results hidden until you reveal them (F5)"));
    m_pin = m_page.addButton({}, [this] { togglePin(); }, false);
    m_pin->setObjectName("pin");
    m_pin->setToolTip(tr("Keep this result to compare the next ones with"));
    m_page.addButton(tr("Sweep…"), [this] { sweep(); })->setObjectName("sweep");
    m_page.addButton(tr("Problems…"), [this] { ProblemDialog(m_page).exec(); })->setObjectName("problems");

    QMenu& menu = m_page.moreMenu();
    menu.addSeparator();
    menu.addAction(tr("Save the lesson to a file…"), this, &LessonTools::saveState)->setObjectName("lesson.save");
    menu.addAction(tr("Open a lesson file…"), this, &LessonTools::openState)->setObjectName("lesson.open");
}

void LessonTools::refresh()
{
    m_pin->setText(m_pinned ? tr("Unpin") : tr("Pin"));
    m_pin->setEnabled(m_pinned || m_page.session().result() != nullptr);
    m_comparisonPanel->setHidden(!m_pinned);
    showComparison(*m_comparison, true);
    if (m_figure != nullptr)
        m_figure->refresh({.pinned = pinned()});
    emit changed();
}

void LessonTools::present()
{
    if (m_presentation == nullptr)
        m_presentation = new Presentation(*this);
    m_presentation->showFullScreen();
    m_presentation->activateWindow();
}

void LessonTools::sweep()
{
    if (m_sweep == nullptr)
        m_sweep = new SweepDialog(*this);
    m_sweep->show();
    m_sweep->raise();
}

void LessonTools::saveState() const
{
    const JobSession& session = m_page.session();
    const LessonState state{session.job().id, session.variant().calc, session.effectiveValues(),
                            m_pinned ? m_pinned->inputs : Record()};
    saveAs(&m_page, plainString(session.job().title, m_page.shell().presenter()), tr("Swarf lesson (*.json)"),
           [&](const QString&) { return writeLesson(state); });
}

void LessonTools::openState() const
{
    const QString path = askOpenPath(&m_page, tr("Swarf lesson (*.json)"));
    if (path.isEmpty())
        return;
    attempt(&m_page, [&] {
        const LessonState state = readLesson(readFile(path));
        const QWidget* shown = m_page.shell().open(state.lesson);
        auto* tools = shown != nullptr ? shown->findChild<LessonTools*>() : nullptr;
        if (tools == nullptr || !variantFor(tools->m_page.session().job(), state.calculator, state.inputs))
            refuse("file", msg("The Classroom has no lesson for this file."));
        tools->m_page.openCalculator(state.calculator, state.inputs);
        JobSession& session = tools->m_page.session();
        tools->m_pinned = state.pinned.empty() ? std::nullopt : std::optional(session.calculator().run(state.pinned));
        session.recalculate();
    });
}

Drawing LessonTools::drawingOf(const Result& result) const
{
    return m_pinned ? withPinnedCurves(result.drawing(), m_pinned->drawing()) : result.drawing();
}

} // namespace swarf
