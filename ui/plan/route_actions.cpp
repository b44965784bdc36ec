#include "plan/route_actions.h"

#include "classroom/step_speed_link.h"
#include "common/dialogs.h"
#include "common/shell.h"
#include "plan/proven_cut_action.h"
#include "plan/resource_entries.h"
#include "planning/capacity.h"
#include "planning/editing.h"

#include <QBoxLayout>
#include <QMenu>
#include <QPushButton>
#include <QToolButton>

namespace swarf {
namespace {

using Kind = RouteItem::Kind;

/// The first size that a new step still needs.
std::string firstFieldOf(const Step& step, const StepResult& result)
{
    if (step.calc == "lathe.turning" && step.inputs.has("diameter"))
        return "final_diameter";
    if (!step.isComputed())
        return step.process.empty() ? "text" : "time";
    return result.findings.empty() ? "allowance" : result.findings.front().input;
}

QToolButton* buttonFor(QAction* action, const QString& sign)
{
    auto* button = new QToolButton;
    action->setIconText(sign);
    action->setToolTip(
        QStringLiteral("%1 (%2)").arg(action->text(), action->shortcut().toString(QKeySequence::NativeText)));
    button->setDefaultAction(action);
    button->setAccessibleName(action->text());
    return button;
}

} // namespace

RouteActions::RouteActions(PlanSession& session)
    : m_session(session), m_addOperation(new QPushButton(tr("+ &Operation"))),
      m_addStep(new QPushButton(tr("+ &Step"))), m_itemMenu(new QMenu(this))
{
    m_addOperation->setObjectName("add_operation");
    m_addStep->setObjectName("add_step");
    m_addStep->setMenu(new QMenu(this));
    connect(m_addOperation, &QPushButton::clicked, this, &RouteActions::chooseMachine);
    connect(m_addStep->menu(), &QMenu::aboutToShow, this, &RouteActions::fillStepMenu);
    makeItemMenu();

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    layout->addWidget(m_addOperation);
    layout->addWidget(m_addStep);
    layout->addSpacing(8);
    layout->addWidget(buttonFor(m_up, QStringLiteral("↑")));
    layout->addWidget(buttonFor(m_down, QStringLiteral("↓")));
    layout->addWidget(buttonFor(m_copy, tr("Copy")));
    layout->addWidget(buttonFor(m_remove, tr("Remove")));
    connect(&session, &PlanSession::changed, this, &RouteActions::refresh);
    refresh();
}

void RouteActions::serve(QWidget& view) const
{
    view.addActions(m_itemMenu->actions());
    view.setContextMenuPolicy(Qt::ActionsContextMenu);
}

QAction* RouteActions::addItemAction(const char* name, const QString& text, const QKeySequence& keys,
                                     const std::function<void()>& action)
{
    QAction* made = m_itemMenu->addAction(text, this, action);
    made->setObjectName(name);
    made->setShortcut(keys);
    made->setShortcutContext(Qt::WidgetShortcut);
    return made;
}

void RouteActions::makeItemMenu()
{
    const auto arranging = [this](const char* name, const QString& text, const QKeySequence& keys,
                                  const std::function<RouteItem(Plan&, RouteItem)>& change) {
        return addItemAction(name, text, keys, [this, text, change] {
            m_session.rearrange(text, [&](Plan& plan) { return change(plan, m_session.selection()); });
        });
    };
    m_up = arranging("move_up", tr("Move up"), Qt::ALT | Qt::Key_Up,
                     [](Plan& plan, RouteItem item) { return moveItem(plan, item, -1); });
    m_down = arranging("move_down", tr("Move down"), Qt::ALT | Qt::Key_Down,
                       [](Plan& plan, RouteItem item) { return moveItem(plan, item, 1); });
    m_copy = arranging("copy_item", tr("Copy"), Qt::CTRL | Qt::Key_D, copyItem);
    m_remove = arranging("remove_item", tr("Remove"), QKeySequence::Delete, removeItem);
    arranging("renumber", tr("Number the operations 10, 20, 30…"), {}, [](Plan& plan, RouteItem item) {
        renumber(plan);
        return item;
    });
    m_itemMenu->addSeparator();
    m_wizard = addItemAction("open_item", tr("Open in its wizard"), Qt::CTRL | Qt::Key_Return, [this] {
        const RouteItem item = m_session.selection();
        m_session.shell().openPlanItem(
            {item.kind == Kind::Step ? PlanItem::Kind::Step : PlanItem::Kind::Setup, item.operation, item.index});
    });
    m_economics = addItemAction("step_economics", tr("Cost against speed"), {}, [this] {
        attempt(this, [this] { StepSpeedLink::open(m_session.shell(), m_session.selection().place()); });
    });
    addItemAction("save_proven", tr("Save its cutting data as proven"), {},
                  [this] { attempt(this, [this] { saveProvenCut(m_session); }); });
}

void RouteActions::chooseMachine()
{
    auto* popup = new SearchPopup(machineChoices(m_session), tr("On which machine?"), this);
    connect(popup, &SearchPopup::chosen, this, [this](const QString& id) {
        m_session.rearrange(tr("Add operation"), [&](Plan& plan) {
            return RouteItem{Kind::Operation,
                             addOperation(plan, takeMachine(plan, id, m_session.library()), m_session.library())};
        });
        m_addStep->setFocus();
    });
    popup->showAt(m_addOperation->mapToGlobal(m_addOperation->rect().bottomLeft()),
                  QSize(28, 30) * fontMetrics().height());
}

/// What the operation's machine can do comes first; the rest is one level down.
void RouteActions::fillStepMenu()
{
    QMenu* menu = m_addStep->menu();
    menu->clear();
    qDeleteAll(menu->findChildren<QMenu*>());
    const Machine* machine =
        findById(m_session.plan().machines, m_session.plan().operations.at(m_session.selection().operation).machine);
    auto* others = new QMenu(tr("For other machines"), menu);
    for (const StepKind& kind : stepKinds()) {
        const Step step{.calc = kind.calc, .inputs = kind.inputs};
        const bool suits = !step.isComputed() || (machine != nullptr && canDo(machine->kind, step));
        QAction* action =
            (suits ? menu : others)->addAction(m_session.words(kind.label), this, [this, &kind] { addStepOf(kind); });
        action->setObjectName(QStringLiteral("add.") + QLatin1String(kind.name));
    }
    menu->addSeparator();
    menu->addMenu(others);
}

void RouteActions::addStepOf(const StepKind& kind)
{
    m_session.rearrange(tr("Add step"), [&](Plan& plan) {
        const StepPlace place = addStep(plan, m_session.selection().operation, kind, m_session.library());
        return RouteItem{Kind::Step, place.operation, place.index};
    });
    const RouteItem item = m_session.selection();
    if (item.kind == Kind::Step)
        m_session.reveal(item, firstFieldOf(m_session.plan().operations[item.operation].steps[item.index],
                                            m_session.evaluation().step(item.place())));
}

void RouteActions::refresh()
{
    const Plan& plan = m_session.plan();
    const RouteItem item = m_session.selection();
    const bool inRoute = item.kind != Kind::Part;
    m_addStep->setEnabled(inRoute);
    m_up->setEnabled(canMove(plan, item, -1));
    m_down->setEnabled(canMove(plan, item, 1));
    m_copy->setEnabled(inRoute);
    m_remove->setEnabled(inRoute);
    m_economics->setEnabled(item.kind == Kind::Step);
    m_wizard->setEnabled(item.kind == Kind::Setup ||
                         (item.kind == Kind::Step && m_session.evaluation().step(item.place()).calculator != nullptr));
}

} // namespace swarf
