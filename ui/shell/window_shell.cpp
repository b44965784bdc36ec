#include "shell/window_shell.h"

#include "base/refusal.h"
#include "job/job_view.h"
#include "job/plan_link.h"
#include "model/workspace.h"
#include "planning/thread_gears.h"
#include "report/wording.h"
#include "shell/tab_pages.h"
#include "shell/toast.h"

#include <QMenu>
#include <QUndoGroup>
#include <QUndoStack>

namespace swarf {

namespace {

const QString unitsSetting = QStringLiteral("units");

} // namespace

WindowShell::WindowShell(Workspace& workspace)
    : m_workspace(workspace),
      m_units(workspace.store().setting(unitsSetting) == u"inch" ? UnitSystem::Inch : UnitSystem::Metric),
      m_undo(new QUndoGroup(this))
{
    connect(&workspace, &Workspace::documentChanged, this, [this] { setUndoStack(nullptr); });
    setUndoStack(nullptr);
}

Workspace& WindowShell::workspace() const
{
    return m_workspace;
}

UnitSystem WindowShell::units() const
{
    return m_units;
}

void WindowShell::setUnits(UnitSystem units)
{
    if (std::exchange(m_units, units) == units)
        return;
    emit unitsChanged(units);
    try {
        m_workspace.store().setSetting(unitsSetting, units == UnitSystem::Inch ? "inch" : "metric");
    } catch (const Refusal& refusal) {
        notify(plainString(refusal.message(), presenter()), {}, {});
    }
}

QWidget* WindowShell::open(const std::string& id)
{
    return parts.pages->open(id);
}

QWidget* WindowShell::openWith(const std::string& calc, const Record& inputs)
{
    JobView* page = parts.pages->openJobFor(calc, inputs);
    if (page != nullptr)
        page->openCalculator(calc, inputs);
    return page;
}

QWidget* WindowShell::openPlanItem(PlanItem item)
{
    // A thread and its gears are changed together, on the gears' page.
    if (item.kind == PlanItem::Kind::Step && calculationAt(m_workspace, item)) {
        if (const auto gears = gearsOfStep(m_workspace.document()->plan().operations[item.operation], item.index))
            item = {PlanItem::Kind::Setup, item.operation, *gears};
    }
    const std::optional<Setup> stored = calculationAt(m_workspace, item);
    JobView* page = stored ? parts.pages->openJobFor(stored->calc, stored->inputs) : nullptr;
    if (page != nullptr && !page->openPlanItem(item))
        page->openCalculator(stored->calc, stored->inputs);
    return page;
}

void WindowShell::notify(const QString& message, const QString& actionText, std::function<void()> action)
{
    parts.toast->say(message, actionText, std::move(action));
}

void WindowShell::addMenuAction(Menu menu, QAction* action)
{
    const auto& [owner, before] = parts.menus.at(static_cast<std::size_t>(menu));
    owner->insertAction(before, action);
}

void WindowShell::setUndoStack(QUndoStack* stack)
{
    if (stack == nullptr && m_workspace.document() != nullptr)
        stack = &m_workspace.document()->undoStack();
    if (stack != nullptr)
        m_undo->addStack(stack);
    m_undo->setActiveStack(stack);
}

} // namespace swarf
