#include "job/job_page.h"

#include "catalog/chosen_values.h"
#include "common/drawing_view.h"
#include "common/input_form.h"
#include "common/result_view.h"
#include "common/text_label.h"
#include "job/job_actions.h"
#include "job/job_companion.h"
#include "job/job_picks.h"
#include "job/plan_link.h"
#include "report/wording.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QMenu>
#include <QPushButton>
#include <QScrollArea>
#include <QSplitter>
#include <QUndoStack>

namespace swarf {
namespace {

constexpr int margin = 14;

QSplitter* splitterOf(Qt::Orientation orientation, QWidget* first, QWidget* second)
{
    auto* splitter = new QSplitter(orientation);
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(first);
    splitter->addWidget(second);
    return splitter;
}

int formWidthInLines(const Calculator& calculator)
{
    std::size_t columns = 0;
    for (const InputSpec& input : calculator.inputs())
        columns = std::max(columns, input.advanced ? 0 : input.columns.size());
    return std::clamp(6 + 5 * static_cast<int>(columns), 24, 34);
}

/// The session's, and what the calculator itself chooses for the fields that are still empty.
SuggestedValues shownSuggestions(const JobSession& session)
{
    SuggestedValues shown = session.suggestions();
    if (session.result() == nullptr)
        return shown;
    for (SuggestedValue& chosen : chosenValues(session.calculator(), session.effectiveValues(), *session.result())) {
        if (findField(shown, chosen.name) == nullptr)
            shown.push_back(std::move(chosen));
    }
    return shown;
}

} // namespace

JobPage::JobPage(Shell& shell, const JobSpec& job, QWidget* parent)
    : JobView(parent), m_shell(shell), m_session(new JobSession(job, this)), m_form(new InputForm),
      m_drawing(new DrawingView), m_results(new ResultView), m_more(new QMenu(this))
{
    QSplitter* columns = splitterOf(Qt::Horizontal, makeSteps(), makeOutcome());
    const int formWidth = formWidthInLines(m_session->calculator()) * fontMetrics().height();
    columns->setStretchFactor(1, 1);
    columns->setSizes({formWidth, 1});
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    m_picks = new JobPicks(shell, *m_session);
    m_link = new PlanLink(*this);
    layout->addWidget(m_link);
    layout->addWidget(columns, 1);

    new JobActions(*this, *static_cast<QBoxLayout*>(m_buttons->parent()));
    buildForm();
    connectParts();
    if (job.customise)
        job.customise(*this);
    m_session->recalculate();
    m_session->undoStack().clear();
}

JobPage::~JobPage() = default;

void JobPage::addToForm(const Text& section, QWidget* widget)
{
    m_extras.push_back({section, widget});
    buildForm();
    showSession();
}

QPushButton* JobPage::addButton(const QString& text, const std::function<void()>& action, bool needsResult)
{
    auto* button = new QPushButton(text);
    connect(button, &QPushButton::clicked, this, action);
    m_buttons->addWidget(button);
    if (needsResult) {
        m_resultButtons.push_back(button);
        button->setEnabled(m_session->result() != nullptr);
    }
    return button;
}

void JobPage::setFigure(QWidget* widget)
{
    if (m_drawing->parentWidget() == m_figureSplitter) {
        m_drawing->setParent(this);
        m_drawing->hide();
    }
    m_figureSplitter->insertWidget(0, widget);
    m_figureSplitter->setSizes({6200, 3800});
}

void JobPage::setDrawingSource(std::function<Drawing(const Result&)> source)
{
    m_drawingSource = std::move(source);
    showSession();
}

void JobPage::openCalculator(const std::string& calc, const Record& inputs)
{
    const std::optional<std::size_t> variant = variantFor(m_session->job(), calc, inputs);
    if (variant && !inputs.empty()) {
        m_link->detach();
        m_picks->setAside(true);
        m_session->load(*variant, inputs);
    } else if (variant && m_session->variant().calc != calc) {
        m_session->setVariant(*variant);
    }
}

bool JobPage::openPlanItem(PlanItem item)
{
    return m_link->open(item);
}

void JobPage::resetToExample()
{
    m_link->detach();
    m_picks->setAside(false);
    JobCompanion::changeBoth(*this, [this] { m_session->resetToExample(); }, {});
}

void JobPage::showEvent(QShowEvent* /*event*/)
{
    m_shell.setUndoStack(&m_session->undoStack());
}

QWidget* JobPage::makeSteps()
{
    const JobSpec& job = m_session->job();
    const Presenter presenter = m_shell.presenter();
    auto* steps = new QWidget;
    auto* layout = new QVBoxLayout(steps);
    layout->setContentsMargins(margin, margin, margin, margin);
    layout->setSpacing(4);
    layout->addWidget(headingLabel(plainString(job.title, presenter), 1.3)->wrapping());
    m_question = (new TextLabel({}, Tone::Muted))->wrapping();
    layout->addWidget(m_question);

    m_variants = new QComboBox;
    m_variants->setObjectName("variant");
    m_variants->setAccessibleName(job.variantLabel.empty() ? tr("Kind of job")
                                                           : plainString(job.variantLabel, presenter));
    m_variants->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_variants->setMaxVisibleItems(20);
    for (const JobVariant& variant : job.variants)
        m_variants->addItem(plainString(variant.label, presenter), QString::fromStdString(variant.calc));
    layout->addSpacing(4);
    if (!job.variantLabel.empty())
        layout->addWidget(new TextLabel(m_variants->accessibleName()));
    layout->addWidget(m_variants);
    m_variants->setHidden(job.variants.size() < 2);

    layout->addSpacing(4);
    layout->addWidget(m_form);
    layout->addSpacing(8);
    m_guidance = (new TextLabel({}, Tone::Muted))->wrapping();
    m_guidance->setObjectName("guidance");
    layout->addWidget(m_guidance);
    layout->addStretch(1);
    QScrollArea* area = scrolling(steps);
    area->setMinimumWidth(16 * fontMetrics().height());
    return area;
}

QWidget* JobPage::makeOutcome()
{
    m_resultTitle = headingLabel({});
    m_resultTitle->setTone(Tone::Accent);
    auto* answer = new QHBoxLayout;
    answer->setContentsMargins(margin, 10, margin, 4);
    answer->setSpacing(margin);
    answer->addWidget(m_resultTitle);
    answer->addWidget(&m_results->answerLabel(), 1);

    setPaperBackground(*m_results);
    m_results->layout()->setContentsMargins(margin, 8, margin, 8);
    m_figureSplitter = splitterOf(Qt::Vertical, m_drawing, scrolling(m_results));
    m_figureSplitter->setSizes({6200, 3800});

    auto* bar = new QHBoxLayout;
    bar->setContentsMargins(margin, 7, margin, 7);
    bar->setSpacing(6);
    m_buttons = new QHBoxLayout;
    bar->addLayout(m_buttons);

    auto* outcome = new QWidget;
    setPaperBackground(*outcome);
    auto* layout = new QVBoxLayout(outcome);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(answer);
    layout->addWidget(m_figureSplitter, 1);
    layout->addWidget(hairline());
    layout->addLayout(bar);
    return outcome;
}

void JobPage::connectParts()
{
    connect(m_form, &InputForm::edited, m_session, &JobSession::setInput);
    connect(m_form, &InputForm::focused, m_drawing, &DrawingView::setHighlight);
    connect(m_drawing, &DrawingView::dragged, m_session, &JobSession::setInputs);
    connect(m_results, &ResultView::inputRequested, m_form, &InputForm::focusInput);
    connect(m_variants, &QComboBox::currentIndexChanged, m_session, &JobSession::setVariant);
    connect(m_session, &JobSession::variantChanged, this, &JobPage::buildForm);
    connect(m_session, &JobSession::changed, this, &JobPage::showSession);
    connect(m_session, &JobSession::changed, this, [this] {
        if (isVisible())
            m_shell.setUndoStack(&m_session->undoStack());
    });
    connect(&m_shell, &Shell::unitsChanged, this, &JobPage::showSession);
}

void JobPage::buildForm()
{
    const JobVariant& variant = m_session->variant();
    const QSignalBlocker blocker(m_variants);
    m_variants->setCurrentIndex(static_cast<int>(m_session->variantIndex()));

    std::vector<std::string> hidden = variant.hidden;
    for (const Field& fixed : variant.fixed)
        hidden.push_back(fixed.name);
    std::vector<FormExtra> extras = m_picks->makePickers();
    extras.insert(extras.end(), m_extras.begin(), m_extras.end());
    m_form->setInputs(m_session->calculator().inputs(), extras);
    m_form->setHiddenInputs(hidden);
    m_drawing->setDrawing({});
    m_drawing->setAccessibleName(plainString(variant.label, m_shell.presenter()));
    m_results->clear();
}

void JobPage::showSession()
{
    const Presenter presenter = m_shell.presenter();
    const JobSpec& job = m_session->job();
    const CalculatorInfo& info = m_session->calculator().info();
    const Text guidance = job.guidance.empty() ? info.guidance : job.guidance;
    m_question->setWords(job.question.empty() ? info.question : job.question, presenter);
    m_guidance->setWords(Text::list({guidance, msg("Source: %1", info.source)}, "\n\n"), presenter);

    const Result* result = m_session->result();
    const Refusal* refusal = m_session->refusal();
    m_form->display(m_session->values(), shownSuggestions(*m_session), refusal, presenter.units);
    const int steps = m_form->headingCount();
    m_resultTitle->setWords(steps > 1 ? notation("%1  %2", steps + 1, msg("Result")) : msg("Result"), presenter);
    m_drawing->setUnits(presenter.units);
    m_results->setUnits(presenter.units);
    if (result != nullptr) {
        m_results->setResult(*result);
        m_drawing->setDrawing(m_drawingSource ? m_drawingSource(*result) : result->drawing());
    } else {
        m_results->setStale(refusal->message());
        m_drawing->setStale(true);
    }
    for (QWidget* button : m_resultButtons)
        button->setEnabled(result != nullptr);
}

} // namespace swarf
