#include "classroom/step_speed_link.h"

#include "catalog/wear/economic_speed_fields.h"
#include "common/dialogs.h"
#include "common/text_label.h"
#include "job/job_page.h"
#include "model/workspace.h"
#include "planning/step_economics.h"
#include "planning/step_kinds.h"
#include "report/wording.h"

#include <QBoxLayout>
#include <QPushButton>

namespace swarf {
namespace {

constexpr const char* linkName = "step.link";

const Step* stepAt(const Plan& plan, StepPlace place)
{
    const bool there =
        place.operation < plan.operations.size() && place.index < plan.operations[place.operation].steps.size();
    return there ? &plan.operations[place.operation].steps[place.index] : nullptr;
}

Step withoutSpeed(Step step)
{
    setCuttingSpeed(step, {});
    return step;
}

bool samePiece(const Record& one, const Record& other)
{
    return std::ranges::all_of(std::array{"diameter", "length", "feed"},
                               [&](const char* name) { return one[name] == other[name]; });
}

std::optional<CuttingSpeed> judgedSpeed(const JobSession& session)
{
    return session.result() != nullptr ? session.result()->outputs["cutting_speed"].as<CuttingSpeed>() : std::nullopt;
}

} // namespace

void StepSpeedLink::offerOn(JobPage& page)
{
    static_cast<QBoxLayout*>(page.layout())->insertWidget(0, new StepSpeedLink(page));
}

void StepSpeedLink::open(Shell& shell, StepPlace place)
{
    const PlanDocument& document = *shell.workspace().document();
    const Record inputs = economicInputsOfStep(document.plan(), document.evaluation(), place);
    const QWidget* page = shell.openWith(economicSpeedId, inputs);
    if (auto* strip = dynamic_cast<StepSpeedLink*>(page != nullptr ? page->findChild<QWidget*>(linkName) : nullptr)) {
        strip->m_link = {place, *stepAt(document.plan(), place), inputs};
        strip->refresh();
    }
}

StepSpeedLink::StepSpeedLink(JobPage& page)
    : m_page(page), m_words((new TextLabel({}, Tone::Accent))->banner()), m_send(new QPushButton)
{
    setObjectName(linkName);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    m_send->setObjectName("send.speed");
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(14, 6, 14, 6);
    layout->addWidget(m_words, 1);
    layout->addWidget(m_send);

    const Workspace& workspace = page.shell().workspace();
    connect(m_send, &QPushButton::clicked, this, &StepSpeedLink::send);
    connect(&page.session(), &JobSession::changed, this, &StepSpeedLink::refresh);
    connect(&page.shell(), &Shell::unitsChanged, this, &StepSpeedLink::refresh);
    connect(&workspace, &Workspace::planChanged, this, &StepSpeedLink::followPlan);
    connect(&workspace, &Workspace::documentChanged, this, [this] {
        m_link.reset();
        refresh();
    });
    refresh();
}

void StepSpeedLink::refresh()
{
    setHidden(!m_link || !samePiece(m_link->inputs, m_page.session().values()));
    if (isHidden())
        return;
    const Presenter presenter = m_page.shell().presenter();
    const PlanDocument& document = *m_page.shell().workspace().document();
    const StepPlace place = m_link->place;
    const Text title =
        msg("Step %1.%2, %3, runs at %4.", document.plan().operations[place.operation].number, place.index + 1,
            stepTitle(m_link->step), document.evaluation().step(place).cuttingSpeed.value_or(CuttingSpeed()));
    const Text basis = msg("A piece costs the operation’s time, with its allowance, and this step’s edges.");
    m_words->setWords(Text::list({title, basis}, " "), presenter);
    const std::optional<CuttingSpeed> speed = judgedSpeed(m_page.session());
    m_send->setEnabled(speed.has_value());
    m_send->setText(plainString(speed ? msg("Send %1 to the step", *speed) : msg("Send to the step"), presenter));
}

/// A step that has been moved, or changed in anything but its speed, no longer has these numbers.
void StepSpeedLink::followPlan()
{
    if (!m_link)
        return;
    const Step* step = stepAt(m_page.shell().workspace().document()->plan(), m_link->place);
    if (step == nullptr || step->calc != m_link->step.calc || withoutSpeed(*step) != withoutSpeed(m_link->step))
        m_link.reset();
    refresh();
}

void StepSpeedLink::send()
{
    Shell& shell = m_page.shell();
    PlanDocument& document = *shell.workspace().document();
    const StepPlace place = m_link->place;
    const CuttingSpeed speed = *judgedSpeed(m_page.session());
    const auto change = [&](Plan& plan) {
        setCuttingSpeed(plan.operations[place.operation].steps[place.index], speed);
    };
    if (!attempt(this, [&] { document.edit(tr("Change the cutting speed"), change); }))
        return;
    const StepResult& step = document.evaluation().step(place);
    const auto serious =
        std::ranges::find_if(step.findings, [](const Finding& each) { return each.severity != Severity::Note; });
    const Text runs = step.cuttingSpeed ? msg("The machine runs the step at %1.", *step.cuttingSpeed) : Text();
    shell.notify(plainString(Text::list({runs, serious != step.findings.end() ? serious->message : Text()}, " "),
                             shell.presenter()),
                 tr("Show the plan"), [&shell] { shell.open("plan"); });
}

} // namespace swarf
