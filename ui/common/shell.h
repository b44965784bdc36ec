#pragma once

#include "base/presenter.h"
#include "base/value.h"

#include <QObject>

#include <functional>

class QAction;
class QUndoStack;

namespace swarf {

class Workspace;

/// A step or a set-up of the open plan. Both numbers count from 0.
struct PlanItem {
    enum class Kind : std::uint8_t { Step, Setup };

    Kind kind = Kind::Step;
    std::size_t operation = 0;
    std::size_t index = 0;
};

/// What a tab may ask of the window round it. Tabs reach each other only through this.
class Shell : public QObject {
    Q_OBJECT

public:
    enum class Menu : std::uint8_t { File, Edit, View, Help };

    [[nodiscard]] virtual Workspace& workspace() const = 0;
    [[nodiscard]] virtual UnitSystem units() const = 0;
    [[nodiscard]] Presenter presenter() const;

    // Each of these shows a page and returns it, or returns null if there is no such page.

    /// A tab, a job or a calculator, by its id. A calculator that no job offers gets a plain page.
    virtual QWidget* open(const std::string& id) = 0;
    /// The job for a calculator, with these inputs in place of what it had.
    virtual QWidget* openWith(const std::string& calc, const Record& inputs) = 0;
    /// The job for a step or set-up, with its values and a button that updates it.
    virtual QWidget* openPlanItem(PlanItem item) = 0;

    /// A passing message, perhaps with one thing to do about it.
    virtual void notify(const QString& message, const QString& actionText = {}, std::function<void()> action = {}) = 0;
    /// The action stays its owner's.
    virtual void addMenuAction(Menu menu, QAction* action) = 0;
    /// What Undo and Redo work on; null for the open plan.
    virtual void setUndoStack(QUndoStack* stack) = 0;

signals:
    void unitsChanged(swarf::UnitSystem units);
    /// Another material, tool, machine or dividing head has been picked for the jobs.
    void picksChanged();
};

} // namespace swarf
