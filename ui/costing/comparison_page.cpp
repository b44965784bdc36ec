#include "base/refusal.h"
#include "common/chart_view.h"
#include "common/record_picker.h"
#include "common/text_label.h"
#include "costing/breakdown.h"
#include "costing/comparison.h"
#include "costing/costs_dialog.h"
#include "costing/optimise_dialog.h"
#include "model/workspace.h"
#include "plan/plan_session.h"
#include "planning/plan_text.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QRadioButton>

namespace swarf {
namespace {

class ComparisonPage final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(ComparisonPage)

public:
    explicit ComparisonPage(const PlanSession& session)
        : m_session(session), m_byMachine(new QRadioButton(tr("An operation on another machine"))),
          m_byPlan(new QRadioButton(tr("Another plan"))), m_operation(new QComboBox), m_machine(new QComboBox),
          m_otherPlan(new RecordPicker(tr("Plan to compare with"), [this] { return otherPlans(); })),
          m_optimised(new QCheckBox(tr("Optimise both for cost first"))),
          m_verdict((new TextLabel({}, Tone::Accent))->banner()),
          m_cautions((new TextLabel({}, Tone::Warning))->banner()), m_chart(new ChartView)
    {
        arrange();
        listOperations();
        listMachines();
        m_otherPlan->setCurrent({}, tr("Pick a plan"));
        m_byMachine->setChecked(true);
        connect(m_operation, &QComboBox::currentIndexChanged, this, [this] {
            listMachines();
            compareBy(m_byMachine);
        });
        connect(m_machine, &QComboBox::currentIndexChanged, this, [this] { compareBy(m_byMachine); });
        connect(m_otherPlan, &RecordPicker::picked, this, [this](const QString& id) {
            m_otherId = id.toLongLong();
            compareBy(m_byPlan);
        });
        for (QAbstractButton* button : std::initializer_list<QAbstractButton*>{m_byMachine, m_byPlan, m_optimised})
            connect(button, &QAbstractButton::clicked, this, [this] { refresh(); });
        refresh();
    }

private:
    struct Rivals {
        Text ownName;
        Plan other;
        Text otherName;
    };

    void arrange()
    {
        m_operation->setObjectName("operation");
        m_operation->setAccessibleName(tr("Operation"));
        m_machine->setObjectName("machine");
        m_machine->setAccessibleName(tr("Other machine"));
        m_otherPlan->setObjectName("pick.plan");
        m_optimised->setObjectName("optimised");
        m_verdict->setObjectName("verdict");
        m_cautions->setObjectName("cautions");
        for (QComboBox* choice : {m_operation, m_machine})
            choice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        auto* layout = new QGridLayout(this);
        layout->addWidget(m_byMachine, 0, 0);
        layout->addWidget(m_operation, 0, 1);
        layout->addWidget(m_machine, 0, 2);
        layout->addWidget(m_byPlan, 1, 0);
        layout->addWidget(m_otherPlan, 1, 1);
        layout->addWidget(m_optimised, 1, 2);
        layout->addWidget(m_verdict, 2, 0, 1, 3);
        layout->addWidget(m_cautions, 3, 0, 1, 3);
        layout->addWidget(m_chart, 4, 0, 1, 3);
        layout->setColumnStretch(1, 1);
        layout->setColumnStretch(2, 1);
        layout->setRowStretch(4, 1);
    }

    /// The dearest of those that could move is shown first.
    void listOperations()
    {
        const Plan& plan = m_session.plan();
        Money dearest;
        for (std::size_t at = 0; at < plan.operations.size(); ++at) {
            if (otherMachinesFor(plan, at, m_session.library()).empty())
                continue;
            m_operation->addItem(m_session.words(numberedTitle(plan, plan.operations[at])), static_cast<uint>(at));
            if (const Money cost = m_session.evaluation().operations[at].cost; cost > dearest) {
                dearest = cost;
                m_operation->setCurrentIndex(m_operation->count() - 1);
            }
        }
    }

    [[nodiscard]] std::size_t operation() const { return m_operation->currentData().toUInt(); }
    [[nodiscard]] const Machine& ownMachine() const
    {
        return *findById(m_session.plan().machines, m_session.plan().operations.at(operation()).machine);
    }

    /// The usual question is manual against CNC.
    void listMachines()
    {
        const QSignalBlocker quiet(m_machine);
        m_machine->clear();
        if (m_operation->count() == 0)
            return;
        m_machines = otherMachinesFor(m_session.plan(), operation(), m_session.library());
        for (const Machine& machine : m_machines)
            m_machine->addItem(QString::fromStdString(machine.name), QString::fromStdString(machine.id));
        const auto contrast = std::ranges::find_if(m_machines, [&](const Machine& machine) {
            return machine.kind == ownMachine().kind && machine.cnc != ownMachine().cnc;
        });
        if (contrast != m_machines.end())
            m_machine->setCurrentIndex(static_cast<int>(contrast - m_machines.begin()));
    }

    [[nodiscard]] std::vector<SearchEntry> otherPlans() const
    {
        std::vector<SearchEntry> entries;
        for (const PlanEntry& entry : m_session.workspace().store().plans()) {
            if (entry.id != m_session.workspace().document()->id())
                entries.push_back({QString::number(entry.id),
                                   QStringList{entry.number, entry.name, entry.revision}.join(u' ').simplified(),
                                   entry.material});
        }
        return entries;
    }

    [[nodiscard]] Rivals onOtherMachine() const
    {
        if (m_machine->count() == 0)
            refuse("machine", msg("The library has no other machine for any operation of this plan."));
        const Machine& machine = m_machines.at(static_cast<std::size_t>(m_machine->currentIndex()));
        return {textOf(ownMachine().name), movedToMachine(m_session.plan(), operation(), machine, m_session.library()),
                textOf(machine.name)};
    }

    [[nodiscard]] Rivals againstOtherPlan() const
    {
        const std::optional<StoredPlan> stored =
            m_otherId ? m_session.workspace().store().plan(*m_otherId) : std::nullopt;
        if (!stored)
            refuse("plan", msg("Pick the plan to compare with."));
        const Part& part = stored->plan.part;
        const Text name = part.revision.empty() ? planTitle(part) : msg("%1, rev. %2", planTitle(part), part.revision);
        m_otherPlan->setCurrent(QString::number(*m_otherId), m_session.words(name));
        return {msg("This plan"), stored->plan, name};
    }

    void compareBy(QRadioButton* way)
    {
        way->setChecked(true);
        refresh();
    }

    [[nodiscard]] Plan asCompared(const Plan& plan)
    {
        return m_optimised->isChecked() ? optimiseInView(plan, Aim::Cost, m_session.library(), this).plan : plan;
    }

    void refresh()
    {
        RouteComparison comparison;
        try {
            const Rivals rivals = m_byMachine->isChecked() ? onOtherMachine() : againstOtherPlan();
            comparison =
                compareRoutes(asCompared(m_session.plan()), rivals.ownName, asCompared(rivals.other), rivals.otherName);
        } catch (const Refusal& fault) {
            comparison.verdict = fault.message();
        }
        m_verdict->setWords(comparison.verdict, m_session.presenter());
        m_cautions->setWords(Text::list(comparison.cautions, " "), m_session.presenter());
        m_cautions->setVisible(!comparison.cautions.empty());
        m_chart->setVisible(!comparison.chart.series.empty());
        m_chart->setChart(comparison.chart);
        m_chart->resetZoom();
    }

    const PlanSession& m_session;
    QRadioButton* m_byMachine;
    QRadioButton* m_byPlan;
    QComboBox* m_operation;
    QComboBox* m_machine;
    RecordPicker* m_otherPlan;
    QCheckBox* m_optimised;
    TextLabel* m_verdict;
    TextLabel* m_cautions;
    ChartView* m_chart;
    std::vector<Machine> m_machines; ///< those that `m_machine` lists
    std::optional<qint64> m_otherId;
};

} // namespace

QWidget* makeComparisonPage(const PlanSession& session)
{
    return new ComparisonPage(session);
}

} // namespace swarf
