#include "job/solve_dialog.h"

#include "base/refusal.h"
#include "common/quantity_field.h"
#include "common/text_label.h"
#include "report/wording.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QElapsedTimer>
#include <QFormLayout>
#include <QPushButton>
#include <QScopedValueRollback>

namespace swarf {
namespace {

void addField(QComboBox& box, const FieldSpec& field)
{
    box.addItem(plainString(field.label, presenterFor({})), QString::fromStdString(field.name));
}

std::string chosenName(const QComboBox& box)
{
    return box.currentData().toString().toStdString();
}

} // namespace

SolveDialog::SolveDialog(const Calculator& calculator, Record given, const std::vector<std::string>& offered,
                         const std::string& output, UnitSystem units, QWidget* parent)
    : QDialog(parent), m_calculator(calculator), m_given(std::move(given)), m_start(calculator.run(m_given)),
      m_units(units), m_outputs(new QComboBox), m_targetPlace(new QVBoxLayout), m_inputs(new QComboBox),
      m_outcome((new TextLabel)->banner())
{
    setWindowTitle(tr("Solve for a result"));
    m_outputs->setObjectName("solve.output");
    m_inputs->setObjectName("solve.input");
    m_outcome->setObjectName("solve.outcome");
    for (const OutputSpec& each : m_start.outputSpecs) {
        if (isSeekable(each) && m_start.outputs.has(each.name))
            addField(*m_outputs, each);
    }
    m_outputs->setCurrentIndex(std::max(0, m_outputs->findData(QString::fromStdString(output))));
    for (const std::string& name : offered)
        addField(*m_inputs, *calculator.input(name));
    const auto matters = [&](const std::string& name) {
        return affects(*calculator.input(name), chosenName(*m_outputs));
    };
    if (const auto first = std::ranges::find_if(offered, matters); first != offered.end())
        m_inputs->setCurrentIndex(static_cast<int>(first - offered.begin()));

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_go = buttons->addButton(tr("Solve"), QDialogButtonBox::AcceptRole);
    m_go->setObjectName("solve.go");
    auto* form = new QFormLayout;
    form->addRow(tr("&Make"), m_outputs);
    form->addRow(tr("equal to"), m_targetPlace);
    form->addRow(tr("by &changing"), m_inputs);
    m_outcome->setMinimumHeight(4 * fontMetrics().height());
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(form);
    layout->addWidget(m_outcome, 1);
    layout->addWidget(buttons);
    setMinimumWidth(30 * fontMetrics().height());

    connect(m_outputs, &QComboBox::currentIndexChanged, this, &SolveDialog::showTargetField);
    connect(m_inputs, &QComboBox::currentIndexChanged, this, &SolveDialog::forgetOutcome);
    connect(buttons, &QDialogButtonBox::rejected, this, &SolveDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, this, [this] { m_change.empty() ? solve() : accept(); });
    showTargetField();
    m_target->setFocus();
}

void SolveDialog::reject()
{
    m_stopWanted = true;
    if (!m_seeking)
        QDialog::reject();
}

void SolveDialog::showTargetField()
{
    delete m_target;
    const OutputSpec* output = findField(m_start.outputSpecs, chosenName(*m_outputs));
    m_target = new QuantityField(output != nullptr ? FieldSpec(*output) : FieldSpec());
    m_target->setObjectName("solve.target");
    m_target->setAccessibleName(tr("The value wanted"));
    m_target->setUnits(m_units);
    m_target->setValue(m_start.outputs[chosenName(*m_outputs)]);
    m_target->selectAll();
    m_targetPlace->addWidget(m_target);
    setTabOrder(m_outputs, m_target);
    connect(m_target, &QuantityField::edited, this, &SolveDialog::forgetOutcome);
    forgetOutcome();
}

void SolveDialog::forgetOutcome()
{
    m_change = {};
    m_go->setText(tr("Solve"));
    m_go->setEnabled(m_target->value().isNumber() && m_inputs->count() > 0);
    m_outcome->setTone(m_target->fault().empty() ? Tone::Muted : Tone::Fault);
    m_outcome->setWords(m_target->fault().empty() ? msg("The other inputs stay as they are.") : m_target->fault(),
                        presenterFor(m_units));
}

void SolveDialog::solve()
{
    const Goal goal{chosenName(*m_inputs), chosenName(*m_outputs), m_target->value().number()};
    try {
        const GoalOutcome outcome = seekWithProgress(goal);
        m_change = {{goal.input, outcome.value}};
        const Text sentence = goalSentence(m_calculator, goal, outcome);
        m_outcome->setWords(m_stopWanted && !outcome.met ? msg("The search was stopped at %1.",
                                                               m_calculator.input(goal.input)->shown(outcome.value))
                                                         : sentence,
                            presenterFor(m_units));
        m_outcome->setTone(outcome.met ? Tone::Good : Tone::Warning);
        m_go->setText(outcome.met ? tr("Use this value") : tr("Use the nearest"));
    } catch (const Refusal& refusal) {
        m_outcome->setWords(refusal.message(), presenterFor(m_units));
        m_outcome->setTone(Tone::Fault);
    }
    for (QWidget* control : std::initializer_list<QWidget*>{m_outputs, m_target, m_inputs, m_go})
        control->setEnabled(true);
}

GoalOutcome SolveDialog::seekWithProgress(const Goal& goal)
{
    constexpr int patienceMilliseconds = 150;
    const QScopedValueRollback seeking(m_seeking, true);
    m_stopWanted = false;
    QElapsedTimer clock;
    clock.start();
    int trials = 0;
    return seekGoal(m_calculator, m_given, goal, [&] {
        ++trials;
        if (clock.elapsed() < patienceMilliseconds)
            return true;
        for (QWidget* control : std::initializer_list<QWidget*>{m_outputs, m_target, m_inputs, m_go})
            control->setEnabled(false);
        m_outcome->setWords(tr("Searching: %1 values tried. Cancel stops at the best so far.").arg(trials));
        QCoreApplication::processEvents();
        return !m_stopWanted;
    });
}

bool SolveDialog::affects(const InputSpec& input, const std::string& output) const
{
    if (!m_given[input.name].isNumber() || input.kind != FieldKind::Number)
        return false;
    Record nudged = m_given;
    nudged.set(input.name, 1.02 * m_given[input.name].number());
    try {
        return m_calculator.run(nudged, Working::silent()).outputs[output] != m_start.outputs[output];
    } catch (const Refusal&) {
        return false;
    }
}

} // namespace swarf
