#include "shell/window_shell.h"

#include "job/job_view.h"
#include "shell/tab_pages.h"
#include "shell/toast.h"

#include <QMenu>
#include <QUndoGroup>

namespace swarf {

WindowShell::WindowShell() : m_undo(new QUndoGroup(this)) {}

Workspace& WindowShell::workspace() const
{
    throw std::logic_error("There is no workspace.");
}

UnitSystem WindowShell::units() const
{
    return m_units;
}

void WindowShell::setUnits(UnitSystem units)
{
    if (std::exchange(m_units, units) != units)
        emit unitsChanged(units);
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

QWidget* WindowShell::openPlanItem(PlanItem /*item*/)
{
    return nullptr;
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
    if (stack != nullptr)
        m_undo->addStack(stack);
    m_undo->setActiveStack(stack);
}

} // namespace swarf
