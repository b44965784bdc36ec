#include "catalog/records.h"
#include "common/record_picker.h"
#include "common/value_grid.h"
#include "plan/field_edits.h"
#include "plan/record_form.h"
#include "plan/resource_entries.h"
#include "plan/side_form.h"
#include "planning/plan_text.h"
#include "planning/standard_times.h"

#include <QCoreApplication>

namespace swarf {
namespace {

class OperationForm final : public SideForm {
    Q_DECLARE_TR_FUNCTIONS(OperationForm)

public:
    explicit OperationForm(PlanSession& session)
        : SideForm(session), m_machine(new RecordPicker(tr("Machine"), [this] { return machineChoices(m_session); })),
          m_fields(new RecordForm(
              fieldsOf<Operation>(),
              {"number", "name", "workholding", "end", "setup_time", "handling_time", "outside_cost", "note"},
              [this](const std::string& name, const Value& value) {
                  setOperationField(m_session, index(), name, value);
              })),
          m_sums(new ValueGrid(ValueGrid::Look::Lines))
    {
        m_machine->setObjectName("pick.machine");
        connect(m_machine, &RecordPicker::picked, this, &OperationForm::pickMachine);
        addPicker(tr("Machine"), m_machine, [this] { editMachine(); });
        add(m_fields);
        addHeading(tr("One piece"));
        add(m_sums);
    }

    void refresh() override
    {
        const Plan& plan = m_session.plan();
        setTitle(notation("%1  %2", operation().number, operationTitle(plan, operation())));
        setReason(operation().reason);
        const QString id = QString::fromStdString(operation().machine);
        const QString unknown = id.isEmpty() ? tr("Sent out") : id;
        m_machine->setCurrent(
            id, machine() != nullptr && !machine()->name.empty() ? QString::fromStdString(machine()->name) : unknown);
        const bool turns = operation().end || (machine() != nullptr && machine()->kind == MachineKind::Lathe);
        m_fields->setHiddenInputs(turns ? std::vector<std::string>() : std::vector<std::string>{"end"});
        const Text origin = msg("the library’s time standards");
        m_fields->showRecord(
            typedFields(operation()),
            {{"setup_time", standardSetupTime(plan, operation(), m_session.library()).value(), origin},
             {"handling_time", standardHandlingTime(plan, operation(), m_session.library()).value(), origin}},
            m_session.presenter().units);
        showSums();
    }

private:
    [[nodiscard]] std::size_t index() const { return m_session.selection().operation; }
    [[nodiscard]] const Operation& operation() const { return m_session.plan().operations.at(index()); }
    [[nodiscard]] const Machine* machine() const { return findById(m_session.plan().machines, operation().machine); }

    void showSums()
    {
        const Plan& plan = m_session.plan();
        const OperationResult& result = m_session.evaluation().operations.at(index());
        const Presenter presenter = m_session.presenter();
        std::vector<ValueGrid::Entry> entries;
        const auto line = [&](const Text& label, const Text& value) {
            entries.push_back({{}, presenter.marked(label), presenter.marked(value)});
        };
        line(msg("Cutting"), textOf(result.machiningTime));
        line(msg("Auxiliary and handling"), textOf(result.auxiliaryTime + operation().handlingTime));
        line(msg("Changing edges"), textOf(result.toolChangeTime));
        line(msg("Piece time, with %1", percent(plan.timeAllowance)), textOf(result.pieceTime));
        line(msg("Machine"), moneyText(result.machineCost, plan));
        line(msg("Share of the set-up"), moneyText(result.setupCost, plan));
        line(msg("Edges"), moneyText(result.toolCost, plan));
        line(msg("Cost"), moneyText(result.cost, plan));
        m_sums->setEntries(std::move(entries));
    }

    void pickMachine(const QString& id)
    {
        m_session.edit(tr("Change the machine"), [&](Plan& plan) {
            const Machine* picked = takeMachine(plan, id, m_session.library());
            plan.operations.at(index()).machine = picked != nullptr ? picked->id : "";
        });
    }

    void editMachine()
    {
        if (machine() == nullptr)
            return;
        const auto commit = [this](const Record& record, const std::string& field) {
            const auto edited = fromRecord<Machine>(record);
            m_session.edit(
                tr("Change the machine"),
                [&](Plan& plan) { *std::ranges::find(plan.machines, edited.id, &Machine::id) = edited; },
                "machine." + field);
        };
        editPlanCopy(this, tr("Machine"), fieldsOf<Machine>(), toRecord(*machine()), m_session.presenter().units,
                     commit);
    }

    RecordPicker* m_machine;
    RecordForm* m_fields;
    ValueGrid* m_sums;
};

} // namespace

SideForm* makeOperationForm(PlanSession& session)
{
    return new OperationForm(session);
}

} // namespace swarf
