#include "job/add_to_plan.h"

#include "common/dialogs.h"
#include "common/record_picker.h"
#include "common/shell.h"
#include "common/text_label.h"
#include "job/job_session.h"
#include "model/workspace.h"
#include "planning/capacity.h"
#include "planning/plan_text.h"
#include "planning/step_kinds.h"
#include "report/wording.h"

#include <QCoreApplication>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPushButton>
#include <QUndoStack>

#include <algorithm>

namespace swarf {
namespace {

bool suits(const Machine& machine, const PlanOffer& offer)
{
    if (!offer.machineKinds.empty())
        return std::ranges::count(offer.machineKinds, machineKinds().at(static_cast<std::size_t>(machine.kind)).name) >
               0;
    return offer.steps.empty() || canDo(machine.kind, offer.steps.front());
}

class DestinationDialog final : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(DestinationDialog)

public:
    DestinationDialog(Shell& shell, const PlanOffer& offer, QWidget* parent)
        : QDialog(parent), m_shell(shell), m_offer(offer), m_operations(new QComboBox),
          m_machines(new RecordPicker(tr("Machine"),
                                      [&shell] { return machineEntries(shell.workspace().library(), shell.units()); })),
          m_remark((new TextLabel({}, Tone::Warning))->banner())
    {
        if (const PlanDocument* document = shell.workspace().document())
            m_plan = &document->plan();
        setWindowTitle(tr("Add to plan"));
        m_operations->setObjectName("plan.operation");
        m_machines->setObjectName("plan.machine");
        m_remark->setObjectName("plan.remark");
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
        buttons->addButton(tr("Add"), QDialogButtonBox::AcceptRole)->setObjectName("plan.add");
        auto* summary = (new TextLabel)->wrapping();
        summary->setWords(summaryText(), shell.presenter());
        auto* form = new QFormLayout(this);
        form->setVerticalSpacing(10);
        form->addRow(summary);
        form->addRow(tr("&Operation"), m_operations);
        form->addRow(tr("&Machine"), m_machines);
        form->addRow(m_remark);
        form->addRow(buttons);
        setMinimumWidth(34 * fontMetrics().height());

        proposeMachine();
        listOperations();
        refresh();
        connect(m_operations, &QComboBox::currentIndexChanged, this, [this] { refresh(); });
        connect(m_machines, &RecordPicker::picked, this, [this](const QString& id) {
            m_newMachine = *findById(m_shell.workspace().library().machines, id.toStdString());
            refresh();
        });
        connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    }

    [[nodiscard]] Destination destination() const
    {
        const QVariant chosen = m_operations->currentData();
        return {chosen.isValid() ? std::optional<std::size_t>(chosen.toUInt()) : std::nullopt, m_newMachine,
                m_offer.setting.material};
    }

private:
    [[nodiscard]] Text summaryText() const
    {
        const Text plan = m_plan != nullptr ? notation("“%1”", planTitle(m_plan->part)) : msg("a new plan");
        if (m_offer.steps.size() + m_offer.setups.size() > 1) {
            std::vector<Text> lines{msg("These go into %1:", plan)};
            for (const Setup& setup : m_offer.setups)
                lines.push_back(msg("• set-up: %1", setupTitle(setup)));
            for (const Step& step : m_offer.steps)
                lines.push_back(msg("• step: %1", stepTitle(step)));
            return Text::list(lines, "\n");
        }
        if (!m_offer.steps.empty())
            return msg("“%1” becomes a step of %2.", stepTitle(m_offer.steps.front()), plan);
        return msg("“%1” becomes a set-up in %2. It takes no time, and prints on the operation sheet.",
                   setupTitle(m_offer.setups.front()), plan);
    }

    void proposeMachine()
    {
        const std::vector<Machine>& all = m_shell.workspace().library().machines;
        const auto suitable = std::ranges::find_if(all, [this](const Machine& each) { return suits(each, m_offer); });
        m_newMachine = m_offer.setting.machine;
        if (!m_newMachine && suitable != all.end())
            m_newMachine = *suitable;
    }

    /// Proposes the last operation that is on the picked machine or, with none picked, on a suitable one.
    void listOperations()
    {
        m_operations->addItem(tr("A new operation"));
        for (uint index = 0; m_plan != nullptr && index < m_plan->operations.size(); ++index) {
            const Operation& operation = m_plan->operations[index];
            const Text title = notation("%1  %2", std::to_string(operation.number), operationTitle(*m_plan, operation));
            m_operations->addItem(plainString(title, m_shell.presenter()), index);
            const Machine* machine = findById(m_plan->machines, operation.machine);
            const std::optional<Machine>& picked = m_offer.setting.machine;
            if (machine != nullptr && (picked ? picked->id == machine->id : suits(*machine, m_offer)))
                m_operations->setCurrentIndex(m_operations->count() - 1);
        }
        if (m_offer.operation)
            m_operations->setCurrentIndex(std::max(0, m_operations->findData(static_cast<uint>(*m_offer.operation))));
    }

    void refresh()
    {
        const std::optional<std::size_t> operation = destination().operation;
        const Machine* machine = m_newMachine ? &*m_newMachine : nullptr;
        if (operation)
            machine = findById(m_plan->machines, m_plan->operations[*operation].machine);
        m_machines->setEnabled(!operation);
        m_machines->setCurrent(machine != nullptr ? QString::fromStdString(machine->id) : QString(),
                               machine != nullptr ? QString::fromStdString(machine->name) : tr("None: sent out"));
        const Text remark = Text::list({machineRemark(machine), materialRemark()}, " ");
        m_remark->setWords(remark, m_shell.presenter());
        m_remark->setHidden(m_remark->text().isEmpty());
        adjustSize();
    }

    [[nodiscard]] Text machineRemark(const Machine* machine) const
    {
        const std::optional<Machine>& picked = m_offer.setting.machine;
        if (machine != nullptr && !suits(*machine, m_offer))
            return msg("%1 is not the kind of machine for this.", machine->name);
        if (picked && (machine == nullptr || machine->id != picked->id))
            return msg("This was worked out for %1.", picked->name);
        return {};
    }

    [[nodiscard]] Text materialRemark() const
    {
        const std::optional<Material>& picked = m_offer.setting.material;
        if (m_plan == nullptr || !picked || m_plan->part.material.name.empty() ||
            m_plan->part.material.id == picked->id)
            return {};
        return Text::list({msg("This was worked out for %1, but the part is of %2.", picked->fullName(),
                               m_plan->part.material.fullName()),
                           !m_offer.steps.empty() ? msg("Suggested speeds and feeds will follow the part.") : Text()},
                          " ");
    }

    Shell& m_shell;
    const PlanOffer& m_offer;
    const Plan* m_plan = nullptr;
    std::optional<Machine> m_newMachine;
    QComboBox* m_operations;
    RecordPicker* m_machines;
    TextLabel* m_remark;
};

std::size_t addAll(Workspace& workspace, Destination destination, const PlanOffer& offer)
{
    if (workspace.document() == nullptr)
        workspace.openNewPlan(destination.material);
    QUndoStack& undo = workspace.document()->undoStack();
    undo.beginMacro(DestinationDialog::tr("Add to plan"));
    const auto endMacro = qScopeGuard([&undo] { undo.endMacro(); });
    if (!offer.setups.empty())
        destination.operation = workspace.addSetups(destination, offer.setups).operation;
    for (const Step& step : offer.steps)
        destination.operation = workspace.addStep(destination, step, offer.setting.tool).operation;
    return destination.operation.value();
}

} // namespace

PlanOffer planOfferOf(Shell& shell, const JobSession& session, const JobSetting& setting)
{
    const Calculator& calculator = session.calculator();
    PlanOffer offer{.setting = setting, .machineKinds = session.job().machines};
    if (session.result()->outputs.has("machining_time")) {
        offer.steps.push_back({.calc = session.variant().calc,
                               .inputs = inputsForStep(calculator, setting, shell.workspace().library(),
                                                       session.effectiveValues(), session.values())});
    } else {
        offer.setups.push_back({session.variant().calc, session.effectiveValues()});
    }
    return offer;
}

bool addToPlan(Shell& shell, const PlanOffer& offer, QWidget* parent)
{
    if (offer.steps.empty() && offer.setups.empty())
        return false;
    DestinationDialog dialog(shell, offer, parent);
    return dialog.exec() == QDialog::Accepted && attempt(parent, [&] {
               const std::size_t operation = addAll(shell.workspace(), dialog.destination(), offer);
               const Plan& plan = shell.workspace().document()->plan();
               const Text message = msg("Added to operation %1 of “%2”.",
                                        std::to_string(plan.operations[operation].number), planTitle(plan.part));
               shell.setUndoStack(nullptr);
               shell.notify(plainString(message, shell.presenter()), DestinationDialog::tr("Show the plan"),
                            [&shell] { shell.open("plan"); });
           });
}

} // namespace swarf
